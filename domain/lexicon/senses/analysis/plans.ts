/** "Over", "short of", "left", "attainment": what is asked of a budget or a target. */

import { holds, type Leaf } from '../../../chart/edge.ts';
import type { Variance } from '../../../meaning/frames/analysis-constituents.ts';
import { attributeFrame, frameOf } from '../../../meaning/frames/frames.ts';
import type { Comparison, Term } from '../../../meaning/graph.ts';
import { actualsFor, isPlan, isPlanWord } from '../../../meaning/plans.ts';
import { netted } from '../../../meaning/ratios.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { mentioning } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { linkingWords } from './linking.ts';

/** These say which side of the plan, and are a figure only where the message asks how far. */
const findSides = phraseFinder<Variance>([
  [
    'over',
    'over, above, ahead of, off, over or under, under or over, above or below, ahead or behind, ahead of or behind, exceed, exceeded, beat, overshot, overshoot, overran, overrun, blew, blow, overspend, overspent',
  ],
  [
    'under',
    'under, below, behind, short of, from, from hitting, from reaching, from making, away from, miss, missed, underspend, underspent',
  ],
  ['left', 'to hit, to reach, to make, to meet'],
]);

const findFigures = phraseFinder<Variance>([
  ['over', 'variance, variances, overspend, overspends, overrun, overruns, overage'],
  ['under', 'shortfall, underspend, gap to'],
  ['left', 'left, remaining, remains, unspent, to go, left to spend, headroom, still available'],
  [
    'percent-over',
    '% variance, variance %, percent variance, percentage variance, % over, percent over, % overrun, percentage overrun, percent overrun, % overspend, percentage overspend',
  ],
  ['attained', 'attainment, achievement, utilisation, utilization, % attainment, attainment %, % to, percent to'],
]);

const findOutcomes = phraseFinder<Comparison>([
  [
    '>',
    'over, above, ahead of, beat, beats, beaten, beating, exceed, exceeds, exceeded, exceeding, blew, blown, overran, overspent, overshot',
  ],
  ['>=', 'hit, hits, hitting, met, meet, meets, meeting, made, reached, achieved, on'],
  ['<', 'under, below, behind, short of, missed, miss, misses, missing, fell short of'],
  ['<=', 'within'],
]);

const findFurthest = phraseFinder([[true, 'furthest, farthest, the most hours, the most money, the most dollars']]);

const findOff = phraseFinder([
  [true, 'off, of, away from, either side of, over or under, under or over, above or below'],
]);

const findBoth = phraseFinder([
  [true, 'bva, budget vs actual, budget vs actuals, budget v actual, actual vs budget, actuals vs budget'],
]);

const HOW_FAR = mentioning('how_far how_much how_many by_the_most furthest most');

const linking =
  linkingWords(`how far, went, go, goes, gone, going, came in, come in, comes in, ran, running, against, hit, used, used up,
  burned, burnt, spent, achieved, reached, attained, so far, full year, full - year, annual, tracking, doing, performing,
  performance, progress, pacing, either way, original, more do we need, more do we need to sell, do we need, do we still need`);

export function planSenses(sentence: Sentence): Leaf[] {
  const plans = sentence.schema.catalog.entities.flatMap(({ attributes }) => attributes.filter(isPlan));
  if (plans.length === 0) return [];
  const isNamed = sentence.words.some(({ lemma, token }) => isPlanWord(lemma) || isPlanWord(token.word));
  const asksHowFar = (isNamed || sentence.says('furthest')) && HOW_FAR.test(sentence.phrase());
  const figures = [...(asksHowFar ? findSides(sentence) : []), ...findFigures(sentence)];
  const both = findBoth(sentence).flatMap((span) =>
    plans.flatMap((plan) =>
      actualsFor(plan, sentence.schema.entity(plan.entity), sentence.schema)
        .slice(0, 1)
        .map((actual) => {
          const totals = [attributeTerm(plan.id), actual].map((term) => summaryOf(plan.entity, 'sum', term));
          const show = [...totals, netted(totals[1] as Term, '-', totals[0] as Term)];
          return sense(span, 'phrase', frameOf(plan.entity, { show }), [
            'plan:both',
            `analysis:table:${sentence.salience(plan.entity)}`,
          ]);
        }),
    ),
  );
  // One word for a plan will do for another: a sales team's "target" is its Quota.
  const reworded = sentence.words.flatMap(({ lemma }, start) => {
    const span = { start, end: start + 1 };
    const isTaken = sentence.mentions.some((each) => each.literal && holds(each, start));
    return (isPlanWord(lemma) && !isTaken ? plans : []).map(({ id }) =>
      sense(span, 'phrase', attributeFrame(sentence.schema, id), ['plan:reworded']),
    );
  });
  return [
    ...figures.map((each) => sense(each, 'variance', each.entry, [each.end - each.start > 1 && 'word:idiom'])),
    ...(isNamed ? findOutcomes(sentence).map((each) => sense(each, 'outcome', each.entry, [])) : []),
    ...(isNamed ? linking(sentence) : []),
    ...both,
    ...(isNamed ? findOff(sentence).map((each) => sense(each, 'off-plan', undefined, [])) : []),
    ...(isNamed || asksHowFar
      ? findFurthest(sentence).map((each) => sense(each, 'extreme', { direction: 'high' }, []))
      : []),
    ...reworded,
  ];
}
