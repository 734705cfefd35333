/** The worked-out columns that changes have left behind. Whatever shows or uses one says so. */
import { allTables, withEachTable } from '../../catalog/as-written.ts';
import type { Catalog, Entity, Formula, Staleness } from '../../catalog/catalog.ts';
import { holdsIn, isEmpty, isMoved, SHAPES } from '../../catalog/values/formulas.ts';
import type { Row } from '../../text/cells.ts';
import { type Edit, reversed, rowId } from '../journal.ts';

type Net = Pick<Edit, 'key' | 'before' | 'after'>;

/** Each row as it was before all the edits and as they leave it, as far as they tell. */
function netRows(edits: readonly Edit[]): Net[] {
  const rows = new Map<string, Net & { readonly set?: Row }>();
  for (const edit of edits) {
    const [old, { key }] = [rows.get(rowId(edit)), reversed(edit)];
    const whole = edit.before && (!old || old.before) ? edit.trace?.row : undefined;
    const set = edit.after && { ...old?.set, ...edit.after };
    const before = (old ?? edit).before && { ...whole, ...edit.before, ...old?.before };
    rows.delete(rowId(edit));
    rows.set(rowId({ ...edit, key }), { key, before, set, after: set && { ...old?.after, ...whole, ...set } });
  }
  return [...rows.values()].filter(({ before, after }) => before ?? after);
}

const isChanged = ({ before, after }: Net): boolean =>
  !before || !after || isMoved({ parts: Object.keys(after) }, before, after);

function isLeftBehind(formula: Formula, { before, after }: Net): boolean {
  const { column, operation, parts, across } = formula;
  if (operation === 'running') return false;
  if (across && !(before && after)) return true;
  if (!after || !isMoved(formula, before ?? {}, after)) return false;
  if (!before) return isEmpty(after[column]) && !holdsIn(formula, after);
  if (before[column] === null && after[column] === null && !across) return false;
  return ![column, ...parts].every((each) => each in after) || !holdsIn(formula, after);
}

/** `isWhollyStale` says which have been left behind by something other than these rows. */
function staleIn(formulas: readonly Formula[], rows: readonly Net[], isWhollyStale: (formula: Formula) => boolean) {
  const stale = new Map<string, Staleness>();
  for (const formula of formulas) {
    const own = rows.filter((row) => isLeftBehind(formula, row)).map(({ key }) => key);
    const found = [own, ...formula.parts.map((part) => stale.get(part) ?? [])];
    const keys = found.flatMap((each) => (each === 'all' ? [] : each));
    const isAll = found.includes('all') || isWhollyStale(formula) || (formula.across && keys.length > 0);
    if (isAll || keys.length > 0) stale.set(formula.column, isAll ? 'all' : keys);
  }
  return stale;
}

const hasColumn = ({ attributes }: Entity, name: string): boolean => attributes.some(({ column }) => column === name);

/** A tidy table's edits name its own columns. One that its sheet lacks lies there under other headings. */
const reaches = ({ parts }: Formula, sheet: Entity, { before, after }: Net): boolean =>
  !before ||
  !after ||
  Object.keys(after).some((name) => before[name] !== after[name] && (parts.includes(name) || !hasColumn(sheet, name)));

/**
 * The catalog with the columns marked that these edits leave behind, and no others. `broken` has, by table, the running
 * balances in which a figure that someone gave does not follow.
 */
export function withStaleness(
  catalog: Catalog,
  edits: readonly Edit[],
  broken?: ReadonlyMap<string, readonly string[]>,
): Catalog {
  const [all, made] = [allTables(catalog), catalog.written?.made ?? []];
  const known = new Map<string, Net[]>();
  function rowsIn(table: string): Net[] {
    const rows = known.get(table) ?? netRows(edits.filter((edit) => edit.table === table)).filter(isChanged);
    known.set(table, rows);
    return rows;
  }
  const tidyRowsOf = (name: string): Net[] =>
    made.flatMap(({ table, from }) => (from.includes(name) ? rowsIn(table) : []));
  const isOutrun = ({ tables = [] }: Formula): boolean =>
    tables.some((table) => rowsIn(table).length + tidyRowsOf(table).length > 0);
  function staleOf(entity: Entity): Map<string, Staleness> {
    const { table, formulas } = entity;
    const isWhollyStale = (formula: Formula): boolean =>
      isOutrun(formula) ||
      broken?.get(table)?.includes(formula.column) ||
      (formula.operation === 'unknown' && tidyRowsOf(table).some((row) => reaches(formula, entity, row)));
    return formulas ? staleIn(formulas, rowsIn(table), isWhollyStale) : new Map();
  }
  function marked(entity: Entity): Entity {
    const own = staleOf(entity);
    const from = made.find(({ table }) => table === entity.table)?.from ?? [];
    for (const sheet of all.filter(({ table }) => from.includes(table))) {
      const theirs = staleOf(sheet);
      for (const { column, role } of entity.attributes) {
        const isStale = hasColumn(sheet, column)
          ? theirs.has(column) && !entity.formulas?.some((each) => each.column === column && each.operation in SHAPES)
          : role === 'measure' && sheet.formulas?.some(isOutrun);
        if (isStale) own.set(column, 'all');
      }
    }
    if (own.size === 0 && !entity.attributes.some(({ stale }) => stale)) return entity;
    return { ...entity, attributes: entity.attributes.map((each) => ({ ...each, stale: own.get(each.column) })) };
  }
  return withEachTable(catalog, marked);
}
