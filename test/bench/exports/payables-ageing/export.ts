import { american, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const vendors =
  list(`Calloway Produce/Food, Ravensworth Meats/Food, Stroudley Wines/Beverage, Nakashiro Seafood/Food, Brandreth Brewing/Beverage,
  Jessamine Linen/Laundry, Kettleby Dairy/Food, Galbraithe Refrigeration/Repairs, Corrigal Paper/Supplies, Wintergale Power/Utilities,
  Foxcroft Roasters/Beverage, Dunmarrow Plumbing/Repairs, Pellingham Media/Marketing, Elmhurst Waste/Utilities, Abernath Chemical/Supplies`);
const buckets = ['Current', '1 - 30', '31 - 60', '61 - 90', '91 and over'];
const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / 864e5;
const money = (value: number) =>
  `$${value.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 })}`;

export function make(random: Random): Export {
  const bills = times(640, (i) => {
    const entry = random.favouring(vendors);
    const [vendor, category] = entry.split('/');
    const terms = [15, 30, 30, 45][vendors.indexOf(entry) % 4];
    const date = random.day('2025-01-02', '2025-10-12');
    const [due, settles] = [plusDays(date, terms), plusDays(date, terms + random.between(-12, 22))];
    const subtotal = random.between(6000, random.pick([60000, 150000, 480000]));
    const tax = category === 'Food' ? 0 : Math.round(subtotal * 0.08);
    const paidOn = settles < today && random.chance(0.9) ? settles : null;
    const approval = paidOn ? 'Approved' : random.oneOf('Approved, Approved, Approved, Pending Approval, On Hold');
    const paid = paidOn ? subtotal + tax : approval === 'Approved' && random.chance(0.2) ? Math.round(subtotal / 2) : 0;
    const late = paidOn ? null : Math.max(0, daysBetween(due, today));
    return {
      id: `B-${10200 + i}`,
      invoice: `${vendor.slice(0, 2).toUpperCase()}${41000 + i * 7}`,
      vendor,
      category,
      terms: `Net ${terms}`,
      date,
      due,
      paid_on: paidOn,
      subtotal: subtotal / 100,
      tax: tax / 100,
      total: (subtotal + tax) / 100,
      paid: paid / 100,
      open: (subtotal + tax - paid) / 100,
      status: paidOn ? 'Paid In Full' : paid ? 'Partially Paid' : 'Open',
      approval,
      late,
      bucket: late === null ? null : buckets[Math.min(4, Math.ceil(late / 30))],
      location: random.oneOf('Harbor Street, Harbor Street, Midtown, Airport'),
      approver: random.oneOf('Marisol Tennysson, Hugh Ibekwe, Odile Vasquero'),
      method: paid ? random.oneOf('ACH, ACH, Check, Virtual Card') : null,
    };
  }).sort((a, b) => a.vendor.localeCompare(b.vendor) || a.date.localeCompare(b.date));
  const headings = [
    ...list(`Vendor ID, Vendor Name, Bill ID, Vendor Inv No., PO No., Inv Date, GL Posting Date, Due Date, Terms, Location, Expense Category,
    Approver, Approval Status, Payment Status, Pmt Method, Date Fully Paid, Curr, Subtotal, Tax, Orig Amt, Amt Applied, Open Bal, Days Past Due`),
    ...buckets,
  ];
  const rows = bills.map((b, i) => [
    `V${100 + vendors.findIndex((entry) => entry.startsWith(b.vendor))}`,
    b.vendor,
    b.id,
    b.invoice,
    random.chance(0.3) ? `PO-${7000 + i}` : '',
    american(b.date),
    american(plusDays(b.date, i % 2)),
    american(b.due),
    b.terms,
    b.location,
    b.category,
    b.approver,
    b.approval,
    b.status,
    b.method,
    b.paid_on && american(b.paid_on),
    'USD',
    ...[b.subtotal, b.tax, b.total, b.paid, b.open].map(money),
    b.late,
    ...buckets.map((bucket) => (bucket === b.bucket ? money(b.open) : '-')),
  ]);
  const total = (key: 'subtotal' | 'tax' | 'total' | 'paid' | 'open', bucket?: string) =>
    money(bills.reduce((sum, bill) => sum + (!bucket || bill.bucket === bucket ? bill[key] : 0), 0));
  const footer = [
    'Grand Total',
    ...times(16, () => ''),
    total('subtotal'),
    total('tax'),
    total('total'),
    total('paid'),
    total('open'),
    '',
    ...buckets.map((bucket) => total('open', bucket)),
  ];
  const titles = [
    'Quillfeather Restaurant Group',
    'AP Aging Detail (including paid bills)',
    `As of ${american(today)}`,
    '',
  ];
  return {
    files: {
      'AP_Aging_Detail_20251014.csv': [
        ...titles.map((title) => [title, ...headings.slice(1).map(() => '')]),
        headings,
        ...rows,
        footer,
      ],
    },
    reference: { bills },
  };
}
