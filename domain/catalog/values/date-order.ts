import type { Attribute, Catalog } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';

/** The team's word on whether the dates in some columns have their day or their month first. */
export interface DateOrderSetting {
  readonly attributes: readonly string[];
  readonly dayFirst: boolean;
}

function ordered(attribute: Attribute, dayFirst: boolean): Attribute {
  const settled = { ...attribute, openOrder: undefined, caveat: withoutGuess(attribute.caveat) };
  if (dayFirst === (attribute.dayFirst ?? false)) return tidy(settled);
  const [min, max] = [`${String(attribute.min).slice(0, 4)}-01-01`, `${String(attribute.max).slice(0, 4)}-12-12`];
  const reading: Partial<Attribute> = attribute.dateOrder
    ? { dateOrder: dayFirst ? 'dmy' : 'mdy' }
    : { encoding: { kind: 'swapped' } };
  return tidy({ ...settled, ...reading, min, max, dayFirst: dayFirst || undefined });
}

/** A caveat that also tells of values that are no dates is kept whole. */
const withoutGuess = (caveat: string | undefined): string | undefined =>
  caveat?.includes('as empty') ? caveat : undefined;

/** A setting holds only while the data itself still leaves the order open. */
export function withDateOrders(catalog: Catalog, settings: readonly DateOrderSetting[]): Catalog {
  if (settings.length === 0) return catalog;
  const entities = catalog.entities.map((entity) => ({
    ...entity,
    attributes: entity.attributes.map((attribute) => {
      const setting = settings.findLast(({ attributes }) => attributes.includes(attribute.id));
      return setting && attribute.openOrder ? ordered(attribute, setting.dayFirst) : attribute;
    }),
  }));
  return { ...catalog, entities };
}
