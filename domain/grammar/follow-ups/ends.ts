/** Which end of the measure in view an adjective points to. */

import type { Scale } from '../../english/scales.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isUnwanted } from '../../meaning/frames/frames.ts';
import type { Condition, Direction, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { sourceOf, typeOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { measureOf } from './edits/columns.ts';

/** The nouns for what a term measures. A cost per click is a cost. */
function nounsOf(term: Term | undefined, schema: Schema): readonly string[] {
  if (!term) return ['volume', 'size', 'number'];
  if (term.kind === 'aggregate') return nounsOf(term.term, schema);
  if (term.kind === 'arithmetic') return typeOf(term.left, schema) === 'date' ? ['day'] : nounsOf(term.left, schema);
  const source = sourceOf(term, schema);
  return source ? [...source.words, source.unit === 'money' ? 'price' : (source.unit ?? '')] : [];
}

/** "Slowest" is the most days, but the least speed. */
export function pointedEnd(frame: Frame, scales: readonly Scale[], { schema }: Sentence): Direction | undefined {
  const measure = measureOf(frame, schema);
  const words = measure ? nounsOf(measure, schema) : [];
  return scales.find(({ noun }) => words.some((word) => word === noun || word === `${noun}s`))?.direction;
}

const MISHAPS =
  /\b(refund|return|cancel|damag|fail|reject|declin|disput|overdue|late\b|lost|miss|absen|sick|no.?show|breach|violat|escalat|bounc|unpaid|fault|broken|expired|written.off|chargeback)/i;
/** Rows that are left out as a matter of course. */
const UNREAL = wordSet('test internal deleted archived void voided');

/** The rows that meet it went wrong, or lack something. */
export function isMishap(condition: Condition, schema: Schema): boolean {
  const isDenied = condition.kind === 'not';
  const test = isDenied ? condition.condition : condition;
  const source = 'term' in test ? sourceOf(test.term, schema) : undefined;
  if (!source || source.words.some((word) => UNREAL.has(word))) return false;
  const isIll = (text: string): boolean => MISHAPS.test(text) || isUnwanted(text.toLowerCase().split(' '));
  const isNamedIll = isIll(source.words.join(' '));
  if (test.kind === 'empty') return isDenied ? isNamedIll : !isNamedIll && source.type !== 'date';
  if (test.kind !== 'is') return false;
  if (source.type !== 'flag') return !isDenied && test.values.every((value) => isIll(String(value)));
  return isDenied !== isNamedIll;
}

/** Where what went wrong is counted or added up, the worst has the most. */
export function judgedEnd(frame: Frame, word: string, { schema }: Sentence): Direction | undefined {
  const measure = measureOf(frame, schema);
  if (word !== 'best' && word !== 'worst') return undefined;
  const isTally = measure?.kind === 'aggregate' && (measure.summary === 'count' || measure.summary === 'sum');
  const counted = measure?.kind === 'share' ? measure.where : isTally ? conditionsIn(frame) : [];
  if (!counted.some((each) => isMishap(each, schema))) return undefined;
  return word === 'worst' ? 'high' : 'low';
}
