/** What customers are invoiced and what suppliers bill, and how much of it is still owed. */

import type { Concept, Field } from '../concept.ts';

const OWED: Concept = {
  roles: {
    status: { type: 'text', headings: 'payment_status status' },
    debt: {
      type: 'balance',
      headings: 'amount_due balance_due open_balance outstanding_balance balance_remaining amount_remaining due',
      otherwise: 'given(balance, due_on | paid_amount) | given(invoice_total - paid_amount?, paid_amount)',
    },
    invoice_total: {
      type: 'money',
      headings: 'total gross amount original_amount',
      said: 'invoice_value invoice_size',
    },
    subtotal: { type: 'money', headings: 'subtotal net' },
    line_type: { type: 'text', headings: 'type document_type transaction_type' },
    paid_amount: { type: 'money', headings: 'amount_paid amount_applied payments_received paid_to_date' },
    tax: {
      type: 'cost',
      headings: 'tax vat gst',
      said: 'tax vat gst sales_tax tax_collected vat_collected gst_collected',
    },
    terms: { type: 'text', headings: 'terms payment_terms credit_terms', said: 'payment_terms credit_terms' },
    ageing: {
      type: 'text',
      headings: 'aging_bucket ageing_bucket aging ageing bucket age_band',
      said: 'bucket aging_bucket ageing_bucket age_bucket',
    },
    days_overdue: {
      type: 'level',
      headings: 'days_past_due days_overdue days_late past_due_days',
      said: 'days_late days_overdue days_past_due',
    },
    issued_on: { type: 'date', headings: 'invoice bill issue issued' },
    paid_on: { type: 'date', headings: 'paid fully_paid payment settled' },
    done_on: { type: 'date', headings: 'paid fully_paid payment settled' },
  },
  states: {
    counted: { is: "not status ~ 'void voided draft deleted cancelled canceled'" },
    reversal: { is: "line_type ~ 'credit_note credit_memo credit'", nouns: 'credit credit_note credit_memo' },
    written_off: {
      is: "status ~ 'uncollectible written_off write_off bad_debt'",
      said: 'written_off uncollectable',
      nouns: 'bad_debt write_off',
    },
    unpaid: {
      is: "(debt > 0 and counted? and not written_off?) | owed | (not marked('paid settled') and counted?)",
      said: `unsettled uncollected still_to_pay still_to_be_paid waiting_to_be_paid awaiting_payment waiting_on_payment
        need_paying need_to_be_paid left_to_pay`,
    },
    open: { is: 'unpaid' },
    done: {
      is: "status ~ 'paid settled' | marked('paid settled') | debt = 0",
      said: 'settled fully_paid paid_in_full',
    },
    part_paid: {
      is: "status ~ 'partial partially_paid part_paid' | (paid_amount > 0 and debt > 0)",
      said: 'part_paid partly_paid partially_paid short_paid underpaid',
    },
    overdue: {
      is: "(due_on < today and unpaid) | (days_overdue > 0 and unpaid) | status ~ 'overdue past_due'",
      said: 'delinquent need_chasing to_chase should_we_chase should_i_chase',
    },
    not_yet_due: { is: 'due_on >= today and unpaid', said: "not_yet_due not_due not_due_yet isn't_due isn't_due_yet" },
    late: { is: 'paid_on > due_on', said: 'paid_late pay_late pays_late' },
    on_time: { is: 'paid_on <= due_on', said: 'paid_on_time pay_on_time pays_on_time' },
  },
  events: {
    issuing: { verbs: 'issue raise send send_out', date: 'issued_on | date' },
    paying: { verbs: 'settle', date: 'paid_on' },
    falling_due: { verbs: 'due fall_due come_due coming_due falling_due', date: 'due_on', state: 'unpaid' },
  },
  metrics: {
    amount_owed: {
      is: 'sum(debt) | sum(amount, unpaid)',
      where: 'given(counted? and not written_off?, debt)?',
      unit: 'money',
      isBalance: true,
      said: 'open_balance amount_outstanding total_outstanding',
    },
    overdue_balance: {
      is: 'sum(debt | amount)',
      where: 'overdue',
      unit: 'money',
      isBalance: true,
      said: 'overdue_amount amount_overdue total_overdue past_due_balance past_due_amount arrears',
    },
    days_to_pay: {
      is: 'avg(days(paid_on - issued_on))',
      date: 'issued_on',
      said: `time_to_pay time_to_payment time_to_get_paid days_to_get_paid payment_time take_to_pay takes_to_pay
        take_to_get_paid days_to_collect`,
    },
    late_payment_rate: { is: 'share(late, count(paid_on)) | given(share(late), paid_on)', unit: 'percent' },
  },
};

