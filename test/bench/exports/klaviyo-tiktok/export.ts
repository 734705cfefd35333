import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(2)}%`;
const groups = list(
  'Glow Serum Launch/Broad, Glow Serum Launch/Skincare Interest, Retargeting/Cart Abandoners, Creator Spark/Lookalike, Creator Spark/Gen Z',
).map((g) => g.split('/'));

export function make(random: Random): Export {
  const emails = times(143, (i) => {
    const day = plusDays('2025-01-02', i * 2);
    const tag = random.oneOf('Newsletter, Promo, Launch, Winback');
    const [audience, size] = random
      .oneOf('All Subscribers/24000, Engaged 90 Days/11000, VIP/2200, Lapsed/6000')
      .split('/');
    const recipients = Number(size) + i * 6 + random.between(0, 200);
    const share = (least: number, most: number) => Math.round((recipients * random.between(least, most)) / 10000);
    const bounces = share(20, 90);
    const orders = share(5, 35);
    return {
      name: `${tag} ${i + 1}`,
      day,
      tag,
      audience,
      subject: `${random.oneOf('Meet, Last call for, Save on, Back in stock:')} ${random.oneOf('the night cream, your new SPF, our minis, the cleanser')}`,
      weekday: new Date(day).toLocaleDateString('en-US', { weekday: 'long', timeZone: 'UTC' }),
      recipients,
      bounces,
      delivered: recipients - bounces,
      opens: share(2600, 5600),
      clicks: share(70, 320),
      orders,
      revenue: (orders * random.between(4200, 8200)) / 100,
      unsubs: share(5, 40),
      spam: share(0, 3),
    };
  });
  const ads = times(167, (i) => plusDays('2025-05-01', i)).flatMap((day) =>
    groups.map(([campaign, adgroup], g) => {
      const impressions = random.between(3000, 16000);
      const clicks = Math.round((impressions * random.between(50, 130 + g * 10)) / 10000);
      const conversions = Math.round((clicks * random.between(0, g === 2 ? 90 : 50)) / 1000);
      return {
        day,
        campaign,
        adgroup,
        impressions,
        clicks,
        conversions,
        cost: Math.round((impressions * random.between(550, 1000)) / 1000) / 100,
        views: Math.round((impressions * random.between(70, 92)) / 100),
        value: conversions * random.between(38, 72),
      };
    }),
  );
  return {
    files: {
      'klaviyo_campaigns.csv': emails.map((r, i) => ({
        'Campaign Name': r.name,
        Tags: r.tag,
        Subject: r.subject,
        List: r.audience,
        'Send Time': `${r.day} 10:00:00`,
        'Send Weekday': r.weekday,
        'Total Recipients': r.recipients,
        'Unique Placed Order': r.orders,
        'Placed Order Rate': percent(r.orders, r.delivered),
        Revenue: r.revenue,
        'Unique Opens': r.opens,
        'Open Rate': percent(r.opens, r.delivered),
        'Unique Clicks': r.clicks,
        'Click Rate': percent(r.clicks, r.delivered),
        Unsubscribes: r.unsubs,
        'Spam Complaints': r.spam,
        'Successful Deliveries': r.delivered,
        Bounces: r.bounces,
        'Bounce Rate': percent(r.bounces, r.recipients),
        'Campaign ID': `01JK${(9000000 + i * 977).toString(36).toUpperCase()}`,
        'Campaign Channel': 'email',
      })),
      'TikTok Ads_Daily report_20250501-20251014.csv': ads.map((r) => ({
        'Campaign name': r.campaign,
        'Ad group name': r.adgroup,
        'By Day': r.day,
        Cost: r.cost.toFixed(2),
        Impressions: r.impressions,
        'Clicks (destination)': r.clicks,
        'CPC (destination)': (r.cost / r.clicks).toFixed(2),
        CPM: ((1000 * r.cost) / r.impressions).toFixed(2),
        'CTR (destination)': percent(r.clicks, r.impressions),
        Conversions: r.conversions,
        'Cost per conversion': (r.conversions ? r.cost / r.conversions : 0).toFixed(2),
        'Video views': r.views,
        'Purchase value (website)': r.value.toFixed(2),
        Currency: 'USD',
      })),
    },
    reference: { emails, ads },
  };
}
