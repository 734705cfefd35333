/** What words mean as the value of one attribute. */

import type { Attribute } from '../../catalog/catalog.ts';
import { isInterval } from '../../catalog/inference/sql-types.ts';
import { currencyCode } from '../../catalog/values/currency-codes.ts';
import type { Built } from '../../chart/production.ts';
import { valueNames } from '../../english/index.ts';
import { factsOf } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Value, Wording } from '../../meaning/commands/clause.ts';
import type { Declaration } from '../../meaning/commands/declarations.ts';
import { allOf } from '../../meaning/conditions.ts';
import { singularName } from '../../meaning/paraphrase/names.ts';
import type { Crossing } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { type Cell, CURRENCY_CODES, readDate, readNumber } from '../../text/cells.ts';
import { exactly, trimmed } from '../../text/decimals.ts';
import { fold } from '../../text/fold.ts';
import { CURRENCIES_CALLED } from '../../text/number-words.ts';
import { findNumbers, type NumberSpan } from '../../text/numbers.ts';
import { add, UNITS } from '../../text/time/calendar.ts';
import { findPeriods } from '../../text/time/index.ts';
import type { Period } from '../../text/time/period.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { readQuantity } from '../../tidy/cells/quantities.ts';

type Context = Pick<Sentence, 'lexicon' | 'today'>;

const EMPTY = wordSet('empty blank null none nothing nobody no_one unassigned unset');
const YES = /^(yes|y|true|on|1)$/;
const NO = /^(no|n|false|off|0)$/;
/** Each table has its own word for the last state. */
const FINISHED = ['done', 'complete', 'completed', 'finished', 'closed', 'resolved', 'fixed'];
const CROWNS = ['SEK', 'NOK', 'DKK', 'KR', 'KR.'];
const MOST_PARTIAL = 5;
const MOST_DIGITS = 15;

/** How well some words suit an attribute. */
export type Fit = 'known' | 'part' | 'typed' | 'empty' | 'key' | 'row' | 'new' | 'stranger' | 'misfit';
export type Values = readonly (Built<Value> & { readonly fit: Fit })[];

export const fitted = (meaning: Value, fit: Fit, ...more: string[]): Values => [
  { meaning, fit, features: [`filler:${fit}`, ...more] },
];
const cell = (value: Cell, fit: Fit): Values => fitted({ kind: 'cell', cell: value }, fit);
const broken = (reason: string, fit: Fit = 'misfit', ...more: string[]): Values =>
  fitted({ kind: 'broken', reason }, fit, ...more);

export function numberIn(text: string): Pick<NumberSpan, 'value' | 'unit'> | undefined {
  const [, coins] = /^(\d+) ?(cents?|pence|p)$/.exec(text) ?? [];
  if (coins) return { value: Number(coins) / 100, unit: 'money' };
  const tokens = tokenise(text);
  const value = readNumber(text);
  const spoken = findNumbers(tokens).find(
    ({ start, end, ordinal }) => start === 0 && end === tokens.length && !ordinal,
  );
  return spoken ?? (value === null ? undefined : { value });
}

/** "€500", "500 euros", "CAD 500", "$500 CAD". Pounds are a weight too. */
export function currencyIn(text: string, { unit }: Pick<Attribute, 'unit'>): { currencies?: readonly string[] } {
  const name = /(\p{L}+?)s?$/u.exec(fold(text))?.[1] ?? '';
  const code = new RegExp(`(?<![a-z])(${CURRENCY_CODES})(?![a-z])`, 'i').exec(text)?.[1]?.toUpperCase();
  const sign = /[A-Z]{0,2}\p{Sc}|zł|Kč/u.exec(text)?.[0];
  const crowns = /(?<![a-z])kr\b/i.test(text) ? CROWNS : undefined;
  const signed = sign ? (CURRENCIES_CALLED[sign] ?? [currencyCode(sign)]) : crowns;
  const called = name !== unit && Object.hasOwn(CURRENCIES_CALLED, name) ? CURRENCIES_CALLED[name] : undefined;
  const currencies = code ? [code] : (signed ?? called);
  return currencies ? { currencies } : {};
}

/** The number as it was typed, where that has more digits than its value kept. */
function inFull(value: number, text: string): number | string {
  const digits = trimmed(/\d[\d,]*(\.\d+)?/.exec(text)?.[0].replaceAll(',', '') ?? '');
  const isLong = digits.length > MOST_DIGITS && Number(digits) === Math.abs(value);
  return isLong ? exactly(`${value < 0 ? '-' : ''}${digits}`) : value;
}

/** As PostgreSQL reads it. Its unit is kept, since there a month is not always 30 days. */
function intervalIn(text: string, { unit = 'hour' }: Attribute, sign = 1): string | undefined {
  const [, count = '', name] = /^(.+?) ?(second|minute|hour|day|week|month|year)s?$/.exec(fold(text)) ?? [];
  const named = /^an?$/.test(count) ? 1 : numberIn(count)?.value;
  if (named !== undefined) return `${sign * named} ${name}`;
  const bare = numberIn(text);
  const amount = bare ? !bare.unit && bare.value : readQuantity(text, { unit, mark: '.' });
  return typeof amount === 'number' ? `${(sign * amount).toFixed(12)} ${unit}` : undefined;
}

