import type { Field } from '../concept.ts';

export const INVOICES: Field = {
  invoice: {
    nouns: 'invoice bill',
    files: 'receivables ar billing aging ageing xero quickbooks freshbooks',
    signs: 'invoice invoice_date due_date amount_due balance_due outstanding terms',
  },
  bill: {
    nouns: 'bill invoice',
    files: 'payables ap',
    signs: 'bill vendor supplier due_date',
  },
};
