import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const teams = list('Engineering, Service Desk, Sales, Projects, Finance & Admin');
const jobs = list('Engineer, Support Analyst, Account Manager, Project Coordinator, Administrator');
const bankHolidays = Object.entries({
  '2025-01-01': "New Year's Day",
  '2025-04-18': 'Good Friday',
  '2025-04-21': 'Easter Monday',
  '2025-05-05': 'Early May',
  '2025-05-26': 'Spring',
  '2025-08-25': 'Summer',
  '2025-12-25': 'Christmas Day',
  '2025-12-26': 'Boxing Day',
});
const working = (day: string) =>
  new Date(day).getUTCDay() % 6 > 0 && !bankHolidays.some(([holiday]) => holiday === day);
const date = (day: string | null) => (day ? { value: Date.parse(day) / 864e5 + 25569, format: 14 } : null);

export function make(random: Random): Export {
  const loosely = (text: string) => (random.chance(0.08) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const staff = times(42, (i) => {
    const team = i < 5 ? i : [0, 1, 0, 2, 1, 3, 0, 4][i % 8];
    const week = i % 9 === 7 ? 4 : 5;
    const started = i > 37 ? random.day('2025-02-01', '2025-07-31') : random.day('2015-01-01', '2024-11-30');
    const allowance = Math.round((i < 5 ? 30 : started < '2020' ? 28 : 25) * (week / 5) * (i > 37 ? 0.7 : 1));
    const carried = i > 37 ? 0 : random.pick([0, 0, 0, 1, 2, 2.5, 3, 5]);
    return {
      name: person(i).join(' '),
      team: teams[team],
      job: i < 5 ? `Head of ${teams[team]}` : jobs[team],
      manager: i < 5 ? null : person(team).join(' '),
      office: random.oneOf('Leeds, Leeds, Bristol, Remote'),
      started,
      left_on: i === 31 ? '2025-05-30' : i === 35 ? '2025-08-15' : null,
      week,
      allowance,
      carried,
      entitlement: allowance + carried,
    };
  });
  const booked = staff
    .flatMap((member) => {
      const rows = [];
      let [day, used] = [plusDays(member.started > '2025' ? member.started : '2025-01-01', random.between(1, 40)), 0];
      while (day < plusDays(member.left_on ?? '2026-01-04', -15)) {
        while (!working(day)) day = plusDays(day, 1);
        const type =
          day > today || random.chance(0.68)
            ? 'Annual leave'
            : random.oneOf('Sick, Sick, Sick, Sick, TOIL, Unpaid, Training, Compassionate');
        const length = type === 'Annual leave' ? random.pick([0.5, 1, 1, 2, 3, 4, 5, 5, 10]) : random.between(1, 3);
        const dates = times(20, (i) => plusDays(day, i))
          .filter(working)
          .slice(0, Math.ceil(length));
        const to = dates[dates.length - 1];
        const status =
          type === 'Sick'
            ? 'Approved'
            : day > today && random.chance(0.3)
              ? 'Pending'
              : random.chance(0.07)
                ? random.oneOf('Declined, Cancelled')
                : 'Approved';
        const asked = type === 'Sick' ? day : plusDays(day < today ? day : today, -random.between(3, 45));
        if (type !== 'Annual leave' || used + length <= member.entitlement) {
          rows.push({
            name: member.name,
            team: member.team,
            type,
            first_day: day,
            last_day: to,
            days: length,
            status,
            asked,
            approver: status === 'Approved' ? member.manager : null,
            dates,
          });
          if (type === 'Annual leave') used += length;
        }
        day = plusDays(to, random.between(8, 52));
      }
      return rows;
    })
    .sort((a, b) => a.asked.localeCompare(b.asked));
  const pool = staff.slice(11, 29).filter(({ team }) => team === 'Engineering' || team === 'Service Desk');
  const rota = times(52, (i) => {
    const week = plusDays('2025-01-06', i * 7);
    const first = random.chance(0.25) ? i + 1 : i;
    return {
      week,
      first_line: pool[first % pool.length].name,
      backup: pool[(i + 4) % pool.length].name,
      callouts: week < '2025-10-13' ? random.between(0, 7) : null,
    };
  });
  const sheets = [
    {
      name: 'Staff',
      rows: [
        ['Thornwick Systems Ltd - holiday allowances 2025'],
        [],
        list(
          'Name, Dept, Job title, Line manager, Based, Start date, Leaving date, Days/wk, Allowance, Carried over, Total entitlement, Notes',
        ),
        ...staff.map((s) => [
          s.name,
          s.team,
          s.job,
          s.manager,
          s.office,
          date(s.started),
          date(s.left_on),
          s.week,
          s.allowance,
          s.carried || null,
          s.entitlement,
          s.left_on ? 'LEFT' : s.started > '2025' ? 'pro rata' : s.week < 5 ? 'part time' : null,
        ]),
      ],
    },
    {
      name: 'Leave log',
      rows: [
        ['Leave 2025 - add new requests at the bottom'],
        [],
        list('Requested, Name, Type, From, To, Days, AM/PM, Approval, Signed off by, Notes'),
        ...booked.map((b) => [
          date(b.asked),
          random.chance(0.04) ? `${b.name} ` : b.name,
          loosely(b.type),
          date(b.first_day),
          date(b.last_day),
          b.days,
          b.days < 1 ? random.oneOf('AM, PM, pm') : null,
          loosely(b.status),
          b.approver,
          random.chance(0.15)
            ? random.oneOf(
                b.type === 'Sick'
                  ? 'self cert, phoned in, migraine'
                  : 'dates moved, in calendar, handover needed, asked by email',
              )
            : null,
        ]),
      ],
    },
    {
      name: 'On call',
      rows: [
        list('W/C, Primary, Backup, Call-outs, Notes'),
        ...rota.map((r) => [
          date(r.week),
          r.first_line,
          r.backup,
          r.callouts,
          random.chance(0.1) ? random.oneOf('swapped, patching weekend, has spare phone') : null,
        ]),
      ],
    },
    { name: 'Bank hols', rows: [['Date', 'Bank holiday'], ...bankHolidays.map(([day, name]) => [date(day), name])] },
    {
      name: 'Notes',
      rows: [
        ['Leave year runs January to December.'],
        ['Only approved annual leave comes off the entitlement.'],
        ['Carry over 5 days at most.'],
        ['On call changes over on Monday morning.'],
      ],
    },
  ];
  return {
    files: { 'Holiday tracker 2025 (MASTER).xlsx': sheets },
    reference: {
      staff,
      rota,
      leave: booked.map(({ dates: _, ...row }) => row),
      leave_days: booked.flatMap(({ name, team, type, status, days, dates }) =>
        dates.map((day) => ({ name, team, type, status, day, days: Math.min(days, 1) })),
      ),
      bank_holidays: bankHolidays.map(([day, name]) => ({ day, name })),
    },
  };
}
