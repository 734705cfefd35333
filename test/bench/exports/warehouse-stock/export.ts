import { british, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const ranges = {
  Packaging: 'Bubble Wrap, Pallet Wrap, Mailing Bags, Carton',
  PPE: 'Nitrile Gloves, Hi-Vis Vest, Dust Mask',
  Cleaning: 'Bin Liners, Mop Head, Degreaser',
  Fixings: 'Cable Ties, Wood Screws, Hex Bolts, Wall Plugs',
};
const suppliers = list('Harlow Poly, Brackwater Supplies, Tunstall & Finch, Norvane, Kestrel Trade');
const customers = list(
  'Oakmere Joinery, Pennant Print, Dalby Motors, Redfern Schools, Quayside Foods, Ashcombe Hotel, Mill Lane Farm',
);
const date = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });
const pounds = (value: number) => ({ value, format: '"£"#,##0.00' });

export function make(random: Random): Export {
  const items = Object.entries(ranges)
    .flatMap(([category, names]) =>
      list(names).flatMap((name) => list('Small, Medium, Large').map((size) => [category, `${name} ${size}`])),
    )
    .map(([category, name], i) => {
      const [pence, opening] = [random.between(150, 2800), random.between(30, 220)];
      return {
        code: `${category.slice(0, 3).toUpperCase()}-${101 + i}`,
        name,
        category,
        supplier: random.favouring(suppliers),
        bin: `${random.oneOf('A, B, C, D')}-${10 + i}`,
        opening,
        received: 0,
        issued: 0,
        on_hand: opening,
        allocated: 0,
        reorder_level: random.between(4, 14) * 10,
        reorder_qty: random.between(4, 14) * 12,
        on_order: 0,
        lead_days: random.pick([3, 5, 7, 14, 21]),
        cost: pence / 100,
        price: Math.round((pence * random.between(120, 190)) / 100) / 100,
        counted: random.day('2025-03-01', '2025-10-10'),
      };
    });
  const moving = items.filter((_, i) => i % 11 !== 7);
  const movements = times(620, () => random.day('2025-01-02', '2025-10-13'))
    .sort()
    .map((day, i) => {
      const item = random.favouring(moving);
      const restock = item.on_hand < 5 || (item.on_hand < item.reorder_level && random.chance(0.35));
      const type = restock ? 'Goods In' : random.chance(0.88) ? 'Despatch' : random.oneOf('Return, Damaged');
      const qty_in = restock ? item.reorder_qty : type === 'Return' ? random.between(1, 6) : null;
      const qty_out = qty_in ? null : Math.min(item.on_hand, random.between(1, type === 'Damaged' ? 8 : 45));
      item.received += qty_in ?? 0;
      item.issued += qty_out ?? 0;
      item.on_hand = item.opening + item.received - item.issued;
      const party = restock ? item.supplier : type === 'Damaged' ? null : random.favouring(customers);
      const ref = type === 'Damaged' ? null : `${restock ? 'PO' : 'DN'}${4100 + i}`;
      return {
        day,
        code: item.code,
        name: item.name,
        type,
        qty_in,
        qty_out,
        ref,
        party,
        staff: random.oneOf('Kofi, Thea, Bram, Noor'),
      };
    });
  for (const item of items) {
    if (random.chance(0.3)) item.allocated = Math.min(item.on_hand, random.between(2, 25));
    if (item.on_hand < item.reorder_level && random.chance(0.5)) item.on_order = item.reorder_qty;
  }
  const worth = (item: (typeof items)[number]) => Math.round(item.on_hand * item.cost * 100) / 100;
  const typed = (text: string) => (random.chance(0.08) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const stock = [
    ['UNIT 4 STOCK LIST 2025'],
    ['Do not type in the In / Out columns, use the Movements tab'],
    [],
    list(`Code, Description, Category, Supplier, Supp Ref, Bin, UOM, Opening 1 Jan, In, Out, On Hand, Allocated, Free Stock,
      Reorder Level, Reorder Qty, On Order, Lead Time (days), Unit Cost, Sell Price, Stock Value, Last Counted, Notes`),
    ...items.map((s) => [
      s.code,
      s.name,
      typed(s.category),
      s.supplier,
      `X${random.between(10000, 99999)}`,
      s.bin,
      random.oneOf('box, pack, each'),
      s.opening,
      s.received,
      s.issued,
      s.on_hand,
      s.allocated || null,
      s.on_hand - s.allocated,
      s.reorder_level,
      s.reorder_qty,
      s.on_order || null,
      s.lead_days,
      pounds(s.cost),
      pounds(s.price),
      pounds(worth(s)),
      date(s.counted),
      random.chance(0.12) ? random.oneOf('keep dry, price rise due, overflow on mezzanine') : null,
    ]),
    [],
    ['TOTAL', ...times(18, () => null), pounds(items.reduce((sum, item) => sum + worth(item), 0))],
  ];
  const log = [
    list('Date, Code, Item, Type, Qty In, Qty Out, PO / DN No, Customer / Supplier, Booked By, Comments'),
    ...movements.map((m) => [
      random.chance(0.04) ? british(m.day) : date(m.day),
      m.code,
      m.name,
      typed(m.type),
      m.qty_in,
      m.qty_out,
      m.ref,
      m.party,
      typed(m.staff),
      random.chance(0.04) ? `paperwork filed ${british(plusDays(m.day, 1))}` : null,
    ]),
  ];
  return {
    files: {
      'Stock Control 2025 MASTER.xlsx': [
        { name: 'Stock', rows: stock },
        { name: 'Movements', rows: log },
      ],
    },
    reference: { items, movements },
  };
}
