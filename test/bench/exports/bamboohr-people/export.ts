import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const departments: [string, string, number][] = [
  ['Operations', 'Warehouse Associate, Dispatcher, Buyer', 44],
  ['Engineering', 'Software Engineer, Senior Software Engineer, QA Analyst', 105],
  ['Sales', 'Account Executive, Sales Development Rep', 68],
  ['Customer Success', 'Support Specialist, Onboarding Manager', 55],
  ['Marketing', 'Content Writer, Designer', 66],
  ['Finance', 'Accountant, Payroll Specialist', 72],
];
const date = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 14 };
const isWorkday = (day: string) => new Date(day).getUTCDay() % 6 > 0;

export function make(random: Random): Export {
  const employees = times(160, (index) => {
    const head = index < departments.length;
    const unit = head ? departments[index] : random.favouring(departments);
    const [department, titles, pay] = unit;
    const [first, last] = person(index);
    const hired = head ? random.day('2016-01-04', '2017-12-01') : random.day('2019-01-07', '2025-10-06');
    const leaves = index > 20 && hired < '2024-12-01' && random.chance(0.22);
    const left = leaves ? random.day(hired > '2023-10-01' ? plusDays(hired, 90) : '2024-01-05', '2025-10-03') : null;
    return {
      id: 1001 + index,
      name: `${first} ${last}`,
      listed: `${last}, ${first}`,
      first,
      last,
      department,
      title: head ? `Director of ${department}` : random.oneOf(titles),
      location: random.favouring(list('Columbus, Remote, Reno, Raleigh')),
      manager: head ? null : person(departments.indexOf(unit)).join(' '),
      employment: head ? 'Full-Time' : random.favouring(list('Full-Time, Full-Time, Full-Time, Part-Time, Contractor')),
      gender: random.oneOf('Female, Male'),
      hired,
      left_on: left,
      exit_type: left && (random.chance(0.7) ? 'Resignation (Voluntary)' : 'Termination (Involuntary)'),
      salary: pay * 1000 + random.between(0, 280) * 100 + (head ? 60000 : 0),
    };
  });
  const mondays = times(26, (index) => plusDays('2025-01-06', index * 14));
  const requests = employees.flatMap(({ id, name, listed, department, hired, left_on }) =>
    mondays.flatMap((monday) => {
      if (monday < hired || plusDays(monday, 12) > (left_on ?? '2026-01-04') || !random.chance(0.19)) return [];
      const starts = plusDays(monday, random.between(0, 4) + random.pick([0, 7]));
      const future = starts > '2025-10-15';
      const type = future ? 'Vacation' : random.favouring(list('Vacation, Vacation, Sick, Personal, Bereavement'));
      const span = times(random.between(1, type === 'Vacation' ? 5 : 2), (at) => plusDays(starts, at));
      const days = span.filter((day) => isWorkday(day) && day < '2026');
      if (days.length === 0) return [];
      const decided = random.chance(0.9) ? 'Approved' : random.oneOf('Denied, Canceled');
      const status = future && random.chance(0.3) ? 'Requested' : decided;
      const ends = days[days.length - 1];
      return [{ id, name, listed, department, type, starts, ends, hours: days.length * 8, status }];
    }),
  );
  const directory = [
    list(`Employee #, Last Name, First Name, Status, Job Title, Department, Location, Reporting to, Employment Status,
      Gender, Hire Date, Termination Date, Termination Type, Pay rate, Paid per, Work Email`),
    ...employees.map((one) => [
      ...[one.id, one.last, one.first, one.left_on ? 'Inactive' : 'Active', one.title, one.department, one.location],
      ...[one.manager, one.employment, one.gender, date(one.hired), date(one.left_on), one.exit_type],
      ...[`${one.salary.toLocaleString('en-US')}.00 USD`, 'Year', `e${one.id}@gearloft.example`],
    ]),
  ];
  const timeOff = requests.map((request) => ({
    'Employee #': request.id,
    Name: request.listed,
    Category: request.type,
    From: american(request.starts),
    To: american(request.ends),
    Amount: request.hours.toFixed(2),
    Units: 'Hours',
    Status: request.status,
    Notes: random.chance(0.06) ? 'Cover arranged' : '',
  }));
  return {
    files: {
      'Employee_Directory.xlsx': [{ name: 'Employee Directory', rows: directory }],
      'Time_Off_Schedule.csv': timeOff,
    },
    reference: { employees, requests },
  };
}
