import type { Attribute } from '../catalog/catalog.ts';
import type { Schema } from '../meaning/schema.ts';
import { memoised } from '../text/remembered.ts';
import { unitsBetween } from '../text/time/comparing.ts';

const isOfMonths = ({ min, max, distinct }: Attribute): boolean =>
  distinct > 2 &&
  [min, max].every((day) => String(day).endsWith('-01')) &&
  distinct <= 1 + unitsBetween(String(min), String(max), 'month');

/** Every table that is dated is a report with a figure for each month. */
export const isMonthly = memoised((schema: Schema): boolean => {
  const dated = schema.catalog.entities.filter(({ date }) => date && schema.attribute(date).type === 'date');
  return dated.length > 0 && dated.every(({ date = '' }) => isOfMonths(schema.attribute(date)));
});
