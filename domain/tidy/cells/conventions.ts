import type { DateOrder, DecimalMark } from '../../text/cells.ts';
import type { Grid } from '../grid.ts';
import type { Profile, Votes } from './profile.ts';

/** A heading, and what it says in brackets about how to read its column: `Due (dd/mm/yyyy)`. */
export interface Heading {
  readonly name: string;
  readonly order?: DateOrder;
  readonly mark?: DecimalMark;
  readonly type?: 'text' | 'number' | 'date';
}

/** What a file's format says about its cells. */
export type Dialect = Pick<Grid, 'delimiter' | 'mark'>;

/** `open` means that nothing settles it, and that some values would differ the other way. */
export interface Choice<Way> {
  readonly way: Way;
  readonly basis: 'heading' | 'column' | 'file' | 'open' | 'immaterial';
}

const INSTRUCTIONS: readonly (readonly [RegExp, Omit<Heading, 'name'>])[] = [
  [/^(?:dd?\W?mm?\W?y+|day first)$/i, { order: 'dmy' }],
  [/^(?:mm?\W?dd?\W?y+|month first)$/i, { order: 'mdy' }],
  [/^(?:y+\W?mm?\W?dd?|year first)$/i, { order: 'ymd' }],
  [/^decimal comma$/i, { mark: ',' }],
  [/^decimal point$/i, { mark: '.' }],
  [/^as text$/i, { type: 'text' }],
  [/^as numbers?$/i, { type: 'number' }],
  [/^as dates?$/i, { type: 'date' }],
];

export function readHeading(heading: string): Heading {
  const name = heading.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const [suffix, bracketed = ''] = / ?[([]([^()[\]]*)[)\]]$/.exec(name) ?? [];
  const instruction = INSTRUCTIONS.find(([pattern]) => pattern.test(bracketed))?.[1];
  return suffix && instruction ? { name: name.slice(0, -suffix.length), ...instruction } : { name };
}

/** The ways that some cell needs, the most needed first. */
export function waysNeeded<Way extends string>({ only }: Votes<Way>): Way[] {
  return (Object.keys(only) as Way[]).filter((way) => only[way] > 0).sort((a, b) => only[b] - only[a]);
}

/** Decides by the heading, then by the whole column, then by the rest of the file. */
export function choose<Way extends string>(
  told: Way | undefined,
  column: Votes<Way>,
  file: readonly Way[],
  usual: Way,
): Choice<Way> {
  if (told) return { way: told, basis: 'heading' };
  const own = waysNeeded(column);
  const ways = own.length > 0 ? own : [...new Set(file)];
  const way = own[0] ?? (ways.length === 1 ? ways[0] : undefined) ?? usual;
  if (column.open.count === 0) return { way, basis: 'immaterial' };
  return { way, basis: ways.length !== 1 ? 'open' : own.length > 0 ? 'column' : 'file' };
}

/** What the columns of one file show of how it writes numbers and dates. */
export interface Conventions {
  readonly marks: readonly DecimalMark[];
  readonly orders: readonly DateOrder[];
  /** It has decimal commas, euros or pounds. */
  readonly european: boolean;
}

export function conventionsOf(columns: readonly { heading: Heading; profile: Profile }[]): Conventions {
  const typed = columns.filter(({ profile }) => profile.values > profile.words.count);
  const marks = typed.flatMap(({ heading, profile }) => heading.mark ?? waysNeeded(profile.marks));
  const orders = typed.flatMap(({ heading, profile }) => heading.order ?? waysNeeded(profile.orders));
  const european =
    marks.includes(',') || typed.some(({ profile }) => profile.symbols.has('€') || profile.symbols.has('£'));
  return { marks, orders: orders.filter((order) => order !== 'ymd'), european };
}
