/** The journal as it reads after a merge: in the new data's names, with each edit on the row that is now its own. */

import { nodesIn } from '../../../meaning/substitution.ts';
import { cellsWhere, type Row } from '../../../text/cells.ts';

import type { Edit, Entry, Merge, Ref } from '../../journal.ts';
import { renamedEdit, renamedMeaning } from './names/renames.ts';
import { type Shape, sketched } from './names/shape.ts';
import { renumbered } from './rows/additions.ts';
import { keyAfter, type Patch, wanted } from './rows/patches.ts';
import { ROWID } from './tables.ts';

/** What a merge leaves, beyond its entry. Only the last one's is ever needed. */
export interface Outcome {
  readonly shape: Shape;
  readonly patches: readonly Patch[];
}

function rewrite(journal: Entry[], [number, index]: Ref, change: (edit: Edit) => Edit): void {
  const entry = journal[number];
  const edit = entry?.kind === 'change' ? entry.edits[index] : undefined;
  if (entry?.kind === 'change' && edit) journal[number] = { ...entry, edits: entry.edits.with(index, change(edit)) };
}

export function followRenames(journal: Entry[], { renames, moves }: Merge): void {
  for (const [number, entry] of renames.length > 0 ? journal.entries() : []) {
    if (entry.kind === 'change')
      journal[number] = { ...entry, edits: entry.edits.map((edit) => renamedEdit(edit, renames)) };
    else if (entry.kind === 'merge') journal[number] = { ...entry, moves: renamedMeaning(entry.moves, renames) };
    else journal[number] = renamedMeaning(entry, renames);
  }
  for (const { edits, from, to } of moves) {
    const moved = (row?: Row): Row | undefined => row && { ...row, ...cellsWhere(to, (column) => column in row) };
    for (const ref of edits)
      rewrite(journal, ref, ({ name, before, after, ...edit }) => ({
        ...edit,
        key: to,
        name: renumbered(name, Object.values(from)[0], Object.values(to)[0]),
        before: moved(before),
        after: moved(after),
      }));
  }
}

/** A row's number means nothing in other data, so an edit that no patch has placed is left with none. */
export function followRows(journal: Entry[], until: number, patches: readonly Patch[]): void {
  const unplaced = (edit: Edit): Edit => (ROWID in edit.key ? { ...edit, key: { [ROWID]: null } } : edit);
  for (const [number, entry] of journal.slice(0, until).entries())
    if (entry.kind === 'change' && entry.edits.some(({ key }) => ROWID in key))
      journal[number] = { ...entry, edits: entry.edits.map(unplaced) };
  for (const patch of patches.filter(({ doubt }) => !doubt)) {
    const isKeyKept = patch.settings.every(({ column }) => patch.added || !(column in patch.key));
    const placed = (edit: Edit): Edit => ({
      ...edit,
      key: isKeyKept || ROWID in edit.key ? keyAfter(patch) : edit.key,
      trace: { row: wanted(patch) },
    });
    for (const ref of patch.edits) rewrite(journal, ref, placed);
  }
}

function* mentionsOf(part: object): Generator<readonly [string, string?, (readonly unknown[])?]> {
  const { attribute, term, target, entity, concepts = [], values } = part as Record<string, never>;
  const own = attribute ?? (term as { attribute?: string } | undefined)?.attribute;
  for (const id of [own, target, entity, ...concepts].filter((each) => typeof each === 'string')) {
    const [, table, column] = /^("(?:\\.|[^"])*"|[^."<>/]+)(?:\.("(?:\\.|[^"])*"|[^."]+))?$/.exec(id as string) ?? [];
    const plain = (name: string): string => (name.startsWith('"') ? JSON.parse(name) : name);
    if (table) yield [plain(table), column && plain(column), id === own ? values : undefined];
  }
}

/** Parsley 0.1 kept no shape, so all that is known of its data is what its journal names. */
export function sketchOf(journal: readonly Entry[]): Shape {
  const inEdit = ({ table, key, before, after }: Edit) =>
    Object.keys({ ...key, ...before, ...after })
      .filter((column) => column !== ROWID)
      .map((column) => [table, column, [before?.[column] ?? key[column]]] as const);
  const inEntry = (entry: Entry) => nodesIn(entry).flatMap((part) => [...mentionsOf(part)]);
  return sketched(journal.flatMap((entry) => (entry.kind === 'change' ? entry.edits.flatMap(inEdit) : inEntry(entry))));
}
