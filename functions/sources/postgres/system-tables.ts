import type { Catalog, HiddenLink } from '../../../domain/catalog/catalog.ts';
import type { ColumnProfile, ForeignKey } from '../../../domain/catalog/inference/profile.ts';
import type { Query } from './connection.ts';

export interface SystemColumn {
  readonly name: string;
  readonly declared: NonNullable<ColumnProfile['declared']>;
  readonly typeId: number;
  /** Of a number. */
  readonly sqlType: string | null;
  readonly family: string;
  readonly comment: string | null;
  readonly notNull: boolean;
  readonly isGenerated: boolean;
  /** An index guarantees it. */
  readonly unique: boolean;
  readonly labels: readonly string[] | null;
  /** The rest is from the planner's statistics, and null until the table has been analysed. */
  readonly nullShare: number | null;
  /** A count, or if negative a share of the rows. */
  readonly distinct: number | null;
  readonly seen: readonly string[] | null;
}

export interface SystemTable {
  readonly schema: string;
  readonly name: string;
  readonly comment: string | null;
  readonly estimatedRows: number;
  /** Views and foreign tables have no `ctid`, and a grant of some columns does not cover it. */
  readonly lacksRowIds: boolean;
  /** Of a materialized view, or a view of one: the tables that were read when it was last refreshed. */
  readonly madeFrom: readonly string[] | null;
  readonly columns: readonly SystemColumn[];
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  /** The foreign keys to it that the user may read, in whichever schema. */
  readonly referrers: readonly (HiddenLink['from'] & Pick<ForeignKey, 'references'>)[];
}

const namesOf = (relation: string, numbers: string) => `(
  SELECT json_agg(attname ORDER BY place) FROM unnest(${numbers}) WITH ORDINALITY AS listed (attnum, place)
  JOIN pg_attribute USING (attnum) WHERE attrelid = ${relation})`;

const NUMBERS = `'int2', 'int4', 'int8', 'float4', 'float8', 'numeric', 'money', 'interval'`;

/** The type under any depth of domains. */
const BASE_TYPE = `
  WITH RECURSIVE chain (id, modifier, depth) AS (
    SELECT a.atttypid, a.atttypmod, 0
    UNION ALL SELECT typbasetype, typtypmod, depth + 1 FROM chain JOIN pg_type ON oid = id WHERE typtype = 'd')
  SELECT id, modifier FROM chain ORDER BY depth DESC LIMIT 1`;

/** Arrays, JSON, binary and geometric columns cannot be asked about in words, and are left out. */
const COLUMNS = `
  SELECT json_agg(json_build_object(
    'name', a.attname,
    'declared', CASE
      WHEN t.typname IN (${NUMBERS}) THEN 'number'
      WHEN t.typname IN ('timestamp', 'timestamptz') THEN 'timestamp'
      WHEN t.typname = 'date' THEN 'date' WHEN t.typname = 'bool' THEN 'boolean' ELSE 'text' END,
    'sqlType', CASE WHEN t.typname IN (${NUMBERS}) THEN format_type(t.oid, base.modifier) END,
    'family', CASE WHEN t.typcategory IN ('N', 'S') AND t.typname <> 'money' THEN t.typcategory::text ELSE t.typname::text END,
    'typeId', t.oid::int8,
    'comment', col_description(c.oid, a.attnum),
    'notNull', a.attnotnull,
    'isGenerated', coalesce(to_jsonb(a) ->> 'attgenerated', '') <> '',
    'unique', EXISTS (
      SELECT FROM pg_index WHERE indrelid = c.oid AND indisunique AND indisvalid AND indpred IS NULL
        AND indnkeyatts = 1 AND indkey[0] = a.attnum),
    'labels', (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = t.oid),
    'nullShare', s.null_frac,
    'distinct', s.n_distinct,
    'seen', s.most_common_vals::text::text[] || s.histogram_bounds::text::text[]
  ) ORDER BY a.attnum)
  FROM pg_attribute AS a
  CROSS JOIN LATERAL (${BASE_TYPE}) AS base
  JOIN pg_type AS t ON t.oid = base.id
  LEFT JOIN LATERAL (
    SELECT * FROM pg_stats WHERE schemaname = n.nspname AND tablename = c.relname AND attname = a.attname
    ORDER BY inherited DESC LIMIT 1) AS s ON true
  WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND has_column_privilege(c.oid, a.attnum, 'SELECT')
    AND (t.typcategory IN ('B', 'D', 'E', 'I', 'N', 'S', 'T') OR t.typname = 'uuid')`;

