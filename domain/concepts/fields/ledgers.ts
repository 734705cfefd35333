/** The books: ledgers, statements of profit and loss, and budgets. */

import type { Concept, Field } from '../concept.ts';

/** What kind of account a row is of. */
const SECTIONS = {
  sales_cost: { is: "section ~ 'cost_of_sales cost_of_goods cogs cost_of_revenue direct_costs direct_cost'" },
  other_earning: { is: "section ~ 'other_income other_revenue'" },
  earning: { is: "section ~ 'income revenue revenues turnover' | (section ~ 'sales' and not sales_cost?)" },
  trading: { is: 'earning and not other_earning?' },
  overhead: { is: "section ~ 'expense expenses overhead overheads opex expenditure operating_costs'" },
  spending: { is: "section ~ 'expense expenses overhead overheads opex expenditure cost costs cogs'" },
} as const;

const ACCOUNT = {
  type: 'text',
  headings: 'account_name account gl_account nominal_account ledger_account line_item',
  said: 'account gl_account nominal line_item',
} as const;

const LEDGER: Concept = {
  nouns: 'entry posting transaction journal_line',
  files: 'journal ledger gl xero quickbooks netsuite sage',
  signs: 'debit credit account_code journal memo split nominal account_type+debit journal+debit split+debit',
  said: 'books ledger gl general_ledger',
  roles: {
    account: ACCOUNT,
    section: { type: 'text', headings: 'account_type account_class account_category account_group' },
    debit_amount: { type: 'money', headings: 'debit dr', said: 'dr', verbs: 'debit' },
    credit_amount: { type: 'money', headings: 'credit cr', said: 'cr', verbs: 'credit' },
    cost_centre: {
      type: 'text',
      headings: 'cost_center cost_centre department class',
      said: 'cost_center cost_centre department',
    },
    poster: { type: 'party', headings: 'posted_by created_by entered_by', said: 'bookkeeper', verbs: 'enter key_in' },
    clearing: { type: 'text', headings: 'clr cleared reconciled' },
    posted_on: { type: 'date', headings: 'posting posted journal' },
  },
  states: {
    ...SECTIONS,
    reconciled: { is: "marked('reconciled cleared') | clearing", said: 'reconciled cleared' },
    uncleared: { is: 'not reconciled', said: 'unreconciled uncleared' },
  },
  events: { posting: { verbs: 'post book record', date: 'posted_on | date' } },
  metrics: {
    revenue: {
      is: 'given(sum(credit_amount) - sum(debit_amount)?, debit_amount)',
      where: 'trading',
      unit: 'money',
      said: 'income sales turnover',
    },
    expenses: {
      is: 'given(sum(debit_amount) - sum(credit_amount)?, credit_amount)',
      where: 'spending',
      unit: 'money',
      said: 'costs expenditure',
    },
    net_profit: {
      is: 'given(sum(credit_amount) - sum(debit_amount)?, earning and spending)',
      where: 'earning or spending',
      unit: 'money',
      said: 'profit net_income bottom_line',
    },
    net_movement: {
      is: 'given(sum(debit_amount) - sum(credit_amount)?, credit_amount)',
      unit: 'money',
      said: 'net_activity net_debit trial_balance',
    },
  },
};

const INCOME = 'sum(actual | amount, trading)';
const GROSS_PROFIT = `${INCOME} - sum(actual | amount, sales_cost)`;
const NET_PROFIT = 'sum(actual | amount, earning) - sum(actual | amount, spending)';

