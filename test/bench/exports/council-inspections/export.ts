// A city's open data on food inspections: a row for each violation, and one with none for a clean visit.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const stamp = (day: string | null) => (day ? `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)} 12:00:00 AM` : '');
const stems = list(`GOLDEN HERON, BLUE LANTERN, MAPLE ROW, OLD ANCHOR, RED THISTLE, SUNNY FIG, COPPER OWL, LITTLE WREN,
  IRON GATE, WILLOW BEND, SILVER BIRCH, THREE OAKS, LUCKY FINCH, HIGH MEADOW`);
const kinds = [
  ['GRILL', 'RESTAURANT'],
  ['KITCHEN', 'RESTAURANT'],
  ['BAKERY', 'BAKERY'],
  ['MARKET', 'GROCERY STORE'],
  ['TACOS', 'FOOD TRUCK'],
] as const;
const areas = list('DOWNTOWN, RIVERSIDE, NORTH END, OLD TOWN, EASTGATE');
const codes = [
  ['10F', 'FLOORS OR WALLS NOT CLEAN', 0, 2],
  ['02G', 'COLD FOOD HELD ABOVE 41F', 1, 7],
  ['10B', 'PLUMBING IN DISREPAIR', 0, 3],
  ['05D', 'HANDWASHING SINK NOT ACCESSIBLE', 1, 8],
  ['09C', 'FOOD CONTAINERS NOT LABELED', 0, 2],
  ['04L', 'EVIDENCE OF MICE', 1, 10],
  ['20D', 'PERMIT NOT POSTED', 0, 1],
  ['04M', 'LIVE ROACHES PRESENT', 1, 10],
] as const;

export function make(random: Random): Export {
  const [inspections, violations, rows] = times(3, () => []);
  for (let place = 0; place < 70; place++) {
    const [suffix, kind] = kinds[Math.floor(place / 14)];
    const name = `${stems[place % 14]} ${suffix}`;
    const area = random.favouring(areas);
    const address = `${random.between(10, 990)} ${random.oneOf('MAIN ST, HARBOR AVE, MILL RD, UNION ST')}`;
    const [risk, worst] = [random.between(1, 3), random.between(2, 6)];
    let failed = false;
    for (let day = random.day('2024-01-08', '2024-07-30'); day < '2025-10-11'; ) {
      const type = failed ? 'RE-INSPECTION' : random.chance(0.17) ? 'COMPLAINT' : 'ROUTINE';
      const found = [...new Set(times(random.between(0, failed ? 2 : worst), () => random.favouring(codes)))];
      const score = 100 - found.reduce((sum, code) => sum + code[3], 0);
      const result = score < 75 ? 'CLOSED' : score < 86 ? 'FAIL' : 'PASS';
      const grade = score >= 90 ? 'A' : score >= 80 ? 'B' : 'C';
      const inspector = person(random.between(3, 7)).join(' ').toUpperCase();
      const visit = { id: 2400100 + inspections.length * 7, name, kind, area, day, type, inspector };
      const fines = found.map((code) => (code[2] && result !== 'PASS' ? code[3] * 35 : 0));
      const fine = fines.reduce((sum, amount) => sum + amount, 0);
      inspections.push({ ...visit, address, risk, score, grade, result, found: found.length, fine });
      for (let line = 0; line < Math.max(1, found.length); line++) {
        const code = found[line];
        const fixed = code && random.chance(0.88) ? plusDays(day, random.between(0, 30)) : null;
        const corrected = fixed && fixed < '2025-10-14' ? fixed : null;
        const status = code ? (corrected ? 'CORRECTED' : 'OPEN') : '';
        if (code) {
          const [number, description, critical] = code;
          violations.push({ ...visit, code: number, description, critical, status, corrected, fine: fines[line] });
        }
        rows.push({
          OBJECTID: rows.length + 1,
          FAC_ID: `FA${String(4100 + place * 3).padStart(7, '0')}`,
          DBA_NAME: name,
          FAC_TYPE: kind,
          RISK_CAT: risk,
          SITE_ADDR: address,
          CITY: 'PORT ELLERY',
          ZIP: 49810 + areas.indexOf(area),
          NBHD: area,
          INSP_ID: visit.id,
          INSP_DT: stamp(day),
          INSP_TYPE: type,
          INSPECTOR: inspector,
          INSP_RSLT: result,
          SCORE: score,
          GRADE: grade,
          VIOL_CD: code?.[0] ?? '',
          VIOL_DESC: code?.[1] ?? '',
          CRIT_FLG: code ? 'NY'[code[2]] : '',
          VIOL_PTS: code?.[3] ?? '',
          VIOL_STATUS: status,
          CORR_DT: stamp(corrected),
          FINE_AMT: code ? fines[line].toFixed(2) : '',
          LAT: (44.71 + place / 1700).toFixed(6),
          LON: (-86.12 - (place % 13) / 700).toFixed(6),
          LAST_EDIT_DT: stamp('2025-10-13'),
        });
      }
      failed = result !== 'PASS';
      day = plusDays(day, failed ? random.between(10, 30) : random.between(90, 210));
    }
  }
  return { files: { 'Food_Establishment_Inspections_20251014.csv': rows }, reference: { inspections, violations } };
}
