import { wordSet } from '../text/word-lists.ts';
import { byResult, type Contender, confidence, evidence } from './confidence.ts';
import { tiedWith } from './ties.ts';
import { type Calibration, rankingWeights, trainedCalibration, type Weights } from './weights.ts';

const THRESHOLDS = {
  /** Confidence from which a reading is answered with no question. */
  answer: 0.65,
  /** Below this, asking would mostly waste the user's time. */
  ask: 0.15,
  /** A rival result with this much belief must be asked about, however sure the model is. */
  rival: 0.4,
} as const;

/** However sure the model is, a reading with one of these is never answered unasked. */
const DOUBTS = wordSet(`
  lost:predicate lost:modifier lost:noun ignored:value question:prediction question:unmet word:share=rate
  shape:average-of:ratio shape:sum-of:ratio shape:sum-of:rate shape:sum-of:unit-price shape:sum-of:balance
  name:stands-in kind:unsupported missing:side-figure question:when:amount question:who:of-one question:where:no-place
  skip:comparison number:unit:unsure word:off-scale context:open refer:open refer:dangling refer:lost
  follow-up:past-unanswered question:when:no-date repeats:in-vain growth:periods:doubtful
  row-noun:against-name`);

const MOST_OPTIONS = 5;

export interface Decision<C> {
  readonly kind: 'answer' | 'ask' | 'decline';
  readonly confidence: number;
  /** One for each different result, likeliest first. */
  readonly options: readonly C[];
}

const optionsOf = <C>(results: readonly { contender: C }[]): C[] =>
  results.slice(0, MOST_OPTIONS).map(({ contender }) => contender);

export function decide<C extends Contender>(
  ranked: readonly C[],
  ranking: Weights = rankingWeights,
  calibration: Calibration = trainedCalibration,
): Decision<C> {
  const results = byResult(ranked);
  const [best, second] = results;
  if (!best) return { kind: 'decline', confidence: 0, options: [] };
  const tied = tiedWith(best, results);
  // The question is no less understood for fitting many columns.
  const belief = tied.reduce((sum, each) => sum + each.belief, best.belief);
  const chance = confidence(evidence(best.contender, belief, ranking), calibration);
  const isDoubted = best.contender.features.some((feature) => DOUBTS.has(feature));
  const isClear = !isDoubted && chance >= THRESHOLDS.answer && (second?.belief ?? 0) < THRESHOLDS.rival;
  if (tied.length > 0 && !isDoubted && chance >= THRESHOLDS.answer)
    return { kind: 'ask', confidence: chance, options: optionsOf([best, ...tied]) };
  const options = optionsOf(results);
  return { kind: isClear ? 'answer' : chance >= THRESHOLDS.ask ? 'ask' : 'decline', confidence: chance, options };
}
