import {
  CENTURY_PIVOT,
  type Cell,
  type DateOrder,
  type Moment,
  readCompactDate,
  readDate,
  readMoment,
  readNumber,
} from '../../text/cells.ts';
import { quote } from '../wording.ts';
import { type Conventions, choose, type Dialect, type Heading, waysNeeded } from './conventions.ts';
import { memo } from './memo.ts';
import type { Profile } from './profile.ts';
import { type Reader, rename } from './reader.ts';
import { SERIALS, serialToIso } from './serial.ts';
import { BIRTH_HEADER, CODE_HEADER, DATE_HEADER, FUTURE_HEADER, headingWords } from './words.ts';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const BASES = { heading: 'its heading says', column: 'other values in it show', file: 'other columns show' };
const PIVOTS = { born: 27, ahead: 80 };

/** Little expires in the distant past, and a birth is recent only if it carries on from those before it. */
function pivotFor(name: string, years: ReadonlySet<number>): number {
  const words = headingWords(name);
  if (!BIRTH_HEADER.test(words)) return FUTURE_HEADER.test(words) ? PIVOTS.ahead : CENTURY_PIVOT;
  let pivot = PIVOTS.born;
  while (pivot < CENTURY_PIVOT && years.has(pivot - 1) && years.has(pivot)) pivot++;
  return pivot;
}

function readSerial(cell: string): string | null {
  const days = readNumber(cell);
  return days === null || days < SERIALS[0] || days > SERIALS[1] ? null : serialToIso(days);
}

/** Whether the numbers among a column's dates are dates too, that lost their format. */
export function hasUnformattedDates({ name }: Heading, { dates, numbers, symbols, min, max }: Profile): boolean {
  if (dates.count === 0 || numbers.count === 0 || symbols.size > 0 || min < SERIALS[0] || max > SERIALS[1])
    return false;
  return dates.count > numbers.count || DATE_HEADER.test(headingWords(name));
}

function toUtc({ iso, offset }: Moment): string {
  if (!offset) return iso;
  return new Date(Date.parse(`${iso.slice(0, 19)}Z`) - offset * 60_000).toISOString().slice(0, 19) + iso.slice(19);
}

export function dateReader(heading: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader {
  const { name, order: told } = heading;
  const open = profile.orders.open.examples[0]?.text ?? '';
  const usual = file.european || grid.delimiter === ';' || /^\d+\./.test(open) ? 'dmy' : 'mdy';
  const { way, basis } = choose<DateOrder>(told, profile.orders, file.orders, usual);
  const [guesses, caveats]: [string[], string[]] = [[], []];
  const ways = waysNeeded(profile.orders);
  if (basis === 'open') {
    const reading = `${name} is read ${ORDER_NAMES[way]}, so ${quote(open)} is ${readDate(open, way)?.slice(0, 10)}.`;
    caveats.push(`${reading} To change that, ${rename(name, ORDER_NAMES[way === 'dmy' ? 'mdy' : 'dmy'])}.`);
  } else if (basis !== 'immaterial') guesses.push(`${name} is read ${ORDER_NAMES[way]}, as ${BASES[basis]}.`);
  if (ways.some((needed) => needed !== way)) {
    caveats.push(`Some dates in ${name} cannot be ${ORDER_NAMES[way]}, and are read the way that they can be.`);
  }
  const pivot = pivotFor(name, profile.shortYears);
  if (profile.shortYears.size > 0)
    guesses.push(`Two-digit years in ${name} are read as ${1900 + pivot} to ${1999 + pivot}.`);

  // Offsets an hour apart are one place's summer and winter time.
  const manyZones = Math.max(...profile.offsets) - Math.min(...profile.offsets) > 60;
  const { hasTime, offsets } = profile;
  const utc = manyZones || (offsets.size === 1 && offsets.has(0));
  if (manyZones)
    caveats.push(
      `${name} has times in several zones, which count in yours. To keep local times, remove the zones in the file.`,
    );
  else if (!utc && offsets.size > 0) guesses.push(`Times in ${name} are kept in the zone that they are written in.`);

  const hasSerials = hasUnformattedDates(heading, profile);
  const serial = profile.numbers.examples[0]?.text ?? '';
  if (hasSerials) guesses.push(`Numbers in ${name} are read as dates, so ${quote(serial)} is ${readSerial(serial)}.`);
  function read(cell: string): Cell {
    const moment = readMoment(cell, way, pivot) ?? ways.map((other) => readMoment(cell, other, pivot)).find(Boolean);
    if (!moment) return hasSerials ? readSerial(cell) : null;
    return manyZones ? toUtc(moment) : hasTime ? moment.iso : moment.iso.slice(0, 10);
  }
  const method = `dates ${[...new Set([way, ...ways])]} ${manyZones} ${hasTime} ${pivot} ${hasSerials}`;
  return {
    type: 'TEXT',
    read: memo(read),
    method,
    style: { kind: 'date', order: way, isUtc: manyZones },
    guesses,
    caveats,
    utc,
    openOrder: basis === 'open' && ways.length === 0 && !hasSerials && !manyZones && profile.fixedDates === 0,
    dayFirst: basis === 'immaterial' ? ways.includes('dmy') : way === 'dmy',
  };
}

/** Dates that were exported as bare numbers, which only the heading gives away. */
export function numberedDateReader({ name, order, type }: Heading, profile: Profile): Reader | undefined {
  const { min, max, whole, symbols, numbers } = profile;
  const words = headingWords(name);
  const told = order !== undefined || type === 'date';
  if (symbols.size > 0 || type === 'number') return undefined;
  if (!told && (!DATE_HEADER.test(words) || CODE_HEADER.test(words))) return undefined;

  const isCompact = whole && profile.compactDates === numbers.count;
  if (!isCompact && (min < SERIALS[0] || max > SERIALS[1])) return undefined;
  const [read, method] = isCompact ? [readCompactDate, 'compact dates'] : [readSerial, 'day numbers'];
  const first = numbers.examples[0]?.text ?? '';
  const guess = `${name} is read as dates, so ${quote(first)} is ${read(first)}.`;
  const style = { kind: 'date', order: 'ymd' } as const;
  const isSure = isCompact || told;
  const caveats = isSure ? [] : [`${guess} To change that, ${rename(name, 'as numbers')}.`];
  return { type: 'TEXT', read, method, style, guesses: isSure ? [guess] : [], caveats };
}
