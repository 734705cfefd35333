import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const now = Date.parse('2025-10-14T08:00:00Z');
const companies = list(
  'Harbourlight Yoga, Copperleaf Salons, Northgate Physio, Wrenfield Vets, Bluestem Tutors, Mossbank Climbing, Saltmarsh Spa, Tinderbox Dance, Quarry Lane Dental, Foxglove Studios',
);
const agents = times(6, (i) => person(i + 21).join(' '));
const topics = [
  ['Cannot log in', 'Incident', 'Tier 1', 'login'],
  ['Calendar not syncing', 'Problem', 'Technical', 'calendar'],
  ['Question about my invoice', 'Question', 'Billing', 'invoice'],
  ['How do I add a staff member?', 'Question', 'Tier 1', 'how-to'],
  ['Charged twice', 'Refund', 'Billing', 'payments'],
  ['SMS reminders not sending', 'Incident', 'Technical', 'sms'],
  ['Waitlist for classes', 'Feature Request', 'Tier 1', 'feedback'],
];
/** Hours allowed for the first reply and for the resolution. */
const targets: Record<string, number[]> = { Low: [12, 96], Medium: [8, 48], High: [4, 24], Urgent: [1, 8] };
const stamp = (time: number | null) =>
  time === null ? null : new Date(time).toISOString().slice(0, 19).replace('T', ' ');
const clock = (hours: number | null) => {
  const seconds = Math.round((hours ?? 0) * 3600);
  return hours === null
    ? ''
    : [seconds / 3600, (seconds / 60) % 60, seconds % 60]
        .map((part) => String(Math.floor(part)).padStart(2, '0'))
        .join(':');
};

export function make(random: Random): Export {
  const starts = times(
    720,
    (i) =>
      Date.parse(random.day(i % 6 ? '2025-05-01' : '2025-08-20', '2025-10-13')) +
      random.between(7 * 3600, 19 * 3600) * 1000,
  ).sort((a, b) => a - b);
  const made = starts.map((start, i) => {
    const [subject, type, team, tag] = random.favouring(topics);
    const priority = random.favouring(Object.keys(targets));
    const [replyTarget, resolveTarget] = targets[priority];
    const waiting = random.chance(now - start < 14 * 864e5 ? 0.4 : 0.03);
    const agent =
      waiting && random.chance(0.25)
        ? null
        : random.pick(
            team === 'Billing' ? agents.slice(4) : team === 'Technical' ? agents.slice(2, 4) : agents.slice(0, 3),
          );
    const reply = start + random.between(120, replyTarget * (random.chance(0.25) ? 7200 : 3000)) * 1000;
    const end =
      reply +
      random.between(600, resolveTarget * (random.chance(team === 'Technical' ? 0.45 : 0.2) ? 9000 : 2400)) * 1000;
    const replied = agent && reply < now ? reply : null;
    const resolved = !waiting && end < now ? end : null;
    const closed = resolved && resolved + 2 * 864e5 < now ? resolved + 2 * 864e5 : null;
    const due = start + resolveTarget * 36e5;
    const contact = random.favouring(times(90, (n) => n));
    const verdict = (time: number | null, limit: number) =>
      time === null ? null : time > limit ? 'SLA Violated' : 'Within SLA';
    const ticket = {
      id: 8101 + i,
      subject,
      type,
      team,
      priority,
      agent,
      status: closed
        ? 'Closed'
        : resolved
          ? 'Resolved'
          : replied
            ? random.oneOf('Open, Open, Pending, Waiting on Customer')
            : 'Open',
      source: random.favouring(list('Email, Portal, Chat, Phone')),
      contact: person(contact + 40).join(' '),
      company: contact > 79 ? null : companies[Math.floor(contact / 8)],
      created_at: stamp(start),
      due_at: stamp(due),
      created: stamp(start)?.slice(0, 10) ?? null,
      resolved: stamp(resolved)?.slice(0, 10) ?? null,
      closed: stamp(closed)?.slice(0, 10) ?? null,
      reply_hours: replied && (replied - start) / 36e5,
      resolve_hours: resolved && (resolved - start) / 36e5,
      tracked_hours: replied ? random.between(0, 18) / 12 : 0,
      agent_replies: replied ? random.between(1, 7) : 0,
      customer_replies: replied ? random.between(1, 6) : 1,
      reply_sla: verdict(replied, start + replyTarget * 36e5),
      resolve_sla: verdict(resolved, due),
      tags: [tag, ...(contact < 8 ? ['vip'] : []), ...(random.chance(0.09) ? ['escalated'] : [])].join(','),
      survey:
        resolved && random.chance(0.4)
          ? random.oneOf(
              resolved > due
                ? 'Awesome, Just Okay, Not Good'
                : 'Awesome, Awesome, Awesome, Awesome, Awesome, Just Okay, Not Good',
            )
          : null,
    };
    const row = {
      'Ticket ID': ticket.id,
      Subject: subject,
      Status: ticket.status,
      Priority: priority,
      Source: ticket.source,
      Type: type,
      Agent: agent ?? 'No Agent',
      Group: team,
      'Created time': ticket.created_at,
      'Due by Time': ticket.due_at,
      'Resolved time': stamp(resolved),
      'Closed time': stamp(closed),
      'Last update time': stamp(closed ?? resolved ?? replied ?? start),
      'Initial response time': stamp(replied),
      'Time tracked': clock(ticket.tracked_hours).slice(0, 5),
      'First response time (in hrs)': clock(ticket.reply_hours),
      'Resolution time (in hrs)': clock(ticket.resolve_hours),
      'Agent interactions': ticket.agent_replies,
      'Customer interactions': ticket.customer_replies,
      'Resolution status': ticket.resolve_sla,
      'First response status': ticket.reply_sla,
      Tags: ticket.tags,
      'Survey results': ticket.survey,
      'Association type': '',
      'Internal agent': 'No Agent',
      'Internal group': 'No Group',
      Product: 'No Product',
      'Full name': ticket.contact,
      'Contact ID': `${ticket.contact.toLowerCase().replace(/[^a-z]+/g, '.')}@example.com`,
      'Company Name': ticket.company,
    };
    return { ticket, row };
  });
  return {
    files: { '48000731942_tickets-October-14-2025-08_00.csv': made.map(({ row }) => row) },
    reference: { tickets: made.map(({ ticket }) => ticket) },
  };
}
