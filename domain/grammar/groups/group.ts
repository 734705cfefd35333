import type { Attribute } from '../../catalog/catalog.ts';
import type { Feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { isConstrained, narrowedBy, sealed } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import {
  bookkeeping,
  impliedSummary,
  isGathered,
  isSettled,
  roleOf,
  shapeOf,
  soleTerm,
  termsOf,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { substituted } from '../../meaning/substitution.ts';
import { attributeTerm, gathers, isMeasure, seenFrom, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { pathsBetween, type Way, waysBetween } from '../attachment/ways.ts';
import { keysFor } from '../lists/columns.ts';
import { isOfOneRow, occurrences } from '../measures/summarise.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { datesOf, isMeanOfDays } from './dates.ts';

/** The head, whose things are narrowed already, for each value of some keys. */
function gather(head: Frame, by: readonly Term[], shown: readonly Term[], sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { things } = head;
  const { entity, rank: ranked } = things;
  const grouped = (show: readonly Term[], ...features: Feature[]): Options<Frame> => {
    const base = things.by ? things : sealed(things);
    const keys = unique([...(base.by ?? []), ...by]);
    const extra = same(by, shown) ? [] : shown;
    return just({ ...head, show: unique([...extra, ...show]), things: { ...base, by: keys } }, ...features);
  };
  if (ranked) {
    const rank = { ...ranked, per: [...(ranked.per ?? []), ...by] };
    return just(withThings(head, { by: things.by && unique([...things.by, ...by]), rank }), 'group:within-rank');
  }
  const isOwn = by.every((term) => term.kind === 'thing' && term.path.length === 0);
  if (isGathered(head)) {
    // A year that happens never to repeat is still a natural thing to group by.
    const isKey = ({ unique, role }: Attribute): boolean => unique && role !== 'year';
    const isOneEach =
      isOwn ||
      by.some((term) => 'attribute' in term && term.path.length === 0 && isKey(schema.attribute(term.attribute)));
    return [
      ...grouped(head.show, things.by ? 'group:again' : 'group:summary', isOneEach && 'group:of-one-row'),
      // "Average seats per deal" is one figure.
      ...just(isOwn && !things.by && head, 'group:over-own-things'),
    ];
  }
  const [date, second] = head.show;
  // A date stands for the events that it dates: "signups per month".
  const isEvent = date?.kind === 'attribute' && !second && typeOf(date, schema) === 'date' && isSettled(head);
  if (isEvent && by[0]?.kind === 'period') return grouped([summaryOf(entity, 'count', date)], 'group:events');
  if (isOwn) return just({ ...head, named: true }, 'group:own-things');
  const isFigure = (term: Term): boolean =>
    !isMeasure(term) && (sourceOf(term, schema)?.role === 'measure' || term.kind === 'arithmetic');
  const isAmount = head.show.length > 0 && head.show.every(isFigure);
  const sums = isAmount && isSettled(head) && head.show.map((term) => impliedSummary(entity, term, schema));
  const isThings = head.show.length === 0 && isSettled(head);
  const size = isThings && amountOf(schema.entity(entity));
  const kept = `${bookkeeping(schema.entity(entity))}:${sentence.names(entity) ? 'by-noun' : 'by-value'}`;
  return [
    ...(isEvent ? grouped([summaryOf(entity, 'count', date)], 'group:events') : []),
    ...(size ? grouped([summaryOf(entity, 'sum', size.term)], 'group:implied-size', `group:implied-size:${kept}`) : []),
    ...just(
      { ...head, per: [...(head.per ?? []), ...shown] },
      `group:waiting:${shapeOf(head)}`,
      `group:waiting:${isAmount ? 'amount' : 'other'}:${by[0]?.kind}`,
    ),
    ...(sums ? grouped(sums, 'group:implied-sum') : []),
    ...(isThings
      ? grouped(
          [summaryOf(entity, 'count')],
          'group:implied-count',
          `group:implied-count:${kept}`,
          isOfOneRow(head, schema) && 'count:of-one',
        )
      : []),
  ];
}

/** "Monthly sales, by order date": once there are periods, a date says what they are periods of. */
export function redated(head: Frame, named: Frame, schema: Schema): Frame | undefined {
  const date = soleTerm(named);
  const [old] = [
    ...(head.things.by ?? []).flatMap((key) => (key.kind === 'period' ? key.term : [])),
    ...head.things.where.flatMap((each) => (each.kind === 'during' ? each.term : [])),
  ];
  const isOwn = named.things.entity === head.things.entity && !isConstrained(named.things);
  if (!old || !isOwn || date?.kind !== 'attribute' || typeOf(date, schema) !== 'date') return undefined;
  return substituted(head, (part) => (same(part, old) ? date : undefined));
}

/** The head for each of some things, values or periods. */
export function group(head: Frame, grouping: Grouping, sentence: Sentence): Options<Frame> {
  const isOne = head.show.length === 0 && isOfOneRow(head, sentence.schema);
  // There is one Call-Out among the services, so "call-outs per month" are the times that it was sold.
  const heads = isOne ? occurrences(head, sentence.schema) : [];
  return chain([...just(head), ...heads], (each) => groupEach(each, grouping, sentence));
}

function groupEach(head: Frame, grouping: Grouping, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  if (grouping.kind === 'period') {
    const named = grouping.attribute;
    const dates = named
      ? chain(pathsBetween(head.things.entity, schema.attribute(named).entity, sentence), (path) =>
          just(!schema.fansOut(path) && attributeTerm(named, path)),
        )
      : datesOf(head, sentence);
    return chain<Term, Frame>(dates, (term) => {
      const by: Term[] = [{ kind: 'period', unit: grouping.unit, term, scheme: grouping.scheme }];
      const isOne = grouping.unit === 'day' && isMeanOfDays(head, term, sentence);
      return isOne ? just(head, 'group:over-own-things') : gather(head, by, by, sentence);
    });
  }
  const { frame } = grouping;
  if (frame.show.some(gathers) || !isSettled(frame)) return [];
  const dated = grouping.kind === 'by' && redated(head, frame, schema);
  if (dated && head.things.by) return just(dated, 'group:redated');
  const grouped = chain<Way, Frame>(waysBetween(head, frame, sentence), ({ path, things: far }) => {
    const things = narrowedBy(head.things, path, far, schema);
    if (!things) return [];
    const narrowed = { ...head, things };
    if (grouping.kind === 'by') {
      const shown = termsOf(frame).map((term) => seenFrom(path, term));
      const reach = `group:${schema.fansOut(path) ? 'many' : 'one'}:${roleOf(head.show[0], schema)}`;
      return chain(keysFor(frame, path, sentence), (by) => marked(gather(narrowed, by, shown, sentence), reach));
    }
    const by = [seenFrom(path, grouping.term)];
    return chain(gather(narrowed, by, by, sentence), (each) => {
      const measure = each.show.find(gathers);
      if (!measure || grouping.term.kind !== 'period') return just(measure && each);
      const change = { kind: 'change', term: measure } as const;
      const changes = sentence.says(/^(%|percent(age)?|pct)$/) ? [change, { ...change, percent: true }] : [change];
      return just({ ...each, show: [...each.show, ...changes] });
    });
  });
  return [...grouped, ...just(dated, 'group:redated:test')];
}
