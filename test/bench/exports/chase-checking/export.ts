import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

/** A landscaper's payees: text, category, type, least and most dollars, and either a day of the month or a daily chance. */
const payees: [string, string, string, number, number, number][] = [
  ['STRIPE TRANSFER', 'Sales', 'ACH_CREDIT', 500, 3900, 0.42],
  ['REMOTE ONLINE DEPOSIT', 'Sales', 'CHECK_DEPOSIT', 900, 7800, 0.13],
  ['GUSTO PAYROLL', 'Payroll', 'ACH_DEBIT', -11500, -8200, 15],
  ['GUSTO PAYROLL', 'Payroll', 'ACH_DEBIT', -11500, -8200, 28],
  ['OAKLINE PROPERTIES', 'Rent', 'ACH_DEBIT', -2400, -2400, 1],
  ['HISCOX', 'Insurance', 'ACH_DEBIT', -685, -685, 5],
  ['VERIZON WIRELESS', 'Utilities', 'ACH_DEBIT', -290, -230, 12],
  ['DUKE ENERGY', 'Utilities', 'ACH_DEBIT', -340, -140, 19],
  ['INTUIT QUICKBOOKS', 'Software', 'DEBIT_CARD', -99, -99, 3],
  ['JOBBER', 'Software', 'DEBIT_CARD', -169, -169, 9],
  ['MONTHLY SERVICE FEE', 'Bank Fees', 'FEE_TRANSACTION', -15, -15, 27],
  ['Online Transfer to CHK ...2210', 'Owner Draw', 'ACCT_XFER', -6000, -3500, 20],
  ['THE HOME DEPOT', 'Materials', 'DEBIT_CARD', -780, -25, 0.33],
  ['SITEONE LANDSCAPE', 'Materials', 'DEBIT_CARD', -2100, -200, 0.15],
  ['SHELL OIL', 'Fuel', 'DEBIT_CARD', -140, -45, 0.3],
  ['CHIPOTLE', 'Meals', 'DEBIT_CARD', -85, -14, 0.1],
  ['GOOGLE ADS', 'Advertising', 'DEBIT_CARD', -500, -150, 0.07],
  ['AMAZON MKTPL', 'Office Supplies', 'DEBIT_CARD', -190, -12, 0.1],
  ['CHECK', 'Subcontractors', 'CHECK_PAID', -3200, -400, 0.08],
];

export function make(random: Random): Export {
  let balance = 4200000;
  let check = 1100;
  const txns = times(646, (i) => plusDays('2024-01-01', i))
    .flatMap((day) =>
      payees
        .filter((payee) => (payee[5] < 1 ? random.chance(payee[5]) : payee[5] === Number(day.slice(8))))
        .map(([payee, category, type, least, most]) => {
          const cents = random.between(least * 100, most * 100);
          balance += cents;
          const number = type === 'CHECK_PAID' ? ++check : null;
          const tail =
            type === 'DEBIT_CARD'
              ? ` ${random.pick(list('RALEIGH, CARY, DURHAM'))} NC ${day.slice(5).replace('-', '/')}`
              : type.startsWith('ACH')
                ? ` CCD ID: ${9100000000 + payee.length * 104729}`
                : '';
          return {
            day,
            payee,
            type,
            number,
            description: number ? `CHECK ${number}` : payee + tail,
            category: payee.startsWith('AMAZON') && random.chance(0.25) ? null : category,
            amount: cents / 100,
            balance: balance / 100,
          };
        }),
    )
    .map((txn, seq) => ({ seq, ...txn }));
  const rows = txns.map((t) => ({
    Details: t.number ? 'CHECK' : t.type === 'CHECK_DEPOSIT' ? 'DSLIP' : t.amount > 0 ? 'CREDIT' : 'DEBIT',
    'Posting Date': `${t.day.slice(5).replace('-', '/')}/${t.day.slice(0, 4)}`,
    Description: t.description,
    Amount: t.amount.toFixed(2),
    Type: t.type,
    Balance: t.balance.toFixed(2),
    'Check or Slip #': t.number,
    Category: t.category === 'Fuel' && random.chance(0.1) ? 'fuel' : t.category,
  }));
  return { files: { 'Chase4471_Activity_20251008.csv': rows.reverse() }, reference: { txns } };
}
