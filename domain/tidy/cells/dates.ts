import type { DateOrder } from '../../catalog/catalog.ts';
import type { Cell } from '../../sql/database.ts';
import { CENTURY_PIVOT, type Moment, readDate, readMoment, readNumber } from '../../text/cells.ts';
import { quote } from '../wording.ts';
import { type Conventions, choose, type Dialect, type Heading, waysNeeded } from './conventions.ts';
import { memo } from './memo.ts';
import { type Profile, readCompactDate } from './profile.ts';
import { type Reader, rename } from './reader.ts';
import { serialToIso } from './serial.ts';
import { CODE_HEADER, DATE_HEADER } from './words.ts';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const BASES = { heading: 'its heading says', column: 'other values in it show', file: 'other columns show' };
/** The years 1927 to 2119 as Excel counts days. */
const SERIALS = [10_000, 80_000] as const;

function toUtc({ iso, offset }: Moment): string {
  if (!offset) return iso;
  return new Date(Date.parse(`${iso.slice(0, 19)}Z`) - offset * 60_000).toISOString().slice(0, 19) + iso.slice(19);
}

export function dateReader({ name, order: told }: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader {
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
  if (profile.hasShortYear)
    guesses.push(`Two-digit years in ${name} are read as ${1900 + CENTURY_PIVOT} to ${1999 + CENTURY_PIVOT}.`);

  // Offsets an hour apart are one place's summer and winter time.
  const manyZones = Math.max(...profile.offsets) - Math.min(...profile.offsets) > 60;
  if (manyZones)
    caveats.push(
      `${name} has times in several zones, which are read in UTC. To keep local times, remove the zones in the file.`,
    );
  else if (profile.offsets.size > 0) guesses.push(`Times in ${name} are kept in the zone that they are written in.`);

  const { hasTime } = profile;
  function read(cell: string): Cell {
    const moment = readMoment(cell, way) ?? ways.map((other) => readMoment(cell, other)).find(Boolean);
    if (!moment) return null;
    return manyZones ? toUtc(moment) : hasTime ? moment.iso : moment.iso.slice(0, 10);
  }
  const method = `dates ${[...new Set([way, ...ways])]} ${manyZones} ${hasTime}`;
  return {
    type: 'TEXT',
    read: memo(read),
    method,
    guesses,
    caveats,
    dayFirst: basis === 'immaterial' ? ways.includes('dmy') : way === 'dmy',
  };
}

/** Dates that were exported as bare numbers, which only the heading gives away. */
export function numberedDateReader({ name, order, type }: Heading, profile: Profile): Reader | undefined {
  const { min, max, whole, symbols, numbers } = profile;
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[\W_]+/g, ' ');
  const told = order !== undefined || type === 'date';
  if (symbols.size > 0 || type === 'number') return undefined;
  if (!told && (!DATE_HEADER.test(words) || CODE_HEADER.test(words))) return undefined;

  const serial = (cell: string) => {
    const days = readNumber(cell);
    return days === null || days < SERIALS[0] || days > SERIALS[1] ? null : serialToIso(days);
  };
  const isCompact = whole && profile.compactDates === numbers.count;
  if (!isCompact && (min < SERIALS[0] || max > SERIALS[1])) return undefined;
  const [read, method] = isCompact ? [readCompactDate, 'compact dates'] : [serial, 'day numbers'];
  const first = numbers.examples[0]?.text ?? '';
  const guess = `${name} is read as dates, so ${quote(first)} is ${read(first)}.`;
  if (isCompact || told) return { type: 'TEXT', read, method, guesses: [guess], caveats: [] };
  return {
    type: 'TEXT',
    read,
    method,
    guesses: [],
    caveats: [`${guess} To change that, ${rename(name, 'as numbers')}.`],
  };
}
