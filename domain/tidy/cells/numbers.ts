import { readAmount } from '../../text/cells.ts';
import { listSome, quote } from '../wording.ts';
import { type Conventions, choose, type Dialect, type Heading } from './conventions.ts';
import { readPlain } from './plain.ts';
import type { Profile } from './profile.ts';
import { type Reader, rename } from './reader.ts';
import { CURRENCY_OF_SIGN } from './words.ts';

const MARK_NAMES = { '.': 'decimal point', ',': 'decimal comma' };

function unitOf(name: string, { symbols, numbers }: Profile): Pick<Reader, 'unit' | 'currency' | 'caveats'> {
  const units = [...new Set([...symbols.keys()].map((symbol) => CURRENCY_OF_SIGN[symbol] ?? symbol))];
  const [unit] = units;
  if (unit === undefined) return { caveats: [] };
  if (units.length > 1) {
    return { caveats: [`${name} mixes ${listSome(units)}, and nothing is converted. Give it one unit in the file.`] };
  }
  if (unit !== '%') return { unit: 'money', currency: /^[A-Z]{3}$/.test(unit) ? unit : undefined, caveats: [] };
  const uneven = `Only some values of ${name} have a % sign, so "15%" is 15 but "0.15" is 0.15. Give each its sign.`;
  return { unit: 'percent', caveats: symbols.get('%') === numbers.count ? [] : [uneven] };
}

export function numberReader({ name, mark }: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader {
  const { way, basis } = choose(mark, profile.marks, file.marks, grid.delimiter === ';' ? ',' : '.');
  const other = way === '.' ? ',' : '.';
  const read = (cell: string) =>
    cell === '' ? null : (readPlain(cell) ?? (readAmount(cell, way) ?? readAmount(cell, other))?.value ?? null);
  const type = profile.whole ? 'INTEGER' : 'REAL';
  const reader: Reader = { type, read, method: `numbers ${way}`, guesses: [], ...unitOf(name, profile) };

  const open = profile.marks.open.examples[0]?.text;
  const reading = `${name} is read with a ${MARK_NAMES[way]}${open ? `, so ${quote(open)} is ${read(open)}` : ''}.`;
  const implied = (way === grid.mark || (way === '.' && reader.currency === 'USD')) && !file.marks.includes(other);
  const notable = way === ',' ? open || !profile.whole : open?.includes(',') && reader.currency !== 'USD';
  if (basis === 'open' && !implied)
    reader.caveats.push(`${reading} To change that, ${rename(name, MARK_NAMES[other])}.`);
  else if (notable) reader.guesses.push(reading);
  return reader;
}
