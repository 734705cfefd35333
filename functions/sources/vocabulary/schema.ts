import * as z from 'zod';
import { oneOrMore, text, value } from '../settings.ts';

export const VERSION = 1;

const phrases = z.union([text, z.array(text)]);
const bound = z.union([text, z.number()]).optional();

const test = z.strictObject({
  not: oneOrMore(value).optional(),
  over: bound,
  under: bound,
  at_least: bound,
  at_most: bound,
  before: bound,
  after: bound,
  contains: text.optional(),
  empty: z.boolean().optional(),
});

const structure = z.strictObject({
  table: text,
  where: z
    .record(z.string(), z.union([oneOrMore(value), test]))
    .optional()
    .describe('Each column with a value, a list of values or a comparison. All must hold.'),
  sum: text.optional(),
  average: text.optional(),
  minimum: text.optional(),
  maximum: text.optional(),
  count: z.literal(true).optional(),
});

const currency = text.optional();
const synonyms = phrases.optional().describe('Other words for it.');

const thing = z.strictObject({
  key: oneOrMore(text).describe('The columns that tell one from another.'),
  label: phrases.optional().describe('The columns that people call one by.'),
  columns: phrases.optional().describe('The other columns of which each has one value.'),
  lines: z.boolean().optional().describe('The rows of the table are its lines.'),
});

const state = z.strictObject({ is: text.describe('A formula that is true of the rows in this state.'), synonyms });

const metric = z.strictObject({
  is: text.describe('Its formula, such as sum([Amount] - [Fee]).'),
  where: text.optional().describe('A formula that is true of the rows that count.'),
  date: text.optional().describe('The column or role that a period goes by.'),
  unit: z.enum(['money', 'percent']).optional(),
  balance: z.boolean().optional().describe('It says how things stand, and is no total of what happened in a period.'),
  synonyms,
});

const column = z.strictObject({
  synonyms: phrases.optional().describe('Other names for the column.'),
  aliases: z
    .record(z.string(), oneOrMore(value))
    .optional()
    .describe('Each phrase with the values that it stands for.'),
  high: phrases.optional().describe('Adjectives for high values, such as "expensive".'),
  low: phrases.optional().describe('Adjectives for low values, such as "cheap".'),
  verbs: phrases.optional().describe('Verbs whose object this column holds, such as "earn".'),
  currency: currency.describe('The code of the currency that its amounts are in.'),
  usual: z.boolean().optional().describe('Its link is the one meant between the two tables, unless another is named.'),
  hidden: z
    .boolean()
    .optional()
    .describe(
      'true leaves the column out of every answer and suggestion. false shows it in Slack although it is sensitive.',
    ),
});

const table = z.strictObject({
  is: phrases.optional().describe('The kinds of thing that its rows are, such as deal or invoice, or none.'),
  synonyms: phrases.optional().describe('Other names for the things in the table.'),
  verbs: phrases.optional().describe('Verbs for the act that a row records, such as "buy".'),
  label: oneOrMore(text).optional().describe('The columns that people call a row by.'),
  date: text.optional().describe('The column that a bare period such as "last week" refers to.'),
  hidden: z
    .boolean()
    .optional()
    .describe(
      'true leaves the table out of every answer and suggestion. false shows its pay and personal identifiers in Slack.',
    ),
  commands: z
    .record(z.string(), z.record(z.string(), value.nullable()))
    .optional()
    .describe('Verbs that change rows, each with the columns that it sets. "?" asks for the value.'),
  currency: currency.describe('The code of the currency that its amounts are in.'),
  things: z.record(z.string(), thing.nullable()).nullish().describe('What its rows repeat. null undoes one.'),
  roles: z.record(z.string(), text.nullable()).nullish().describe('The column that plays each role, or null.'),
  states: z
    .record(z.string(), z.union([text, state]).nullable())
    .nullish()
    .describe('Each with its formula. null takes a built-in one away.'),
  metrics: z
    .record(z.string(), z.union([text, metric]).nullable())
    .nullish()
    .describe('Each with its formula. null takes a built-in one away.'),
  columns: z.record(z.string(), column.nullable()).nullish(),
});

const link = z.strictObject({
  from: oneOrMore(text).describe('The referring column as table.column, or a list of them.'),
  to: oneOrMore(text).nullable().describe('What it refers to. null removes an inferred link.'),
});

export const vocabularySchema = z
  .strictObject({
    version: z.int().min(1).optional().describe('The version of this format.'),
    currency: currency.describe('The code of the currency of amounts that show none, or only a dollar sign.'),
    fiscal_year_starts: z.union([text, z.number()]).optional().describe('A month, by its name or its number.'),
    tables: z.record(z.string(), table.nullable()).nullish(),
    links: z.array(link).nullish(),
    definitions: z
      .record(z.string(), oneOrMore(z.union([text, structure])))
      .nullish()
      .describe('Named conditions and measures, in English or as structure. A list gives one for each table.'),
  })
  .meta({ title: 'Parsley vocabulary' });

export type VocabularyFile = z.infer<typeof vocabularySchema>;
export type TableEntry = z.infer<typeof table>;
export type ColumnEntry = z.infer<typeof column>;
export type ThingEntry = z.infer<typeof thing>;
export type MetricEntry = z.infer<typeof metric>;
export type Structure = z.infer<typeof structure>;
export type Test = z.infer<typeof test>;
export type Value = z.infer<typeof value>;

export const jsonSchema = (): object => z.toJSONSchema(vocabularySchema, { target: 'draft-7' });

export const KEYWORDS: readonly string[] = [
  vocabularySchema,
  table,
  column,
  link,
  structure,
  test,
  thing,
  metric,
].flatMap(({ shape }) => Object.keys(shape));

export function listOf<T>(items: T | T[] | null | undefined): T[] {
  return Array.isArray(items) ? items : items === null || items === undefined ? [] : [items];
}

/** Only what a table's entry hides, of the columns that pass a test. Nothing if that is nothing. */
export function hidingIn(entry: TableEntry | null, isThere = (_: string): boolean => true): TableEntry | undefined {
  if (entry?.hidden) return { hidden: true };
  const names = Object.entries(entry?.columns ?? {}).flatMap(([name, column]) => (column?.hidden ? name : []));
  const columns = names.filter(isThere).map((name) => [name, { hidden: true }]);
  return columns.length > 0 ? { columns: Object.fromEntries(columns) } : undefined;
}
