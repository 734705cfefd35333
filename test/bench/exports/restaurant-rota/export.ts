import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const roles = list(
  'Server, Line Cook, Bartender, Server, Dishwasher, Line Cook, Host, Server, Sous Chef, Server, Line Cook, Bartender, Dishwasher, Host',
);
const wages = { Server: 11, 'Line Cook': 20, Bartender: 13, Dishwasher: 16, Host: 15, 'Sous Chef': 26 };
const clock = (minutes: number) =>
  `${((Math.floor(minutes / 60) + 11) % 12) + 1}:${String(minutes % 60).padStart(2, '0')} ${minutes % 1440 < 720 ? 'AM' : 'PM'}`;
const cents = (amount: number) => Math.round(amount * 100) / 100;
const dollars = (amount: number) => `$${amount.toFixed(2)}`;

export function make({ between, chance, pick }: Random): Export {
  const [shifts, lines] = [[], []] as Record<string, string | number | null>[][];
  for (const day of times(81, (i) => plusDays('2025-08-01', i))) {
    const weekday = list('Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday')[new Date(day).getUTCDay()];
    for (const [i, role] of roles.entries()) {
      if (!chance(/Fri|Sat/.test(weekday) ? 0.85 : 0.66 - i * 0.02)) continue;
      const [[first, last], meal] = [person(i), pick(['Lunch', 'Dinner', 'Dinner'])];
      const department = /Cook|Chef|Dish/.test(role) ? 'Back of House' : 'Front of House';
      const [start, scheduled] = [meal === 'Lunch' ? pick([600, 630]) : pick([900, 960]), pick([5, 6, 7, 7.5, 8.5])];
      const status =
        day > '2025-10-13' ? 'Scheduled' : chance(0.03) ? 'No Show' : chance(0.03) ? 'Called Out' : 'Worked';
      const worked = status === 'Worked';
      const late = worked && chance(i % 4 === 1 ? 0.3 : 0.1) ? between(6, 40) : 0;
      const [arrived, left] = [start + (late || -between(0, 6)), start + scheduled * 60 + between(-30, 80)];
      const rest = worked && scheduled > 6 ? 30 : 0;
      const hours = worked ? cents((left - arrived - rest) / 60) : 0;
      const [overtime, wage] = [cents(Math.max(0, hours - 8)), wages[role] + (i % 5) * 0.25];
      const [regularPay, overtimePay] = [cents((hours - overtime) * wage), cents(overtime * wage * 1.5)];
      const tipped = worked && /Server|Bartender/.test(role);
      const [card, cash] = tipped ? [between(4000, meal === 'Lunch' ? 11000 : 24000) / 100, between(0, 45)] : [0, 0];
      const [employee, pay] = [`${first} ${last}`, cents(regularPay + overtimePay)];
      shifts.push({
        day,
        weekday,
        employee,
        role,
        department,
        meal,
        status,
        scheduled,
        hours,
        overtime,
        late,
        wage,
        pay,
        overtime_pay: overtimePay,
        card,
        cash,
        clock_in: worked ? clock(arrived) : null,
      });
      const ifWorked = (value: string | number) => (worked ? value : null);
      lines.push({
        'Shift ID': 8841200 + lines.length,
        Date: american(day),
        Day: weekday.slice(0, 3),
        'Employee ID': 1040 + i,
        'First Name': first,
        'Last Name': last,
        Location: 'The Copper Quince',
        Department: department,
        Role: role,
        Daypart: meal,
        'Sched. Start': clock(start),
        'Sched. End': clock(start + scheduled * 60),
        'Sched. Hours': scheduled,
        'Clock In': ifWorked(clock(arrived)),
        'Clock Out': ifWorked(clock(left)),
        'Late (min)': ifWorked(late),
        'Unpaid Break (min)': ifWorked(rest),
        'Regular Hours': ifWorked(cents(hours - overtime)),
        'OT Hours': ifWorked(overtime),
        'Total Paid Hours': ifWorked(hours),
        Wage: dollars(wage),
        'Sched. Cost': dollars(scheduled * wage),
        'Regular Pay': ifWorked(dollars(regularPay)),
        'OT Pay': ifWorked(dollars(overtimePay)),
        'Total Pay': ifWorked(dollars(pay)),
        'CC Tips': tipped ? dollars(card) : null,
        'Declared Cash Tips': tipped ? dollars(cash) : null,
        'Shift Status': status,
        'Approved By': ifWorked(person(20).join(' ')),
        'Manager Note': worked && chance(0.03) ? 'Punch edited' : null,
      });
    }
  }
  return { files: { 'Scheduled vs Actual_2025-08-01_2025-10-20.csv': lines }, reference: { shifts } };
}
