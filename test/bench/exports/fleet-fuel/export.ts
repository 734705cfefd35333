// A fuel card's transaction report, and the workbook in which the office keeps its vans and their garage bills.
import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const date = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });
const pence = (amount: number) => Math.round(amount * 100) / 100;
const plates = list(`YD19 KXA, YE20 LMB, YF21 NPC, YG21 RTD, YH22 UVE, YJ22 WXF, YK23 ZAG, YL23 BCH, YM24 DEJ, YN18 FGK,
  YP20 HJL, YR24 KLM`);
const models = list('Ford Transit, Vauxhall Vivaro, Mercedes Sprinter, Citroen Berlingo');
const sites = [
  ['SHELL KIRKSTALL', 'Shell', 0],
  ['BP CANAL ROAD', 'BP', 1],
  ['TESCO SEACROFT', 'Tesco', -4],
  ['ESSO CLIFTON MOOR', 'Esso', 0],
  ['SHELL RING ROAD', 'Shell', 2],
  ['BP M62 SERVICES', 'BP', 17],
] as const;
const jobs = [
  ['Service', 'Oil and filters', 180, 340],
  ['Tyres', '2 x front tyres', 160, 290],
  ['Repair', 'Brake pads and discs', 210, 480],
  ['MOT', 'Annual test', 45, 58],
  ['Repair', 'Clutch replaced', 650, 1200],
  ['Bodywork', 'Side door dent', 200, 700],
] as const;
const garages = list('Thackley Motors, Aire Valley Commercials, Quickgrip Autocentre');

export function make(random: Random): Export {
  const [vans, fuel, maintenance] = times(3, () => []);
  plates.forEach((reg, index) => {
    const [driver, model] = [person(index).join(' '), models[index % 4]];
    const depot = list('Leeds, Bradford, York')[index % 3];
    const [mot, owned] = [plusDays('2025-10-22', index * 27), index % 5 < 2 ? 'Leased' : 'Owned'];
    vans.push({ reg, model, year: 2000 + Number(reg.slice(2, 4)), depot, driver, owned, mot });
    let odometer = random.between(12000, 90000);
    for (let day = random.day('2025-01-02', '2025-01-08'); day < '2025-10-14'; ) {
      const [site, brand, premium] = random.favouring(sites);
      const litres = random.between(3800, 7200) / 100;
      odometer += Math.round(litres * (6 + (index % 4) * 0.7));
      const time = `${String(random.between(6, 19)).padStart(2, '0')}:${random.between(10, 59)}`;
      const miles = random.chance(0.06) ? null : odometer;
      const buy = (product: string, quantity: number | null, ppl: number | null) => {
        const net = quantity ? pence((quantity * ppl) / 100) : random.between(5, 10);
        const vat = pence(net / 5);
        const sums = { litres: quantity, ppl, net, vat, gross: pence(net + vat) };
        fuel.push({ day, time, reg, driver, depot, model, site, brand, product, odometer: miles, ...sums });
      };
      buy('Diesel', litres, 121 - Number(day.slice(5, 7)) + premium + random.between(0, 30) / 10);
      if (random.chance(0.1)) buy('AdBlue', random.between(8, 15), 95);
      if (random.chance(0.07)) buy('Car Wash', null, null);
      day = plusDays(day, random.between(4, 8 + (index % 4)));
    }
    times(random.between(4, 9), () => {
      const [type, work, least, most] = random.favouring(jobs);
      const [day, garage] = [random.day('2025-01-06', '2025-10-10'), random.favouring(garages)];
      const [cost, off] = [random.between(least * 2, most * 2) / 2, random.between(0, most > 400 ? 4 : 1)];
      const paid = day > '2025-07-01' && random.chance(0.45) ? 0 : 1;
      maintenance.push({ day, reg, depot, model, type, work, garage, cost, days_off: off, paid });
    });
  });
  fuel.sort((a, b) => (a.day + a.time).localeCompare(b.day + b.time));
  maintenance.sort((a, b) => a.day.localeCompare(b.day));
  for (const [index, row] of fuel.entries()) row.id = 48100200 + index * 13;
  const report = fuel.map((row) => ({
    'Account No': '30418826',
    'Invoice No': `E${row.day.slice(0, 7).replace('-', '')}26`,
    'Transaction No': row.id,
    'Transaction Date': british(row.day),
    'Transaction Time': row.time,
    'Card No': `******${4101 + plates.indexOf(row.reg)}`,
    'Card Embossing': row.driver.toUpperCase(),
    VRN: row.reg.replace(' ', ''),
    'Cost Centre': row.depot.toUpperCase(),
    Odometer: row.odometer,
    'Site No': 7310 + sites.findIndex(([name]) => name === row.site),
    'Site Name': row.site,
    Brand: row.brand,
    'Product Desc': row.product,
    Quantity: row.litres?.toFixed(2) ?? '',
    UOM: row.litres ? 'LTR' : '',
    PPL: row.ppl?.toFixed(2) ?? '',
    'Net Value': row.net.toFixed(2),
    'VAT Rate': '20%',
    'VAT Value': row.vat.toFixed(2),
    'Gross Value': row.gross.toFixed(2),
    Currency: 'GBP',
  }));
  const loosely = (text: string) => (random.chance(0.12) ? text.toLowerCase() : text);
  const log = maintenance.map((job, index) => [
    date(job.day),
    loosely(job.reg),
    loosely(job.type),
    job.work,
    loosely(job.garage),
    { value: job.cost, format: '"£"#,##0.00' },
    job.days_off,
    `INV-${2200 + index * 3}`,
    job.paid ? random.oneOf('Y, Y, yes') : 'N',
    random.chance(0.1) ? random.oneOf('courtesy van given, check warranty, driver reported noise') : null,
  ]);
  const sheets = [
    {
      name: 'Vans',
      rows: [
        list('Reg, Make/Model, Year, Depot, Usual driver, Owned/Leased, MOT due'),
        ...vans.map((van) => [van.reg, van.model, van.year, van.depot, van.driver, van.owned, date(van.mot)]),
      ],
    },
    {
      name: 'Maintenance log',
      rows: [
        ['Van maintenance 2025 - please fill in when the invoice comes'],
        [],
        list('Date, Reg, Type, Work done, Garage, Cost, Days off road, Inv no, Paid?, Notes'),
        ...log,
        ['Total', null, null, null, null, maintenance.reduce((sum, job) => sum + job.cost, 0)],
      ],
    },
  ];
  return {
    files: { 'TransactionReport_30418826_20251014.csv': report, 'Van log 2025.xlsx': sheets },
    reference: { vans, fuel, maintenance },
  };
}
