/** An amount with or without its tax or its fees. */

import { playersOf } from '../../catalog/binding/roles.ts';
import type { Attribute } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Basis, Frame } from '../../meaning/frames/constituents.ts';
import type { Arithmetic, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, HEADLINE, sizesOf } from '../../meaning/sizes.ts';
import { substituted } from '../../meaning/substitution.ts';
import { arithmetic, attributeTerm } from '../../meaning/terms.ts';
import { joining } from '../follow-ups/joining.ts';
import { anywhere, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';

/** The role that holds the figure, and else how to work it out from the one that was said. */
const BASES: Readonly<Record<Basis, readonly [role: string, operation: Arithmetic, part: string, other: Basis]>> = {
  'before-tax': ['subtotal', '-', 'tax', 'with-tax'],
  'with-tax': ['grand_total', '+', 'tax', 'before-tax'],
  'after-fees': ['net', '-', 'fee', 'before-fees'],
  'before-fees': ['gross', '+', 'fee', 'after-fees'],
};

function onBasis(amount: Attribute, basis: Basis, schema: Schema): Term | undefined {
  const [role, operation, part, other] = BASES[basis];
  const { attributes } = schema.entity(amount.entity);
  const [own, opposite, share] = [role, BASES[other][0], part].map((name) => playersOf(name, attributes)[0]);
  if (own) return attributeTerm(own.id);
  if (!opposite || !share) return undefined;
  const term = arithmetic(attributeTerm(opposite.id), operation, attributeTerm(share.id));
  return term.kind === 'arithmetic' ? { ...term, blanksAreZero: true } : term;
}

function rebased(frame: Frame, basis: Basis, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { show, order, things } = frame;
  // "Meat bills, before VAT" speaks of what they come to.
  const size = show.length === 0 && !isPicked(things) && amountOf(schema.entity(things.entity));
  if (size) return marked(rebased({ ...frame, show: [size.term] }, basis, sentence), 'basis:of-rows');
  const sizes = sizesOf(schema.entity(things.entity));
  const isWhole = ({ id }: Attribute): boolean =>
    sizes.some(({ term, merit, isMoney }) => isMoney && merit >= HEADLINE && same(term, attributeTerm(id)));
  const amount = schema.attributesAmong(conceptsIn([show, order, things.rank])).find(isWhole);
  const term = amount && onBasis(amount, basis, schema);
  return just(term && substituted(frame, (part) => (same(part, attributeTerm(amount.id)) ? term : undefined)));
}

export const bases: readonly Rule[] = [
  // sales by month, ex VAT
  rule('on-basis', ['phrase', 'basis'], anywhere, 'phrase', ([frame, basis], sentence) =>
    rebased(frame, basis, sentence),
  ),
  // pre-tax sales
  rule('basis-first', ['basis', 'phrase'], tight, 'phrase', ([basis, frame], sentence) =>
    rebased(frame, basis, sentence),
  ),
  joining('on-basis', ['basis'], rebased),
];
