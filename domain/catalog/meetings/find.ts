/** Where separate exports meet though no column of one is a key of the other: in the same names, or in a domain. */

import { lazy } from '../../english/tables.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Attribute, Entity, Link, Meeting } from '../catalog.ts';
import type { Draft } from '../inference/attribute.ts';
import { hasWord, sameWords, type Words } from '../inference/names.ts';
import { commonNouns, formsOf, hasNamesakes, matchingFor, nounOf } from './names.ts';

/** Fewer names in common may be chance. */
const FEWEST = 3;
const LEAST_SHARE = 0.5;

interface Column {
  readonly attribute: Attribute;
  readonly table: Entity;
  readonly values: Draft['values'];
}

interface Naming extends Column {
  readonly noun: Words;
  readonly names: ReadonlySet<string>;
}

const inCommon = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  [...a].filter((each) => b.has(each)).length;

/** How much of the shorter list the longer has, or 0 where that shows nothing. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const count = inCommon(a, b);
  const share = count / Math.min(a.size, b.size);
  return count >= FEWEST && share >= LEAST_SHARE ? count : 0;
}

/** The tables that each is joined to, itself among them. */
function neighbours(tables: readonly Entity[], links: readonly Link[]): (table: Entity) => Set<Entity> {
  const holding = (id = ''): Entity | undefined =>
    tables.find(({ attributes }) => attributes.some((each) => each.id === id));
  const referred = tables.flatMap(({ things = [] }) =>
    things.flatMap(({ key, referrers = [] }) => referrers.map((id) => [id, key[0]])),
  );
  const pairs = [...links.map(({ from, to }) => [from[0], to[0]]), ...referred].map((ends) => ends.map(holding));
  return (table) =>
    new Set([table, ...pairs.flatMap((ends) => (ends.includes(table) ? ends.flatMap((end) => end ?? []) : []))]);
}

/** An address leads to the one row that has its domain, where nothing else joins the two tables. */
function byDomain(columns: readonly Column[], near: (table: Entity) => Set<Entity>): [Column, Meeting][] {
  const homes = columns
    .filter(({ attribute }) => attribute.unique && hasWord(attribute.words, SITES))
    .map((column) => ({ ...column, domains: formsOf('domain', column.values) }))
    .filter(({ domains, values }) => domains.size === values.length);
  return columns.flatMap((column): [Column, Meeting][] => {
    if (homes.length === 0 || !column.attribute.words.includes('email')) return [];
    const domains = formsOf('domain', column.values);
    const [home, rival] = homes.filter(
      (each) => !near(column.table).has(each.table) && likeness(domains, each.domains) > 0,
    );
    return home && !rival ? [[column, { by: 'domain', at: home.attribute.id }]] : [];
  });
}

const SITES = wordSet('domain domains website url site');

/** Columns that name the same parties, one from each table. */
function gatherings(namings: readonly Naming[], areApart: (a: Naming, b: Naming) => boolean): Naming[][] {
  const pairs = namings
    .flatMap((a, index) => namings.slice(index + 1).map((b) => ({ a, b })))
    .filter(({ a, b }) => a.table !== b.table && commonNouns([a.noun, b.noun]).length > 0 && areApart(a, b))
    .map(({ a, b }) => ({ a, b, strength: likeness(a.names, b.names), isAlike: sameWords(a.noun, b.noun) }))
    .filter(({ strength }) => strength > 0)
    .sort((one, other) => Number(other.isAlike) - Number(one.isAlike) || other.strength - one.strength);
  let groups: Naming[][] = [];
  for (const { a, b } of pairs) {
    const merged = groups.filter((group) => group.includes(a) || group.includes(b));
    const members = [...new Set([...merged.flat(), a, b])];
    const isOneEach = new Set(members.map(({ table }) => table)).size === members.length;
    const called = commonNouns(members.map(({ noun }) => noun))[0];
    const others = groups.filter((group) => !merged.includes(group));
    // Customers by name and again by address are not two kinds of thing.
    const isTaken = others.some((group) => commonNouns([...group, ...members].map(({ noun }) => noun)).length > 0);
    if (isOneEach && called && !isTaken) groups = [...others, members];
  }
  return groups;
}

function byName(
  columns: readonly Column[],
  tables: readonly Entity[],
  near: (table: Entity) => Set<Entity>,
): [Column, Meeting][] {
  const namings = columns.flatMap((column) => {
    const noun = nounOf(column.attribute);
    const names = lazy(() => formsOf(matchingFor(column.values), column.values));
    return noun
      ? {
          ...column,
          noun,
          get names() {
            return names();
          },
        }
      : [];
  });
  // A table that lists them is where they meet, if anywhere.
  const isListed = (noun: Words): boolean => tables.some(({ words }) => commonNouns([noun, words]).length > 0);
  const areApart = (a: Naming, b: Naming): boolean =>
    !near(a.table).has(b.table) && !isListed(a.noun) && !isListed(b.noun);
  return gatherings(namings, areApart).flatMap((members) => {
    const nouns = commonNouns(members.map(({ noun }) => noun));
    const by = members.some(({ values }) => hasNamesakes(values))
      ? 'spelling'
      : matchingFor(members.flatMap(({ values }) => values.slice(0, 5)));
    return members.map((column): [Column, Meeting] => [column, { by, at: `*${nouns[0]?.join(' ')}`, nouns }]);
  });
}

export function withMeetings(
  tables: readonly Entity[],
  drafts: readonly Draft[],
  links: readonly Link[],
): readonly Entity[] {
  if (tables.length < 2) return tables;
  const valuesOf = new Map(drafts.map(({ attribute, values }) => [attribute.id, values]));
  const taken = new Set([
    ...links.flatMap(({ from }) => from),
    ...tables.flatMap(({ things = [] }) => things.flatMap(({ referrers = [] }) => referrers)),
    ...tables.flatMap(({ lists = [] }) => lists.flatMap(({ parts }) => parts.map(({ attribute }) => attribute))),
  ]);
  const columns = tables.flatMap((table) =>
    table.attributes
      .filter(({ id, type }) => type === 'text' && !taken.has(id))
      .map((attribute) => ({ attribute, table, values: valuesOf.get(attribute.id) ?? [] })),
  );
  const near = neighbours(tables, links);
  const found = [...byName(columns, tables, near), ...byDomain(columns, near)];
  const meetings = new Map(found.map(([{ attribute }, meeting]) => [attribute, meeting]));
  return tables.map((table) => ({
    ...table,
    attributes: table.attributes.map((each) => (meetings.has(each) ? { ...each, meets: meetings.get(each) } : each)),
  }));
}
