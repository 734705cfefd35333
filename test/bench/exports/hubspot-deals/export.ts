import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const stems = list(`Alderwick, Brinemoor, Cobblestack, Dovetree, Emberlyn, Fallowby, Gantrey, Hexworth, Inglenook,
  Juniperra, Kilnworth, Lowenby, Mossgate, Norhaven, Ottermill, Pikestaff, Quarrow, Rushmere, Stavely, Thornapple`);
const trades = Object.entries({
  Freight: 'Logistics and Supply Chain',
  Health: 'Hospital & Health Care',
  Software: 'Computer Software',
  Stores: 'Retail',
  Builders: 'Construction',
});
const places = [
  ['Denver', 'United States'],
  ['Austin', 'United States'],
  ['Toronto', 'Canada'],
  ['Chicago', 'United States'],
  ['Leeds', 'United Kingdom'],
  ['Hamburg', 'Germany'],
];
const openStages = list(
  'Appointment Scheduled, Qualified To Buy, Presentation Scheduled, Decision Maker Bought-In, Contract Sent',
);

export function make(random: Random): Export {
  const companies = times(100, (index) => {
    const [suffix, industry] = trades[(index + Math.floor(index / 20)) % 5];
    const [city, country] = random.favouring(places);
    const [name, owner] = [`${stems[index % 20]} ${suffix}`, person(index % 6).join(' ')];
    return { id: 18220450000 + index * 137, name, owner, industry, city, country, employees: random.between(8, 1400) };
  });
  const deals = times(480, (index) => {
    const company = random.favouring(companies.slice(0, 92));
    const created = random.day('2024-01-02', '2025-11-17');
    const planned = plusDays(created, random.between(12, 130));
    const done = planned < '2025-11-18' && !random.chance(planned > '2025-08-01' ? 0.25 : 0.02);
    const [won, step] = [random.chance(0.44), random.between(0, 4)];
    const amount = !done && random.chance(0.08) ? null : random.between(30, random.chance(0.2) ? 1900 : 500) * 50;
    return {
      id: 30911200000 + index * 211,
      name: `${company.name} - ${random.oneOf('Platform, Onboarding, Analytics, Extra seats')} ${100 + index}`,
      company: company.name,
      company_id: company.id,
      owner: random.chance(0.8) ? company.owner : person(random.between(0, 5)).join(' '),
      stage: done ? (won ? 'Closed Won' : 'Closed Lost') : openStages[step],
      probability: done ? Number(won) : [0.2, 0.4, 0.6, 0.8, 0.9][step],
      amount,
      type: random.chance(0.65) ? 'New Business' : 'Existing Business',
      source: random.favouring(list('Organic Search, Referrals, Paid Search, Offline Sources, Email Marketing')),
      lost_reason: done && !won ? random.favouring(list('Price, Competitor, No budget, Went dark, Timing')) : null,
      created,
      closes: planned,
      last_activity: done ? planned : random.day(created, '2025-11-17'),
    };
  });
  const dealRows = deals.map((deal) => {
    const at = (day: string) => `${day} ${random.between(10, 17)}:${random.between(10, 59)}`;
    return {
      'Record ID': deal.id,
      'Deal Name': deal.name,
      Pipeline: 'Sales Pipeline',
      'Deal Stage': deal.stage,
      'Close Date': at(deal.closes),
      'Deal owner': deal.owner,
      Amount: deal.amount?.toFixed(1),
      'Deal probability': deal.probability,
      'Weighted amount': deal.amount && (deal.amount * deal.probability).toFixed(1),
      'Deal Type': deal.type,
      'Original Traffic Source': deal.source,
      'Closed Lost Reason': deal.lost_reason,
      'Create Date': at(deal.created),
      'Last Activity Date': at(deal.last_activity),
      'Next step': '',
      'Associated Company': deal.company,
      'Associated Company IDs': deal.company_id,
    };
  });
  const companyRows = companies.map((company) => ({
    'Record ID': company.id,
    'Company name': company.name,
    'Company Domain Name': `${company.name.toLowerCase().replace(' ', '')}.example`,
    'Company owner': company.owner,
    'Create Date': `${random.day('2023-02-01', '2023-12-20')} 09:30`,
    City: company.city,
    'Country/Region': company.country,
    Industry: company.industry,
    'Number of Employees': company.employees.toFixed(1),
  }));
  return {
    files: {
      'hubspot-crm-exports-all-deals-2025-11-18.csv': dealRows,
      'hubspot-crm-exports-all-companies-2025-11-18.csv': companyRows,
    },
    reference: { deals, companies },
  };
}
