/** Which of a table's columns are a thing's own. An amount that is wrongly taken from the rows is added up too seldom. */
import type { Attribute } from '../catalog.ts';
import { personalName } from '../inference/entity.ts';
import { endsIn, hasWord, sameWords } from '../inference/names.ts';
import { DOCUMENTS, INCURRED, LABELS, LINES, OVERHEADS, PARTS, PIECEMEAL, STANDING, TOTALS } from './cues.ts';
import { type Dependence, type Grouping, isNeverLater, isZeroLater, type Sample } from './dependence.ts';
import { isBusinessThing, isParty, type Key, speaksOf } from './keys.ts';

/** How much agreement is more than a coincidence: with a heading that expects it, among lines, and otherwise. */
export const BITS = { expected: 2, lines: 3, unexpected: 20 };
/** The share of keys whose rows may disagree: by a slip, or by another spelling of a name. */
const SLIPS = 0.02;
const SPELLINGS = 0.25;
/** With fewer keys than this, a column that goes with them may as well be what they go with. */
const FEWEST = 4;
const GROWTH = 1.35;

export type Found = Dependence & { readonly attribute: Attribute };

export const isAmount = ({ role }: Attribute): boolean => role === 'measure';
export const isExact = ({ faults, strays }: Found): boolean => faults === 0 && strays === 0;

export function labelOf(
  { attributes, noun, form }: Key,
  found: readonly Found[],
  { count }: Grouping,
  next?: Attribute,
): Found[] {
  if (form === 'name') return [];
  const fitting = found.filter(
    ({ attribute: { type, distinct }, clashes, bits }) =>
      type === 'text' &&
      bits > 0 &&
      clashes <= SPELLINGS &&
      distinct >= 0.6 * Math.min(count, attributes[0]?.distinct ?? 0),
  );
  const first = (test: (words: readonly string[]) => boolean): Found[] =>
    fitting.filter(({ attribute }) => test(attribute.words)).slice(0, 1);
  const parts = isParty(noun) ? personalName(found.filter(isExact).map(({ attribute }) => attribute)) : [];
  const mayBeUnsaid = isBusinessThing(noun) && !endsIn(noun, DOCUMENTS) && form !== 'bare';
  const options = [
    first(
      (words) =>
        sameWords(words, noun) || (words.at(-1) === 'name' && words.length <= noun.length + 1 && speaksOf(words, noun)),
    ),
    parts.flatMap((part) => found.filter(({ attribute }) => attribute === part)),
    first((words) => endsIn(words, LABELS) && speaksOf(words, noun)),
    first((words) => mayBeUnsaid && endsIn(words, LABELS) && (words.length === 1 || words.at(-1) === 'name')),
    // Whatever the key is called, a name right beside it is its name.
    first((words) => form === 'code' && !endsIn(noun, DOCUMENTS) && words === next?.words && words.at(-1) === 'name'),
  ];
  return options.find(({ length }) => length > 0) ?? [];
}

export function isOfWhole(each: Found, { noun }: Key, all: readonly Found[]): boolean {
  const { attribute, faults, strays, bits } = each;
  const { words, type } = attribute;
  if (strays > 0 || faults > (isAmount(attribute) || type === 'date' ? SLIPS : 0)) return false;
  if (hasWord(words, LINES)) return false;
  if (speaksOf(words, noun) && !words.includes('quantity')) return bits >= BITS.expected || isAmount(attribute);
  if (!isAmount(attribute)) return bits >= (type === 'date' ? BITS.expected : BITS.lines);
  if (hasWord(words, OVERHEADS)) return true;
  if (hasWord(words, PIECEMEAL)) return false;
  const varies = (other: Found): boolean => other.clashes > 0.5;
  const hasLineAmounts = all.some((other) => isAmount(other.attribute) && varies(other));
  // Two tickets at one price have each paid it. What a whole order comes to is more where it has more lines.
  if (!hasLineAmounts && !(each.growth >= GROWTH && all.some(varies))) return false;
  return bits >= (hasWord(words, TOTALS) ? BITS.expected : BITS.unexpected);
}

/** Someone who is paid the same each month is still paid each month, so few amounts and dates are a person's own. */
export function isOfRecurring(each: Found, { noun }: Key, count: number): boolean {
  const { attribute, bits } = each;
  const { words, type } = attribute;
  const isNamed = speaksOf(words, noun);
  if (!isExact(each) || bits < (isNamed ? BITS.expected : BITS.unexpected)) return false;
  if (isAmount(attribute))
    return hasWord(words, STANDING) || (isNamed && !hasWord(words, INCURRED) && !hasWord(words, PIECEMEAL));
  if (type === 'date' || attribute.role === 'year') return isNamed || hasWord(words, STANDING);
  return isNamed || (count >= FEWEST && isBusinessThing(noun) && !endsIn(noun, DOCUMENTS) && !endsIn(noun, PARTS));
}

/** The columns that are filled in on a key's first row alone. Where many are, so are those that are seldom filled in at all. */
export function leadingOnly(found: readonly Found[], { noun }: Key, grouping: Grouping, sample: Sample): Found[] {
  const { length } = grouping.repeated;
  const keyed = found.filter(({ attribute, strays }) => strays === 0 && !hasWord(attribute.words, LINES));
  const isHeaded = keyed.filter(({ leading }) => leading === length).length * length >= 3;
  const isCharge = (attribute: Attribute): boolean =>
    isAmount(attribute) &&
    attribute.min === 0 &&
    (hasWord(attribute.words, OVERHEADS) || speaksOf(attribute.words, noun));
  return keyed.filter(
    ({ attribute, leading }) =>
      (isHeaded ? isNeverLater(grouping, sample(attribute).codes) : leading >= 5) ||
      (isCharge(attribute) && isZeroLater(grouping, sample(attribute))),
  );
}
