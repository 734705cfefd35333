import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const teams = list('Tier 1, Billing, Escalations');
const organizations = list(`Marlpit Dental, Quenby Logistics, Saltmarsh Brewing, Orrery Labs, Fennick & Daughters,
  Tidewell Care, Hartsmere Academy, Pinfold Motors, Brackwater Hotels, Lumley Print, Corvid Security, Ashgill Foods`);
const topics = [
  ['login', 'Cannot log in', 'Password reset email never arrives', 'SSO redirect loop'],
  ['invoice', 'Wrong VAT number on invoice', 'Copy of last invoice please'],
  ['mobile_app', 'App crashes on clock-in', 'Push notifications stopped'],
  ['refund', 'Charged twice', 'Refund for unused seats'],
  ['integration', 'Payroll sync failing', 'API key rejected'],
];
const stamp = (time: number) => new Date(time).toISOString().slice(0, 16).replace('T', ' ');

export function make(random: Random): Export {
  const end = Date.parse('2025-10-14T08:00Z');
  const tickets = times(1100, (index) => {
    const day = plusDays('2025-01-01', Math.floor((index / 1100) ** 0.85 * 286));
    const created = Date.parse(day) + random.between(420, 1200) * 6e4;
    const [tag, ...subjects] = random.favouring(topics);
    const team = tag === 'invoice' || tag === 'refund' ? 1 : random.chance(0.2) ? 2 : 0;
    const reply = random.between(3, random.chance(0.75) ? 90 : 900);
    const minutes = reply + random.between(20, team === 2 ? 12000 : 3800);
    const solvedAt = created + minutes * 6e4;
    const solved = solvedAt < end && !random.chance(index > 980 ? 0.4 : 0.025);
    const untouched = !solved && index > 1040 && random.chance(0.4);
    const waiting = untouched ? 'New' : random.oneOf('Open, Open, Pending, Hold');
    const requester = random.favouring(times(130, (at) => at));
    return {
      id: 20400 + index,
      subject: random.pick(subjects),
      requester: person(40 + requester).join(' '),
      organization: requester % 13 === 12 ? null : organizations[requester % 13],
      assignee: untouched ? null : person(team + 3 * random.between(0, team === 0 ? 2 : 1)).join(' '),
      team: teams[team],
      status: solved ? (end - solvedAt > 7 * 864e5 ? 'Closed' : 'Solved') : waiting,
      priority: random.favouring(list('Normal, Low, High, Urgent')),
      type: random.favouring(list('Question, Incident, Problem, Task')),
      channel: random.favouring(list('Mail, Web form, Chat, Phone call')),
      tags: [tag, ...list('vip, bug, churn_risk').filter(() => random.chance(0.1))].join(' '),
      created: stamp(created),
      solved: solved ? stamp(solvedAt) : null,
      rating: solved ? (random.chance(0.45) ? (random.chance(0.84) ? 'Good' : 'Bad') : 'Offered') : 'Not Offered',
      reopens: solved && random.chance(0.11) ? random.between(1, 3) : 0,
      replies: untouched ? 0 : random.between(1, 7),
      reply_minutes: untouched ? null : reply,
      resolution_minutes: solved ? minutes : null,
    };
  });
  const rows = tickets.map((ticket) => ({
    Id: ticket.id,
    Requester: ticket.requester,
    'Requester external id': '',
    'Requester email': `${ticket.requester.normalize('NFD').replace(/\W/g, '').toLowerCase()}@example.com`,
    Assignee: ticket.assignee,
    Group: ticket.team,
    Subject: ticket.subject,
    Tags: ticket.tags,
    Status: ticket.status,
    Priority: ticket.priority,
    Via: ticket.channel,
    'Ticket type': ticket.type,
    'Created at': ticket.created,
    'Updated at': ticket.solved ?? stamp(Date.parse(`${ticket.created}Z`) + (ticket.reply_minutes ?? 0) * 6e4),
    Organization: ticket.organization,
    'Due date': '',
    'Solved at': ticket.solved,
    'Satisfaction Score': ticket.rating,
    'Group stations': ticket.team === 'Escalations' ? 2 : 1,
    Reopens: ticket.reopens,
    Replies: ticket.replies,
    'First reply time in minutes': ticket.reply_minutes,
    'Full resolution time in minutes': ticket.resolution_minutes,
  }));
  const tags = tickets.flatMap(({ id, tags }) => tags.split(' ').map((tag) => ({ id, tag })));
  return { files: { 'export-2025-10-14-0800-4417902.csv': rows }, reference: { tickets, tags } };
}
