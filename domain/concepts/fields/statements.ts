/** What banks, card issuers and brokers send. */

import type { Concept, Field } from '../concept.ts';

const ROLES = {
  money_out: { type: 'cost', headings: 'debit money_out paid_out withdrawal outflow cash_out out' },
  money_in: { type: 'money', headings: 'credit money_in paid_in deposit inflow cash_in' },
  counterparty: {
    type: 'party',
    headings: 'counterparty counter_party payee merchant beneficiary paid_to_from paid_to',
    said: 'payee counterparty supplier vendor merchant',
    verbs: 'pay_to buy_from',
  },
  category: {
    type: 'text',
    headings: 'category spending_category classification',
  },
  memo: { type: 'text', headings: 'description narrative details memo particulars', said: 'narrative' },
  line_type: { type: 'text', headings: 'type transaction_type method payment_method' },
  posted_on: { type: 'date', headings: 'posted post posting clearing cleared' },
} as const;

const NET_FLOW = 'given(sum(money_in) - sum(money_out)?, money_out) | given(sum(amount), balance)';

const BANK: Concept = {
  nouns: 'transaction entry txn bank_transaction',
  files: 'bank statement checking chequing savings ledger activity history paypal monzo revolut wise starling cashbook',
  signs: `balance+date description+amount date+amount+category date+amount+description transaction gross+fee+net
    settlement+type settlement+fee fee+type+total debit credit payee paid_in paid_out money_in money_out withdrawal
    deposit post_date posting_date value_date counterparty memo narrative sort_code`,
  roles: {
    ...ROLES,
    counterparty: { ...ROLES.counterparty, said: `${ROLES.counterparty.said} payer customer client` },
    balance: {
      type: 'balance',
      headings: 'balance running_balance account_balance closing_balance',
      said: 'bank_balance account_balance cash_balance cash_position cash_on_hand cash_in_the_bank',
    },
  },
  states: {
    // With a balance beside it, an amount has a sign.
    debited: {
      is: 'given(money_out > 0, money_in) | given(amount < 0, balance)',
      said: 'outgoing outbound',
    },
    credited: {
      is: 'given(money_in > 0, money_out) | given(amount > 0, balance)',
      said: 'incoming inbound',
    },
    expensed: { is: "line_type ~ 'expense expenses'" },
    direct_debit: { is: "line_type ~ 'direct_debit dd ddr'", nouns: 'direct_debit dd dds' },
    standing_order: { is: "line_type ~ 'standing_order so sto'", nouns: 'standing_order' },
    cash_machine: { is: "line_type ~ 'atm cpt cash_withdrawal'", nouns: 'cash_withdrawal cash_machine cashpoint' },
    uncleared: {
      is: "not marked('cleared reconciled') | status ~ 'pending uncleared unreconciled'",
      said: 'uncleared unreconciled',
    },
    uncategorised: {
      is: "category ~ 'uncategorized uncategorised' | not category",
      said: 'uncategorized uncategorised unclassified uncoded',
    },
  },
  events: {
    posting: { verbs: 'post', date: 'posted_on' },
    receiving: { verbs: 'receive pay_us', nouns: 'receipt', date: 'date', state: 'credited' },
    leaving: { verbs: 'leave left', date: 'date', state: 'debited' },
  },
  metrics: {
    net_cash_flow: {
      is: NET_FLOW,
      unit: 'money',
      said: 'cash_flow cashflow net_cashflow net_flow net_cash net_movement net_change net_inflow surplus',
    },
    net_burn: {
      is: `0 - (${NET_FLOW})`,
      unit: 'money',
      said: 'burn cash_burn net_outflow',
    },
    card_spend: {
      // A card statement that types its rows Sale and Payment writes its sales with a minus sign.
      is: "given(sum(0 - amount), posted_on > date and line_type ~ 'sale' and line_type ~ 'payment')",
      where: "not line_type ~ 'payment'",
      unit: 'money',
      said: 'spend spent spending',
    },
    net_profit: {
      is: "given(sum(amount, line_type ~ 'income') - sum(amount, expensed)?, expensed)",
      unit: 'money',
      said: 'profit net_income bottom_line surplus',
    },
    payments_out: {
      is: 'sum(money_out | 0 - amount)',
      where: 'debited',
      unit: 'money',
      said: 'payment_out outgoing_payments take_out took_out taken_out gross_burn',
    },
    payments_in: {
      is: 'sum(money_in | amount)',
      where: 'credited',
      unit: 'money',
      said: 'payment_in incoming_payments paid_in',
    },
  },
};

const CARD: Concept = {
  nouns: 'card_transaction transaction entry',
  files: 'amex visa mastercard card activity',
  signs: 'card_number card_member posted_date transaction_date merchant debit credit cardholder',
  said: 'charge card_charge purchase',
  roles: {
    ...ROLES,
    card: {
      type: 'party',
      headings: 'card_number card_last_4 last_4 last_four card',
      said: 'card card_ending card_ending_in',
    },
    cardholder: { type: 'party', headings: 'cardholder card_holder card_member', said: 'cardholder card_holder' },
  },
  states: {
    repayment: {
      is: "line_type ~ 'payment' | category ~ 'payment payments'",
      nouns: 'repayment card_payment',
    },
    reversal: {
      is: "line_type ~ 'return refund' | (money_in > 0 and not repayment)",
      said: 'refunded',
      nouns: 'refund',
    },
  },
  events: { posting: { verbs: 'post clear', date: 'posted_on' } },
  metrics: {
    refunds: { is: 'sum(money_in)', where: 'reversal', unit: 'money', said: 'refunded refunds_back' },
  },
};

export const STATEMENTS: Field = {
  card_transaction: CARD,
  bank_transaction: BANK,
  trade: {
    nouns: 'trade transaction',
    files: 'brokerage portfolio',
    signs: 'symbol ticker shares commission side settlement',
    shows: 'security side quantity price',
    roles: {
      security: { type: 'text', headings: 'symbol ticker instrument security', said: 'stock ticker symbol security' },
      side: { type: 'text', headings: 'side action buy_sell', values: 'buy sell' },
      quantity: { type: 'quantity', headings: 'shares quantity', said: 'share' },
      fee: { type: 'cost', headings: 'commission fees_and_commission', said: 'commission brokerage fee' },
    },
    states: { bought: { is: "side ~ 'buy bought'" }, sold: { is: "side ~ 'sell sold'" } },
    events: {
      buying: { verbs: 'buy purchase', nouns: 'purchase', date: 'date', state: 'bought' },
      selling: { verbs: 'sell', date: 'date', state: 'sold' },
      trading: { verbs: 'trade execute', date: 'date' },
    },
  },
};
