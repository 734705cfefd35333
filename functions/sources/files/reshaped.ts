import type { Made } from '../../../domain/catalog/catalog.ts';
import { conventionsOf } from '../../../domain/tidy/cells/conventions.ts';
import { NAME_LITTER } from '../../../domain/tidy/cells/words.ts';
import { claimName, type Grid, type Row, tableName } from '../../../domain/tidy/grid.ts';
import { topicOf } from '../../../domain/tidy/naming.ts';
import { type Plan, rowsOf, type Slice, type TidyRow } from '../../../domain/tidy/reshape/plan.ts';
import { reshape } from '../../../domain/tidy/reshape/reshape.ts';
import { isTallied, type Tally, type Tie, tallyOf, tieOf } from '../../../domain/tidy/reshape/ties.ts';
import { type Column, profilesOf, withReaders } from '../../../domain/tidy/table.ts';
import { quote } from '../../../domain/tidy/wording.ts';
import { ORIGINS, type Sqlite, TIES } from '../sqlite.ts';
import { addHint, type Job, noteReading } from './job.ts';
import { writeRows } from './writer.ts';

export interface Reshaping {
  readonly made: readonly Made[];
  readonly replaced: ReadonlySet<string>;
}

const ROWS_PER_INSERT = 1000;
const OPENING = /opening|beginning|starting|previous|prior|brought|b\/f/i;

/** A column keeps what its written heading says about how to read it. */
function columnsFor({ columns, slices }: Plan, rows: readonly Row[]): Column[] {
  return profilesOf(rows, columns.length).map((profile, index) => {
    const name = columns[index] as string;
    const slice = slices.find(({ cells }) => cells.has(name));
    const written = slice?.from.columns.find((column) => column.index === slice.cells.get(name));
    return { index, profile, heading: { ...written?.heading, name } };
  });
}

function storeOrigins(
  database: Sqlite,
  plan: Plan,
  rows: readonly TidyRow[],
  tieFor: (slice: Slice) => Tie | Tally,
): void {
  database.exec(`CREATE TABLE IF NOT EXISTS ${TIES} (id INTEGER PRIMARY KEY, body TEXT);
    CREATE TABLE IF NOT EXISTS ${ORIGINS} (tie INTEGER, tidy INTEGER, written INTEGER)`);
  const addTie = database.prepare(`INSERT INTO ${TIES} (body) VALUES (?)`);
  const ids = new Map(plan.slices.map((slice) => [slice, addTie.run(JSON.stringify(tieFor(slice))).lastInsertRowid]));
  const addOrigins = database.prepare(
    `INSERT INTO ${ORIGINS} SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)`,
  );
  for (let start = 0; start < rows.length && !plan.isTotals; start += ROWS_PER_INSERT) {
    const origins = rows
      .slice(start, start + ROWS_PER_INSERT)
      .flatMap(({ from }, at) =>
        from.flatMap(([slice, { line }]) =>
          slice.from.ids.has(line) ? [[ids.get(slice), start + at + 1, slice.from.ids.get(line)]] : [],
        ),
      );
    addOrigins.run(JSON.stringify(origins));
  }
}

function store(plan: Plan, plans: readonly Plan[], job: Job): Made {
  const sources = [...new Set(plan.slices.map(({ from }) => from))];
  const from = [...new Set(sources.map(({ table }) => table))];
  const table = claimName(tableName(from.includes(plan.name) ? `${plan.name} combined` : plan.name), job.tables);
  const source = `Table ${quote(table)}, made from ${from.length > 1 ? `${from.length} tables` : sources[0]?.grid.source}`;
  const made = rowsOf(plan);
  const rows = made.map(({ cells, from: [first] }): Row => ({ line: first?.[1].line ?? 0, cells, afterGap: false }));
  const columns = columnsFor(plan, rows);
  const conventions = conventionsOf([...columns, ...sources.flatMap((each) => each.columns)]);
  const typed = withReaders(columns, conventions, sources[0]?.grid as Grid);

  for (const step of plan.steps) job.report(source, step);
  const caveats = [
    ...new Set(sources.flatMap(({ grid, caveats }) => caveats.map((doubt) => `${grid.source}: ${doubt}`))),
  ];
  const isFigures = typed.some(({ heading, reader }) => plan.measures.includes(heading.name) && reader.type !== 'TEXT');
  const subject = plan.subject.replace(NAME_LITTER, '');
  const grid = isFigures ? (plan.isTotals ? 'summary' : 'entry') : undefined;
  addHint(job, table, undefined, {
    isMade: true,
    grid,
    subject: grid ? topicOf(subject) || grid : subject,
    caveat: caveats.slice(0, 3).join(' '),
  });
  // A total moves with its parts. A closing balance rests on the rows too, but has none.
  const isFixed = (name: string): boolean =>
    plan.isTotals === true &&
    plan.measures.includes(name) &&
    !OPENING.test(name) &&
    plan.slices.some((slice) => slice.cells.has(name) && !isTallied(slice));
  for (const column of typed) {
    // In a question, "month" is a way of grouping dates.
    const { heading, profile } = column;
    const isPeriods =
      /^(?:Month|Quarter)$/.test(heading.name) && profile.dates.count > 0 && plan.slices[0]?.fixed.has(heading.name);
    const restsOn = isFixed(heading.name) ? { parts: [], tables: from } : undefined;
    noteReading(job, table, source, column, { called: isPeriods ? 'Date' : undefined, restsOn });
  }
  job.summaries.set(table, writeRows(job.database, table, typed, { rows }));
  const read = (name: string, cell: string) =>
    typed.find(({ heading }) => heading.name === name)?.reader.read(cell) ?? null;
  storeOrigins(job.database, plan, made, (slice) =>
    plan.isTotals ? tallyOf(slice, table, read) : tieOf(slice, plan, plans, table, read),
  );
  return { table, from };
}

/** Stores the tidy tables beside the written ones that they are made from. */
export function storeReshaped(job: Job): Reshaping {
  const { plans, replaced } = reshape(job.written, job.unheld);
  return { made: plans.map((plan) => store(plan, plans, job)), replaced };
}
