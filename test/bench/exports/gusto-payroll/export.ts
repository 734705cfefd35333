import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const cents = (amount: number) => Math.round(amount * 100) / 100;
const jobs = list(
  'Production/Roaster/25, Cafe/Barista/19, Warehouse/Packer/21, Sales/Account Manager/78000, Cafe/Shift Lead/23, Admin/Office Manager/66000, Production/Production Manager/84000, Warehouse/Driver/24',
).map((job) => job.split('/'));

export function make(random: Random): Export {
  const staff = times(42, (i) => {
    const [department, title, usual] = jobs[i % 8];
    const hourly = Number(usual) < 100;
    const rate = hourly ? Number(usual) + random.between(0, 20) / 4 : Number(usual) + random.between(-20, 30) * 450;
    const hired = i < 28 ? random.day('2018-02-01', '2023-12-01') : random.day('2024-02-01', '2025-10-10');
    const ended = i % 5 === 3 && hired < '2025' ? random.day('2024-11-01', '2025-11-01') : null;
    return {
      name: person(i).join(' '),
      first: person(i)[0],
      last: person(i)[1],
      department,
      title,
      hourly: Number(hourly),
      rate,
      hired,
      ended,
      type: hourly && random.chance(0.3) ? 'Part-time' : 'Full-time',
      location: random.favouring(list('Denver, Boulder')),
      manager: i < 3 ? null : person(i % 3).join(' '),
    };
  });
  const pay = times(49, (n) => plusDays('2024-01-12', n * 14)).flatMap((date) =>
    staff
      .filter((e) => e.hired <= plusDays(date, -18) && (e.ended ?? '9999') > plusDays(date, -12))
      .map((e) => {
        const hours = e.type === 'Part-time' ? random.between(30, 56) : 80;
        const ot_hours = e.hourly && hours === 80 && random.chance(0.35) ? random.between(1, 14) : 0;
        const rate = (e.hourly ? e.rate : e.rate / 2080) * (date < '2025' ? 0.96 : 1);
        const [regular, ot] = [cents(hours * rate), cents(ot_hours * rate * 1.5)];
        const bonus = random.chance(e.department === 'Sales' ? 0.2 : 0.02) ? random.between(10, 90) * 25 : 0;
        const gross = cents(regular + ot + bonus);
        const retirement = e.name.length % 3 ? cents(gross * 0.04) : 0;
        const [federal, state, social, medicare] = [0.1, 0.044, 0.062, 0.0145].map((share) => cents(gross * share));
        const [taxes, employer] = [
          cents(federal + state + social + medicare),
          cents(social + medicare + gross * 0.012),
        ];
        return {
          name: e.name,
          first: e.first,
          last: e.last,
          department: e.department,
          date,
          hours,
          ot_hours,
          regular,
          ot,
          bonus,
          gross,
          retirement,
          federal,
          state,
          social,
          medicare,
          taxes,
          employer,
          net: cents(gross - taxes - retirement),
          cost: cents(gross + employer),
        };
      }),
  );
  return {
    files: {
      'payroll-journal.csv': pay.map((p) => ({
        'Last Name': p.last,
        'First Name': p.first,
        Department: p.department,
        'Pay Period Start': american(plusDays(p.date, -18)),
        'Pay Period End': american(plusDays(p.date, -5)),
        'Check Date': american(p.date),
        Payment: 'Direct Deposit',
        'Regular (Hours)': p.hours,
        'Regular (Amount)': p.regular,
        'Overtime (Hours)': p.ot_hours || null,
        'Overtime (Amount)': p.ot || null,
        Bonus: p.bonus || null,
        'Gross Earnings': p.gross,
        '401(k) (Employee Deduction)': p.retirement,
        'Federal Income Tax (Employee)': p.federal,
        'Social Security (Employee)': p.social,
        'Medicare (Employee)': p.medicare,
        'CO Withholding Tax (Employee)': p.state,
        'Employee Taxes': p.taxes,
        'Employer Taxes': p.employer,
        'Net Pay': p.net,
        'Employer Cost': p.cost,
      })),
      'employee-directory.csv': staff.map((e, i) => ({
        'Last Name': e.last,
        'First Name': e.first,
        'Work Email': `${e.first.toLowerCase().replace('ë', 'e')}${i}@emberhill.example`,
        Department: e.department,
        'Job Title': e.title,
        Manager: e.manager,
        'Work Location': e.location,
        'Employment Type': e.type,
        'Compensation Type': e.hourly ? 'Paid by the hour' : 'Salary/No overtime',
        Rate: `$${e.rate.toLocaleString('en-US', { minimumFractionDigits: 2 })}`,
        Per: e.hourly ? 'Hour' : 'Year',
        'Hire Date': american(e.hired),
        Status: e.ended ? 'Dismissed' : 'Active',
        'Dismissal Date': e.ended && american(e.ended),
      })),
    },
    reference: { staff, pay },
  };
}
