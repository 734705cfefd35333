import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const companies = list(
  'Tallowby, Quenchly, Rivermint, Stackhollow, Upwick, Verdano, Wrenfield, Yarrowly, Zestora, Plumline, Oakhatch, Nettlebox',
);
const remarks = list('Never got an answer, Took too long, It was okay, Helpful thanks, Sorted in minutes');

export function make(random: Random): Export {
  const later = (at: string, seconds: number | null) =>
    seconds === null
      ? null
      : new Date(Date.parse(`${at}Z`) + seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
  const conversations = times(1400, () => random.day(random.chance(0.1) ? '2025-10-15' : '2025-01-01', '2025-11-17'))
    .sort()
    .map((day, i) => {
      const created = `${day} ${String(random.between(7, 19)).padStart(2, '0')}:${random.between(10, 59)}:00`;
      const channel = random.favouring(list('Chat, Email, WhatsApp'));
      const fin = channel !== 'Email' && random.chance(0.6);
      const solved = fin && random.chance(0.42);
      const state =
        !solved && day > '2025-10-15' && random.chance(day > '2025-11-14' ? 1 : 0.2)
          ? random.oneOf('Open, Open, Snoozed')
          : 'Closed';
      const waiting = state === 'Open' && random.chance(0.3);
      const response = solved || waiting ? null : random.between(30, channel === 'Email' ? 14000 : 1500);
      const duration = state === 'Closed' ? (response ?? 0) + random.between(120, solved ? 900 : 150000) : null;
      const rating = state === 'Closed' && random.chance(0.42) ? random.favouring([5, 5, 4, 4, 3, 2, 1]) : null;
      const user = random.between(40, 460);
      const topic = random.favouring(list('Billing, Bug, How-to, Login, Feature request, Refund'));
      return {
        id: String(215470100000 + i * 37),
        created,
        channel,
        state,
        fin: Number(fin),
        solved: Number(solved),
        teammate: solved || waiting ? null : person(random.between(6, 11)).join(' '),
        team: /Billing|Refund/.test(topic) ? 'Accounts' : topic === 'Bug' ? 'Technical Support' : 'Frontline',
        topic: random.chance(0.08) ? null : topic,
        vip: Number(user % 12 === 3),
        user: person(user).join(' '),
        company: companies[user % 12],
        country: list('United States, United Kingdom, Germany, Ireland, Canada')[user % 5],
        priority: Number(random.chance(0.13)),
        response,
        duration,
        closed: later(created, duration),
        rating,
        remark: rating && random.chance(0.4) ? remarks[rating - 1] : null,
        replies: response ? random.between(1, 8) : 0,
        reopened: Number(response !== null && random.chance(0.1)),
      };
    });
  return {
    files: {
      'conversations_2025-11-18.csv': conversations.map((c) => ({
        'Conversation ID': c.id,
        'Conversation started at': c.created,
        'Conversation first replied at': later(c.created, c.response),
        'Conversation last closed at': c.closed,
        'Current conversation state': c.state,
        Channel: c.channel,
        'Started by': 'Customer',
        'Conversation priority': c.priority ? 'Priority' : 'Not priority',
        'Conversation tags': [c.topic, c.vip && 'VIP'].filter(Boolean).join(', '),
        'Team currently assigned': c.team,
        'Teammate currently assigned': c.teammate,
        'User name': c.user,
        'Company name': c.company,
        Country: c.country,
        'Fin AI Agent involved': String(Boolean(c.fin)),
        'Fin AI Agent resolution state': c.fin ? (c.solved ? 'Resolved' : 'Routed to team') : null,
        'First response time (seconds)': c.response,
        'Time to close (seconds)': c.duration,
        'Teammate replies': c.replies,
        'Times reopened': c.reopened,
        'Conversation rating': c.rating,
        'Conversation rating remark': c.remark,
      })),
    },
    reference: {
      conversations,
      tags: conversations.flatMap(({ id, created, topic, vip, rating }) =>
        [topic, vip ? 'VIP' : null].flatMap((tag) => (tag ? { id, created, tag, rating } : [])),
      ),
    },
  };
}
