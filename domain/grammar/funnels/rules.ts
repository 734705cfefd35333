/** How many of the rows that reached one step went on to another. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, showsAmounts, soleAttribute } from '../../meaning/frames/frames.ts';
import { restrict } from '../attachment/restrict.ts';
import { chain, inClause, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';
import { percentOfOther } from '../shares/parts.ts';
import { shareOf, wholeOf } from '../shares/wholes.ts';

const STEP = ['moment', 'phrase', 'condition'] as const;

/** A step is a date that is filled, a state, or a count that each row keeps of it. */
function converted(from: Frame, to: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  if ([from, to].some((step) => isPicked(step.things) || isGathered(step))) return [];
  if (showsAmounts(from, schema) && showsAmounts(to, schema)) return percentOfOther(to, from, sentence);
  if (showsAmounts(from, schema) || showsAmounts(to, schema) || same(from, to)) return [];
  const rows = frameOf(from.things.entity);
  const isEvery = from.show.length === 0 ? !isConstrained(from.things) : soleAttribute(from, schema)?.empty === 0;
  return chain(isEvery ? just(rows) : restrict(rows, from, sentence), (whole) =>
    // Those who went on from a stage are no longer in it.
    marked(shareOf(whole, wholeOf(whole, sentence), to, sentence), from.bare !== undefined && 'conversion:from-state'),
  );
}

export const funnels: readonly Rule[] = [
  // conversion from offer to hire
  rule('conversion', ['conversion', STEP, 'to', STEP], inClause, 'phrase', ([, from, , to], sentence) =>
    converted(from, to, sentence),
  ),
  // offer to hire conversion rate
  rule('conversion-after', [STEP, 'to', STEP, 'conversion'], tight, 'phrase', ([from, , to], sentence) =>
    converted(from, to, sentence),
  ),
];
