import { covers, type Fingerprint } from '../sql/fingerprint.ts';
import { memoised, remembered } from '../text/remembered.ts';
import { ROUTINE_REPAIRS } from './priors/recovery.ts';
import { forestOf } from './trees.ts';
import type { Calibration, Weights } from './weights.ts';

export interface Contender {
  readonly score: number;
  /** How many content words the message has. */
  readonly words: number;
  readonly features: readonly string[];
  readonly fingerprint: Fingerprint;
}

/** The readings that are run: so many, and no further below the best. */
export const CONTENDERS = { most: 6, margin: 4.5 } as const;

export function contenders<Scored extends { readonly score: number }>(ranked: readonly Scored[]): Scored[] {
  return ranked.slice(0, CONTENDERS.most).filter(({ score }) => score >= (ranked[0]?.score ?? 0) - CONTENDERS.margin);
}

/** A reading that finds nothing is a little less likely to be the one meant: the data has not seen such a thing. */
const EMPTY_ODDS = 0.25;

const GUESSES =
  /^(ignored:|name:(head|part|whole:reworded)|value:inexact|unnamed:|general:|grade:|path:(detour|one-of))/;
/** Each is one choice of a column that the message did not name. */
const CHOICES =
  /^(name:(head|part):|name:whole:reworded|money$|unnamed-attribute$|general:(first|later)$|extreme-unmeasured$)/;
/** "When did it start" wants one row, and a breakdown several. */
const KINDS = /^(asks|gives|asked)=/;
const PASSED_OVER = /^ignored:(word|verb|general)$/;
const DEFAULTS = /^(unsaid:|unsifted:|shape:(rank:root|share:of-\w+$)|shape:where:none)/;
const MOST_FEW = 30;
const UNSEEN = /^(number:(far|near|total)|time:outside)$/;

const STRAINS = /^(ignored:|stray|match:(derived|verb|similar|loose)|dated:person|unnamed:other-date)/;

/** Nothing need have happened in a period, so it is no mark against a plain reading of one that it finds no rows. */
const isOfPeriod = (features: readonly string[]): boolean =>
  features.includes('shape:where:during') &&
  !features.some((each) => STRAINS.test(each) && !(each === 'match:verb' && features.includes('dated:by-verb')));

/** One reading for each different result, with the share of belief that its result has. Likeliest first. */
export function byResult<C extends Contender>(ranked: readonly C[]): { contender: C; belief: number }[] {
  const best = ranked[0]?.score ?? 0;
  const odds = ranked.map(
    ({ score, fingerprint, features }, place) =>
      Math.exp(score - best) * (fingerprint.isEmpty && !(place === 0 && isOfPeriod(features)) ? EMPTY_ODDS : 1),
  );
  const total = odds.reduce((sum, each) => sum + each, 0);
  const results: { contender: C; belief: number }[] = [];
  ranked.forEach((contender, index) => {
    const known = results.find((result) => covers(result.contender.fingerprint, contender.fingerprint));
    const belief = (odds[index] ?? 0) / total;
    if (known) known.belief += belief;
    else results.push({ contender, belief });
  });
  return results.sort((a, b) => b.belief - a.belief);
}

/** `unnamed:date:first` is of the families `unnamed:*` and `unnamed:date:*`, whose sizes say more than any rare member. */
const familiesOf = remembered((feature): readonly string[] => {
  const [first, second, third] = feature.split(/[:=]/, 3);
  return second === undefined ? [] : third === undefined ? [`${first}:*`] : [`${first}:*`, `${first}:${second}:*`];
});

/** What speaks for or against the likeliest result being right, as named amounts. */
export function evidence(
  { features: all, fingerprint, score, words }: Contender,
  belief: number,
  weights: Weights,
): Map<string, number> {
  // Cases with no rows are left out of training, which so makes too much of them. Plain words may well find nothing.
  const isPlain = belief > 0.9 && !all.some((feature) => GUESSES.test(feature));
  const dated = all.map((feature) => (feature === 'time:outside' && isOfPeriod(all) ? 'time:inside' : feature));
  const features = isPlain ? dated.filter((feature) => !UNSEEN.test(feature)) : dated;
  const clipped = Math.min(Math.max(belief, 0.05), 0.995);
  const penalties = features.map((feature) =>
    ROUTINE_REPAIRS.has(feature) ? 0 : Math.min(weights.get(feature) ?? 0, 0),
  );
  const count = (kind: RegExp): number => features.filter((feature) => kind.test(feature)).length;
  const size = fingerprint.rows <= 1 ? 'one' : fingerprint.rows <= MOST_FEW ? 'few' : 'many';
  const sized = features.filter((feature) => KINDS.test(feature)).map((feature) => `${feature}:${size}`);
  // A word that went unused may well have been about a choice that was made without it.
  const unheard = features.some((feature) => PASSED_OVER.test(feature))
    ? features.flatMap((feature) => (DEFAULTS.test(feature) ? `${feature}:despite-word` : []))
    : [];
  const amounts = new Map([
    ['bias', 1],
    ['agreement', Math.log(clipped / (1 - clipped))],
    ['belief', belief],
    ['penalties', penalties.reduce((sum, each) => sum + each, 0) / 10],
    ['length', Math.log(words + 1) - 2],
    ['score-per-word', score / (words + 1)],
    ['ignored-share', (3 * count(/^ignored:(word|value)$/)) / (words + 1)],
    ['verb-share', (3 * count(/^ignored:verb$/)) / (words + 1)],
    ['guessed-share', (3 * count(/^match:(loose|similar|prefix)$/)) / (words + 1)],
    ['all-used', Number(count(/^(ignored:(word|value|verb)|match:(loose|similar))$/) === 0)],
    ['guesses-among-many', features.includes('table:wide') ? count(CHOICES) / 2 : 0],
    ['score', score / 10],
    ['features', features.length / 50],
    ['rows', Math.log(fingerprint.rows + 1) / 5],
    ['columns', fingerprint.asked.length / 4],
    ['worst-penalty', Math.min(...penalties) / 2],
  ]);
  const add = (name: string, amount: number): unknown => amounts.set(name, (amounts.get(name) ?? 0) + amount);
  if (fingerprint.isEmpty && !isPlain && !isOfPeriod(all)) add('no-rows', 1);
  for (const feature of features.concat(sized, unheard)) add(feature, 1);
  for (const feature of features) for (const family of familiesOf(feature)) add(family, 0.25);
  return amounts;
}

/** The share of the log odds that the trees give. The weights, which know rarer signs, give the rest. */
const TREES_SHARE = 0.7;

const forest = memoised(forestOf);

/** The chance that the result is right. */
export function confidence(amounts: ReadonlyMap<string, number>, { weights, trees }: Calibration): number {
  let byWeights = 0;
  amounts.forEach((amount, name) => {
    byWeights += amount * (weights.get(name) ?? 0);
  });
  const byTrees = forest(trees)(amounts);
  return 1 / (1 + Math.exp(-(TREES_SHARE * byTrees + (1 - TREES_SHARE) * byWeights)));
}
