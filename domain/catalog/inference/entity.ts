import { PLANS } from '../../concepts/money.ts';
import type { Attribute, Entity, Kind } from '../catalog.ts';
import type { Called } from '../nouns/tables.ts';
import { tidy } from './attribute.ts';
import {
  BEGINNING,
  CALENDAR,
  DEALS,
  FAMILY_NAME,
  GIVEN_NAME,
  HEADING,
  NAME,
  ORIGIN,
  PERSONAL,
  SCHEDULED,
  SECONDARY_DATE,
  STORING,
  TRAITS,
} from './cues.ts';
import {
  endsIn,
  endsWith,
  entityId,
  hasWord,
  kindOfWords,
  sameWords,
  singular,
  soundsLikeKey,
  stem,
  type Words,
  wordsOfName,
} from './names.ts';
import type { TableProfile } from './profile.ts';

type Attributes = readonly Attribute[];

/** Whether `words` is the table's name, a part of it or its abbreviation: item or oi for order items. */
export function namesTable(words: Words, table: Words): boolean {
  if (endsWith(table, words) || endsWith(words, table)) return true;
  const [word = '', ...rest] = words;
  if (word === '' || rest.length > 0) return false;
  return (
    table.some((part, i) => part.startsWith(word) && (i === 0 || word.length > 1)) ||
    table.map((part) => part[0]).join('') === word
  );
}

/** Descriptions no longer than this are what the rows are called by. */
const LONGEST_LABEL = 40;

export function personalName(attributes: Attributes): Attributes {
  const part = (cues: ReadonlySet<string>) =>
    attributes.find(({ type, words }) => type === 'text' && hasWord(words, NAME) && hasWord(words, cues));
  const [given, family] = [part(GIVEN_NAME), part(FAMILY_NAME)];
  return given && family ? [given, family] : [];
}

/** A subscription is not called by its customer's name. */
function ownName(attributes: Attributes, table: Words): Attributes {
  const parts = personalName(attributes);
  const owner = parts[0]?.words.slice(0, -2) ?? [];
  const isAnother = kindOfWords(owner) === 'person' && kindOfWords(table) === 'thing' && !namesTable(owner, table);
  return isAnother ? [] : parts;
}

function findLabel(attributes: Attributes, table: Words, rows: number): Attributes {
  const texts = attributes.filter(({ type }) => type === 'text');
  const first = (test: (attribute: Attribute) => boolean) => texts.filter(test).slice(0, 1);
  const telling = ({ distinct, empty }: Attribute) => distinct >= 0.8 * (rows - empty) && empty <= rows / 2;
  const own = (head: string) =>
    first((attribute) => {
      const owner = attribute.words.slice(0, -1).filter((word) => word !== 'full');
      const isOwn = owner.length === 0 || endsWith(table, owner) || (namesTable(owner, table) && telling(attribute));
      return attribute.words.at(-1) === head && isOwn;
    });
  // A school's few subjects, of a word or two, are no headlines.
  const headline = first(
    ({ words, distinct, values }) =>
      endsIn(words, HEADING) &&
      (words.length === 1 || namesTable(words.slice(0, -1), table)) &&
      (distinct >= rows / 2 || values.filter((value) => / .* /.test(String(value))).length >= values.length / 4),
  );
  const candidates = [
    first(({ words }) => sameWords(words, [...table, 'name'])),
    // The Full name on a ticket is that of whoever wrote in.
    kindOfWords(table) === 'thing' && own('name')[0]?.words[0] === 'full' ? headline : [],
    own('name'),
    ownName(attributes, table),
    own('title'),
    first(({ words, distinct }) => sameWords(words, table) && distinct >= rows / 2),
    first((attribute) => endsWith(table, attribute.words) && telling(attribute)),
    first((attribute) => attribute.role === 'name' && telling(attribute)),
    first((attribute) => attribute.words.at(-1) === 'title' && attribute.unique && kindOfWords(table) !== 'person'),
    headline,
    first(
      ({ unique, words, values }) =>
        unique &&
        words.at(-1) === 'description' &&
        (words.length === 1 || namesTable(words.slice(0, -1), table)) &&
        values.every((value) => String(value).length <= LONGEST_LABEL),
    ),
    first(({ unique, words }) => unique && words.join() === 'address' && kindOfWords(table) === 'place'),
  ];
  return candidates.find((label) => label.length > 0) ?? [];
}

