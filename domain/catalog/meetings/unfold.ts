/** The parties that several tables name and none lists become an entity, and each meeting a link. */

import { grouped } from '../../text/groups.ts';
import type { Attribute, Catalog, Entity, Link, Meeting } from '../catalog.ts';
import { makeLink } from '../inference/links.ts';
import { kindOfWords } from '../inference/names.ts';

type Member = Attribute & { readonly meets: Meeting };

/** Its own column is left as it is, so that a question about one table is not changed by what another has. */
const referenceId = ({ id, meets }: Member): string => `${meets.at}<${id}`;

function partyOf(members: readonly Member[], first: Entity): Entity {
  const { at: id, by, nouns: [words = [], ...aliases] = [] } = (members[0] as Member).meets;
  const kind = kindOfWords(words);
  const rows = Math.max(...members.map(({ distinct }) => distinct));
  const column = words.join(' ').replace(/^./, (first) => first.toUpperCase());
  const name: Attribute = {
    id: `${id}.name`,
    entity: id,
    column,
    words,
    type: 'text',
    role: 'name',
    kind,
    unique: true,
    distinct: rows,
    empty: 0,
    values: [],
  };
  const gathers = { by, from: members.map(referenceId) };
  return {
    id,
    table: first.table,
    words,
    aliases,
    kind,
    rows,
    attributes: [name],
    key: [name.id],
    label: [name.id],
    junction: false,
    gathers,
  };
}

/** `tables` are as they are stored. A name that is a thing's key is read off the rows that have the thing. */
export function unfoldMeetings(catalog: Catalog, tables: readonly Entity[]): Catalog {
  const all = tables.flatMap(({ attributes }) => attributes);
  const met = all.filter((each): each is Member => each.meets !== undefined);
  const isMet = ({ meets: { at, nouns } }: Member): boolean =>
    nouns ? met.filter(({ meets }) => meets.at === at).length > 1 : all.some(({ id }) => id === at);
  const members = met.filter(isMet);
  if (members.length === 0) return catalog;
  const tableOf = ({ entity }: Attribute): Entity => tables.find(({ id }) => id === entity) as Entity;
  const holderOf = (member: Member): string => {
    const thing = tableOf(member).things?.find(({ attributes }) => attributes.includes(member.id));
    const isItsName = thing && [...thing.key, ...thing.label].includes(member.id);
    return (isItsName ? thing.within : thing?.id) ?? member.entity;
  };
  const referenceOf = (member: Member): Attribute => ({
    ...member,
    id: referenceId(member),
    entity: holderOf(member),
    words: member.meets.nouns?.[0] ?? tableOf(all.find(({ id }) => id === member.meets.at) as Attribute).words,
    role: 'id',
    values: [],
  });
  const entities = catalog.entities.map((entity) => {
    const own = members.map(referenceOf).filter((each) => each.entity === entity.id);
    return own.length > 0 ? { ...entity, references: [...(entity.references ?? []), ...own] } : entity;
  });
  const parties = [
    ...grouped(
      members.filter(({ meets }) => meets.nouns),
      ({ meets }) => meets.at,
    ).values(),
  ];
  const links = members.map((member): Link => {
    const { at, by, nouns } = member.meets;
    return { ...makeLink([referenceId(member)], [nouns ? `${at}.name` : at], false), by };
  });
  return {
    ...catalog,
    entities: [...entities, ...parties.map((each) => partyOf(each, tableOf(each[0] as Member)))],
    links: [...catalog.links, ...links],
  };
}
