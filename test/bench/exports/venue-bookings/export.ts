import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-05';
const rates: Record<string, number> = { 'Main Hall': 18, 'Garden Room': 11, 'Committee Room': 7.5 };
const clubs =
  list(`Little Acorns:Toddler group, Stretch with Sunita:Yoga, Thornby WI:Meeting, Thornby Players:Rehearsal,
  Kestrel Karate:Martial arts, Parish Council:Meeting, Brushstrokes:Art class`).map((text) => text.split(':'));
const date = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });
const clock = (hour: number) => ({ value: hour / 24, format: 20 });
const pounds = (value: number) => ({ value, format: '"£"#,##0.00' });

/** A village hall's diary, with loose spelling and a total row, beside a sheet of hirers and one of charges. */
export function make(random: Random): Export {
  const hirers = times(67, (index) => ({
    hirer: clubs[index]?.[0] ?? person(index + 40).join(' '),
    contact: person(index + 40).join(' '),
    phone: `07700 900${210 + index * 7}`,
    kind: index < clubs.length ? 'Regular' : 'Private',
    village: random.favouring(list('Thornby, Nether Thornby, Saltley Cross, Oxmere')),
  }));
  const days = [...new Set(times(620, () => random.day('2024-01-03', '2026-02-27')))].sort();
  const bookings = days.map((day, index) => {
    const regular = new Date(day).getUTCDay() % 6 !== 0;
    const club = random.favouring(clubs);
    const event = regular
      ? club[1]
      : random.favouring(list("Children's party, Adult party, Wedding, Fundraiser, Wake"));
    const room = event === 'Wedding' ? 'Main Hall' : random.favouring(Object.keys(rates).slice(0, regular ? 3 : 2));
    const hours = event === 'Wedding' ? random.between(8, 10) : random.between(regular ? 3 : 6, regular ? 6 : 10) / 2;
    const status = random.chance(0.07) ? 'Cancelled' : day > today && random.chance(0.3) ? 'Provisional' : 'Confirmed';
    const fee = status === 'Cancelled' ? 0 : hours * (rates[room] + (regular ? 0 : 6) - (day < '2025' ? 1 : 0));
    const deposit = regular || status !== 'Confirmed' ? 0 : event === 'Wedding' ? 100 : 25;
    const settled = status === 'Confirmed' && day < today && random.chance(day < '2025-08' ? 0.97 : 0.65);
    const paid = settled ? fee - deposit : 0;
    return {
      ...{ ref: `B${1001 + index}`, day, hirer: regular ? club[0] : random.pick(hirers.slice(clubs.length)).hirer },
      ...{ event, room, start: random.pick(hours > 5 ? [12, 13] : [9.5, 10, 14, 18]), hours, status },
      ...{ fee, deposit, paid, owing: fee - deposit - paid },
      method: settled || deposit ? random.favouring(list('BACS, Cash, Cheque')) : null,
      booked: plusDays(day < today ? day : today, -random.between(5, event === 'Wedding' ? 300 : 70)),
    };
  });
  const loosely = (text: string) => (random.chance(0.06) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const rows = bookings.map((row) => [
    ...[row.ref, date(row.day), clock(row.start), clock(row.start + row.hours), row.hours, loosely(row.room)],
    ...[row.hirer, loosely(row.event), loosely(row.status), date(row.booked), pounds(row.fee)],
    ...[row.deposit ? pounds(row.deposit) : null, row.paid ? pounds(row.paid) : null, pounds(row.owing), row.method],
    random.chance(0.08) ? random.oneOf('key from shop, needs projector, wants the urn, extra chairs') : null,
  ]);
  const totals = (['fee', 'deposit', 'paid', 'owing'] as const).map((column) =>
    pounds(bookings.reduce((sum, row) => sum + row[column], 0)),
  );
  const diary = [
    ['Thornby Village Hall - bookings'],
    ['Deposit comes off the hire charge. No charge if cancelled.'],
    [],
    list(`Ref, Date, From, To, Hrs, Room, Hirer, Purpose, Status, Booked on, Hire charge, Dep. rec'd, Bal. rec'd,
      Outstanding, Paid by, Notes`),
    ...rows,
    [],
    ['TOTAL', ...times(9, () => null), ...totals],
  ];
  const charges = Object.entries(rates).map(([room, rate], index) => ({
    room,
    capacity: [120, 40, 14][index],
    regular: rate,
    private: rate + 6,
  }));
  const sheets = [
    { name: 'Bookings', rows: diary },
    { name: 'Hirers', rows: [list('Hirer, Contact, Tel, Type, Village'), ...hirers.map(Object.values)] },
    { name: 'Charges', rows: [list('Room, Capacity, Regular £/hr, Private £/hr'), ...charges.map(Object.values)] },
  ];
  return { files: { 'Hall bookings MASTER.xlsx': sheets }, reference: { bookings, hirers, charges } };
}