function findKey(attributes: Attributes, profile: TableProfile, called: Called, label: Attributes): Attributes {
  const { words: table, aliases = [] } = called;
  const declared = profile.primaryKey.flatMap((name) => attributes.filter(({ column }) => column === name));
  const usable = declared.length === profile.primaryKey.length && declared.every(({ empty }) => empty === 0);
  if (declared.length > 0 && usable) return declared;
  const candidates = attributes.filter(({ unique, empty }) => unique && empty === 0);
  const tests: ((attribute: Attribute) => boolean)[] = [
    ({ words, role }) => soundsLikeKey(words) && role !== 'text' && stem(words).length === 0,
    ({ words, role }) => role === 'id' && namesTable(stem(words), table),
    (attribute) => attribute === attributes[0] && attribute.role === 'id',
    (attribute) => attribute === attributes[0] && sameWords(attribute.words, table),
    (attribute) => label.length === 1 && attribute === label[0],
    (attribute) => attribute === attributes[0] && attribute.type === 'text',
    ({ words, role }) => role === 'id' && aliases.some((alias) => sameWords(stem(words), alias)),
  ];
  return tests.flatMap((test) => candidates.filter(test)).slice(0, 1);
}

export function defaultDate(attributes: Attributes, table: Words, rows: number): Attribute | undefined {
  const noun = table.at(-1) ?? '';
  // A request for leave is about the days that it asks for.
  const isScheduled = SCHEDULED.has(noun === 'request' ? (table.at(-2) ?? '') : noun);
  const merit = ({ words, role, empty, distinct }: Attribute) => {
    const subject = words.filter((word) => !CALENDAR.has(word));
    const isOwn = subject.length === 0 || namesTable(subject, table);
    // A delivery counts when it was delivered.
    const verb = subject.length === 1 ? (subject[0] ?? '').replace(/p?ed$/, '') : '';
    const isClosing = DEALS.has(noun) ? verb === 'close' : verb.length > 3 && noun.startsWith(verb);
    return (
      (isOwn || isClosing ? 3 : 0) +
      (isScheduled && hasWord(words, BEGINNING) && !words.includes('out') ? 4 : 0) +
      (hasWord(words, ORIGIN) ? 2 : 0) -
      (hasWord(words, STORING) ? 0.1 : 0) -
      (subject.length > 1 ? 0.2 : 0) -
      (distinct === 1 && rows > 1 ? 2.5 : 0) +
      (role === 'date' ? 2 : subject.length === 0 ? 1.5 : 0) -
      (hasWord(words, PLANS) ? 2.5 : 0) -
      // A pay cheque counts when it was paid, and not when its period began.
      (words.includes('period') && hasWord(words, ORIGIN) ? 2.5 : 0) -
      (hasWord(words, SECONDARY_DATE) ? 4 : 0) -
      (4 * empty) / Math.max(rows, 1)
    );
  };
  return attributes.filter(({ role }) => role === 'date' || role === 'year').sort((a, b) => merit(b) - merit(a))[0];
}

function findKind(attributes: Attributes, table: Words, label: Attributes): Kind {
  if (label.length === 2) return 'person';
  const traits = attributes.filter(({ words }) => words.length <= 2 && hasWord(words, TRAITS));
  const personal = label.length > 0 ? attributes.some(({ words }) => hasWord(words, PERSONAL)) : traits.length > 2;
  const named = kindOfWords(table);
  return named !== 'thing' ? named : personal ? 'person' : 'thing';
}

const PREFIXED = /^([\p{L}_ ]+?)(?:\.| - |: )(?=\p{L})/u;

/** Where most headings start with the record that they are of, as `deals.value` or `Deal - Value`, the table's own need not. */
function unprefixed(attributes: Attributes, table: Words): Attributes {
  const prefixes = attributes.map(({ column }) => PREFIXED.exec(column)?.[1]);
  if (prefixes.filter(Boolean).length < 0.8 * attributes.length) return attributes;
  return attributes.map((attribute, at) => {
    const prefix = wordsOfName(prefixes[at] ?? '');
    const rest = attribute.words.slice(prefix.length);
    if (rest.length === 0 || !sameWords(attribute.words.slice(0, prefix.length), prefix)) return attribute;
    return { ...attribute, words: sameWords(prefix, table) ? rest : [...prefix.map(singular), ...rest] };
  });
}

/** An entity as its own table shows it, before links are known. */
export function draftEntity(profile: TableProfile, headed: Attributes, called: Called): Entity {
  const { words } = called;
  const attributes = unprefixed(headed, words);
  const label = findLabel(attributes, words, profile.rows);
  return tidy({
    id: entityId(profile),
    table: profile.name,
    schema: profile.schema,
    ...called,
    kind: findKind(attributes, words, label),
    rows: profile.rows,
    caveat: profile.caveat,
    isListed: (profile.fromFile && !profile.lacksRowIds) || undefined,
    lacksRowIds: profile.lacksRowIds || undefined,
    attributes,
    key: findKey(attributes, profile, called, label).map(({ id }) => id),
    label: label.map(({ id }) => id),
    date: defaultDate(attributes, words, profile.rows)?.id,
    grid: profile.grid,
    junction: false,
  });
}
