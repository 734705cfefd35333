/** "New", "repeat", "for the first time", "their latest". */

import type { Leaf } from '../../../chart/edge.ts';
import type { Feature } from '../../../chart/feature.ts';
import { PATRONS } from '../../../concepts/events.ts';
import { rootOf, rootsOf } from '../../../english/roots.ts';
import { unique } from '../../../meaning/canonical.ts';
import { allOf } from '../../../meaning/conditions.ts';
import { isEndmost, noveltyOf, type Visits, visitsOf } from '../../../meaning/firsts.ts';
import type { Novelty } from '../../../meaning/frames/analysis-constituents.ts';
import { conditionFrame, frameOf } from '../../../meaning/frames/frames.ts';
import type { Condition } from '../../../meaning/graph.ts';
import { stateOf } from '../../../meaning/model/model.ts';
import { shareTerm } from '../../../meaning/ratios.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { addDays } from '../../../text/time/calendar.ts';
import { wordsOf } from '../../../text/word-lists.ts';
import { isFirm, isTableName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, linkingWords } from './linking.ts';

const BUYING = 'bought ordered purchased donated given booked visited shopped stayed buy order donate book';
const buying = (rest: string): string =>
  wordsOf(BUYING)
    .flatMap((verb) => [`${verb} ${rest}`, `${verb} from us ${rest}`, `${verb} with us ${rest}`])
    .join(', ');

const onlyOnce = wordsOf(`${BUYING} came`)
  .flatMap((verb) => [`only ${verb} once`, `only ever ${verb} once`])
  .join(', ');

const findNovelty = phraseFinder<Novelty>([
  ['new', `new, first time, first - time, brand new, for the first time, ${buying('for the first time')}`],
  ['returning', `returning, existing, ${buying('before')}`],
  ['once', `one time, one - time, one off, one - off, ${buying('only once')}, ${buying('just once')}, ${onlyOnce}`],
  [
    'repeat',
    `repeat, came back, come back, have come back, came back for a second, came back for more, ${buying('more than once')}, ${buying('again')}`,
  ],
]);

const findRepeatRate = phraseFinder([
  [
    true,
    'repeat rate, repeat purchase rate, repeat customer rate, repeat order rate, repeat buyer rate, reorder rate, repurchase rate, returning customer rate',
  ],
]);

const linking = linkingWords(
  'pick up, picked up, win, won, gain, gained, acquire, acquired, turn up, turned up, appear, appeared',
);

/** The rows of whoever a table's customers are, where nothing names them. */
function patrons({ schema }: Sentence): Visits[] {
  const found = PATRONS.map((word) =>
    schema.catalog.entities.flatMap(({ id, words, attributes }) =>
      words.includes(word)
        ? visitsOf(id, undefined, schema)
        : attributes.flatMap((each) =>
            each.words.includes(word) && each.role !== 'category' ? visitsOf(id, attributeTerm(each.id), schema) : [],
          ),
    ),
  );
  return found.find((each) => each.length > 0) ?? [];
}

const repeatRates = (sentence: Sentence): Leaf[] =>
  findRepeatRate(sentence).flatMap((span) =>
    patrons(sentence).map((visits) => {
      const { rows, who } = visits;
      const share = shareTerm(summaryOf(rows.entity, 'count', who, true), [noveltyOf(visits, 'repeat')]);
      return sense(span, 'phrase', frameOf(rows.entity, { things: rows, show: [share] }), [
        'rate',
        'rate:repeat',
        visitsFeature(visits, sentence),
      ]);
    }),
  );

/** An order is a visit, where each of its lines is not. */
export function visitsFeature({ rows }: Visits, { schema }: Sentence): string {
  const isLine = schema
    .exitsOf(rows.entity)
    .some(({ link, step, to }) => link.inner && step[0] === '>' && schema.entity(to).date);
  return `visits:${isLine ? 'lines' : schema.entity(rows.entity).kind}`;
}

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
const BUYS = rootsOf(BUYING);

/** "When did they last order": the verb names the rows, or is one of buying. */
function endmostDates(sentence: Sentence): Leaf[] {
  const { schema, mentions, today } = sentence;
  const start = sentence.tokens.findIndex(({ word }) => Object.hasOwn(ENDS, word));
  if (start < 0 || sentence.phrase(1, 3) !== 'when did' || sentence.counts(start)) return [];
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
  if (start < 2 || !/(ed|bought|gave|paid)$/.test(verb) || sentence.counts(start) || !datedFeature(start, sentence))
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

const findNth = phraseFinder([
  ['first', 'first, first time, first - time'],
  ['later', 'repeat'],
] as const);

/** "First orders" and "a first order" are each customer's own, and "repeat orders" are all the others. */
const firstRows = (sentence: Sentence): Leaf[] =>
  findNth(sentence).flatMap(({ entry, start, end }) =>
    sentence.mentions
      .filter((noun) => noun.start === end && isTableName(noun))
      .filter((noun) => sentence.words[noun.end - 1]?.plural || /^(a|average|median)$/.test(sentence.word(start - 1)))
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

const lifelong = linkingWords('lifetime');

export function firstSenses(sentence: Sentence): Leaf[] {
  const novelties = findNovelty(sentence).map((each) =>
    sense(each, 'novelty', each.entry, [
      each.end - each.start > 1 && 'word:idiom',
      isOwnName(each, sentence) && 'novelty:also-value',
    ]),
  );
  return [
    ...novelties,
    ...(novelties.length > 0 ? linking(sentence) : []),
    ...repeatRates(sentence),
    ...endmostRows(sentence),
    ...endmostDates(sentence),
    ...endmostVerbs(sentence),
    ...firstRows(sentence),
    ...lifelong(sentence),
  ];
}
