import { feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { allOf, isConstrained, isPicked, merge, narrowedBy, relate, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, plainTerms, roleOf, showsAmounts, termsOf } from '../../meaning/frames/frames.ts';
import type { Path, Term, Things } from '../../meaning/graph.ts';
import { isMeasure, seenFrom, thingTerm } from '../../meaning/terms.ts';
import { pathsBetween, waysBetween } from '../attachment/ways.ts';
import { occurring } from '../measures/occurrences.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, just, type Options } from '../rule.ts';
import { over } from '../top-n/gauges.ts';
import { acrossTables, asRelated } from './across-tables.ts';

/** What terms are grouped by: the thing itself, where they name it. */
export function keysFor(frame: Frame, path: Path, { schema }: Sentence): Options<readonly Term[]> {
  const { entity } = frame.things;
  const terms = termsOf(frame).map((term) => seenFrom(path, term));
  const roles = frame.show.map((term) => roleOf(term, schema));
  const { key } = schema.entity(entity);
  const identifies = frame.show.some(
    (term, index) =>
      roles[index] === 'label' || (term.kind === 'attribute' && key.length === 1 && key[0] === term.attribute),
  );
  if (frame.show.length === 0) return just(terms, feature`keys:thing:${path.length > 0 ? 'other' : 'own'}`);
  const reach = path.length > 0 ? 'other' : 'own';
  const isThing = path.length > 0 && (identifies || frame.named);
  return [
    ...just(isThing && [thingTerm(entity, path)], feature`keys:thing-of:${identifies ? 'name' : 'attribute'}`),
    ...just(terms, feature`keys:terms:${roles[0]}`, feature`keys:terms:${frame.named ? 'named' : 'unnamed'}:${reach}`),
  ];
}

/** Another frame, as it adds its terms to a list: the path to it, and what it shows as seen from the list. */
interface Addition {
  readonly other: Frame;
  readonly path: Path;
  readonly terms: readonly Term[];
  readonly isFirst?: boolean;
}

function joined(root: Frame, { other, path, terms, isFirst }: Addition, things?: Things): Frame | undefined {
  const show = unique(isFirst ? [...terms, ...termsOf(root)] : [...termsOf(root), ...terms]);
  const order = [...root.order, ...other.order.map((each) => ({ ...each, term: seenFrom(path, each.term) }))];
  const per = other.per ? [...(root.per ?? []), ...other.per.map((term) => seenFrom(path, term))] : root.per;
  const [distinct, named] = [root.distinct || other.distinct, root.named || other.named];
  return things && { ...root, things, show, order, distinct, named, limit: root.limit ?? other.limit, per };
}

/** A summary beside plain terms is taken for each of their values. */
function besideSummary(summary: Frame, plain: Frame, isFirst: boolean, sentence: Sentence): Options<Frame> {
  return chain(waysBetween(summary, plain, sentence), ({ path, things: far }) => {
    const added = { other: plain, path, terms: termsOf(plain).map((term) => seenFrom(path, term)), isFirst };
    if (path.length === 0 && far.by) {
      const show = summary.show.map((term) => over(term, summary.things));
      return just(!summary.things.by && joined({ ...summary, show }, added, far), 'list:summary-of-groups');
    }
    const things = narrowedBy(summary.things, path, far, sentence.schema);
    if (!things || plain.per) return [];
    if (things.by) return just(joined(summary, added, things), 'list:more-of-groups');
    return chain(keysFor(plain, path, sentence), (by) =>
      just(joined(summary, added, { ...sealed(things), by }), 'list:grouped'),
    );
  });
}

/** "How many orders and how many tickets has Vera": what is said of the second table is said of the first too. */
function sharingDependent(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const [said, more] = b.things.where;
  const shared = asRelated(said, b.things, sentence.schema);
  const { entity } = a.things;
  if (shared?.kind !== 'related' || more || isConstrained(a.things) || isPicked(b.things) || entity === b.things.entity)
    return [];
  // "By customer" names none.
  if (!isConstrained(shared.things)) return [];
  const terms = b.show.map((term) => (term.kind === 'aggregate' ? { ...term, path: null, things: b.things } : term));
  return chain(pathsBetween(entity, shared.things.entity, sentence), (path) => {
    const things = allOf(entity, ...relate(path, shared.things, sentence.schema));
    return just(joined(a, { other: b, path, terms }, things), 'list:summaries:shared');
  });
}

function twoSummaries(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  return chain(waysBetween(a, b, sentence), ({ path, things: far }) => {
    const shared = { other: b, path, terms: b.show };
    const own = { ...shared, terms: b.show.map((term) => seenFrom(path, over(term, far))) };
    if (path.length > 0) return just(!isPicked(far) && joined(a, own, a.things), 'list:summaries:linked');
    if (far.by && same(a.things, far)) return just(joined(a, shared, far), 'list:summaries:same');
    const isApart = [a.things, far].every((each) => isConstrained(each) && !isPicked(each)) && !same(a.things, far);
    if (!isApart) return just(joined(a, shared, merge(a.things, far)), 'list:summaries:same');
    const apart = { ...a, show: a.show.map((term) => over(term, a.things)) };
    return just(joined(apart, own, allOf(far.entity)), 'list:summaries:apart');
  });
}

/** "Average amount and quantity" averages both, and groups by neither. Beside a count, an amount is added up. */
function likewise({ show, things }: Frame, amounts: Frame, sentence: Sentence): Options<Frame> {
  const last = show.at(-1);
  const summary = last?.kind === 'aggregate' ? last.summary : 'sum';
  if (summary !== 'count') return summarise(amounts, [summary], sentence);
  // "How many withdrawals and deposits".
  const rows = isConstrained(things) && occurring(amounts, sentence);
  const isCounted = rows && isConstrained(rows.things);
  return isCounted ? summarise(rows, ['count'], sentence) : summarise(amounts, ['sum'], sentence);
}

/** Two things asked for at once. */
export function listOf(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const across = [...acrossTables(a, b, false, sentence), ...acrossTables(b, a, true, sentence)];
  return across.length > 0 && [a, b].every(({ show }) => show.length > 0)
    ? across
    : [...across, ...alongside(a, b, sentence)];
}

function alongside(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  if (isGathered(a) && isGathered(b)) return [...twoSummaries(a, b, sentence), ...sharingDependent(a, b, sentence)];
  if (isGathered(a) && showsAmounts(b, schema) && !b.named && !b.per && !a.things.by)
    return chain(likewise(a, b, sentence), (summed) => listOf(a, summed, sentence));
  if (isGathered(a)) return besideSummary(a, b, false, sentence);
  if (isGathered(b)) return plainTerms(a).length === a.show.length ? besideSummary(b, a, true, sentence) : [];
  return chain(waysBetween(a, b, sentence), ({ path, things: far }) => {
    if (b.limit && path.length > 0) return [];
    const things = path.length === 0 ? merge(a.things, far) : narrowedBy(a.things, path, far, schema);
    const terms = termsOf(b).map((term) => seenFrom(path, term));
    const frame = joined(a, { other: b, path, terms }, things);
    const repeats = frame && frame.show.length < termsOf(a).length + terms.length && !terms.some(isMeasure);
    return just(frame, feature`list:${path.length === 0 ? 'same' : 'linked'}`, repeats && 'list:repeats');
  });
}
