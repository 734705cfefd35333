/** Loans, and applications for them. Lenders' systems cut their headings short. */

import type { Concept, Field } from '../concept.ts';

const LOAN: Concept = {
  nouns: 'loan',
  files: 'lending portfolio tape mortgages',
  signs: `loan principal interest_rate borrower maturity collateral fico ltv dti dpd apr charge_off origination
    disbursed credit_score+term loan_amount`,
  shows: 'customer amount debt status',
  roles: {
    amount: {
      type: 'money',
      headings: `loan_amount original_amount original_balance original_principal funded_amount amount_financed
        disbursed_amount principal`,
      said: 'size loan_size principal',
    },
    debt: {
      type: 'balance',
      headings: `current_balance principal_balance outstanding_balance outstanding_principal principal_outstanding
        remaining_balance unpaid_principal_balance upb out_prncp balance outstanding`,
    },
    past_due_amount: { type: 'balance', headings: 'past_due arrears overdue', said: 'arrears' },
    instalment: {
      type: 'money',
      headings: 'monthly_payment installment instalment payment_amount emi repayment',
      said: 'monthly_payment payment installment instalment repayment',
    },
    charge_off: { type: 'money', headings: 'charge_off charged_off chargeoff write_off written_off co_amount' },
    recovery: { type: 'money', headings: 'recovery recoveries recovered', said: 'recovery', verbs: 'recover' },
    collateral: { type: 'money', headings: 'collateral_value appraised_value property_value' },
    interest_rate: {
      type: 'level',
      headings: 'interest_rate rate apr note_rate coupon',
      said: 'rate interest_rate apr',
    },
    term: { type: 'level', headings: 'term term_months tenor', said: 'tenor length' },
    credit_score: {
      type: 'level',
      headings: 'credit_score fico original_fico bureau_score cibil_score',
      said: 'credit_score score fico credit_rating',
    },
    debt_to_income: { type: 'level', headings: 'dti debt_to_income', said: 'dti debt_to_income' },
    days_overdue: {
      type: 'level',
      headings: 'dpd days_past_due days_delinquent days_in_arrears days_overdue days_late',
      said: 'days_past_due days_late days_overdue days_behind days_delinquent behind_on_payments',
    },
    customer: {
      type: 'party',
      headings: 'borrower member_name applicant member',
      said: 'borrower customer client',
      verbs: 'lend_to',
    },
    owner: {
      type: 'party',
      headings: 'loan_officer officer originator underwriter',
      said: 'officer loan_officer lender',
    },
    product: {
      type: 'text',
      headings: 'loan_type product product_type product_code purpose',
      said: 'loan_type product type type_of_loan',
    },
    channel: { type: 'text', headings: 'channel source', said: 'channel source', verbs: 'come_through come_from' },
    grade: { type: 'text', headings: 'grade risk_grade risk_rating', said: 'risk_grade risk_rating risk_band' },
    funded_on: { type: 'date', headings: 'origination originated original funded disbursed disbursement issue issued' },
    matures_on: { type: 'deadline', headings: 'maturity matures', said: 'maturity' },
    closed_on: { type: 'date', headings: 'closed close payoff paid_off' },
    charged_off_on: { type: 'date', headings: 'charge_off charged_off write_off default' },
  },
  states: {
    defaulted: {
      is: `status ~ 'charged_off charge_off chargeoff written_off default defaulted' | marked('default defaulted')
        | charge_off > 0`,
      said: 'defaulted charged_off written_off in_default gone_bad went_bad',
    },
    repaid: {
      is: "status ~ 'paid_off fully_paid paid_in_full repaid settled pif' | (debt = 0 and not defaulted?)",
      said: 'repaid paid_off paid_in_full',
    },
    open: { is: '(debt > 0 and not defaulted?) | given(not (repaid or defaulted), repaid)' },
    live: { is: 'open' },
    overdue: {
      is: "((days_overdue > 0 | past_due_amount > 0) and not defaulted?) | status ~ 'late delinquent arrears past_due'",
      said: 'delinquent in_arrears behind behind_on_payments',
      nouns: 'delinquency',
    },
    non_performing: { is: 'days_overdue >= 90 and not defaulted?', said: 'non_performing nonperforming', nouns: 'npl' },
    approved: { is: "status ~ 'approved' | outcome ~ 'approved' | marked('approved')" },
  },
  events: {
    lending: { verbs: 'lend originate fund disburse issue make book', nouns: 'origination', date: 'funded_on' },
    maturing: { verbs: 'mature', date: 'matures_on' },
    repaying: { verbs: 'pay_off repay', nouns: 'payoff', date: 'closed_on?', state: 'repaid' },
    defaulting: {
      verbs: 'default charge_off write_off',
      nouns: 'default charge_off write_off',
      date: '(charged_off_on | closed_on)?',
      state: 'defaulted',
    },
  },
  metrics: {
    amount_owed: {
      is: 'sum(debt)',
      unit: 'money',
      isBalance: true,
      said: 'loan_book book portfolio portfolio_size portfolio_balance exposure outstandings principal_outstanding',
    },
    loan_volume: {
      is: 'given(sum(amount), funded_on)',
      date: 'funded_on',
      unit: 'money',
      said: 'origination_volume originations lending disbursements lend lent',
    },
    charge_offs: {
      is: 'sum(charge_off)',
      date: 'charged_off_on | closed_on',
      unit: 'money',
      said: 'write_offs written_off charged_off write_off charge_off losses credit_losses',
    },
    net_charge_offs: {
      is: 'given(sum(charge_off) - sum(recovery)?, recovery)',
      date: 'charged_off_on | closed_on',
      unit: 'money',
      said: 'net_losses nco',
    },
    default_rate: { is: 'share(defaulted)', date: 'funded_on', unit: 'percent', said: 'charge_off_rate bad_rate' },
    delinquency_rate: {
      is: 'given(share(overdue), debt | interest_rate)',
      where: 'open?',
      unit: 'percent',
      said: 'arrears_rate',
    },
    delinquency_rate_by_balance: {
      is: 'share(overdue, sum(debt))',
      where: 'open?',
      unit: 'percent',
      said: 'delinquency_rate delinquency_ratio portfolio_at_risk',
    },
    weighted_average_rate: {
      is: 'sum(interest_rate * debt) / sum(debt)',
      said: 'weighted_average_interest_rate weighted_rate wac portfolio_yield',
    },
    loan_to_value: {
      is: 'percent(sum(debt | amount), sum(collateral))',
      where: 'collateral > 0 and open?',
      unit: 'percent',
      said: 'ltv',
    },
    approval_rate: { is: 'share(approved)', unit: 'percent' },
  },
};

export const LENDING: Field = { loan: LOAN };
