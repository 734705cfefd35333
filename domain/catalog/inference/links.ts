import { isPlural } from '../../english/index.ts';
import { matchedBy } from '../../text/matching.ts';
import type { Attribute, Entity, Link } from '../catalog.ts';
import { formsOf, matchingFor } from '../meetings/names.ts';
import type { Draft } from './attribute.ts';
import { AGENT_ENDINGS, NAME, SUPERIOR } from './cues.ts';
import { namesTable } from './entity.ts';
import { endsIn, endsWith, hasWord, kindOfWords, sameWords, soundsLikeKey, stem } from './names.ts';
import { spelling, type TableProfile } from './profile.ts';

interface End extends Draft {
  readonly entity: Entity;
}
interface Target extends End {
  readonly holds: (value: string | number) => boolean;
  /** It has the name, but spelt otherwise: Globex Ltd for Globex. */
  readonly holdsName?: (value: string | number) => boolean;
}

/** So many values are enough to tell whether one column's lie within another's. */
const SAMPLE = 500;
/** Below this, the keys of unrelated tables overlap as a matter of course. */
const SMALL_INTEGER = 1000;
/** A column that refers to this share of a table's rows fits it better than one that refers to fewer. */
const SNUG = 0.2;

export function makeLink(from: readonly string[], to: readonly string[], declared: boolean): Link {
  return { id: `${from.join('+')}>${to.join('+')}`, from, to, declared };
}

const sameName = (a: string | undefined, b: string | undefined) => a?.toLowerCase() === b?.toLowerCase();

/** SQLite checks no foreign key when it is declared, so one may name what does not exist, or spell it in another case. */
export function declaredLinks(profiles: readonly TableProfile[], entities: readonly Entity[]): Link[] {
  const find = (name: string, schema?: string) =>
    entities.find((entity) => entity.table === name && entity.schema === schema) ??
    entities.find((entity) => sameName(entity.table, name) && entity.schema === schema);
  const ids = (entity: Entity | undefined, columns: readonly string[]) =>
    columns.flatMap((name) => entity?.attributes.find(({ column }) => sameName(column, name))?.id ?? []);
  const links = profiles.flatMap((profile) =>
    profile.foreignKeys.flatMap(({ columns, table, schema, references }) => {
      const target = find(table, schema);
      const from = ids(find(profile.name, profile.schema), columns);
      const to = references.length > 0 ? ids(target, references) : (target?.key ?? []);
      const whole = from.length === columns.length && to.length === columns.length;
      return whole && from.join() !== to.join() ? [makeLink(from, to, true)] : [];
    }),
  );
  return [...new Map(links.map((link) => [link.id, link])).values()];
}

function asTarget(end: End): Target {
  const { type, min = 0, max = 0 } = end.attribute;
  if (end.sampled && type === 'number') return { ...end, holds: (value) => value >= min && value <= max };
  const values = new Set(end.values.map(spelling));
  const by = matchingFor(end.values);
  const isList = type === 'text' && end.entity[by === 'code' ? 'key' : 'label'].join() === end.attribute.id;
  const names = isList ? formsOf(by, end.values) : undefined;
  // Where two rows differ only in their legal form, the name alone would lead to both.
  const holdsName = (value: string | number): boolean =>
    names?.size === end.values.length && !values.has(spelling(value)) && names.has(matchedBy(by, String(value)));
  return { ...end, holds: (value) => values.has(spelling(value)) || holdsName(value), holdsName };
}

/** The share of the source's values that the target has, or nothing where the profiles cannot tell. */
function inclusion(source: End, target: Target): number | undefined {
  // Exports often write 0 or -1 for "none".
  const sample = source.values.slice(0, SAMPLE).filter((value) => value !== 0 && value !== -1);
  if (sample.length === 0 || target.values.length === 0) return undefined;
  const share = sample.filter(target.holds).length / sample.length;
  return target.sampled && share < 0.9 ? undefined : share;
}

/** 3: the source is called after the target's table. 2: it ends in that name. 1: it is called what the target is. */
function nameEvidence({ attribute: from, entity: own }: End, { attribute: to, entity }: End): number {
  const subject = endsIn(from.words, NAME) ? from.words.slice(0, -1) : stem(from.words);
  if (sameWords(subject, entity.words)) return 3;
  if (own.key.length === 1 && own.key[0] === from.id && (subject.length === 0 || namesTable(subject, own.words)))
    return 0;
  if (endsWith(subject, entity.words)) return 2;
  const generic = subject.length === 0 && (to.words[0] !== 'sku' || to.words.length > 1);
  const bare = stem(to.words).length === 0;
  const alike = bare ? sameWords(from.words, to.words) : endsWith(from.words, to.words) && to.words[0] !== 'name';
  if (alike && !generic) return 1;
  return soundsLikeKey(from.words) && namesTable(subject, entity.words) ? 1 : 0;
}

