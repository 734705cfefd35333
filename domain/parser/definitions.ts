/** What the English of a definition says. Arithmetic is read by its signs, with each operand as a question of its own. */

import { computed } from '../grammar/measures/rules.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { shareTable } from '../lexicon/own-words.ts';
import { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { isGathered, soleTerm } from '../meaning/frames/frames.ts';
import type { Arithmetic, Term } from '../meaning/graph.ts';
import { rowFigureOf } from '../meaning/model/metric.ts';
import type { Schema } from '../meaning/schema.ts';
import { arithmetic, constant, gathers, sourceOf, summaryOf, typeOf } from '../meaning/terms.ts';
import type { RankedReading } from '../ranking/readings.ts';
import { traitsOf } from '../ranking/traits.ts';
import { type Sum, sumIn } from '../text/sums.ts';
import { tokenise } from '../text/tokens.ts';
import { wordSet } from '../text/word-lists.ts';
import { type ParseSetting, parse } from './parse.ts';

/** Where one of these is blank, there was none. */
const EXTRAS = wordSet(`fee fees tax taxes vat gst discount discounts refund refunds refunded shipping freight postage
  tip tips commission bonus overtime deduction deductions surcharge adjustment`);
/** How many readings of each operand are tried. */
const MOST_READINGS = 4;

/** Every word has a place as spelt. */
const isExact = ({ ignored, question, repairs }: RankedReading): boolean =>
  ignored.length === 0 && !question.whether && repairs.every(({ kind }) => kind !== 'spelling');

/** An amount stays an amount: its user may sum it. */
function asQuestion(english: string, setting: ParseSetting): Frame | undefined {
  const best = parse(english, setting).readings.find((each) => !traitsOf(each).impliesTotal);
  return best && isExact(best) ? { ...best.frame, distinct: traitsOf(best).isDistinct || undefined } : undefined;
}

const isFigure = (frame: Frame, schema: Schema): boolean => {
  const term = soleTerm(frame);
  return !!term && !frame.things.by && !frame.things.rank && ['number', 'date'].includes(typeOf(term, schema));
};

/** The figures that some words may be, if they are plainly one. A total that leaves rows out stays one, and so keeps that. */
function figuresIn(english: string, setting: ParseSetting): Frame[] {
  const { readings } = parse(english, setting);
  const [best] = readings;
  const isKept = (each: RankedReading): boolean =>
    !traitsOf(each).impliesTotal || (each === best && each.frame.things.where.length > 0);
  const frames = readings.filter((each) => isExact(each) && isKept(each)).map(({ frame }) => frame);
  if (!best || !isExact(best) || !isFigure(best.frame, setting.lexicon.schema)) return [];
  return frames.filter((frame) => isFigure(frame, setting.lexicon.schema)).slice(0, MOST_READINGS);
}

const termOf = (frame: Frame): Term => soleTerm(frame) as Term;
const showing = (frame: Frame, term: Term): Frame => ({ ...frame, show: [term] });
const totalled = (frame: Frame): Frame =>
  isGathered(frame) ? frame : showing(frame, summaryOf(frame.things.entity, 'sum', termOf(frame)));

/** A total as the figure of each row. Any other summary has none. */
function byRow(frame: Frame): Frame | undefined {
  const term = termOf(frame);
  const figure = term.kind === 'aggregate' && term.summary === 'sum' ? rowFigureOf(term) : undefined;
  return figure ? showing(frame, figure) : gathers(term) ? undefined : frame;
}

/** A payment with no fee still counts towards takings less fees. */
function withBlanks(frame: Frame, isTotal: boolean, schema: Schema): Frame {
  const term = termOf(frame);
  if (term.kind !== 'arithmetic' || !'+-'.includes(term.operation) || typeOf(term.left, schema) === 'date')
    return frame;
  const blanks = [term.left, term.right].flatMap((side) => sourceOf(side, schema) ?? []).filter(({ empty }) => empty);
  const areZero = blanks.some(({ words }) => isTotal || words.some((word) => EXTRAS.has(word)));
  return areZero ? showing(frame, { ...term, blanksAreZero: true }) : frame;
}

/** A figure beside a total is of the same rows, if it can be, and else is a total too. */
function combined(a: Frame, operation: Arithmetic, b: Frame, sentence: Sentence): Frame | undefined {
  const joined = (left?: Frame, right?: Frame): Frame | undefined =>
    left && right && computed(left, operation, right, sentence)[0]?.meaning;
  const isMixed = isGathered(a) !== isGathered(b);
  const frame = isMixed ? joined(byRow(a), byRow(b)) : joined(a, b);
  if (frame && isGathered(frame)) return frame;
  if (frame) {
    const each = withBlanks(frame, isMixed, sentence.schema);
    return isMixed && operation !== '/' ? totalled(each) : each;
  }
  const areAmounts = [a, b].every((each) => typeOf(termOf(each), sentence.schema) === 'number');
  // "Average price minus cost" is the average of a difference.
  const isAverage = [a, b].map(termOf).some((term) => term.kind === 'aggregate' && !/^(sum|count)$/.test(term.summary));
  return areAmounts && !isAverage && operation !== '*' ? joined(totalled(a), totalled(b)) : undefined;
}

/** The readings of a sum, those within one table first. */
function readSum(sum: Sum, setting: ParseSetting, sentence: Sentence): Frame[] {
  if (typeof sum === 'number') return [];
  if (typeof sum === 'string') return figuresIn(sum, setting);
  const { left, operation, right } = sum;
  const [firsts, seconds] = [readSum(left, setting, sentence), readSum(right, setting, sentence)];
  const isNumber = (frame: Frame): boolean => typeOf(termOf(frame), sentence.schema) === 'number';
  if (typeof right === 'number')
    return firsts.filter(isNumber).map((each) => showing(each, arithmetic(termOf(each), operation, constant(right))));
  if (typeof left === 'number')
    return seconds.filter(isNumber).map((each) => showing(each, arithmetic(constant(left), operation, termOf(each))));
  const cost = (a: Frame, b: Frame): number =>
    firsts.indexOf(a) + seconds.indexOf(b) + (shareTable(a.things.entity, b.things.entity, sentence.schema) ? 0 : 1.5);
  return firsts
    .flatMap((a) => seconds.map((b) => [a, b] as const))
    .filter(([a, b]) => left === right || !same(a, b))
    .sort((one, other) => cost(...one) - cost(...other))
    .flatMap(([a, b]) => combined(a, operation, b, sentence) ?? [])
    .slice(0, MOST_READINGS);
}

export function readDefinition(
  english: string,
  lexicon: Lexicon,
  today: string,
  discourse?: Discourse,
): Frame | undefined {
  const setting = { lexicon, today, discourse };
  const sum = sumIn(english);
  const sentence = sum && new Sentence(tokenise(english), lexicon, today);
  // A sign may be part of a name or a value: "Price / Unit".
  const isNamed = (at: number): boolean =>
    [...(sentence?.mentions.filter(({ whole }) => whole) ?? []), ...(sentence?.exactValues ?? [])].some(
      ({ start, end }) => start < at + 1 && end > at + 2,
    );
  const unnamed = sentence && sumIn(english, isNamed);
  return (sentence && unnamed && readSum(unnamed, setting, sentence)[0]) || asQuestion(english, setting);
}
