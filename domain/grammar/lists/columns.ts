import { feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { allOf, isConstrained, isPicked, merge, relate, restricted, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, plainTerms, roleOf, termsOf } from '../../meaning/frames/frames.ts';
import type { Path, Term, Things } from '../../meaning/graph.ts';
import { isMeasure, seenFrom } from '../../meaning/terms.ts';
import { pathsBetween, waysBetween } from '../attachment/ways.ts';
import { occurring } from '../measures/occurrences.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, just, type Options } from '../rule.ts';
import { over } from '../top-n/gauges.ts';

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
  const thing: Term = { kind: 'thing', path, entity };
  return [
    ...just(
      path.length > 0 && (identifies || frame.named) && [thing],
      feature`keys:thing-of:${identifies ? 'name' : 'attribute'}`,
    ),
    ...just(
      terms,
      feature`keys:terms:${roles[0]}`,
      feature`keys:terms:${frame.named ? 'named' : 'unnamed'}:${path.length > 0 ? 'other' : 'own'}`,
    ),
  ];
}

function joined(
  root: Frame,
  other: Frame,
  things: Things | undefined,
  path: Path,
  terms: readonly Term[],
  otherFirst: boolean,
): Frame | undefined {
  const show = unique(otherFirst ? [...terms, ...termsOf(root)] : [...termsOf(root), ...terms]);
  const order = [...root.order, ...other.order.map((each) => ({ ...each, term: seenFrom(path, each.term) }))];
  const per = other.per ? [...(root.per ?? []), ...other.per.map((term) => seenFrom(path, term))] : root.per;
  return (
    things && {
      kind: 'frame',
      things,
      show,
      order,
      distinct: root.distinct || other.distinct,
      named: root.named || other.named,
      verbal: root.verbal,
      via: root.via,
      bare: root.bare,
      limit: root.limit ?? other.limit,
      per,
    }
  );
}

/** A summary beside plain terms is taken for each of their values. */
function besideSummary(summary: Frame, plain: Frame, plainFirst: boolean, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  return chain(waysBetween(summary, plain, sentence), ({ path, things: far }) => {
    const terms = termsOf(plain).map((term) => seenFrom(path, term));
    if (path.length === 0 && far.by) {
      const things = summary.things.by ? undefined : far;
      const show = summary.show.map((term) => over(term, summary.things));
      return just(joined({ ...summary, show }, plain, things, path, terms, plainFirst), 'list:summary-of-groups');
    }
    const things = restricted(summary.things, isConstrained(far) ? relate(path, far, schema) : []);
    if (!things || plain.per) return [];
    if (things.by) return just(joined(summary, plain, things, path, terms, plainFirst), 'list:more-of-groups');
    return chain(keysFor(plain, path, sentence), (by) =>
      just(joined(summary, plain, { ...sealed(things), by }, path, terms, plainFirst), 'list:grouped'),
    );
  });
}

/** "How many orders and how many tickets has Vera": what is said of the second table is said of the first too. */
function sharingDependent(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const [shared, more] = b.things.where;
  const { entity } = a.things;
  if (shared?.kind !== 'related' || more || isConstrained(a.things) || isPicked(b.things) || entity === b.things.entity)
    return [];
  const terms = b.show.map((term) => (term.kind === 'aggregate' ? { ...term, path: null, things: b.things } : term));
  return chain(pathsBetween(entity, shared.things.entity, sentence), (path) =>
    just(
      joined(a, b, allOf(entity, ...relate(path, shared.things, sentence.schema)), path, terms, false),
      'list:summaries:shared',
    ),
  );
}

function twoSummaries(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  return chain(waysBetween(a, b, sentence), ({ path, things: far }) => {
    if (path.length > 0) {
      const terms = b.show.map((term) => seenFrom(path, over(term, far)));
      return just(!isPicked(far) && joined(a, b, a.things, path, terms, false), 'list:summaries:linked');
    }
    if (far.by && same(a.things, far)) return just(joined(a, b, far, path, b.show, false), 'list:summaries:same');
    const isApart =
      isConstrained(a.things) && isConstrained(far) && !isPicked(a.things) && !isPicked(far) && !same(a.things, far);
    const apart = { ...a, show: a.show.map((term) => over(term, a.things)) };
    return isApart
      ? just(
          joined(
            apart,
            b,
            allOf(far.entity),
            path,
            b.show.map((term) => over(term, far)),
            false,
          ),
          'list:summaries:apart',
        )
      : just(joined(a, b, merge(a.things, far), path, b.show, false), 'list:summaries:same');
  });
}

const isBareAmount = ({ show, named, per }: Frame, { schema }: Sentence): boolean =>
  show.length > 0 && !named && !per && show.every((term) => roleOf(term, schema) === 'measure');

/** "Average amount and quantity" averages both, and groups by neither. Beside a count, an amount is added up. */
function likewise({ show, things }: Frame, amounts: Frame, sentence: Sentence): Options<Frame> {
  const last = show.at(-1);
  const summary = last?.kind === 'aggregate' ? last.summary : 'sum';
  if (summary !== 'count') return summarise(amounts, [summary], sentence);
  // "How many withdrawals and deposits".
  const rows = isConstrained(things) && occurring(amounts, sentence);
  return rows && isConstrained(rows.things)
    ? summarise(rows, ['count'], sentence)
    : summarise(amounts, ['sum'], sentence);
}

/** Two things asked for at once. */
export function listOf(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  if (isGathered(a) && isGathered(b)) return [...twoSummaries(a, b, sentence), ...sharingDependent(a, b, sentence)];
  if (isGathered(a) && isBareAmount(b, sentence) && !a.things.by)
    return chain(likewise(a, b, sentence), (summed) => listOf(a, summed, sentence));
  if (isGathered(a)) return besideSummary(a, b, false, sentence);
  if (isGathered(b)) return plainTerms(a).length === a.show.length ? besideSummary(b, a, true, sentence) : [];
  return chain(waysBetween(a, b, sentence), ({ path, things: far }) => {
    if (b.limit && path.length > 0) return [];
    const things =
      path.length === 0
        ? merge(a.things, far)
        : restricted(a.things, isConstrained(far) ? relate(path, far, schema) : []);
    const terms = termsOf(b).map((term) => seenFrom(path, term));
    const frame = joined(a, b, things, path, terms, false);
    const repeats =
      frame !== undefined && frame.show.length < termsOf(a).length + terms.length && !terms.some(isMeasure);
    return just(frame, feature`list:${path.length === 0 ? 'same' : 'linked'}`, ...(repeats ? ['list:repeats'] : []));
  });
}
