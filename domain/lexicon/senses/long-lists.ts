import { type Leaf, overlap, type Span } from '../../chart/edge.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';
import { valueSense } from './values.ts';

/** Shorter lists are left to the grammar, which also finds their other readings, in steps that grow with the cube. */
const FEWEST_ITEMS = 8;
const SEPARATORS = new Set([',', ';', 'and', 'or', '&']);

interface List<Item> extends Span {
  readonly first: Item;
  readonly items: readonly Item[];
}

/** Each long run of like items, with nothing but separators between them. */
function listsOf<Item extends Span>(
  candidates: readonly Item[],
  kindOf: (item: Item) => unknown,
  sentence: Sentence,
): List<Item>[] {
  if (candidates.length < FEWEST_ITEMS) return [];
  const after = (last: Item): Item | undefined => {
    let start = last.end;
    while (SEPARATORS.has(sentence.word(start))) start++;
    return candidates.findLast((next) => next.start === start && kindOf(next) === kindOf(last));
  };
  const listed = new Set<Item>();
  return candidates.flatMap((first) => {
    const items: Item[] = [];
    for (let item: Item | undefined = first; item && !listed.has(item); item = after(item)) {
      items.push(item);
      listed.add(item);
    }
    return items.length < FEWEST_ITEMS ? [] : { start: first.start, end: items.at(-1)?.end ?? first.end, first, items };
  });
}

function valueLists(sentence: Sentence): Leaf[] {
  const whole = sentence.exactValues;
  return listsOf(whole, ({ attribute }) => attribute, sentence).map(({ first, items, end }) =>
    valueSense({ ...first, end, values: [...new Set(items.flatMap(({ values }) => values))] }, sentence),
  );
}

function numberLists(sentence: Sentence): Leaf[] {
  const plain = sentence.numbers.filter(({ ordinal, unit }) => !ordinal && !unit);
  return listsOf(plain, () => 'number', sentence).map((list) => {
    const tests = list.items.map(({ value }) => ({ kind: 'number', comparison: '=', value }) as const);
    return sense(list, 'test', { kind: 'either', tests }, ['number:digits', 'each-test:either']);
  });
}

/** A long list can only mean any of its items, so it takes the place of every sense inside it. */
export function withLongLists(leaves: readonly Leaf[], sentence: Sentence): Leaf[] {
  const lists = [...valueLists(sentence), ...numberLists(sentence)];
  return [...leaves.filter((leaf) => !lists.some((list) => overlap(list, leaf))), ...lists];
}
