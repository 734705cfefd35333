/** A balance or a headcount that is recorded again and again is as it last stood. */

import { LEVEL, MOVEMENT } from '../../concepts/levels.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, comparing } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { attributeTerm, gathers, overall, sourceOf } from '../../meaning/terms.ts';
import { lastOfLevels } from './figures.ts';

/** The date that a term is a level on, if it is one. */
function recordedOn(term: Term, schema: Schema): string | undefined {
  const source = sourceOf(term, schema);
  if (source?.role !== 'measure') return undefined;
  const { isSeries, date } = schema.entity(source.entity);
  const name = source.words.join(' ');
  return isSeries && LEVEL.test(name) && !MOVEMENT.test(name) ? date : undefined;
}

export function atLatest(things: Things, date: string): Things {
  const term = attributeTerm(date);
  const latest = overall('max', allOf(things.entity, ...things.where), term);
  return { ...things, where: [...things.where, comparing(term, '=', latest)] };
}

export function overSeries(asked: Frame, schema: Schema): Frame {
  if (!schema.catalog.entities.some(({ isSeries }) => isSeries)) return asked;
  const frame = substituted(asked, (part) => {
    const term = part as Term;
    if (term.kind !== 'aggregate' || term.summary !== 'sum' || !term.path?.length) return undefined;
    const date = recordedOn(term, schema);
    const isStanding = date && schema.entity(term.things.entity).date === date;
    if (!isStanding || conceptsIn(asked.things.by).has(date)) return term;
    return { ...term, things: atLatest(term.things, date) };
  });
  const { things, show } = frame;
  const figure = [...show, ...(things.rank ? [things.rank.term] : [])].find((term) => recordedOn(term, schema));
  const date = figure && recordedOn(figure, schema);
  if (!figure || !date || schema.entity(things.entity).date !== date) return frame;
  if (gathers(figure)) return lastOfLevels(frame, attributeTerm(date), schema);
  const isNamed = show.some((term) => sourceOf(term, schema)?.type === 'text');
  // The five largest are five accounts, where the one largest may be asking for a month.
  const isOfSome = things.rank ? things.rank.limit > 1 || isNamed : things.where.length > 0;
  return isOfSome && !things.by && !conceptsIn(frame).has(date) ? { ...frame, things: atLatest(things, date) } : frame;
}
