import type { Field } from '../concept.ts';

export const PAYMENTS: Field = {
  payment: {
    nouns: 'payment charge transaction',
    files: 'stripe square paypal adyen braintree gocardless',
    signs: 'fee refunded captured card_brand decline statement_descriptor dispute payout',
  },
};
