/** The dates that the words for events stand for, in a message about the time between them. */

import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import type { Leaf, Span } from '../../../chart/edge.ts';
import { AWAITED, BEGINNINGS, LIKE_EVENTS } from '../../../concepts/events.ts';
import { isWord } from '../../../english/morphology.ts';
import { rootOf } from '../../../english/roots.ts';
import { attributeFrame, termFrame } from '../../../meaning/frames/frames.ts';
import { beginningsOf, datesIn, isAwaited, todayTerm } from '../../../meaning/spans.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { isFirm } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { sense } from '../sense.ts';

const PARTICLES = wordSet('up off out');

const OF_ANY_DATE = wordSet('date time day days hour hours month months year years');

type Dated = readonly [Attribute, string];

export function datesFor(word: string, entity: Entity): Dated[] {
  const root = rootOf(word);
  const dates = datesIn(entity);
  const having = (test: (root: string) => boolean): Attribute[] =>
    dates.filter(({ words }) => words.some((each) => test(rootOf(each))));
  const named = having((each) => each === root);
  const isOwn = entity.words.map(rootOf).includes(root);
  const like = having((each) => LIKE_EVENTS.some((words) => words.has(root) && words.has(each)));
  const first = BEGINNINGS.has(root) || isOwn ? beginningsOf(entity).slice(0, 1) : [];
  const closing = LIKE_EVENTS.some((words) => words.has(root)) ? having((each) => each === rootOf('close')) : [];
  const short = having((each) => each.length >= 3 && !isWord(each) && word.startsWith(each));
  const choices = { named, like, short, [isOwn ? 'own' : 'beginning']: first, closing };
  const [how = '', found = []] = Object.entries(choices).find(([, each]) => each.length > 0) ?? [];
  return found.map((each) => [each, isAwaited(each) && !AWAITED.has(word) ? 'awaited' : how]);
}

const LASTS = wordSet('last latest');

export function momentSenses(sentence: Sentence): Leaf[] {
  const { words, mentions, schema } = sentence;
  const moment = (span: Span, [{ entity, id }, how]: Dated): Leaf[] => {
    const features = [`moment:${how}`, `analysis:table:${sentence.salience(entity)}`];
    const latest = termFrame(entity, summaryOf(entity, 'max', attributeTerm(id)));
    return [
      sense(span, 'moment', attributeFrame(schema, id), features),
      ...(LASTS.has(sentence.word(span.start - 1))
        ? [sense({ ...span, start: span.start - 1 }, 'moment', latest, features)]
        : []),
    ];
  };
  const named = mentions.flatMap((each) => {
    const { attribute, entity } = each.name;
    if (!attribute)
      return isFirm(each) && each.whole
        ? beginningsOf(entity)
            .slice(0, 1)
            .flatMap((date) => moment(each, [date, 'own']))
        : [];
    return attribute.type === 'date' && isFirm(each)
      ? moment(each, [attribute, each.end - each.start > 1 ? 'columned' : 'mentioned'])
      : [];
  });
  const evoked = words.flatMap(({ token, role }, start) => {
    if (token.kind !== 'word' || role || OF_ANY_DATE.has(token.word)) return [];
    // "Follow up", "check in".
    const ends = PARTICLES.has(sentence.word(start + 1)) ? [start + 1, start + 2] : [start + 1];
    const dates = schema.catalog.entities.flatMap((entity) => datesFor(token.word, entity));
    return ends.flatMap((end) => dates.flatMap((dated) => moment({ start, end }, dated)));
  });
  const today = words.flatMap(({ token }, start) =>
    (/^(today|now)$/.test(token.word) ? sentence.likely : []).map((id) =>
      sense({ start, end: start + 1 }, 'moment', termFrame(id, todayTerm(sentence.today)), [
        `analysis:table:${sentence.salience(id)}`,
      ]),
    ),
  );
  const known = sentence.business.flatMap((each) =>
    each.kind === 'event' && each.attribute?.type === 'date' ? moment(each, [each.attribute, 'event']) : [],
  );
  return [...named, ...known, ...evoked, ...today];
}
