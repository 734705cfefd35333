// A haulier's jobs from its transport system, and its fuel card's transactions, which spell registrations without a space.
import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const customers = list(`Pennard Foods Ltd, Oakhollow Timber, Marlbeck Packaging, Thornfield Brewery, Greyling Steel Ltd,
  Astwick Garden Supplies, Corve Paper Mills, Dunlin Pet Foods, Hexley Tiles`);
const towns = list(
  'Birmingham|120, Manchester|45, London|200, Glasgow|220, Bristol|210, Newcastle|100, Hull|60, Cardiff|230',
).map((text) => text.split('|'));
const plates = list('YX21 KLM, YD70 RTV, YK22 BNF, YJ19 WPE, YA23 HCD, YN68 ZSU, YG72 MXA');
const sites = list('Ferrybridge Services, Lymm Truckstop, Leeds Stourton, Rugby Truckstop, Carlisle J44');
const pence = (amount: number) => Math.round(amount * 100) / 100;
const pounds = (amount: number) => `£${amount.toLocaleString('en-GB', { minimumFractionDigits: 2 })}`;

export function make(random: Random): Export {
  const today = '2025-11-05';
  const drivers = times(plates.length, (i) => person(120 + i * 2).join(' '));
  const days = (count: number, last: string) => times(count, () => random.day('2025-01-02', last)).sort();
  const reference: Export['reference'] = { jobs: [], fuel: [] };
  const jobs = days(900, '2025-11-10').map((day, i) => {
    const [id, customer] = [`J${24001 + i}`, random.favouring(customers)];
    const origin = random.favouring(list('Leeds, Wakefield, Bradford'));
    const [destination, distance] = random.favouring(towns);
    const miles = Number(distance) + random.between(0, 18);
    const pallets = random.between(2, 26);
    const weight = pallets * random.between(350, 950);
    const due = plusDays(day, random.between(0, 2));
    const arrival = plusDays(due, random.chance(0.12) ? random.between(1, 3) : 0);
    const progress = day >= today ? 'Booked' : arrival >= today ? 'In Transit' : 'Delivered';
    const status = random.chance(0.04) ? 'Cancelled' : progress;
    const delivered = status === 'Delivered' ? arrival : null;
    const truck = random.between(0, plates.length - 1);
    const [vehicle, driver] = [plates[truck], random.chance(0.85) ? drivers[truck] : random.pick(drivers)];
    const rate = Math.round((140 + miles * 2.1 + pallets * 12) / 5) * 5;
    const surcharge = pence(rate * 0.08);
    const total = pence(rate + surcharge);
    const pod = delivered && (random.chance(0.95) ? 'Y' : 'N');
    const invoice = pod === 'Y' && day < '2025-10-27' ? `INV-${7000 + i}` : null;
    const trip = { origin, destination, miles, pallets, weight, vehicle, driver };
    reference.jobs.push({ id, customer, day, due, delivered, status, ...trip, rate, surcharge, total, pod, invoice });
    return {
      'Job No': id,
      Customer: customer,
      'Cust Ref': `PO${random.between(10000, 99999)}`,
      'Coll Date': british(day),
      'Coll Town': origin.toUpperCase(),
      'Del Town': destination.toUpperCase(),
      'Del Due': british(due),
      'Del Actual': delivered && british(delivered),
      Plts: pallets,
      'Weight (kg)': weight,
      Miles: miles,
      'Vehicle Reg': vehicle,
      Driver: driver,
      Status: status,
      Rate: pounds(rate),
      'Fuel Surcharge': pounds(surcharge),
      'Total Charge': pounds(total),
      'POD Rcvd': pod,
      'Invoice No': invoice,
      Subcontractor: '',
    };
  });
  const odometers = plates.map(() => random.between(90000, 400000));
  const fuel = days(420, '2025-11-03').map((day, i) => {
    const truck = random.between(0, plates.length - 1);
    const product = random.chance(0.85) ? 'Diesel' : 'AdBlue';
    const litres =
      random.between(...((product === 'Diesel' ? [12000, 30000] : [1500, 4500]) as [number, number])) / 100;
    const ppl = (product === 'Diesel' ? random.between(11200, 12700) : random.between(6500, 8000)) / 100;
    const net = pence((litres * ppl) / 100);
    const vat = pence(net * 0.2);
    const [site, gross] = [random.favouring(sites), pence(net + vat)];
    if (product === 'Diesel') odometers[truck] += Math.round(litres * 1.9);
    const plate = plates[truck].replace(' ', '');
    reference.fuel.push({ day, vehicle: plates[truck], plate, site, product, litres, ppl, net, vat, gross });
    return {
      'Transaction No': 88120400 + i * 13,
      'Card Number': `************${4410 + truck * 8}`,
      'Transaction Date': british(day),
      Time: `${String(random.between(5, 21)).padStart(2, '0')}:${random.between(10, 59)}`,
      Registration: plate,
      Odometer: random.chance(0.1) ? '' : odometers[truck],
      'Site Name': site,
      Product: product,
      'Quantity (L)': litres.toFixed(2),
      PPL: ppl.toFixed(2),
      'Net Amount': net.toFixed(2),
      VAT: vat.toFixed(2),
      'Gross Amount': gross.toFixed(2),
    };
  });
  return { files: { 'JobsExport_05-11-2025.csv': jobs, 'FuelCard_Transactions_20251104.csv': fuel }, reference };
}
