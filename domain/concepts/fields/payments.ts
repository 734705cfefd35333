/** Card payments, with their refunds, disputes and payouts. */

import type { Concept, Field } from '../concept.ts';

const PAYMENT: Concept = {
  shows: 'customer amount status',
  roles: {
    customer: {
      type: 'party',
      headings: 'customer_name customer_description customer_email payer',
      said: 'customer payer buyer client',
    },
    fee: {
      type: 'cost',
      headings: 'fee processing_fee processor_fee transaction_fee stripe_fee paypal_fee gateway_fee',
    },
    // Where payments are in several currencies, the fee is in the one that they were converted to.
    converted_amount: { type: 'money', headings: 'converted_amount settlement_amount', otherwise: 'gross | amount' },
    converted_refund: { type: 'cost', headings: 'converted_amount_refunded', otherwise: 'refund' },
    gross: { type: 'money', headings: 'gross' },
    net: { type: 'money', headings: 'net' },
    disputed_amount: { type: 'money', headings: 'disputed dispute chargeback' },
    payment_method: {
      type: 'text',
      headings: 'payment_method payment_method_type payment_source_type payment_type method',
      said: 'method payment_method payment_type',
      verbs: 'pay_by pay_with',
    },
    card_brand: {
      type: 'text',
      headings: 'card_brand card_type card_network card_scheme',
      said: 'card_type network scheme',
    },
    decline_reason: {
      type: 'text',
      headings: 'decline_reason decline_code failure_reason failure_type failure_code failure_message refusal_reason',
      said: 'failure_reason decline_reason decline_code',
    },
    dispute_status: { type: 'text', headings: 'dispute_status chargeback_status' },
    line_type: { type: 'text', headings: 'type transaction_type reporting_category' },
    refunded_on: { type: 'date', headings: 'refunded refund' },
    disputed_on: { type: 'date', headings: 'dispute disputed chargeback' },
  },
  identities: ['net = gross - fee'],
  states: {
    failed: {
      is: "status ~ 'failed declined refused denied blocked'",
      said: 'failed declined unsuccessful bounced',
      nouns: 'failure decline',
    },
    counted: {
      is: "not status ~ 'failed declined refused denied blocked cancelled canceled void voided incomplete expired pending uncaptured'",
    },
    successful: { is: 'counted', said: 'successful succeeded went_through gone_through paying' },
    refunded: {
      is: "refund > 0 | status ~ 'refunded partially_refunded' | marked('refunded') | line_type ~ 'refund'",
      said: 'refunded',
    },
    disputed: {
      is: "disputed_amount > 0 | dispute_status | marked('disputed dispute chargeback') | status ~ 'disputed chargeback charged_back'",
      said: 'disputed charged_back',
    },
    unanswered: {
      is: "dispute_status ~ 'needs_response'",
      said: 'need_a_response needs_a_response need_to_respond need_to_respond_to need_evidence',
    },
    withdrawn: { is: "line_type ~ 'payout withdrawal'", nouns: 'payout withdrawal' },
  },
  events: {
    paying: { verbs: 'process collect capture receive come_in', date: 'date', state: 'counted?' },
    failing: { verbs: 'fail decline bounce', date: 'date', state: 'failed' },
    refunding: { verbs: 'refund', nouns: 'refund', date: 'refunded_on | date', state: 'refunded' },
    disputing: {
      verbs: 'dispute charge_back',
      nouns: 'dispute chargeback',
      date: 'disputed_on | date',
      state: 'disputed',
    },
  },
  metrics: {
    gross_volume: {
      is: 'given(sum(converted_amount), failed)',
      where: 'counted',
      unit: 'money',
      said: 'payment_volume processing_volume tpv gpv',
    },
    net_revenue: {
      is: 'sum(net) | given(sum(converted_amount - converted_refund? - fee?), fee | refund)',
      where: 'counted? and not withdrawn?',
      unit: 'money',
      said: 'net_volume net netted keep kept keep_after_fees take_home net_of_fees_and_refunds',
    },
    fees: {
      is: 'sum(fee)',
      unit: 'money',
      said: 'processing_fees card_fees transaction_fees charge_us_in_fees charged_us_in_fees take_in_fees taken_in_fees',
    },
    fee_rate: {
      is: 'percent(sum(fee), sum(converted_amount))',
      where: 'counted? and converted_amount > 0',
      unit: 'percent',
      said: 'effective_rate effective_fee_rate fee_% fee_percentage',
    },
    success_rate: {
      is: 'given(share(counted), failed)',
      unit: 'percent',
      said: 'approval_rate authorization_rate authorisation_rate auth_rate acceptance_rate',
    },
    failure_rate: { is: 'share(failed)', unit: 'percent', said: 'decline_rate fail_rate' },
    refund_rate: { is: 'share(refunded)', where: 'counted?', unit: 'percent' },
    refund_rate_by_value: {
      is: 'percent(sum(converted_refund), sum(converted_amount))',
      where: 'counted?',
      unit: 'percent',
      said: 'refund_rate',
    },
    dispute_rate: {
      is: 'share(disputed)',
      where: 'counted?',
      unit: 'percent',
      said: 'chargeback_rate chargeback_ratio',
    },
  },
};

