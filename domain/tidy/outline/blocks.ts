import { type Fact, factsIn, isKeyed } from '../facts.ts';
import type { Row } from '../grid.ts';
import { isData, type Line, type Lines, widthOf } from './lines.ts';

/** Something that the lines over each block say, and its value for each line. */
export interface Caption {
  readonly key: string;
  readonly column: number;
  readonly values: readonly string[];
}

const MOST_TITLES = 8;

/** The lines over a repeat of the header, and those of the form `Key: value` whose key comes again and again. */
function titleLines(lines: Lines, above: readonly Row[]): Set<Line> {
  const titles = new Set<Line>();
  const isKeyedLine = (line: Line): boolean => line.row.cells.some((cell) => cell.includes(':')) && isKeyed(line.row);
  const keyOf = (row: Row): string | undefined => factsIn(row)[0]?.key;
  // A row with few cells may be data, unless the first header has its like above it.
  const keys = new Set(above.map(keyOf));
  const isTitle = (line?: Line): line is Line =>
    line !== undefined &&
    isData(line) &&
    (isKeyedLine(line) || (widthOf(line.row.cells) < Math.min(lines.width, 3) && keys.has(keyOf(line.row) ?? '')));
  for (const [at, { reason }] of lines.all.entries())
    for (let up = 1; reason === 'repeat' && up <= MOST_TITLES; up++) {
      const line = lines.all[at - up];
      if (!isTitle(line)) break;
      titles.add(line);
      if (line.row.afterGap && !lines.all[at - up - 1]?.row.afterGap) break;
    }

  const first = lines.all.find(isData);
  const opening = [...above.slice(-2), ...(first ? [first.row] : [])].filter(isKeyed).map(keyOf);
  const isBare = ({ row, hasAmounts }: Line): boolean =>
    factsIn(row).length * 2 >= widthOf(row.cells) && (!hasAmounts || widthOf(row.cells) !== lines.width);
  const keyed = lines.all.filter(
    (line) =>
      opening.length > 0 && isData(line) && isKeyedLine(line) && opening.includes(keyOf(line.row)) && isBare(line),
  );
  if (lines.width > 2 && keyed.length * 2 <= lines.all.length) for (const line of keyed) titles.add(line);
  return titles;
}

/** A title with no key is known by how far above the header it is. */
function byKey(rows: readonly Row[]): Map<string | number, Fact> {
  const facts = rows.flatMap(factsIn);
  const lone = facts.filter(({ key }) => key === '').reverse();
  return new Map(facts.map((fact) => [fact.key || lone.indexOf(fact), fact]));
}

/** A report may repeat its header for each pay day or customer, under lines that say which. What differs there is data. */
export function findCaptions(lines: Lines, above: readonly Row[]): Caption[] {
  const titles = titleLines(lines, above);
  if (titles.size === 0) return [];
  const told = new Set<string | number>();
  let [current, pending] = [byKey(above), [] as Row[]];
  const facts = lines.all.map((line) => {
    if (titles.has(line)) {
      line.reason = 'heading';
      pending.push(line.row);
    } else if (pending.length > 0) {
      const fresh = byKey(pending.splice(0));
      for (const key of fresh.keys()) told.add(key);
      current = new Map([...current, ...fresh]);
    }
    return current;
  });
  return [...told].flatMap((key): Caption[] => {
    const values = facts.map((each) => each.get(key)?.value ?? '');
    const { column = 0 } = current.get(key) ?? {};
    const varies = new Set(values.filter((_, at) => isData(lines.all[at] as Line))).size > 1;
    return varies ? [{ key: typeof key === 'string' ? key : '', column, values }] : [];
  });
}
