import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const regions = {
  North: 'Leeds, York, Durham, Carlisle, Harrogate, Sheffield',
  Midlands: 'Derby, Leicester, Lincoln, Warwick, Nottingham',
  South: 'Brighton, Oxford, Winchester, Guildford, Canterbury, Salisbury, Chichester',
  West: 'Bristol, Exeter, Truro, Cardiff, Swansea, Taunton',
};
const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const season = [0.8, 0.78, 0.92, 1, 1.05, 1.02, 1.1, 1.07, 0.98, 1.04, 1.25, 1.6];
const sum = (values: (number | null)[]) => values.reduce<number>((total, value) => total + (value ?? 0), 0);
const pounds = (value: number | null) => (value === null ? null : { value, format: '"£"#,##0' });

export function make(random: Random): Export {
  const stores = Object.entries(regions)
    .flatMap(([region, towns]) => list(towns).map((store) => ({ region, store })))
    .map((place, i) => ({
      ...place,
      no: 201 + i,
      manager: person(i).join(' '),
      format: random.oneOf('High Street, Retail Park, Outlet'),
      sqft: random.between(18, 64) * 100,
    }));
  const sales = stores.flatMap((store) => {
    const [base, form] = [store.sqft * random.between(14, 24), random.between(91, 119) / 100];
    return season.map((weight, at) => ({
      ...store,
      month: `2025-${String(at + 1).padStart(2, '0')}`,
      m: at + 1,
      actual: at > 8 ? null : Math.round((base * weight * form * random.between(900, 1100)) / 1000),
      target: Math.round((base * weight * 1.05) / 500) * 500,
      last_year: Math.round((base * weight * random.between(920, 1080)) / 1000),
    }));
  });
  function sheet(name: string, title: string, measure: 'actual' | 'target' | 'last_year', year: number) {
    const figures = (rows: typeof sales) => {
      const values = times(12, (at) => sum(rows.filter(({ m }) => m === at + 1).map((row) => row[measure])) || null);
      return [...values, sum(values)].map(pounds);
    };
    const blanks = times(4, () => null);
    const rows = [
      [`Larch & Linen: ${title}`],
      ['Net of VAT and refunds. Updated 6 Oct 2025'],
      [],
      [
        ...list('Store No, Store, Region, Manager, Format, Sq Ft'),
        ...months.map((month) => `${month}-${year}`),
        measure === 'actual' ? 'YTD' : 'Full Year',
      ],
      ...Object.keys(regions).flatMap((region) => [
        ...stores
          .filter((s) => s.region === region)
          .map((s) => [
            s.no,
            s.store,
            region,
            s.manager,
            s.format,
            s.sqft,
            ...figures(sales.filter(({ no }) => no === s.no)),
          ]),
        [null, `${region} Total`, ...blanks, ...figures(sales.filter((row) => row.region === region))],
        [],
      ]),
      [null, 'COMPANY TOTAL', ...blanks, ...figures(sales)],
    ];
    return { name, rows, merges: ['A1:F1'] };
  }
  return {
    files: {
      'Store Sales Tracker 2025.xlsx': [
        sheet('Sales 2025', 'sales by store', 'actual', 25),
        sheet('Target 2025', 'targets by store', 'target', 25),
        sheet('Sales 2024', 'sales by store, last year', 'last_year', 24),
      ],
    },
    reference: { stores, sales },
  };
}
