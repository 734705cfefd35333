// A joinery's current account, as Starling exports it: one signed amount and the balance after each transaction.
import { british, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const clients = list(`Ashworthy Homes Ltd, Kettleby Estates, Dunmarrow Interiors, The Wintergale Arms,
  Pellingham Parish Council, Mrs O Jessamine, Foxcroft Developments, Mr T Corrigal`);
/** Day of the month, who, reference, type, category, and the least and most in pounds. */
const monthly = [
  [1, 'Millrace Properties', 'UNIT 4 RENT', 'STANDING ORDER', 'RENT', 1450, 1450],
  [3, 'Northfell Energy', 'A-77120934', 'DIRECT DEBIT', 'UTILITIES', 240, 520],
  [5, 'Larkspur Mutual', 'POL 5520918', 'DIRECT DEBIT', 'INSURANCE', 186.4, 186.4],
  [9, 'Xero', 'XERO UK INV', 'CARD SUBSCRIPTION', 'SOFTWARE_AND_SUBSCRIPTIONS', 39.6, 39.6],
  [12, 'Vodafone', '7041182256', 'DIRECT DEBIT', 'PHONE_AND_INTERNET', 68, 95],
  [15, 'Elmhurst Van Leasing', 'AGR 30417', 'DIRECT DEBIT', 'VEHICLES', 412.8, 412.8],
  [20, 'HMRC', 'PAYE 475PA001', 'FASTER PAYMENT', 'PAYE', 1500, 1750],
  [28, 'Callum Brandreth', 'WAGES', 'FASTER PAYMENT', 'STAFF', 2250, 2600],
  [28, 'Noor Hollowell', 'WAGES', 'FASTER PAYMENT', 'STAFF', 1950, 2200],
  [28, 'Hugh Stroudley', 'SALARY', 'FASTER PAYMENT', 'DIRECTORS_WAGES', 1047.5, 1047.5],
] as const;
/** Chance on a weekday, then as above. */
const casual = [
  [0.2, 'Calloway Timber', 'ACC 2291', 'FASTER PAYMENT', 'MATERIALS', 180, 2200],
  [0.3, 'Screwfix', 'SCREWFIX DIRECT YEOVIL GBR', 'CONTACTLESS', 'MATERIALS', 6, 98],
  [0.06, 'Fairbrass Tools', 'FAIRBRASS TOOLS LEEDS GBR', 'ONLINE PAYMENT', 'EQUIPMENT', 40, 900],
  [0.15, 'Shell', 'SHELL RIPON GBR', 'CHIP & PIN', 'FUEL', 45, 110],
  [0.07, 'Esso', 'ESSO THIRSK RD GBR', 'CONTACTLESS', 'FUEL', 40, 99],
  [0.2, 'Greggs', 'GREGGS PLC RIPON GBR', 'CONTACTLESS', 'FOOD_AND_DRINK', 4, 19],
  [0.1, 'Amazon', 'AMZNMktplace amazon.co.uk GBR', 'ONLINE PAYMENT', 'ADMIN', 8, 140],
  [0.03, 'Cash Machine', 'LINK MARKET PLACE RIPON', 'ATM', 'OTHER', 100, 100],
] as const;
const headings = list('Date, Counter Party, Reference, Type, Amount (GBP), Balance (GBP), Spending Category, Notes');

export function make(random: Random): Export {
  let pence = 2841255;
  const rows = [headings, ['', 'Opening Balance', '', '', '', (pence / 100).toFixed(2), '', '']];
  const transactions = [];
  for (const date of times(561, (day) => plusDays('2024-04-01', day))) {
    const post = (sign: number, [party, reference, type, category, least, most]) => {
      const change = sign * random.between(Math.round(least * 100), Math.round(most * 100));
      pence += change;
      const [id, amount, balance] = [transactions.length + 1, change / 100, pence / 100];
      transactions.push({ id, date, party, reference, type, category, amount, balance });
      const note = category === 'EQUIPMENT' && random.chance(0.3) ? 'receipt in van' : '';
      rows.push([british(date), party, reference, type, amount.toFixed(2), balance.toFixed(2), category, note]);
    };
    for (const [day, ...payment] of monthly) if (day === Number(date.slice(8))) post(-1, payment);
    if (/-(02|05|08|11)-07$/.test(date)) post(-1, ['HMRC', 'VAT 318822047', 'DIRECT DEBIT', 'VAT', 4200, 6900]);
    if (new Date(date).getUTCDay() % 6 === 0) continue;
    if (random.chance(0.3))
      post(1, [random.favouring(clients), `INV ${2000 + rows.length}`, 'FASTER PAYMENT', 'REVENUE', 450, 5900]);
    for (const [share, ...payment] of casual) if (random.chance(share)) post(-1, payment);
    if (random.chance(0.02)) post(1, ['Screwfix', 'SCREWFIX DIRECT YEOVIL GBR', 'CARD REFUND', 'MATERIALS', 8, 60]);
  }
  return { files: { 'StarlingStatement_2024-04-01_2025-10-13.csv': rows }, reference: { transactions } };
}
