/** "The funnel", "conversion from": the steps that rows go through. */

import type { Entity } from '../../../catalog/catalog.ts';
import type { Leaf } from '../../../chart/edge.ts';
import { rootOf } from '../../../english/roots.ts';
import { unique } from '../../../meaning/canonical.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { countFrame, frameOf, withThings } from '../../../meaning/frames/frames.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { wordsOf } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, tablesFor } from './linking.ts';
import { momentSenses } from './moments.ts';

const findConversion = phraseFinder([
  [true, 'conversion, conversion rate, conversion %, conversion from, conversion rate from, pass rate, pass rate from'],
]);

const findFunnel = phraseFinder([
  [
    true,
    `funnel, funnel by stage, funnel by step, sales funnel, hiring funnel, recruiting funnel, conversion funnel,
    marketing funnel, signup funnel, funnel counts`,
  ],
]);

/** What is counted at each step of a shop's or a campaign's funnel, from its mouth down. */
const STEPS = wordsOf('impression session visit click lead cart checkout signup trial purchase conversion');
const FEWEST_STEPS = 3;

/** The rows at each stage, or the total that they keep of each step. */
function funnelOf({ id, attributes }: Entity): Frame | undefined {
  const stage = attributes.find(({ role, words }) => role === 'category' && /^(stage|step)$/.test(words.at(-1) ?? ''));
  if (stage) return withThings(countFrame(id), { by: [attributeTerm(stage.id)] });
  const counts = attributes.filter(({ role, unit, ratio }) => role === 'measure' && !unit && !ratio);
  const steps = unique(
    STEPS.flatMap((step) => counts.find(({ words }) => words.map(rootOf).includes(rootOf(step)))?.id ?? []),
  );
  const show = steps.map((step) => summaryOf(id, 'sum', attributeTerm(step)));
  return show.length >= FEWEST_STEPS ? frameOf(id, { show }) : undefined;
}

export function funnelSenses(sentence: Sentence): Leaf[] {
  const conversions = sentence.says('to') ? findConversion(sentence) : [];
  const wholes = findFunnel(sentence).flatMap((span) =>
    tablesFor(sentence).flatMap(([entity, table]) => {
      const frame = !isOwnName(span, sentence) && funnelOf(entity);
      return frame ? sense(span, 'phrase', frame, ['funnel', table, span.end - span.start > 1 && 'funnel:named']) : [];
    }),
  );
  return [
    ...conversions.map((span) => sense(span, 'conversion', undefined, [])),
    ...(conversions.length > 0 ? momentSenses(sentence) : []),
    ...wholes,
  ];
}
