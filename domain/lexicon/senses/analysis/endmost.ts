/** "Their latest", "first orders", "last ordered": the row at one end of each one's rows. */

import { holds, type Leaf } from '../../../chart/edge.ts';
import type { Feature } from '../../../chart/feature.ts';
import { rootOf, rootsOf } from '../../../english/roots.ts';
import { unique } from '../../../meaning/canonical.ts';
import { allOf } from '../../../meaning/conditions.ts';
import { isEndmost, secondDate, visitsOf } from '../../../meaning/firsts.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf, termFrame } from '../../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../../meaning/graph.ts';
import { stateOf } from '../../../meaning/model/model.ts';
import { arithmetic, attributeTerm, overall, summaryOf } from '../../../meaning/terms.ts';
import { addDays } from '../../../text/time/calendar.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { isFirm, isTableName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { BUYING, patrons, visitsFeature } from './firsts.ts';

const findEnds = phraseFinder([
  ['min', 'their first, their very first, its first, their earliest, whose first, whose earliest'],
  [
    'max',
    'their last, their latest, their most recent, its last, its latest, its most recent, whose last, whose latest, whose most recent',
  ],
] as const);

/** With a period after it, the first row can only be each one's own. */
const datedFeature = (end: number, { periods }: Sentence): Feature =>
  periods.some(({ start }) => start >= end) && 'endmost:dated';

/** "At their latest inspection": of each one's rows, the one at that end. */
const endmostRows = (sentence: Sentence): Leaf[] =>
  findEnds(sentence).flatMap(({ entry, start, end }) =>
    sentence.mentions
      .filter((noun) => noun.start === end && !noun.name.attribute && isFirm(noun))
      .flatMap((noun) => {
        const { schema } = sentence;
        const { id } = noun.name.entity;
        const owners = sentence.mentions.filter((each) => each.end <= start && isFirm(each)).slice(0, 6);
        const visits = owners.flatMap(({ name: { entity, attribute } }) =>
          visitsOf(entity.id, attribute && attributeTerm(attribute.id), schema),
        );
        return unique(visits.filter(({ rows }) => rows.entity === id)).map((each) =>
          sense({ start, end: noun.end }, 'condition', conditionFrame(id, [isEndmost(each, entry)]), [
            'endmost',
            datedFeature(noun.end, sentence),
          ]),
        );
      }),
  );

const ENDS = { first: 'min', last: 'max' } as const;
const isInPeriod = (at: number, { periods }: Sentence): boolean => periods.some((each) => holds(each, at));
const BUYS = rootsOf(BUYING);

/** "When did they last order": the verb names the rows, or is one of buying. */
function endmostDates(sentence: Sentence): Leaf[] {
  const { schema, mentions, today } = sentence;
  const start = sentence.tokens.findIndex(({ word }) => Object.hasOwn(ENDS, word));
  if (start < 0 || sentence.phrase(1, 3) !== 'when did' || isInPeriod(start, sentence)) return [];
  const named = mentions.filter((each) => each.start === start + 1 && !each.name.attribute && isFirm(each));
  const bought = BUYS.has(rootOf(sentence.word(start + 1))) ? patrons(sentence).map(({ rows }) => rows.entity) : [];
  const end = ENDS[sentence.word(start) as keyof typeof ENDS];
  return [...new Set([...named.map(({ name }) => name.entity.id), ...bought])].flatMap((id, place) => {
    const date = schema.findAttribute(schema.entity(id).date ?? '');
    if (date?.type !== 'date' || String(date.max) > addDays(today, 1)) return [];
    const frame = frameOf(id, {
      things: allOf(id, ...stateOf('counted', id, schema)),
      show: [summaryOf(id, end, attributeTerm(date.id))],
    });
    return sense({ start, end: start + 2 }, 'phrase', frame, ['endmost-date', place > 0 && 'endmost-date:later']);
  });
}

