import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-13';
const areas = list(`Family|Divorce, Estate Planning|Will and trust, Real Estate|Purchase closing,
  Civil Litigation|Contract dispute, Business|LLC formation, Employment|Severance review`);
const staff = [425, 380, 310, 275, 150, 135].map((rate, i) => ({ name: person(i + 7).join(' '), rate }));
const tasks = list('Drafting, Client Meeting, Research, Phone Call, Document Review, Court Appearance');
const us = (day: string | null) => day && american(day);
const dollars = (amount: number) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });
const sum = (amounts: number[]) => Math.round(amounts.reduce((a, b) => a + b, 0) * 100) / 100;

export function make(random: Random): Export {
  const days = times(96, () => random.day('2024-01-08', '2025-10-03')).sort();
  const opened = days.map((day, i) => {
    const client = person(40 + (i > 20 && random.chance(0.3) ? random.between(0, 20) : i));
    const [area, description] = random.favouring(areas).split('|');
    const end = plusDays(day, random.between(45, 420));
    const closed = end < today && random.chance(0.8) ? end : null;
    return {
      matter: `${String(101 + i).padStart(5, '0')}-${client[1]}`,
      description,
      client: client.join(' '),
      area,
      status: closed ? 'Closed' : i > 84 && i % 3 === 0 ? 'Pending' : 'Open',
      responsible: staff[random.between(0, 3)].name,
      originating: staff[random.pick([0, 0, 1, 1, 2])].name,
      source: random.favouring(list('Client referral, Website, Bar association, Other attorney')),
      opened: day,
      closed,
      limitation: /Lit|Emp/.test(area) && !closed ? random.day('2025-10-20', '2026-04-30') : null,
    };
  });
  const time = opened
    .filter(({ status }) => status !== 'Pending')
    .flatMap(({ matter, client, area, responsible, opened, closed }) =>
      times(random.between(2, area === 'Civil Litigation' ? 16 : 10), () => {
        const day = random.day(opened, closed ?? today);
        const own = staff.filter(({ name }) => name === responsible)[0];
        const { name: user, rate } = random.chance(0.55) ? own : random.pick(staff);
        const [hours, billable] = [random.between(2, 64) / 10, Number(random.chance(0.86))];
        const billed = billable && day < '2025-10' && (closed || random.chance(day < '2025-08' ? 0.92 : 0.5));
        const state = billable ? (billed ? 'Billed' : 'Unbilled') : 'Non-billable';
        const [task, amount] = [random.favouring(tasks), sum([billable * hours * rate])];
        return { day, matter, client, area, user, task, hours, rate, billable, amount, state };
      }),
    )
    .sort((a, b) => a.day.localeCompare(b.day))
    .map((entry, i) => ({ id: 880140 + i * 3, ...entry }));
  const matters = opened.map((m) => {
    const billed = sum(time.filter((t) => t.matter === m.matter && t.state === 'Billed').map((t) => t.amount));
    const trust = m.closed && random.chance(0.87) ? 0 : random.between(2, 300) * 25;
    const owed = random.chance(0.3) ? sum([(billed * random.between(2, 10)) / 10]) : 0;
    return { ...m, trust, minimum: m.closed ? null : random.pick([1000, 1500, 2500]), owed };
  });
  const matterRows = matters.map((m, i) => ({
    'Unique ID': 1520400 + i * 17,
    'Display Number': m.matter,
    Description: m.description,
    'Client Name': m.client,
    'Client Reference': null,
    'Practice Area': m.area,
    Status: m.status,
    'Responsible Attorney': m.responsible,
    'Originating Attorney': m.originating,
    'Referral Source': m.source,
    'Open Date': us(m.opened),
    'Close Date': us(m.closed),
    'Statute of Limitations Date': us(m.limitation),
    'Billing Method': 'Hourly',
    Location: `Cabinet ${random.between(1, 6)}`,
    'Outstanding Balance': dollars(m.owed),
  }));
  const timeRows = time.map((t) => ({
    ID: t.id,
    Type: 'TimeEntry',
    Date: us(t.day),
    Matter: t.matter,
    User: t.user,
    'Activity Category': t.task,
    Note: random.oneOf('Per client instructions, Follow up on open items, See file notes, Prepare for next steps'),
    Hours: t.hours.toFixed(2),
    'Rate ($)': t.rate.toFixed(2),
    'Billable ($)': t.amount.toFixed(2),
    'Non-billable ($)': (t.billable ? 0 : t.hours * t.rate).toFixed(2),
    'Bill State': t.state,
  }));
  const held = matters.filter(({ trust }) => trust > 0);
  const trustRows = [
    ['Trust Listing as of 10/14/2025', '', '', '', ''],
    list('Client, Matter, Account, Minimum Balance, Trust Balance'),
    ...held.map((m) => [m.client, m.matter, 'IOLTA', m.minimum && dollars(m.minimum), dollars(m.trust)]),
    ['Total', '', '', '', dollars(sum(held.map(({ trust }) => trust)))],
  ];
  return {
    files: {
      'matters 2025-10-14.csv': matterRows,
      'activities 2025-10-14.csv': timeRows,
      'trust_listing_report.csv': trustRows,
    },
    reference: { matters, time },
  };
}
