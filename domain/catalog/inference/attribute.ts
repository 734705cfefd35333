import { conversion, isPlural, unitOf } from '../../english/index.ts';
import { GIVEN_NAMES } from '../../english/lists/given-names.ts';
import type { Attribute, Kind, Role } from '../catalog.ts';
import { CENTS, CODED, NUMBERED } from '../values/cues.ts';
import { isSecret } from '../values/secret-shapes.ts';
import { centsIn, unitOfMeasure } from '../values/units.ts';
import { CODE, CONTACT, DATED, IDENTIFIER, NAME, POSTAL, PROSE, QUANTITY, YEAR } from './cues.ts';
import {
  attributeId,
  endsIn,
  entityId,
  hasWord,
  kindOfWords,
  readColumnName,
  stem,
  type Words,
  withoutName,
} from './names.ts';
import { type ColumnProfile, MAX_VALUES, type TableProfile } from './profile.ts';
import { isAmount } from './sql-types.ts';
import { hasVariants, type Typing, typeColumn } from './typing.ts';

/** Nobody types a longer value whole. */
const LONGEST_VALUE = 120;
const MOST_NUMBERS = 200;
const PROSE_LENGTH = 60;
const MOST_CODES = 53;
const ROWS_PER_KIND = 4;

/** An attribute with all the values that the profile had, which finding links needs and the catalog does not keep. */
export interface Draft {
  readonly attribute: Attribute;
  readonly values: readonly (string | number)[];
  readonly sampled: boolean;
  readonly family?: string;
}

function holdsYears(words: Words, values: readonly (string | number)[]): boolean {
  const within = (low: number, high: number) =>
    values.filter((value) => Number.isInteger(value) && Number(value) >= low && Number(value) <= high).length;
  if (hasWord(words, YEAR)) return within(1000, 2200) >= 0.8 * values.length;
  const dated = hasWord(words, DATED) || words.some((word) => /...ed$/.test(word));
  return dated && values.length > 0 && within(1500, 2100) === values.length;
}

/** Whole numbers that stand for kinds or things, which adding up or averaging makes nonsense of. */
function holdsCodes(words: Words, values: readonly (string | number)[], rows: number): boolean {
  if (values.length === 0 || !values.every((value) => Number.isInteger(value) && Number(value) >= 0)) return false;
  if ((words.length === 1 && endsIn(words, NUMBERED)) || /\blast (4|four)( digits)?$/.test(words.join(' ')))
    return true;
  const isCount = hasWord(words, QUANTITY) || words.includes('per');
  const areFew = values.length <= Math.min(MOST_CODES, rows / ROWS_PER_KIND);
  return endsIn(words, CODED) && !isCount && areFew && values.every((value) => Number(value) < 1000);
}

function roleOf(words: Words, { type, values, encoding }: Typing, unique: boolean, rows: number): Role {
  if (encoding?.kind === 'quantity') return 'measure';
  if (type === 'date' || type === 'flag') return type;
  if (endsIn(words, IDENTIFIER) || words[0] === 'id') return 'id';
  if (hasWord(words, POSTAL)) return 'category';
  if (endsIn(stem(words), CONTACT)) return 'text';
  if (type === 'number' && holdsYears(words, values)) return 'year';
  if (endsIn(words, CODE) && (words.length > 1 || type === 'text')) return unique ? 'id' : 'category';
  const isSerial = unique && words.join() === 'number' && rows > MOST_CODES;
  if (type === 'number') return isSerial ? 'id' : holdsCodes(words, values, rows) ? 'category' : 'measure';
  if (endsIn(words, NAME)) return 'name';
  const length = values.reduce<number>((sum, value) => sum + String(value).length, 0);
  return endsIn(words, PROSE) || length > PROSE_LENGTH * values.length ? 'text' : 'category';
}

function kindNamed(words: Words): Kind | undefined {
  const kind = words.at(-1) === 'by' ? 'person' : kindOfWords(withoutName(words));
  return kind === 'thing' ? undefined : kind;
}

