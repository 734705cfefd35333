import type { Field } from '../concept.ts';

export const GIVING: Field = {
  donation: {
    nouns: 'donation gift contribution',
    files: 'giving fundraising',
    signs: 'donor fund appeal gift pledge',
  },
  grant: {
    nouns: 'grant award',
    files: 'grants funding',
    signs: 'amount_awarded award_date grantee funder grant_programme',
  },
};
