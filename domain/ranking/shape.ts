import { occursIn, unique } from '../meaning/canonical.ts';
import type { Condition, Question, Term, Things } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { isRunningBalance } from '../meaning/sizes.ts';
import { gathers, sourceOf } from '../meaning/terms.ts';
import { gridFeatures } from './grids.ts';

/** What a meaning is made of, in features that name no table. A derivation can look sound and add up to nonsense. */
export const shapeOf = (question: Question, schema: Schema): string[] => [
  ...[...partsOf(question, schema)].map((part) => `shape:${part}`),
  `outline=${outlineOf(question)}`,
  ...gridFeatures(question, schema),
];

function partsOf(question: Question, schema: Schema): Set<string> {
  const parts = new Set<string>();

  function term(each: Term, where: string, visited: readonly string[]): void {
    parts.add(`${where}:${each.kind === 'aggregate' ? each.summary : each.kind}`);
    if ('path' in each && each.path?.length)
      parts.add(`${where}:${schema.fansOut(each.path) ? 'across-many' : 'across-one'}`);
    if (each.kind === 'timed' && each.how.kind !== 'growth') term(each.term, where, visited);
    if (each.kind === 'share') {
      parts.add(`share:of-${each.term.summary}`);
      for (const part of each.where) {
        const tested = part.kind === 'not' ? part.condition : part;
        const role = ('term' in tested && sourceOf(tested.term, schema)?.role) || 'other';
        parts.add(`share:of-${each.term.summary}:${tested.kind}:${role}`);
      }
    }
    if (each.kind !== 'aggregate') return;
    if (each.term) parts.add(`${each.summary}-of:${each.term.kind}${each.distinct ? ':distinct' : ''}`);
    const source = sourceOf(each, schema);
    if (source?.unit === 'percent' || source?.unit === 'fraction') parts.add(`${each.summary}-of:rate`);
    if (source?.priced === 'each') parts.add(`${each.summary}-of:unit-price`);
    if (source?.role === 'id' || source?.role === 'year') parts.add(`${each.summary}-of:code`);
    if (Number(source?.min) < 0 && each.things.where.length === 0) parts.add(`${each.summary}-of:signed`);
    if (schema.entity(each.things.entity).isSeries) parts.add(`${each.summary}-of:series`);
    const isRatio =
      each.term?.kind === 'arithmetic' && each.term.operation === '/' && each.term.right.kind !== 'constant';
    if (isRatio) parts.add(`${each.summary}-of:ratio`);
    if (source && isRunningBalance(source, schema.entity(source.entity))) parts.add(`${each.summary}-of:balance`);
    if (each.things.where.length > 0 || each.things.by) parts.add(`${where}:summary-narrowed`);
    things(each.things, 'summed', each.path?.length ? visited : []);
  }

  function condition(each: Condition, where: string, visited: readonly string[]): void {
    parts.add(`${where}:${each.kind}`);
    if (each.kind === 'not') condition(each.condition, 'not', visited);
    else if ('conditions' in each) for (const part of each.conditions) condition(part, each.kind, visited);
    else if (each.kind !== 'related') term(each.term, 'tested', visited);
    else if (!each.step) things(each.things, 'sealed', visited.slice(0, -1));
    else {
      const { where: inner, by, rank } = each.things;
      const { many, near } = schema.crossing(each.step);
      if (inner.length === 0 && !by && !rank) {
        parts.add(`bare-link:${where}:${many ? 'many' : 'one'}`);
        // Every row has one, so nobody would say it.
        if (where === 'where' && each.step[0] === '>' && near.every(({ empty }) => empty === 0))
          parts.add('bare-link:idle');
      }
      things(each.things, 'linked', visited);
    }
  }

  function things({ entity, where, by, having, rank }: Things, place: string, visited: readonly string[]): void {
    const route = [...visited, entity];
    if (visited.includes(entity)) parts.add(`revisits:${place}`);
    if (route.length > 2) parts.add(`depth:${Math.min(route.length, 5)}`);
    for (const each of where) condition(each, 'where', route);
    for (const each of having ?? []) condition(each, 'having', route);
    if (rank) term(rank.term, `rank:${place}`, route);
    if (!by) return;
    parts.add(`groups:${place}:${having || rank ? 'picked' : 'all'}`);
    for (const key of by) term(key, 'key', route);
  }

  const { show, order, distinct, whether } = question;
  things(question.things, 'root', []);
  for (const each of show) term(each, 'show', [question.things.entity]);
  for (const each of order) term(each.term, 'order', [question.things.entity]);
  parts.add(`shown:${Math.min(show.length, 4)}`);
  if (question.things.by && !show.some(gathers)) parts.add('groups:unmeasured');
  if (question.things.where.length === 0) parts.add('where:none');
  const empties = question.things.where.flatMap((each) => (each.kind === 'empty' ? each.term : []));
  const used = [...show, ...order.map((each) => each.term)];
  if (used.some((each) => occursIn(each.kind === 'aggregate' ? each.term : each, empties))) parts.add('uses-empty');
  if (distinct) parts.add('distinct');
  if (whether) parts.add('whether');
  return parts;
}

/** The outline of a question: what it shows, and whether it narrows, groups, ranks and sorts. */
function outlineOf({ things: { where, by, having, rank }, show, order }: Question): string {
  const kindOf = (term: Term): string =>
    term.kind !== 'aggregate' ? term.kind : term.summary === 'count' ? 'count' : 'summary';
  const shown = unique(show.map(kindOf)).sort().join('+');
  const steps: Record<string, unknown> = { where: where.length > 0, by, having, rank, order: order.length > 0 };
  return [shown || 'things', ...Object.keys(steps).filter((name) => steps[name])].join(',');
}
