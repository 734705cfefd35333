import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const areas = list('Maple Ridge|215, Old Town|265, Fairview|180, Northgate|160, Lakeshore|340, Cedar Park|230');
const streets = list('Alder St, Birch Ave, Quarry Rd, Heron Ct, Juniper Ln, Foundry Way, Larch Dr');

export function make(random: Random): Export {
  const days = times(760, () => random.day('2023-01-03', '2025-10-10')).sort();
  const sales = days.map((day, i) => {
    const area = random.favouring(areas);
    const [nbhd, rate] = area.split('|');
    const type = random.oneOf('SFR, SFR, SFR, SFR, CONDO, CONDO, TWNHS, DUPLEX');
    const beds = type === 'CONDO' ? random.between(1, 3) : random.between(2, 5);
    const [sqft, built] = [beds * 420 + random.between(150, 900), random.between(1925, 2022)];
    const [water, cond] = [random.chance(nbhd === 'Lakeshore' ? 0.4 : 0.02), random.pick([1, 2, 3, 3, 3, 4, 4, 5])];
    const drift = 1 + (i / 760) * (0.06 + areas.indexOf(area) * 0.03);
    const worth = sqft * Number(rate) * drift * (water ? 1.4 : 1) * (0.85 + cond * 0.05);
    const asked = Math.round((worth * random.between(90, 110)) / 1e5) * 1000;
    const dom = random.between(3, random.chance(0.25) ? 150 : 45);
    return {
      id: 410001 + i,
      parcel_no: `R${3100000 + i * 137}`,
      addr: `${100 + i * 3} ${random.pick(streets)}`,
      nbhd,
      zip: 97410 + (areas.indexOf(area) % 4),
      prop_type: type,
      list_dt: plusDays(day, -dom),
      sale_dt: day,
      list_price: asked,
      sale_price: Math.round((asked * random.between(920, dom < 20 ? 1080 : 1015)) / 1e5) * 100,
      assd_val: Math.round((worth * 0.78) / 100) * 100,
      dom,
      beds,
      baths: Math.max(1, beds - random.pick([0.5, 1, 1.5, 2])),
      sqft_liv: sqft,
      sqft_lot: type === 'CONDO' ? null : random.between(2200, 16000),
      sqft_bsmt: type !== 'CONDO' && random.chance(0.4) ? random.between(30, 90) * 10 : 0,
      stories: random.pick([1, 1, 2, 2, 3]),
      yr_built: built,
      yr_renov: built < 1990 && random.chance(0.25) ? random.between(1998, 2022) : 0,
      cond,
      wtrfrnt: Number(water),
      pool: random.chance(0.12) ? 'Y' : 'N',
      gar_cars: random.between(0, 3),
      hoa_mo: /CONDO|TWNHS/.test(type) ? random.between(24, 96) * 5 : null,
      fin_type: random.oneOf('CONV, CONV, CONV, CASH, FHA, VA'),
      sale_cond: random.chance(0.88) ? 'NORMAL' : random.oneOf('FORECL, ESTATE, SHORT'),
      lat: random.between(441000, 442000) / 1e4,
      long: random.between(-1232000, -1231000) / 1e4,
    };
  });
  const rows = sales.map((sale) => ({ ...sale, sqft_lot: sale.sqft_lot ?? 'NA', hoa_mo: sale.hoa_mo ?? 'NA' }));
  return { files: { 'res_sales_2023_2025.csv': rows }, reference: { sales } };
}
