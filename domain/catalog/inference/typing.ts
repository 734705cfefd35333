import { type DateOrder, isCode, readDate, readMoment, readNumber } from '../../text/cells.ts';
import { fold, runTogether } from '../../text/fold.ts';
import { areCodes } from '../../tidy/cells/codes.ts';
import { decodeDate } from '../../tidy/cells/encodings.ts';
import { readQuantity } from '../../tidy/cells/quantities.ts';
import { DAY_SECONDS } from '../../tidy/cells/serial.ts';
import { UTC_HEADER } from '../../tidy/cells/words.ts';
import type { Attribute } from '../catalog.ts';
import { dateEncodingOf } from '../values/moments.ts';
import { notationOf } from '../values/quantities.ts';
import { CONTACT, DATED, FLAG_OPENERS, FLAG_WORDS, POSTAL, QUANTITY, SPELLED_STATES, TERSE_STATES } from './cues.ts';
import { hasWord, soundsLikeKey, type Words } from './names.ts';
import { type ColumnProfile, PLACEHOLDERS, spelling, type TableProfile } from './profile.ts';
import { isAmount } from './sql-types.ts';

type Value = string | number;

/** A column's type, and its distinct values as that type reads them. */
export type Typing = Pick<
  Attribute,
  'type' | 'storedAsText' | 'encoding' | 'openOrder' | 'dateOrder' | 'hasTime' | 'states' | 'caveat'
> & {
  readonly values: readonly Value[];
};

interface Column {
  readonly profile: ColumnProfile;
  readonly table: TableProfile;
  readonly words: Words;
  /** The values that are neither blank nor placeholders. */
  readonly filled: readonly Value[];
}

/** Up to this share of a column's values may be stray words among its numbers or dates. */
const STRAY_SHARE = 0.1;
/** With fewer rows, a column of 0 and 1 is as likely to be a small count. */
const ROWS_TO_TRUST_BITS = 10;
/** So many values are enough to tell how a column is written. */
const SAMPLE = 200;
const ISO_DATE = /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d(\.\d+)?)?)?$/;
const ORDERS: readonly DateOrder[] = ['mdy', 'dmy', 'ymd'];

const isBlank = (value: Value) => typeof value === 'string' && value.trim() === '';
const isPlaceholder = (value: Value) => typeof value === 'string' && PLACEHOLDERS.includes(spelling(value));

/** Reads every value, and gives up as soon as too many have failed. */
function readAll<T>(values: readonly Value[], read: (value: Value) => T | null, strayShare: number) {
  const found: T[] = [];
  const strays: Value[] = [];
  for (const value of values) {
    const result = read(value);
    if (result !== null) found.push(result);
    else if (strays.push(value) > values.length * strayShare) return undefined;
  }
  return { found, strays };
}

function strayCaveat(column: string, strays: readonly Value[], type: string): string | undefined {
  if (strays.length === 0) return undefined;
  return `${column} has values that are not ${type}, such as "${String(strays[0]).slice(0, 40)}"; they count as empty.`;
}

