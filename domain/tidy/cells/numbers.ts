import { type DecimalMark, readAmount } from '../../text/cells.ts';
import { listSome, quote } from '../wording.ts';
import { type Conventions, choose, type Dialect, type Heading, waysNeeded } from './conventions.ts';
import { readEntry, type Side, splitEntry } from './entries.ts';
import { readPlain } from './plain.ts';
import type { Profile } from './profile.ts';
import { type Reader, rename } from './reader.ts';
import { CURRENCY_OF_SIGN } from './words.ts';

const MARK_NAMES = { '.': 'decimal point', ',': 'decimal comma' };

const codeOf = (symbol: string): string => CURRENCY_OF_SIGN[symbol] ?? symbol;

export function readCurrency(cell: string): string | null {
  const { figure } = splitEntry(cell);
  const symbol = (readAmount(figure, '.') ?? readAmount(figure, ','))?.symbol;
  return symbol ? codeOf(symbol) : null;
}

function unitOf(
  name: string,
  { symbols, numbers }: Profile,
): Pick<Reader, 'unit' | 'currency' | 'currencies' | 'caveats'> {
  const units = [...new Set([...symbols.keys()].map(codeOf))];
  const [unit] = units;
  if (unit === undefined) return { caveats: [] };
  if (units.length > 1 && units.includes('%')) {
    return { caveats: [`${name} mixes ${listSome(units)}, and nothing is converted. Give it one unit in the file.`] };
  }
  if (units.length > 1) {
    const guesses = [`${name} mixes ${listSome(units)}, so its currency has a column of its own.`];
    const currencies: Reader = { type: 'TEXT', read: readCurrency, method: 'currencies', guesses, caveats: [] };
    return { unit: 'money', currencies, caveats: [] };
  }
  if (unit !== '%') return { unit: 'money', currency: /^[A-Z]{3}$/.test(unit) ? unit : undefined, caveats: [] };
  const uneven = `Only some values of ${name} have a % sign, so "15%" is 15 but "0.15" is 0.15. Give each its sign.`;
  return { unit: 'percent', caveats: symbols.get('%') === numbers.count ? [] : [uneven] };
}

/** A price may have three decimals, but "€1.234" beside "€750" is more than a thousand, and so is any "$1,234". */
function markBesideThousands({ marks, largestUnmarked, symbols }: Profile): DecimalMark | undefined {
  const open = marks.open.examples[0]?.text;
  if (!open || waysNeeded(marks).length > 0) return undefined;
  if (open.includes('.')) return largestUnmarked >= 100 ? ',' : undefined;
  return largestUnmarked >= 100 || symbols.has('$') || symbols.has('£') ? '.' : undefined;
}

/** The exception is negative: a credit among charges, or the rarer side of a balance. */
function negativeSide(name: string, { sides: { cr, dr } }: Profile): Side {
  if (cr === 0 || dr === 0) return dr > 0 ? 'dr' : 'cr';
  return /balance/i.test(name) && cr > dr ? 'dr' : 'cr';
}

export function numberReader({ name, mark }: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader {
  const told = mark ?? markBesideThousands(profile);
  const { way, basis } = choose(told, profile.marks, file.marks, grid.delimiter === ';' ? ',' : '.');
  const other = way === '.' ? ',' : '.';
  const { cr, dr } = profile.sides;
  const negative = Math.max(cr, dr) < profile.numbers.count ? negativeSide(name, profile) : undefined;
  const ledger = { mark: way, negative };
  const read = (cell: string) => (cell === '' ? null : (readPlain(cell) ?? readEntry(cell, ledger)));
  const type = profile.whole ? 'INTEGER' : 'REAL';
  const method = `numbers ${way} ${negative}`;
  const style = { kind: 'number', ...ledger } as const;
  const sided = cr + dr > 0 && { ledger };
  const reader: Reader = { type, read, method, style, guesses: [], ...sided, ...unitOf(name, profile) };
  if (negative && sided)
    reader.caveats.push(`In ${name}, amounts marked ${negative === 'cr' ? 'Cr' : 'Dr'} count as negative.`);

  const open = profile.marks.open.examples[0]?.text;
  const reading = `${name} is read with a ${MARK_NAMES[way]}${open ? `, so ${quote(open)} is ${read(open)}` : ''}.`;
  const implied = (way === grid.mark || (way === '.' && reader.currency === 'USD')) && !file.marks.includes(other);
  const notable = way === ',' ? open || !profile.whole : open?.includes(',') && reader.currency !== 'USD';
  if (basis === 'open' && !implied)
    reader.caveats.push(`${reading} To change that, ${rename(name, MARK_NAMES[other])}.`);
  else if (notable) reader.guesses.push(reading);
  return reader;
}
