// A moulding shop's hand-kept shift log: a sheet for each month, with a title, a total row and uneven spelling.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep');
const parts: Record<string, [string, number][]> = {
  'Line 1': [
    ['28mm Cap', 9000],
    ['38mm Cap', 7500],
  ],
  'Line 2': [
    ['500ml Tub', 4200],
    ['Tub Lid', 6000],
  ],
  'Line 3': [
    ['5L Pail', 1500],
    ['Pail Handle', 3600],
  ],
};
const reasons = list('Changeover, Material shortage, Breakdown, Jam, Planned maintenance, Quality hold, Power cut');
const remarks = list('fitter called, see handover book, new starter on line, told supervisor, resin damp');
const headings = list(
  'Date, Shift, Line, Operator, Product, Target, Good Qty, Scrap, Run Hrs, Downtime (mins), Downtime Reason, Comments',
);

export function make(random: Random): Export {
  const operators = times(8, (i) => person(40 + i * 3).join(' '));
  const typed = (text: string) =>
    random.chance(0.08) ? random.pick([text.toLowerCase(), text.toUpperCase(), `${text} `]) : text;
  const days = times(259, (i) => plusDays('2025-01-02', i)).filter((day) => new Date(day).getUTCDay() % 6 !== 0);
  const log: Export['reference'][string] = [];
  const sheets = months.map((month, at) => {
    const rows: unknown[][] = [];
    const totals = [0, 0, 0, 0, 0];
    for (const day of days.filter((each) => Number(each.slice(5, 7)) === at + 1)) {
      for (const shift of ['Days', 'Nights']) {
        const first = random.between(0, 7);
        Object.keys(parts).forEach((line, i) => {
          const [product, target] = random.pick(parts[line]);
          const operator = operators[(first + i) % 8];
          const reason = random.chance(0.35 + i * 0.1) ? random.favouring(reasons) : null;
          const downtime = reason ? random.between(2, reason === 'Breakdown' ? 48 : 18) * 5 : null;
          const hours = Math.round((480 - (downtime ?? 0)) / 15) / 4;
          const made = Math.round((target * hours * random.between(92, 110)) / 800);
          const scrap = Math.round((made * random.between(4, shift === 'Nights' ? 52 : 38)) / 1000);
          const good = made - scrap;
          const figures = [target, good, scrap, hours];
          [...figures, downtime ?? 0].forEach((figure, column) => {
            totals[column] += figure;
          });
          log.push({ day, shift, line, operator, product, target, good, scrap, hours, downtime, reason });
          const date = { value: Date.parse(day) / 864e5 + 25569, format: 14 };
          const stop = [downtime ?? (random.chance(0.2) ? '-' : null), reason && typed(reason)];
          const remark = reason && random.chance(0.15) ? random.pick(remarks) : null;
          rows.push([date, typed(shift), line, operator, product, ...figures, ...stop, remark]);
        });
      }
    }
    const title = [
      [`Brindlow Mouldings - Production & Downtime - ${month} 2025`],
      ['Fill in at END of shift please'],
      [],
    ];
    const total = ['TOTAL', null, null, null, null, ...totals];
    return { name: `${month} 25`, rows: [...title, headings, ...rows, [], total], merges: ['A1:L1'] };
  });
  return { files: { 'Production Log 2025 MASTER.xlsx': sheets }, reference: { log } };
}
