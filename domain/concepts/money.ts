/** What the words of business say about sums of money. */
import { isPlural } from '../english/index.ts';
import { wordSet } from '../text/word-lists.ts';

/** Towards the business, or away from it. */
export type Flow = 'in' | 'out';

const graded = (lines: string): ReadonlyMap<string, number> =>
  new Map(
    lines.split('\n').flatMap((line) => {
      const [merit, ...words] = line.trim().split(' ');
      return words.map((word) => [word, Number(merit)] as const);
    }),
  );

/** How surely a column with this word is the figure that its rows are about. */
export const HEADLINES =
  graded(`3 total amount revenue sales sale spend spent actual actuals turnover takings donation gift
  3 debit debits credit credits withdrawal withdrawals deposit deposits outflow inflow
  2.5 value income earnings proceeds expense expenses expenditure mrr arr gmv billed invoiced
  2 subtotal pay salary wage wages charge charges rent dues premium fare paid received payment bill money gross net billable
  1.6 price
  1.5 cost costs
  1 fee fees quantity units usage consumption`);

/** What other words add to that: some make a column the whole of what the rest names, and some only one view of it. */
export const WHOLES = graded(`1.5 extended extension ext
  1 converted grand
  0.4 line annual
  -0.1 net
  -0.2 gross subtotal`);

/** Words that make a column a side figure, which a question never means without saying so. */
export const SIDE_FIGURES =
  wordSet(`tax taxes vat gst discount discounts refund refunded refunds shipping freight postage
  tip tips disputed balance outstanding due remaining commission deduction deductions contribution withholding overtime
  bonus surcharge variance delta change previous prior compare minimum maximum average percent ratio count lifetime
  cumulative running adjustment interest score scores rating years`);

/** What follows one of these only says how an amount was worked out: Sales excl. tax. */
export const PROVISOS = wordSet('incl including inclusive inc excl excluding exclusive ex before after less without');

/** Plurals that are sums of money, where others count things: Total savings, Total activities. */
const MONEY_PLURALS = wordSet(`savings proceeds funds benefits assets liabilities losses receipts billings bookings
  purchases payments donations contributions gifts premiums dollars euros pounds`);

/** "Total activities" and "Total count" are numbers of things, for all their "total". */
export function totalsThings(words: readonly string[]): boolean {
  const others = words.includes('total') ? words.slice(words.indexOf('total') + 1) : [];
  const isOfMoney = others.some((word) => HEADLINES.has(word) || MONEY_PLURALS.has(word));
  return !isOfMoney && others.some((word) => word === 'count' || (isPlural(word) && !SIDE_FIGURES.has(word)));
}

/** "Duration total" is no sum of money. */
export const TIMES = wordSet('duration time minutes seconds hours days weight distance');

/** Things that are paid off over time, whose Payment is one instalment. */
export const DEBTS = wordSet('loan mortgage');

/** Words that say what was meant to happen. */
export const PLANS = wordSet(
  'target goal quota quoted promised planned estimate estimated expected forecast limit terms weighted scheduled applied requested',
);

/** Words for what is held, as against what has moved. */
export const STOCKS = wordSet('stock hand inventory available remaining left');

/** Words of columns, tables and values that say which way money went. */
export const FLOWS: Readonly<Record<Flow, ReadonlySet<string>>> = {
  in: wordSet(`in inflow credit credits deposit deposits received receipt receipts revenue revenues sale sales income
    turnover takings`),
  out: wordSet(`out outflow debit debits withdrawal withdrawals spend spending spent cost costs expense expenses
    expenditure overhead overheads outgoing outgoings cogs opex payroll payout`),
};

/** Columns that may say which way each row's money went. */
export const SORTINGS = wordSet('type kind section direction category class group flow cr dr credit debit');

/** Tables whose amounts are negative where money went out. */
export const STATEMENTS = wordSet('bank statement checking savings');

/** Words of tables whose amounts all go one way. */
export const TRADES: Readonly<Record<Flow, ReadonlySet<string>>> = {
  in: wordSet('sale order deal opportunity donation booking revenue income'),
  out: wordSet('expense bill purchase cost spend payroll payout claim budget opex fuel'),
};

export interface MoneyWords {
  readonly flow?: Flow;
  /** They speak of an amount only where the message asks how much. */
  readonly isVerb?: true;
  /** They may be said of the other party, for whom the money goes the other way. */
  readonly isMutual?: true;
  readonly phrases: string;
}

/** How people ask for a table's amount. */
export const MONEY_WORDS: readonly MoneyWords[] = [
  {
    phrases: `how much, money, total, totals, value, values, worth, amount, amounts, $, £, €, dollars, in dollars,
      dollar value, dollar amount, dollar volume, size, total value, volume, gross volume, cash, figure, figures, bill, bills, billing, billings`,
  },
  { isVerb: true, phrases: 'come to, comes to, came to, billed, invoiced, invoice, charge, charged, moved' },
  {
    flow: 'in',
    phrases: `revenue, revenues, sales, sales $, $ sales, turnover, takings, income, bookings, gmv, receipts, money in,
      cash in, deposits, inflow, inflows, collections, top line, gross sales, earnings`,
  },
  {
    flow: 'in',
    isVerb: true,
    isMutual: true,
    phrases: `take, took, taken, take in, took in, make, made, earn, earned, bring in, brings in, brought in, come in,
      came in, collect, collected, raise, raised, book, booked, sell, sold, receive, received, get in, got in, generate,
      generated, paid us, pay us, pays us, deposit, deposited, close, closed`,
  },
  { flow: 'out', isMutual: true, phrases: 'spend, spending, spent, spends, charges, how much on' },
  {
    flow: 'out',
    phrases: `cost, costs, expense, expenses, expenditure, outgoings, outlay, money out,
      cash out, withdrawals, outflow, outflows, opex`,
  },
  {
    flow: 'out',
    isVerb: true,
    isMutual: true,
    phrases: 'pay, pays, paid, paying, pay out, paid out, go out, went out, gone out, put on, withdraw, withdrew',
  },
];
