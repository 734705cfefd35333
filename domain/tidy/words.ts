/** The words by which reports label their rows, columns and sheets. */

import { anyOf, mentioning } from '../text/word-lists.ts';

const whole = (words: string): RegExp => new RegExp(`^${anyOf(words)}:?$`, 'i');
const percentOr = (words: string): RegExp => new RegExp(`%|${mentioning(words).source}`, 'i');

const TOTALS = anyOf('totals? totaal totale sum summe gesamt gesamtsumme suma razem');
export const TOTAL_WORD = new RegExp(String.raw`\b(?:grand |sub[- ]?|overall )?${TOTALS}\b(?: for\b| of\b)?`, 'i');
export const EVERYTHING = /^(?:all\b|overall|combined|both sexes|persons$)/i;
/** What a statement works out from its sections. */
export const RESULT = mentioning(`
  profit loss ebitda? ebt noi surplus deficit contribution gross_margin operating_(?:income|result|margin)
  net_(?:\\w+_)?(?:income|earnings|assets|worth|result|cash|cashflow|movement|change|sales|revenue|increase|decrease)
  (?:income|earnings)_before net$ cash_?flow`);
export const RATIO = /%|\b(?:percent(?:age)?|ratio)\b/i;
export const SECTION = whole(`
  (?:(?:less|plus)_)?(?:(?:other|operating|trading|current|fixed|direct|variable)_)?(?:income|revenues?|sales|turnover|expenses?|expenditure|costs|overheads|outgoings|receipts|payments|assets|liabilities)
  equity cost_of_(?:sales|goods_sold) cogs`);
export const COSTS = mentioning('costs? expenses? expenditure overheads? outgoings cogs');
export const BALANCE = whole(`
  (?:opening|closing|beginning|ending|starting|previous|prior)_(?:(?:bank|cash)_)?(?:balance|bal\\.?|cash)(?:_(?:as_(?:at|of)|at|on|b/f|c/f).*)?
  (?:balance_)?(?:brought|carried)_(?:forward|fwd|down) (?:bal(?:ance)?\\.?_)?[bc]/(?:f|d|fwd) balance_forward
  (?:beginning|ending)_balance_.* net_movement cash_at_(?:the_)?(?:beginning|start|end).*`);
export const PAGE = /^page\b|\bpage \d|^(?:printed|generated|exported|run)\b|\bcontinued\b/i;

/** A heading whose column sorts rows into groups. */
export const GROUPING = mentioning(`
  dep(?:artmen)?t category group section region area team division type class phase stage trade project job site
  property building location branch store date day week month quarter year period country state cost_cent(?:re|er)`);

/** What a report's title says that its headings name, where it does not say "by" what. */
export const HEADED_BY: readonly (readonly [RegExp, string])[] = [
  [mentioning('ledger account_transactions nominal'), 'Account'],
  [mentioning('customers? receivables? debtors? a/r ar_age?ing open_invoices'), 'Customer'],
  [mentioning('vendors? a/p ap_age?ing unpaid_bills'), 'Vendor'],
  [mentioning('suppliers? payables? creditors?'), 'Supplier'],
  [mentioning('rent_roll tenancy'), 'Property'],
  [mentioning('time_?sheets? time_?cards? payroll hours expense_claims? mileage'), 'Employee'],
  [mentioning('jobs?'), 'Job'],
  [mentioning('projects?'), 'Project'],
];

/** What a table's numbers may be, where only its title says. */
export const MEASURE = mentioning(`
  sales revenue turnover takings income costs? spend(?:ing)? expenses expenditure hours headcount fte units quantity qty
  population rent payments donations visits visitors sessions orders bookings admissions enrol?lments? attendance
  production output usage consumption emissions stock balances? prices? rates? scores? salar(?:y|ies) wages commissions?
  mrr arr gdp exports imports rainfall temperature mileage count amount value`);

/** Versions of the same figures, which must never be added together. */
export const SCENARIOS: readonly (readonly [RegExp, string])[] = [
  [mentioning('actuals? act'), 'Actual'],
  [mentioning('budget(?:ed|s)? bud'), 'Budget'],
  [mentioning('(?:re)?forecasts? fcst projected'), 'Forecast'],
  [mentioning('targets? quota'), 'Target'],
  [mentioning('plan(?:ned)?'), 'Plan'],
  [mentioning('variance var diff(?:erence)?'), 'Variance'],
];

/** Sheets and files that hold different things, however alike their columns are. */
export const RECORDS = mentioning(`
  customers clients suppliers vendors employees staff contractors leads contacts members volunteers donors students teachers
  invoices bills quotes estimates orders purchases sales receipts payments refunds returns credits debits deposits withdrawals
  income revenue expenses expenditure costs assets liabilities receivables? payables? debtors creditors imports exports
  products services materials labou?r hours units prices stock in out arrivals departures hires leavers`);
/** A sheet that repeats the others, or is there to be copied. */
export const OVERVIEW = mentioning(
  'totals? summary overview consolidated combined all master ytd annual template blank example',
);
/** Another edition of the same rows. */
export const EDITION = mentioning(
  'v\\d+ version old new copy backup final draft raw clean(?:ed)? original updated before after train test sample',
);
export const NOT_A_KIND = whole('month quarter year week day date period the a an total');
/** A column that is worked out from the periods beside it, but not by adding them. */
export const COMPARISON = percentOr('average avg mean variance var change growth trend');
/** A part of a price or a count, which is a measure of its own. */
export const CHARGE = mentioning(
  'net gross tax vat gst fees? shipping discounts? subtotal tips? debit credit current gold silver bronze',
);
/** A column whose values each name a measure. */
export const MEASURES = whole('metrics? kpis? measures? indicators?(?:_name)? statistic');
/** A corner that says what the other headings are, and nothing of the labels under it. */
export const OF_PERIODS =
  /^(?:date|day|week|month|quarter|year|period|w\/[ce])(?: (?:commencing|beginning|starting|ending|ended|of))?:?$/i;
/** A figure that is not money. */
export const TALLY = percentOr(`orders customers visitors visits sessions signups users leads hours headcount units
  covers tickets calls count number rate`);