const INVOICE: Concept = {
  ...OWED,
  nouns: 'invoice bill',
  files: 'receivables ar billing aging ageing xero quickbooks freshbooks debtors',
  signs: 'invoice invoice_date due_date amount_due balance_due outstanding terms due+paid due+issued',
  shows: 'customer amount due_on',
  roles: {
    ...OWED.roles,
    customer: {
      type: 'party',
      headings: 'customer_name client_name customer client contact_name billed_to debtor account_id',
      said: 'customer client debtor',
    },
  },
  metrics: {
    ...OWED.metrics,
    receivables: {
      is: 'given(sum(debt | amount), customer)',
      where: 'unpaid',
      unit: 'money',
      isBalance: true,
      said: 'ar a/r accounts_receivable open_ar',
    },
    sales_before_tax: {
      is: 'given(sum(subtotal) | sum(invoice_total - tax?), tax)',
      where: 'counted?',
      unit: 'money',
      said: `net_sales revenue_before_tax sales_ex_tax sales_ex_vat sales_ex_gst revenue_ex_vat revenue_ex_gst
        sales_excluding_tax sales_excluding_vat sales_excluding_gst`,
    },
    cash_collected: {
      is: 'given(sum(paid_amount) | sum(amount, paid_on), paid_on, customer)',
      date: 'paid_on',
      unit: 'money',
      said: 'collect collected cash_received money_came_in cash_came_in money_in cash_in receipts',
    },
    collection_rate: {
      is: 'percent(sum(paid_amount | invoice_total - debt), sum(invoice_total)) | share(done, sum(amount))',
      where: 'counted?',
      unit: 'percent',
      said: 'collections_rate percent_collected %_collected',
    },
  },
};

const BILL: Concept = {
  ...OWED,
  nouns: 'bill invoice',
  files: 'payables ap creditors',
  signs: 'bill vendor supplier due_date',
  shows: 'supplier amount due_on',
  roles: {
    ...OWED.roles,
    supplier: {
      type: 'party',
      headings: 'vendor_name supplier_name vendor supplier creditor',
      said: 'supplier vendor creditor payee',
    },
    approver: {
      type: 'party',
      headings: 'approver approved_by',
      verbs: 'sit_with sitting_with wait_on waiting_on sign_off',
    },
    approval: { type: 'text', headings: 'approval_status approval status' },
  },
  states: {
    ...OWED.states,
    unapproved: {
      is: "approval ~ 'pending_approval awaiting_approval needs_approval unapproved submitted'",
      said: 'unapproved waiting_for_approval waiting_on_approval awaiting_approval need_approval need_approving',
    },
  },
  metrics: {
    ...OWED.metrics,
    payables: {
      is: 'given(sum(debt | amount), supplier)',
      where: 'unpaid',
      unit: 'money',
      isBalance: true,
      said: 'ap a/p accounts_payable open_ap',
    },
    purchases: { is: 'given(sum(amount), supplier)', where: 'counted?', unit: 'money' },
  },
};

export const INVOICES: Field = { invoice: INVOICE, bill: BILL };
