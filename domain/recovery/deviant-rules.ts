import { encloses, type Span } from '../chart/edge.ts';
import { attachment } from '../grammar/attachment/rules.ts';
import { compared } from '../grammar/comparisons/rules.ts';
import { graded } from '../grammar/conditions/rules.ts';
import { lists } from '../grammar/lists/rules.ts';
import { readingsOf } from '../grammar/questions/rules.ts';
import { anywhere, chain, inClause, type Joint, joining, just, type Rule, rule, tight, when } from '../grammar/rule.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { isConstrained } from '../meaning/conditions.ts';
import { isGathered } from '../meaning/frames/frames.ts';
import { COSTS } from './costs.ts';

/** A production of the clean grammar that, at a price, puts up with other words between its elements. */
function relaxed(name: string, original: string, joint: Joint, cost: number): Rule {
  const production = [...attachment, ...lists].find((each) => each.name === original);
  if (!production) throw new Error(`No production is named ${original}.`);
  return { ...production, name, cost, joins: joining(joint) };
}

const OPENING = /^((also|then|now|please) )*(show|list|find|give|display|tell|what (is|are|'s)|how (many|much))\b/;
const unpunctuated: Joint = (operator) => inClause(operator) && OPENING.test(operator.words.join(' '));

const opensAt = (position: number, { phrase }: Sentence): boolean =>
  OPENING.test(phrase(position, position + 4).replace(/^(is|are|there|do|we|have| )+\b/, ''));

const opensAgain = (sentence: Sentence): boolean => sentence.tokens.some((_, at) => at > 1 && opensAt(at, sentence));

const namesThings = (span: Span, { mentions }: Sentence): boolean =>
  mentions.some((each) => encloses(span, each) && each.whole && !each.name.attribute);

/** Constructions that are not English but can be understood. */
export const deviations: readonly Rule[] = [
  // faster 30
  {
    ...rule('missing-than', ['comparative', 'literal'], tight, 'condition', ([grade, literal], sentence) =>
      graded(grade, literal, sentence),
    ),
    cost: COSTS.missingMarker,
  },
  // which client is oldest give the name
  relaxed('missing-stop', 'second-sentence', unpunctuated, COSTS.missingMarker),
  // unpaid are the invoices
  relaxed('inverted', 'dependent-head', (operator) => inClause(operator) && operator.kind !== 'none', COSTS.outOfOrder),
  // invoices 2020 before
  {
    ...rule('comparator-after', ['literal', 'comparator'], tight, 'test', ([literal, comparison]) =>
      just(literal.kind !== 'text' && compared(literal, comparison)),
    ),
    cost: COSTS.outOfOrder,
  },
  // show open tickets how many clients are in Oslo
  when(
    opensAgain,
    rule('two-requests', ['begin', 'phrase', 'phrase', 'end'], anywhere, 'question', ([, a, b], sentence, _, spans) => {
      const [, first, second] = spans;
      const isOwnRequest =
        namesThings(second, sentence) && (b.show.length === 0 || isConstrained(b.things) || isGathered(b));
      const [next] = isOwnRequest && opensAt(first.end, sentence) ? readingsOf(b, sentence) : [];
      if (!next || !namesThings(first, sentence)) return [];
      return chain(readingsOf(a, sentence), (reading) => just({ ...reading, next: next.meaning }));
    }),
  ),
];
