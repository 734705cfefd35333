/** A number that was said with a unit or a currency, in the terms of the column that it is compared with. */
import { currencyCode } from '../../catalog/values/currency-codes.ts';
import { conversion } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { all } from '../../meaning/conditions.ts';
import { currencyOf, homeCurrencyOf } from '../../meaning/currencies.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { unitOfTerm } from '../../meaning/units.ts';
import { CURRENCIES_CALLED } from '../../text/number-words.ts';

type Figure = Extract<Test, { kind: 'number' | 'range' }>;

const highest = (test: Figure): number => (test.kind === 'range' ? test.high : test.value);

/** A bare 20 is a percentage beside fractions, and is cents where the column is called so. */
function impliedUnit(test: Figure, term: Term, { schema, says }: Sentence): string | undefined {
  const source = sourceOf(term, schema);
  if (source?.unit === 'fraction' && term.kind === 'attribute' && highest(test) > 1) return 'percent';
  return source?.encoding?.kind === 'cents' && says(/(^|_)cents$/) ? 'cent' : undefined;
}

/** "2 weeks" is 14 in a column of days, and "20%" is 0.2 in one that never passes 1. */
export function inUnitOf(term: Term, test: Figure, sentence: Sentence): Figure {
  const source = sourceOf(term, sentence.schema);
  const isSmall = source?.role === 'measure' && Number(source.min) >= -1 && Number(source.max) <= 1;
  const unit = unitOfTerm(term, sentence.schema) ?? (isSmall ? 'fraction' : undefined);
  const factor = conversion(test.unit ?? impliedUnit(test, term, sentence), unit);
  if (!factor) return test;
  const scaled = (value: number): number => Number((value * factor).toPrecision(12));
  return test.kind === 'range'
    ? { ...test, low: scaled(test.low), high: scaled(test.high), unit }
    : { ...test, value: scaled(test.value), unit };
}

/** The currencies that a sum of money may be in, the likeliest first. */
function currenciesSaid(test: Figure, { numbers, tokens }: Sentence): readonly string[] {
  const values = test.kind === 'range' ? [test.low, test.high] : [test.value];
  const { start = 0, end = 0 } = numbers.find(({ value, unit }) => unit === 'money' && values.includes(value)) ?? {};
  const words = tokens.slice(start, end).map(({ word }) => word.replace(/s$/, ''));
  return words
    .toReversed()
    .flatMap((word) => CURRENCIES_CALLED[word] ?? (/^[a-z]{3}$/.test(word) ? word.toUpperCase() : []));
}

/** "Over $500" is not met by 900 yen. */
export function inCurrency(condition: Condition, test: Figure, sentence: Sentence): Condition {
  const { schema } = sentence;
  if (!('term' in condition) || test.unit !== 'money') return condition;
  const { term } = condition;
  const amount = term.kind === 'aggregate' ? term.term : term;
  const currency = amount && currencyOf(amount, schema);
  const codes = currenciesSaid(test, sentence);
  const source = sourceOf(term, schema);
  if (!currency || codes.length === 0 || codes.includes((source && homeCurrencyOf(source, schema)) ?? ''))
    return condition;
  const stored = sourceOf(currency, schema)?.values ?? [];
  const code = codes.find((each) => stored.some((value) => currencyCode(value) === each));
  const values = code ? stored.filter((value) => currencyCode(value) === code) : codes.slice(0, 1);
  const isSaid: Condition = { kind: 'is', term: currency, values };
  if (term.kind !== 'aggregate') return all([condition, isSaid]);
  return { ...condition, term: { ...term, things: { ...term.things, where: [...term.things.where, isSaid] } } };
}