/** Whether values alone, with what the name suggests, can show a link whose name does not give its target. */
function plausibleUnnamed(source: End, target: End): boolean {
  const [from, to] = [source.attribute, target.attribute];
  // A Name that comes up again and again, as in a log of leave, is someone's who is listed elsewhere.
  const recurs = from.distinct <= source.entity.rows / 2 && target.entity.kind === 'person';
  const ownsValues = (source.entity.label.includes(from.id) && !recurs) || source.entity.key.join() === from.id;
  if (ownsValues || from.role === 'text' || to.type !== from.type) return false;
  if (from.type === 'text') {
    const identifies = to.role === 'id' || matchingFor(target.values) === 'code' || target.entity.label.includes(to.id);
    const restates = source.entity === target.entity && namesTable(from.words.slice(0, 1), target.entity.words);
    return identifies && !restates && source.values.some((value) => String(value).length > 2);
  }
  const agent = endsIn(stem(from.words), AGENT_ENDINGS);
  // An account's manager is no account.
  const isOfKind =
    kindOfWords(stem(from.words)) !== 'person' ||
    !['organisation', 'event'].includes(target.entity.kind) ||
    from.words.includes('parent');
  if (source.entity === target.entity && hasWord(from.words, SUPERIOR) && isOfKind)
    return from.role === 'id' || agent || from.words.length === 1;
  const namesPerson =
    kindOfWords(from.words) === 'person' && !isPlural(from.words.at(-1) ?? '') && Number(from.min) >= SMALL_INTEGER;
  if (from.role !== 'id' && !agent && !namesPerson) return false;
  if (agent || kindOfWords(stem(from.words)) === 'person') return target.entity.kind === 'person';
  return Number(from.min) >= SMALL_INTEGER && source.values.length >= 5;
}

/** 0 where there is no link. */
function strength(source: End, target: Target): number {
  const [from, to] = [source.attribute, target.attribute];
  const self = source.entity === target.entity;
  if (from === to || source.family !== target.family || (self && source.entity.key.includes(from.id))) return 0;
  const named = nameEvidence(source, target);
  const share = inclusion(source, target);
  // Any other unique text, such as an address, identifies a row only for a column that is called after its table.
  if (![target.entity.key.join(), target.entity.label.join()].includes(to.id)) {
    const isSameCode = from.type === 'text' && from.role === 'id' && to.role === 'id' && !from.unique;
    const isSameParty =
      sameWords(from.words, to.words) && to.kind === 'person' && !from.unique && to.distinct >= from.distinct;
    const evidence =
      named >= 2 ? named : Number(isSameParty || (isSameCode && from.words.at(-1) === to.words.at(-1))) / 4;
    return !self && (share ?? 0) >= 0.9 ? evidence : 0;
  }
  const keyed = soundsLikeKey(from.words);
  if (share === undefined) return named > 0 && keyed && to.role === 'id' && from.type === to.type ? named : 0;
  // Among numbers, a plural or a measure that merely ends in a table's name counts its things: Stores, Total Orders.
  const counts = from.type === 'number' && !keyed && from.words.join() !== target.entity.words.join();
  if (named > 0 && !counts) return share >= (named === 3 ? 0.5 : 0.8) ? named + share : 0;
  // Plates and part numbers are not alike by chance.
  const least =
    from.type !== 'text' ? 1 : matchingFor(target.values) === 'code' && source.values.length > 5 ? 0.75 : 0.9;
  if (share < least || !plausibleUnnamed(source, target)) return 0;
  // Three reps lie among any table's first numbers, but are likelier three of seven staff than of a thousand users.
  const isSnug = from.distinct >= SNUG * to.distinct;
  return share / 2 + (self && hasWord(from.words, SUPERIOR) ? 0.25 : 0) + (isSnug ? 0.1 : 0);
}

/** A warehouse's products have a product key beside their SKU. */
const isOwnKey = ({ id, role, words }: Attribute, entity: Entity): boolean =>
  entity.key.join() === id || (role === 'id' && sameWords(stem(words), entity.words));

const canLink = ({ type, role, encoding }: Attribute) =>
  encoding ? encoding.kind === 'compact' : (type === 'text' || type === 'number') && role !== 'year';

/** Each attribute with no declared link gets the one target that fits it best; a tie gives none. */
export function inferredLinks(
  entities: readonly Entity[],
  drafts: readonly Draft[],
  declared: readonly Link[],
): Link[] {
  const byId = new Map(entities.map((entity) => [entity.id, entity]));
  const ends = drafts.flatMap((draft): End[] => {
    const entity = byId.get(draft.attribute.entity);
    return entity && canLink(draft.attribute) ? [{ ...draft, entity }] : [];
  });
  const taken = new Set(declared.flatMap(({ from }) => from));
  const targets = ends
    .filter(({ attribute, entity }) => attribute.unique && (attribute.type === 'text' || isOwnKey(attribute, entity)))
    .filter(({ attribute }) => !taken.has(attribute.id))
    .map(asTarget);
  const found = ends.flatMap((source) => {
    if (taken.has(source.attribute.id)) return [];
    const rivals = targets
      .map((target) => ({
        from: source.attribute.id,
        to: target.attribute.id,
        source,
        target,
        strength: strength(source, target),
      }))
      .filter((rival) => rival.strength > 0);
    return rivals.length > 0 ? [rivals.sort((a, b) => b.strength - a.strength)] : [];
  });
  // A key that itself refers to another table is a copy of that table's key, and the original is the better target.
  const copies = new Set(found.flatMap(([best]) => (best && best.strength >= 2 ? [best.from] : [])));
  const links = found.flatMap((rivals) => {
    const [best, next] = rivals.filter(({ to }) => !copies.has(to));
    return best && best.strength !== next?.strength ? [best] : [];
  });
  return links
    .filter(({ from, to }, i) => !links.slice(0, i).some((earlier) => earlier.from === to && earlier.to === from))
    .map(({ from, to, source, target: { holdsName, values } }): Link => {
      const link = makeLink([from], [to], false);
      return holdsName && source.values.some(holdsName) ? { ...link, by: matchingFor(values) } : link;
    });
}
