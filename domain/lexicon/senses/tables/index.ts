/** Words about a table as such: that it is one, its order, and what is claimed of it. */

import type { Entity } from '../../../catalog/catalog.ts';
import { GAP, type Leaf, type Span } from '../../../chart/edge.ts';
import type { Meanings } from '../../../meaning/frames/constituents.ts';
import { termFrame } from '../../../meaning/frames/frames.ts';
import type { Term } from '../../../meaning/graph.ts';
import { positionOf } from '../../../meaning/row-order.ts';
import { memoised } from '../../../text/remembered.ts';
import { product, wordSet } from '../../../text/word-lists.ts';
import { isColumnName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { isOwnName } from '../analysis/linking.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { plainTableOf, plainTableSenses } from './plain.ts';

const TABLES = 'dataset data_set data database table chart list sheet spreadsheet file';
const IN_TABLE = product('in on of from within across according_to', 'the this our', TABLES);

const findInTable = phraseFinder([
  [
    true,
    `${IN_TABLE}, ${product('found listed present recorded shown represented included', 'in on', 'the this', TABLES)}`,
  ],
]);

const findClaims = phraseFinder([
  [
    true,
    `is it true that, is it the case that, is it correct that, is it so that, true or false,
    ${product('does', 'the this our', TABLES, 'contain have include list hold')}`,
  ],
]);

const findOwn = phraseFinder([
  [
    'length',
    'length of, length of the, number of characters in, characters in, character count of, how many characters',
  ],
  [
    'correlation',
    `${product('correlation correlation_coefficient pearson_correlation', 'between of')}, how correlated, how strongly correlated`,
  ],
  [
    'mode',
    `mode of, modal, ${product('most', 'common frequent', 'value_of value_in value_for')}, most common, most frequent`,
  ],
  ['than-all', 'than any other, than the others, than anyone else, than all the others, than the rest'],
  ['same', 'same number of, same amount of, as many, as much'],
] as const);

const findOthers = phraseFinder([[true, 'other, else']]);

const silent = ({ start, end }: Span, feature: string): Leaf => ({
  category: GAP,
  start,
  end,
  meaning: [{ start, end, words: [] }],
  features: [feature],
});

const AFTER = 'after below following';
const BEFORE = 'before above previous_to prior_to preceding ahead_of';
const CLOSELY = 'right immediately directly just next';

const findSides = phraseFinder<Meanings['side']>([
  [{ side: 'after' }, product(AFTER)],
  [{ side: 'before' }, product(BEFORE)],
  [{ side: 'after', isNext: true }, `${product(CLOSELY, AFTER)}, succeeded`],
  [{ side: 'before', isNext: true }, `${product(CLOSELY, BEFORE)}, preceded`],
]);
const findEnds = phraseFinder([
  ['low', 'at the top, on top, top of the list, in first place, first place'],
  ['high', 'at the bottom, bottom of the list, in last place, last place, final'],
] as const);
const findListing = phraseFinder([
  [true, 'listed, row wise, row - wise, by row number, by position, in order of appearance, appears, appear, comes'],
]);

const LISTED = wordSet('listed row rows appears appear');

/** The message goes by the order of the rows in so many words. */
export const saysListed = (sentence: Sentence): boolean =>
  sentence.tokens.some(({ word }, start) => LISTED.has(word) && !isOwnName({ start, end: start + 1 }, sentence)) ||
  findInTable(sentence).length > 0;

/** The tables whose own order the message may go by: a business's rows go by their dates, unless it says otherwise. */
export const listsIn = memoised((sentence: Sentence): Entity[] => {
  const plain = plainTableOf(sentence.schema);
  const tables = plain ? [plain] : saysListed(sentence) ? sentence.likely.map((id) => sentence.schema.entity(id)) : [];
  return tables.filter(positionOf);
});

function orderSenses(sentence: Sentence): Leaf[] {
  const lists = listsIn(sentence);
  if (lists.length === 0) return [];
  const sides = findSides(sentence);
  const hasOrder =
    sides.length > 0 || sentence.says('first', 'last') || sentence.numbers.some(({ ordinal }) => ordinal);
  const steps = sentence.tokens.flatMap(({ word }, start) =>
    /^(next|previous)$/.test(word) && sides.some((each) => each.start > start) ? { start, end: start + 1 } : [],
  );
  return [
    ...sides.map(({ entry, phrase, ...span }) =>
      sense(span, 'side', entry, [entry.isNext ? 'side:next' : `side=${phrase}`]),
    ),
    ...(hasOrder ? [...findListing(sentence), ...steps] : []).map((span) => silent(span, 'skip:listed')),
    ...findEnds(sentence).flatMap(({ entry: direction, phrase, ...span }) =>
      lists.map((table) =>
        sense(span, 'ranking', { frame: termFrame(table.id, positionOf(table) as Term), direction }, [
          `list-end=${phrase}`,
        ]),
      ),
    ),
  ];
}

const PICKING = wordSet('first last top bottom most least');
const CELLS = wordSet('value values column columns field');
const EMPTIES = wordSet('null empty missing blank');

/** "The most common salary value", "null values": the noun says only that it is a column's. */
const cellWords = (sentence: Sentence): Span[] =>
  sentence.tokens.flatMap(({ word }, start) => {
    const followsColumn = (): boolean => sentence.mentions.some((each) => each.end === start && isColumnName(each));
    const isOfMoney = word === 'value' && !plainTableOf(sentence.schema);
    return CELLS.has(word) &&
      !isOfMoney &&
      (EMPTIES.has(sentence.word(start - 1)) || followsColumn() || (word === 'values' && sentence.says('column')))
      ? { start, end: start + 1 }
      : [];
  });

/** "The 3 salaries of the 3 oldest": the first count is the second's. */
const countsAgain = ({ numbers, words }: Sentence): Span[] =>
  numbers.filter((first) =>
    numbers.some(({ start, end, value }) => {
      const picks = [words[start - 1], words[end]].some(
        (word) => word?.grading?.degree === 'superlative' || PICKING.has(word?.token.word ?? ''),
      );
      return start > first.end && value === first.value && picks && words[first.start - 1]?.token.word === 'the';
    }),
  );

export function tableSenses(sentence: Sentence): Leaf[] {
  const isFree = ({ end }: Span): boolean => !isOwnName({ start: end - 1, end }, sentence);
  const endsPhrase = ({ end }: Span): boolean => sentence.word(end) !== 'of';
  return [
    ...findInTable(sentence)
      .filter(isFree)
      .filter(endsPhrase)
      .map((span) => silent(span, 'skip:in-table')),
    ...findClaims(sentence)
      .filter(({ start }) => start === 1)
      .map((span) => sense(span, 'whether', undefined, ['word:claim'])),
    ...findOwn(sentence)
      .filter(isFree)
      .map(({ entry, ...span }) => sense(span, entry, undefined, [`word:of-column:${entry}`])),
    ...cellWords(sentence)
      .filter(isFree)
      .map((span) => silent(span, 'skip:cell-word')),
    ...countsAgain(sentence).map((span) => silent(span, 'skip:count-again')),
    ...(sentence.says('same', 'besides') ? findOthers(sentence) : []).map((span) => silent(span, 'skip:other')),
    ...orderSenses(sentence),
    ...plainTableSenses(sentence),
  ];
}
