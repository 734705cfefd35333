import type { Cell } from '../text/cells.ts';
import { cached, remembered } from '../text/remembered.ts';
import type { ColumnFormat } from './reply.ts';

/** A format takes far longer to make than to use. */
const numbersIn = remembered((currency) => {
  const formats = new Map<number, Intl.NumberFormat>();
  const style = currency ? ({ style: 'currency', currency } as const) : {};
  return (places: number): Intl.NumberFormat =>
    cached(
      formats,
      places,
      () => new Intl.NumberFormat('en', { minimumFractionDigits: places, maximumFractionDigits: places, ...style }),
    );
});

/** A column's values for people. Its numbers share their decimal places, so that the points line up. */
export function formatColumn(values: readonly Cell[], { type, currency }: ColumnFormat): string[] {
  if (type !== 'number' && type !== 'money' && type !== 'percent') return values.map((value) => String(value ?? ''));
  const usual = type === 'percent' ? 1 : 2;
  const needed = values.reduce<number>(
    (most, value) => Math.max(most, typeof value === 'number' ? placesFor(value, usual) : 0),
    0,
  );
  const places = type === 'money' && needed > 0 ? Math.max(needed, usual) : needed;
  const isCode = /^[A-Z]{3}$/.test(currency ?? '');
  const numbers = numbersIn(isCode ? (currency as string) : '')(places);
  const [before, after] = [isCode ? '' : (currency ?? ''), type === 'percent' ? '%' : ''];
  return values.map((value) => (typeof value === 'number' ? before + numbers.format(value) + after : (value ?? '')));
}

/** A small number gets more than the usual places, so that it is never shown as zero. */
function placesFor(value: number, usual: number): number {
  if (Number.isInteger(value)) return 0;
  const most = Math.min(20, Math.max(usual, 1 - Math.floor(Math.log10(Math.abs(value)))));
  return value.toFixed(most).replace(/0+$/, '').split('.')[1]?.length ?? 0;
}
