import type { Field } from '../concept.ts';

export const EXPENSES: Field = {
  supplier_payment: {
    nouns: 'payment transaction expense',
    files: 'spend spending expenditure payables',
    signs: 'supplier vendor payee expense_type transaction_number cost_center amount',
  },
  expense: {
    nouns: 'expense claim receipt transaction',
    files: 'expensify concur ramp brex pleo spend spending',
    signs: 'merchant receipt reimbursable reimbursed expense submitter',
  },
};
