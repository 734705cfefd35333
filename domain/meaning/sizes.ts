/** The figures that a table's rows are about, which a question may leave unnamed: "biggest", "how much", "spend". */
import { SURE } from '../catalog/binding/roles.ts';

import type { Attribute, Entity } from '../catalog/catalog.ts';
import {
  DEBTS,
  FLOWS,
  type Flow,
  HEADLINES,
  PLANS,
  PROVISOS,
  SIDE_FIGURES,
  SORTINGS,
  STATEMENTS,
  STOCKS,
  TIMES,
  TRADES,
  totalsThings,
  WHOLES,
} from '../concepts/money.ts';
import { memoised } from '../text/remembered.ts';
import { wordSet } from '../text/word-lists.ts';
import { comparing } from './conditions.ts';
import type { Condition, Term } from './graph.ts';
import { arithmetic, attributeTerm, constant } from './terms.ts';

export interface Size {
  readonly term: Term;
  /** How surely it is the one meant. From `HEADLINE` up, it is plainly what the rows amount to. */
  readonly merit: number;
  readonly isMoney: boolean;
  /** Adding it up says how much there is, as adding up ratings or ages does not. */
  readonly isAmount: boolean;
  readonly flow?: Flow;
}

export const HEADLINE = 2;
/** A total of things ranks above other counts, and below any plain amount of money. */
const TALLY = 1.5;
/** A column that a concept takes for the amount has this much, and its confidence. */
const BOUND = 2.8;
const USAGE = wordSet('usage consumption');

const has = ({ words }: Pick<Attribute, 'words'>, list: { has(word: string): boolean }): boolean =>
  words.some((word) => list.has(word));

export const isStock = (attribute: Attribute): boolean => attribute.role === 'measure' && has(attribute, STOCKS);

/** It says what was meant to happen, so it is seldom the amount that a question leaves unnamed. */
export const isPlanned = (named: Pick<Attribute, 'words'>): boolean => has(named, PLANS);

export const isQuantity = (attribute: Attribute): boolean =>
  attribute.role === 'measure' && has(attribute, new Set(['quantity', 'units'])) && !isPlanned(attribute);

const isTally = ({ words, unit }: Attribute): boolean =>
  unit !== 'money' && (totalsThings(words) || (words.includes('total') && words.some((word) => TIMES.has(word))));

const headline = (attribute: Attribute): number =>
  isTally(attribute) ? TALLY : Math.max(0, ...attribute.words.map((word) => HEADLINES.get(word) ?? 0));

export const isAmount = (attribute: Attribute): boolean =>
  attribute.unit === 'money' ||
  (attribute.plays?.amount ?? 0) >= SURE ||
  (headline(attribute) > 0 && attribute.unit !== 'percent');

const isMoney = (attribute: Attribute): boolean =>
  attribute.unit
    ? attribute.unit === 'money'
    : isAmount(attribute) && !isQuantity(attribute) && !isTally(attribute) && !has(attribute, USAGE);

const OF_ONE: ReadonlySet<string> = new Set(['unit', 'each', 'per', 'list', 'rate']);

/** Adding up such prices gives a figure that means nothing. */
export const isOfOne = (attribute: Attribute): boolean =>
  attribute.priced ? attribute.priced === 'each' : has(attribute, OF_ONE);

export const flowOf = (words: readonly string[]): Flow | undefined =>
  (['out', 'in'] as const).find((flow) => has({ words }, FLOWS[flow]));

function meritOf(attribute: Attribute, entity: Entity): number {
  const proviso = attribute.words.findIndex((word, place) => place > 0 && PROVISOS.has(word));
  const own = attribute.words
    .slice(0, proviso < 0 ? undefined : proviso)
    .filter((word) => !entity.words.includes(word));
  const other = (word: string): number =>
    SIDE_FIGURES.has(word) || PLANS.has(word) ? -3 : (WHOLES.get(word) ?? (HEADLINES.has(word) ? 0 : -0.3));
  const flow = flowOf(attribute.words);
  // Each column of a pair such as Debit and Credit is empty where the other is not.
  const emptiness = flow ? 0 : attribute.empty / Math.max(entity.rows, 1);
  const isWhole = /^(gross|net)$/.test(own.join());
  const base = isWhole
    ? 2.9 + (own[0] === 'gross' ? 0.2 : -0.2)
    : flow && own.includes(flow)
      ? 3.3
      : Math.max(headline(attribute), attribute.unit === 'money' ? 1.2 : 0);
  const isRatio =
    /\w ?\/ ?[a-z]{3}|\/ ?(h|hr|ha|t|kg|l|m|mo|yr)\b/i.test(attribute.column) || attribute.ratio !== undefined;
  const isOfFee = own.includes('fee') && own.includes('amount');
  const isInstalment = own.includes('payment') && DEBTS.has(entity.words.at(-1) ?? '');
  const isIdle = attribute.min === 0 && attribute.max === 0;
  const merit =
    own.reduce((sum, word) => sum + other(word), base) -
    2 * emptiness -
    (attribute.priced === 'each' ? Math.max(base - 1, 1) : Number(isOfOne(attribute))) -
    Number(isOfFee) -
    2 * +isInstalment +
    (attribute.priced === 'together' && base <= HEADLINE ? 0.6 : 0) -
    3 * +isRatio -
    3 * +isIdle;
  const fit = attribute.plays?.amount ?? 0;
  return fit >= SURE && !isIdle ? Math.max(merit, BOUND + fit) : merit;
}