const FULL_NAME = /^(\p{Lu}\p{Ll}+)( \p{Lu}\.?)?( \p{Lu}[\p{L}'’-]+){1,2}$/u;
const MOST_NAMES_TRIED = 200;

/** Firms and streets are named after people too, but not most of them. */
function kindOfValues(values: Attribute['values']): Kind | undefined {
  const given = values.slice(0, MOST_NAMES_TRIED).map((value) => FULL_NAME.exec(String(value))?.[1]?.toLowerCase());
  const known = given.filter((name) => name && GIVEN_NAMES.has(name)).length;
  const arePeople = known > 1 && known >= 0.3 * given.length && given.filter(Boolean).length >= 0.8 * given.length;
  return arePeople ? 'person' : undefined;
}

function listed({ type, values }: Typing, sampled: boolean): Pick<Attribute, 'values' | 'moreValues'> {
  if (type === 'date') return { values: [] };
  if (type === 'number') return { values: sampled || values.length > MOST_NUMBERS ? [] : values };
  const short = values.filter((value) => String(value).length <= LONGEST_VALUE).slice(0, MAX_VALUES);
  return { values: short, moreValues: type === 'text' && (sampled || short.length < values.length) };
}

function range({ type, values }: Typing): Pick<Attribute, 'min' | 'max'> {
  if (values.length === 0 || (type !== 'number' && type !== 'date')) return {};
  const sorted = values.toSorted((a, b) => (a < b ? -1 : 1));
  return { min: sorted[0], max: sorted.at(-1) };
}

/** Leaves out the optional fields that say nothing, so that a catalog is the same before and after it is stored. */
export function tidy<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** Duration, from `Duration (hh:mm)`. */
function withoutFormat(words: Words): Words {
  const format = words.findIndex(
    (_, at) => at > 0 && words.slice(at).every((each) => ['h', 'hh', 'mm', 'ss'].includes(each)),
  );
  return format > 0 ? words.slice(0, format) : words;
}

/** What a measure is in. One that is stored in cents is asked about and shown in whole units. */
function measured(
  column: ColumnProfile,
  table: TableProfile,
  words: Words,
  typing: Typing,
): Typing & Pick<Attribute, 'words' | 'unit' | 'currency'> {
  const { encoding, values } = typing;
  if (encoding?.kind === 'quantity' && encoding.unit)
    return { ...typing, words: withoutFormat(words), unit: encoding.unit };
  const unit = unitOfMeasure(column, words, values);
  const cents = encoding || column.unit ? undefined : centsIn(column, words, table);
  // Minutes "within business hours" must not answer to "in hours".
  const own = words.filter((word) => !isPlural(word) || (conversion(unitOf(word), unit.unit) ?? 1) === 1);
  if (!cents) return { ...typing, words: own.length > 0 ? own : words, ...unit, caveat: typing.caveat ?? unit.caveat };
  const subject = words.filter((word, at) => !CENTS.has(word) && !(word === 'in' && at === words.length - 2));
  return {
    ...typing,
    words: subject.length > 0 ? subject : words,
    values: values.map((value) => Number(value) / 100),
    encoding: { kind: 'cents' },
    unit: 'money',
    currency: unit.currency,
    caveat: cents === 'table' ? `${column.name} is read as cents, as payment processors store it.` : typing.caveat,
  };
}

export function draftAttribute(column: ColumnProfile, table: TableProfile): Draft {
  const entity = entityId(table);
  const { words } = readColumnName(column.called ?? column.name);
  const stored = typeColumn(column, table, words);
  const role = isAmount(column) ? 'measure' : roleOf(words, stored, column.unique, table.rows);
  const typing = role === 'measure' ? measured(column, table, words, stored) : stored;
  const { values, moreValues } = listed(typing, column.sampled);
  const isText = typing.type === 'text';
  const attribute = tidy<Attribute>({
    id: attributeId(entity, column.name),
    entity,
    column: column.name,
    called: column.called,
    takenFrom: column.takenFrom,
    words: role === 'date' && endsIn(words, IDENTIFIER) && words.length > 1 ? words.slice(0, -1) : words,
    ...typing,
    role,
    kind: isText && role !== 'id' ? (kindNamed(words) ?? kindOfValues(values)) : undefined,
    storedAsText: typing.storedAsText || undefined,
    sqlType: column.sqlType,
    ledger: column.ledger,
    hasTime: typing.hasTime || undefined,
    dayFirst: column.dayFirst || typing.dateOrder === 'dmy' || undefined,
    hasVariants: (isText && hasVariants(typing.values)) || undefined,
    unique: column.unique,
    distinct: column.sampled ? column.distinct : typing.values.length,
    empty: column.empty + (isText ? 0 : column.placeholders),
    ...range(typing),
    values,
    moreValues: moreValues || undefined,
    hasLongSecret: typing.values.some((value) => String(value).length > LONGEST_VALUE && isSecret(value)) || undefined,
    caveat: column.caveat ?? typing.caveat,
  });
  // A date's digits may be the key of a calendar.
  const linking = typing.encoding?.kind === 'compact' ? column.values : stored.values;
  return { attribute, values: linking, sampled: column.sampled, family: column.family };
}
