import { filled, type Row } from './grid.ts';
import { kindOf } from './header.ts';
import { PAGE } from './words.ts';

/** What a title says about the rows under it: `Pay day: 5 January`. One with no key is just a name. */
export interface Fact {
  readonly key: string;
  readonly value: string;
  readonly column: number;
}

const KEYED = /^(?:# *)?(\p{L}[^:]{0,30}?) ?:(?:\s+(.+))?$/u;

export const isKeyed = (row: Row): boolean =>
  KEYED.test(row.cells.find(Boolean) ?? '') && factsIn(row).some(({ key }) => key);

/** A span of days is two dates. */
function withEnds(fact: Fact): Fact[] {
  const ends = fact.value.split(/ (?:[-–]|to) /);
  if (fact.key === '' || ends.length !== 2 || ends.some((end) => kindOf(end) !== 'date')) return [fact];
  return ends.map((value, at) => ({ ...fact, key: `${fact.key} ${at === 0 ? 'from' : 'to'}`, value }));
}

export function factsIn(row: Row): Fact[] {
  const cells = filled(row);
  const at = (value: string): number => row.cells.indexOf(value);
  const facts = cells.flatMap((cell, index): Fact[] => {
    const [, key, inline] = KEYED.exec(cell) ?? [];
    const next = cells[index + 1];
    const value = inline ?? (next?.endsWith(':') ? undefined : next);
    return key && value ? [{ key, value, column: at(inline ? cell : value) }] : [];
  });
  const [first = '', second] = cells;
  if (facts.length === 0 && cells.length === 1) facts.push({ key: '', value: first, column: at(first) });
  if (facts.length === 0 && second && cells.length === 2 && kindOf(first) === 'word')
    facts.push({ key: first, value: second, column: at(second) });
  return facts.filter(({ key, value }) => !PAGE.test(key || value)).flatMap(withEnds);
}
