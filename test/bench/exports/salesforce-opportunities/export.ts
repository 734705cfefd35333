import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-12';
const stems = list(
  'Arden, Bexmoor, Cinderly, Dovetree, Elkhart, Farrowgate, Gantry, Hazelmere, Ironvale, Joplin, Kelder, Lumley, Mosswood, Nettleby, Orrin',
);
const trades = list(
  'Bank/Banking, Clinics/Healthcare, Outfitters/Retail, Labs/Technology, Industries/Manufacturing, Academy/Education',
);
const stages = list('Prospecting, Discovery, Demo, Proposal, Negotiation');

export function make(random: Random): Export {
  const opps = times(620, () => random.day('2023-11-01', '2025-11-11'))
    .sort()
    .map((created, i) => {
      const at = random.favouring(times(90, (n) => n));
      const [suffix, industry] = trades[Math.floor(at / 15)].split('/');
      const account = `${stems[at % 15]} ${suffix}`;
      const closed = plusDays(created, random.between(20, 150));
      const open = closed >= today || (closed > '2025-09-01' && random.chance(0.2));
      const type = random.favouring(list('New Business, Upsell, Renewal'));
      const status = open ? 'open' : random.chance(type === 'Renewal' ? 0.82 : 0.38) ? 'won' : 'lost';
      const step = random.between(0, 4);
      const product = random.favouring(list('Platform, Analytics, Connect API'));
      const probability = open ? [10, 20, 40, 60, 80][step] : status === 'won' ? 100 : 0;
      const amount = random.between(600, random.chance(0.2) ? 18000 : 6000) * 10;
      return {
        name: `${account} - ${product} (${1000 + i})`,
        account,
        industry,
        product,
        type,
        status,
        created,
        closed,
        probability,
        amount,
        owner: person(at % 7).join(' '),
        region: ['East', 'West', 'EMEA'][(at % 7) % 3],
        stage: open ? stages[step] : status === 'won' ? 'Closed Won' : 'Closed Lost',
        forecast: open
          ? ['Pipeline', 'Pipeline', 'Pipeline', 'Best Case', 'Commit'][step]
          : status === 'won'
            ? 'Closed'
            : 'Omitted',
        expected: (amount * probability) / 100,
        age: (Date.parse(open ? today : closed) - Date.parse(created)) / 864e5,
        source: random.favouring(list('Inbound, Outbound, Partner, Webinar, Trade Show')),
        next_step: open && random.chance(0.7) ? random.oneOf('Security review, Send order form, Exec call') : null,
        reason: status === 'lost' ? random.favouring(list('Price, No Decision, Competitor, Missing Feature')) : null,
      };
    });
  const rows = opps.map((o) => ({
    'Owner Role': `AE - ${o.region}`,
    'Opportunity Owner': o.owner,
    'Account Name': o.account,
    'Opportunity Name': o.name,
    Stage: o.stage,
    'Fiscal Period': `Q${Math.ceil(Number(o.closed.slice(5, 7)) / 3)}-${o.closed.slice(0, 4)}`,
    Amount: o.amount.toFixed(2),
    'Expected Revenue': o.expected.toFixed(2),
    'Probability (%)': o.probability,
    Age: o.age,
    'Close Date': american(o.closed),
    'Created Date': american(o.created),
    'Next Step': o.next_step,
    'Lead Source': o.source,
    Type: o.type,
    'Forecast Category': o.forecast,
    Industry: o.industry,
    'Product Line': o.product,
    'Loss Reason': o.reason,
    Closed: Number(o.status !== 'open'),
    Won: Number(o.status === 'won'),
  }));
  return { files: { 'report1762938000412.csv': rows }, reference: { opps } };
}
