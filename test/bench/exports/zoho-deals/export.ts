import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-18';
const owners = times(6, (i) => person(i * 4 + 1).join(' '));
const stems = list(`Alderwick, Bramblegate, Corvane, Dunhollow, Everquist, Fenmoor, Glassbrook, Harrowfield, Isenvale,
  Juniper Reach, Kestrelton, Lornwood, Marrowby, Norcastle, Ostrava Bay, Pellmont, Quarrow, Rookhaven, Saltmere, Thornquay`);
const trades = Object.entries({
  Health: 'Healthcare',
  Capital: 'Financial Services',
  Freight: 'Logistics',
  Tooling: 'Manufacturing',
  Stores: 'Retail',
});
const services = Object.entries({
  'Cloud Migration': 42000,
  'Managed IT': 30000,
  'Security Audit': 12000,
  'Data Platform': 60000,
  Training: 6000,
});
const odds: Record<string, number> = {
  Qualification: 10,
  'Needs Analysis': 20,
  'Value Proposition': 40,
  'Proposal/Price Quote': 75,
  'Negotiation/Review': 90,
  'Closed Won': 100,
  'Closed Lost': 0,
  'Closed-Lost to Competition': 0,
};
const recordId = (n: number) => `zcrm_5843104000000${400000 + n * 13}`;

export function make(random: Random): Export {
  const time = (day: string) => `${day} ${random.between(10, 17)}:${random.between(10, 59)}:${random.between(10, 59)}`;
  const accounts = times(96, (i) => {
    const [suffix, industry] = trades[(i + Math.floor(i / 20)) % 5];
    const [city, state] = random
      .favouring(
        list('Chicago/Illinois, Austin/Texas, Denver/Colorado, Dallas/Texas, Columbus/Ohio, Madison/Wisconsin'),
      )
      .split('/');
    return {
      name: `${stems[i % 20]} ${suffix}`,
      id: recordId(i),
      owner: random.pick(owners),
      industry: random.chance(0.06) ? null : industry,
      city,
      state,
      employees: random.between(25, random.chance(0.3) ? 3000 : 400),
      annual_revenue: random.between(8, 400) * 250000,
      created: random.day('2022-03-01', '2023-12-20'),
    };
  });
  const deals = times(460, () => random.day(random.chance(0.25) ? '2025-06-01' : '2024-01-03', '2025-11-17'))
    .sort()
    .map((created, i) => {
      const account = random.favouring(accounts.slice(0, 90));
      const [service, price] = random.favouring(services);
      const cycle = random.between(14, 130);
      const closing = plusDays(created, cycle);
      const open = closing >= today || (closing > '2025-08-01' && random.chance(0.16));
      const ending = random.chance(0.43) ? 'Closed Won' : random.favouring(Object.keys(odds).slice(6));
      const stage = open ? random.pick(Object.keys(odds).slice(0, 5)) : ending;
      const status = open ? 'open' : stage === 'Closed Won' ? 'won' : 'lost';
      const amount = stage === 'Qualification' && random.chance(0.4) ? null : (price * random.between(40, 190)) / 100;
      return {
        name: `${account.name} - ${service} ${created.slice(0, 4)}/${i + 1}`,
        id: recordId(1000 + i),
        account: account.name,
        owner: random.chance(0.75) ? account.owner : random.pick(owners),
        service,
        stage,
        status,
        amount,
        probability: odds[stage],
        expected: amount && (amount * odds[stage]) / 100,
        source: random.chance(0.07)
          ? null
          : random.favouring(list('External Referral, Partner, Web Download, Trade Show, Cold Call')),
        created,
        closing,
        cycle: open ? null : cycle,
        last_activity: open ? random.day(created, plusDays(today, -1)) : closing,
        next_step: open && random.chance(0.7) ? random.oneOf('Send SOW, Book scoping call, Chase legal, Demo') : null,
        loss_reason:
          status === 'lost' ? random.favouring(list('Price, Unqualified Customer, No response, Wrong Target')) : null,
      };
    })
    .map((deal, _, all) => ({
      ...deal,
      type: all.some((d) => d.account === deal.account && d.status === 'won' && d.closing < deal.created)
        ? 'Existing Business'
        : 'New Business',
    }));
  const dealRows = deals.map((d) => {
    const at = accounts.findIndex(({ name }) => name === d.account);
    return {
      'Record Id': d.id,
      'Deal Owner.id': recordId(9000 + owners.indexOf(d.owner)),
      'Deal Owner': d.owner,
      Amount: d.amount?.toFixed(2),
      'Deal Name': d.name,
      'Closing Date': d.closing,
      'Account Name.id': accounts[at].id,
      'Account Name': d.account,
      Stage: d.stage,
      Type: d.type,
      'Probability (%)': d.probability,
      'Expected Revenue': d.expected?.toFixed(2),
      'Next Step': d.next_step,
      'Lead Source': d.source,
      'Campaign Source': null,
      'Contact Name': person(at + 100).join(' '),
      'Created Time': time(d.created),
      'Last Activity Time': `${d.last_activity} 18:05:00`,
      Description: null,
      'Sales Cycle Duration': d.cycle,
      'Reason For Loss': d.loss_reason,
      'Service Line': d.service,
      Locked: 'false',
    };
  });
  const accountRows = accounts.map((a, i) => ({
    'Record Id': a.id,
    'Account Owner.id': recordId(9000 + owners.indexOf(a.owner)),
    'Account Owner': a.owner,
    'Account Name': a.name,
    Phone: `312-555-01${String(i).padStart(2, '0')}`,
    Fax: null,
    Website: `https://${a.name.toLowerCase().replaceAll(' ', '')}.example`,
    'Account Type': deals.some((d) => d.account === a.name && d.status === 'won') ? 'Customer' : 'Prospect',
    Ownership: random.oneOf('Private, Private, Public, Subsidiary'),
    Industry: a.industry,
    Employees: a.employees,
    'Annual Revenue': a.annual_revenue.toFixed(2),
    'SIC Code': null,
    'Created Time': time(a.created),
    'Billing City': a.city,
    'Billing State': a.state,
    'Billing Country': random.favouring(list('United States, USA')),
    Locked: 'false',
  }));
  return {
    files: { 'Deals_2025_11_18.csv': dealRows, 'Accounts_2025_11_18.csv': accountRows },
    reference: { deals, accounts: accounts.map((a, i) => ({ ...a, type: accountRows[i]['Account Type'] })) },
  };
}