function asFlag({ profile, table, words, filled }: Column): Typing | undefined {
  if (table.strict && profile.declared === 'boolean') {
    return { type: 'flag', values: ['true', 'false'], states: { yes: ['true'], no: ['false'] } };
  }
  const counts = hasWord(words, QUANTITY) || soundsLikeKey(words);
  const named =
    profile.declared === 'boolean' ||
    FLAG_OPENERS.has(words[0] ?? '') ||
    profile.name.endsWith('?') ||
    /\byes (or )?no$/.test(words.join(' ')) ||
    (!counts && (hasWord(words, FLAG_WORDS) || /..ed$/.test(words.at(-1) ?? '')));
  if (filled.length === 0) {
    return profile.declared === 'boolean' ? { type: 'flag', values: [], states: { yes: [1], no: [0] } } : undefined;
  }
  const pairs = [...SPELLED_STATES, ...TERSE_STATES];
  const spelledAs = (side: 0 | 1) => filled.filter((value) => pairs.some((pair) => pair[side] === spelling(value)));
  if (filled.length > pairs.length * 4) return undefined;
  const [yes, no] = [spelledAs(0), spelledAs(1)];
  if (yes.length + no.length < filled.length) return undefined;
  const seen = new Set(filled.map(spelling));
  const spelled = SPELLED_STATES.flat().some((state) => seen.has(state));
  const paired = TERSE_STATES.some(([on, off]) => seen.has(on) && seen.has(off));
  const bits = seen.has('1') || seen.has('0');
  const plural = /[^s]s$/.test(words.at(-1) ?? '');
  const trusted = !bits || (!counts && !plural && table.rows >= ROWS_TO_TRUST_BITS);
  if (!named && !spelled && !(paired && trusted)) return undefined;
  // A state that no row has yet still needs a spelling, to be asked about or set.
  const [sample = ''] = filled;
  const pair = pairs.find((states) => states.some((state) => state === spelling(sample))) ?? SPELLED_STATES[0];
  const orElse = (found: Value[], state: string) => (found.length > 0 ? found : [spellLike(sample, state)]);
  return { type: 'flag', values: filled, states: { yes: orElse(yes, pair[0]), no: orElse(no, pair[1]) } };
}

function spellLike(sample: Value, state: string): Value {
  if (typeof sample === 'number') return Number(state);
  if (sample === sample.toUpperCase()) return state.toUpperCase();
  return sample === sample.toLowerCase() ? state : state.charAt(0).toUpperCase() + state.slice(1);
}

function asNumber({ profile, table, words, filled }: Column): Typing | undefined {
  // As numbers, neighbouring keys of 16 digits or more would be one.
  if (table.strict && soundsLikeKey(words) && filled.some((value) => /^\d{16,}$/.test(String(value)))) return undefined;
  if (table.strict ? profile.declared === 'number' : filled.length === 0 && profile.declared === 'number') {
    return { type: 'number', values: filled.map(Number), storedAsText: !table.strict && profile.values.length > 0 };
  }
  if (filled.length === 0 || (table.strict && profile.declared !== 'text')) return undefined;
  const texts = filled.filter((value) => typeof value === 'string');
  const dialled = hasWord(words, CONTACT) || hasWord(words, POSTAL) || (table.strict && soundsLikeKey(words));
  if (texts.some((text) => dialled || isCode(text.trim()))) return undefined;
  const strayShare = soundsLikeKey(words) ? 0 : texts.length * 2 < filled.length ? 0.5 : STRAY_SHARE;
  const read = readAll(filled, (value) => (typeof value === 'number' ? value : readNumber(value)), strayShare);
  if (!read) return undefined;
  return {
    type: 'number',
    values: [...new Set(read.found)],
    storedAsText: profile.values.some((value) => typeof value === 'string'),
    caveat: strayCaveat(profile.name, read.strays, 'numbers'),
  };
}

