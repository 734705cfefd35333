import { plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const entries = [
  ['Organic Search', 'google / organic', '/', 190],
  ['Organic Search', 'google / organic', '/blog/repotting-guide', 260],
  ['Direct', '(direct) / (none)', '/', 150],
  ['Paid Search', 'google / cpc', '/shop/planters', 120],
  ['Paid Search', 'bing / cpc', '/shop/seeds', 50],
  ['Organic Social', 'instagram.com / referral', '/shop/planters', 70],
  ['Email', 'newsletter / email', '/sale', 90],
  ['Referral', 'gardenforum.example / referral', '/blog/repotting-guide', 30],
] as const;
const headings = `Date,Session default channel group,Session source / medium,Landing page,Device category,Sessions,Engaged sessions,Engagement rate,Bounce rate,New users,Views,Views per session,Average engagement time per session,Event count,Key events,Add to carts,Checkouts,Ecommerce purchases,Purchase revenue,Total revenue,Ads cost,Ads clicks`;

export function make({ between, chance, pick }: Random): Export {
  const traffic = times(105, (i) => i).flatMap((i) =>
    entries
      .filter(() => chance(0.92))
      .map(([channel, source, page, usual]) => {
        const trend =
          1 + i * ({ 'Organic Social': 0.012, Direct: -0.003, 'Organic Search': 0.003 }[channel as string] ?? 0);
        const sessions = Math.round((usual * trend * between(60, 140)) / 100);
        const part = (least: number, most: number) => Math.round((sessions * between(least, most)) / 1000);
        const blog = page.startsWith('/blog');
        const purchases = blog ? part(0, 8) : part(5, channel === 'Email' ? 70 : 40);
        const checkouts = purchases + part(0, 25);
        return {
          day: plusDays('2025-07-01', i),
          channel,
          source,
          page,
          device: pick(['mobile', 'mobile', 'mobile', 'desktop', 'desktop', 'tablet']),
          sessions,
          engaged: blog ? part(350, 550) : part(500, 780),
          new_users: part(300, 750),
          views: part(1400, 3900),
          seconds: between(2500, 14000) / 100,
          carts: checkouts + part(5, 60),
          checkouts,
          purchases,
          revenue: (purchases * between(2800, 7900)) / 100,
          cost: channel === 'Paid Search' ? (sessions * between(45, 95)) / 100 : 0,
        };
      }),
  );
  const rule = `# ${'-'.repeat(40)}`;
  const comments = [rule, '# Fernhollow Garden Supply', '# Landing pages by channel', '# 20250701-20251013', rule, ''];
  const lines = traffic.map((row) => [
    row.day.replaceAll('-', ''),
    ...[row.channel, row.source, row.page, row.device, row.sessions, row.engaged],
    ...[row.engaged / row.sessions, 1 - row.engaged / row.sessions, row.new_users, row.views, row.views / row.sessions],
    ...[row.seconds, row.views * 3 + row.carts, row.purchases + between(0, 3), row.carts, row.checkouts, row.purchases],
    ...[row.revenue, row.revenue, row.cost, row.cost ? row.sessions + between(0, 14) : 0],
  ]);
  return {
    files: { 'download.csv': [...comments.map((line) => [line]), headings.split(','), ...lines] },
    reference: { traffic: traffic.map((row, i) => ({ ...row, key_events: lines[i][14] })) },
  };
}
