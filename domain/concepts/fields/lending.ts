import type { Field } from '../concept.ts';

export const LENDING: Field = {
  loan: {
    nouns: 'loan',
    files: 'lending portfolio tape',
    signs: 'loan principal interest_rate borrower maturity collateral fico ltv dti dpd apr charge_off origination',
  },
  insurance_claim: {
    nouns: 'claim',
    files: 'insurance',
    signs: 'claim policy claimant adjuster loss_date',
  },
  policy: {
    nouns: 'policy',
    files: 'policies',
    signs: 'policy+premium insured effective_date',
  },
};