const REASON = { type: 'text', headings: 'reason reason_code', said: 'reason cause' } as const;

export const PAYMENTS: Field = {
  payment: {
    ...PAYMENT,
    nouns: 'payment charge transaction',
    files: 'stripe square paypal adyen braintree gocardless mollie razorpay',
    signs:
      'fee refunded captured card_brand decline statement_descriptor dispute payout failure+amount method+amount fee+net fee+net+currency gross+fee+net',
  },
  stripe_payment: {
    ...PAYMENT,
    files: 'stripe',
    signs: 'statement_descriptor seller_message converted_amount taxes_on_fee card_funding payment_intent',
    said: 'stripe',
  },
  paypal_payment: {
    ...PAYMENT,
    files: 'paypal',
    signs: 'from_email_address to_email_address balance_impact reference+gross+fee gross+fee+net',
    said: 'paypal pay_pal',
    roles: { ...PAYMENT.roles, customer: { type: 'party', headings: 'name', said: 'customer buyer payer people' } },
    // PayPal charges its fee on what is sold, and not on money that is only moved.
    states: { ...PAYMENT.states, ordered: { is: 'gross > 0 and fee > 0', nouns: 'order' } },
  },
  payment_refund: {
    nouns: 'refund',
    signs: 'refund_reason payment+reason charge+reason order+reason',
    shows: 'amount reason',
    roles: { reason: REASON },
    events: { refunding: { verbs: 'refund issue give give_back pay_back', date: 'date' } },
  },
  payment_dispute: {
    nouns: 'dispute chargeback',
    signs: 'dispute_reason evidence_due charge+reason order+reason',
    shows: 'amount reason status',
    roles: { reason: REASON, due_on: { type: 'deadline', headings: 'evidence_due evidence_due_by respond_by' } },
    states: { won: { is: "status ~ 'won'" }, lost: { is: "status ~ 'lost'" } },
    events: { disputing: { verbs: 'open raise file', date: 'created_on | date' } },
    metrics: { win_rate: { is: 'share(won, count(won or lost))', unit: 'percent', said: 'dispute_win_rate' } },
  },
  payout: {
    nouns: 'payout transfer deposit',
    signs: 'arrival_date payout_date+amount destination+amount seller+amount',
    shows: 'amount status',
    roles: { paid_out_on: { type: 'date', headings: 'arrival paid payout' } },
    states: { counted: { is: 'not void' } },
    events: { arriving: { verbs: 'arrive land pay_out', date: 'paid_out_on | date', state: 'counted?' } },
  },
};
