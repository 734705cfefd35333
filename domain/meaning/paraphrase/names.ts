import type { Attribute } from '../../catalog/catalog.ts';
import { isPlural, plural } from '../../english/index.ts';
import type { Path, Step } from '../graph.ts';
import type { Schema } from '../schema.ts';

export const singularName = (entity: string, schema: Schema): string => schema.unfolded.entity(entity).words.join(' ');

export function pluralName(entity: string, schema: Schema): string {
  const { words } = schema.unfolded.entity(entity);
  // "Parts used" is a plural as it stands.
  if (words.length > 1 && /[^e]ed$/.test(words.at(-1) ?? '') && isPlural(words.at(-2) ?? '')) return words.join(' ');
  return [...words.slice(0, -1), plural(words.at(-1) ?? 'row')].join(' ');
}

export const attributeName = (id: string, schema: Schema): string => {
  const { words, column } = schema.attribute(id);
  return words.join(' ') || column;
};

const IDENTIFYING = new Set(['id', 'code', 'number', 'key']);

/** What a link calls the thing that it refers to, where that is not just its table's name: "manager". */
export function roleName(step: Step, schema: Schema): string | undefined {
  const { link, near, far } = schema.crossing(`>${step.slice(1)}`);
  if (link.inner) return undefined;
  const [{ words, entity }, key] = [near[0], far[0]] as [Attribute, Attribute];
  const target = schema.entity(key.entity);
  const siblings = schema.exitsOf(target.id).filter(({ to, step }) => step[0] === '<' && to === entity);
  const own = words.filter((word) => !IDENTIFYING.has(word));
  const isPlain = own.every((word) => target.words.includes(word) || word === 'name') || link.from.length > 1;
  return isPlain || (siblings.length === 1 && words.join() === key.words.join()) ? undefined : own.join(' ');
}

/** "Customer", "order's customer", "manager": whose attribute it is, at the end of a path. */
export function ownerName(path: Path, schema: Schema): string {
  const telling = path.filter(
    (step, index) => index === path.length - 1 || (step[0] === '>' && roleName(step, schema)),
  );
  return telling
    .map((step) => (step[0] === '>' && roleName(step, schema)) || singularName(schema.crossing(step).to, schema))
    .join("'s ");
}

export function listed(items: readonly string[], conjunction: string): string {
  return items.length <= 2
    ? items.join(` ${conjunction} `)
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const quoted = (text: string): string => `"${text}"`;

export const listedUpTo = (items: readonly string[], most: number): string =>
  listed(items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items, 'and');