/** "16 GB", for a column called RAM (GB). */
function withoutUnit(text: string, { column, unit }: Attribute): string {
  const [, figure = text, name = ''] = /^(.*\d) ?(\p{L}+)$/u.exec(fold(text)) ?? [];
  return name && (fold(column).includes(`(${name})`) || factsOf(name).lemma === unit) ? figure : text;
}

/** The periods that are the whole of a text. */
function periodsIn(text: string, today: string): Period[] {
  const tokens = tokenise(text);
  return findPeriods(tokens, today).flatMap(({ start, end, period }) =>
    start === 0 && end === tokens.length ? period : [],
  );
}

/** "The end of January", "the start of next week". A month with no year is the nearest. */
function edgeOf(text: string, isEnd: boolean, today: string): string | undefined {
  const [period] = periodsIn(text, today);
  if (!period) return undefined;
  const years = Number(period.month !== undefined && add(period.from, 6, 'month') < today);
  return isEnd ? add(add(period.to, years, 'year'), -1, 'day') : add(period.from, years, 'year');
}

/** A question looks back, but what is set on "Friday" or "3 March" is the coming or the nearest one. */
function dayIn(text: string, today: string): string | undefined {
  const [, edge, rest = ''] = /^(?:the )?(end|start|beginning) of (?:the )?(.+)$/.exec(text) ?? [];
  if (edge) return edgeOf(UNITS.some((unit) => unit === rest) ? `this ${rest}` : rest, edge === 'end', today);
  const period = periodsIn(text === 'now' ? 'today' : text, today).find(({ unit }) => unit === 'day');
  if (!period) return readDate(text, 'ymd') ?? undefined;
  const { from, weekday, month, time } = period;
  const isLongPast = month !== undefined && add(from, 6, 'month') < today;
  const day = weekday && from < today ? add(from, 1, 'week') : isLongPast ? add(from, 1, 'year') : from;
  return time ? `${day}T${time}` : day;
}

export function flagCell({ states }: Attribute, yes: boolean): Cell {
  const [own, other] = (yes ? [states?.yes, states?.no] : [states?.no, states?.yes]).map((each) => each?.[0]);
  if (own !== undefined) return own;
  return typeof other === 'string' && !/\d/.test(other) ? (yes ? 'yes' : 'no') : Number(yes);
}

/** "Yes", or the flag's own name: "remote", "not remote". */
function flagIn(word: string, attribute: Attribute): Values {
  const name = attribute.words.filter((each) => !factsOf(each).role && each !== 'flag').join(' ');
  if (word === name) return cell(flagCell(attribute, true), 'known');
  if (word.replace(/^(not |no longer |non-?|un|in)/, '') === name) return cell(flagCell(attribute, false), 'known');
  const state = [attribute.states?.yes, attribute.states?.no].flat().find((each) => fold(String(each)) === word);
  if (YES.test(word) || NO.test(word)) return cell(flagCell(attribute, YES.test(word)), 'typed');
  return state ? cell(state, 'known') : broken(`${attribute.column} is a yes or a no, and "${word}" is neither.`);
}

/** The stored value that the words are, or those that they are part of. */
function stored({ text, quoted }: Wording, { id }: Attribute, { lexicon }: Context): Values {
  const { values, schema } = lexicon;
  const own = (hits: readonly { attribute: string; values: readonly Cell[] }[], fit: Fit): Values =>
    hits.flatMap((hit) => (hit.attribute === id ? cell(hit.values[0] ?? null, fit) : []));
  const exact = own(values.exact(text), 'known');
  if (exact.length > 0 || quoted) return exact;
  const aliases = (schema.catalog.vocabulary?.aliases ?? [])
    .filter(({ phrase }) => fold(phrase) === fold(text))
    .flatMap(({ attribute, values }) => values.map((value) => ({ attribute, values: [value] })));
  const isTelling = tokenise(text).every(({ word }) => !factsOf(word).role);
  const ways = [
    own(aliases, 'known'),
    own(isTelling ? values.partial(text, MOST_PARTIAL) : [], 'part'),
    own(valueNames(fold(text)).flatMap(values.exact), 'part'),
    own(FINISHED.includes(fold(text)) ? FINISHED.flatMap(values.exact) : [], 'part'),
  ];
  return ways.find((found) => found.length > 0) ?? [];
}

