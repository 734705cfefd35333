/** The rows that a ranking counted go on counting: after the top customer of May, "how much" is about May. */
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained, isPicked, relate, restricted, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, roleOf, withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Direction, Rank, Term, Things } from '../../meaning/graph.ts';
import { reversePath, type Schema } from '../../meaning/schema.ts';
import { isMeasure, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { finish } from '../questions/finish.ts';
import type { Gauge } from './gauges.ts';

const PLACINGS = stems('rank position place');

/** Those who "rank" by an amount want the most of it first. */
export function usualDirection(term: Term, { schema, says }: Sentence): Direction {
  const isAmount = isMeasure(term) || roleOf(term, schema) === 'measure';
  const isPlace = sourceOf(term, schema)?.words.some((word) => PLACINGS.test(word));
  return isAmount && !isPlace && says('rank', 'ranked') ? 'high' : 'low';
}

/**
 * To rank groups by some of their rows is to rank those rows' groups, and said that way the conditions hold for whatever
 * is asked next. Only for the fewest does it matter that a group with no such rows is kept.
 */
export function narrowedGroups(head: Frame, gauge: Gauge, direction: Direction): Gauge {
  const { things, term } = gauge;
  if (!things.by || things.having || isGathered(head) || term.kind !== 'aggregate' || term.path?.length !== 0)
    return gauge;
  if (isPicked(term.things) || (term.summary === 'count' && direction === 'low')) return gauge;
  const narrowed = restricted(allOf(things.entity, ...things.where), term.things.where);
  if (!narrowed) return gauge;
  return { things: { ...things, where: narrowed.where }, term: { ...term, things: allOf(things.entity) } };
}

/** What a ranking said of the rows that it counted, as conditions on an entity's rows. */
function countedIn(rank: Rank | undefined, entity: string, schema: Schema): readonly Condition[] {
  const rows = rank?.term.kind === 'aggregate' && rank.term.things;
  if (!rows || !isConstrained(rows) || isPicked(rows)) return [];
  if (rows.entity === entity) return rows.where;
  const [path] = schema.paths(entity, rows.entity);
  return path?.length === 1 ? relate(path, rows, schema) : [];
}

/** A frame that was ranked anew, over the rows of its old ranking unless it names its own. */
export function overSameRows(frame: Frame, old: Rank | undefined, schema: Schema): Frame {
  const { rank } = frame.things;
  const term = rank?.term;
  if (!rank || term?.kind !== 'aggregate' || isConstrained(term.things)) return frame;
  const things = allOf(term.things.entity, ...countedIn(old, term.things.entity, schema));
  return withThings(frame, { rank: { ...rank, term: { ...term, things } } });
}

/** "How much was that": the total that the leaders were ranked by. */
export function totalOfLeaders(frame: Frame, schema: Schema): Frame | undefined {
  const leaders = finish(frame, schema)?.things;
  const term = leaders?.rank?.term;
  if (!leaders || term?.kind !== 'aggregate' || term.summary !== 'sum' || !term.path) return undefined;
  const { entity, where } = term.things;
  const things = allOf(entity, ...where, ...relate(reversePath(term.path), sealed(leaders), schema));
  return frameOf(entity, { things, show: [summaryOf(entity, 'sum', term.term)] });
}

const ALL_TIME = wordSet('ever lifetime overall altogether has have all');

/** The rows of a total that is asked of some leaders, unless the message says which rows it wants. */
export function rowsOfLeaders(head: Frame, leaders: Things, { schema, periods, says }: Sentence): Things {
  const [closed] = leaders.where;
  const { entity } = head.things;
  const rank = closed?.kind === 'related' && !closed.step ? closed.things.rank : undefined;
  if (!rank || !isGathered(head) || isConstrained(head.things) || leaders.entity === entity) return head.things;
  if (periods.length > 0 || says(ALL_TIME)) return head.things;
  return restricted(head.things, countedIn(rank, entity, schema)) ?? head.things;
}
