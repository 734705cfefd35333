import { DAY_SECONDS, SERIALS, serialToIso } from '../../../../domain/tidy/cells/serial.ts';
import type { Archive } from './archive.ts';

/** Writes a workbook's stored number as the text that a careful export would hold. */
export type Format = (value: number) => string;

/** Excel's own formats that say what a number is, by id. The rest show plain numbers. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [9, 10, '0%'],
  [14, 17, 'yyyy-mm-dd'],
  [18, 21, 'h:mm'],
  [22, 22, 'yyyy-mm-dd h:mm'],
  [27, 31, 'yyyy-mm-dd'],
  [32, 33, 'h:mm'],
  [34, 36, 'yyyy-mm-dd'],
  [45, 45, 'mm:ss'],
  [46, 46, '[h]:mm:ss'],
  [47, 47, 'mm:ss'],
  [50, 58, 'yyyy-mm-dd'],
];
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

/** A spreadsheet shows and compares 15 digits. The rest are the noise of binary fractions. */
const denoised = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** A fourth decimal keeps 1.234 from ever being taken for a thousand and more. */
export const plain: Format = (value) => String(denoised(value)).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');

function timeParts(days: number): number[] {
  const seconds = Math.round(Math.abs(days) * DAY_SECONDS);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
}

const clock: Format = (days) =>
  (days < 0 ? '-' : '') +
  timeParts(days)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');

/** With its units, so that it cannot pass for a time of day. */
const elapsed: Format = (days) => {
  const [hours, minutes, seconds] = timeParts(days);
  return `${days < 0 ? '-' : ''}${hours}h ${minutes}m${seconds ? ` ${seconds}s` : ''}`;
};

function formatOf(code: string, from1904: boolean): Format {
  const pattern = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const shift = from1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const date: Format = (value) => (value >= 0 && value + shift <= LAST_SERIAL ? serialToIso(value + shift) : '#NUM!');
  // Day 0 is what a formula gives for an empty cell.
  if (/[dy]|mmm/i.test(pattern)) return (value) => (value === 0 ? '' : date(value));
  if (/\[[hms]+\]/i.test(pattern)) return elapsed;
  if (/[hs]/i.test(pattern))
    return (value) => (value >= SERIALS[0] ? date : /h/i.test(pattern) ? clock : elapsed)(value);
  if (pattern.includes('%')) return (value) => `${plain(value * 100)}%`;
  if (/^00+$/.test(pattern)) {
    return (value) => (/^\d+$/.test(String(value)) ? String(value).padStart(pattern.length, '0') : plain(value));
  }
  const currency = /(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}/u.exec(code.replace(/\[\$([^\]-]*)[^\]]*\]/g, ' $1'))?.[0];
  return currency ? (value) => currency + plain(value) : plain;
}

/** The format of each cell style, by its index. */
export async function readFormats(archive: Archive, part: string, from1904: boolean): Promise<Format[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = '';
  await archive.visit(part, {
    open(name, { numFmtId, formatCode = '' }) {
      if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name === 'xf' && section === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  const builtIn = (id: number) => BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  return ids.map((id) => formatOf(codes.get(id) ?? builtIn(id) ?? '', from1904));
}
