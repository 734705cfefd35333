import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const quarters = list('2025-01-01|2025-03-31, 2025-04-01|2025-06-30, 2025-07-01|2025-09-30, 2025-10-01|2025-10-13');
const places = list(`Alder, Birchway, Copperline, Dunmore, Eastvale, Fernhill, Greylock, Harrowgate, Ironwood, Juniper,
  Kingsmere, Lowfield, Marlstone, Northcote`);
const trades = list('Dental, Logistics, Credit Union, Motors, Foods, Academy, Realty');
const rates: Record<string, number> = { 'New business': 0.1, Upsell: 0.07, Renewal: 0.03 };
const date = (day: string | null) => (day ? { value: Date.parse(day) / 864e5 + 25569, format: 14 } : null);
const money = (value: number) => ({ value, format: '"$"#,##0.00' });
const total = (amounts: number[]) => money(amounts.reduce((sum, amount) => sum + amount, 0));

export function make(random: Random): Export {
  const loosely = (text: string) => (random.chance(0.07) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const reps = times(10, (i) => ({
    rep: person(i + 3).join(' '),
    territory: list('West, East, Central')[i % 3],
    manager: person(20 + (i % 2)).join(' '),
    started: random.day('2019-01-01', '2024-11-01'),
    salary: random.between(52, 78) * 1000,
  }));
  const quotas = reps.flatMap(({ rep, territory }, i) =>
    times(4, (q) => ({ rep, territory, quarter: `2025-Q${q + 1}`, quota: 250000 - i * 15000 + q * 10000 })),
  );
  const deals = quarters.flatMap((span, q) => {
    const [from, to] = span.split('|');
    const days = times([118, 139, 152, 24][q], () => random.day(from, to)).sort();
    return days.map((closed, i) => {
      const { rep, territory, manager } = random.chance(0.5) ? random.favouring(reps) : random.pick(reps);
      const type = random.favouring(Object.keys(rates));
      const amount = random.between(20, random.chance(0.15) ? 1300 : 400) * 50;
      const payday = `${plusDays(`${closed.slice(0, 7)}-28`, 10).slice(0, 7)}-15`;
      const paid = payday < '2025-10-14' && random.chance(0.95) ? payday : null;
      return {
        id: `D-${(q + 1) * 1000 + i + 1}`,
        quarter: `2025-Q${q + 1}`,
        closed,
        rep,
        territory,
        manager,
        customer: `${random.favouring(places)} ${random.pick(trades)}`,
        product: random.favouring(list('Managed IT, Phone System, Cloud Backup, Security Suite, Copiers')),
        type,
        term: random.pick([12, 12, 24, 36]),
        amount,
        discount: random.pick([0, 0, 0, 5, 10, 15, 25]),
        commission: Math.round(amount * rates[type] * 100) / 100,
        spiff: type === 'New business' && random.chance(0.2) ? random.pick([100, 250, 500]) : null,
        paid,
      };
    });
  });
  const sheets = times(4, (q) => {
    const own = deals.filter(({ quarter }) => quarter === `2025-Q${q + 1}`);
    const [booked, earned] = [total(own.map((d) => d.amount)), total(own.map((d) => d.commission))];
    const rows = [
      [`Closed deals and commission - Q${q + 1} 2025`],
      [],
      list(`Deal #, Close Date, Rep, Account, Product, Deal Type, Term (mo), Contract Value, Disc %, Comm Rate,
        Commission, SPIFF, Paid?, Date Paid, Notes`),
      ...own.map((d) => [
        ...[d.id, date(d.closed), random.chance(0.04) ? `${d.rep} ` : d.rep, d.customer, loosely(d.product)],
        ...[loosely(d.type), d.term, money(d.amount), { value: d.discount / 100, format: 9 }],
        ...[{ value: rates[d.type], format: 9 }, money(d.commission), d.spiff && money(d.spiff)],
        ...[random.oneOf(d.paid ? 'Y, Y, Y, y, Yes' : 'N, N, No'), date(d.paid)],
        random.chance(0.1) ? random.oneOf('referral, PO to follow, checked w/ finance, from trade show') : null,
      ]),
      [],
      ['TOTAL', ...times(6, () => null), booked, null, null, earned],
    ];
    return { name: `Q${q + 1} 2025`, rows };
  });
  const targets = [
    ['2025 quotas'],
    [],
    list('Rep, Territory, Manager, Start Date, Base Salary, Q1 Quota, Q2 Quota, Q3 Quota, Q4 Quota'),
    ...reps.map((r) => [
      ...[r.rep, r.territory, r.manager, date(r.started), money(r.salary)],
      ...quotas.filter(({ rep }) => rep === r.rep).map(({ quota }) => money(quota)),
    ]),
  ];
  const notes = [
    ['New business pays 10%, upsells 7% and renewals 3% of contract value.'],
    ['Commission goes out on the 15th of the month after close. SPIFFs are on top.'],
    ['All deal types count toward quota. Contract value is after discount.'],
  ];
  const book = [{ name: 'Quotas', rows: targets }, ...sheets, { name: 'Plan notes', rows: notes }];
  const attainment = quotas.map((row) => ({
    ...row,
    booked: total(deals.filter((d) => d.rep === row.rep && d.quarter === row.quarter).map((d) => d.amount)).value,
  }));
  return { files: { 'Sales Commissions 2025 v3.xlsx': book }, reference: { reps, quotas: attainment, deals } };
}
