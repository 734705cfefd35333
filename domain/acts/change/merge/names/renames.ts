/** What a fresh export calls by other names, and how all that is stored follows. */
import { attributeId, entityId } from '../../../../catalog/inference/names.ts';
import type { Cell, Row } from '../../../../text/cells.ts';
import { fold } from '../../../../text/fold.ts';
import type { Edit } from '../../../journal.ts';
import type { Patch } from '../rows/patches.ts';

export type Pairs = readonly (readonly [from: string, to: string])[];

export interface Rename {
  readonly from: string;
  readonly to: string;
  readonly columns: Pairs;
  /** Under the column's new name. */
  readonly values: readonly (readonly [column: string, values: Pairs])[];
  /** Columns that have the cells that an old one had, though they are not taken for it. */
  readonly heirs?: Pairs;
  /** It rests on names alone, and not on rows that were seen before and after. */
  readonly isGuess?: boolean;
}

export type Renames = readonly Rename[];

export const followed = (pairs: Pairs, name: string): string => pairs.find(([from]) => from === name)?.[1] ?? name;

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Those of the fields of a meaning, or of a taught word, that hold ids. */
const ID_FIELDS = new Set('entity attribute attributes step path via bare target concepts'.split(' '));

/** Ids are made of the names of tables and columns: `jobs.Status`, a link `>jobs.Client>clients.Name`, a thing `jobs/Client`. */
function renamedId(id: string, renames: Renames): string {
  const parts = renames.flatMap(({ from, to, columns }) => {
    const [old, now] = [entityId({ name: from }), entityId({ name: to })];
    const named = columns.flatMap(([was, is]) => [
      [attributeId(old, was), attributeId(now, is)],
      [`${old}/${was}`, `${now}/${is}`],
    ]);
    return [...named, [`${old}.`, `${now}.`], [`${old}/`, `${now}/`], [old, now]] as [string, string][];
  });
  const patterns = parts.map(([old]) => escaped(old) + (/[./]$/.test(old) ? '' : '(?=$|[+<>=.])'));
  const whole = id.replace(new RegExp(`(?<=^|^[<>]?in |[<>+])(?:${patterns.join('|')})`, 'g'), (old) =>
    followed(parts, old),
  );
  // A thing with a key of several columns names the later ones bare.
  return renames
    .filter(({ to }) => whole.includes(`${entityId({ name: to })}/`))
    .flatMap(({ columns }) => columns)
    .reduce((text, [was, is]) => text.replace(new RegExp(`\\+${escaped(was)}(?=$|[+<=])`), () => `+${is}`), whole);
}

function valuesFor(attribute: unknown, renames: Renames): Pairs {
  return renames.flatMap(({ to, values }) =>
    values.flatMap(([column, pairs]) => (attributeId(entityId({ name: to }), column) === attribute ? pairs : [])),
  );
}

/** A question, or anything else that names concepts and their values, in the new names. */
export function renamedMeaning<Meaning>(meaning: Meaning, renames: Renames, field = ''): Meaning {
  if (renames.length === 0) return meaning;
  if (typeof meaning === 'string') return (ID_FIELDS.has(field) ? renamedId(meaning, renames) : meaning) as Meaning;
  if (typeof meaning !== 'object' || meaning === null) return meaning;
  if (Array.isArray(meaning)) return meaning.map((item) => renamedMeaning(item, renames, field)) as Meaning;
  const copy = Object.fromEntries(
    Object.entries(meaning).map(([key, part]) => [key, renamedMeaning(part, renames, key)]),
  );
  const pairs = valuesFor(copy.attribute ?? copy.term?.attribute, renames);
  if (pairs.length === 0) return copy as Meaning;
  if (Array.isArray(copy.values))
    copy.values = copy.values.map((value: Cell) => (typeof value === 'string' ? followed(pairs, value) : value));
  if (typeof copy.wording === 'string')
    copy.wording = pairs.find(([from]) => fold(from) === fold(copy.wording))?.[1] ?? copy.wording;
  return copy as Meaning;
}

function renamedCell(cell: Cell, column: string, { values }: Rename): Cell {
  return typeof cell === 'string' ? followed(values.find(([name]) => name === column)?.[1] ?? [], cell) : cell;
}

function renamedRow(row: Row, rename: Rename): Row {
  return Object.fromEntries(
    Object.entries(row).map(([old, cell]) => {
      const column = followed(rename.columns, old);
      return [column, renamedCell(cell, column, rename)];
    }),
  );
}

export function renamedEdit(edit: Edit, renames: Renames): Edit {
  const rename = renames.find(({ from }) => from === edit.table);
  if (!rename) return edit;
  const { key, before, after, trace } = edit;
  return {
    ...edit,
    entity: entityId({ name: rename.to }),
    table: rename.to,
    key: renamedRow(key, rename),
    before: before && renamedRow(before, rename),
    after: after && renamedRow(after, rename),
    trace: trace?.row && { ...trace, row: renamedRow(trace.row, rename) },
  };
}

export function renamedPatch(patch: Patch, renames: Renames): Patch {
  const rename = renames.find(({ from }) => from === patch.table);
  if (!rename) return patch;
  const { key, row, deleted } = patch;
  const settings = patch.settings.map((setting) => {
    const column = followed(rename.columns, setting.column);
    const cell = (old: Cell): Cell => renamedCell(old, column, rename);
    const { before, after, via } = setting;
    return { ...setting, column, before: cell(before), after: cell(after), via: via?.map(cell) };
  });
  return {
    ...patch,
    entity: entityId({ name: rename.to }),
    table: rename.to,
    key: renamedRow(key, rename),
    row: renamedRow(row, rename),
    settings,
    deleted: deleted && { ...deleted, before: renamedRow(deleted.before, rename) },
  };
}
