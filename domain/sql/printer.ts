/** From the tree to text. Nothing else writes the SQL of a question, but for the spellings that this calls. */
import type { Cell } from '../text/cells.ts';
import type { Statement } from './database.ts';
import { type Constant, ROW } from './expressions.ts';
import { type Dialect, FUNCTIONS, OPERATORS, type Spelling } from './functions.ts';
import type { Select, Sorted, Source, Sql, Table } from './tree.ts';

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const literalSql = (value: Cell): string =>
  typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value ?? 'NULL');

const STANDARD: Readonly<Record<string, Spelling>> = { ...OPERATORS, ...FUNCTIONS };

const clause = (keyword: string, parts: readonly string[], separator = ', '): string =>
  parts.length > 0 ? ` ${keyword} ${parts.join(separator)}` : '';

/** A shared query would hide a table of the same name. */
const sharedName = (id: number): string => `_parsley_${id}`;

export function print(statement: Select, dialect: Dialect): Statement {
  // An expression that is both shown and grouped by must have the same parameters in both places.
  const positions = new Map<Constant, number>();

  function sql(node: Sql): string {
    switch (node.kind) {
      case 'value':
        if (!positions.has(node)) positions.set(node, positions.size + 1);
        return dialect.parameter(positions.get(node) as number, node.value);
      case 'literal':
        return literalSql(node.value);
      case 'column':
        if (node.name === ROW) return dialect.spellings.row([`t${node.source}`]);
        return `t${node.source}.${typeof node.name === 'number' ? `c${node.name}` : quote(node.name)}`;
      case 'call': {
        const spell = (dialect.spellings[node.name] ?? STANDARD[node.name]) as Spelling;
        const isLogic = node.name === 'and' || node.name === 'or' || node.name === 'case';
        return spell(node.args.map(isLogic ? test : term), node.stored);
      }
      case 'over': {
        const reach = node.preceding === Infinity ? 'UNBOUNDED' : node.preceding;
        const frame = reach === undefined ? '' : ` ROWS ${reach} PRECEDING`;
        const window = clause('PARTITION BY', node.partition.map(sql)) + ordering(node.order) + frame;
        return `${sql(node.call)} OVER (${window.trim()})`;
      }
      case 'in': {
        const values = node.values.map(term).join(', ');
        return `${node.values.length > 1 ? `(${values}) IN` : values ? `${values} IN` : 'EXISTS'} (${select(node.query)})`;
      }
      case 'scalar':
        return `(${select(node.query)})`;
    }
  }

  const term = (node: Sql): string =>
    node.kind === 'in' || (node.kind === 'call' && node.name in OPERATORS) ? `(${sql(node)})` : sql(node);
  const test = (node: Sql): string =>
    node.kind === 'call' && (node.name === 'or' || node.name === 'and') ? term(node) : sql(node);
  const tests = (keyword: string, all: readonly Sql[] = []): string => clause(keyword, all.map(test), ' AND ');
  const sorted = ({ by, descending }: Sorted): string => `${sql(by)} ${descending ? 'DESC' : 'ASC'} NULLS LAST`;
  const ordering = (order: readonly Sorted[] = []): string => clause('ORDER BY', order.map(sorted));

  function table(node: Table): string {
    if (node.kind === 'call') return sql(node);
    if (node.kind === 'queries') return `(${node.queries.map(select).join(` ${node.between?.toUpperCase()} `)})`;
    return node.kind === 'shared' ? sharedName(node.id) : node.name.map(quote).join('.');
  }

  function source({ id, table: rows, isOptional, on = [] }: Source, place: number): string {
    const joining = isOptional ? 'LEFT JOIN' : on.length > 0 ? 'JOIN' : 'CROSS JOIN';
    return ` ${place > 0 ? joining : 'FROM'} ${table(rows)} t${id}${tests('ON', on) || (isOptional ? ' ON TRUE' : '')}`;
  }

  function select(node: Select): string {
    const { shared = [], isDistinct, outputs, from, where, groupBy = [], having, order, limit } = node;
    const queries = shared.map(({ id, query }) => `${sharedName(id)} AS (${select(query)})`);
    const columns = outputs.map((each, place) => `${sql(each)} AS c${place}`);
    return [
      clause('WITH', queries),
      clause(isDistinct ? 'SELECT DISTINCT' : 'SELECT', columns.length > 0 ? columns : ['1']),
      ...from.map(source),
      tests('WHERE', where),
      clause('GROUP BY', groupBy.map(sql)),
      tests('HAVING', having),
      ordering(order),
      limit === undefined ? '' : ` LIMIT ${limit}`,
    ]
      .join('')
      .slice(1);
  }

  return { sql: select(statement), params: [...positions.keys()].map(({ value }) => value) };
}
