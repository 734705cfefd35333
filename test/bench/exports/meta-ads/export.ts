import { plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

/** Campaign, ad set, first and last day, daily budget, cost per thousand impressions, and results per click. */
const adSets = [
  ['Prospecting | Sales', 'Broad US 25-54', '2025-07-01', '2025-10-13', 140, 14, 0.024],
  ['Prospecting | Sales', 'Lookalike 1% Buyers', '2025-07-01', '2025-10-13', 90, 18, 0.034],
  ['Prospecting | Sales', 'Interests - Home Decor', '2025-07-01', '2025-08-24', 60, 16, 0.013],
  ['Retargeting | Sales', 'Cart Abandoners 14d', '2025-07-01', '2025-10-13', 40, 31, 0.095],
  ['Retargeting | Sales', 'Site Visitors 30d', '2025-07-01', '2025-10-13', 50, 25, 0.052],
  ['Labor Day Promo', 'Past Customers', '2025-08-25', '2025-09-02', 160, 22, 0.08],
  ['Fall Collection', 'Advantage+ Audience', '2025-09-08', '2025-10-13', 120, 15, 0.03],
  ['Newsletter Signups', 'Women 30-55', '2025-07-15', '2025-10-13', 30, 11, 0.16],
  ['Newsletter Signups', 'IG Engagers', '2025-08-04', '2025-10-13', 20, 13, 0.24],
] as const;
const per = (top: number, bottom: number) => (bottom && top ? Number((top / bottom).toFixed(6)) : '');

export function make(random: Random): Export {
  const about = (value: number, spread: number) => value * (1 + random.between(-spread, spread) / 100);
  const days = times(105, (i) => plusDays('2025-10-13', -i)).flatMap((day) =>
    adSets
      .filter(([, , from, to]) => from <= day && day <= to)
      .map(([campaign, ad_set, starts, ends, budget, cpm, rate]) => {
        const spend = Math.round(about(budget * 96, 22)) / 100;
        const impressions = Math.round((spend / about(cpm * (day > '2025-09' ? 1.12 : 1), 18)) * 1000);
        const clicks = Math.round(impressions * about(0.006 + cpm / 2200, 30));
        const results = times(clicks, () => random.chance(rate)).filter(Boolean).length;
        const selling = campaign !== 'Newsletter Signups';
        const purchases = selling ? results : 0;
        return {
          day,
          campaign,
          ad_set,
          starts,
          ends: ends < '2025-10-13' ? ends : null,
          budget,
          spend,
          impressions,
          reach: Math.round(impressions / about(1.25, 12)),
          clicks,
          all_clicks: Math.round(clicks * about(1.7, 15)),
          views: Math.round(clicks * about(0.8, 10)),
          carts: selling ? purchases * 2 + random.between(0, 7) : 0,
          checkouts: selling ? purchases + random.between(0, 2) : 0,
          purchases,
          revenue: Math.round(purchases * about(7400, 35)) / 100,
          leads: selling ? 0 : results,
          results,
        };
      }),
  );
  const rows = days.map((d) => ({
    'Campaign name': d.campaign,
    'Ad set name': d.ad_set,
    Day: d.day,
    'Delivery status': d.ends ? 'inactive' : 'active',
    'Delivery level': 'adset',
    'Ad set budget': d.budget,
    'Ad set budget type': 'Daily',
    'Attribution setting': '7-day click or 1-day view',
    'Result type': d.results ? (d.leads ? 'Website leads' : 'Website purchases') : '',
    Results: d.results || '',
    Reach: d.reach,
    Impressions: d.impressions,
    Frequency: per(d.impressions, d.reach),
    'Cost per result': per(d.spend, d.results),
    'Amount spent (USD)': d.spend,
    'CPM (cost per 1,000 impressions)': per(d.spend * 1000, d.impressions),
    'Link clicks': d.clicks,
    'CPC (cost per link click)': per(d.spend, d.clicks),
    'CTR (link click-through rate)': per(d.clicks * 100, d.impressions),
    'Clicks (all)': d.all_clicks,
    'CTR (all)': per(d.all_clicks * 100, d.impressions),
    'Landing page views': d.views,
    'Adds to cart': d.carts || '',
    'Checkouts initiated': d.checkouts || '',
    Purchases: d.purchases || '',
    'Purchases conversion value': d.revenue || '',
    'Purchase ROAS (return on ad spend)': per(d.revenue, d.spend),
    Leads: d.leads || '',
    Starts: d.starts,
    Ends: d.ends ?? 'Ongoing',
    'Reporting starts': d.day,
    'Reporting ends': d.day,
  }));
  return { files: { 'Emberwick-Candles-Ad-sets-Jul-1-2025-Oct-13-2025.csv': rows }, reference: { days } };
}
