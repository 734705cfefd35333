/** Lengths of time between the dates of a row. */

import type { Attribute, Entity } from '../catalog/catalog.ts';
import { AWAITED, BEGINNINGS, CLERICAL } from '../concepts/events.ts';
import { rootOf } from '../english/roots.ts';
import { wordSet } from '../text/word-lists.ts';
import type { Term } from './graph.ts';
import { arithmetic } from './terms.ts';

export const datesIn = ({ attributes }: Entity): Attribute[] =>
  attributes.filter(({ type, words }) => type === 'date' && !words.some((word) => CLERICAL.has(word)));

export const isAwaited = ({ words }: Attribute): boolean => words.some((word) => AWAITED.has(word));

const isBeginning = ({ words }: Attribute): boolean => words.some((word) => BEGINNINGS.has(rootOf(word)));

/** The dates with which a row may have begun, the likeliest first. */
export function beginningsOf(entity: Entity): Attribute[] {
  const merit = (each: Attribute): number =>
    2 * +isBeginning(each) + +(each.id === entity.date) - (3 * each.empty) / Math.max(entity.rows, 1);
  return datesIn(entity)
    .filter((each) => !isAwaited(each))
    .sort((a, b) => merit(b) - merit(a) || String(a.min).localeCompare(String(b.min)));
}

export const todayTerm = (day: string): Term => ({ kind: 'today', day });

export const daysSince = (date: Term, today: string): Term => arithmetic(todayTerm(today), '-', date);

const TIMES = wordSet('second minute hour day week month year');
export const isOfTime = (unit: string | undefined): unit is string => TIMES.has(unit ?? '');
