import * as z from 'zod/mini';

/** Slack's limits on a message. Where its sources differ, the lowest. */
export const LIMITS = {
  text: 4000,
  blocks: 50,
  blockText: 3000,
  buttonLabel: 75,
  tableRows: 100,
  tableColumns: 20,
  tableText: 10_000,
  chartTitle: 50,
  chartLabel: 20,
  chartPoints: 20,
  chartSeries: 12,
  pieSlices: 12,
  /** Not documented: a message with 11,341 characters in its blocks has been refused. */
  allBlockText: 11_000,
} as const;

const text = (max: number) => z.string().check(z.minLength(1), z.maxLength(max));
const list = <T extends z.ZodMiniType>(of: T, min: number, max: number) =>
  z.array(of).check(z.minLength(min), z.maxLength(max));
const plainText = (max: number) =>
  z.object({ type: z.literal('plain_text'), text: text(max), emoji: z.literal(false) });
const distinct = (values: readonly string[]): boolean => new Set(values).size === values.length;

const button = z.object({
  type: z.literal('button'),
  action_id: text(255),
  text: plainText(LIMITS.buttonLabel),
  value: text(2000),
});

const cell = z.union([
  z.object({ type: z.literal('raw_text'), text: text(LIMITS.tableText) }),
  z.object({ type: z.literal('raw_number'), text: text(LIMITS.tableText), value: z.number() }),
]);

const table = z
  .object({
    type: z.literal('data_table'),
    caption: text(LIMITS.blockText),
    page_size: z.number().check(z.gte(1), z.lte(LIMITS.tableRows)),
    rows: list(list(cell, 1, LIMITS.tableColumns), 2, LIMITS.tableRows + 1),
  })
  .check(
    z.refine(({ rows }) => rows.every((row) => row.length === rows[0]?.length)),
    z.refine(({ rows }) => shownLength(rows) <= LIMITS.tableText),
  );

const label = text(LIMITS.chartLabel);
const chart = z
  .object({
    type: z.enum(['bar', 'line', 'area']),
    series: list(
      z.object({ name: label, data: z.array(z.object({ label, value: z.number() })) }),
      1,
      LIMITS.chartSeries,
    ),
    axis_config: z.object({ categories: list(label, 1, LIMITS.chartPoints), x_label: text(LIMITS.chartTitle) }),
  })
  .check(
    z.refine(({ series, axis_config: { categories } }) => {
      const complete = series.every(
        ({ data }) => data.map((point) => point.label).join('\n') === categories.join('\n'),
      );
      return complete && distinct(categories) && distinct(series.map(({ name }) => name));
    }),
  );

const pie = z
  .object({
    type: z.literal('pie'),
    segments: list(z.object({ label, value: z.number().check(z.gt(0)) }), 1, LIMITS.pieSlices),
  })
  .check(z.refine(({ segments }) => distinct(segments.map((segment) => segment.label))));

/** The only markup that the bot writes. */
const mention = z.object({ type: z.literal('mrkdwn'), text: z.string().check(z.regex(/^<@\w+>$/)) });

const block = z.union([
  z.object({ type: z.literal('header'), text: plainText(150) }),
  z.object({ type: z.literal('section'), text: plainText(LIMITS.blockText), expand: z.optional(z.boolean()) }),
  z.object({ type: z.literal('context'), elements: list(z.union([plainText(LIMITS.blockText), mention]), 1, 10) }),
  z
    .object({ type: z.literal('actions'), elements: list(button, 1, 25) })
    .check(z.refine(({ elements }) => distinct(elements.map((element) => element.action_id)))),
  table,
  z.object({ type: z.literal('data_visualization'), title: text(LIMITS.chartTitle), chart: z.union([chart, pie]) }),
]);

const payload = z
  .object({ text: text(LIMITS.text), blocks: z.optional(list(block, 1, LIMITS.blocks)) })
  .check(z.refine(({ blocks }) => shownLength(blocks) <= LIMITS.allBlockText));

export type TableCell = z.infer<typeof cell>;
export type Block = z.infer<typeof block>;
export type Payload = z.infer<typeof payload>;

export function withinLimits(candidate: Payload): boolean {
  return payload.safeParse(candidate).success;
}

const SHOWN_FIELDS = new Set(['text', 'caption', 'title', 'name', 'label', 'x_label']);

/** How many characters of text some blocks, or parts of them, hold. */
export function shownLength(part: unknown): number {
  if (typeof part !== 'object' || part === null) return 0;
  let length = 0;
  for (const [field, value] of Object.entries(part)) {
    length += typeof value === 'string' && SHOWN_FIELDS.has(field) ? value.length : shownLength(value);
  }
  return length;
}
