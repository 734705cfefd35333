import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const names =
  list(`Long Meadow, Top Piece, Church Field, Mill Ground, Big Bank, Pond Close, Rookery, Far Leys, Barn Croft,
  Windmill, Gravel Pit, Oak Furlong, Brookside, The Park, Station Field, Cuckoo Pen, Hangings, Little Moor`);
const rotation = list(`Wheat|9|205, Barley|7|175, Oilseed rape|3.5|410, Wheat|8.5|205, Oats|6|185, Beans|4|235`);
const products =
  list(`Ammonium nitrate|Fertiliser|kg|220|0.36, Urea|Fertiliser|kg|160|0.41, Potash|Fertiliser|kg|90|0.38,
  Glyphosate|Herbicide|L|3|6.2, Pendimethalin|Herbicide|L|3|11.5, Tebuconazole|Fungicide|L|1|17`);
const buyers = list('Wexcombe Grain, Harbury Mills, Vale Farmers Co-op, Tollard Feeds');
const date = (day: string | null) => (day ? { value: Date.parse(day) / 864e5 + 25569, format: 14 } : null);
const round = (value: number, places = 2) => Number(value.toFixed(places));

export function make(random: Random): Export {
  const loosely = (text: string) => (random.chance(0.08) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const note = (text: string) => (random.chance(0.15) ? random.oneOf(text) : null);
  const fields = names.map((field, i) => ({
    field,
    hectares: random.between(45, 260) / 10,
    soil: random.oneOf('Clay, Clay, Loam, Chalk'),
    tenure: i % 3 === 1 ? 'Rented' : 'Owned',
    rent: i % 3 === 1 ? random.between(18, 28) * 10 : null,
  }));
  const harvests = [2023, 2024, 2025].flatMap((year, y) =>
    fields.map(({ field, hectares, soil, tenure }, i) => {
      const [crop, usual] = rotation[(i + y) % 6].split('|');
      const tonnes = round((hectares * Number(usual) * [1, 0.84, 1.04][y] * random.between(80, 118)) / 100, 1);
      const drilled = random.day(`${year - 1}-09-02`, `${year - 1}-10-28`);
      const [cut, moisture] = [random.day(`${year}-07-18`, `${year}-09-04`), random.between(115, 185) / 10];
      return { year, field, soil, tenure, crop, hectares, drilled, cut, tonnes, moisture };
    }),
  );
  const inputs = harvests
    .flatMap(({ year, field, crop, hectares, drilled }) =>
      times(random.between(5, 8), (i) => {
        const [product, type, unit, rate, price] = (i ? random.pick(products) : 'Seed|Seed|kg|170|0.55').split('|');
        const quantity = round((hectares * Number(rate) * random.between(80, 120)) / 100, 1);
        const cost = round(quantity * Number(price) * (year === 2023 && type === 'Fertiliser' ? 1.5 : 1));
        const day = i ? random.day(`${year}-02-15`, `${year}-06-10`) : drilled;
        const supplier = random.favouring(list('Agrivale, Downland Supplies, Corvedale Agronomy'));
        return { day, year, field, crop, product, type, quantity, unit, cost, supplier };
      }),
    )
    .sort((a, b) => a.day.localeCompare(b.day));
  const sales = harvests
    .flatMap(({ year, crop, tonnes, cut }) =>
      times(Math.floor(tonnes / 29), () => {
        const usual = Number(rotation.filter((entry) => entry.startsWith(crop))[0].split('|')[2]);
        const [day, load] = [plusDays(cut, random.between(5, 230)), random.between(265, 290) / 10];
        const price = Math.round((usual * random.between(88, 112) * (1 - (year - 2023) * 0.04)) / 100);
        const due = plusDays(day, random.between(20, 45));
        const paid = due < '2025-10-14' && random.chance(0.97) ? due : null;
        return {
          day,
          year,
          crop,
          buyer: random.favouring(buyers),
          tonnes: load,
          price,
          value: round(load * price),
          paid,
        };
      }),
    )
    .filter(({ day }) => day < '2025-10-14')
    .sort((a, b) => a.day.localeCompare(b.day))
    .map((sale, i) => ({ ticket: `WB${3100 + i}`, ...sale }));
  const seasons = [2023, 2024, 2025].map((year) => {
    const own = harvests.filter((h) => h.year === year);
    const sum = (key: 'hectares' | 'tonnes') => round(own.reduce((total, h) => total + h[key], 0));
    const rows = [
      [`Coldharbour Farm - harvest ${year}`],
      [],
      list('Field, Crop, Area (ha), Drilled, Harvested, Tonnes, Yield t/ha, Moisture %, Comments'),
      ...own.map((h) => [
        ...[h.field, loosely(h.crop), h.hectares, date(h.drilled), date(h.cut), h.tonnes],
        ...[h.tonnes / h.hectares, h.moisture, note('laid in places, blackgrass bad, pigeon damage, wet corner')],
      ]),
      ['Total', null, sum('hectares'), null, null, sum('tonnes')],
    ];
    return { name: `Harvest ${year}`, rows };
  });
  const fieldRows = [list('Field, Ha, Soil, Owned/Rented, Rent £/ha'), ...fields.map((f) => Object.values(f))];
  const inputRows = [
    list('Date, Harvest year, Field, Crop, Product, Type, Qty, Unit, Cost £, Supplier, Notes'),
    ...inputs.map((i) => [
      ...Object.values({ ...i, day: date(i.day), product: loosely(i.product), type: loosely(i.type) }),
      note('bit windy, contractor, headlands twice'),
    ]),
  ];
  const saleRows = [
    ['Grain out - one line per lorry load'],
    [],
    list('Ticket, Date, Harvest year, Crop, Sold to, Tonnes, £/t, Value £, Date paid'),
    ...sales.map((s) => Object.values({ ...s, day: date(s.day), crop: loosely(s.crop), paid: date(s.paid) })),
  ];
  const logs = [
    { name: 'Inputs', rows: inputRows },
    { name: 'Sales', rows: saleRows },
  ];
  return {
    files: { 'Farm records 2023-25.xlsx': [{ name: 'Fields', rows: fieldRows }, ...seasons, ...logs] },
    reference: { fields, harvests, inputs, sales },
  };
}
