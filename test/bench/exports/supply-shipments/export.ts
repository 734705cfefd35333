import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-14';
const vendors = list(`Hanlow Medical Co|China, Varuna Labware Pvt|India, Kessling GmbH|Germany, Brightmoor Inc|USA,
  Selat Latex Bhd|Malaysia, Tessaro SpA|Italy, Jinhe Plastics|China, Norrow Diagnostics|USA`);
const items = list(`Nitrile gloves|PPE|6.4|0.6, Syringes 5ml|Consumables|9.1|0.8, Face masks|PPE|3.2|0.2,
  Rapid test kits|Diagnostics|41|0.3, Pipette tips|Labware|14.5|0.4, Gauze swabs|Consumables|4.8|0.3,
  Specimen cups|Labware|11|0.9, Pulse oximeters|Devices|28|0.2`);
const carriers = list(`Bluewake Lines|Ocean, Skylark Cargo|Air, Meridale Shipping|Ocean, Aerolith Express|Air`);
const headings = list(`Shipment ID, PO #, Vendor, Origin Country, Destination DC, Buyer, INCO Term, Shipment Mode,
  Carrier, Product Group, Item Description, PO Sent Date, Ship Date, Promised Delivery Date, Actual Delivery Date,
  Status, Qty (Packs), Pack Price, Goods Value (USD), Weight (Kilograms), Pallets, Quoted Freight (USD),
  Freight Cost (USD), Insurance (USD), Damaged, Delay Reason, Tracking Ref, Last Updated`);
const cents = (amount: number) => Math.round(amount * 100) / 100;
const short = (day: string | null) =>
  day && `${Number(day.slice(8))}-${new Date(day).toUTCString().slice(8, 11)}-${day.slice(2, 4)}`;

export function make(random: Random): Export {
  const days = times(690, () => random.day('2023-12-01', '2025-10-06')).sort();
  const shipments = days.map((ordered, i) => {
    const [vendor, origin] = random.favouring(vendors).split('|');
    const [item, category, price, kilos] = random.favouring(items).split('|');
    const [carrier, mode] = (origin === 'USA' ? 'Redgate Trucking|Truck' : random.favouring(carriers)).split('|');
    const [transit, rate] = mode === 'Ocean' ? [34, 0.9] : mode === 'Air' ? [6, 4.6] : [4, 0.6];
    const shipped = plusDays(ordered, random.between(3, 7));
    const promised = plusDays(shipped, transit);
    const slip = random.chance(carrier.startsWith('Mer') ? 0.45 : 0.22) ? random.between(1, 24) : -random.between(0, 2);
    const arrives = plusDays(promised, ordered > '2025-07-15' && i % 11 === 0 ? 70 : slip);
    const status = random.chance(0.03) ? 'Cancelled' : arrives < today ? 'Delivered' : 'In Transit';
    const packs = random.between(4, 160) * 25;
    const weight = Math.round((packs * Number(kilos) * random.between(90, 115)) / 100);
    const quoted = Math.round(180 + weight * rate * (ordered > '2025' ? 1.12 : 1));
    const done = status === 'Delivered';
    return {
      id: `SH-${24001 + i}`,
      po: `PO${70310 + i}`,
      vendor,
      origin,
      destination: random.favouring(list('Memphis, Reno, Allentown, Tampa')),
      buyer: person(random.between(0, 4)).join(' '),
      incoterm: random.oneOf('EXW, FCA, FCA, FOB'),
      mode,
      carrier,
      category,
      item,
      ordered,
      shipped: status === 'Cancelled' ? null : shipped,
      promised,
      delivered: done ? arrives : null,
      status,
      packs,
      price: Number(price),
      value: cents(packs * Number(price)),
      weight: random.chance(0.03) ? null : weight,
      pallets: Math.ceil(weight / 380),
      quoted,
      freight: done && random.chance(0.96) ? cents((quoted * random.between(930, 1190)) / 1000) : null,
      insurance: cents(packs * Number(price) * 0.0035),
      damaged: done ? (random.chance(0.06) ? 'Yes' : 'No') : null,
      reason:
        done && arrives > promised ? random.favouring(list('Customs hold, Congestion, Paperwork, Weather')) : null,
    };
  });
  const rows = shipments.map((s) => [
    ...Object.values({
      ...s,
      ordered: short(s.ordered),
      shipped: short(s.shipped),
      promised: short(s.promised),
      delivered: short(s.delivered),
      weight: s.weight ?? 'N/A',
      freight: s.freight?.toFixed(2) ?? (s.delivered ? 'Invoiced Separately' : null),
    }),
    s.shipped && `${s.carrier.slice(0, 3).toUpperCase()}${random.between(10000000, 99999999)}`,
    short(s.delivered ?? s.shipped ?? s.ordered),
  ]);
  const timed = shipments.map((s) => ({
    ...s,
    days_late: s.delivered ? (Date.parse(s.delivered) - Date.parse(s.promised)) / 864e5 : null,
  }));
  return { files: { 'Inbound_Shipment_History_20251014.csv': [headings, ...rows] }, reference: { shipments: timed } };
}
