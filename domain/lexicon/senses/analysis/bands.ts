/** A list of ranges that follow on from each other: "under 100, 100-499 and 500 up". */

import { encloses, type Leaf, type Span } from '../../../chart/edge.ts';
import { conversion, unitOf } from '../../../english/index.ts';
import { comparing, isConstrained } from '../../../meaning/conditions.ts';
import type { Bands } from '../../../meaning/frames/analysis-constituents.ts';
import { frameOf } from '../../../meaning/frames/frames.ts';
import type { Cut, Term } from '../../../meaning/graph.ts';
import { modelOf } from '../../../meaning/model/model.ts';
import { datesIn, daysSince } from '../../../meaning/spans.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { linkingWords, tablesFor } from './linking.ts';

interface Bound {
  readonly value: number;
  readonly unit?: string;
  /** The value itself is outside the range. */
  readonly isOpen?: boolean;
}

interface Range extends Span {
  readonly low?: Bound;
  readonly high?: Bound;
}

const findSigns = phraseFinder([
  ['under', 'under, below, less than, fewer than, <'],
  ['up-to', 'up to, <=, at most'],
  ['over', 'over, above, more than, greater than, >'],
  ['from', '>=, at least'],
  ['to', 'to, -, –, through'],
  ['to-under', 'to under, to below, to less than, to <, - <'],
  ['upwards', '+, plus, up, and up, or more, and more, and over, or over, and above, or above, or older, and older'],
  ['downwards', 'or less, or fewer, and under, or under, and below, or below'],
] as const);

const BETWEEN = wordSet(', ; / and or vs then');

function rangeAt(start: number, sentence: Sentence, signs: ReturnType<typeof findSigns>): Range | undefined {
  const signAt = (at: number) => signs.findLast((each) => each.start === at);
  const unitAt = (at: number): [string | undefined, number] => {
    const unit = sentence.words[at]?.role ? undefined : unitOf(sentence.word(at));
    return [unit, unit ? at + 1 + +(sentence.word(at + 1) === 'old') : at];
  };
  const boundAt = (at: number): (Bound & { end: number }) | undefined => {
    const number = sentence.numbers.find((each) => each.start === at && !each.ordinal);
    const [unit, end] = number?.unit ? [number.unit, number.end] : unitAt(number?.end ?? 0);
    return number && { value: number.value, unit, end };
  };
  const lead = signAt(start);
  const first = boundAt(lead?.end ?? start);
  if (!first) return undefined;
  const { end } = first;
  if (lead?.entry === 'under' || lead?.entry === 'up-to')
    return { start, end, high: { ...first, isOpen: lead.entry === 'under' } };
  const low = { ...first, isOpen: lead?.entry === 'over' };
  const sign = signAt(end);
  const second = (sign?.entry === 'to' || sign?.entry === 'to-under') && boundAt(sign.end);
  if (lead && lead.entry !== 'over' && lead.entry !== 'from') return undefined;
  if (second)
    return {
      start,
      end: second.end,
      low: { ...low, unit: low.unit ?? second.unit },
      high: { ...second, isOpen: sign.entry === 'to-under' },
    };
  if (lead) return { start, end, low };
  if (sign?.entry !== 'upwards' && sign?.entry !== 'downwards')
    return Number.isInteger(first.value) && BETWEEN.has(sentence.word(end))
      ? { start, end, low, high: first }
      : undefined;
  const [unit = first.unit, last] = unitAt(sign.end);
  return { start, end: last, [sign.entry === 'upwards' ? 'low' : 'high']: { ...first, unit } };
}

/** After "100-499" comes "500", and 499.50 is in the first. A wider gap than that is no list of bands. */
function cutBetween({ high }: Range, { low }: Range): Bands[number] | undefined {
  if (!high || !low) return undefined;
  const gap = low.value - high.value * (conversion(high.unit, low.unit) ?? 1);
  const step = high.value >= 10_000 ? 1000 : 1;
  return gap >= 0 && gap <= step ? { at: low.value, unit: low.unit ?? high.unit, isBelow: low.isOpen } : undefined;
}

function bandsOf(ranges: readonly Range[]): Bands {
  const [{ low }, { high }] = [ranges[0] as Range, ranges.at(-1) as Range];
  const cuts = [
    ...(low ? [{ at: low.value, unit: low.unit, isBelow: low.isOpen }] : []),
    ...ranges.slice(1).flatMap((range, place) => cutBetween(ranges[place] as Range, range) ?? []),
    ...(high ? [{ at: high.value, unit: high.unit, isBelow: !high.isOpen }] : []),
  ];
  const unit = ranges.flatMap((range) => range.high?.unit ?? range.low?.unit ?? [])[0];
  return cuts.map((cut) => ({ ...cut, unit: cut.unit ?? unit }));
}

