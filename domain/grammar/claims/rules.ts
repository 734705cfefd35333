/** Questions of yes or no about a figure, a winner or all the rows. The answer has a row only if the claim holds. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn } from '../../meaning/canonical.ts';
import { columnsOf } from '../../meaning/columns.ts';
import { comparing, isConstrained, sealed } from '../../meaning/conditions.ts';
import type { Filter, Frame, Reading, Test } from '../../meaning/frames/constituents.ts';
import { countFrame, isGathered, showsAmounts, soleTerm } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Term } from '../../meaning/graph.ts';
import { ofAll } from '../../meaning/ratios.ts';
import { gathers, summaryOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { TEST } from '../comparisons/rules.ts';
import { applyTest, compare } from '../conditions/from-tests.ts';
import { tested } from '../conditions/rules.ts';
import { replaced } from '../follow-ups/replacing.ts';
import { summarise } from '../measures/summarise.ts';
import { finish } from '../questions/finish.ts';
import { presumed } from '../questions/presumptions.ts';
import { anywhere, chain, type Element, just, marked, type Options, type Parts, type Rule, rule } from '../rule.ts';

function holding(figure: Frame, test: (term: Term) => Options<Condition>, { schema }: Sentence): Options<Reading> {
  const [term, question] = [soleTerm(figure), finish(figure, schema)];
  if (!term || !gathers(term) || !question || question.things.by || question.things.rank) return [];
  return chain(test(term), (condition) =>
    just(
      ['is', 'compare', 'between'].includes(condition.kind) && {
        question: { ...question, things: { ...question.things, having: [condition] }, whether: true },
        frame: figure,
      },
    ),
  );
}

function ofFigure(frame: Frame, test: Test, sentence: Sentence): Options<Reading> {
  // "Is there a project over 5000" asks after rows.
  if (showsAmounts(frame, sentence.schema)) return [];
  const isBare =
    test.kind === 'number' && test.comparison === '=' && !sentence.says('exactly', 'only', 'just', 'equal');
  const figures = isGathered(frame)
    ? just(frame, 'claim:summary')
    : marked(summarise(frame, ['count'], sentence), 'claim:count', isBare && 'claim:count:bare');
  return chain(figures, (figure) =>
    holding(presumed(figure, sentence), (term) => applyTest(test, term, figure.things.entity, sentence), sentence),
  );
}

function none({ things }: Frame, sentence: Sentence): Options<Reading> {
  const count = presumed({ ...countFrame(things.entity), things }, sentence);
  return isConstrained(things) ? holding(count, (term) => just(compare(term, '=', 0)), sentence) : [];
}

function allDifferent(frame: Frame, sentence: Sentence): Options<Reading> {
  const [term, { entity }] = [soleTerm(frame), frame.things];
  if (term?.kind !== 'attribute' || term.path.length > 0) return [];
  const different = { ...frame, show: [summaryOf(entity, 'count', term, true)], distinct: undefined };
  return holding(different, (count) => just(comparing(count, '=', summaryOf(entity, 'count', term))), sentence);
}

function isWinner(value: Frame, ranked: Frame, { schema }: Sentence): Options<Reading> {
  const [test, more] = value.things.where;
  const from = ranked.things.rank && finish(ranked, schema);
  if (!from || test?.kind !== 'is' || test.values.length > 1 || more || !occursIn(test.term, columnsOf(from, schema)))
    return [];
  const where = [{ ...test, term: { kind: 'result', term: test.term } } as const];
  const things = { entity: from.things.entity, from, where };
  return just({ question: { things, show: [], order: [], whether: true }, frame: ranked });
}

/** The winner is picked first. Among the rows that pass, there would always be one. */
function ofWinner(ranked: Frame, filter: Filter, sentence: Sentence): Options<Reading> {
  if (!ranked.things.rank || ranked.things.by || ranked.show.length > 0) return [];
  return chain(restrict({ ...ranked, things: sealed(ranked.things) }, filter, sentence), (frame) => {
    const question = !frame.things.rank && finish(frame, sentence.schema);
    return just(question && { question: { ...question, whether: true }, frame: ranked });
  });
}

/** A figure of some rows against the same figure of others. */
function outdoing(figure: Frame, comparison: Comparison, others: Frame, sentence: Sentence): Options<Reading> {
  return chain(isConstrained(figure.things) ? replaced(figure, others, sentence) : [], ({ things }) =>
    holding(figure, (term) => just(comparing(term, comparison, ofAll(term, things))), sentence),
  );
}

const SAID = ['condition', 'filter', 'phrase'] as const;
const SIDE = ['phrase', 'condition'] as const;

const claim = <const Pattern extends readonly Element[]>(
  name: string,
  pattern: Pattern,
  build: (parts: Parts<Pattern>, sentence: Sentence) => Options<Reading>,
): Rule =>
  rule(name, ['begin', 'whether', ...pattern, 'end'], anywhere, 'question', (parts, sentence) =>
    build(parts.slice(2, -1) as Parts<Pattern>, sentence),
  );

export const claims: readonly Rule[] = [
  // is the average salary over 50k; are there more than 20 clients
  claim('claim', ['filter'], ([filter], sentence) =>
    filter.kind === 'measure' ? ofFigure(filter.frame, filter.test, sentence) : [],
  ),
  // are all invoices paid
  claim('claim-all', ['every', 'things', SAID], ([, head, filter], sentence) =>
    chain(restrict(head, { kind: 'not', filter }, sentence), (exceptions) => none(exceptions, sentence)),
  ),
  // are all amounts positive
  claim('claim-all-values', ['every', 'term', TEST], ([, frame, test], sentence) =>
    chain(tested(frame, { kind: 'negated', test }, sentence), (exceptions) => none(exceptions, sentence)),
  ),
  // is the employee with the highest salary remote
  claim('claim-of-winner', ['things', SAID], ([ranked, filter], sentence) => ofWinner(ranked, filter, sentence)),
  // are there more open tickets than closed
  claim('claim-more', ['more', SIDE, 'than', SIDE], ([more, some, , others], sentence) =>
    some.show.length + others.show.length > 0
      ? []
      : outdoing({ ...countFrame(some.things.entity), things: some.things }, more, others, sentence),
  ),
  // is the average salary in Design higher than that of Sales
  claim('claim-beyond', ['measure', 'comparator', SIDE], ([figure, comparison, others], sentence) =>
    isGathered(figure) && others.show.length === 0 ? outdoing(figure, comparison, others, sentence) : [],
  ),
  // is it true that there are no urgent tickets
  claim('claim-none', ['not', 'things'], ([, frame], sentence) => (sentence.says('true') ? none(frame, sentence) : [])),
  // are all emails unique
  claim('claim-different', ['every', 'term', 'distinct'], ([, frame], sentence) => allDifferent(frame, sentence)),
  // does every client have a different email
  claim('claim-each-different', ['every', 'things', 'distinct', 'term'], ([, head, , frame], sentence) =>
    head.things.entity === frame.things.entity ? allDifferent({ ...frame, things: head.things }, sentence) : [],
  ),
  // is High the most common priority
  claim('claim-winner', ['condition', 'phrase'], ([value, ranked], sentence) => isWinner(value, ranked, sentence)),
  // is the most common priority High
  claim('claim-winner-after', ['phrase', 'condition'], ([ranked, value], sentence) =>
    isWinner(value, ranked, sentence),
  ),
];