function asDate({ profile, table, words, filled }: Column): Typing | undefined {
  const declared = profile.declared === 'date' || profile.declared === 'timestamp';
  if (declared && (table.strict || filled.length === 0)) {
    return { type: 'date', values: filled, hasTime: profile.declared === 'timestamp' };
  }
  if (filled.length === 0) return words.includes('date') ? { type: 'date', values: [], storedAsText: true } : undefined;
  const strayShare = declared || hasWord(words, DATED) ? 2 * STRAY_SHARE : 0;
  const orders = filled.every((value) => /^\d{4}\D/.test(String(value))) ? (['ymd'] as const) : ORDERS;
  const [best, rival] = orders
    .flatMap((order) => {
      const read = readAll(filled, (value) => (typeof value === 'string' ? readDate(value, order) : null), strayShare);
      return read ? [{ order, ...read }] : [];
    })
    .sort((a, b) => a.strays.length - b.strays.length)
    .filter((read, _, [first]) => read === first || read.found.some((date, i) => date !== first?.found[i]));
  if (!best) return undefined;
  const storedAsText = table.strict || !profile.values.every((value) => ISO_DATE.test(String(value)));
  const ambiguous = rival?.strays.length === best.strays.length;
  const hasTime = best.found.some((date) => date.length > 'yyyy-mm-dd'.length);
  const offsets = new Set(filled.slice(0, SAMPLE).map((value) => readMoment(String(value), best.order)?.offset));
  const isUtc =
    profile.utc ||
    (offsets.size === 1 && (offsets.has(0) || (offsets.has(undefined) && UTC_HEADER.test(profile.name))));
  const isSwappable = profile.openOrder || (ambiguous && filled.every((value) => /^\d\d?[-/.]\d/.test(String(value))));
  return {
    type: 'date',
    encoding: hasTime && isUtc ? { kind: 'utc' } : undefined,
    openOrder: (isSwappable && !(hasTime && isUtc)) || undefined,
    values: best.found,
    storedAsText,
    dateOrder: storedAsText ? best.order : undefined,
    hasTime,
    caveat: ambiguous
      ? `Dates in ${profile.name} were read ${best.order === 'dmy' ? 'day' : 'month'} first; write them as 2026-01-31 to be sure.`
      : strayCaveat(profile.name, best.strays, 'dates'),
  };
}

/** PostgreSQL cannot be given our readers, so there only what plain arithmetic decodes is read. */
function asQuantity({ profile, table, words, filled }: Column): Typing | undefined {
  const texts = filled.filter((value) => typeof value === 'string');
  const notation = table.strict ? undefined : notationOf(profile.name, words, texts);
  const read = notation && readAll(filled, (value) => readQuantity(String(value), notation), 2 * STRAY_SHARE);
  if (!read) return undefined;
  return {
    type: 'number',
    values: [...new Set(read.found)],
    storedAsText: true,
    encoding: { kind: 'quantity', ...notation },
    caveat: strayCaveat(profile.name, read.strays, 'numbers'),
  };
}

function asEncodedDate({ profile, table, words, filled }: Column): Typing | undefined {
  const encoding = table.strict && profile.declared !== 'number' ? undefined : dateEncodingOf(profile, words, filled);
  if (!encoding || (table.strict && encoding.kind === 'month')) return undefined;
  const hasTime =
    encoding.kind === 'unix'
      ? filled.some((value) => Number(value) % (DAY_SECONDS * encoding.perSecond) > 0)
      : encoding.kind === 'compact' && encoding.digits > 'yyyymmdd'.length;
  return {
    type: 'date',
    storedAsText: encoding.kind === 'unix' && filled.some((value) => typeof value === 'string'),
    encoding,
    hasTime,
    values: filled.flatMap((value) => decodeDate(value, encoding, hasTime) ?? []),
  };
}

export function typeColumn(profile: ColumnProfile, table: TableProfile, words: Words): Typing {
  const values = profile.values.filter((value) => !isBlank(value));
  const column = { profile, table, words, filled: values.filter((value) => !isPlaceholder(value)) };
  if (isAmount(profile)) return { type: 'number', values: values.map(Number) };
  const texts = column.filled.slice(0, SAMPLE).filter((value) => typeof value === 'string');
  if (areCodes(profile.name, texts)) return { type: 'text', values };
  const typing = asFlag(column) ?? asEncodedDate(column) ?? asQuantity(column) ?? asNumber(column) ?? asDate(column);
  return typing ?? { type: 'text', values: profile.sqlType ? values.map(String) : values };
}

const MOST_KINDS = 60;

export function hasVariants(values: readonly Value[]): boolean {
  // Among many names, De Wit and Dewit are two.
  const plain = values.length <= MOST_KINDS ? runTogether : fold;
  return new Set(values.map((value) => plain(String(value)))).size < values.length;
}
