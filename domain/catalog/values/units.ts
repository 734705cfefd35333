/** The unit of a measure, from its cells, its name and its values. */
import { isPlural, unitOf } from '../../english/index.ts';
import { isTimeUnit } from '../../tidy/cells/quantities.ts';
import type { Attribute } from '../catalog.ts';
import { MONEY } from '../inference/cues.ts';
import { hasWord, readColumnName, singular, type Words } from '../inference/names.ts';
import type { ColumnProfile, TableProfile } from '../inference/profile.ts';
import { AMOUNT, CENTS, FRACTION, NOT_MONEY, PROCESSOR_ID, TRACKED } from './cues.ts';
import { signsIn } from './quantities.ts';

type Unit = Pick<Attribute, 'unit' | 'currency' | 'caveat'>;

/** A processor takes no payment of fewer minor units. */
const LEAST_CHARGE = 50;
const SAMPLE = 500;

export const soundsLikeMoney = (words: Words): boolean =>
  !hasWord(words, NOT_MONEY) && words.map(singular).some((word) => MONEY.has(word) || AMOUNT.has(word));

const hasCents = (values: readonly number[]): boolean =>
  values.some((value) => !Number.isInteger(value * 10)) && values.every((value) => Number(value.toFixed(2)) === value);

/** A processor's own table: its ids, the names of its API, and not one amount with a fraction. */
function isInMinorUnits({ columns }: TableProfile): boolean {
  const isProcessors = columns.some(({ name, values }) => name === 'id' && PROCESSOR_ID.test(String(values[0])));
  if (!isProcessors) return false;
  const amounts = columns
    .filter(({ name }) => soundsLikeMoney(readColumnName(name).words))
    .flatMap(({ values }) => values.slice(0, SAMPLE).filter((value) => typeof value === 'number' && value > 1));
  const small = amounts.filter((value) => Number(value) < LEAST_CHARGE);
  return amounts.length > 0 && amounts.every(Number.isInteger) && small.length <= amounts.length / 10;
}

/** Whether a column's numbers are cents, and what shows it. */
export function centsIn({ name }: ColumnProfile, words: Words, table: TableProfile): 'name' | 'table' | undefined {
  if (/(?:^|[^a-z])(?:cents|pence)\)?$|minor[ _]?units?\)?$|_minor$/i.test(name)) return 'name';
  if (words.length > 1 && CENTS.has(words.at(-1) ?? '') && words.at(-2) !== 'per') return 'name';
  const isApiName = /^[a-z_]+$/.test(name) && soundsLikeMoney(words) && !/percent|decimal/.test(name);
  return isApiName && isInMinorUnits(table) ? 'table' : undefined;
}

/** Seconds, from `seconds_to_resolve`; not from `Day of week` or `Calls per hour`. */
export function timeUnitIn(words: Words): string | undefined {
  const named = words.filter(
    (word, at) => isPlural(word) && words[at - 1] !== 'per' && !/\d/.test(words[at - 1] ?? ''),
  );
  return named.map(unitOf).find((unit) => isTimeUnit(unit) || unit === 'month' || unit === 'year');
}

/** People log whole minutes, so seconds show as multiples of 60 that are too large to be minutes. */
function trackedUnit(words: Words, values: readonly number[]): string | undefined {
  const logged = values.filter((value) => value !== 0).sort((a, b) => a - b);
  const middle = logged[Math.floor(logged.length / 2)] ?? 0;
  const areMinutes = (size: number): boolean => middle >= 15 * size && logged.every((value) => value % size === 0);
  if (!hasWord(words, TRACKED) || soundsLikeMoney(words)) return undefined;
  return areMinutes(60_000) ? 'millisecond' : areMinutes(60) && middle >= 1800 ? 'second' : undefined;
}

export function unitOfMeasure(column: ColumnProfile, words: Words, all: readonly (string | number)[]): Unit {
  const named = readColumnName(column.name).unit;
  const values = [...all.slice(0, SAMPLE), ...all.slice(-2)].map(Number);
  if (column.unit) return { unit: column.unit, currency: column.currency ?? named?.currency };
  const [sign, other] = signsIn(column.values.slice(0, SAMPLE).filter((value) => typeof value === 'string'));
  if (sign && !other) return { unit: 'money', currency: sign };
  const areFractions =
    values.some((value) => !Number.isInteger(value)) && values.every((value) => Math.abs(value) <= 1);
  if (areFractions && named?.unit === 'percent')
    return { unit: 'fraction', caveat: `${column.name} is read as fractions, so 0.2 is 20%.` };
  if (areFractions && !named?.currency && words.map(singular).some((word) => FRACTION.has(word)))
    return { unit: 'fraction' };
  // "Minutes within business hours" are minutes.
  const stated = words.includes('in') ? timeUnitIn(words.slice(words.indexOf('in'))) : undefined;
  if (stated) return { unit: stated };
  if (/^(?:duration|time).* decimal$/.test(words.join(' '))) return { unit: 'hour' };
  if (named?.unit && words.at(-2) === 'square') return { unit: `square_${named.unit}` };
  const isCalendar = ['day', 'week', 'month', 'year'].includes(words.at(-1) ?? '') && !column.name.includes('(');
  if (named && named.unit !== 'money' && !isCalendar) return named;
  const time = named?.currency ? undefined : timeUnitIn(words);
  if (time && !(named && soundsLikeMoney(words.slice(-1)))) return { unit: time };
  if (named?.unit === 'money') return named;
  const tracked = trackedUnit(words, values);
  if (tracked) return { unit: tracked, caveat: `${column.name} is read as ${tracked}s.` };
  return soundsLikeMoney(words) && hasCents(values) ? { unit: 'money' } : {};
}
