/** Reports whose rows are figures already: for a day and a channel, or for a month and an account. */

import { ACTIVITY, BILLING, RATIO, TALLY, WHOLE_OF_KIND } from '../../concepts/levels.ts';
import { openingWith } from '../../text/word-lists.ts';
import type { Attribute, Entity } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';
import { singular } from '../inference/names.ts';
import { type Cells, sampledCells, type TableProfile } from '../inference/profile.ts';

const PARTS_OF_YEAR = openingWith('month quarter week');
const MOST_ROWS = 3000;
const MOST_LABELS = 8;
const MOST_FIGURES = 30;
/** The share of every series' periods that must have a row. */
const FULL = 0.6;

const nameOf = ({ words }: Attribute): string => words.join(' ');

function tellApart(attributes: readonly Attribute[], cells: Cells): boolean {
  const [first = [], ...others] = attributes.map(cells);
  return new Set(first.map((cell, row) => [cell, ...others.map((each) => each[row])].join('\t'))).size === first.length;
}

const subsets = (all: readonly Attribute[], most: number): Attribute[][] => [
  [],
  ...(most === 0 ? [] : all.flatMap((each, at) => subsets(all.slice(at + 1), most - 1).map((set) => [each, ...set]))),
];

/** The same things have one row each, period after period. */
function isSeries({ rows, attributes }: Entity, date: Attribute, labels: readonly Attribute[], cells: Cells): boolean {
  const isSplitDate = labels.some((each) => each.role !== 'date' && PARTS_OF_YEAR.test(nameOf(each)));
  if (date.distinct < 2 || (date.role === 'year' && isSplitDate)) return false;
  // What is left to pay of each month's bill does add up.
  if (attributes.some((each) => BILLING.test(nameOf(each)))) return false;
  const varying = labels.filter(({ distinct, role }) => distinct > 1 && role !== 'date' && role !== 'year');
  return subsets(varying.slice(0, MOST_LABELS), 3).some((set) => {
    const places = set.reduce((product, { distinct }) => product * distinct, date.distinct);
    const isWhole = set.length > 0 || varying.length === 0;
    return isWhole && rows <= places && rows >= FULL * places && tellApart([date, ...set], cells);
  });
}

/** The column that says how many of something each row stands for. */
function tallyOf(table: Entity, measures: readonly Attribute[], cells: Cells): Attribute | undefined {
  const counts = measures.filter(
    (each) => !each.unit && Number(each.min) >= 0 && cells(each).every((cell) => Number.isInteger(Number(cell))),
  );
  const subjectOf = ({ words }: Attribute): string => words.filter((word) => !TALLY.has(word)).join(' ');
  const isOwn = (each: Attribute): boolean =>
    subjectOf(each) === ''
      ? /count|frequency|number of/.test(nameOf(each))
      : singular(subjectOf(each)) === table.words.at(-1) && (/count|number/.test(nameOf(each)) || isActivity(each));
  const isActivity = (each: Attribute): boolean => table.date !== undefined && ACTIVITY.has(subjectOf(each));
  const isOfStaff = (each: Attribute): boolean => table.words.join() === 'record' && /^head ?count$/.test(nameOf(each));
  return counts.find(isOwn) ?? counts.find(isOfStaff) ?? counts.find(isActivity);
}

/** The two columns of which a rate is the quotient, row after row. */
function ratioOf(rate: Attribute, measures: readonly Attribute[], cells: Cells): Attribute['ratio'] {
  const figures = (attribute: Attribute): number[] =>
    cells(attribute)
      .slice(0, 100)
      .map((cell) => Number.parseFloat(String(cell)));
  const values = figures(rate);
  const rows = values.flatMap((value, row) => (value > 0 ? row : []));
  if (new Set(values).size < 3 || rows.length < 3) return undefined;
  const parts = measures.filter((each) => !RATIO.test(nameOf(each))).map((each) => [each.id, figures(each)] as const);
  for (const [of, tops] of parts)
    for (const [per, bottoms] of parts)
      for (const scale of [1, 100, 1000]) {
        const fits = (row: number): boolean => {
          const [stated, worked] = [Number(values[row]), (scale * Number(tops[row])) / Number(bottoms[row])];
          return Math.abs(stated - worked) <= Math.max(0.01 * stated, Math.min(0.0051, 0.1 * stated));
        };
        if (rows.filter(fits).length >= 0.95 * rows.length) return { of, per, scale };
      }
  return undefined;
}

/** Its rows for "Total" or "All regions" come to about as much as all the others. */
function hasTotals(label: Attribute, measures: readonly Attribute[], cells: Cells): boolean {
  if (!label.values.some((value) => WHOLE_OF_KIND.test(String(value)))) return false;
  const areWhole = cells(label).map((cell) => WHOLE_OF_KIND.test(String(cell)));
  return measures.some((measure) => {
    const sumOf = (isWhole: boolean): number =>
      cells(measure).reduce<number>((sum, cell, row) => sum + (areWhole[row] === isWhole ? Number(cell) || 0 : 0), 0);
    return Math.abs(sumOf(true) / sumOf(false) - 1) < 0.02;
  });
}

export function withSummaries(table: Entity, profile: TableProfile): Entity {
  const measures = table.attributes.filter(({ role }) => role === 'measure').slice(0, MOST_FIGURES);
  const labels = table.attributes.filter(({ role }) => role !== 'measure');
  const isOfRecords = labels.some(
    ({ role, unique, hasTime }) => hasTime || (unique && role !== 'date' && role !== 'year'),
  );
  // A database's rows are not read, so only its name can say that a table is a series.
  if (!profile.fromFile && table.date && table.words.includes('snapshot')) return { ...table, isSeries: true };
  if (!profile.fromFile || table.grid || isOfRecords || measures.length === 0 || labels.length === 0) return table;
  const cells = sampledCells(profile, MOST_ROWS);
  if (cells(labels[0] as Attribute).length === 0 || !tellApart(labels, cells)) return table;
  const date = labels.find(({ id }) => id === table.date);
  const tally = table.kind === 'person' && !date ? undefined : tallyOf(table, measures, cells);
  const attributes = table.attributes.map((each) =>
    tidy({
      ...each,
      isTally: each === tally || undefined,
      ratio: measures.includes(each) && RATIO.test(nameOf(each)) ? ratioOf(each, measures, cells) : undefined,
      hasTotals: (each.type === 'text' && hasTotals(each, measures, cells)) || undefined,
    }),
  );
  return tidy({ ...table, attributes, isSeries: (date && isSeries(table, date, labels, cells)) || undefined });
}
