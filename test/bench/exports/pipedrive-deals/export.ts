import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const owners = times(5, (i) => person(i + 16).join(' '));
const firms = list(
  'Alderpoint, Bexmoor, Cindervale, Dovetree, Elkridge, Farrowgate, Glenmarsh, Harrowfield, Ivorline, Junewood, Kilnworth, Lowmere',
).flatMap((name) => list('Logistics, Foods, Dental, Academy, Motors').map((trade) => `${name} ${trade}`));
const stages = list('Qualified, Contact Made, Demo Scheduled, Proposal Made, Negotiations Started');
const subjects = {
  Call: 'Check-in call',
  Email: 'Send follow-up',
  Meeting: 'Site walk-through',
  Task: 'Prepare quote',
  Lunch: 'Lunch',
};

export function make(random: Random): Export {
  const stamp = (day: string | null) =>
    day && `${day} ${random.between(10, 17)}:${random.between(10, 59)}:${random.between(10, 59)}`;
  const deals = times(210, () => random.day('2025-01-02', '2025-10-13'))
    .sort()
    .map((created, i) => {
      const firm = random.between(0, firms.length - 1);
      const pipeline = random.chance(0.78) ? 'New Business' : 'Renewals';
      const end = plusDays(created, random.between(7, 95));
      const status =
        end >= today || random.chance(0.1)
          ? 'Open'
          : random.chance(pipeline === 'Renewals' ? 0.75 : 0.4)
            ? 'Won'
            : 'Lost';
      const step = status === 'Won' ? 4 : random.between(0, 4);
      const [value, probability] = [
        random.between(20, random.chance(0.2) ? 1300 : 380) * 50,
        [10, 20, 40, 60, 80][step],
      ];
      return {
        id: 301 + i,
        title: `${firms[firm]} - ${pipeline === 'Renewals' ? 'service plan' : random.oneOf('CCTV, access control, alarm upgrade, intercom')} Q${1200 + i}`,
        org: firms[firm],
        contact: person(firm + 40).join(' '),
        owner: random.favouring(owners),
        pipeline,
        stage: stages[step],
        status,
        value,
        probability,
        weighted: status === 'Open' ? (value * probability) / 100 : status === 'Won' ? value : 0,
        label: random.pick(['Hot', 'Warm', 'Cold', null, null]),
        source: random.oneOf('Referral, Website, Website, Trade show, Outbound, Partner'),
        created,
        expected: random.chance(0.1) ? null : plusDays(end, random.between(-5, 20)),
        closed: status === 'Open' ? null : end,
        won: status === 'Won' ? end : null,
        lost: status === 'Lost' ? end : null,
        reason:
          status === 'Lost'
            ? random.favouring(list('Price too high, Went with competitor, No response, No budget, Bad timing'))
            : null,
      };
    });
  const activities = deals
    .flatMap((deal) =>
      times(random.between(deal.closed ? 1 : 0, 4), () => {
        const due = random.day(deal.created, deal.closed ?? '2025-10-28');
        const type = random.favouring(Object.keys(subjects)) as keyof typeof subjects;
        return {
          deal_id: deal.id,
          deal: deal.title,
          org: deal.org,
          contact: deal.contact,
          rep: random.chance(0.88) ? deal.owner : random.pick(owners),
          type,
          subject: subjects[type],
          due,
          added: deal.created,
          done: Number(due < today && (deal.closed !== null || random.chance(0.8))),
          minutes:
            type === 'Call'
              ? random.pick([10, 15, 30])
              : type === 'Meeting' || type === 'Lunch'
                ? random.pick([45, 60, 90])
                : null,
        };
      }),
    )
    .map((activity, i) => ({ id: 2001 + i, ...activity }));
  const prefixed = (prefix: string, row: object) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [`${prefix} - ${key}`, value]));
  return {
    files: {
      'deals-18420977-41.csv': deals.map((d) => {
        const own = activities.filter(({ deal_id }) => deal_id === d.id);
        const [done, open] = [1, 0].map((state) =>
          own
            .filter(({ done }) => done === state)
            .map(({ due }) => due)
            .sort(),
        );
        const [created, closed] = [stamp(d.created), stamp(d.closed)];
        return prefixed('Deal', {
          ID: d.id,
          Title: d.title,
          Creator: random.chance(0.8) ? d.owner : owners[0],
          Owner: d.owner,
          Value: d.value,
          'Currency of Value': 'USD',
          'Weighted value': d.weighted,
          'Currency of Weighted value': 'USD',
          Probability: d.probability,
          Organization: d.org,
          'Organization ID': firms.indexOf(d.org) + 1,
          Pipeline: d.pipeline,
          'Contact person': d.contact,
          Stage: d.stage,
          Label: d.label,
          Status: d.status,
          'Deal created': created,
          'Update time': closed ?? `${done.at(-1) ?? d.created} 18:05:00`,
          'Next activity date': open[0],
          'Last activity date': done.at(-1),
          'Won time': d.won && closed,
          'Lost time': d.lost && closed,
          'Deal closed on': closed,
          'Lost reason': d.reason,
          'Visible to': 'Entire company',
          'Expected close date': d.expected,
          'Total activities': own.length,
          'Done activities': done.length,
          'Activities to do': open.length,
          'Email messages count': random.between(0, 14),
          'Source origin': d.source === 'Website' ? 'Web forms' : 'Manually created',
          'Source channel': d.source,
        });
      }),
      'activities-18420977-42.csv': activities.map((a) =>
        prefixed('Activity', {
          ID: a.id,
          Subject: a.subject,
          Type: a.type,
          Done: a.done ? 'Done' : 'To do',
          'Due date': a.due,
          'Due time': a.minutes && `${random.between(10, 16)}:00`,
          Duration: a.minutes && new Date(a.minutes * 6e4).toISOString().slice(11, 16),
          'Assigned to user': a.rep,
          Deal: a.deal,
          'Deal ID': a.deal_id,
          Organization: a.org,
          'Contact person': a.contact,
          Note:
            a.done && random.chance(0.2)
              ? random.oneOf('Wants a revised quote, Waiting on their landlord, Try again next week')
              : '',
          'Add time': `${a.added} 18:00:00`,
          'Marked as done time': a.done ? `${a.due} 18:05:00` : '',
          'Free/busy': a.minutes ? 'Busy' : 'Free',
          Location: '',
          Creator: a.rep,
        }),
      ),
    },
    reference: { deals, activities },
  };
}
