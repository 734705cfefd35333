/** Where one of the groups stands among them all. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { seenFrom } from '../../meaning/terms.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { summarise } from '../measures/summarise.ts';
import { totalOf } from '../ratios/totals.ts';
import { chain, inClause, just, type Options, type Rule, rule } from '../rule.ts';

/** All the groups are ranked first, and only then is the one picked out. */
function placed(subject: Frame, measure: Frame, sentence: Sentence): Options<Frame> {
  const {
    entity,
    where: [named, more],
  } = subject.things;
  if (named?.kind !== 'is' || more || subject.show.length > 0) return [];
  const total = isGathered(measure)
    ? measure
    : (totalOf(measure, sentence) ?? summarise(measure, ['average'], sentence)[0]?.meaning);
  if (!total || isPicked(total.things)) return [];
  return chain(pathsBetween(total.things.entity, entity, sentence), (path) => {
    const [key, term] = [seenFrom(path, named.term), total.show[0] as Term];
    const place: Term = { kind: 'place', term, direction: 'high' };
    const from = { things: { ...total.things, by: [key] }, show: [term, place], order: [] };
    const result = (of: Term): Term => ({ kind: 'result', term: of });
    const things = { entity: total.things.entity, from, where: [{ ...named, term: result(key) }] };
    return just(!sentence.schema.fansOut(path) && frameOf(things.entity, { things, show: [place, term].map(result) }));
  });
}

export const placings: readonly Rule[] = [
  // where does Design rank by total salary
  rule('placing', ['value', 'placing', 'measure'], inClause, 'phrase', ([subject, , measure], sentence) =>
    placed(subject, measure, sentence),
  ),
];
