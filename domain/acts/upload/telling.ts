import type { World } from '../../access/world.ts';
import type { Catalog, Entity } from '../../catalog/catalog.ts';
import { tableName } from '../../catalog/naming.ts';
import { workingQuestions } from '../ask/help/trying.ts';
import { fileNamed, type SharedFile, type Shelf, type Version } from './shelf.ts';

const MOST = { tables: 10, listed: 40, columns: 12, guesses: 5, questions: 3, sources: 4 };
const UNITS = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const some = (items: readonly string[], most: number): string[] =>
  items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];

export function ago(then: Date | string, now: Date): string {
  const minutes = (now.getTime() - new Date(then).getTime()) / 60_000;
  const [unit, size] = UNITS.find(([, length]) => minutes >= length) ?? [];
  return unit && size ? `${counted(Math.floor(minutes / size), unit)} ago` : 'just now';
}

export const provenance = ({ name, by, at }: Version, now: Date): string => `${name}, shared by ${by} ${ago(at, now)}`;

/** The file that a table came from, or the several that were read as one. */
export function originsOf(
  { table }: Entity,
  { written }: Catalog,
  { files, origins }: Pick<Shelf, 'files' | 'origins'>,
): SharedFile[] {
  const sheets = written?.made.find((made) => made.table === table)?.from ?? [table];
  return [...new Set(sheets.flatMap((sheet) => fileNamed(files, origins[sheet] ?? '') ?? []))];
}

export function sources(files: readonly SharedFile[], now: Date): string {
  const all = files.map(({ current }) => provenance(current, now));
  return some(all, MOST.sources).join('; ');
}

/** What was found in some files, what had to be guessed, and what to ask of them. */
export async function findings(tables: readonly Entity[], guesses: readonly string[], world: World): Promise<string[]> {
  const outline = ({ table, rows, attributes }: Entity): string => {
    const columns = attributes.map(({ column }) => column);
    return `${table}: ${counted(rows, 'row')} of ${some(columns, MOST.columns).join(', ')}.`;
  };
  const about = tables.map(({ id }) => id);
  const questions = (await workingQuestions(world, MOST.questions, about)).map((question) => `• ${question}`);
  return [
    ...some(tables.map(outline), MOST.tables),
    ...some(guesses, MOST.guesses),
    ...(questions.length > 0 ? ['Try:', ...questions] : []),
  ];
}

/** `asOf` is when the workspace's own tables were last replaced. Live ones have no such time. */
export function inventory(shelf: Shelf, files: Catalog | undefined, own: World, asOf: Date | undefined): string {
  const size = (entity: Entity): string => `• ${tableName(entity)}: ${counted(entity.rows, 'row')}`;
  const shared = (files?.entities ?? []).map((entity) => {
    const from = files ? originsOf(entity, files, shelf) : [];
    const restorable = from.some(({ previous }) => previous) ? '; the version before can be restored' : '';
    return `${size(entity)}${from.length > 0 ? `, from ${sources(from, own.now)}` : ''}${restorable}`;
  });
  // The sizes of live tables are only estimates.
  const isLive = own.database.dialect === 'postgres';
  const age = isLive ? ', which are live' : asOf ? `, updated ${ago(asOf, own.now)}` : '';
  const standing = own.catalog.entities.map((entity) => (isLive ? `• ${tableName(entity)}` : size(entity)));
  return [
    ...(shared.length > 0 ? ['Shared here, and seen only here:', ...some(shared, MOST.listed)] : []),
    ...(standing.length > 0 ? [`The workspace's tables${age}:`, ...some(standing, MOST.listed)] : []),
    ...(shared.length > 0 ? [] : ['No file has been shared here.']),
  ].join('\n');
}
