import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const [first, today] = ['2025-01-01', '2025-07-15'];
const campaigns = (
  [
    ['CFO Whitepaper', 'Demand Gen', 'Lead generation', 120, 0.07, first, today],
    ['Demo Request - US', 'Demand Gen', 'Lead generation', 180, 0.04, first, today],
    ['Demo Request - UK', 'Demand Gen', 'Lead generation', 90, 0.05, '2025-03-03', today],
    ['Spring Webinar', 'Events', 'Lead generation', 140, 0.09, '2025-03-17', '2025-05-02'],
    ['Retargeting - Site Visitors', 'Nurture', 'Website conversions', 60, 0.06, '2025-02-03', today],
    ['Founder Video', 'Brand', 'Video views', 75, 0, first, today],
    ['Customer Stories', 'Brand', 'Website visits', 50, 0.01, '2025-01-13', '2025-06-14'],
  ] as const
).map(([name, group, objective, budget, rate, from, to]) => ({ name, group, objective, budget, rate, from, to }));
const stems =
  list(`Arbourline, Bexmoor, Cindervale, Drayfield, Emberlock, Fallowby, Grintham, Hexworth, Ironmere, Jettison Bay,
  Kilnbrook, Lumenholt, Mossgate, Nettlecombe, Orrery Lane, Pikestead, Quillon, Ruddock, Sablewood, Tarnside, Umberly,
  Vantry, Wexcombe`);
const suffixes = list(
  'Labs, Group, Foods, Energy, Media, Systems, Partners, Logistics, Health, Robotics, Retail, Bio, Legal, Marine, Studios',
);
const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(3)}%`;
const excelDay = (day: string | null) => day && { value: Date.parse(day) / 864e5 + 25569, format: 14 };

export function make(random: Random): Export {
  const ads = times(195, (i) => plusDays(first, i)).flatMap((day) =>
    campaigns
      .filter(({ from, to }) => from <= day && day < to)
      .map((c) => {
        const weekend = new Date(day).getUTCDay() % 6 === 0;
        const spend = Math.round(c.budget * random.between(weekend ? 3000 : 7000, weekend ? 6000 : 12000) * 0.01) / 100;
        const impressions = Math.round(spend * random.between(16, c.group === 'Brand' ? 70 : 34));
        const clicks = Math.round((impressions * random.between(30, 85)) / 1e4);
        return {
          day,
          campaign: c.name,
          campaign_group: c.group,
          objective: c.objective,
          status: c.to === today ? 'Active' : c.group === 'Events' ? 'Completed' : 'Paused',
          budget: c.budget,
          spend,
          impressions,
          clicks,
          reactions: random.between(0, Math.ceil(impressions / 400)),
          video_views: c.objective === 'Video views' ? Math.round((impressions * random.between(22, 38)) / 100) : 0,
          leads: times(clicks, () => random.chance(c.rate * 0.6)).filter(Boolean).length,
        };
      }),
  );
  const leads = ads
    .flatMap((ad) => times(ad.leads, () => ad))
    .map(({ day, campaign }, i) => {
      const fresh = day > '2025-06-24';
      const status = fresh
        ? random.oneOf('New, New, Contacted, Demo booked')
        : random.oneOf('Contacted, No reply, No reply, Junk, Demo booked, Proposal sent, Won, Lost, Lost');
      const quoted = list('Proposal sent, Won, Lost').includes(status);
      return {
        name: person(i + 30).join(' '),
        company: `${stems[i % 23]} ${suffixes[i % 15]}`,
        day,
        title: random.favouring(list('CFO, Finance Manager, Controller, VP Finance, Founder, Accountant')),
        campaign,
        owner: status === 'New' && random.chance(0.5) ? null : random.favouring(list('Bex, Marcus, Jo')),
        status,
        demo: quoted || status === 'Demo booked' ? plusDays(day, random.between(4, 19)) : null,
        value: quoted ? random.between(30, 220) * 100 : null,
      };
    });
  const report = ads.map((a) => ({
    'Start Date (in UTC)': american(a.day),
    'Account Name': 'Tallyfern Software',
    Currency: 'USD',
    'Campaign Group Name': a.campaign_group,
    'Campaign ID': 318440120 + campaigns.findIndex(({ name }) => name === a.campaign) * 173,
    'Campaign Name': a.campaign,
    'Campaign Objective': a.objective,
    'Campaign Type': 'Sponsored Update',
    'Campaign Status': a.status,
    'Cost Type': 'CPM',
    'Daily Budget': a.budget,
    'Total Spent': a.spend,
    Impressions: a.impressions,
    Clicks: a.clicks,
    'Click Through Rate': percent(a.clicks, a.impressions),
    'Average CPM': ((1000 * a.spend) / a.impressions).toFixed(2),
    'Average CPC': a.clicks ? (a.spend / a.clicks).toFixed(2) : 0,
    Reactions: a.reactions,
    'Total Engagements': a.clicks + a.reactions,
    'Engagement Rate': percent(a.clicks + a.reactions, a.impressions),
    'Video Views': a.video_views,
    Leads: a.leads,
    'Cost per Lead': a.leads ? (a.spend / a.leads).toFixed(2) : 0,
  }));
  const sheet = leads.map((l) => [
    excelDay(l.day),
    l.name,
    l.company,
    l.title,
    l.campaign,
    l.owner && (random.chance(0.06) ? `${l.owner} ` : l.owner),
    random.chance(0.08) ? l.status.toLowerCase() : l.status,
    excelDay(l.demo),
    l.value && { value: l.value, format: '"$"#,##0' },
    random.chance(0.2)
      ? random.oneOf('left vm, try again after month end, wants pricing, on spreadsheets today')
      : null,
  ]);
  return {
    files: {
      'account_508812374_campaign_performance_report.csv': [
        ['Campaign Performance Report (in UTC)'],
        ['Report Start: January 1, 2025, 12:00 AM'],
        ['Report End: July 14, 2025, 11:59 PM'],
        ['Date Generated: July 15, 2025, 8:02 AM'],
        [''],
        Object.keys(report[0]),
        ...report.map(Object.values),
      ],
      'LI leads tracker.xlsx': [
        {
          name: 'Leads',
          rows: [
            ['LinkedIn leads 2025 - keep up to date!'],
            [],
            list('Date in, Name, Company, Job title, Campaign, Owner, Status, Demo date, Deal $, Notes'),
            ...sheet,
          ],
        },
      ],
    },
    reference: { ads, leads },
  };
}