const FOREIGN_KEYS = `
  SELECT json_agg(json_build_object(
    'columns', ${namesOf('k.conrelid', 'k.conkey')},
    'schema', other_schema.nspname,
    'table', other.relname,
    'references', ${namesOf('k.confrelid', 'k.confkey')}
  ) ORDER BY k.oid)
  FROM pg_constraint AS k
  JOIN pg_class AS other ON other.oid = k.confrelid
  JOIN pg_namespace AS other_schema ON other_schema.oid = other.relnamespace
  WHERE k.conrelid = c.oid AND k.contype = 'f'`;

const REFERRERS = `
  SELECT json_agg(json_build_object(
    'schema', other_schema.nspname,
    'table', other.relname,
    'columns', ${namesOf('k.conrelid', 'k.conkey')},
    'references', ${namesOf('k.confrelid', 'k.confkey')}
  ) ORDER BY k.oid)
  FROM pg_constraint AS k
  JOIN pg_class AS other ON other.oid = k.conrelid
  JOIN pg_namespace AS other_schema ON other_schema.oid = other.relnamespace
  WHERE k.confrelid = c.oid AND k.contype = 'f' AND NOT other.relispartition AND has_table_privilege(c.oid, 'SELECT')
    AND has_schema_privilege(other_schema.oid, 'USAGE') AND has_table_privilege(other.oid, 'SELECT')`;

const MADE_FROM = `
  WITH RECURSIVE sources (id, is_stored) AS (
    SELECT c.oid, false
    UNION SELECT refobjid, is_stored OR made.relkind = 'm' FROM sources
    JOIN pg_class AS made ON made.oid = id JOIN pg_rewrite AS rule ON ev_class = id
    JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = rule.oid AND refclassid = 'pg_class'::regclass)
  SELECT json_agg(DISTINCT relname) FROM sources JOIN pg_class ON oid = id WHERE is_stored AND relkind IN ('r', 'p')`;

const TABLES = `
  SELECT json_build_object(
    'schema', n.nspname,
    'name', c.relname,
    'comment', obj_description(c.oid, 'pg_class'),
    'estimatedRows', c.reltuples::int8,
    'lacksRowIds', c.relkind IN ('v', 'f') OR NOT has_table_privilege(c.oid, 'SELECT'),
    'madeFrom', CASE WHEN c.relkind IN ('v', 'm') THEN (${MADE_FROM}) END,
    'columns', coalesce((${COLUMNS}), '[]'),
    'primaryKey', coalesce((
      SELECT ${namesOf('c.oid', 'conkey')} FROM pg_constraint WHERE conrelid = c.oid AND contype = 'p'), '[]'),
    'foreignKeys', coalesce((${FOREIGN_KEYS}), '[]'),
    'referrers', coalesce((${REFERRERS}), '[]')
  )::text
  FROM pg_class AS c JOIN pg_namespace AS n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND c.relispopulated
    AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema' AND has_schema_privilege(n.oid, 'USAGE')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
    AND ($1::text IS NULL OR n.nspname = ANY (string_to_array($1, ',')))
  ORDER BY c.oid`;

/** The tables and views that the user may read, in the given comma-separated schemas or else in all. */
export async function readSystemTables(query: Query, schemas: string | null): Promise<SystemTable[]> {
  // The planner overrates this query, and would spend seconds compiling it.
  await query({ sql: 'SET LOCAL jit = off', params: [] });
  const rows = await query({ sql: TABLES, params: [schemas] });
  return rows.map(([json]): SystemTable => JSON.parse(String(json))).filter(({ columns }) => columns.length > 0);
}

/** The foreign keys of tables in other schemas than those that were read. */
export function linksFromOutside(tables: readonly SystemTable[]): Pick<Catalog, 'hiddenLinks'> {
  const schemas = new Set<string | undefined>(tables.map(({ schema }) => schema));
  const hiddenLinks = tables.flatMap(({ schema, name, referrers }) =>
    referrers
      .filter((from) => !schemas.has(from.schema))
      .map(({ references, ...from }) => ({ from, to: { schema, table: name, columns: references }, loose: false })),
  );
  return hiddenLinks.length > 0 ? { hiddenLinks } : {};
}
