import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const queues = list('Customer Care, Sales, Billing, Tech Support');
const topics = [
  list('Delivery, Complaint, Returns, Cancellation'),
  list('Quote, New order, Upgrade'),
  list('Invoice query, Refund, Cancellation'),
  list('Fault, Installation, Complaint'),
];
const two = (value: number) => String(value).padStart(2, '0');

/** An Aircall-style call history: durations in seconds, reasons in snake case, and tags joined by slashes. */
export function make(random: Random): Export {
  const moments = times(780, () => {
    const drawn = random.day('2025-08-01', '2025-10-21');
    const day = plusDays(drawn, [2, 0, 0, 0, 0, 0, -1][new Date(drawn).getUTCDay()]);
    const hour = random.favouring([9, 10, 11, 14, 12, 13, 15, 16, 8, 17, 18]);
    return `${day}T${two(hour)}:${two(random.between(0, 59))}:${two(random.between(0, 59))}`;
  });
  const numbers = times(420, (index) => `+44 7700 900${100 + index * 2}`);
  const calls = moments.sort().map((at, index) => {
    const line = random.between(0, 4) % 4;
    const inbound = random.chance(line === 1 ? 0.6 : 0.87) || at.slice(11) > '18';
    const closed = at.slice(11) > '18';
    const wait =
      inbound && !closed ? random.between(3, random.chance(0.3) ? 200 + line * 70 : 45) : random.between(4, 25);
    const answered = !closed && random.chance(inbound ? (wait > 90 ? 0.6 : 0.9) : 0.75);
    const lost =
      wait < 10 ? 'short_abandoned' : random.oneOf('abandoned, abandoned, agents_did_not_answer, no_available_agent');
    const reason = answered || !inbound ? null : closed ? 'out_of_opening_hours' : lost;
    const talk = answered ? random.between(30, 420 + line * 170) : 0;
    const tags = answered ? new Set(times(random.pick([0, 1, 1, 1, 2]), () => random.favouring(topics[line]))) : [];
    return {
      id: 2841100350 + index * 1733,
      at,
      day: at.slice(0, 10),
      hour: Number(at.slice(11, 13)),
      queue: queues[line],
      direction: inbound ? 'inbound' : 'outbound',
      customer: random.favouring(numbers),
      answered: Number(answered),
      reason,
      agent: answered || !inbound ? person(((line * 2 + random.between(0, 2)) % 8) + 3).join(' ') : null,
      wait,
      talk,
      total: wait + talk,
      voicemail: Number(reason !== null && !reason.includes('abandoned') && random.chance(0.55)),
      tags: [...tags].join(' / '),
    };
  });
  const rows = calls.toReversed().map((call) => {
    const own = `+44 20 7946 01${queues.indexOf(call.queue)}0`;
    return {
      'call id': call.id,
      line: call.queue,
      'datetime (tz offset incl.)': call.at.replace('T', ' '),
      'number timezone': 'Europe/London',
      country_code: 'GB',
      direction: call.direction,
      from: call.direction === 'inbound' ? call.customer : own,
      to: call.direction === 'inbound' ? own : call.customer,
      answered: call.answered ? 'Yes' : 'No',
      missed_call_reason: call.reason,
      user: call.agent,
      'duration (total)': call.total,
      'duration (in call)': call.talk,
      'waiting time': call.wait,
      voicemail: call.voicemail ? `https://calls.example/${call.id}/voicemail` : '',
      recording: call.answered ? `https://calls.example/${call.id}/recording` : '',
      comments: call.answered && random.chance(0.06) ? random.oneOf('will ring back, passed to manager, bad line') : '',
      tags: call.tags,
      'call quality': '',
    };
  });
  const tags = calls.flatMap(({ id, day, tags }) => (tags ? tags.split(' / ').map((tag) => ({ id, day, tag })) : []));
  return { files: { 'calls_export_2025-08-01_2025-10-21.csv': rows }, reference: { calls, tags } };
}
