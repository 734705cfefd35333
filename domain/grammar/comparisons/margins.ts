/** By how much one thing exceeds another. */
import type { Attribute } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { all, allOf, not, restricted } from '../../meaning/conditions.ts';
import type { Filter, Frame, Test } from '../../meaning/frames/constituents.ts';
import { addsUp, isGathered, showsAmounts, soleAttribute, soleTerm, termFrame } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { netted, percentage } from '../../meaning/ratios.ts';
import { isAmount, sizesOf } from '../../meaning/sizes.ts';
import { isOfTime } from '../../meaning/spans.ts';
import { arithmetic, gathers, summaryOf, typeOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { replaced } from '../follow-ups/replacing.ts';
import { computed } from '../measures/rules.ts';
import { summarise } from '../measures/summarise.ts';
import { anywhere, byWord, chain, inClause, just, type Options, type Rule, rule, tight, when } from '../rule.ts';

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
  const isUsual =
    sentence.says('average', 'avg', 'typically', 'longer') || frame.show.some((term) => !addsUp(term, sentence.schema));
  const summary = !isAmount ? 'count' : isUsual ? 'average' : 'sum';
  return isGathered(frame) ? just(frame) : summarise({ ...frame, named: true }, [summary], sentence);
}

/** The second side may only say which rows take the place of the first's. */
const figuresOf = (first: Frame, second: Frame, sentence: Sentence): Options<readonly [Frame, Frame]> =>
  chain(figureOf(first, sentence), (one) =>
    chain(second.show.length > 0 ? figureOf(second, sentence) : replaced(one, second, sentence), (other) =>
      just([one, other] as const),
    ),
  );

const SIDE = ['phrase', 'condition'] as const;

export const margins: readonly Rule[] = [
  // cost exceeds revenue, over all of a project's rows
  rule('totals-compared', ['term', 'test'], inClause, 'filter', ([first, test], { schema }) => {
    const second = test.kind === 'against' && test.comparison !== '=' && test.frame;
    const { entity } = first.things;
    const isTotal = (side: Frame): boolean =>
      same(side.things, allOf(entity)) &&
      showsAmounts(side, schema) &&
      side.show.length === 1 &&
      addsUp(side.show[0] as Term, schema);
    if (!second || !isTotal(first) || !isTotal(second) || same(first.show, second.show)) return [];
    if (![first, second].some((side) => isAmount(soleAttribute(side, schema) as Attribute))) return [];
    const [left, right] = [first, second].map(({ show }) => summaryOf(entity, 'sum', show[0])) as [Term, Term];
    const frame = termFrame(entity, test.times ? arithmetic(left, '/', right) : netted(left, '-', right));
    return just<Filter>({
      kind: 'measure',
      frame,
      test: { kind: 'number', comparison: test.comparison, value: test.times ?? 0 },
    });
  }),
  // which months went over 50k
  rule('periods-beyond', ['term', 'amount'], inClause, 'phrase', ([head, test], sentence) => {
    const { entity } = head.things;
    const sizes = sizesOf(sentence.schema.entity(entity));
    const size = sizes.find(({ isMoney }) => isMoney || !('unit' in test && test.unit === 'money'));
    const isBound = test.kind === 'number' && test.comparison !== '=' && !isOfTime(test.unit);
    if (soleTerm(head)?.kind !== 'period' || !size || !isBound) return [];
    const frame = termFrame(entity, summaryOf(entity, 'sum', size.term));
    return restrict(head, { kind: 'measure', frame, test }, sentence);
  }),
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
    chain(figuresOf(first, second, sentence), ([one, other]) =>
      more === '>' ? computed(one, '-', other, sentence) : computed(other, '-', one, sentence),
    ),
  ),
  // how many times more orders in Oslo than in Bergen
  rule('times-more', ['times-more', SIDE, 'than', SIDE], inClause, 'phrase', ([, first, , second], sentence) =>
    chain(figuresOf(first, second, sentence), ([one, other]) => computed(one, '/', other, sentence)),
  ),
  // how much bigger is Oslo than Bergen in sales
  rule(
    'margin-in',
    [['margin', 'times-more'], 'value', 'than', 'value', 'term'],
    inClause,
    'phrase',
    (parts, sentence) => {
      const [more, first, , second, measure] = parts;
      return chain(restrict(measure, first, sentence), (named) =>
        chain(figuresOf(named, second, sentence), ([one, other]) =>
          more === '<' ? computed(other, '-', one, sentence) : computed(one, more ? '-' : '/', other, sentence),
        ),
      );
    },
  ),
  // how much more do remote staff earn than the rest
  rule('margin-to-rest', ['margin', 'phrase', 'than', 'rest'], inClause, 'phrase', ([more, first], sentence) =>
    chain(figureOf(first, sentence), (one) => {
      const { entity, where } = one.things;
      if (where.length !== 1) return [];
      const other = { ...one, things: allOf(entity, not(all(where))) };
      return more === '>' ? computed(one, '-', other, sentence) : computed(other, '-', one, sentence);
    }),
  ),
  // how much more did Oslo sell than Bergen, in percent
  when(
    ({ says }) => says('than'),
    rule('margin-percent', ['term', 'share'], anywhere, 'phrase', ([frame], sentence) => {
      const term = soleTerm(frame);
      if (term?.kind !== 'arithmetic' || term.operation !== '-' || !gathers(term)) return [];
      const standard = sentence.says('less', 'fewer', 'lower', 'smaller', 'cheaper') ? term.left : term.right;
      return just({ ...frame, show: [percentage(term, standard)] });
    }),
  ),
];
