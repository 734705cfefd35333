/** A question, a change, a lesson and "save this" are rival readings of one message, and are ranked together. */

import type { Cells } from '../../chart/cells.ts';
import { descendants, type Edge, GAP } from '../../chart/edge.ts';
import type { Mood } from '../../grammar/changes/mood.ts';
import { WORD } from '../../grammar/forms/form.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Act } from '../../meaning/acts.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import { type Bearing, bearingsOf, deniesTalk } from '../../recovery/bearing.ts';
import { idiomsIn } from '../../recovery/phrases/talk.ts';
import type { Repair } from '../../recovery/repair.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { RankedReading } from '../readings.ts';
import { remarkIn } from '../remarks.ts';
import { scoreOf, type Weights } from '../weights.ts';
import { changesIn } from './changes.ts';
import type { Order } from './orders.ts';

export interface ActReading {
  readonly act: Act;
  readonly features: readonly string[];
  readonly edge?: Edge;
  /** What the reply must own up to. A question does so itself. */
  readonly repairs?: readonly Repair[];
  readonly passed?: readonly string[];
  /** For a change, the readings of it, best first. */
  readonly orders?: readonly Order[];
}

export const AS_QUESTION: ActReading = { act: { kind: 'ask' }, features: [] };

/** All that one chart has of a message. */
export interface Found {
  readonly cells: Cells;
  readonly sentence: Sentence;
  readonly discourse: Discourse;
  readonly weights: Weights;
  readonly question?: RankedReading;
  readonly mood?: Mood;
}

/** Talk with one of these takes back the yes beside it. */
const HEDGES = wordSet(
  'but though first wait later maybe perhaps probably if unless think guess check sure hang hold sec',
);

function isHedged(talk: readonly Edge[], sentence: Sentence): boolean {
  const idioms = idiomsIn(sentence);
  const hedges = (bearing: Bearing, at: number): boolean =>
    talk.some(({ start, end }) => start <= at && at < end) &&
    !idioms.some(({ start, end }) => start <= at && at < end) &&
    (HEDGES.has(sentence.word(at)) || (bearing === 'negation' && !deniesTalk(sentence, at)));
  return bearingsOf(sentence).some(hedges);
}

/** Talk lies between the form's own words. */
const isBroken = ({ rule, children }: Edge): boolean =>
  rule === 'form' &&
  children.some(
    (child) =>
      child.category === GAP && descendants(child).some(({ deviation, start, end }) => deviation && end - start > 1),
  );

function instructionOf(edge: Edge, sentence: Sentence): ActReading {
  const act = edge.meaning as Act;
  const edges = descendants(edge);
  const talk = edges.filter(
    ({ category, children }) => (category === GAP || category === 'courtesy') && children.length === 0,
  );
  const deviations = edges.flatMap(({ deviation }) => deviation ?? []);
  const repairs = deviations.flatMap(({ kind, from = '', to }) => (to === undefined ? [] : { kind, from, to }));
  const passed = deviations.flatMap(({ kind, from, to }) => (to === undefined && kind !== 'filler' && from) || []);
  const verdict = act.kind === 'reply' ? act.verdict : undefined;
  // "Ok, I will ask around" accepts nothing.
  const isDoubted = verdict?.isYes && ((verdict.isNod && passed.length > 0) || isHedged(talk, sentence));
  const features = [
    'act:instruction',
    `act:${act.kind}`,
    ...edges.flatMap(({ children, features }) => (children.length > 0 ? features : [])),
    ...talk.flatMap(({ start, end }) => Array<string>(end - start).fill('form:talk')),
    ...repairs.map(() => 'form:repair'),
    ...(edges.some(isBroken) ? ['form:broken'] : []),
    ...(isDoubted ? ['form:hedged'] : []),
  ];
  return { act, features, edge, repairs, passed };
}

/** Of two partings of one form, that with the shorter first slot comes first. */
const lateness = (edge: Edge): number =>
  descendants(edge).reduce((sum, { category, start }) => sum + (category.startsWith(WORD) ? start : 0), 0);

/** Best first. One is always the message as a question, which it is if it is nothing better. */
export function rankActs(found: Found): ActReading[] {
  const { cells, sentence, weights } = found;
  const edges = cells.edges('act');
  const remark = remarkIn(edges, sentence);
  const readings: ActReading[] = [
    AS_QUESTION,
    ...edges
      .filter(({ meaning }) => (meaning as Act).kind !== 'remark')
      .sort((a, b) => lateness(a) - lateness(b))
      .map((edge) => instructionOf(edge, sentence)),
    ...changesIn(found),
    ...(remark ? [{ act: remark, features: ['act:remark'] }] : []),
  ];
  return readings.sort((a, b) => scoreOf(b.features, weights) - scoreOf(a.features, weights));
}
