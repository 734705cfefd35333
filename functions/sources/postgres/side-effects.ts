/** A change does what was shown and no more, so that undoing it puts everything back. */

import type { Edit } from '../../../domain/acts/journal.ts';
import { quote } from '../../../domain/sql/printer.ts';
import { Misfit } from '../edits.ts';
import type { Query } from './connection.ts';

export const tableOf = ({ schema = 'public', table }: Edit): string => `${quote(schema)}.${quote(table)}`;

/** A view or a parent table may hold less of a row than its deletion takes away. */
const RESTORABLE = `
  WITH RECURSIVE heirs (id) AS (
    SELECT $1::regclass::oid UNION SELECT inhrelid FROM pg_inherits JOIN heirs ON inhparent = id)
  SELECT c.relkind IN ('r', 'p')
    AND NOT EXISTS (
      SELECT FROM pg_attribute JOIN heirs ON attrelid = id
      WHERE id <> c.oid AND attnum > 0 AND NOT attisdropped AND attinhcount = 0)
    AND NOT EXISTS (
      SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
        AND NOT (has_column_privilege(c.oid, attnum, 'SELECT') AND has_column_privilege(c.oid, attnum, 'INSERT')))
  FROM pg_class AS c WHERE c.oid = $1::regclass`;

/** The server counts these in every table, whoever may read it and whether a cascade, a trigger or a rule was the cause. */
const OVERWRITTEN = `
  SELECT coalesce(sum(n_tup_upd + n_tup_del), 0), current_setting('track_counts')::boolean
  FROM pg_stat_xact_user_tables`;

async function rowsOverwritten(query: Query): Promise<number> {
  const [[count, isCounting] = []] = await query({ sql: OVERWRITTEN, params: [] });
  if (isCounting !== 'true')
    throw new Misfit('With track_counts off, PostgreSQL does not say what else that would change.');
  return Number(count);
}

/** Makes the edits by `apply`. Rows that a trigger adds, as to a log, take nothing away and are let be. */
export async function contained(edits: readonly Edit[], query: Query, apply: () => Promise<Edit[]>): Promise<Edit[]> {
  const deletions = new Map(edits.filter(({ after }) => !after).map((edit) => [tableOf(edit), edit]));
  for (const [table, { name }] of deletions)
    if ((await query({ sql: RESTORABLE, params: [table] }))[0]?.[0] !== 'true')
      throw new Misfit(`I could not bring back the whole of ${name}, so I will not delete it.`);
  const before = await rowsOverwritten(query);
  const made = await apply();
  // Deferred triggers would otherwise run at the commit, uncounted.
  await query({ sql: 'SET CONSTRAINTS ALL IMMEDIATE', params: [] });
  if ((await rowsOverwritten(query)) - before > edits.filter((edit) => edit.before).length)
    throw new Misfit('The database would change or delete other rows too, which I can neither show nor undo.');
  return made;
}
