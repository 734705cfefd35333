import { plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const sites = [
  { id: 'S01', site: 'Dairy Barn', kwp: 48, inverter: 'Fronius', since: '2021-05-18', load: 210 },
  { id: 'S02', site: 'Farm Shop', kwp: 18, inverter: 'SolarEdge', since: '2022-09-02', load: 75 },
  { id: 'S03', site: 'Packhouse', kwp: 90, inverter: 'SMA', since: '2023-03-27', load: 260 },
  { id: 'S04', site: 'Holiday Cottages', kwp: 12, inverter: 'SolarEdge', since: '2024-06-11', load: 30 },
];
const tenth = (value: number) => Math.round(value * 10) / 10;

/** A monitoring portal's daily readings, with terse headings, a lifetime meter and gaps where the logger was offline. */
export function make(random: Random): Export {
  const meters = [171400, 43800, 166900, 7300];
  const readings = times(196, (index) => {
    const day = plusDays('2025-04-01', index);
    const sun = ((1.8 + 3.9 * Math.sin(((index + 45) / 255) * Math.PI)) * random.between(30, 125)) / 100;
    return sites.map(({ id, site, kwp, load }, at) => {
      const broken = (id === 'S03' && day >= '2025-07-08' && day <= '2025-07-14') || random.chance(0.015);
      const status = broken ? 'FAULT' : random.chance(0.015) ? 'OFFLINE' : 'OK';
      const made = broken ? 0 : tenth((kwp * sun * random.between(72 - at * 2, 88 - at * 2)) / 100);
      const used = tenth((load * random.between(750, 1250)) / 1000);
      const own = tenth(Math.min(made * 0.85, (used * random.between(50, 70)) / 100));
      meters[at] = tenth(meters[at] + made);
      const read = (value: number) => (status === 'OFFLINE' ? null : tenth(value));
      return {
        ...{ day, id, site, kwp, status, gen: read(made), cons: read(used), own: read(own) },
        ...{ exported: read(made - own), imported: read(used - own), sun: tenth(sun), meter: read(meters[at]) },
        peak: read(Math.min(kwp * 0.95, (made * random.between(130, 170)) / 1000)),
      };
    });
  }).flat();
  const daily = readings.map((row) => ({
    date: row.day,
    site_id: row.id,
    pv_gen_kwh: row.gen,
    cons_kwh: row.cons,
    self_cons_kwh: row.own,
    grid_exp_kwh: row.exported,
    grid_imp_kwh: row.imported,
    peak_kw: row.peak,
    irr_kwh_m2: row.sun,
    gen_mtr_kwh: row.meter,
    status: row.status,
  }));
  const listed = sites.map(({ id, site, kwp, inverter, since }) => [id, site, kwp, inverter, since]);
  return {
    files: {
      'energy_daily_20250401_20251013.csv': daily,
      'sites.csv': [['site_id', 'site_name', 'kwp', 'inverter', 'commissioned'], ...listed],
    },
    reference: { readings, sites },
  };
}
