import { readerFor } from './cells/column.ts';
import { type Conventions, type Heading, readHeading } from './cells/conventions.ts';
import { Profile } from './cells/profile.ts';
import type { Reader } from './cells/reader.ts';
import { claimName, type Grid, type Report, type Row } from './grid.ts';
import type { Shape } from './survey.ts';
import { quote } from './wording.ts';

export interface Column {
  /** Its place in the file's rows. */
  readonly index: number;
  readonly heading: Heading;
  readonly profile: Profile;
}

export interface TypedColumn extends Column {
  readonly reader: Reader;
}

/** The columns that have a heading or a value, each under a name of its own. */
export function columnsOf({ grid, names, profiles }: Shape, report: Report): Column[] {
  const headings = Array.from({ length: Math.max(names.length, profiles.length) }, (_, at) =>
    readHeading(names[at] ?? ''),
  );
  const written = new Set(headings.map(({ name }) => name.toLowerCase()));
  const seen = new Set<string>();
  return headings.flatMap((heading, index) => {
    const profile = profiles[index] ?? new Profile();
    if (heading.name === '' && profile.cells === profile.placeholders.count) return [];
    const usable = heading.name !== '' && !seen.has(heading.name.toLowerCase());
    const name = usable ? heading.name : claimName(heading.name || `Column ${index + 1}`, written);
    seen.add(name.toLowerCase());
    if (!usable && names.length > 0) {
      const fault = heading.name === '' ? 'has no heading' : 'repeats a heading';
      report(grid.source, `Column ${index + 1} ${fault}, so it is called ${quote(name)}.`);
    }
    return [{ index, heading: { ...heading, name }, profile }];
  });
}

export function withReaders(columns: readonly Column[], file: Conventions, grid: Grid): TypedColumn[] {
  const taken = new Set(columns.map(({ heading }) => heading.name.toLowerCase()));
  return columns.flatMap((column) => {
    const typed = { ...column, reader: readerFor(column.heading, column.profile, file, grid) };
    const { currencies } = typed.reader;
    if (!currencies) return [typed];
    const heading = { name: claimName(`${column.heading.name} currency`, taken) };
    return [typed, { ...column, heading, reader: currencies }];
  });
}

export function profilesOf(rows: readonly Row[], width: number): Profile[] {
  const profiles = Array.from({ length: width }, () => new Profile());
  for (const { cells, line } of rows) for (let at = 0; at < width; at++) profiles[at]?.add(cells[at] ?? '', line);
  return profiles;
}
