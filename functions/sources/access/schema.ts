import * as z from 'zod';
import { RIGHTS } from '../../../domain/access/policy.ts';
import { oneOrMore, text, value } from '../settings.ts';

const right = z.string().refine((given) => RIGHTS.some((each) => each === given), `choose from ${RIGHTS.join(', ')}`);

const table = z.strictObject({
  columns: oneOrMore(text).optional(),
  show: oneOrMore(text).optional(),
  hide: oneOrMore(text).optional(),
  choices: oneOrMore(text).optional(),
  rows: z.record(z.string(), oneOrMore(value)).optional(),
});

const rule = z.strictObject({
  people: oneOrMore(text).optional(),
  channels: oneOrMore(text).optional(),
  tables: z.union([text, z.array(text), z.record(z.string(), z.union([table, z.literal('all'), z.null()]))]),
  may: z.union([right, z.array(right)]).optional(),
});

const schema = z.strictObject({
  version: z.int().min(1).optional(),
  groups: z.record(z.string(), oneOrMore(text)).optional(),
  identity: oneOrMore(text).optional(),
  names: z.record(z.string(), oneOrMore(text)).optional(),
  rules: z.array(rule).min(1),
});

export type AccessFile = z.infer<typeof schema>;
export type RuleEntry = z.infer<typeof rule>;
export type TableEntry = z.infer<typeof table>;

export const FORMAT = {
  noun: 'access file',
  version: 1,
  schema,
  keywords: [schema, rule, table].flatMap(({ shape }) => Object.keys(shape)),
};
