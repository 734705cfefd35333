/** Which column gives the currency of each amount in a table. */
import { totalsThings } from '../../concepts/money.ts';
import type { Attribute, Entity, Link } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';
import { CURRENCY_CODES } from '../inference/cues.ts';
import { hasWord, readColumnName, type Words } from '../inference/names.ts';
import type { TableProfile } from '../inference/profile.ts';
import { CONVERTED, CURRENCY_WORDS, ORIGINAL, SETTLED, WHOLE_CURRENCIES } from './cues.ts';
import { currencyCode, ROUGH_DOLLARS } from './currency-codes.ts';
import { exchangeIn } from './exchange.ts';
import { soundsLikeMoney } from './units.ts';

/** How many minor units make one of a currency. */
export const minorUnitsOf = (currency: string | number | null | undefined): number =>
  WHOLE_CURRENCIES.has(currencyCode(currency ?? '')) ? 1 : 100;

const codesIn = ({ values }: Attribute): string[] => [...new Set(values.map(currencyCode))];

export function isCurrency({ type, words, values }: Attribute): boolean {
  if (type !== 'text' || values.length === 0) return false;
  if (/^(?:currency|ccy)$/.test(words.findLast((word) => word !== 'code' && word !== 'iso') ?? '')) return true;
  return values.every((value) => ROUGH_DOLLARS.has(String(value).toUpperCase()));
}

export const isAmount = ({ role, unit, words }: Attribute): boolean =>
  role === 'measure' && (unit === 'money' || (!unit && soundsLikeMoney(words) && !totalsThings(words)));

const qualifierOf = ({ words }: Attribute): Words => words.filter((word) => !CURRENCY_WORDS.has(word) && word !== 'of');
const subjectOf = ({ words }: Attribute): string =>
  words
    .filter((word) => ![CONVERTED, ORIGINAL, CURRENCY_CODES, CURRENCY_WORDS].some((cues) => cues.has(word)))
    .join(' ');
export const namedCurrency = ({ column, words }: Attribute): string | undefined =>
  readColumnName(column).unit?.currency ?? words.find((word) => CURRENCY_CODES.has(word))?.toUpperCase();

/** The currency column that shares most of an amount's name; else the table's plain one, or its only one. */
function sourceOf(
  amount: Attribute,
  currencies: readonly Attribute[],
  amounts: readonly Attribute[],
): Attribute | undefined {
  if (namedCurrency(amount)) return undefined;
  const fitting = currencies
    .filter((each) => qualifierOf(each).every((word) => amount.words.includes(word)))
    .sort((a, b) => qualifierOf(b).length - qualifierOf(a).length);
  const hasTwin = amounts.some((other) => other !== amount && subjectOf(other) === subjectOf(amount));
  if (amount.words.includes('converted') || (hasTwin && hasWord(amount.words, CONVERTED)))
    return fitting.find((each) => hasWord(each.words, CONVERTED));
  const settling =
    hasWord(amount.words, SETTLED) && !hasTwin && currencies.find((each) => hasWord(each.words, CONVERTED));
  const isClaimed = (each: Attribute): boolean =>
    amounts.some(({ words }) => qualifierOf(each).every((word) => words.includes(word)));
  return settling || (fitting[0] ?? currencies.find((each) => !isClaimed(each) && !hasWord(each.words, CONVERTED)));
}

function withCurrency(amount: Attribute, source: Attribute | undefined): Attribute {
  if (!source) return amount;
  const [code = '', other] = codesIn(source);
  if (other) return tidy({ ...amount, unit: 'money', currency: undefined, currencyFrom: source.id });
  return { ...amount, unit: 'money', ...(/^[A-Z]{3}$/.test(code) && { currency: code }) };
}

/** What the figures show overrules what the headings suggest. */
function withExchange(
  attributes: readonly Attribute[],
  currency: Attribute,
  profile: TableProfile,
): readonly Attribute[] {
  const named = attributes.flatMap((each) =>
    isCurrency(each) && codesIn(each).length === 1 ? codesIn(each) : (namedCurrency(each) ?? []),
  );
  const { pairs, rate } = exchangeIn(profile, attributes, currency, named);
  return attributes.map((each) => {
    if (each === rate?.attribute) return { ...each, converts: { operation: rate.operation, into: rate.into } };
    const home = pairs.find(({ to }) => to === each)?.home;
    if (home) return tidy({ ...each, unit: 'money', currency: home, currencyFrom: undefined, converted: undefined });
    const twins = pairs.filter(({ from }) => from === each).map(({ to }) => to);
    const twin = twins.find(({ id }) => id === each.converted) ?? twins.sort((a, b) => a.empty - b.empty)[0];
    return twin ? { ...withCurrency(each, currency), converted: twin.id } : each;
  });
}

export function withCurrencies(attributes: readonly Attribute[], profile: TableProfile): readonly Attribute[] {
  const mixed = attributes.filter((each) => isCurrency(each) && codesIn(each).length > 1);
  const [only, other] = mixed;
  return only && !other ? withExchange(byHeadings(attributes), only, profile) : byHeadings(attributes);
}

/** An invoice's lines are in the currency of the invoice, and an account's entries in that of the account. */
export function withLinkedCurrencies(entities: readonly Entity[], links: readonly Link[]): Entity[] {
  const holderOf = (id = ''): Entity | undefined =>
    entities.find(({ attributes }) => attributes.some((each) => each.id === id));
  const isOpen = (each: Attribute): boolean => isAmount(each) && !each.currency && !namedCurrency(each);
  return entities.map((entity) => {
    if (entity.attributes.some(isCurrency) || !entity.attributes.some(isOpen)) return entity;
    const [source, rival] = links
      .filter(({ from, spare }) => !spare && entity.attributes.some(({ id }) => id === from[0]))
      .flatMap(({ to }) => holderOf(to[0]) ?? [])
      // A country has a currency whatever its sales are kept in.
      .filter(({ kind }) => kind !== 'place')
      .flatMap(({ attributes }) => attributes.filter((each) => isCurrency(each) && codesIn(each).length > 1));
    if (!source || rival) return entity;
    const attributes = entity.attributes.map((each) => (isOpen(each) ? withCurrency(each, source) : each));
    return { ...entity, attributes };
  });
}

function byHeadings(attributes: readonly Attribute[]): readonly Attribute[] {
  const currencies = attributes.filter(isCurrency);
  if (currencies.length === 0) return attributes;
  const amounts = attributes.filter(isAmount);
  const settled = attributes.map((each) =>
    isAmount(each) ? withCurrency(each, sourceOf(each, currencies, amounts)) : each,
  );
  return settled.map((each) => {
    const twin =
      each.currencyFrom &&
      settled.find((other) => isAmount(other) && !other.currencyFrom && subjectOf(other) === subjectOf(each));
    const isAlike = settled.some((other) => other.currencyFrom && other.words.join() === each.words.join());
    if (each.currency && isAlike) return { ...each, words: [...each.words, 'in', each.currency.toLowerCase()] };
    return twin ? { ...each, converted: twin.id } : each;
  });
}
