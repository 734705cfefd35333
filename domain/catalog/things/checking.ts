/** Things are found from a sample, so the rest of a large table may give one of them two amounts. */
import type { Attribute, Entity, Thing } from '../catalog.ts';
import type { TableProfile } from '../inference/profile.ts';
import { isAmount } from './belonging.ts';

function doubtsOn(thing: Thing, { attributes }: Entity, { clashes }: TableProfile): [Attribute, string][] {
  const among = (ids: readonly string[]): Attribute[] => attributes.filter(({ id }) => ids.includes(id));
  const columns = (some: readonly Attribute[]): string[] => some.map(({ column }) => column);
  const amounts = among(thing.attributes).filter(isAmount);
  if (amounts.length === 0) return [];
  const key = columns(among(thing.key));
  const counts = clashes?.(key, columns(amounts));
  return amounts.flatMap((amount, at): [Attribute, string][] => {
    const once = `${amount.column} counts once for each ${key.join(' and ')}`;
    if (!counts) return [[amount, `${once}, since it is the same on all their rows in a sample of the table.`]];
    const count = counts[at] ?? 0;
    return count > 0
      ? [[amount, `${once}, though ${count} of them ${count === 1 ? 'has' : 'have'} rows that disagree on it.`]]
      : [];
  });
}

/** Every answer that rests on such an amount says so, as it does where only a sample can be read. */
export function withDoubts(table: Entity, profile: TableProfile, sampled: number): Entity {
  const unsure = (table.things ?? []).filter(({ varied }) => sampled < table.rows || varied.length > 0);
  const doubts = new Map(
    sampled < table.rows || profile.clashes ? unsure.flatMap((thing) => doubtsOn(thing, table, profile)) : [],
  );
  const attributes = table.attributes.map((each) =>
    doubts.has(each) ? { ...each, caveat: [each.caveat ?? [], doubts.get(each)].flat().join(' ') } : each,
  );
  return { ...table, attributes };
}
