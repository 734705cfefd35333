/** Roles that the data's own arithmetic bears out. */

import { type Formula, namesIn, parseFormula } from '../../concepts/formula.ts';
import type { Attribute, Entity } from '../catalog.ts';

const SHAPES: Readonly<Record<string, string>> = { '+': 'sum', '-': 'difference', '*': 'product' };
/** Above any heading. */
const PROVED = 1.1;

const shapeOf = (identity: Formula): string | undefined => {
  const right = identity.kind === 'call' ? identity.parts[1] : undefined;
  return right?.kind === 'call' ? SHAPES[right.text] : undefined;
};

/** Where a column is worked out as `net = gross - fee` says, and all but one of them have those roles, they all have. */
export function withIdentities(
  attributes: readonly Attribute[],
  { formulas = [] }: Entity,
  identities: readonly string[],
): readonly Attribute[] {
  const proved = identities.map(parseFormula).flatMap((identity) => {
    const roles = namesIn(identity);
    const found = formulas.filter(
      ({ operation, parts, scale = 1 }) =>
        operation === shapeOf(identity) && parts.length === roles.length - 1 && scale === 1,
    );
    const orders = found.flatMap(({ column, operation, parts }) => [
      [column, ...parts],
      ...(operation === 'difference' ? [] : [[column, ...parts.toReversed()]]),
    ]);
    const isPlayed = (column: string, at: number): boolean =>
      attributes.some((each) => each.column === column && each.plays?.[roles[at] as string]);
    const columns = orders.find((order) => order.filter(isPlayed).length >= roles.length - 1) ?? [];
    return columns.map((column, at) => ({ column, role: roles[at] as string }));
  });
  return attributes.map((attribute) => {
    const own = proved.flatMap(({ column, role }) => (column === attribute.column ? [[role, PROVED]] : []));
    return { ...attribute, plays: { ...attribute.plays, ...Object.fromEntries(own) } };
  });
}
