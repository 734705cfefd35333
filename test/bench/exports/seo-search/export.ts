import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const plants = list(`monstera, snake plant, fiddle leaf fig, pothos, peace lily, calathea, orchid, aloe vera, zz plant,
  rubber plant, spider plant, bonsai, philodendron, jade plant, boston fern, string of pearls, hoya, alocasia`);
const phrases = list(
  '* care, buy * online, how often to water *, * yellow leaves, is * toxic to cats, how to repot *, * price',
);
const branded = list(
  'leafwright, leafwright plants, leafwright discount code, leafwright reviews, leafwright delivery',
);
const countries = list(`United States, United Kingdom, Canada, Australia, India, Germany, Ireland, Netherlands,
  New Zealand, South Africa, France, Philippines, Sweden, Spain, Singapore, Brazil`);
type Figures = { name: string; clicks: number; impressions: number; position: number };

/** Search Console's performance export: a file for each dimension, none of which can be crossed with another. */
export function make(random: Random): Export {
  const dates = times(470, (index) => {
    const name = plusDays('2024-07-01', index);
    const lift = (name > '2025-03-14' ? 1.3 : 1) * (new Date(name).getUTCDay() % 6 ? 1 : 1.2);
    const impressions = Math.round((5200 + index * 7 + random.between(0, 2200)) * lift);
    const clicks = Math.round((impressions * random.between(170, 290)) / 1e4);
    return { name, clicks, impressions, position: Math.round(1900 - index * 1.3 + random.between(0, 260)) / 100 };
  });
  const all = (column: 'clicks' | 'impressions') => dates.reduce((sum, day) => sum + day[column], 0);
  function shareOut(names: string[], share: number, steepness: number): Figures[] {
    const drawn = names.map((name, index) => {
      const position =
        random.between(...((branded.includes(name) ? [100, 180] : [250, 3400]) as [number, number])) / 100;
      const seen = random.between(40, 160) / (index + 2) ** steepness;
      const even = share === 1;
      const clicked = (seen * random.between(60, 140)) / (even ? 1 : position ** 1.1);
      return { name, position: even ? random.between(1300, 2100) / 100 : position, seen, clicked };
    });
    const [seen, clicked] = (['seen', 'clicked'] as const).map((key) => drawn.reduce((sum, row) => sum + row[key], 0));
    const rows = drawn.map((row) => ({
      name: row.name,
      clicks: Math.floor((all('clicks') * share * row.clicked) / clicked),
      impressions: Math.floor((all('impressions') * share * row.seen) / seen),
      position: row.position,
    }));
    rows[0].clicks += Math.round(all('clicks') * share) - rows.reduce((sum, row) => sum + row.clicks, 0);
    rows[0].impressions += Math.round(all('impressions') * share) - rows.reduce((sum, row) => sum + row.impressions, 0);
    return rows.sort((a, b) => b.clicks - a.clicks);
  }
  const searches = plants.flatMap((plant) => phrases.map((phrase) => phrase.replace('*', plant)));
  const paths = plants.flatMap((plant) => [`blog/${plant}-care`, `products/${plant}`, `blog/${plant}-problems`]);
  const urls = ['', ...paths, 'collections/pet-safe', 'pages/delivery', 'pages/contact'].map(
    (path) => `https://www.leafwright.example/${path.replaceAll(' ', '-')}`,
  );
  const reference = {
    dates,
    queries: shareOut([...searches.slice(0, 9), ...branded, ...searches.slice(9)], 0.6, 0.9),
    pages: shareOut(urls, 1.02, 0.8),
    countries: shareOut(countries, 1, 1.8),
    devices: shareOut(list('Mobile, Desktop, Tablet'), 1, 3),
  };
  const file = (heading: string, rows: Figures[]) =>
    rows.map(({ name, clicks, impressions, position }) => ({
      [heading]: name,
      Clicks: clicks,
      Impressions: impressions,
      CTR: `${Number(((100 * clicks) / impressions).toFixed(2))}%`,
      Position: position,
    }));
  const withRate = (rows: Figures[]) =>
    rows.map((row) => ({ ...row, ctr: Number(((100 * row.clicks) / row.impressions).toFixed(2)) }));
  return {
    files: {
      'Queries.csv': file('Top queries', reference.queries),
      'Pages.csv': file('Top pages', reference.pages),
      'Countries.csv': file('Country', reference.countries),
      'Devices.csv': file('Device', reference.devices),
      'Dates.csv': file('Date', dates.toReversed()),
      'Filters.csv': ['Filter, Value', 'Search type, Web', 'Date, Last 16 months'].map(list),
    },
    reference: {
      ...Object.fromEntries(Object.entries(reference).map(([table, rows]) => [table, withRate(rows)])),
      dates: withRate(dates).map(({ name, ...figures }) => ({ day: name, ...figures })),
    },
  };
}
