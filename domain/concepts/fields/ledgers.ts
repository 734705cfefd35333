import type { Field } from '../concept.ts';

export const LEDGERS: Field = {
  ledger_entry: {
    nouns: 'entry posting transaction journal_line',
    files: 'journal ledger gl xero quickbooks',
    signs: 'debit credit account_code journal memo split nominal',
  },
};
