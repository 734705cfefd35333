/** "New", "repeat", "for the first time". */

import type { Leaf } from '../../../chart/edge.ts';
import { PATRONS } from '../../../concepts/events.ts';
import { noveltyOf, type Visits, visitsOf } from '../../../meaning/firsts.ts';
import type { Novelty } from '../../../meaning/frames/analysis-constituents.ts';
import { frameOf } from '../../../meaning/frames/frames.ts';
import { shareTerm } from '../../../meaning/ratios.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { wordsOf } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, linkingWords } from './linking.ts';

export const BUYING = 'bought ordered purchased donated given booked visited shopped stayed buy order donate book';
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
export function patrons({ schema }: Sentence): Visits[] {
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
    ...lifelong(sentence),
  ];
}