/** Names of the far table come from the chart, with its repairs. Here are its keys, and names that it lacks. */
function referred({ text }: Wording, { to, far }: Crossing, context: Context): Values {
  const { schema, values } = context.lexicon;
  const key = far[0] as Attribute;
  const number = key.type === 'number' ? numberIn(text)?.value : undefined;
  if (number !== undefined) return cell(inFull(number, text), 'key');
  const { label } = schema.entity(to);
  const rows = [...new Set([key.id, ...label])].flatMap((id) =>
    stored({ kind: 'wording', text }, schema.attribute(id), context).flatMap(({ meaning, fit }) => {
      const values = meaning.kind === 'cell' && meaning.cell !== null ? [meaning.cell] : [];
      return fitted({ kind: 'row', things: allOf(to, { kind: 'is', term: attributeTerm(id), values }) }, fit);
    }),
  );
  if (rows.length > 0) return rows;
  const [other] = values.exact(text);
  const [near] = [...label, key.id].flatMap((id) => values.nearest(text, id));
  const table = other && schema.entity(schema.attribute(other.attribute).entity).table;
  const hint = near ? ` The nearest is "${near.values[0]}".` : table ? ` I have that only among the ${table}.` : '';
  const reason = `There is no ${singularName(to, schema)} "${text}".${hint}`;
  return broken(reason, 'stranger', ...(near ? ['filler:near-miss'] : []));
}

export function valuesOf(wording: Wording, attribute: Attribute, context: Context): Values {
  const { text, quoted } = wording;
  const { id, column, type, role, entity } = attribute;
  const { schema } = context.lexicon;
  const word = fold(text);
  const link = schema.referenceOf(id);
  // A name of a row, or prose, is never taken as part of another.
  const isOwn = role === 'text' || role === 'id' || schema.entity(entity).label.includes(id);
  const known = type === 'text' && !link && !isOwn ? stored(wording, attribute, context) : [];
  if (known[0]?.fit === 'known') return known;
  if (!quoted && EMPTY.has(word)) return cell(null, 'empty');
  if (!quoted && /^(me|myself)$/.test(word))
    return attribute.kind === 'person' || role === 'name' ? fitted({ kind: 'speaker' }, 'known') : [];
  if (link) return referred(wording, link, context);
  if (type === 'flag') return flagIn(word, attribute);
  if (isInterval(attribute)) {
    const interval = intervalIn(text, attribute);
    return interval ? cell(interval, 'typed') : broken(`${column} holds lengths of time, and "${text}" is not one.`);
  }
  if (type === 'number') {
    const quantity = attribute.encoding?.kind === 'quantity' ? readQuantity(text, attribute.encoding) : null;
    if (quantity !== null) return cell(quantity, 'typed');
    const number = numberIn(withoutUnit(text, attribute));
    if (number?.unit === 'percent' && attribute.unit === 'fraction') return cell(number.value / 100, 'typed');
    if (number?.unit === 'percent' && attribute.unit !== 'percent') return broken(`${column} is not a percentage.`);
    return number
      ? fitted({ kind: 'cell', cell: inFull(number.value, text), ...currencyIn(text, attribute) }, 'typed')
      : broken(`${column} holds numbers, and "${text}" is not one.`);
  }
  if (type === 'date') {
    const day = dayIn(word, context.today);
    return day ? cell(day, 'typed') : broken(`${column} holds dates, and "${text}" is not one day.`);
  }
  if (known.length > 0) return known;
  const isAddress = /^\S+@\S+$/.test(text) && attribute.words.some((each) => /mail/.test(each));
  return fitted({ kind: 'cell', cell: text, isNew: true }, isAddress ? 'typed' : 'new');
}

/** "5", "10%", "two weeks". */
export function shiftOf({ text }: Wording, attribute: Attribute, sign: number): Values {
  const { type, column, role } = attribute;
  const interval = isInterval(attribute) && intervalIn(text, attribute, sign);
  if (interval) return fitted({ kind: 'shift', by: interval }, 'typed');
  const [, count = text, name] = /^(.+) (\p{L}+?)s?$/u.exec(fold(text)) ?? [];
  const unit = UNITS.find((each) => each === name);
  const isOfTime = unit !== undefined && (type === 'date' || attribute.unit === unit);
  const number = isOfTime && /^an?$/.test(count) ? { value: 1 } : numberIn(isOfTime ? count : text);
  if (!number) return [];
  const by = sign * number.value;
  if (type === 'date')
    return unit && Number.isInteger(by)
      ? fitted({ kind: 'shift', by, unit }, 'typed')
      : broken(`${column} holds dates, so it moves by whole days, weeks, months or years.`);
  if (type !== 'number' || role === 'id')
    return broken(`${column} is not an amount, so it cannot go up or down by one.`);
  const isShare = number.unit === 'percent' && attribute.unit !== 'percent';
  const shift = { by: inFull(by, text), unit: isShare ? ('percent' as const) : undefined };
  return fitted({ kind: 'shift', ...shift, ...currencyIn(text, attribute) }, 'typed');
}

/** The value that a command gives an attribute when none is said. */
export function defaultFor(given: Declaration['default'], attribute: Attribute): Value | undefined {
  const { type, role, column } = attribute;
  if (given === undefined) return undefined;
  if (given === 'empty') return { kind: 'cell', cell: null };
  if (given === 'speaker') return { kind: 'speaker' };
  if (given === 'yes' || given === 'no')
    return type === 'flag'
      ? { kind: 'cell', cell: flagCell(attribute, given === 'yes') }
      : { kind: 'broken', reason: `${column} is not a yes or a no.` };
  return role === 'measure'
    ? { kind: 'shift', by: given === 'half' ? -50 : 100, unit: 'percent' }
    : { kind: 'broken', reason: `${column} is not an amount.` };
}
