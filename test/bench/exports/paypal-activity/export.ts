import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const items: [string, number][] = [
  ['Merino Sock Yarn', 24],
  ['Sweater Kit', 135],
  ['Pattern Book', 32],
  ['Bamboo Needle Set', 58],
  ['Project Bag', 41],
  ['Dye Workshop', 210],
];
const markets = list('United States/US/USD, United Kingdom/GB/GBP, Germany/DE/EUR, France/FR/EUR, Ireland/IE/EUR');
const cents = (value: number) => Math.round(value * 100) / 100;
const money = (value: number) => value.toLocaleString('en-US', { minimumFractionDigits: 2 });
const today = '2025-10-13';

export function make(random: Random): Export {
  const buyers = times(170, (i) => ({ name: person(i).join(' '), market: random.favouring(markets).split('/') }));
  const blank = {
    name: '',
    item: '',
    quantity: 0,
    shipping: 0,
    fee: 0,
    country: '',
    code: '',
    currency: 'USD',
    status: 'Completed',
    parent: '',
  };
  let serial = 0;
  const nextId = () =>
    `${random.between(1, 9)}K${(6e15 + ++serial * 982451653711).toString(36).toUpperCase()}${random.between(1000, 9999)}`;
  const events = times(540, () => {
    const {
      name,
      market: [country, code, currency],
    } = random.favouring(buyers);
    const [item, price] = random.favouring(items);
    const [quantity, shipping] = [
      random.favouring([1, 1, 2, 3, 4]),
      item === 'Dye Workshop' ? 0 : code === 'US' ? 5.5 : 12.95,
    ];
    const gross = cents(price * quantity + shipping);
    const date = random.day('2024-07-01', today);
    const sale = {
      ...blank,
      id: nextId(),
      date,
      name,
      type: random.favouring(['Express Checkout Payment', 'Website Payment', 'Mobile Payment']),
      kind: 'sale',
      item,
      quantity,
      shipping,
      country,
      code,
      currency,
      gross,
      fee: -cents(gross * (code === 'US' ? 0.0349 : 0.0499) + 0.49),
      status: date > '2025-09-25' && random.chance(0.3) ? 'Pending' : 'Completed',
    };
    if (date > '2025-09-25' || !random.chance(0.1)) return [sale];
    const disputed = random.chance(0.15);
    return [
      sale,
      {
        ...sale,
        id: nextId(),
        parent: sale.id,
        date: plusDays(date, random.between(2, 17)),
        quantity: 0,
        shipping: 0,
        type: disputed ? 'Chargeback' : 'Payment Refund',
        kind: disputed ? 'chargeback' : 'refund',
        gross: -gross,
        fee: 0,
      },
    ];
  }).flat();
  times(15, (i) => {
    const date = new Date(Date.UTC(2024, 6 + i, 27)).toISOString().slice(0, 10);
    events.push(
      {
        ...blank,
        id: nextId(),
        date,
        type: 'General Withdrawal',
        kind: 'withdrawal',
        gross: -random.between(8, 16) * 100,
      },
      {
        ...blank,
        id: nextId(),
        date: plusDays(date, -12),
        name: 'Pellingham Hosting',
        type: 'PreApproved Payment Bill User Payment',
        kind: 'purchase',
        gross: -39,
      },
      {
        ...blank,
        id: nextId(),
        date: plusDays(date, -5),
        name: random.oneOf('Underbough Wool Mill, Corrigal Packaging'),
        type: 'General Payment',
        kind: 'purchase',
        gross: -random.between(9000, 42000) / 100,
      },
    );
  });
  const balances: Record<string, number> = { USD: 2850.4, GBP: 312.1, EUR: 190.75 };
  const tx = events
    .sort((a, b) => a.date.localeCompare(b.date))
    .map((event) => {
      const net = cents(event.gross + event.fee);
      if (event.status === 'Completed') balances[event.currency] = cents(balances[event.currency] + net);
      return { ...event, net, balance: balances[event.currency] };
    });
  const rows = tx.map((t, i) => {
    const other = t.name && `${t.name.toLowerCase().replace('ë', 'e').replace(/\W+/g, '.')}@mail.example`;
    const own = 'shop@larkspuryarns.example';
    const place = i - tx.findIndex(({ date }) => date === t.date);
    const time = `${10 + place}:${random.between(10, 59)}:${random.between(10, 59)}`;
    const [from, to, impact] = t.gross > 0 ? [other, own, 'Credit'] : [own, other, 'Debit'];
    const sku = t.item && `LY-${101 + items.findIndex(([item]) => item === t.item)}`;
    const [address, shipping, tax, invoice] = t.quantity
      ? ['Confirmed', money(t.shipping), '0.00', `WC-${5000 + i}`]
      : [];
    const head = [american(t.date), time, 'PST', t.name, t.type, t.status, t.currency];
    const order = [address, t.item, sku, shipping, '', tax, '', '', t.parent, invoice, '', t.quantity || '', ''];
    const tail = [money(t.balance), t.country, '', '', t.code, impact];
    return [...head, ...[t.gross, t.fee, t.net].map(money), from, to, t.id, ...order, ...tail];
  });
  const headings =
    list(`Date, Time, TimeZone, Name, Type, Status, Currency, Gross, Fee, Net, From Email Address, To Email Address,
    Transaction ID, Address Status, Item Title, Item ID, Shipping and Handling Amount, Insurance Amount, Sales Tax, Option 1 Name,
    Option 1 Value, Reference Txn ID, Invoice Number, Custom Number, Quantity, Receipt ID, Balance, Country, Subject, Note, Country Code, Balance Impact`);
  return {
    files: { 'Download.csv': [headings, ...rows] },
    reference: {
      tx: tx.map((t) => ({ ...t, name: t.name || null, item: t.item || null, country: t.country || null })),
    },
  };
}
