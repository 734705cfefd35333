import { american, list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

// Each department's union, how heavy its overtime is, and its jobs from the lowest paid up.
const departments: [string, string, number, string][] = [
  ['Police', 'Police Officers Assn', 520, 'Dispatcher, Police Officer, Sergeant'],
  ['Fire', 'Firefighters Local 88', 760, 'Firefighter, Paramedic, Fire Captain'],
  ['Public Works', 'Trades Local 12', 300, 'Laborer, Electrician, Civil Engineer'],
  ['Public Health', 'Service Workers Local 5', 180, 'Health Aide, Registered Nurse, Physician'],
  ['Parks and Recreation', 'Trades Local 12', 90, 'Gardener, Park Ranger'],
  ['Library', 'Service Workers Local 5', 0, 'Library Page, Librarian'],
  ['Finance', 'Unrepresented', 25, 'Clerk, Accountant, Budget Manager'],
];
const cents = (value: number) => Math.round(value * 100) / 100;
const dollars = (value: number) => `$${value.toLocaleString('en-US', { minimumFractionDigits: 2 })}`;

export function make(random: Random): Export {
  const pay = times(250, (i) => {
    const [department, union_name, load, titles] = random.favouring(departments);
    const title = random.favouring(list(titles));
    const hired = random.chance(0.2) ? random.day('2022-02-01', '2024-10-01') : random.day('1996-01-01', '2021-12-01');
    const leaves = random.chance(0.15) ? Math.max(Number(hired.slice(0, 4)) + 1, random.between(2022, 2024)) : 9999;
    const time = random.chance(0.12) ? 'Part-Time' : 'Full-Time';
    const [first, last] = person(i);
    let salary = random.between(44000, 72000) + list(titles).indexOf(title) * 27000;
    return [2022, 2023, 2024]
      .filter((year) => year >= Number(hired.slice(0, 4)) && year <= leaves)
      .map((year) => {
        salary = Math.round(salary * (1 + random.between(10, 70) / 1000));
        const part = hired.startsWith(String(year)) ? (13 - Number(hired.slice(5, 7))) / 12 : year === leaves ? 0.5 : 1;
        const hours = Math.round(part * (time === 'Part-Time' ? 1040 : random.between(2020, 2080)));
        const ot_hours = random.chance(0.15)
          ? 0
          : Math.round(random.between(0, load) * part * (1 + (year - 2022) * 0.14) * (i % 37 ? 1 : 2));
        const [regular, overtime] = [cents((salary / 2080) * hours), cents((salary / 2080) * 1.5 * ot_hours)];
        const [other, retirement, health] = [
          random.between(0, 700000) / 100,
          cents(regular * 0.18),
          cents(random.between(9000, 17000) * part),
        ];
        const [total, benefits] = [cents(regular + overtime + other), cents(retirement + health)];
        return {
          year,
          id: 10400 + i * 7,
          first,
          last,
          name: `${first} ${last}`,
          department,
          union_name,
          title,
          hired,
          time,
          status: year === leaves ? 'SEPARATED' : 'ACTIVE',
          salary,
          hours,
          regular,
          ot_hours,
          overtime,
          other,
          total,
          retirement,
          health,
          benefits,
          compensation: cents(total + benefits),
        };
      });
  })
    .flat()
    .sort((a, b) => a.year - b.year);
  const rows = pay.map((p) => ({
    Year: p.year,
    'Employee Identifier': p.id,
    'Last Name': p.last.toUpperCase(),
    'First Name': p.first.toUpperCase(),
    'Department Code': 110 + 10 * departments.findIndex(([name]) => name === p.department),
    Department: p.department,
    Union: p.union_name,
    'Job Title': p.title,
    'Agency Start Date': american(p.hired),
    'Employment Type': p.time,
    'Status as of Dec 31': p.status,
    'Annual Base Salary': dollars(p.salary),
    'Regular Hours': p.hours,
    'Regular Gross Paid': dollars(p.regular),
    'OT Hours': p.ot_hours,
    'Total OT Paid': dollars(p.overtime),
    'Total Other Pay': dollars(p.other),
    'Total Pay': dollars(p.total),
    Retirement: dollars(p.retirement),
    'Health and Dental': dollars(p.health),
    'Total Benefits': dollars(p.benefits),
    'Total Compensation': dollars(p.compensation),
    data_as_of: '2025/02/03 06:00:00 AM',
  }));
  return { files: { 'Employee_Compensation_2022-2024_20250210.csv': rows }, reference: { pay } };
}
