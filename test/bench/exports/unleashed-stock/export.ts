import { british, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-18';
const cents = (amount: number) => Math.round(amount * 100) / 100;
const goods = list(
  'Dinner Plate/Tableware/6, Mug/Tableware/4, Throw/Textiles/28, Cushion/Textiles/13, Table Lamp/Lighting/41, Pendant/Lighting/55, Vase/Decor/11, Candle/Decor/5, Planter/Garden/17, Lantern/Garden/21',
).map((good) => good.split('/'));
const colours = list('Sage, Ochre, Slate, Ivory, Clay, Navy, Moss, Blush');
const suppliers = list(
  'Kilnworth Ceramics, Loomhaven Mills, Brightwell Electrical, Tindra Homewares, Fernleigh Trading',
);

export function make(random: Random): Export {
  const products = times(80, (i) => ({
    code: `HW-${1001 + i}`,
    product: `${colours[Math.floor(i / 10)]} ${goods[i % 10][0]}`,
    category: goods[i % 10][1],
    supplier: suppliers[Math.floor((i % 10) / 2)],
    cost: cents((Number(goods[i % 10][2]) * random.between(85, 125)) / 100),
  }));
  const lines = times(260, () => random.day(random.chance(0.1) ? '2025-10-01' : '2024-06-01', '2025-11-17'))
    .sort()
    .flatMap((date, i) => {
      const supplier = random.favouring(suppliers);
      const lead = 18 + suppliers.indexOf(supplier) * 6;
      const arrives = plusDays(date, lead + random.between(-9, 8));
      const status =
        arrives < today && !(date > '2025-08-15' && random.chance(0.25))
          ? 'Complete'
          : date > '2025-11-05' && i % 2
            ? 'Parked'
            : 'Placed';
      const warehouse = random.favouring(list('Auckland, Christchurch, Wellington'));
      const range = products.slice(0, 74).filter((p) => p.supplier === supplier);
      const start = random.between(0, 13);
      return times(random.between(1, 4), (n) => {
        const { code, product, category, cost } = range[(start + n) % range.length];
        const [qty, price] = [random.between(2, 24) * 10, cents((cost * random.between(92, 106)) / 100)];
        return {
          po: `PO-${String(i + 301).padStart(8, '0')}`,
          date,
          due: plusDays(date, lead),
          received: status === 'Complete' ? arrives : null,
          supplier,
          warehouse,
          status,
          code,
          product,
          category,
          qty,
          price,
          total: cents(qty * price),
        };
      });
    });
  const stock = products.flatMap((p) =>
    list('Auckland, Christchurch, Wellington').map((warehouse) => {
      const hand = random.chance(0.07) ? 0 : random.between(3, 380);
      const allocated = random.chance(0.5) ? random.between(1, 45) : 0;
      const ordered = lines
        .filter((l) => l.status === 'Placed' && l.code === p.code && l.warehouse === warehouse)
        .reduce((sum, l) => sum + l.qty, 0);
      return {
        ...p,
        warehouse,
        bin: `${random.oneOf('A, B, C, D')}-${random.between(10, 39)}`,
        hand,
        allocated,
        available: hand - allocated,
        ordered,
        minimum: random.between(2, 6) * 10,
        value: cents(hand * p.cost),
        idle: random.between(0, random.chance(0.15) ? 320 : 40),
      };
    }),
  );
  return {
    files: {
      'StockOnHandEnquiry.csv': stock.map((s) => ({
        'Product Code': s.code,
        'Product Description': s.product,
        'Product Group': s.category,
        Warehouse: s.warehouse,
        'Bin Location': s.bin,
        UOM: 'EA',
        'On Purchase': s.ordered,
        'Qty On Hand': s.hand,
        'Allocated Qty': s.allocated,
        'Available Qty': s.available,
        'Min Stock Level': s.minimum,
        'Avg Cost': s.cost.toFixed(2),
        'Total Cost': s.value.toFixed(2),
        'Days Since Last Sale': s.idle,
      })),
      'PurchaseEnquiry.csv': lines.map((l) => ({
        'Order No.': l.po,
        'Order Date': british(l.date),
        'Delivery Date': british(l.due),
        'Receipt Date': l.received && british(l.received),
        'Supplier Name': l.supplier,
        'Supplier Ref': null,
        Warehouse: l.warehouse,
        Status: l.status,
        'Product Code': l.code,
        'Product Description': l.product,
        Currency: 'NZD',
        'Order Qty': l.qty,
        'Unit Price': l.price.toFixed(2),
        'Line Total': l.total.toFixed(2),
      })),
    },
    reference: { stock, lines },
  };
}
