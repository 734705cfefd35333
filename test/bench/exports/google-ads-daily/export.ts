import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

// Name, type, daily budget, cents a click, clicks per thousand impressions, conversions per hundred clicks, first and last day.
const campaigns: [string, string, number, number, number, number, string, string][] = [
  ['Brand - Exact', 'Search', 60, 45, 140, 7, '2025-01-01', '2025-07-15'],
  ['Generic - Standing Desks', 'Search', 320, 210, 45, 3, '2025-01-01', '2025-07-15'],
  ['Competitor Terms', 'Search', 90, 340, 25, 2, '2025-01-01', '2025-05-20'],
  ['PMax - Best Sellers', 'Performance Max', 400, 85, 14, 2, '2025-01-01', '2025-07-15'],
  ['Shopping - Chairs', 'Shopping', 150, 70, 11, 1.5, '2025-02-10', '2025-07-15'],
  ['Remarketing - Cart Abandoners', 'Display', 45, 38, 6, 1, '2025-01-01', '2025-07-15'],
  ['Spring Sale', 'Search', 200, 160, 60, 4, '2025-03-17', '2025-04-20'],
  ['YouTube Awareness', 'Video', 80, 120, 3, 0.5, '2025-05-01', '2025-07-15'],
];
const number = (value: number, digits = 2) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export function make(random: Random): Export {
  const days = times(196, (index) => plusDays('2025-01-01', index));
  const stats = days.flatMap((day) =>
    campaigns.flatMap(([campaign, type, budget, price, clickRate, conversionRate, first, last]) => {
      if (day < first || day > last) return [];
      const cents = budget * random.between(55, 118) + random.between(0, 99);
      const clicks = Math.round(((cents / price) * random.between(80, 120)) / 100);
      const impressions = Math.round((clicks / clickRate) * random.between(800, 1200));
      const conversions = random.chance(0.06)
        ? 0
        : Math.round((clicks * conversionRate * random.between(3, 17)) / 500) / 2;
      const value = Math.round(conversions * random.between(9000, 31000)) / 100;
      const status = last < '2025-07-15' ? 'Paused' : 'Enabled';
      return [{ day, campaign, type, status, budget, impressions, clicks, cost: cents / 100, conversions, value }];
    }),
  );
  function figures(rows: typeof stats) {
    const [clicks, impressions, cost, conversions, value] = list('clicks, impressions, cost, conversions, value').map(
      (key) => rows.reduce((total, row) => total + row[key], 0),
    );
    return [
      ...[number(clicks, 0), number(impressions, 0), `${number((100 * clicks) / impressions)}%`, number(cost / clicks)],
      ...[number(cost), number(conversions), number(conversions && cost / conversions)],
      ...[`${number((100 * conversions) / clicks)}%`, number(value), number(value / cost)],
    ];
  }
  const total = (label: string, rows: typeof stats) => [
    `Total: ${label}`,
    ...times(5, () => ' --'),
    'USD',
    ...figures(rows),
  ];
  const report = [
    ['Campaign report'],
    ['January 1, 2025 - July 15, 2025'],
    list(`Day, Campaign status, Campaign, Campaign type, Budget, Budget type, Currency code, Clicks, Impr., CTR, Avg. CPC,
      Cost, Conversions, Cost / conv., Conv. rate, Conv. value, Conv. value / cost`),
    ...stats.map((row) => [
      row.day,
      row.status,
      row.campaign,
      row.type,
      number(row.budget),
      'Daily',
      'USD',
      ...figures([row]),
    ]),
    total('Account', stats),
    ...list('Search, Performance Max, Shopping, Display, Video').map((type) =>
      total(
        type,
        stats.filter((row) => row.type === type),
      ),
    ),
  ];
  return { files: { 'Campaign report.csv': report }, reference: { stats } };
}
