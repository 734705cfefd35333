import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-12';
const departments: [name: string, pay: number, positions: string][] = [
  ['Engineering', 74000, 'Backend Engineer, Frontend Engineer, QA Engineer'],
  ['Sales', 58000, 'Account Executive, SDR'],
  ['Customer Success', 47000, 'Support Specialist, Onboarding Manager'],
  ['Marketing', 55000, 'Content Manager, Growth Manager'],
  ['Product', 72000, 'Product Manager, Product Designer'],
  ['Finance', 61000, 'Accountant, Controller'],
  ['People', 54000, 'Recruiter, HR Generalist'],
];
const german = (day: string | null) => day?.split('-').reverse().join('.');
const working = (day: string) => new Date(day).getUTCDay() % 6 !== 0;

export function make(random: Random): Export {
  const people = times(142, (i) => {
    const head = i < departments.length;
    const department = head ? departments[i] : random.favouring(departments);
    const joining = i > 137;
    const hired = joining
      ? random.oneOf('2025-12-01, 2026-01-01')
      : `${random.day(head || random.chance(0.6) ? '2019-02-01' : '2024-01-01', head ? '2021-01-01' : today).slice(0, 8)}01`;
    const end = plusDays(`${random.day('2024-02-01', '2026-01-31').slice(0, 8)}01`, -1);
    const terminated = !head && random.chance(0.3) && end > plusDays(hired, 90) ? end : null;
    const hours = head || random.chance(0.8) ? 40 : random.pick([20, 30, 32]);
    return {
      name: person(i).join(' '),
      id: 1830400 + i * 7,
      gender: random.oneOf('Female, Male'),
      status: joining ? 'Onboarding' : terminated && terminated < today ? 'Inactive' : 'Active',
      department: department[0],
      position: head ? `Head of ${department[0]}` : random.oneOf(department[2]),
      office: random.favouring(list('Berlin, Munich, Vienna, Remote')),
      supervisor: head ? null : person(departments.indexOf(department)).join(' '),
      hours,
      hired,
      probation_end: plusDays(`${plusDays(hired, 190).slice(0, 8)}01`, -1),
      terminated,
      termination: terminated && random.favouring(list('Resignation, Dismissal, Mutual agreement')),
      salary: Math.round((department[1] * (head ? 150 : random.between(78, 128)) * hours) / 4e5) * 100,
      entitlement: random.pick([28, 28, 30]),
    };
  });
  const absences = people.flatMap((p) =>
    times(12, (month) => `2025-${String(month + 1).padStart(2, '0')}`).flatMap((month) => {
      const usual = random.chance(0.65) ? 'Paid vacation' : 'Sick days';
      const type = random.chance(0.92) ? usual : random.oneOf('Training, Training, Unpaid leave');
      let start = random.day(`${month}-02`, `${month}-19`);
      while (!working(start)) start = plusDays(start, 1);
      const length = random.favouring(type === 'Paid vacation' ? [5, 1, 2, 3, 8] : [1, 2, 3, 5]);
      const days = times(length, (i) => plusDays(start, i)).filter(working);
      const end = days[days.length - 1];
      const employed = p.status !== 'Onboarding' && p.hired <= start && end <= (p.terminated ?? '9');
      if (!employed || random.chance(0.3) || (type === 'Sick days' && start > today)) return [];
      const decided = type !== 'Sick days' && random.chance(0.04) ? 'Rejected' : 'Approved';
      const status = start > today && random.chance(0.3) ? 'Pending' : decided;
      return {
        name: p.name,
        id: p.id,
        type,
        start,
        end,
        days: days.length === 1 && random.chance(0.15) ? 0.5 : days.length,
        status,
      };
    }),
  );
  const employeeRows = people.map((p, i) => ({
    'Employee ID': p.id,
    'First name': person(i)[0],
    'Last name': person(i)[1],
    Email: `staff${i}@quellwerk.example`,
    Gender: p.gender,
    Status: p.status,
    'Legal entity': p.office === 'Vienna' ? 'Quellwerk Austria GmbH' : 'Quellwerk GmbH',
    Office: p.office,
    Department: p.department,
    Position: p.position,
    Supervisor: p.supervisor,
    'Employment type': 'Internal',
    'Weekly hours': p.hours,
    FTE: p.hours / 40,
    'Hire date': german(p.hired),
    'Probation period end': german(p.probation_end),
    'Termination date': german(p.terminated),
    'Termination type': p.termination,
    'Fixed salary': p.salary.toFixed(2),
    'Salary interval': 'yearly',
    Currency: 'EUR',
    'Paid vacation entitlement': p.entitlement,
    'Cost center': `CC-${100 + 10 * departments.findIndex(([name]) => name === p.department)}`,
  }));
  const absenceRows = absences.map((a) => [
    a.id,
    ...a.name.split(' '),
    a.type,
    german(a.start),
    german(a.end),
    a.days === 0.5 ? 'Yes' : 'No',
    a.days,
    a.status,
    a.type === 'Sick days' && a.days > 2 ? 'Submitted' : 'Not required',
    null,
  ]);
  const headings =
    list(`Employee ID, First name, Last name, Absence type, Start date, End date, Half day, Duration (days),
    Approval status, Certificate, Comment`);
  return {
    files: {
      'personio_employees_2025-11-12.csv': employeeRows,
      'Absence periods 2025.xlsx': [{ name: 'Absences', rows: [headings, ...absenceRows] }],
    },
    reference: { people, absences },
  };
}