const PROFIT_AND_LOSS: Concept = {
  files: 'pnl profit loss income accounts financials',
  signs:
    'section+account section+date section+month section+amount section+actual account_type+amount account+date+section',
  said: 'p&l pnl profit_and_loss income_statement',
  roles: {
    account: {
      ...ACCOUNT,
      said: `${ACCOUNT.said} line stream revenue_stream income_stream source_of_income source_of_revenue`,
    },
    section: { type: 'text', headings: 'section account_type' },
  },
  states: SECTIONS,
  metrics: {
    cost_of_sales: {
      is: 'sum(actual | amount)',
      where: 'sales_cost',
      unit: 'money',
      said: 'cogs cost_of_goods direct_costs',
    },
    operating_expenses: {
      is: 'sum(actual | amount)',
      where: "overhead and not (section ~ 'other')?",
      unit: 'money',
      said: 'opex overheads operating_costs running_costs',
    },
    gross_profit: { is: GROSS_PROFIT, unit: 'money' },
    gross_margin: { is: `percent(${GROSS_PROFIT}, ${INCOME})`, unit: 'percent' },
    net_profit: { is: NET_PROFIT, unit: 'money', said: 'profit net_income bottom_line' },
    net_margin: { is: `percent(${NET_PROFIT}, ${INCOME})`, unit: 'percent', said: 'net_profit_margin profit_margin' },
  },
};

/** The lines that a statement works out, one column for each. */
const RESULTS: Concept = {
  signs: `gross_profit+date gross_profit+month net_profit net_income ebitda operating_income operating_profit net_cash_flow
    closing_balance+date opening_balance+closing_balance net_profit+date net_income+date gross_profit+net`,
  roles: {
    net_result: {
      type: 'money',
      headings: 'net_profit net_income net_earnings profit_after_tax profit_for_the_year',
      said: 'profit net_profit net_income bottom_line earnings',
    },
    operating_result: {
      type: 'money',
      headings: 'operating_profit operating_income net_operating_income ebit',
      said: 'operating_profit operating_income ebit',
    },
    cash: {
      type: 'balance',
      headings: 'closing_balance closing_cash ending_cash ending_balance cash_at_bank cash_balance',
      said: 'cash_balance bank_balance cash_position cash_on_hand month_end_balance in_the_bank',
    },
  },
  states: {
    profitable: { is: 'net_result > 0', said: 'profitable in_the_black in_profit make_a_profit made_a_profit' },
    loss_making: {
      is: 'net_result < 0',
      said: 'unprofitable loss_making in_the_red make_a_loss made_a_loss lose_money lost_money',
    },
  },
};

const BUDGET: Concept = {
  files: 'budget budgets bva opex forecast',
  signs:
    'budget+actual budget+variance budget+spent budget+actual+date budget+month budget+department budget+account budget+category',
  roles: {
    budget: {
      type: 'money',
      headings: 'budget budgeted plan planned annual_budget approved_budget allocated',
      said: 'plan allocation',
      verbs: 'budget budget_for allocate',
    },
    actual: { type: 'money', headings: 'actual spent actual_spend spend spent_to_date', said: 'actuals' },
    owner: { type: 'party', headings: 'budget_owner budget_holder', said: 'budget_holder' },
  },
  metrics: {
    variance: {
      is: 'sum(actual) - sum(budget)',
      unit: 'money',
      said: 'budget_variance variance_to_budget overspend overrun',
    },
    variance_percentage: {
      is: 'percent(sum(actual) - sum(budget), sum(budget))',
      unit: 'percent',
      said: 'variance_% %_variance percent_variance percentage_variance variance_percent',
    },
    budget_remaining: {
      is: 'given(sum(budget) - sum(actual)?, actual)',
      unit: 'money',
      said: 'remaining_budget budget_left budget_is_left left_in_the_budget left_to_spend unspent underspend headroom',
    },
    budget_used: {
      is: 'percent(sum(actual), sum(budget))',
      unit: 'percent',
      said: 'budget_utilization budget_utilisation %_of_budget percent_of_budget percentage_of_budget %_spent',
    },
  },
};

export const LEDGERS: Field = {
  ledger_entry: LEDGER,
  profit_and_loss: PROFIT_AND_LOSS,
  financial_results: RESULTS,
  budget_line: BUDGET,
};