/** Where no column has a row's value, it is the quantity at the price of one. */
function productOf({ attributes }: Entity, sizes: readonly Size[]): Size[] {
  const quantity = attributes.find((each) => isQuantity(each) && !isStock(each));
  // A bare Cost is more often the whole row's.
  const isPrice = (each: Attribute): boolean => isOfOne(each) || (!each.priced && each.words.includes('price'));
  const prices = attributes.filter(
    (each) => each.role === 'measure' && isMoney(each) && !has(each, SIDE_FIGURES) && isPrice(each),
  );
  const price = prices.find(({ words }) => !words.includes('cost') && !words.includes('list')) ?? prices[0];
  if (!quantity || !price || sizes.some(({ merit, isMoney }) => isMoney && merit > HEADLINE)) return [];
  const term = arithmetic(attributeTerm(quantity.id), '*', attributeTerm(price.id));
  return [{ term, merit: 3, isMoney: true, isAmount: true, flow: flowOf(price.words) }];
}

/** Every measure of a table, the likeliest first. */
export const sizesOf = memoised((entity: Entity): readonly Size[] => {
  const own = entity.attributes
    // A profit is never what a question means without saying so.
    .filter(({ role }) => role === 'measure' && entity.grid !== 'summary')
    .map((each) => ({
      term: attributeTerm(each.id),
      merit: meritOf(each, entity),
      isMoney: isMoney(each),
      isAmount: isAmount(each) || (entity.grid !== undefined && each.unit !== 'percent'),
      flow: flowOf(each.words),
    }));
  return [...own, ...productOf(entity, own)].sort((a, b) => b.merit - a.merit);
});

/** The amount that a table's rows come to, if they have one. */
export const amountOf = (entity: Entity): Size | undefined => sizesOf(entity).find((size) => size.isAmount);

/** Only the money that went one way. One column may hold both, told apart by a category or by their sign. */
export function oneWay(flow: Flow, { term }: Size, entity: Entity): { term: Term; where: Condition[] } {
  const flowOfValue = (value: string | number): Flow | undefined => {
    const words = String(value).toLowerCase().split(/\W+/);
    return words.length <= 4 ? flowOf(words) : undefined;
  };
  const sortings = entity.attributes.filter(({ words, values }) => {
    const isSorting = SORTINGS.has(words.at(-1) ?? '') && !words.includes('card') && !words.includes('payment');
    const flows = isSorting && values.length <= 8 ? values.map(flowOfValue).filter(Boolean) : [];
    return new Set(flows).size === 2 && 2 * flows.length >= values.length;
  });
  // A statement's sections name its income well, and its costs only if it has needed no column for the flow.
  const sorting =
    sortings.find(({ words }) => words.join() === (flow === 'out' ? 'flow' : 'section')) ??
    sortings.find(({ words }) => words.join() === 'section') ??
    sortings[0];
  const amount = entity.attributes.find(({ id }) => term.kind === 'attribute' && id === term.attribute);
  const hasBalance = entity.attributes.some(({ words }) => words.at(-1) === 'balance');
  const isStatement = has(entity, STATEMENTS) || (hasBalance && !has(entity, TRADES.in));
  if (isStatement && Number(amount?.min) < 0 && Number(amount?.max) > 0) {
    if (flow === 'in') return { term, where: [comparing(term, '>', 0)] };
    return { term: arithmetic(constant(0), '-', term), where: [comparing(term, '<', 0)] };
  }
  const isOther = (value: string | number): boolean => /^other (?:income|revenue)/i.test(String(value));
  const values = sorting?.values.filter((value) => flowOfValue(value) === flow && !isOther(value)) ?? [];
  return { term, where: sorting ? [{ kind: 'is', term: attributeTerm(sorting.id), values }] : [] };
}

/** What a statement has left after each of its rows. */
export const isRunningBalance = ({ words }: Attribute, entity: Entity): boolean =>
  /^(running )?balance$/.test(words.join(' ')) &&
  (has(entity, STATEMENTS) || entity.words.includes('transaction') || entity.words.includes('activity'));

/** A table's Credit and Debit, of which each row fills one. */
export function sidesOf({ attributes }: Entity): Readonly<Record<Flow, Attribute>> | undefined {
  const [credit, debit] = [/^credits?( amount)?$/, /^debits?( amount)?$/].map((name) =>
    attributes.find(({ role, words }) => role === 'measure' && name.test(words.join(' '))),
  );
  return credit && debit && { in: credit, out: debit };
}

/** The way that all of a table's money goes, if its name says. */
export const tradeOf = ({ words }: Entity): Flow | undefined =>
  (['out', 'in'] as const).find((flow) => words.some((word) => TRADES[flow].has(word)));
