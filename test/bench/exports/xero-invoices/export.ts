// A New Zealand signwriter's sales invoices from Xero: a row for each line, with the invoice's totals on every one.
import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const customers = list(`Kereru Ridge Builders Ltd, Saltmarsh Brewing Co, Tidewell Realty, Hollowell Motors,
  Pipiwai Dental, Fernhollow School, Larkspur & Sons Plumbing, Blue Weka Cafe, Corrigal Freight Ltd, Matai Bend Vineyard,
  Stroudley Law, Northlight Gym, Foxcroft Pharmacy, Tussock Events, Abernath Electrical, Driftline Surf Club,
  Quillfeather Books, Elmhurst Vets, Ironsand Roofing, Wintergale Motel, Copper Tui Bakery, Yarborrow Orchards`);
const cities = list('Auckland, Hamilton, Tauranga, Auckland, Rotorua');
const items = [
  ['DES', 'Design time', 110, 8],
  ['INST', 'Installation labour', 85, 12],
  ['BAN', 'Vinyl banner', 145, 6],
  ['COR', 'Corflute sign', 28.5, 40],
  ['WIN', 'Window frosting', 92.75, 10],
  ['WRAP', 'Vehicle wrap', 2350, 2],
  ['LBX', 'Illuminated lightbox', 1680, 2],
  [null, 'Freight', 35, 1],
] as const;
const headings = list(`ContactName, EmailAddress, POAddressLine1, POAddressLine2, POCity, PORegion, POPostalCode,
  POCountry, InvoiceNumber, Reference, InvoiceDate, DueDate, PlannedDate, Total, TaxTotal, InvoiceAmountPaid,
  InvoiceAmountDue, InventoryItemCode, Description, Quantity, UnitAmount, Discount, LineAmount, AccountCode, TaxType,
  TaxAmount, TrackingName1, TrackingOption1, TrackingName2, TrackingOption2, Currency, Type, Sent, Status`);
const round = (amount: number) => Math.round(amount * 100) / 100;
const fixed = (...amounts: number[]) => amounts.map((amount) => amount.toFixed(4));

export function make(random: Random): Export {
  const [rows, invoices, lines] = [[headings], [], []];
  const days = times(380, () => random.day('2024-01-08', today)).sort();
  for (const [index, date] of days.entries()) {
    const number = `INV-${1001 + index}`;
    const customer = random.favouring(customers.slice(0, date < '2025' ? 18 : 22));
    const at = customers.indexOf(customer);
    const [city, rep] = [cities[at % 5], person(random.favouring([0, 1, 2, 3])).join(' ')];
    const email = `accounts@${customer.split(' ')[0].toLowerCase()}.example`;
    const dueDate = plusDays(date, at % 3 === 0 ? 14 : 30);
    const sold = times(random.between(1, 4), () => {
      const [code, item, price, most] = random.pick(items);
      const [quantity, discount] = [random.between(1, most), random.chance(0.12) ? random.pick([5, 10, 15]) : null];
      const amount = round(quantity * price * (1 - (discount ?? 0) / 100));
      return { code, item, price, quantity, discount, amount, gst: round(amount * 0.15) };
    });
    const [net, gst] = ['amount', 'gst'].map((key) => round(sold.reduce((sum, line) => sum + line[key], 0)));
    const total = round(net + gst);
    let status = random.chance(date > '2025-08-20' ? 0.75 : date > '2025-04' ? 0.14 : 0) ? 'Awaiting Payment' : 'Paid';
    if (random.chance(0.03)) status = 'Voided';
    if (date > '2025-09-25' && random.chance(0.3)) status = 'Draft';
    const deposit = status === 'Awaiting Payment' && random.chance(0.25) ? round(total / 2) : 0;
    const paid = status === 'Paid' ? total : deposit;
    const due = status === 'Voided' ? 0 : round(total - paid);
    const sent = status === 'Draft' || random.chance(0.05) ? 'Unsent' : 'Sent';
    const po = random.chance(0.5) ? `PO ${random.between(4000, 9999)}` : '';
    invoices.push({
      number,
      customer,
      email,
      city,
      rep,
      date,
      due_date: dueDate,
      net,
      gst,
      total,
      paid,
      due,
      status,
      sent,
    });
    for (const line of sold) {
      lines.push({ number, customer, date, status, ...line });
      rows.push([
        ...[customer, email, `${7 + at * 9} Kowhai Road`, '', city, '', `${3010 + at * 7}`, 'New Zealand', number, po],
        ...[british(date), british(dueDate), '', ...fixed(total, gst, paid, due), line.code ?? '', line.item],
        ...[...fixed(line.quantity, line.price), line.discount?.toFixed(2) ?? '', ...fixed(line.amount)],
        ...[line.code ? '200' : '260', '15% GST on Income', ...fixed(line.gst), 'Salesperson', rep, '', ''],
        ...['NZD', 'Sales invoice', sent, status],
      ]);
    }
  }
  return { files: { 'SalesInvoices_Brightwater Signs Ltd_2025-Oct-14.csv': rows }, reference: { invoices, lines } };
}
