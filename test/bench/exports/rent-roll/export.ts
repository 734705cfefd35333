// A property manager's own workbook: a rent roll under a title and over a total, and a log of payments typed by hand.
import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-09-16';
const buildings = [
  ['Alder Court', 'AC', 18],
  ['Birchwood Flats', 'BF', 14],
  ['Canal House', 'CH', 12],
  ['Dover Terrace', 'DT', 8],
] as const;
const spellings = {
  Check: list('Check, Check, Check, check, CHECK'),
  Zelle: list('Zelle, Zelle, Zelle, zelle'),
  ACH: list('ACH, ACH, ACH, ach'),
  Cash: ['Cash', 'cash', 'Cash '],
};
const day = (date: string | null) => date && { value: Date.parse(date) / 864e5 + 25569, format: 14 };
const money = (value: number | null) => (value === null ? null : { value, format: '"$"#,##0.00' });
const first = (month: number) => new Date(Date.UTC(2025, month, 1)).toISOString().slice(0, 10);

export function make(random: Random): Export {
  const [units, payments, roll] = [[], [], []];
  for (const [property, prefix, count] of buildings) {
    for (const unit of times(count, (at) => `${prefix}-${1 + Math.floor(at / 6)}0${1 + (at % 6)}`)) {
      const beds = random.pick([0, 1, 1, 2, 2, 2, 3]);
      const [sqft, market] = [
        430 + beds * 240 + random.between(0, 9) * 10,
        975 + beds * 300 + random.between(0, 4) * 25,
      ];
      const status = units.length % 11 === 7 ? 'Vacant' : units.length % 15 === 5 ? 'Notice' : 'Occupied';
      const flat = { unit, property, beds, sqft, market, status };
      const size = [property, unit, beds || 'Studio', beds > 1 ? 2 : 1, sqft];
      if (status === 'Vacant') {
        units.push(flat);
        roll.push([...size, 'VACANT', null, status, null, null, money(market), '-', '-', null, null, 'needs paint']);
        continue;
      }
      const [tenant, phone] = [person(units.length + 40).join(' '), `(614) 555-0${100 + units.length}`];
      const start = random.between(-44, 5);
      const [moved_in, lease_end] = [first(start), plusDays(first(start + 12 * Math.ceil((8.5 - start) / 12)), -1)];
      const [rent, pets] = [market - random.between(0, 7) * 25, random.oneOf('None, None, None, Dog, Cat')];
      const [method, slow] = [random.pick(Object.keys(spellings)), random.chance(0.25)];
      let balance = 0;
      for (let month = Math.max(0, start); month <= 8; month++) {
        const date = plusDays(first(month), slow && random.chance(0.6) ? random.between(5, 15) : random.between(0, 4));
        const amount = slow && month > 6 && random.chance(0.5) ? random.pick([0, 500, 800]) : rent;
        balance += rent - amount;
        const late_fee = Number(date.slice(8)) > 5 ? 50 : null;
        const note = amount < rent ? 'partial' : null;
        if (amount > 0) payments.push({ date, unit, property, tenant, amount, late_fee, method, note });
      }
      const deposit = rent + (pets === 'None' ? 0 : 250);
      units.push({ ...flat, tenant, phone, moved_in, lease_end, rent, deposit, balance, pets });
      roll.push([
        ...[...size, tenant, phone, random.chance(0.1) ? status.toLowerCase() : status, day(moved_in), day(lease_end)],
        ...[...[market, rent, deposit, balance].map(money), pets === 'None' ? null : pets],
        balance > 1000 ? 'left voicemail 9/10' : null,
      ]);
    }
  }
  payments.sort((a, b) => a.date.localeCompare(b.date));
  const totals = list('market, rent, deposit, balance').map((key) =>
    money(units.reduce((sum, unit) => sum + (unit[key] ?? 0), 0)),
  );
  const rentRoll = [
    ...[['Kettleby Property Management - Rent Roll'], [`updated ${american(today)}`], []],
    list(`Property, Unit, Beds, Baths, Sq Ft, Tenant, Phone, Status, Move In, Lease End, Market Rent, Rent, Sec. Dep.,
      Bal. Due, Pets, Notes`),
    ...roll,
    ['TOTAL', ...times(9, () => null), ...totals],
    ...[[], ['* Rent is due on the 1st. $50 late fee after the 5th.']],
  ];
  const log = payments.map(({ date, unit, tenant, amount, late_fee, method, note }) => [
    ...[random.chance(0.04) ? american(date) : day(date), unit, tenant, money(amount), money(late_fee)],
    ...[random.pick(spellings[method]), method === 'Check' ? random.between(1001, 4999) : null, note],
  ]);
  const sheets = [
    { name: 'Rent Roll', rows: rentRoll, merges: ['A1:P1'] },
    {
      name: 'Payments 2025',
      rows: [list("Date Rec'd, Unit #, Tenant, Amt Paid, Late Fee, Method, Ck #, Notes"), ...log],
    },
  ];
  return { files: { 'Rent Roll 2025 (current).xlsx': sheets }, reference: { units, payments } };
}
