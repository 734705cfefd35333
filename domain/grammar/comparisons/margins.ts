/** By how much one thing exceeds another. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { restricted } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { isGathered } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { arithmetic, typeOf } from '../../meaning/terms.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { replaced } from '../follow-ups/replacing.ts';
import { computed } from '../measures/rules.ts';
import { summarise } from '../measures/summarise.ts';
import { byWord, chain, inClause, just, type Options, type Rule, rule, tight } from '../rule.ts';

/** Where one column is compared with another, the test is of how far apart they are. */
export function byMargin(frame: Frame, test: Test, sentence: Sentence): Options<Frame> {
  const { entity, where } = frame.things;
  const compared = where.find((each) => each.kind === 'compare' && each.to.kind === 'attribute');
  if (compared?.kind !== 'compare' || compared.comparison === '=' || typeOf(compared.term, sentence.schema) === 'text')
    return [];
  const [left, right] = compared.comparison[0] === '>' ? [compared.term, compared.to] : [compared.to, compared.term];
  const gap: Term = arithmetic(left, '-', right);
  return chain(applyTest(test, gap, entity, sentence), (condition) => {
    const things = restricted(frame.things, [condition]);
    return just(things && { ...frame, things }, 'by-margin');
  });
}

function figureOf(frame: Frame, sentence: Sentence): Options<Frame> {
  const isAmount = frame.show.length > 0 || sentence.says('much');
  const summary = !isAmount ? 'count' : sentence.says('average', 'avg', 'typically') ? 'average' : 'sum';
  return isGathered(frame) ? just(frame) : summarise({ ...frame, named: true }, [summary], sentence);
}

const SIDE = ['phrase', 'condition'] as const;

export const margins: readonly Rule[] = [
  // received after the due date by over 5 days
  rule('late-by', ['condition', 'amount'], byWord('by'), 'condition', ([frame, test], sentence) =>
    byMargin(frame, test, sentence),
  ),
  // over a week late
  rule('margin-first', ['amount', 'condition'], tight, 'condition', ([test, frame], sentence) =>
    byMargin(frame, test, sentence),
  ),
  // how many more orders in Oslo than in Bergen
  rule('margin', ['margin', SIDE, 'than', SIDE], inClause, 'phrase', ([more, first, , second], sentence) =>
    chain(figureOf(first, sentence), (one) =>
      chain(second.show.length > 0 ? figureOf(second, sentence) : replaced(one, second, sentence), (other) =>
        more === '>' ? computed(one, '-', other, sentence) : computed(other, '-', one, sentence),
      ),
    ),
  ),
];
