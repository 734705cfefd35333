/** What is paid to suppliers, and what staff spend and claim back. */

import type { Concept, Field } from '../concept.ts';

const ROLES = {
  supplier: {
    type: 'party',
    headings: 'supplier_name vendor_name merchant_name supplier vendor merchant payee beneficiary',
    said: 'supplier vendor merchant payee recipient',
    verbs: 'go_to paid_to spend_with',
  },
  category: {
    type: 'text',
    headings: 'category expense_category expense_type spend_category',
    said: 'category expense_category expense_type spend_category',
  },
  department: {
    type: 'text',
    headings: 'department cost_center cost_centre team expense_area service_area directorate',
    said: 'department team cost_center cost_centre',
  },
} as const;

const EXPENSE: Concept = {
  nouns: 'expense claim receipt transaction',
  files: 'expensify concur ramp brex pleo spend spending navan spendesk divvy',
  signs:
    'merchant receipt reimbursable reimbursed expense submitter claimant+category merchant+card employee+category+amount',
  said: 'expense charge purchase',
  shows: 'spender supplier amount',
  roles: {
    ...ROLES,
    spender: {
      type: 'party',
      headings: 'employee submitter submitted_by claimant cardholder card_holder user staff_member spender',
      said: 'employee person people staff spender cardholder claimant submitter traveler traveller',
    },
    approver: {
      type: 'party',
      headings: 'approver approved_by submitted_to manager',
      said: 'approver',
      verbs: 'sit_with sitting_with wait_on waiting_on sign_off',
    },
    approval: { type: 'text', headings: 'approval_status report_status status' },
    receipt: { type: 'text', headings: 'receipt receipt_url receipt_link' },
    account: {
      type: 'text',
      headings: 'gl_account gl_code accounting_category account_code nominal_code',
      said: 'gl gl_account gl_code gl_category',
    },
    currency: { type: 'text', headings: 'currency report_currency billing_currency' },
    original_currency: { type: 'text', headings: 'original_currency foreign_currency local_currency' },
    distance: { type: 'quantity', headings: 'miles mileage distance km', said: 'mileage mile', verbs: 'drive' },
    spent_on: { type: 'date', headings: 'expense transaction purchase incurred' },
    submitted_on: { type: 'date', headings: 'submitted submission' },
    approved_on: { type: 'date', headings: 'approved approval' },
    reimbursed_on: { type: 'date', headings: 'reimbursed reimbursement paid' },
  },
  states: {
    declined: {
      is: "status ~ 'declined denied rejected'",
      said: 'declined rejected denied turned_down',
      nouns: 'decline',
    },
    reimbursed: {
      is: "marked('reimbursed reimbursement') | approval ~ 'reimbursed paid' | marked('paid')",
      said: 'paid_back repaid',
    },
    out_of_pocket: { is: "marked('reimbursable')", said: 'out_of_pocket claimable' },
    unpaid: {
      is: 'not reimbursed and out_of_pocket? and not declined?',
      said: 'unreimbursed awaiting_reimbursement waiting_to_be_reimbursed waiting_to_be_paid not_paid_back',
    },
    unapproved: {
      is: `approval ~ 'submitted processing pending pending_approval awaiting_approval needs_review needs_approval in_review'
        | (not approved_on and not declined?)`,
      said: `unapproved waiting_for_approval waiting_on_approval awaiting_approval pending_approval need_approval
        need_approving need_review need_to_be_approved`,
    },
    unreceipted: {
      is: "not (marked('receipt') | receipt) and counted?",
      said: 'missing_a_receipt missing_receipts missing_receipt missing_their_receipt unreceipted',
    },
    out_of_policy: {
      is: "marked('violation out_of_policy flagged') | approval ~ 'flagged violation'",
      said: 'out_of_policy against_policy flagged',
      nouns: 'violation policy_violation',
    },
    rebillable: { is: "marked('billable rebillable')", said: 'rebillable rechargeable' },
    reversal: { is: 'amount < 0', said: 'refunded', nouns: 'refund' },
    foreign: {
      is: '(original_currency and not original_currency = currency) | not original_currency = currency',
      said: 'foreign_currency in_a_foreign_currency in_foreign_currencies in_another_currency',
    },
  },
  events: {
    spending: { verbs: 'incur expense claim', date: 'spent_on | date' },
    submitting: { verbs: 'submit file put_in', date: 'submitted_on | date' },
    approving: { verbs: 'approve', date: 'approved_on' },
    reimbursing: { verbs: 'reimburse pay_back', nouns: 'reimbursement', date: 'reimbursed_on?', state: 'reimbursed' },
  },
  metrics: {
    refunds: { is: 'given(sum(0 - amount), supplier)', where: 'reversal', unit: 'money' },
    time_to_reimburse: {
      is: 'avg(days(reimbursed_on - (submitted_on | date)))',
      date: 'reimbursed_on',
      said: 'reimbursement_time days_to_reimburse take_to_reimburse take_to_get_reimbursed',
    },
    time_to_approve: {
      is: 'avg(days(approved_on - submitted_on))',
      date: 'approved_on',
      said: 'approval_time days_to_approve take_to_approve',
    },
  },
};

export const EXPENSES: Field = {
  supplier_payment: {
    nouns: 'payment transaction expense',
    files: 'spend spending expenditure payables',
    signs: 'supplier vendor payee expense_type transaction_number cost_center amount vendor+fund+amount',
    shows: 'supplier amount',
    roles: ROLES,
  },
  expense: EXPENSE,
};
