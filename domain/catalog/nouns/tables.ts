// What each table's rows are called. Its id, and the name that files and stored state know it by, stay those of its source.
import { LEVEL } from '../../concepts/levels.ts';
import { isFunctionWord } from '../../english/dictionary.ts';
import { isPlural, isWord, kindOf, plural } from '../../english/index.ts';
import type { Attribute, Entity } from '../catalog.ts';
import { endsWith, headOf, kindOfWords, sameWords, singular, stem, type Words } from '../inference/names.ts';
import type { TableProfile } from '../inference/profile.ts';
import { isKnownNoun, keyedThings, kindsOfRow, type RowKind, tellsApart } from './evidence.ts';
import { CONTAINERS, TOOLS } from './title-words.ts';
import { nameWords, titleOf } from './titles.ts';

export type Called = Pick<Entity, 'words' | 'aliases' | 'topic'>;

export interface Table {
  readonly profile: TableProfile;
  readonly attributes: readonly Attribute[];
}

/** So many signs of a kind of row are enough to name a table after it. */
const ENOUGH_SIGNS = 3;
/** And so many to lend it the kind's other nouns, when it is called by one already. */
const SOME_SIGNS = 2;
/** A longer name is a title, of which the rows take only the noun. */
const LONGEST_NAME = 3;

const inSingular = (words: Words): Words => words.map((word, i) => (i === headOf(words) ? singular(word) : word));
const says = (title: Words, noun: Words): boolean => noun.every((word) => title.map(singular).includes(word));

const beforeBy = (title: Words): Words => (title.includes('by') ? title.slice(0, title.indexOf('by')) : title);

const topicOf = (title: Words, noun: Words): Words =>
  beforeBy(title).filter((word) => word.length > 1 && !isFunctionWord(word) && !says(noun, [singular(word)]));

/** The part of a title that names rows itself: "Support tickets" and "Order log" do, "Payroll" and "Jira" do not. */
function nounOf(whole: Words, attributes: readonly Attribute[]): Words | undefined {
  const title = beforeBy(whole);
  const end = title.findLastIndex((word) => !CONTAINERS.has(word)) + 1;
  const start = title.slice(0, end).findLastIndex((word) => CONTAINERS.has(word)) + 1;
  // "List of clients" names clients, and "Book of business policies" policies.
  const words = title.slice(title[start] === 'of' ? start + 1 : start, end);
  const head = words[headOf(words)];
  if (!head || !isWord(head) || !(isPlural(head) || isKnownNoun(head) || kindOf(head) === 'person')) return undefined;
  const own = TOOLS.has(words[0] ?? '') && words.length > 1 && isKnownNoun(head) ? words.slice(1) : words;
  if (own.length <= LONGEST_NAME && own.every(isWord)) return inSingular(own);
  // A heading may show that the noun is of two words: "ad sets".
  const pair = own.slice(-2);
  const isHeaded = attributes.some((each) => sameWords(each.words.slice(0, 2), pair));
  return inSingular(isHeaded ? pair : [head]);
}

/** A database's tables were named by someone who knew what their rows are. */
function calledInDatabase({ profile, attributes }: Table): Called {
  const words = inSingular(nameWords(profile.name));
  const kind = kindsOfRow([], attributes).find(({ nouns }) => endsWith(words, nouns[0] ?? []));
  return { words, aliases: kind && kind.signs >= ENOUGH_SIGNS ? kind.nouns.slice(1) : [] };
}

/** The surest evidence first: the name itself, a key, the kind that the headings suggest, and a column of names. */
function rowNoun(
  name: string,
  title: Words,
  kinds: readonly RowKind[],
  { profile, attributes }: Table,
): Words | undefined {
  const { keys, names, any } = keyedThings(attributes, profile.rows);
  const columnsFor = (noun: Words) => attributes.filter(({ words }) => sameWords(stem(words), noun));
  // Rows that count sessions, or that share a campaign, are neither sessions nor campaigns.
  const isRow = (noun: Words): boolean =>
    columnsFor(noun).every(({ role, distinct }) => role !== 'measure' && tellsApart(distinct, profile.rows)) &&
    attributes.every(({ words, distinct }) => !sameWords(words, [...noun, 'name']) || distinct > profile.rows / 2);
  const isPerson = (noun: Words): boolean => kindOfWords(noun) === 'person';
  // Nor are rows that repeat an employee people of another kind.
  const repeatsPeople = kinds
    .slice(0, 1)
    .some(({ nouns: [noun = []], signs }) => signs >= ENOUGH_SIGNS && isPerson(noun) && !isRow(noun));
  const likeliest = kinds.find(
    ({ nouns: [noun = []], signs }) => signs >= ENOUGH_SIGNS && isRow(noun) && !(repeatsPeople && isPerson(noun)),
  );
  // The rows of "Sales by region" are regions, if it has one for each. Those of "Orders by date" are orders.
  const by = title.indexOf('by');
  const per = by > 0 ? any.find((noun) => says(title.slice(by), noun)) : undefined;
  const said = nounOf(titleOf(name.split(' - ').at(-1) ?? name), attributes) ?? nounOf(title, attributes);
  // "Savings" and "Receivables" only look like nouns of the rows.
  const isTopic = (head = '') => likeliest?.titles.includes(plural(head)) && !likeliest.nouns.flat().includes(head);
  const own = isTopic(said?.at(-1)) ? undefined : said;
  // "Instructor" names its rows, though it is neither a plural nor a known kind.
  const [word = '', more] = nameWords(name);
  const bare = !more && !likeliest && title.length === 1 && isWord(word) && !CONTAINERS.has(word) ? title : undefined;
  // Each row of a "Maintenance log" may have an invoice, and is still no invoice.
  const isLog = title.length > 1 && title.at(-1) === 'log' && title.every(isWord);
  const named = isLog ? undefined : names[0];
  return per ?? own ?? any.find((noun) => says(title, noun)) ?? bare ?? keys[0] ?? likeliest?.nouns[0] ?? named;
}

