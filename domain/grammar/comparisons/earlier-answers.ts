/** Follow-ups that set the last answer against the one before it, or against another subject. */

import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn } from '../../meaning/canonical.ts';
import { comparing, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import {
  attributeFrame,
  conditionFrame,
  isGathered,
  measureIn,
  soleTerm,
  termFrame,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Comparison, Direction, Term } from '../../meaning/graph.ts';
import { ofAll } from '../../meaning/ratios.ts';
import { gathers, overall, sourceOf, typeOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { thingsFrame } from '../context/referents.ts';
import { against } from '../follow-ups/edits/comparison.ts';
import { limited } from '../follow-ups/edits/groups-and-order.ts';
import { continuing } from '../follow-ups/joining.ts';
import { replaced, widened } from '../follow-ups/replacing.ts';
import { sideBySide } from '../groups/versus.ts';
import { summarise } from '../measures/summarise.ts';
import { finish } from '../questions/finish.ts';
import { anywhere, chain, just, type Options, type Rule, rule } from '../rule.ts';
import { rank } from '../top-n/rank.ts';

const endOf = (comparison: Comparison): Direction => (comparison[0] === '>' ? 'high' : 'low');

/** Of the last two subjects, the one with more of a figure: the one last asked for, unless another is named. */
function greater(
  frame: Frame,
  other: Frame,
  by: Frame | undefined,
  direction: Direction,
  sentence: Sentence,
): Options<Frame> {
  const { schema } = sentence;
  if (isGathered(frame) && !by)
    return chain(against(frame, other, sentence), (both) =>
      just(limited(both, direction, 1, schema), 'pair:of-totals'),
    );
  const measure =
    by ?? termFrame(frame.things.entity, frame.show.findLast((term) => typeOf(term, schema) !== 'text') as Term);
  if (!measure.show[0] || isPicked(frame.things)) return [];
  return chain(widened(frame, other, sentence), ({ things }) =>
    rank(thingsFrame(things), { frame: measure, direction }, sentence),
  );
}

/** The answer is a yes only if the figure passes, and then it is its own proof. */
function exceeding(frame: Frame, comparison: Comparison, other: Frame, sentence: Sentence): Options<Frame> {
  const term = soleTerm(frame);
  if (!term || isPicked(frame.things) || typeOf(term, sentence.schema) !== 'number') return [];
  return chain(replaced(frame, other, sentence), ({ things }) => {
    if (!gathers(term)) {
      const theirs = overall(comparison[0] === '>' ? 'max' : 'min', things, term);
      return just(withThings(frame, { where: [...frame.things.where, comparing(term, comparison, theirs)] }));
    }
    const [changed] = frame.things.where.filter((each) => !occursIn(each, things.where));
    const key = changed && sideBySide(conditionFrame(things.entity, [changed]), other)?.term;
    return just(key && withThings(frame, { by: [key], having: [comparing(term, comparison, ofAll(term, things))] }));
  });
}

export const earlierAnswers: readonly Rule[] = [
  // which has more
  continuing('pair-more', ['pair', 'more'], (frame, [other, more], sentence) =>
    greater(frame, other, undefined, endOf(more), sentence),
  ),
  // who earns more
  continuing('pair-measure-more', ['pair', 'measure', 'more'], (frame, [other, measure, more], sentence) =>
    greater(
      frame,
      other,
      isGathered(frame) && isShown(measure, frame, sentence) ? undefined : measure,
      endOf(more),
      sentence,
    ),
  ),
  // who has more tickets
  continuing('pair-more-measure', ['pair', 'more', 'measure'], (frame, [other, more, measure], sentence) =>
    greater(
      frame,
      other,
      isGathered(frame) && isShown(measure, frame, sentence) ? undefined : measure,
      endOf(more),
      sentence,
    ),
  ),
  // who is older
  continuing('pair-graded', ['pair', 'comparative'], (frame, [other, grade], sentence, [, word]) =>
    // After two totals, "bigger" is said of those.
    isGathered(frame) && isKeyword(sentence.word(word.start))
      ? []
      : greater(frame, other, attributeFrame(sentence.schema, grade.attribute), grade.direction, sentence),
  ),
  // what is their total
  continuing('pair-summed', ['pair', 'summary'], (frame, [other, summaries], sentence) =>
    chain(isPicked(frame.things) || summaries[0] === 'count' ? [] : widened(frame, other, sentence), (both) =>
      isGathered(both) ? just(summaries[0] === 'sum' && both) : summarise(both, summaries, sentence),
    ),
  ),
  // which are above average, after a total for each group
  continuing('groups-against-usual', ['test'], (frame, [test], sentence) => {
    const term = frame.show.find(gathers);
    if (!term || !frame.things.by || test.kind !== 'against' || !test.summary || test.frame) return [];
    return restrict(frame, { kind: 'measure', frame: termFrame(frame.things.entity, term), test }, sentence);
  }),
  // is that higher than Drainage
  rule(
    'is-that-more',
    ['context', 'whether', 'comparator', 'condition', 'end'],
    anywhere,
    'question',
    ([frame, , comparison, other], sentence, _, [, { end }]) =>
      chain(
        /^(that|it)$/.test(sentence.word(end)) && comparison !== '='
          ? exceeding(frame, comparison, other, sentence)
          : [],
        (tested) => {
          const question = finish(tested, sentence.schema);
          return just(question && { question: { ...question, whether: true }, frame });
        },
      ),
  ),
];

const isShown = (measure: Frame, frame: Frame, { schema }: Sentence): boolean =>
  sourceOf(measureIn(measure) as Term, schema) === sourceOf(frame.show.at(-1) as Term, schema) &&
  measure.things.entity === frame.things.entity;
