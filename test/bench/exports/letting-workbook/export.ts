import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const streets = list('Alder Road, Mill Lane, Quay Street, Orchard Close, Station Terrace, Vicarage Walk');
const trades = list(
  'Plumbing/Leaking tap/Drip Stop Ltd, Heating/Boiler not firing/Warmwell Gas, Electrical/Sockets tripping/Brightwire, Damp/Mould in bathroom/Fixall, Joinery/Door sticking/Fixall, Roofing/Slipped tiles/Topslate',
).map((t) => t.split('/'));
const date = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 'dd/mm/yyyy' };
const pounds = (value: number | null) => value && { value, format: '"£"#,##0.00' };

export function make(random: Random): Export {
  const units = times(54, (i) => {
    const empty = i % 11 === 7;
    const beds = random.between(1, 4);
    const rent = 450 + beds * 190 + random.between(0, 40) * 5;
    return {
      ref: `U${101 + i}`,
      address: `${i + 1} ${streets[i % 6]}`,
      area: random.oneOf('Northgate, Riverside, Old Town, Eastfield'),
      type: beds > 2 ? 'House' : 'Flat',
      beds,
      landlord: person(random.between(0, 8)).join(' '),
      tenant: empty ? null : person(i + 10).join(' '),
      status: empty ? 'Vacant' : 'Let',
      rent,
      deposit: empty ? null : rent + 100,
      started: empty ? null : random.day('2021-01-01', '2024-12-20'),
      ends: empty ? null : random.day('2025-10-20', '2026-09-30'),
      gas: random.day('2025-09-01', '2026-08-30'),
    };
  });
  const payments = times(10, (m) => `2025-${String(m + 1).padStart(2, '0')}-01`).flatMap((due) =>
    units
      .filter((u) => u.tenant)
      .map((u) => {
        const received = random.chance(0.025) ? 0 : u.rent - (random.chance(0.04) ? random.between(2, 12) * 25 : 0);
        return {
          ...u,
          due,
          received,
          day: received ? plusDays(due, random.chance(0.2) ? random.between(1, 12) : 0) : null,
          method: received ? random.favouring(list('Standing order, Bank transfer, Cash')) : null,
        };
      }),
  );
  const repairs = times(190, () => random.day('2025-01-02', '2025-10-14'))
    .sort()
    .map((day, i) => {
      const [trade, problem, contractor] = random.favouring(trades);
      const end = plusDays(day, random.between(1, 24));
      const done = end > '2025-10-14' || random.chance(0.06) ? null : end;
      return {
        ...random.pick(units),
        job: `R${301 + i}`,
        day,
        trade,
        problem,
        contractor,
        done,
        urgent: Number(random.chance(0.25)),
        cost: done ? random.between(45, 680) : null,
      };
    });
  const sheets = [
    {
      name: 'Units',
      rows: [
        ['Managed properties 2025'],
        [],
        list(
          'Ref, Address, Area, Type, Beds, Landlord, Tenant, Status, Rent pcm, Deposit held, Tenancy start, Tenancy end, Gas cert expiry',
        ),
        ...units.map((u) => [
          u.ref,
          u.address,
          u.area,
          u.type,
          u.beds,
          u.landlord,
          u.tenant,
          u.status,
          pounds(u.rent),
          pounds(u.deposit),
          date(u.started),
          date(u.ends),
          date(u.gas),
        ]),
      ],
    },
    {
      name: 'Rent received',
      rows: [
        list('Unit, Tenant, Due date, Rent due, Amount received, Date paid, Method'),
        ...payments.map((p) => [
          p.ref,
          p.tenant,
          date(p.due),
          pounds(p.rent),
          pounds(p.received),
          date(p.day),
          p.method,
        ]),
        [
          'TOTAL',
          null,
          null,
          pounds(payments.reduce((sum, p) => sum + p.rent, 0)),
          pounds(payments.reduce((sum, p) => sum + p.received, 0)),
        ],
      ],
    },
    {
      name: 'Repairs',
      rows: [
        list('Job no, Unit, Reported, Problem, Trade, Contractor, Urgent?, Completed, Cost'),
        ...repairs.map((r) => [
          r.job,
          r.ref,
          date(r.day),
          r.problem,
          r.trade,
          r.contractor,
          r.urgent ? 'Y' : 'N',
          date(r.done),
          pounds(r.cost) ?? 'tbc',
        ]),
      ],
    },
  ];
  return { files: { 'Lettings 2025.xlsx': sheets }, reference: { units, payments, repairs } };
}
