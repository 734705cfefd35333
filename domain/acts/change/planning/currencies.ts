/** An amount that is said in one currency is never written into a cell that is in another. */
import type { Attribute } from '../../../catalog/catalog.ts';
import { currencyCode } from '../../../catalog/values/currency-codes.ts';
import type { Setting } from '../../../meaning/commands/clause.ts';
import type { Cell, Row } from '../../../text/cells.ts';
import { matching, rowsOf, type Tables } from './rows.ts';

/** Each row's currency, from a column of its own or of the row that it refers to. */
async function currenciesOf(rows: readonly Row[], amount: Attribute, tables: Tables): Promise<Cell[]> {
  const { schema } = tables;
  const source = schema.findAttribute(amount.currencyFrom ?? '');
  if (!source || source.entity === amount.entity) return rows.map((row) => row[source?.column ?? ''] ?? null);
  const { near: [near] = [], far: [far] = [] } =
    schema.exitsOf(amount.entity).find(({ step, to }) => step[0] === '>' && to === source.entity) ?? {};
  if (!near || !far) return rows.map(() => null);
  const keys = rows.map((row) => [row[near.column] ?? null]);
  const { rows: referred } = await rowsOf(matching([far], keys), rows.length, tables);
  return keys.map(([key]) => referred.find((each) => each[far.column] === key)?.[source.column] ?? null);
}

/** Why a setting's amount does not fit the rows as they will be, if it does not. */
export async function wrongCurrency(
  { attribute: id = '', value }: Setting,
  rows: readonly Row[],
  tables: Tables,
): Promise<string | undefined> {
  const said = value?.kind === 'cell' || value?.kind === 'shift' ? value.currencies : undefined;
  if (!said) return undefined;
  const amount = tables.schema.attribute(id);
  const { column, currency, currencyFrom, unit } = amount;
  if (!currency && !currencyFrom) return unit && unit !== 'money' ? `${column} is not an amount of money.` : undefined;
  const held = currencyFrom ? await currenciesOf(rows, amount, tables) : [currency ?? null];
  const other = held.find((each) => each === null || !said.includes(currencyCode(each)));
  if (other === undefined) return undefined;
  return other === null
    ? `I can't tell that ${column} is in ${said[0]} there. Give its currency too, or the amount alone.`
    : `${column} is in ${currencyCode(other)}${currencyFrom ? ' there' : ''}, not ${said[0]}, and I convert nothing.`;
}