function listedBands(sentence: Sentence): Leaf[] {
  if (sentence.numbers.length < 2) return [];
  const signs = findSigns(sentence).toSorted((a, b) => a.end - b.end);
  const leaves: Leaf[] = [];
  for (let start = 1; start < sentence.tokens.length; start++) {
    const ranges: Range[] = [];
    for (let range = rangeAt(start, sentence, signs); range; ) {
      const last = ranges.at(-1);
      if (last && !cutBetween(last, range)) break;
      ranges.push(range);
      let next = range.end;
      while (BETWEEN.has(sentence.word(next))) next++;
      range = rangeAt(next, sentence, signs);
    }
    const span = { start, end: ranges.at(-1)?.end ?? start };
    // A bare number is a band only among others that end in a range: "1, 2-5, 6+".
    const isBare = ({ low, high }: Range): boolean => low?.value === high?.value;
    if (ranges.some(isBare) && (ranges.length < 3 || ranges.at(-1)?.high)) continue;
    if (ranges.length < 2 || sentence.exactValues.some((value) => encloses(value, ranges[1] as Range))) continue;
    // Two ranges may be two tests, where three can only be bands.
    leaves.push(
      sense(span, 'bands', bandsOf(ranges), ['bands'], ranges.length > 2 ? { kind: 'set-phrase' } : undefined),
    );
    start = span.end;
  }
  return leaves;
}

const linking = linkingWords(`band, bands, banded, bucket, buckets, bucketed, bracket, brackets, ranges, group, split,
  break down, breakdown, distribution, ageing, aging, ar ageing, ar aging, ap ageing, ap aging, how many in each, counts only,
  each band, each bucket, each bracket, count in each, number in each, into, fall into, just the counts`);

const findBand = phraseFinder([
  [true, 'band, bands, bucket, buckets, bracket, brackets, bin, bins, histogram, steps, increments, intervals'],
]);

const findAgeing = phraseFinder([
  [
    true,
    'ageing, aging, ar ageing, ar aging, ap ageing, ap aging, aged debtors, aged creditors, aged receivables, aged payables, aged debt',
  ],
]);
const AGEING = wordSet('ageing aging');
const REPORTS = wordSet('summary report analysis buckets schedule');
const OVERDUE: readonly Cut[] = [1, 31, 61, 91].map((at) => ({ at }));

/** What is owed, by how long it has been overdue. */
const ageing = (sentence: Sentence): Leaf[] =>
  findAgeing(sentence).flatMap(({ start, end }) =>
    tablesFor(sentence).flatMap(([entity, table]) => {
      const due = datesIn(entity).find(({ words }) => words.includes('due'));
      const owed = modelOf(entity.id, sentence.schema)?.metric('amount_owed');
      const isAged = entity.attributes.some(({ role, words }) => role === 'category' && AGEING.has(words[0] ?? ''));
      if (!due || isAged || owed?.entity !== entity.id || owed.term.kind !== 'aggregate' || !owed.term.term) return [];
      const { things, term: amount } = owed.term;
      const where = [...owed.where, ...(isConstrained(things) ? things.where : [comparing(amount, '>', 0)])];
      const by: Term[] = [{ kind: 'band', term: daysSince(attributeTerm(due.id), sentence.today), cuts: OVERDUE }];
      const aged = frameOf(entity.id, {
        things: { entity: entity.id, where, by },
        show: [summaryOf(entity.id, 'sum', amount)],
      });
      return sense({ start, end: end + +REPORTS.has(sentence.word(end)) }, 'phrase', aged, ['ageing', table]);
    }),
  );

/** The unit of "20 mile bands" names no column. */
const bandWords = (sentence: Sentence): Leaf[] =>
  findBand(sentence).map(({ start, end }) =>
    unitOf(sentence.word(start - 1)) && sentence.numbers.some((width) => width.end === start - 1 && !width.unit)
      ? sense({ start: start - 1, end }, 'band', undefined, [], { kind: 'set-phrase' })
      : sense({ start, end }, 'band', undefined, []),
  );

export function bandSenses(sentence: Sentence): Leaf[] {
  const listed = listedBands(sentence);
  return [...listed, ...(listed.length > 0 ? linking(sentence) : bandWords(sentence)), ...ageing(sentence)];
}
