/** Lists in a cell. What tells one from a name or an address is that its items turn up anywhere: first, last or alone. */

import { isPlural } from '../../english/index.ts';
import { isQuestion, readQuestion } from '../../english/questions.ts';
import { itemsOf, type Splitting } from '../../text/items.ts';
import type { Attribute } from '../catalog.ts';
import { CONTACT, PROSE } from '../inference/cues.ts';
import { endsIn, singular } from '../inference/names.ts';
import { headingOf } from '../naming.ts';
import { CASUAL_SEPARATORS, COMPOSITE, LISTED, NAME_ENDING, SEPARATORS, SEVERAL_ANSWERS, TAGS } from './cues.ts';

/** So many different cells show what kind they are. */
const SAMPLE = 1000;
/** Words to an item, on average, past which it is a clause. A form's options run longer than tags. */
const LONGEST_ITEM = { plain: 4, asked: 9 };
/** With nothing in the heading to suggest a list, it takes this many cells of several items. */
const FEWEST_LISTS = 4;
/** The share of later items that also come first somewhere, with a heading that suggests a list and without. */
const MOVING = { suggested: 0.25, plain: 0.6 };
/** Each costs a pass over every cell. */
export const MOST_KEPT = 20;

const BRACKETED = /^\[.*\]$|^\{[^:]*\}$/s;
const SPACED_TAGS = /^[#\p{Ll}\d_:./ -]+$/u;
const GROUPED_DIGITS = /(?<!\d)\d{1,3},\d{3}(?!\d)/;

const shareOf = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / Math.max(items.length, 1);

/** The items that have a comma inside them, longest first: "Social media (Facebook, Instagram)", "Acme, Inc." */
export function keptWhole(cells: readonly string[], { separators, bracketed }: Omit<Splitting, 'kept'>): string[] {
  if (separators[0] !== ',' || bracketed) return [];
  const lists = cells.map((cell) => cell.split(','));
  const leaders = new Set(lists.map(([first = '']) => first.trim().toLowerCase()));
  const isCapitalised = cells.every((cell) => /^[\p{Lu}\d]/u.test(cell));
  const continues = (item: string, piece: string): boolean =>
    item.lastIndexOf('(') > item.lastIndexOf(')') ||
    NAME_ENDING.test(piece) ||
    (isCapitalised && /^\p{Ll}+\b/u.test(piece) && !leaders.has(piece.toLowerCase()));
  const items: string[] = [];
  for (const pieces of lists)
    for (const [i, piece] of pieces.entries())
      items.push(i > 0 && continues(items.at(-1) ?? '', piece.trim()) ? `${items.pop()},${piece}` : piece);
  const kept = new Set(items.filter((item) => item.includes(',')).map((item) => item.trim()));
  return [...kept].sort((a, b) => b.length - a.length);
}

function isList(cells: readonly string[], splitting: Splitting, attribute: Attribute): boolean {
  const [{ words }, column] = [attribute, headingOf(attribute)];
  const lists = cells.map((cell) =>
    itemsOf([cell.toLowerCase()], { ...splitting, kept: splitting.kept.map((item) => item.toLowerCase()) }),
  );
  const several = lists.filter((items) => items.length > 1);
  const items = [...new Set(lists.flat())];
  const wordiness = items.reduce((sum, item) => sum + item.split(/\s+/).length, 0) / items.length;
  if (several.length === 0 || wordiness > LONGEST_ITEM[isQuestion(column) ? 'asked' : 'plain']) return false;
  const first = new Set(lists.map(([item]) => item));
  const later = several.flatMap((each) => each.slice(1));
  const moving = shareOf(later, (item) => first.has(item));
  const head = words.at(-1) ?? '';
  const isListed = LISTED.has(singular(head));
  // A label may well be two words, so spaces part items only where the first word also stands alone.
  const isMarked = splitting.separators[0] !== ' ';
  const sizesVary = new Set(lists.map(({ length }) => length)).size > 1;
  if (SEVERAL_ANSWERS.test(column) || splitting.bracketed || (isMarked && isListed && isPlural(head) && sizesVary))
    return true;
  if (isMarked && isPlural(head) && moving >= MOVING.suggested) return true;
  // A town may stand alone, but "Soho" is never anywhere but before it.
  const last = new Set(lists.map((each) => each.at(-1)));
  const leading = shareOf(several, ([item]) => last.has(item));
  if (isListed && isPlural(head)) return leading >= MOVING.plain;
  return (isListed || several.length >= FEWEST_LISTS) && Math.min(moving, leading) >= MOVING.plain;
}

/** "Raj / Bea" among "Raj, Bea": another separator counts if what it parts are items already. */
function alsoParting(cells: readonly string[], splitting: Splitting): string[] {
  const items = itemsOf(cells, splitting);
  const known = new Set(items);
  return CASUAL_SEPARATORS.filter((separator) => {
    const pieces = items.filter((item) => item.includes(separator)).flatMap((item) => item.split(separator));
    return shareOf(pieces, (piece) => known.has(piece.trim())) >= MOVING.plain;
  });
}

/** How an attribute's cells are split, if they are lists. */
export function splittingOf(attribute: Attribute): Splitting | undefined {
  const [{ type, words, values }, column] = [attribute, headingOf(attribute)];
  const isOneValue = endsIn(words, PROSE) || endsIn(words, COMPOSITE) || endsIn(words, CONTACT);
  const isWriteIn = isQuestion(column) && readQuestion(column).writeIn !== undefined;
  if (type !== 'text' || isWriteIn || (isOneValue && !SEVERAL_ANSWERS.test(column))) return undefined;
  const cells = values.slice(0, SAMPLE).map(String);
  const bracketed = cells.length > 0 && cells.every((cell) => BRACKETED.test(cell) && !cell.includes('":'));
  for (const separator of SEPARATORS.filter((each) => cells.some((cell) => cell.includes(each)))) {
    if (separator === ',' && cells.some((cell) => GROUPED_DIGITS.test(cell) && !/^[\d,]+$/.test(cell))) continue;
    const kept = keptWhole(cells, { separators: [separator], bracketed });
    const splitting = { separators: [separator], kept, bracketed };
    if (kept.length > MOST_KEPT) continue;
    const mixed = { ...splitting, separators: [...new Set([separator, ...alsoParting(cells, splitting)])] };
    if (isList(cells, mixed, attribute)) return { ...mixed, kept: [] };
  }
  const isSpaced = TAGS.has(singular(words.at(-1) ?? '')) && cells.every((cell) => SPACED_TAGS.test(cell));
  const spaced = { separators: [' '], kept: [], bracketed };
  return isSpaced && isList(cells, spaced, attribute) ? spaced : undefined;
}
