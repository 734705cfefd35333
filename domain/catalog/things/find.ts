/** The things that a table's rows repeat, from which of its columns determine which. */

import type { Attribute, Entity, Link, Thing } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';
import { defaultDate } from '../inference/entity.ts';
import { endsIn, kindOfWords, sameWords } from '../inference/names.ts';
import { sampledCells, type TableProfile } from '../inference/profile.ts';
import { type Candidate, candidateFor } from './candidates.ts';
import { PARTS } from './cues.ts';
import { type Column, dependence, encode, type Sample } from './dependence.ts';
import { isParty, keysOf, speaksOf } from './keys.ts';

function sampleOf(profile: TableProfile): Sample {
  const cellsOf = sampledCells(profile);
  const known = new Map<Attribute, Column>();
  return (attribute) => {
    if (!known.has(attribute)) {
      const cells = cellsOf(attribute);
      known.set(attribute, { cells, codes: encode(cells) });
    }
    return known.get(attribute) as Column;
  };
}

/** A customer's name and email address identify the same customers as their number does. */
function isSameThing(later: Candidate, earlier: Candidate): boolean {
  const isItsOwn = later.attributes.every((each) => earlier.own.includes(each));
  const isAsFine = later.grouping.count >= 0.9 * earlier.grouping.count;
  const isItsEmail =
    later.form === 'email' &&
    later.attributes[0]?.words[0] === 'email' &&
    isParty(earlier.noun) &&
    !endsIn(earlier.noun, PARTS);
  return (
    sameWords(later.noun, earlier.noun) ||
    isItsEmail ||
    later.attributes.some((each) => earlier.label.includes(each)) ||
    (isItsOwn && isAsFine && !earlier.isWhole)
  );
}

/** An assignee with only a name is said well enough by the column Assignee. */
const isTelling = ({ noun, own, label }: Candidate): boolean =>
  !endsIn(noun, PARTS) || own.length > label.length || label.some(({ words }) => !sameWords(words, noun));

/** A column goes to the thing that it is named after, or else to the coarsest that determines it. */
function ownerOf(attribute: Attribute, candidates: readonly Candidate[]): Candidate | undefined {
  const rivals = candidates
    .filter(({ own }) => own.includes(attribute))
    .sort((a, b) => a.grouping.count - b.grouping.count);
  return (
    candidates.find(({ attributes }) => attributes.includes(attribute)) ??
    rivals.find(({ label }) => label.includes(attribute)) ??
    rivals.find(({ noun }) => speaksOf(attribute.words, noun)) ??
    rivals[0]
  );
}

/** The coarsest thing that it belongs to: an order has a customer, and a project a client. */
function holderOf(thing: Candidate, candidates: readonly Candidate[]): Candidate | undefined {
  const holds = ({ grouping, sparse, own, isWhole }: Candidate): boolean => {
    if (!isWhole) return grouping.count > thing.grouping.count && thing.attributes.every((key) => own.includes(key));
    const { faults, strays } = dependence(grouping, { cells: [], codes: thing.grouping.codes });
    return thing.attributes.every((key) => sparse.includes(key)) || (faults === 0 && strays === 0);
  };
  const rivals = candidates.filter((each) => each !== thing && !thing.isWhole && holds(each));
  return rivals.sort((a, b) => Number(a.isWhole) - Number(b.isWhole) || a.grouping.count - b.grouping.count)[0];
}

function thingsIn(table: Entity, profile: TableProfile, others: readonly Entity[], links: readonly Link[]): Thing[] {
  const taken = new Set(links.flatMap(({ from, to }) => [...from, ...to]));
  // Beside a SKU, the vendor is the product's make.
  const hasSku = table.attributes.some(({ words }) => words.at(-1) === 'sku');
  const keys = keysOf(table, taken).filter(
    ({ noun }) => !others.some(({ words }) => sameWords(words, noun)) && !(hasSku && noun.join() === 'vendor'),
  );
  if (keys.length === 0) return [];
  const sample = sampleOf(profile);
  const bound = new Set([...table.key, ...links.flatMap(({ from, to }) => [...(from.length > 1 ? from : []), ...to])]);
  const free = table.attributes.filter(({ id }) => !bound.has(id));
  const candidates: Candidate[] = [];
  const isAlone = profile.fromFile || others.length === 0;
  const isLinked = table.attributes.some(({ id }) => taken.has(id));
  // Someone chose the tables of a database, and those that are linked are overruled only where a total would be wrong.
  const isWanted = ({ own }: Candidate): boolean => isAlone || own.some(({ role }) => !isLinked || role === 'measure');
  for (const key of keys) {
    const mayBeWhole = !candidates.some(({ isWhole }) => isWhole);
    const candidate = candidateFor(key, { table, free, sample, mayBeWhole });
    if (!candidate || candidates.some((earlier) => isSameThing(candidate, earlier))) continue;
    if (isTelling(candidate) && isWanted(candidate)) candidates.push(candidate);
  }

  const idOf = ({ attributes }: Candidate): string => `${table.id}/${attributes.map(({ column }) => column).join('+')}`;
  const owners = new Map(table.attributes.map((each) => [each, ownerOf(each, candidates)]));
  return candidates.map((candidate) => {
    const { attributes: key, noun, form, grouping } = candidate;
    const isOwn = (each: Attribute): boolean => owners.get(each) === candidate;
    const own = table.attributes.filter(isOwn);
    const holder = holderOf(candidate, candidates);
    const label = form === 'name' || (form === 'email' && candidate.label.length === 0) ? key : candidate.label;
    const columns = (attributes: readonly Attribute[]): string[] => attributes.map(({ column }) => column);
    return tidy<Thing>({
      id: idOf(candidate),
      words: noun,
      kind: key.length > 1 ? 'person' : kindOfWords(noun),
      count: key.length > 1 ? grouping.count : undefined,
      attributes: own.map(({ id }) => id),
      key: key.map(({ id }) => id),
      label: label.filter(isOwn).map(({ id }) => id),
      date: defaultDate(own, noun, table.rows)?.id,
      within: holder && idOf(holder),
      sparse: columns(candidate.sparse),
      varied: columns(candidate.varied.filter(isOwn)),
      isWhole: candidate.isWhole || undefined,
    });
  });
}

/** The column Line numbers an order's lines, and is no amount. */
const asPlace = (attribute: Attribute): Attribute =>
  attribute.role === 'measure' && /^line( item)?( number| #)?$/.test(attribute.words.join(' '))
    ? { ...attribute, role: 'category', words: ['position'] }
    : attribute;

export function withThings(
  entities: readonly Entity[],
  profiles: readonly TableProfile[],
  links: readonly Link[],
): Entity[] {
  return entities.map((table, index) => {
    const others = entities.filter((each) => each !== table);
    const things = table.grid ? [] : thingsIn(table, profiles[index] as TableProfile, others, links);
    if (things.length === 0) return table;
    const attributes = things.some(({ isWhole }) => isWhole) ? table.attributes.map(asPlace) : table.attributes;
    return { ...table, things, attributes };
  });
}
