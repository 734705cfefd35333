// What each table's rows are called. Its id, and the name that files and stored state know it by, stay those of its source.
import { isPlural, isWord, kindOf } from '../../lexicon/english/index.ts';
import type { Attribute, Entity } from '../catalog.ts';
import { endsWith, headOf, sameWords, singular, stem, type Words } from '../inference/names.ts';
import type { TableProfile } from '../inference/profile.ts';
import { isKnownNoun, keyedThings, kindsOfRow, tellsApart } from './evidence.ts';
import { CONNECTIVES, CONTAINERS } from './title-words.ts';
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

/** The part of a title that names rows itself: "Support tickets" and "Order log" do, "Payroll" and "Jira" do not. */
function nounOf(title: Words): Words | undefined {
  const end = title.findLastIndex((word) => !CONTAINERS.has(word)) + 1;
  const words = title.slice(title.slice(0, end).findLastIndex((word) => CONTAINERS.has(word)) + 1, end);
  const head = words[headOf(words)];
  if (!head || !isWord(head) || !(isPlural(head) || isKnownNoun(head) || kindOf(head) === 'person')) return undefined;
  return inSingular(words.length <= LONGEST_NAME && words.every(isWord) ? words : [head]);
}

/** A database's tables were named by someone who knew what their rows are. */
function calledInDatabase({ profile, attributes }: Table): Called {
  const words = inSingular(nameWords(profile.name));
  const kind = kindsOfRow([], attributes).find(({ nouns }) => endsWith(words, nouns[0] ?? []));
  return { words, aliases: kind && kind.signs >= ENOUGH_SIGNS ? kind.nouns.slice(1) : [] };
}

function calledInFile({ profile, attributes }: Table): Called {
  const name = profile.subject ?? profile.name;
  const title = titleOf(name);
  // A grid is titled by what its figures are, which is no name for its cells.
  if (profile.grid)
    return {
      words: [profile.grid],
      aliases: profile.grid === 'entry' ? [['line'], ['line', 'item']] : [],
      topic: title.filter((word) => !CONNECTIVES.has(word)),
    };
  const { keys, names } = keyedThings(attributes, profile.rows);
  const kinds = kindsOfRow(title, attributes);
  // Rows that count sessions, or that share a campaign, are neither sessions nor campaigns.
  const isRow = (noun: Words): boolean =>
    attributes.every(
      ({ words, role, distinct }) =>
        !sameWords(stem(words), noun) || (role !== 'measure' && tellsApart(distinct, profile.rows)),
    );
  const likeliest = kinds.find(({ nouns: [noun = []], signs }) => signs >= ENOUGH_SIGNS && isRow(noun));
  const own = nounOf(titleOf(name.split(' - ').at(-1) ?? name)) ?? nounOf(title);
  const told = title.some((word) => !CONTAINERS.has(word)) ? inSingular(title) : undefined;
  // "Instructor" names its rows, though it is neither a plural nor a known kind.
  const isBare = told?.length === 1 && nameWords(name).length === 1 && told.every(isWord) && !likeliest;
  const words = own ??
    [...keys, ...names].find((noun) => says(title, noun)) ??
    (isBare ? told : (keys[0] ?? likeliest?.nouns[0] ?? names[0] ?? told)) ?? ['record'];
  const kind = kinds.find(({ nouns, signs }) => signs >= SOME_SIGNS && nouns.some((noun) => endsWith(words, noun)));
  return {
    words,
    aliases: [...(kind?.nouns ?? []), ...(words === told ? [] : [words.slice(headOf(words)).slice(0, 1)])],
    topic: title.filter((word) => !CONNECTIVES.has(word) && !says(words, [singular(word)])),
  };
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
    const {
      words,
      aliases = [],
      topic = [],
    } = rivals.length > 0 && table.profile.fromFile && !table.profile.grid ? toldApart(table, draft, rivals) : draft;
    const others = [...new Map(aliases.map((alias) => [alias.join(' '), alias])).values()].filter(
      (alias) => !sameWords(alias, words),
    );
    const called = { words, ...(others.length > 0 && { aliases: others }), ...(topic.length > 0 && { topic }) };
    return { ...table, called };
  });
}
