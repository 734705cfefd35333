/** Links by the names of things, where exports give a name beside an id or in place of one. */

import type { Attribute, Entity, Link } from '../catalog.ts';
import { NAME } from './cues.ts';
import { personalName } from './entity.ts';
import { makeLink } from './links.ts';
import { sameWords, soundsLikeKey, stem } from './names.ts';
import { sampledCells, type TableProfile } from './profile.ts';

const LEAST_SHARE = 0.8;

/** Account Name beside Account ID is a second way to the same account, and no second relation. */
export function withSpares(links: readonly Link[], entities: readonly Entity[]): Link[] {
  const attributes = new Map(entities.flatMap((entity) => entity.attributes).map((each) => [each.id, each]));
  const ends = links.map(({ from, to }) => [from, to].map((ids) => attributes.get(ids.join())));
  const subject = ({ words }: Attribute): readonly string[] => stem(words).filter((word) => !NAME.has(word));
  return links.map((link, index) => {
    const [from, to] = ends[index] ?? [];
    if (!from || !to || link.declared || soundsLikeKey(from.words)) return link;
    const isTwin = ([key, target]: readonly (Attribute | undefined)[]): boolean =>
      key?.entity === from.entity &&
      target?.entity === to.entity &&
      soundsLikeKey(key.words) &&
      key.empty <= from.empty &&
      sameWords(subject(key), subject(from));
    return ends.some(isTwin) ? { ...link, spare: true } : link;
  });
}

/** A payroll and its roster may have nothing in common but a first and a last name. */
export function fullNameLinks(
  entities: readonly Entity[],
  profiles: readonly TableProfile[],
  links: readonly Link[],
): Link[] {
  const named = entities.flatMap((entity, index) => {
    const parts = personalName(entity.attributes);
    return parts.length > 0 ? { entity, parts, profile: profiles[index] as TableProfile } : [];
  });
  if (named.length < 2) return [];
  const tables = named.map((table) => {
    const [given = [], family = []] = table.parts.map(sampledCells(table.profile));
    const names = new Set(given.map((cell, row) => JSON.stringify([cell, family[row]])));
    return { ...table, names, isRoster: names.size === table.entity.rows };
  });
  const ids = (attributes: readonly Attribute[]): string[] => attributes.map(({ id }) => id);
  return tables.flatMap((source) => {
    const [target, rival] = tables.filter(({ entity, names, isRoster }) => {
      const isLinked = links.some(
        ({ from, to }) =>
          ids(source.entity.attributes).includes(from.join()) && ids(entity.attributes).includes(to.join()),
      );
      const shared = [...source.names].filter((name) => names.has(name)).length;
      return isRoster && !source.isRoster && !isLinked && shared > 0 && shared >= LEAST_SHARE * source.names.size;
    });
    return target && !rival ? [{ ...makeLink(ids(source.parts), ids(target.parts), false), toOne: true }] : [];
  });
}
