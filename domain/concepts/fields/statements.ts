import type { Field } from '../concept.ts';

export const STATEMENTS: Field = {
  card_transaction: {
    nouns: 'card_transaction transaction entry',
    files: 'amex visa mastercard card activity',
    signs: 'card_number card_member posted_date transaction_date merchant debit credit cardholder',
  },
  bank_transaction: {
    nouns: 'transaction entry txn bank_transaction',
    files: 'bank statement checking chequing savings ledger activity history paypal monzo revolut wise',
    signs:
      'balance+date description+amount date+amount+category date+amount+description transaction gross+fee+net settlement+type settlement+fee fee+type+total debit credit payee paid_in paid_out money_in money_out withdrawal deposit post_date posting_date value_date counterparty memo narrative sort_code',
  },
  trade: {
    nouns: 'trade transaction',
    files: 'brokerage portfolio',
    signs: 'symbol ticker shares commission side settlement',
  },
};
