/** Columns of other tables that refer to a thing, as a file of refunds does to the orders in a file of order lines. */

import type { Attribute, Entity, Link, Thing } from '../catalog.ts';
import { type Draft, tidy } from '../inference/attribute.ts';
import { sameWords } from '../inference/names.ts';
import { isParty, keyOf } from './keys.ts';

const SAMPLE = 500;
const LEAST_SHARE = 0.8;

/** A thing of which nothing is known but what it is called gives way to the same thing in another table. */
const isBare = ({ attributes, key, label, isWhole }: Thing): boolean =>
  !isWhole && attributes.every((id) => key.includes(id) || label.includes(id));

export function withReferrers(tables: readonly Entity[], drafts: readonly Draft[], links: readonly Link[]): Entity[] {
  const draftOf = new Map(drafts.map((draft) => [draft.attribute.id, draft]));
  const linked = new Set(links.flatMap(({ from }) => from));
  const count = ({ key }: Thing): number => draftOf.get(key.join())?.attribute.distinct ?? 0;
  const homes = tables
    .flatMap((table) => (table.things ?? []).map((thing) => ({ table, thing })))
    .filter(({ thing }) => thing.key.length === 1)
    .sort((a, b) => Number(isBare(a.thing)) - Number(isBare(b.thing)) || count(b.thing) - count(a.thing));
  const referrers = new Map<Thing, string[]>();
  const gone = new Set<Thing>();
  for (const { table, thing } of homes) {
    if (gone.has(thing)) continue;
    const key = draftOf.get(thing.key.join()) as Draft;
    const refers = (attribute: Attribute, other: Entity): boolean => {
      const { values, family } = draftOf.get(attribute.id) as Draft;
      if (linked.has(attribute.id) || family !== key.family || attribute.type !== key.attribute.type) return false;
      if (!sameWords(keyOf(attribute, other)?.noun ?? [], thing.words)) return false;
      const [known, sample] = [new Set(key.values), values.slice(0, SAMPLE)];
      // Names that only the other table has would be lost, and those of both are gathered instead.
      const least = isBare(thing) && attribute.type === 'text' && isParty(thing.words) ? 1 : LEAST_SHARE;
      return sample.length > 0 && sample.filter((value) => known.has(value)).length >= least * sample.length;
    };
    for (const other of tables.filter((each) => each !== table)) {
      const attribute = other.attributes.find((each) => refers(each, other));
      const rival = other.things?.find((each) => each.key.includes(attribute?.id ?? ''));
      if (!attribute || (rival && (!isBare(rival) || referrers.has(rival)))) continue;
      if (rival) gone.add(rival);
      linked.add(attribute.id);
      referrers.set(thing, [...(referrers.get(thing) ?? []), attribute.id]);
    }
  }
  return tables.map(({ things, ...table }) => {
    const kept = (things ?? [])
      .filter((thing) => !gone.has(thing))
      .map((thing) => {
        const isOrphan = [...gone].some(({ id }) => id === thing.within);
        return tidy({ ...thing, within: isOrphan ? undefined : thing.within, referrers: referrers.get(thing) });
      });
    return kept.length > 0 ? { ...table, things: kept } : table;
  });
}
