/** What a table's rows and the things inside it are called, once it is known that there are both. */

import { isWord } from '../../english/index.ts';
import type { Entity, Thing } from '../catalog.ts';
import { endsWith, hasWord, sameWords, soundsLikeKey, stem, type Words } from '../inference/names.ts';
import type { Called } from '../nouns/tables.ts';
import { ALSO_CALLED, DOCUMENTS, LINE_NOUNS, SPELT_OUT } from './cues.ts';

/** A file of orders that has a row for each line is still named for the orders. */
export const namesakeOf = ({ things = [], words }: Entity): Thing | undefined =>
  things.find(
    (thing) =>
      endsWith(words, thing.words) ||
      endsWith(thing.words, words) ||
      (words.join() === 'product' && thing.words.join() === 'item'),
  );

const speltOut = (words: Words): Words => SPELT_OUT[words.join(' ')] ?? words;

/** So many headings that start alike say what the rows are. */
const FEWEST_ALIKE = 3;

/** What the columns that no thing has taken are about: violations, from their code, description and status. */
function subjectOfRest({ attributes, things = [] }: Entity): Words | undefined {
  const rest = attributes.filter(
    ({ id, words }) => words.length > 1 && !things.some((each) => each.attributes.includes(id)),
  );
  const openers = rest.map(({ words }) => words[0] ?? '');
  const key = rest.find(
    ({ words }) => soundsLikeKey(words) && openers.filter((word) => word === words[0]).length >= FEWEST_ALIKE,
  );
  return key && isWord(key.words[0] ?? '') ? key.words.slice(0, 1) : undefined;
}

export function thingCalled(thing: Thing, table: Entity, taken: readonly Words[]): Called {
  const inherited = thing === namesakeOf(table) ? table : undefined;
  const isAside = hasWord(thing.words, DOCUMENTS) && !thing.isWhole;
  const others = (isAside ? [] : (ALSO_CALLED[speltOut(thing.words).join(' ')] ?? [])).map((phrase) =>
    phrase.split(' '),
  );
  const aliases = [...(inherited ? [inherited.words, ...(inherited.aliases ?? [])] : []), ...others];
  const columns = table.attributes.map(({ words }) =>
    words.at(-1) === 'sku' ? ['sku'] : stem(words).filter((word) => word !== 'name'),
  );
  const isFree = (alias: Words): boolean =>
    sameWords(alias, thing.words) || ![...taken, ...columns].some((words) => sameWords(words, alias));
  const words = speltOut(thing.words);
  return { words, aliases: aliases.filter((each) => isFree(each) && !sameWords(each, words)), topic: inherited?.topic };
}

export function rowsCalled(table: Entity): Called {
  const { words, aliases = [], topic, things = [], attributes } = table;
  const namesake = namesakeOf(table);
  const whole = things.find(({ isWhole }) => isWhole);
  const areLines = whole !== undefined && hasWord(whole.words, DOCUMENTS);
  const lines = areLines ? [['line'], ['line', 'item'], [...whole.words, 'item'], [...whole.words, 'line']] : [];
  const isVague = namesake !== undefined || hasWord(words, LINE_NOUNS);
  // Attendees and payments are things in their own right, though they come in orders.
  if (areLines && (isVague || (table.kind === 'thing' && table.key.length === 0))) {
    const others = [...lines, ...(isVague ? [] : [words, ...aliases])];
    const own = [...speltOut(whole.words), 'line'];
    return { words: own, aliases: others.filter((each) => !sameWords(each, own)), topic: namesake ? undefined : topic };
  }
  if (!namesake) return { words, aliases: [...aliases, ...lines], topic };
  const subject = whole && subjectOfRest(table);
  if (subject && !sameWords(subject, namesake.words)) return { words: subject, aliases: lines, topic: undefined };
  const areVariants = attributes.some((each) => each.words[0] === 'variant');
  return { words: areVariants ? ['variant'] : [...namesake.words, 'record'], aliases: lines, topic: undefined };
}
