import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const markets = list('US|USD|1, GB|GBP|0.8, DE|EUR|1, FR|EUR|1, CA|CAD|1.4, JP|JPY|150');
const products = list(`Tidelog|tidelog|1F|0|||300, Tidelog Pro Monthly|pro.monthly|IAY|5|1 Month|New|22,
  Tidelog Pro Monthly|pro.monthly|IAY|5|1 Month|Renewal|70, Tidelog Pro Annual|pro.annual|IAY|40|1 Year|New|9,
  Tidelog Pro Annual|pro.annual|IAY|40|1 Year|Renewal|6, Knot Tutor|knottutor|1F|3|||28, Chart Pack|charts|IA1|10|||11`);
const slashed = (day: string) => `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
const cents = (amount: number) => Math.round(amount * 100) / 100;

export function make(random: Random): Export {
  const months = times(15, (i) => new Date(Date.UTC(2024, 6 + i)).toISOString().slice(0, 10));
  const sales = months.flatMap((day, m) =>
    markets.flatMap((market, rank) =>
      products.flatMap((product) => {
        const [country, currency, factor] = market.split('|');
        const [title, sku, type, dollars, period, subscription, usual] = product.split('|');
        const price = Number(dollars) && cents(Number(dollars) * Number(factor) - (currency === 'JPY' ? 0 : 0.01));
        const share = (subscription === 'Renewal' ? 0.85 : 0.7) / (/USD|CAD/.test(currency) ? 1 : 1.2);
        const each = currency === 'JPY' ? Math.round(price * share) : cents(price * share);
        const growth = 1 + m * (sku === 'knottutor' ? -0.02 : 0.04 + (rank % 3) * 0.025);
        const sold = Math.ceil((Number(usual) * growth * random.between(240, 400)) / 100 / (rank + 1));
        const refunded = price && random.chance(0.16) ? [-random.between(1, Math.ceil(sold / 15))] : [];
        return [sold, ...refunded].map((units) => ({
          ...{ day, month: day.slice(0, 7), title, sku, type, country, currency, units, price, each },
          ...{ period: period || null, subscription: subscription || null, proceeds: cents(units * each) },
          device: random.oneOf('iPhone, iPhone, iPhone, iPad'),
        }));
      }),
    ),
  );
  const rows = sales.map((s) => ({
    Provider: 'APPLE',
    'Provider Country': 'US',
    SKU: s.sku,
    Developer: 'Saltmarsh Software',
    Title: s.title,
    Version: s.type === '1F' ? (s.day < '2025-03' ? '2.4' : '3.0') : '',
    'Product Type Identifier': s.type,
    Units: s.units,
    'Developer Proceeds': s.each.toFixed(2),
    'Begin Date': slashed(s.day),
    'End Date': slashed(plusDays(`${plusDays(s.day, 31).slice(0, 7)}-01`, -1)),
    'Customer Currency': s.currency,
    'Country Code': s.country,
    'Currency of Proceeds': s.currency,
    'Apple Identifier': 6440118200 + products.findIndex((product) => product.includes(`|${s.sku}|`)),
    'Customer Price': (s.price * Math.sign(s.units)).toFixed(2),
    'Promo Code': '',
    'Parent Identifier': s.type === '1F' ? '' : 'tidelog',
    Subscription: s.subscription,
    Period: s.period,
    Category: s.sku === 'knottutor' ? 'Education' : 'Navigation',
    CMB: '',
    Device: s.device,
    'Supported Platforms': 'iOS',
    'Proceeds Reason': s.subscription === 'Renewal' ? 'Rate After One Year' : '',
    'Preserved Pricing': '',
    Client: '',
    'Order Type': '',
  }));
  return { files: { 'S_M_88214307_202407-202509.csv': rows }, reference: { sales } };
}
