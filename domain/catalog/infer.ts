import type { Attribute, Catalog, Entity, Link } from './catalog.ts';
import { draftAttribute, tidy } from './inference/attribute.ts';
import { draftEntity } from './inference/entity.ts';
import { withFormulas } from './inference/formulas.ts';
import { declaredLinks, inferredLinks } from './inference/links.ts';
import { fullNameLinks, withSpares } from './inference/name-links.ts';
import { distinctlyNamed, endsWith } from './inference/names.ts';
import type { TableProfile } from './inference/profile.ts';
import { withLists } from './lists/find.ts';
import { withMeetings } from './meetings/find.ts';
import { nameTables } from './nouns/tables.ts';
import { withThings } from './things/find.ts';
import { withReferrers } from './things/referrers.ts';
import { withCurrencies, withLinkedCurrencies } from './values/currencies.ts';
import { withPrices } from './values/prices.ts';
import { withSummaries } from './values/summaries.ts';

/** A table that joins others may still say this many things about each pairing. */
const JUNCTION_EXTRAS = 3;

interface Place {
  readonly attribute: Attribute;
  readonly entity: Entity;
}

const isName = ({ attribute, entity }: Place) => entity.label.includes(attribute.id);

function settleAttribute(place: Place, target: Place | undefined): Attribute {
  const { attribute, entity } = place;
  const named = target ?? place;
  const kind = named.entity.kind === 'thing' ? attribute.kind : named.entity.kind;
  if (attribute.type === 'date' || attribute.type === 'flag' || attribute.role === 'year') return attribute;
  if (isName(named)) return tidy({ ...attribute, role: 'name', kind });
  if (target && !attribute.encoding)
    return tidy({ ...attribute, role: 'id', kind, unit: undefined, currency: undefined });
  const isKey = entity.key.join() === attribute.id && attribute.role !== 'name' && !attribute.unit;
  return isKey ? { ...attribute, role: 'id' } : attribute;
}

function isJunction(entity: Entity, outgoing: readonly Link[], targets: readonly Entity[]): boolean {
  const references = new Set(outgoing.flatMap(({ from }) => from));
  const ownKey = entity.key.length === 1 && !references.has(entity.key.join());
  const extendsAnother = entity.key.length === 1 && !ownKey && entity.words.length === 1;
  if (extendsAnother || outgoing.length < 2 || entity.label.length > 0) return false;
  const extras = entity.attributes.filter(({ id }) => !references.has(id)).length - (ownKey ? 1 : 0);
  const namedAfterTarget = targets.some(({ words }) =>
    entity.words.slice(0, -1).some((word) => endsWith(words, [word])),
  );
  const dated = entity.attributes.some(({ type }) => type === 'date');
  return extras <= JUNCTION_EXTRAS && (!ownKey || (namedAfterTarget && !dated));
}

/** Revises what links bear on: a reference is no measure and no label, and it names the kind of thing that it refers to. */
export function settle(entities: readonly Entity[], links: readonly Link[]): Entity[] {
  const places = new Map(
    entities.flatMap((entity) => entity.attributes.map((attribute) => [attribute.id, { attribute, entity }] as const)),
  );
  const targets = new Map(links.flatMap(({ from, to }) => from.map((id, i) => [id, places.get(to[i] ?? '')] as const)));
  return entities.map((draft) => {
    const entity = { ...draft, label: draft.label.filter((id) => !targets.has(id) || draft.key.join() === id) };
    const outgoing = links.filter(({ from }) => places.get(from[0] ?? '')?.entity === draft);
    const referred = outgoing.flatMap(({ to }) => places.get(to[0] ?? '')?.entity ?? []);
    return {
      ...entity,
      attributes: entity.attributes.map((attribute) =>
        settleAttribute({ attribute, entity }, targets.get(attribute.id)),
      ),
      junction: isJunction(entity, outgoing, referred),
    };
  });
}

export function inferCatalog(profiles: readonly TableProfile[]): Catalog {
  const tables = profiles.map((profile) => {
    const drafts = profile.columns.map((column) => draftAttribute(column, profile));
    const attributes = withCurrencies(distinctlyNamed(drafts.map(({ attribute }) => attribute)), profile);
    return { profile, drafts, attributes };
  });
  const entities = nameTables(tables).map(({ profile, attributes, called }) =>
    withFormulas(withPrices(withSummaries(draftEntity(profile, attributes, called), profile), profile), profile),
  );
  const drafts = tables.flatMap((table) => table.drafts);
  const declared = declaredLinks(profiles, entities);
  const single = [...declared, ...inferredLinks(entities, drafts, declared)];
  const links = [...withSpares(single, entities), ...fullNameLinks(entities, profiles, single)];
  const settled = withLinkedCurrencies(settle(entities, links), links).map(withLists);
  const whole = withReferrers(withThings(settled, profiles, links), drafts, links);
  return { entities: withMeetings(whole, drafts, links), links };
}