function calledInFile(table: Table): Called {
  const { profile, attributes } = table;
  const name = profile.subject ?? profile.name;
  const title = titleOf(name);
  // A grid is titled by what its figures are, which is no name for its cells.
  if (profile.grid) return { words: [profile.grid], topic: topicOf(title, []) };
  const kinds = kindsOfRow(title, attributes);
  const noun = rowNoun(name, title, kinds, table);
  // In a file of balances, "balance" is the figure and not the row.
  const isFigure = ({ role, words }: Attribute): boolean =>
    role === 'measure' && LEVEL.test(words.join(' ')) && sameWords(words, noun ?? title);
  const keyed = keyedThings(attributes, profile.rows);
  if (attributes.some(isFigure) && keyed.keys.length === 0) return { words: ['record'] };
  const words = noun ?? (title.some((word) => isWord(word) && !CONTAINERS.has(word)) ? inSingular(title) : ['record']);
  const kind = kinds.find(({ nouns, signs }) => signs >= SOME_SIGNS && nouns.some((each) => endsWith(words, each)));
  const fuller = kind?.nouns.find((each) => each.length > words.length && says(title, each)) ?? words;
  const own = noun ? [words.slice(headOf(words)).slice(0, 1)] : [['entry'], ...keyed.names];
  return { words: fuller, aliases: [...(kind?.nouns ?? []), ...own], topic: topicOf(title, fuller) };
}

/** Tables of one kind of row are told apart by the words in which their names differ: checking transactions, cost 2024. */
function toldApart({ profile, attributes }: Table, called: Called, rivals: readonly Table[]): Called {
  const { name } = profile;
  const differs = (word: string): boolean =>
    rivals.some((rival) => !nameWords(rival.profile.name).includes(word)) && !says(called.words, [singular(word)]);
  const isAlike = rivals.some((rival) => titleOf(rival.profile.name).join() === titleOf(name).join());
  const worded = titleOf(name).filter((word) => differs(word) && !CONTAINERS.has(word));
  const unlikeColumns = worded.filter((word) => attributes.every(({ words }) => !words.includes(word)));
  const before = unlikeColumns.length > 0 ? unlikeColumns : worded;
  const fuller = called.aliases?.find((alias) => alias.length > called.words.length && endsWith(alias, called.words));
  const words = isAlike
    ? [...called.words, ...nameWords(name).filter(differs)]
    : before.length > 0
      ? [...before, ...called.words]
      : (fuller ?? called.words);
  return { ...called, words, topic: called.topic?.filter((word) => !words.includes(word)) };
}

export function nameTables(tables: readonly Table[]): (Table & { called: Called })[] {
  const first = tables.map((table) => (table.profile.fromFile ? calledInFile(table) : calledInDatabase(table)));
  const keys = first.map(({ words }) => words.join(' '));
  return tables.map((table, i) => {
    const rivals = tables.filter((_, other) => other !== i && keys[other] === keys[i]);
    const draft = first[i] as Called;
    const isShared = rivals.length > 0 && table.profile.fromFile && !table.profile.grid;
    const { words, aliases = [], topic = [] } = isShared ? toldApart(table, draft, rivals) : draft;
    const others = [...new Map(aliases.map((alias) => [alias.join(' '), alias])).values()].filter(
      (alias) => !sameWords(alias, words),
    );
    const called = { words, ...(others.length > 0 && { aliases: others }), ...(topic.length > 0 && { topic }) };
    return { ...table, called };
  });
}
