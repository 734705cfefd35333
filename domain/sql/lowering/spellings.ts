/** Text that was typed by hand: its spellings count as one value, in tests and along links. */

import type { Attribute } from '../../catalog/catalog.ts';
import type { Crossing } from '../../meaning/schema.ts';
import { fold, runTogether } from '../../text/fold.ts';
import { type Expression, op, value } from '../expressions.ts';
import { matchedForm } from './parties.ts';

/** Each costs two parameters, wherever the link is crossed. */
const MOST_STRAYS = 300;

/** Those values, and the attribute's other spellings of them. */
export function withSpellings(
  values: readonly (string | number)[],
  source: Attribute | undefined,
): (string | number)[] {
  if (!source?.hasVariants || source.values.length > MOST_STRAYS) return [...values];
  const meant = new Set(values.map((value) => runTogether(String(value))));
  return [...new Set([...values, ...source.values.filter((value) => meant.has(runTogether(String(value))))])];
}

type Stray = readonly [written: string | number, meant: string | number];
const known = new WeakMap<Crossing, readonly Stray[]>();

/** The references that miss their row only by case, accents or spacing. */
function straysOf(crossing: Crossing): readonly Stray[] {
  const { link, step, near, far } = crossing;
  const [[from], [to]] = step[0] === '>' ? [near, far] : [far, near];
  if (link.declared || near.length > 1 || from?.type !== 'text' || to?.type !== 'text') return [];
  if (to.moreValues || to.hasVariants) return [];
  const keys = new Set(to.values);
  const missing = from.values.filter((value) => !keys.has(value));
  if (missing.length === 0) return [];
  const byFold = new Map(to.values.map((value) => [fold(String(value)), value]));
  const strays = missing.flatMap((value): Stray[] => {
    const meant = byFold.get(fold(String(value)));
    return meant === undefined ? [] : [[value, meant]];
  });
  return strays.slice(0, MOST_STRAYS);
}

/** One end of a link, fit to compare with the other. The end that is referred to stays bare, so that it can be indexed. */
export function endOf(
  crossing: Crossing,
  end: 'near' | 'far',
  read: (attribute: Attribute) => Expression,
): Expression[] {
  const columns = crossing[end].map(read);
  const { by } = crossing.link;
  if (by) return columns.map((each) => matchedForm(by, each));
  if ((crossing.step[0] === '>') !== (end === 'near')) return columns;
  const strays = known.get(crossing) ?? straysOf(crossing);
  known.set(crossing, strays);
  return strays.length > 0 ? columns.map((each) => op('recode', each, ...strays.flat().map(value), each)) : columns;
}
