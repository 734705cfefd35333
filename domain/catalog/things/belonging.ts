/** Which of a table's columns are a thing's own. An amount that is wrongly taken from the rows is added up too seldom. */
import type { Attribute, Entity } from '../catalog.ts';
import { personalName } from '../inference/entity.ts';
import { endsIn, endsWith, hasWord, sameWords } from '../inference/names.ts';
import { COUNTED, DOCUMENTS, INCURRED, LABELS, LINES, OVERHEADS, PARTS, PIECEMEAL, STANDING, TOTALS } from './cues.ts';
import { type Codes, type Dependence, dependence, type Grouping, groupBy, isNeverLater } from './dependence.ts';
import { isBusinessThing, isParty, type Key, speaksOf } from './keys.ts';

/** How much agreement is more than a coincidence: with a heading that expects it, among lines, and otherwise. */
const BITS = { expected: 2, lines: 5, unexpected: 20 };
/** The share of keys whose rows may disagree: by a slip, or by another spelling of a name. */
const SLIPS = 0.02;
const SPELLINGS = 0.25;
/** The share of orders that may have had a line added on another day. */
const LATE_LINES = 0.1;
/** With fewer keys than this, a column that goes with them may as well be what they go with. */
const FEWEST = 4;

export interface Candidate extends Key {
  readonly grouping: Grouping;
  /** The rows are its lines. */
  readonly isWhole: boolean;
  readonly label: readonly Attribute[];
  /** With its label, and without its key. */
  readonly own: readonly Attribute[];
  readonly sparse: readonly Attribute[];
  readonly varied: readonly Attribute[];
}

export type Sample = (attribute: Attribute) => Codes;
type Found = Dependence & { readonly attribute: Attribute };

const isAmount = ({ role }: Attribute): boolean => role === 'measure';
const isExact = ({ faults, strays }: Found): boolean => faults === 0 && strays === 0;

function labelOf({ attributes, noun, form }: Key, found: readonly Found[], { count }: Grouping): Found[] {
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
  ];
  return options.find(({ length }) => length > 0) ?? [];
}

function isOfWhole(each: Found, { noun }: Key, all: readonly Found[]): boolean {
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
  if (hasWord(words, TOTALS))
    return hasLineAmounts ? bits >= BITS.expected : bits >= BITS.unexpected && all.some(varies);
  return hasLineAmounts && bits >= BITS.unexpected;
}

/** Someone who is paid the same each month is still paid each month, so few amounts and dates are a person's own. */
function isOfRecurring(each: Found, { noun }: Key, count: number): boolean {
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
function leadingOnly(found: readonly Found[], grouping: Grouping, sample: Sample): Found[] {
  const { length } = grouping.repeated;
  const keyed = found.filter(({ attribute, strays }) => strays === 0 && !hasWord(attribute.words, LINES));
  const isHeaded = keyed.filter(({ leading }) => leading === length).length * length >= 3;
  return keyed.filter(({ attribute, leading }) =>
    isHeaded ? isNeverLater(grouping, sample(attribute)) : leading >= 5,
  );
}

/** A coincidence in a few rows is not a thing, and a heading that does not name one needs more to show for it. */
function isThing({ form, noun, attributes, grouping, isWhole, sparse }: Candidate, own: readonly Found[]): boolean {
  const { repeated, count } = grouping;
  const isOften = repeated.length >= Math.min(0.05 * count, 20);
  const isEvident = own.some(({ bits }) => bits >= BITS.unexpected) && repeated.length >= 3;
  const hasAmount = own.some(({ attribute }) => isAmount(attribute));
  const isCounted = attributes.length > 1 || endsIn(noun, COUNTED);
  if (form === 'name') return isEvident || (isCounted && repeated.length >= Math.max(3, count / 4));
  // Many a code only sorts rows into groups, as an account code does.
  if (attributes[0]?.words.at(-1) === 'code' && !endsIn(noun, COUNTED) && own.length === 0) return false;
  if (form !== 'bare')
    return (isWhole || own.length > 0 || (isBusinessThing(noun) && !endsIn(noun, DOCUMENTS))) && (isOften || hasAmount);
  const isWrittenOut = sparse.length > 0 || (endsIn(noun, DOCUMENTS) ? own.length > 1 : isEvident && own.length > 2);
  return isWhole && isOften && isWrittenOut;
}

export interface Setting {
  readonly table: Entity;
  /** The attributes that may go to a thing. */
  readonly free: readonly Attribute[];
  readonly sample: Sample;
  /** The rows have not been found to be the lines of anything yet. */
  readonly mayBeWhole: boolean;
}

/** What a key would be the key of, if anything. */
export function candidateFor(key: Key, { table, free, sample, mayBeWhole }: Setting): Candidate | undefined {
  const { attributes, noun } = key;
  const grouping = groupBy(attributes.map(sample) as [Codes, ...Codes[]]);
  if (grouping.repeated.length === 0) return undefined;
  const found = free
    .filter((each) => !attributes.includes(each))
    .map((attribute) => ({ attribute, ...dependence(grouping, sample(attribute)) }));
  const isNamesake = endsWith(table.words, noun);
  const hasLines = mayBeWhole && (isNamesake || endsIn(noun, DOCUMENTS));
  const sparse = hasLines ? leadingOnly(found, grouping, sample) : [];
  // The lines of an order are written at one time, as the instalments of an invoice are not.
  const date = found.find(({ attribute }) => attribute.id === table.date && attribute.type === 'date');
  const isWhole = hasLines && (date?.clashes ?? 0) <= LATE_LINES;
  const shared = found.filter((each) => {
    // A currency stays as near as it can to the amounts that are in it.
    if (table.attributes.some(({ currencyFrom }) => currencyFrom === each.attribute.id))
      return isWhole && isExact(each);
    return isWhole ? isOfWhole(each, key, found) : isOfRecurring(each, key, grouping.count);
  });
  const own = [...new Set([...(isWhole ? sparse : []), ...shared])];
  const tableLabel = own.filter(({ attribute }) => isNamesake && table.label.includes(attribute.id));
  const label = tableLabel.length > 0 ? tableLabel : labelOf(key, found, grouping);
  const all = [...new Set([...label, ...own])];
  const varied = all.filter((each) => each.faults > 0 && !sparse.includes(each) && each.attribute.type !== 'date');
  const plain = (some: readonly Found[]): Attribute[] => some.map(({ attribute }) => attribute);
  const candidate = {
    ...key,
    grouping,
    isWhole,
    label: plain(label),
    own: plain(all),
    sparse: plain(isWhole ? sparse : []),
    varied: plain(varied),
  };
  return isThing(candidate, all) ? candidate : undefined;
}
