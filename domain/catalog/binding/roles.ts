/** Which columns play the roles of a table's concepts, by heading, type and values. */

import type { Concept, RoleConcept, RoleType } from '../../concepts/concept.ts';
import { PLANS, SIDE_FIGURES } from '../../concepts/money.ts';
import { CURRENCY_CODES } from '../../text/number-words.ts';
import { remembered } from '../../text/remembered.ts';
import { wordSet, wordsOf } from '../../text/word-lists.ts';
import type { Attribute, Entity } from '../catalog.ts';
import type { Words } from '../inference/names.ts';
import { headingOf } from '../naming.ts';

/** How surely a heading names a role: word for word, with idle words, as a key, and with one word that may matter. */
const FITS = { exact: 1, idle: 0.9, key: 0.8, loose: 0.6 } as const;
export const SURE = 0.7;
/** Each place further down a role's headings. */
const LATER = 0.005;

const bare = (word: string): string => word.replace(/s$/, '');
const cuesOf = remembered((list): Words[] => wordsOf(list).map((phrase) => phrase.split(' ').map(bare)));

const OF_AMOUNTS = `amount total value sum in of the current net ${[...CURRENCY_CODES].join(' ')} cent money`;
const OF_COUNTS = 'number count total of quantity unit current in';
const OF_DATES = 'date time at on of timestamp day utc local actual';
const IDLE: Readonly<Record<RoleType, ReadonlySet<string>>> = {
  money: wordSet(OF_AMOUNTS),
  cost: wordSet(OF_AMOUNTS),
  balance: wordSet(`${OF_AMOUNTS} number count balance`),
  stock: wordSet(`${OF_COUNTS} level balance`),
  quantity: wordSet(`${OF_COUNTS} second minute hour`),
  level: wordSet(`${OF_AMOUNTS} score percent overall second minute hour day`),
  date: wordSet(OF_DATES),
  deadline: wordSet(OF_DATES),
  party: wordSet('name full display user login primary'),
  text: wordSet('name current primary label title'),
  flag: wordSet('i ha wa flag yes or no'),
};

/** With one of these, a heading is of some other figure or date than its remaining words say. */
const SPOILERS = wordSet(`not non no un per last first next previous original unit rate id type reason url note billing
  shipping mailing`);
const spoils = (word: string): boolean => [SPOILERS, SIDE_FIGURES, PLANS].some((list) => list.has(word));

/** A figure with one more word is mostly another figure: Margin Width, Shipping Cost. */
const MAY_BE_LOOSE = wordSet('date deadline party text');

function suits({ type, role, unit, values }: Attribute, wanted: RoleType): boolean {
  if (wanted === 'date' || wanted === 'deadline') return type === 'date';
  if (wanted === 'flag') return type === 'flag';
  if (wanted === 'party') return type === 'text' || role === 'id';
  if (wanted === 'text') return type === 'text' || (type === 'number' && values.length > 0 && role !== 'measure');
  if (type !== 'number' || role === 'id' || role === 'year') return false;
  if (wanted === 'money' || wanted === 'cost') return (unit ?? 'money') === 'money';
  return (wanted !== 'quantity' && wanted !== 'stock') || !['money', 'percent', 'fraction'].includes(unit ?? '');
}

function headingFit(words: Words, { type, headings }: RoleConcept, table: Words): number {
  const fits = cuesOf(headings).map((cue, place) => {
    if (!cue.every((word) => words.includes(word))) return 0;
    const others = words.filter((word) => !cue.includes(word));
    // The "in" of Quantity In is a direction.
    const isIdle = (word: string): boolean => IDLE[type].has(word) && !(word === 'in' && words.at(-1) === word);
    const [odd, another] = others.filter((word) => !isIdle(word) && !table.includes(word));
    if (odd === undefined) return FITS[others.length > 0 ? 'idle' : 'exact'] - place * LATER;
    if (another !== undefined) return 0;
    if (odd === 'id' && type === 'party') return FITS.key - place * LATER;
    return spoils(odd) || !MAY_BE_LOOSE.has(type) ? 0 : FITS.loose - place * LATER;
  });
  return Math.max(0, ...fits);
}

const split = (text: string): Words => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(bare);

function valueFit({ role, values }: Attribute, list = ''): number {
  if (role !== 'category' || !list) return 0;
  const own = new Set(values.map((value) => split(String(value)).join()));
  return cuesOf(list).filter((cue) => own.has(cue.join())).length >= 2 ? FITS.key : 0;
}

/** The roles that a column may play, each with a confidence. One that plainly has a role is not loosely given another. */
export function rolesOf(attribute: Attribute, table: Entity, concepts: readonly Concept[]): Record<string, number> {
  // The heading as it was written counts too, since an abbreviation may have been spelled out wrongly.
  const written = [attribute.words.map(bare), split(headingOf(attribute))];
  // A Price that is seen to be for all of a row's units is its amount.
  const spellings =
    attribute.priced === 'together'
      ? written.map((words) => words.map((word) => (word === 'price' ? 'amount' : word)))
      : written;
  const nouns = [
    table.words,
    table.topic ?? [],
    ...(table.things ?? []).filter((each) => each.isWhole).map(({ words }) => words),
  ];
  const idle = nouns.flat().map(bare);
  const fits: Record<string, number> = {};
  for (const [name, role] of concepts.flatMap(({ roles = {} }) => Object.entries(roles))) {
    if (!suits(attribute, role.type)) continue;
    const fit = Math.max(valueFit(attribute, role.values), ...spellings.map((words) => headingFit(words, role, idle)));
    if (fit > (fits[name] ?? 0)) fits[name] = fit;
  }
  const isTaken = Object.values(fits).some((fit) => fit >= SURE);
  return Object.fromEntries(Object.entries(fits).filter(([, fit]) => fit >= SURE || !isTaken));
}

/** The columns that play a role, the surest first. Of equals, the fullest comes first. */
export const playersOf = (role: string, attributes: readonly Attribute[]): Attribute[] =>
  attributes
    .filter(({ plays, distinct }) => plays?.[role] && distinct > 0)
    .sort((a, b) => (b.plays?.[role] ?? 0) - (a.plays?.[role] ?? 0) || a.empty - b.empty);
