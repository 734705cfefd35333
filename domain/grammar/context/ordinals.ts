import { holds, type Leaf, type Span } from '../../chart/edge.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { all, allOf, either } from '../../meaning/conditions.ts';
import type { Focus, ShownRows } from '../../meaning/discourse.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Cell } from '../../text/cells.ts';
import { exactly, wordSet } from '../../text/word-lists.ts';
import { thingsFrame } from './referents.ts';

const LAST_WORDS = exactly('last bottom final');
const AFTER_RANKS = wordSet('by of in with for');

function rowsOf({ things, terms }: ShownRows, keys: readonly (readonly Cell[])[]): Frame {
  const each = keys.map((key) =>
    terms.map((term, index): Condition => {
      const value = key[index] ?? null;
      return value === null ? { kind: 'empty', term } : { kind: 'is', term, values: [value] };
    }),
  );
  const where = each.length > 1 ? [each.map(all).reduce(either)] : each.flat();
  return thingsFrame(allOf(things.entity, ...things.where, ...where));
}

const ROW_WORDS = new Set(['one', 'row', 'result', 'entry', 'line', 'item', 'record']);

/** "The second one", "the last ticket", "number 3": a row of the latest list. */
export function ordinalSenses(sentence: Sentence, focus: readonly Focus[]): Leaf[] {
  const { rows, frame } = focus.find(({ size }) => size === 'many') ?? {};
  if (!rows || !frame) return [];
  // The top of figures that are in no order is the highest, wherever it stands.
  const isUnordered = isGathered(frame) && frame.order.length === 0 && !frame.things.rank;
  const [first, last] = isUnordered ? [/^first$/, /^(last|final)$/] : [/^(first|top)$/, LAST_WORDS];
  const places: (Span & { key: readonly Cell[] | undefined; isWhole?: boolean })[] = [
    ...sentence.numbers.flatMap(({ start, end, value, ordinal }) => {
      const key = rows.first[value - 1];
      if (ordinal) return [{ start, end, key }];
      return /^(#|number|row)$/.test(sentence.word(start - 1)) ? [{ start: start - 1, end, key, isWhole: true }] : [];
    }),
    ...sentence.tokens.flatMap(({ word }, start) => {
      const key = first.test(word) ? rows.first[0] : last.test(word) ? rows.last : undefined;
      const isSeveral = sentence.numbers.some((number) => number.start === start + 1 && number.value > 1);
      const isPeriod = sentence.periods.some((period) => period.start === start);
      return key && !isSeveral && !isPeriod ? { start, end: start + 1, key } : [];
    }),
  ];
  return places.flatMap(({ start, end, key, isWhole }) => {
    if (!key) return [];
    const row = rowsOf(rows, [key]);
    const leaf = (category: 'phrase' | 'pointer', last: number, how: string): Leaf[] => [
      sense({ start, end: last }, category, row, ['refer', `refer:row:${how}`]),
    ];
    if (isWhole) return leaf('phrase', end, 'numbered');
    if (ROW_WORDS.has(sentence.word(end))) return leaf('phrase', end + 1, 'one');
    if (sentence.word(start - 1) !== 'the') return [];
    const isAlone = sentence.isMark(end) || sentence.words[end]?.role !== undefined;
    return isAlone ? leaf('phrase', end, 'alone') : leaf('pointer', end, 'noun');
  });
}

/** "The first two", "the last 3 tickets", "the top two of those": rows at one end of the latest list, as it was shown. */
export function runSenses(sentence: Sentence, focus: readonly Focus[]): Leaf[] {
  const { rows, count } = focus.find(({ size }) => size === 'many') ?? {};
  if (!rows) return [];
  return sentence.numbers.flatMap(({ start, end, value, ordinal, unit }) => {
    const side = sentence.word(start - 1);
    const isTail = ['last', 'bottom', 'final'].includes(side) && count === rows.first.length;
    if (!isTail && !/^(first|top)$/.test(side)) return [];
    const keys = isTail ? rows.first.slice(-value) : rows.first.slice(0, value);
    if (ordinal || unit || value < 1 || keys.length !== value) return [];
    const nouns = sentence.mentions.filter(({ name, whole }) => whole && !name.attribute);
    const noun = nouns.find((each) => each.start === end && each.name.entity.id === rows.things.entity);
    const named = noun?.end ?? (ROW_WORDS.has(sentence.words[end]?.lemma ?? '') ? end + 1 : end);
    const isOfThem = sentence.word(named) === 'of' && ['them', 'those', 'these'].includes(sentence.word(named + 1));
    const last = isOfThem ? named + 2 : named;
    // "The top 2 by salary" and "the last 3 invoices" say for themselves which rows they mean.
    const goesOn =
      AFTER_RANKS.has(sentence.word(last)) || [...sentence.periods, ...nouns].some((span) => holds(span, last));
    const isAmount = sentence.word(last) === 'by' && sentence.numbers.some((number) => number.start === last + 1);
    if (goesOn && !isAmount && !isOfThem) return [];
    return sense({ start: start - 1, end: last }, 'rows', rowsOf(rows, keys), ['refer', 'refer:run']);
  });
}
