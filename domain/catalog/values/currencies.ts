/** Which column gives the currency of each amount in a table. */
import { CURRENCY_OF_SIGN } from '../../tidy/cells/words.ts';
import type { Attribute } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';
import { CURRENCY_CODES } from '../inference/cues.ts';
import { hasWord, readColumnName, type Words } from '../inference/names.ts';
import { CONVERTED, CURRENCY_WORDS, ORIGINAL, SETTLED, WHOLE_CURRENCIES } from './cues.ts';
import { soundsLikeMoney } from './units.ts';

export const currencyCode = (value: string | number): string =>
  CURRENCY_OF_SIGN[String(value).trim()] ??
  /\b[A-Z]{3}\b/.exec(String(value))?.[0] ??
  String(value).trim().toUpperCase();

/** How many minor units make one of a currency. */
export const minorUnitsOf = (currency: string | number | null | undefined): number =>
  WHOLE_CURRENCIES.has(currencyCode(currency ?? '')) ? 1 : 100;

const codesIn = ({ values }: Attribute): string[] => [...new Set(values.map(currencyCode))];

const isCurrency = (attribute: Attribute): boolean =>
  attribute.type === 'text' &&
  /^(?:currency|ccy)$/.test(attribute.words.findLast((word) => word !== 'code' && word !== 'iso') ?? '') &&
  attribute.values.length > 0;

const isAmount = ({ role, unit, words }: Attribute): boolean =>
  role === 'measure' && (unit === 'money' || (!unit && soundsLikeMoney(words)));

const qualifierOf = ({ words }: Attribute): Words => words.filter((word) => !CURRENCY_WORDS.has(word));
const subjectOf = ({ words }: Attribute): string =>
  words.filter((word) => ![CONVERTED, ORIGINAL, CURRENCY_CODES].some((cues) => cues.has(word))).join(' ');
const namedCurrency = ({ column }: Attribute): string | undefined => readColumnName(column).unit?.currency;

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

export function withCurrencies(attributes: readonly Attribute[]): readonly Attribute[] {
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
