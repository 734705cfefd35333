import type { Field } from '../concept.ts';

export const SUBSCRIPTIONS: Field = {
  subscription: {
    nouns: 'subscription sub',
    files: 'chargebee recurly billing mrr',
    signs: 'subscription plan mrr trial current_period renewal billing_interval',
  },
  customer: {
    nouns: 'customer subscriber subs account client person user',
    files: 'churn telco',
    signs: 'tenure churn contract monthly_charges lifetime_value total_spent',
  },
};
