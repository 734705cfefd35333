import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-07';
const date = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 'dd/mm/yyyy' };
const pounds = (value: number) => ({ value, format: '"£"#,##0.00' });
const menus = Object.entries({ Buffet: 28, 'Three Course': 62, Canapes: 22, BBQ: 34 });
const suppliers = list(
  'Hartop Butchers/Meat, Greenacre Produce/Fruit & Veg, Vine Cellars/Drinks, Tidewater Fish/Fish, Crumb Bakery/Bakery, Plateful Hire/Equipment',
);
const firms = list(
  'Aldous Legal, Brightwell Homes, Corvid Software, Denholm College, Eastgate Motors, Fallow Insurance',
);

export function make(random: Random): Export {
  const events = times(170, () => random.day('2024-06-01', '2025-12-20'))
    .sort()
    .map((day, i) => {
      const type = random.favouring(list('Corporate, Wedding, Birthday, Wake'));
      const [menu, price] = random.pick(menus);
      const guests = type === 'Wedding' ? random.between(70, 190) : random.between(25, 110);
      const status = random.chance(0.07)
        ? 'Cancelled'
        : day < today
          ? 'Completed'
          : random.favouring(list('Confirmed, Provisional'));
      const total = guests * price;
      const settled = status === 'Completed' && random.chance(day < '2025-08-01' ? 0.96 : 0.5);
      const paid = settled ? total : ['Cancelled', 'Provisional'].includes(status) ? 0 : total / 4;
      return {
        ref: `EV${101 + i}`,
        day,
        client: type === 'Corporate' ? random.favouring(firms) : person(40 + i).join(' '),
        type,
        venue: random.favouring(list('Tithe Barn, Guildhall, Larch Manor, The Boathouse, Rowing Club')),
        menu,
        guests,
        price,
        total,
        paid,
        balance: status === 'Cancelled' ? 0 : total - paid,
        status,
      };
    });
  const done = events.filter(({ status }) => status === 'Completed');
  const bills = done
    .flatMap((event) =>
      suppliers
        .filter(() => random.chance(0.5))
        .map((entry) => {
          const [supplier, category] = entry.split('/');
          const day = plusDays(event.day, -random.between(1, 5));
          const settled = plusDays(day, random.between(8, 42));
          const net = Math.round((event.total * random.between(5, 15)) / 100);
          const vat = ['Drinks', 'Equipment'].includes(category) ? net / 5 : 0;
          return {
            supplier,
            category,
            ref: event.ref,
            day,
            due: plusDays(day, 30),
            net,
            vat,
            gross: net + vat,
            paid: settled < today && random.chance(0.97) ? settled : null,
          };
        }),
    )
    .map((bill, i) => ({ invoice: `${bill.supplier[0]}${bill.category[0]}-${3000 + i}`, ...bill }));
  const shifts = done.flatMap((event) => {
    const first = random.between(0, 11);
    return times(2 + Math.floor(event.guests / 35), (n) => {
      const at = (first + n) % 12;
      const [role, rate] = (
        [
          ['Chef', 19],
          ['Waiter', 12.5],
          ['Bar', 13],
          ['Kitchen Porter', 12.25],
        ] as const
      )[at % 4];
      const hours = random.between(8, 20) / 2;
      return { day: event.day, ref: event.ref, name: person(at).join(' '), role, hours, rate, pay: hours * rate };
    });
  });
  const sheets = [
    {
      name: 'Events',
      rows: [
        ['Sorrel & Sage Catering - bookings'],
        [],
        list(
          'Event Ref, Date, Client, Type, Venue, Menu, Guests, £ per head, Total, Paid so far, Balance, Status, Notes',
        ),
        ...events.map((e) => [
          e.ref,
          date(e.day),
          e.client,
          e.type,
          e.venue,
          e.menu,
          e.guests,
          pounds(e.price),
          pounds(e.total),
          pounds(e.paid),
          pounds(e.balance),
          random.chance(0.08) ? e.status.toLowerCase() : e.status,
          random.chance(0.15) ? random.oneOf('nut allergy, no parking, bring urn') : null,
        ]),
      ],
    },
    {
      name: 'Supplier bills',
      rows: [
        list('Inv No, Supplier, Category, Event Ref, Bill Date, Due, Net, VAT, Gross, Date Paid'),
        ...bills.map((b) => [
          b.invoice,
          b.supplier,
          b.category,
          b.ref,
          date(b.day),
          date(b.due),
          pounds(b.net),
          pounds(b.vat),
          pounds(b.gross),
          date(b.paid),
        ]),
        [
          'TOTAL',
          null,
          null,
          null,
          null,
          null,
          ...(['net', 'vat', 'gross'] as const).map((column) =>
            pounds(bills.reduce((sum, bill) => sum + bill[column], 0)),
          ),
        ],
      ],
    },
    {
      name: 'Shifts',
      rows: [
        list('Date, Event Ref, Name, Role, Hrs, Rate, Pay'),
        ...shifts.map((s) => [date(s.day), s.ref, s.name, s.role, s.hours, pounds(s.rate), pounds(s.pay)]),
      ],
    },
  ];
  return { files: { 'Catering book 2024-25.xlsx': sheets }, reference: { events, bills, shifts } };
}
