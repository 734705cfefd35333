/** A worked-out column follows a change even where its author may not see it, or one of its other parts. */

import { allTables } from '../../catalog/as-written.ts';
import type { Catalog, Formula } from '../../catalog/catalog.ts';
import { followingCells } from '../../catalog/values/formulas.ts';
import { cellsWhere, pick, type Row } from '../../text/cells.ts';
import type { Table } from '../change/merge/tables.ts';
import type { Edit } from '../journal.ts';

/** The first formula that a view lacks or cannot work out, and those that may rest on it. */
function unseenIn(view: Catalog, { entity }: Table): readonly Formula[] {
  const all = entity?.formulas ?? [];
  const seen = allTables(view).find(({ id }) => id === entity?.id)?.formulas ?? [];
  const first = all.findIndex(
    ({ column, operation }) => !seen.some((each) => each.column === column && each.operation === operation),
  );
  return first < 0 ? [] : all.slice(first);
}

/** An edit that was planned on a view, with the cells that follow from it outside the view. */
export function withUnseenCells(edit: Edit, view: Catalog, table: Table): Edit {
  const { key, before, after } = edit;
  const formulas = after ? unseenIn(view, table).filter(({ column }) => !(column in after)) : [];
  if (formulas.length === 0) return edit;
  const row = (before && table.byKey([key])(key)[0]?.cells) ?? {};
  const cells = followingCells(formulas, row, { ...row, ...after });
  const unseen = Object.keys(cells);
  if (unseen.length === 0) return edit;
  return { ...edit, before: before && { ...before, ...pick(row, unseen) }, after: { ...after, ...cells }, unseen };
}

/** The edit as its author saw it. Undoing that much makes the rest follow again. */
export function withoutUnseenCells({ unseen = [], ...edit }: Edit): Edit {
  const seen = (row?: Row): Row | undefined => row && cellsWhere(row, (column) => !unseen.includes(column));
  return unseen.length > 0 ? { ...edit, before: seen(edit.before), after: seen(edit.after) } : edit;
}
