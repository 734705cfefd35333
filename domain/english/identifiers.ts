import { remembered } from '../text/remembered.ts';
import { wordSet, wordsOf } from '../text/word-lists.ts';
import { isFunctionWord } from './dictionary.ts';
import {
  ABBREVIATED_PAIRS,
  ABBREVIATIONS,
  AMBIGUOUS_ABBREVIATIONS,
  CHAT_SHORTHAND,
  INITIALISMS,
  SHORTENED,
} from './lists/abbreviations.ts';
import { UNITS } from './lists/units.ts';
import { frequency, isWord, plural } from './morphology.ts';
import { lazy, mapping } from './tables.ts';

const abbreviated = mapping(ABBREVIATIONS);
const ambiguous = mapping(AMBIGUOUS_ABBREVIATIONS);
const pairs = mapping(ABBREVIATED_PAIRS);
const units = mapping(UNITS);
const shorthand = mapping(CHAT_SHORTHAND);
const initialisms = lazy(() => wordSet(INITIALISMS));

/** What an abbreviation or a piece of chat shorthand may stand for, likeliest first. */
export const expansions = remembered((word): readonly string[] => {
  const bare = word.replace(/\.$/, '');
  return [...new Set([...shorthand(bare), ...abbreviated(bare), ...ambiguous(bare), ...pluralExpansion(bare)])];
});

/** "depts" is "departments". */
function pluralExpansion(word: string): string[] {
  const [singular] = word.length > 3 && word.endsWith('s') && !isWord(word) ? abbreviated(word.slice(0, -1)) : [];
  return singular ? [plural(singular)] : [];
}

const shortened = lazy(() => wordsOf(SHORTENED));
/** Shorter strings are as likely to be initials. */
const SHORTEST_CLIPPING = 4;
/** In a heading, "viol" and "crit" are not the rare words that they are in a dictionary. */
const RARE = 3;
const ROOT = 6;

const consonantsOf = (word: string): string => word.replace(/(?<!^)[aeiou]/g, '').replace(/(.)\1/g, '$1');

/** The word of business that a piece of a name is the start or the consonants of. */
function unshortened(piece: string): string | undefined {
  if (piece.length < SHORTEST_CLIPPING || !/^[a-z]+$/.test(piece) || initialisms().has(piece)) return undefined;
  if ((isWord(piece) && frequency(piece) >= RARE) || expansions(piece).length > 0 || units(piece).length > 0)
    return undefined;
  const inOrder = new RegExp(`^${[...piece].join('.*')}`);
  // A word that the dictionary lacks, such as "carer", seldom ends in such a cluster.
  const isSkeleton = (word: string): boolean =>
    !isWord(piece) &&
    inOrder.test(word) &&
    (/^.[^aeiouy]+$/.test(piece)
      ? word.at(-1) === piece.at(-1)
      : /[^aeiouy]{3}$/.test(piece) && consonantsOf(word).startsWith(consonantsOf(piece)));
  const longer = shortened().filter((word) => word.length > piece.length + 1);
  const begun = longer.filter((word) => word.startsWith(piece));
  const [first, ...others] = begun.length > 0 ? begun : longer.filter(isSkeleton);
  // An inspection and an inspector are near enough, but a contact is no contract.
  return others.every((word) => word.slice(0, ROOT) === first?.slice(0, ROOT)) ? first : undefined;
}

/** A piece of a run-together name costs its rarity in Zipf units, so fewer and commoner pieces win. */
const PIECE_COST = 9;
const ABBREVIATION_FREQUENCY = 4;
const RAREST_PIECE = 2.5;
const RAREST_SHORT_PIECE = 3.9;
const LONGEST_PIECE = 20;

/** Shorter words are found inside any string by chance, so only these count as pieces. */
const TWO_LETTER_PIECES = new Set(['id', 'no', 'of', 'by', 'at', 'to', 'is', 'on', 'in', 'up', 'dt', 'cd', 'nm', 'fl']);

/** What may follow a single letter that stands for a table, as in "dname" and "eid". */
const AFTER_AN_INITIAL = /^[a-z](id|no|num|name|code|type|date|phone|title|desc|key|number|price)$/;

/** These make one word with what follows, as in "overpayment". */
const PREFIXES = new Set(['over', 'under', 'out', 'inter', 'counter', 'super']);