/** "Customers who last ordered before June": the verb names the rows, or is one of buying. */
function endmostVerbs(sentence: Sentence): Leaf[] {
  const { schema, mentions, words } = sentence;
  const start = sentence.tokens.findIndex(({ word }) => Object.hasOwn(ENDS, word));
  const verb = words[start + 1]?.token.word ?? '';
  if (
    start < 2 ||
    !/(ed|bought|gave|paid)$/.test(verb) ||
    isInPeriod(start, sentence) ||
    !datedFeature(start, sentence)
  )
    return [];
  const named = mentions.filter((each) => each.start === start + 1 && !each.name.attribute && isFirm(each));
  const owners = mentions.filter((each) => each.end <= start && isFirm(each)).slice(0, 6);
  const visits = owners
    .flatMap(({ name: { entity, attribute } }) => visitsOf(entity.id, attribute && attributeTerm(attribute.id), schema))
    .filter(({ rows }) => BUYS.has(rootOf(verb)) || named.some(({ name }) => name.entity.id === rows.entity));
  const end = ENDS[sentence.word(start) as keyof typeof ENDS];
  return unique(visits).map((each) =>
    sense({ start, end: start + 2 }, 'condition', conditionFrame(each.rows.entity, [isEndmost(each, end)]), [
      'endmost',
      'endmost:dated',
      visitsFeature(each, sentence),
    ]),
  );
}

const ANY_ONE = wordSet('a average median');

const findNth = phraseFinder([
  ['first', 'first, first time, first - time'],
  ['later', 'repeat'],
] as const);

/** "First orders" and "a first order" are each customer's own, and "repeat orders" are all the others. */
const firstRows = (sentence: Sentence): Leaf[] =>
  findNth(sentence).flatMap(({ entry, start, end }) =>
    sentence.mentions
      .filter((noun) => noun.start === end && isTableName(noun))
      .filter((noun) => sentence.words[noun.end - 1]?.plural || ANY_ONE.has(sentence.word(start - 1)))
      .flatMap((noun) =>
        patrons(sentence)
          .filter(({ rows }) => rows.entity === noun.name.entity.id && sentence.word(start - 1) !== 'the')
          .map((visits) => {
            const first = isEndmost(visits, 'min');
            const { entity, where } = visits.rows;
            const things = allOf(
              entity,
              ...where,
              entry === 'first' ? first : ({ ...first, comparison: '>' } as Condition),
            );
            return sense({ start, end: noun.end }, 'phrase', frameOf(entity, { things, named: true }), ['first-rows']);
          }),
      ),
  );

const findSteps = phraseFinder(
  (['second', 'last'] as const).map((end) => [
    end,
    ['between', 'between the', 'between their', 'from', 'from their', "'s"]
      .flatMap((lead) => ['and', 'to'].map((link) => `${lead} first ${link} ${end}`))
      .join(', '),
  ]),
);

function wholeRun(entity: string, date: string): Frame {
  const [first, last] = (['min', 'max'] as const).map((end) => summaryOf(entity, end, attributeTerm(date))) as [
    Term,
    Term,
  ];
  return termFrame(entity, arithmetic(last, '-', first));
}

/** "Between a customer's first and second order": from each one's first row to a later one of theirs. */
function sinceFirst(sentence: Sentence): Leaf[] {
  return findSteps(sentence).flatMap(({ entry, start: lead, end }) => {
    const start = sentence.tokens.findLastIndex(({ word }, at) => at <= lead && /^(between|from)$/.test(word));
    const nouns = sentence.mentions.filter((each) => each.start === end && !each.name.attribute && isFirm(each));
    const span = { start, end: end + 1 };
    if (start < 1 || lead - start > 3) return [];
    // With groups, the first and the last are each group's own.
    if (entry === 'last' && sentence.says('each', 'per'))
      return nouns.flatMap(({ name: { entity } }) =>
        entity.date ? sense(span, 'span', wholeRun(entity.id, entity.date), ['span:since-first']) : [],
      );
    const isNoun = BUYS.has(rootOf(sentence.word(end)));
    const named = patrons(sentence).filter(
      ({ rows }) => isNoun || nouns.some(({ name }) => name.entity.id === rows.entity),
    );
    return named.map((visits) => {
      const { rows, date, who } = visits;
      const first = isEndmost(visits, 'min');
      const to = entry === 'last' ? overall('max', rows, date, who) : secondDate(visits);
      const frame = frameOf(rows.entity, {
        things: allOf(rows.entity, ...rows.where, first),
        show: [arithmetic(to, '-', date)],
      });
      return sense(span, 'span', frame, ['span:since-first', visitsFeature(visits, sentence)]);
    });
  });
}

export const endmostSenses = (sentence: Sentence): Leaf[] =>
  [endmostRows, endmostDates, endmostVerbs, firstRows, sinceFirst].flatMap((senses) => senses(sentence));
