// A pump maker's purchase order lines and stock on hand, as two reports of a small ERP. One supplier bills in euros.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-12';
/** Supplier, currency, product group, lead time in days, usual cost in cents, and parts. */
const ranges = [
  [
    'Fairbrass Fasteners',
    'USD',
    'Fasteners',
    7,
    45,
    'Hex Bolt M8, Hex Bolt M12, Lock Nut M8, Flat Washer M8, Set Screw M6',
  ],
  ['Ironvale Castings', 'USD', 'Castings', 35, 5200, 'Pump Housing 2in, Pump Housing 4in, Bronze Impeller, End Cover'],
  ['Tennysson Seals Inc', 'USD', 'Seals', 14, 620, 'Viton O-Ring, Mechanical Seal, Flange Gasket, Lip Seal'],
  ['Voltmere Electric', 'USD', 'Electrical', 21, 9800, 'Motor 1HP, Motor 3HP, Pressure Switch, Control Board'],
  ['Eskildsen Lager GmbH', 'EUR', 'Bearings', 28, 1400, 'Ball Bearing 6204, Ball Bearing 6306, Thrust Bearing'],
  ['Boxelder Packaging', 'USD', 'Packaging', 10, 210, 'Small Carton, Large Carton, Foam Insert, Pallet Wrap'],
  ['Galbraithe Metals', 'USD', 'Raw Material', 18, 3100, 'Stainless Shaft Bar, Brass Rod, Steel Base Plate'],
] as const;
const orderHeadings =
  list(`PO No., Line, PO Date, Vendor No., Vendor Name, Buyer, PO Status, Whse, Item No., Description,
  UOM, Qty Ordered, Qty Received, Qty Open, Unit Cost, Ext. Cost, Curr, Promise Date, Receipt Date, Terms, Job No.`);
const stockHeadings =
  list(`Item No., Description, Product Group, Whse, Bin, UOM, Qty On Hand, Qty Allocated, Qty Available,
  Reorder Pt, Avg Cost (USD), Stock Value (USD), Primary Vendor, Inactive`);
const warehouses = ['MAIN', 'EAST'];
const printed = (date: string | null) => date && `${date.slice(5, 7)}/${date.slice(8)}/${date.slice(0, 4)}`;
const money = (amount: number) => amount.toLocaleString('en-US', { minimumFractionDigits: 2 });

export function make(random: Random): Export {
  const [orderRows, stockRows, lines, stock] = [[orderHeadings], [stockHeadings], [], []];
  const suppliers = ranges.map(([vendor, currency, family, lead, usual, names], at) => {
    const lot = usual < 100 ? 250 : usual < 1000 ? 50 : 5;
    const parts = list(names).map((item, index) => {
      const [sku, cents] = [
        `${family.slice(0, 3).toUpperCase()}-${110 + index * 10}`,
        Math.round((usual * random.between(60, 160)) / 100),
      ];
      const [cost, inactive] = [
        Math.round(cents * (currency === 'EUR' ? 1.1 : 1)) / 100,
        /End Cover|Brass Rod/.test(item) ? 'Y' : 'N',
      ];
      for (const warehouse of warehouses) {
        const on_hand = random.chance(0.08) ? 0 : random.between(lot, lot * 18);
        const [allocated, reorder] = [random.between(0, Math.floor(on_hand / 3)), lot * random.between(2, 6)];
        const [bin, value] = [
          `${'ABCDEFG'[at]}-0${index + 1}-${random.between(1, 4)}`,
          Math.round(on_hand * cost * 100) / 100,
        ];
        stock.push({ sku, item, family, warehouse, bin, on_hand, allocated, reorder, cost, value, vendor, inactive });
        stockRows.push([
          ...[sku, item, family, warehouse, bin, 'EA', on_hand, allocated, on_hand - allocated, reorder],
          ...[money(cost), money(value), vendor, inactive],
        ]);
      }
      return { sku, item, cents, inactive };
    });
    return {
      code: `V00${at + 11}`,
      vendor,
      currency,
      family,
      lead,
      lot,
      parts: parts.filter((part) => part.inactive === 'N'),
    };
  });
  for (const [index, date] of times(300, () => random.day('2024-06-03', today))
    .sort()
    .entries()) {
    const { code, vendor, currency, family, lead, lot, parts } = random.pick(suppliers);
    const [po, buyer, warehouse] = [
      `PO-${4001 + index}`,
      person(random.between(10, 12)).join(' '),
      random.favouring(warehouses),
    ];
    const promised = plusDays(date, lead);
    const arrives = plusDays(promised, random.chance(0.25) ? random.between(1, 16) : -random.between(0, 3));
    let status =
      arrives >= today ? 'Open' : date > '2025-08' && random.chance(0.25) ? random.oneOf('Open, Partial') : 'Closed';
    if (random.chance(0.04)) status = 'Cancelled';
    const arrived = status === 'Closed' || status === 'Partial' ? arrives : null;
    for (const [at, { sku, item, cents }] of [
      ...new Set(times(random.between(1, 4), () => random.pick(parts))),
    ].entries()) {
      const ordered = lot * random.between(2, 12);
      const received = !arrived ? 0 : status === 'Partial' && at === 0 ? ordered - lot : ordered;
      const open = status === 'Cancelled' ? 0 : ordered - received;
      const price = Math.round((cents * (random.between(97, 103) + (date > '2025' ? 5 : 0))) / 100);
      const [cost, amount] = [price / 100, (price * ordered) / 100];
      const order = { po, date, vendor, buyer, status, warehouse, currency, promised, arrived };
      lines.push({ ...order, sku, item, family, ordered, received, open, cost, amount });
      orderRows.push([
        ...[
          po,
          at + 1,
          printed(date),
          code,
          vendor,
          buyer,
          status,
          warehouse,
          sku,
          item,
          'EA',
          ordered,
          received,
          open,
        ],
        ...[
          money(cost),
          money(amount),
          currency,
          printed(promised),
          printed(arrived),
          lead > 20 ? 'NET45' : 'NET30',
          '',
        ],
      ]);
    }
  }
  stockRows.push([
    'Report Total',
    ...times(10, () => ''),
    money(stock.reduce((sum, { value }) => sum + value, 0)),
    '',
    '',
  ]);
  const title = [['Hollowell Pumps Inc'], [`Stock Status by Warehouse as of ${printed(today)}`], ['']];
  const files = { 'PO_Line_Detail_20251112.csv': orderRows, 'Stock_Status_20251112.csv': [...title, ...stockRows] };
  return { files, reference: { lines, stock } };
}