function costOf(piece: string): number {
  if (PREFIXES.has(piece)) return Infinity;
  if (piece.length < 3) return TWO_LETTER_PIECES.has(piece) ? PIECE_COST - ABBREVIATION_FREQUENCY : Infinity;
  const isAbbreviation = abbreviated(piece).length > 0 || ambiguous(piece).length > 0 || initialisms().has(piece);
  if (isAbbreviation) return PIECE_COST - ABBREVIATION_FREQUENCY;
  const zipf = frequency(piece);
  if (zipf < (piece.length === 3 ? RAREST_SHORT_PIECE : RAREST_PIECE)) return Infinity;
  return PIECE_COST - (isFunctionWord(piece) ? ABBREVIATION_FREQUENCY : zipf);
}

function cheapestPieces(text: string): string[] | undefined {
  const best = [{ cost: 0, pieces: [] as string[] }];
  for (let end = 1; end <= text.length; end++) {
    let cheapest = { cost: Infinity, pieces: [] as string[] };
    for (let start = Math.max(0, end - LONGEST_PIECE); start < end; start++) {
      const [before, piece] = [best[start], text.slice(start, end)];
      if (!before || before.cost === Infinity) continue;
      const cost = before.cost + costOf(piece);
      if (cost < cheapest.cost) cheapest = { cost, pieces: [...before.pieces, piece] };
    }
    best.push(cheapest);
  }
  const pieces = best.at(-1)?.pieces ?? [];
  const isChance = pieces.length > 2 && text.length < 3 * pieces.length;
  return pieces.length && !isChance ? pieces : undefined;
}

function separate(token: string): string[] {
  const isKnown = isWord(token) || initialisms().has(token.replace(/s$/, '')) || initialisms().has(token);
  if (isKnown || /\d/.test(token) || units(token).length || expansions(token).length) return [token];
  return cheapestPieces(token) ?? (AFTER_AN_INITIAL.test(token) ? [token.charAt(0), token.slice(1)] : [token]);
}

function expand(pieces: string[]): string[] {
  const words: string[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const [piece = '', next] = [pieces[index], pieces[index + 1]];
    const pair = pairs(`${piece} ${next}`);
    if (pair.length) index++;
    words.push(...(pair.length ? pair : (abbreviated(piece)[0] ?? pluralExpansion(piece)[0] ?? piece).split(' ')));
  }
  return words;
}

/** Capitals inside these do not start a word: kWh, MWh, kVArh, mAh, GHz, GiB, pH, tCO2e. */
const UNIT_SYMBOL =
  /(?<![A-Za-z])(?:[kmMG](?:Wh|V[Aa][Rr]?h?|Ah|Hz|Pa|iB)|[km][A-Z]|pH|dB|(?:t|kg)CO2e?)(?![a-z\d])(?![A-Z](?![a-z]))/g;

/** A short code ("CO2", "S3", "1st"), an acronym with its plural ("IDs"), an acronym before a word, a word, a number or a sign. */
const TOKEN =
  /(?<![\p{L}\d])(?:\p{Lu}{1,2}\d{1,2}|(?:t|kg)co2e?|\d+(?:st|nd|rd|th))(?![\p{L}\d])|\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\d+|[#%&]/gu;

/** A table or column name as lower-case English words: `custDOB` is customer, date, of, birth, and `Rate/Hr` is rate, per, hour. */
export function splitIdentifier(name: string): string[] {
  const spelt = name
    .replace(/['’]s\b/gi, '')
    .replace(UNIT_SYMBOL, (unit) => ` ${unit.toLowerCase()} `)
    .replace(/\bB\/O\b/, 'backordered')
    .replace(/(?<=\p{L}{3}) ?\/ ?(\p{L}+)$/u, (slashed, word) => {
      const [unit] = units(word.toLowerCase());
      return unit ? ` per ${unit}` : slashed;
    });
  const tokens = spelt.match(TOKEN) ?? [];
  const words = expand(
    tokens.map((token) => token.toLowerCase()).flatMap((token) => unshortened(token) ?? separate(token)),
  );
  // After another word, "cd" is no disc.
  return words.map((word, at) => (word === 'cd' && at > 0 && at === words.length - 1 ? 'code' : word));
}
