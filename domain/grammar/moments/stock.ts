import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { LEVEL } from '../../concepts/levels.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf } from '../../meaning/conditions.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Things } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { mentioning, wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { atLatest } from '../grids/series.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, marked, type Rule, rule, tight, when } from '../rule.ts';

const HAVING =
  /\bhow (many|much) .* (do we have|have we got|have we|is there|are there|is left|are left)( left)? ?[?.]? $/;
const NOT_ON_HAND = wordSet('value minimum maximum safety reorder opening');
const ON_HAND = mentioning('on_hand stock inventory');
const QUANTITIES = mentioning('quantity count units');
const GOODS = wordSet('item product description sku part material article ingredient');

const asksWhatIsHeld = ({ phrase }: Sentence): boolean => HAVING.test(phrase());

/** How many are on the shelf: a column that says so, or the quantity of a table of stock. */
function stockOf({ attributes, words: name }: Entity): Attribute | undefined {
  const counts = attributes.filter(
    ({ role, unit, words }) => role === 'measure' && unit !== 'money' && !words.some((word) => NOT_ON_HAND.has(word)),
  );
  const called = (pattern: RegExp) => counts.find(({ words }) => pattern.test(words.join(' ')));
  return called(ON_HAND) ?? (/^(stock|inventory)$/.test(name.at(-1) ?? '') ? called(QUANTITIES) : undefined);
}

/** Stock that is counted again and again is that of the last count. A grid sees to that itself. */
function lastCount({ entity, words }: Attribute, { schema }: Sentence): Things {
  const { date, grid, key, rows } = schema.entity(entity);
  const isRecounted = date && key.length === 0 && schema.attribute(date).distinct * 5 <= rows;
  const isAsStored = !isRecounted || (grid && LEVEL.test(words.join(' ')));
  return isAsStored ? allOf(entity) : atLatest(allOf(entity), date);
}

/** "How much gin have we got" is its stock, and neither its price nor how many rows speak of it. */
export const held: Rule = when(
  asksWhatIsHeld,
  rule('held', ['summary', 'value'], tight, 'phrase', ([[summary], goods], sentence) => {
    const { schema } = sentence;
    const column = goods.bare ? schema.attribute(goods.bare) : undefined;
    const isAsked = summary === (sentence.says('much') ? 'sum' : 'count');
    const isGoods =
      column &&
      (column.words.some((word) => GOODS.has(word)) || schema.entity(column.entity).label.includes(column.id));
    if (!isAsked || !isGoods || column.words.some((word) => ['category', 'type', 'group'].includes(word))) return [];
    return sentence.likely.flatMap((entity) => {
      // Counting a table's one Hard Hat already gives its stock.
      if (summary === 'count' && column.unique && column.entity === entity) return [];
      const stock = stockOf(schema.entity(entity));
      if (!stock) return [];
      const counts = frameOf(entity, { things: lastCount(stock, sentence), show: [attributeTerm(stock.id)] });
      const totals = chain(restrict(counts, goods, sentence), (frame) => summarise(frame, ['sum'], sentence));
      return marked(totals, 'count:held');
    });
  }),
);
