import type { Catalog, Entity, HiddenLink, Link } from './catalog.ts';

/** The links that `shown` has lost, by the stored columns at their ends. */
export function linksHidden(whole: Pick<Catalog, 'entities' | 'links'>, shown: Pick<Catalog, 'links'>): HiddenLink[] {
  const attributes = new Map(whole.entities.flatMap((entity) => entity.attributes.map((each) => [each.id, each])));
  const endOf = (ids: Link['to']): HiddenLink['to'] => {
    const own = ids.flatMap((id) => attributes.get(id) ?? []);
    const { table, schema } = whole.entities.find(({ id }) => id === own[0]?.entity) as Entity;
    return { table, ...(schema && { schema }), columns: own.map(({ column }) => column) };
  };
  return whole.links
    .filter(({ id }) => shown.links.every((link) => link.id !== id))
    .map(({ from, to, declared }) => ({
      from: endOf(from),
      to: endOf(to),
      loose: !declared && to.some((id) => attributes.get(id)?.type === 'text'),
    }));
}
