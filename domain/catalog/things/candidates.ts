/** Whether a key is that of a thing, and what goes with it if so. */
import type { Attribute, Entity } from '../catalog.ts';
import { endsIn, endsWith, sameWords } from '../inference/names.ts';
import { BITS, type Found, isAmount, isExact, isOfRecurring, isOfWhole, labelOf, leadingOnly } from './belonging.ts';
import { COUNTED, DOCUMENTS } from './cues.ts';
import { type Codes, dependence, type Grouping, groupBy, type Sample } from './dependence.ts';
import { isBusinessThing, type Key } from './keys.ts';

/** The share of orders that may have had a line added on another day. */
const LATE_LINES = 0.1;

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

/** A coincidence in a few rows is not a thing, and a heading that does not name one needs more to show for it. */
function isThing(
  { form, noun, attributes, grouping, isWhole, sparse }: Candidate,
  own: readonly Found[],
  table: Entity,
): boolean {
  const { repeated, count } = grouping;
  const isOften = repeated.length >= Math.min(0.05 * count, 20);
  const isEvident = own.some(({ bits }) => bits >= BITS.unexpected) && repeated.length >= 3;
  const hasAmount = own.some(({ attribute }) => isAmount(attribute));
  const isCounted =
    attributes.length > 1 || endsIn(noun, COUNTED) || (sameWords(noun, table.words) && table.key.length === 0);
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
  const grouping = groupBy(attributes.map((each) => sample(each).codes) as [Codes, ...Codes[]]);
  if (grouping.repeated.length === 0) return undefined;
  const found = free
    .filter((each) => !attributes.includes(each))
    .map((attribute) => ({ attribute, ...dependence(grouping, sample(attribute)) }));
  const isNamesake = endsWith(table.words, noun);
  const hasLines = mayBeWhole && (isNamesake || endsIn(noun, DOCUMENTS) || endsWith(table.words, [...noun, 'line']));
  const sparse = hasLines ? leadingOnly(found, key, grouping, sample) : [];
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
  const next = table.attributes[table.attributes.indexOf(attributes[0] as Attribute) + 1];
  const label = tableLabel.length > 0 ? tableLabel : labelOf(key, found, grouping, next);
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
  // Where Violation status differs under one Violation code, each row is a violation, and the code only its kind.
  const isKind =
    attributes[0]?.words.at(-1) === 'code' &&
    !isBusinessThing(noun) &&
    found.some((each) => !all.includes(each) && sameWords(each.attribute.words.slice(0, noun.length), noun));
  return !isKind && isThing(candidate, all, table) ? candidate : undefined;
}
