import type { HiddenLink } from '../../../catalog/catalog.ts';
import { dialects } from '../../../sql/compile.ts';
import { quote } from '../../../sql/printer.ts';
import type { Cell } from '../../../text/cells.ts';
import type { Edit } from '../../journal.ts';
import type { Tables } from './rows.ts';

type End = HiddenLink['to'];

const isOf = ({ schema, table }: End, edit: Edit): boolean => edit.table === table && edit.schema === schema;
const tableOf = ({ schema, table }: End): string => [...(schema ? [schema] : []), table].map(quote).join('.');

/** The first of the edits that would take away a row, or its key, which hidden rows refer to. */
export async function orphaning(
  { from, to, loose }: HiddenLink,
  edits: readonly Edit[],
  { database }: Tables,
): Promise<Edit | undefined> {
  const going = edits.filter(
    (edit) => isOf(to, edit) && edit.before && (!edit.after || to.columns.some((name) => name in (edit.after ?? {}))),
  );
  if (going.length === 0) return undefined;
  const params: Cell[] = [];
  const parameter = (cell: Cell): string => dialects[database.dialect].parameter(params.push(cell), cell);
  const isRow = (alias: string, { key }: Edit): string =>
    Object.entries(key)
      .map(([column, cell]) => `${alias}.${quote(column)} = ${parameter(cell)}`)
      .join(' AND ');
  const cells = (alias: string, { columns }: End): string =>
    columns
      .map((name) => `${alias}.${quote(name)}`)
      .map((sql) => (loose ? `lower(trim(CAST(${sql} AS text)))` : sql))
      .join(', ');
  const targets = going.map((edit) => isRow('target', edit));
  const place = `CASE ${targets.map((test, index) => `WHEN ${test} THEN ${index}`).join(' ')} END`;
  const deleted = edits.filter((edit) => isOf(from, edit) && !edit.after).map((edit) => isRow('source', edit));
  const staying = deleted.length > 0 ? ` WHERE NOT (${deleted.join(' OR ')})` : '';
  const sql = `SELECT min(${place}) FROM ${tableOf(to)} target WHERE (${targets.join(' OR ')})
    AND (${cells('target', to)}) IN (SELECT ${cells('source', from)} FROM ${tableOf(from)} source${staying})`;
  const { rows } = await database.run({ sql, params }, 1);
  return going[Number(rows[0]?.[0] ?? -1)];
}
