import { american, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const services = list(
  'USPS/USPS Ground Advantage/480, UPS/UPS Ground/900, USPS/USPS Priority Mail/820, FedEx/FedEx Home Delivery/1050, FedEx/FedEx 2Day/1900, UPS/UPS Next Day Air/3400',
).map((s) => s.split('/'));

export function make(random: Random): Export {
  const shipments = times(1400, () => random.day('2025-03-01', '2025-10-14'))
    .sort()
    .map((day, i) => {
      const [carrier, service, base] = random.favouring(services);
      const [city, state] = random
        .favouring(
          list('Los Angeles/CA, Houston/TX, Brooklyn/NY, Miami/FL, San Diego/CA, Chicago/IL, Seattle/WA, Denver/CO'),
        )
        .split('/');
      const weight = random.between(4, 150);
      const lag = random.favouring([1, 0, 2, 3, 5]);
      return {
        number: 20001 + i,
        day,
        ordered: plusDays(day, -lag),
        lag,
        carrier,
        service,
        city,
        state,
        weight,
        recipient: person(random.between(0, 700)).join(' '),
        store: random.favouring(list('Shopify, Amazon, Etsy, eBay')),
        warehouse: random.oneOf('Reno, Reno, Columbus'),
        cost: (Number(base) + weight * 4 + random.between(0, 250)) / 100,
        paid: random.chance(0.3) ? 0 : Math.round(Number(base) / 100) + 3.99,
        total: random.between(1800, 24000) / 100,
        items: random.between(1, 5),
        void: Number(random.chance(0.025)),
      };
    });
  const rows = shipments.map((r, i) => ({
    'Order - Number': r.number,
    'Market - Store Name': r.store,
    'Date - Order Date': `${american(r.ordered)} 8:${random.between(10, 59)}:00 AM`,
    'Date - Shipped Date': american(r.day),
    'Ship To - Name': r.recipient,
    'Ship To - City': r.city,
    'Ship To - State': r.state,
    'Ship To - Country': 'US',
    'Ship From - Name': r.warehouse,
    'Shipment - Carrier': r.carrier,
    'Shipment - Service': r.service,
    'Shipment - Tracking Number': `TK${900410000 + i}`,
    'Shipment - Weight (oz)': r.weight,
    'Count - Number of Items': r.items,
    'Amount - Order Total': r.total.toFixed(2),
    'Amount - Shipping Paid': r.paid.toFixed(2),
    'Amount - Shipping Cost': r.cost.toFixed(2),
    'Shipment - Voided': r.void ? 'True' : 'False',
    'Custom - Field 1': null,
  }));
  return { files: { 'ShipStation_Shipments.csv': rows }, reference: { shipments } };
}
