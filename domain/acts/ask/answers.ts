import type { Attribute } from '../../catalog/catalog.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { caveatsOn } from '../../meaning/caveats.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Question, Term } from '../../meaning/graph.ts';
import { metricsIn, unitOf } from '../../meaning/model/naming.ts';
import { paraphrase } from '../../meaning/paraphrase/index.ts';
import { defineMetric } from '../../meaning/paraphrase/metrics.ts';
import { capitalised, ownerName, pluralName, singularName } from '../../meaning/paraphrase/names.ts';
import { describeTerm } from '../../meaning/paraphrase/terms.ts';
import { isPercentage } from '../../meaning/ratios.ts';
import { scaleOf } from '../../meaning/scales.ts';
import type { Schema } from '../../meaning/schema.ts';
import { gathers, isMeasure, sourceOf, typeOf } from '../../meaning/terms.ts';
import { isGrowth, isRelative, untimed } from '../../meaning/timing.ts';
import type { Repair } from '../../recovery/repair.ts';
import type { Dispute } from '../../sql/disputes.ts';
import type { Outcome } from '../../sql/running.ts';
import type { Cell } from '../../text/cells.ts';
import type { Answer, ColumnFormat } from '../reply.ts';
import { formatColumn } from '../reply-cells.ts';
import { unitNotes } from './unit-notes.ts';

/** A reading, with what must be owned up to when it is answered. */
export interface Understanding {
  readonly question: Question;
  readonly repairs: readonly Repair[];
  readonly ignored: readonly string[];
}

/** A reading that was not just typed, and so has nothing to own up to. */
export const asKept = <Kept extends Pick<Understanding, 'question'>>(kept: Kept): Kept & Understanding => ({
  ...kept,
  repairs: [],
  ignored: [],
});

function headingOf(term: Term, schema: Schema): string {
  if (term.kind === 'result') return headingOf(term.term, schema);
  if (term.kind !== 'attribute') return capitalised(describeTerm(term, schema, true));
  const { column: stored, called: column = stored, words } = schema.attribute(term.attribute);
  const owner = ownerName(term.path, schema);
  return owner && !words.join(' ').startsWith(owner) ? `${capitalised(owner)} ${column}` : column;
}

/** Where several figures are followed over time, each change says which it is of. */
function headingsOf(columns: readonly Term[], schema: Schema): string[] {
  const followed = unique(columns.flatMap((term) => (untimed(term) === term ? [] : untimed(term))));
  return columns.map((term) => {
    const own = headingOf(term, schema);
    return followed.length > 1 && untimed(term) !== term ? `${headingOf(untimed(term), schema)}: ${own}` : own;
  });
}

function formatOf(term: Term, schema: Schema): ColumnFormat {
  if (term.kind === 'result') return formatOf(term.term, schema);
  const measure = isMeasure(term) || undefined;
  if (term.kind === 'period') return { type: 'period' };
  if (term.kind === 'timed' || term.kind === 'change')
    return isRelative(term) ? { type: 'percent', measure } : formatOf(term.term, schema);
  const unit = unitOf(term, schema);
  const amount =
    unit === 'money' ? schema.attributesAmong(conceptsIn(term)).find(({ currency }) => currency) : undefined;
  if (unit) return { type: unit, currency: amount?.currency, measure };
  if (isPercentage(term)) return { type: 'percent', measure };
  const source: Attribute | undefined = sourceOf(term, schema);
  if (source?.role === 'id' || source?.role === 'year') return { type: 'id' };
  if (source?.unit === 'money' || source?.unit === 'percent')
    return { type: source.unit, currency: source.currency, measure };
  const type = typeOf(term, schema);
  return { type: type === 'flag' ? 'text' : type, measure };
}

const NUMBER = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });

/** "Up 12.5%, from $800 to $900". */
function growthHeadline([before = null, after = null, change, percent]: readonly Cell[], format: ColumnFormat): string {
  const [from, to] = formatColumn([before, after], format).map((text) => text || 'none');
  if (typeof change !== 'number') return `From ${from} to ${to}`;
  if (change === 0) return `No change: ${to}`;
  const size = typeof percent === 'number' ? ` ${NUMBER.format(Math.abs(percent))}%` : '';
  return `${change > 0 ? 'Up' : 'Down'}${size}, from ${from} to ${to}`;
}

function headline({ things, show, whether }: Question, { rows, total, columns }: Outcome, schema: Schema): string {
  const noun = (count: number): string =>
    `${NUMBER.format(count)} ${things.from ? `row${count === 1 ? '' : 's'}` : (count === 1 ? singularName : pluralName)(things.entity, schema)}`;
  if (whether && total > 0 && !things.by && (things.having || things.from)) return 'Yes';
  if (whether) return total > 0 ? `Yes: ${things.by ? `${total} found` : noun(total)}` : 'No';
  const growth = total === 1 && columns.length === 4 && columns.find(isGrowth);
  if (growth) return growthHeadline(rows[0] ?? [], formatOf(growth, schema));
  const [only] = columns;
  const value = rows[0]?.[0];
  if (only && columns.length === 1 && total === 1 && gathers(only)) {
    if (only.kind === 'aggregate' && !only.term && typeof value === 'number') return noun(value);
    const format = formatOf(only, schema);
    const text = value === null || value === undefined ? 'none' : formatColumn([value], format)[0];
    return `${headingOf(only, schema)}: ${text}`;
  }
  const isOneEach =
    !things.by && !show.some((term) => gathers(term) || (term.kind === 'attribute' && schema.fansOut(term.path)));
  if (total === 0) return isOneEach ? `No ${pluralName(things.entity, schema)}` : 'No rows';
  return isOneEach && columns.length > 1 ? noun(total) : `${NUMBER.format(total)} ${total === 1 ? 'row' : 'rows'}`;
}

function disputeNote({ amount: { column, entity }, count }: Dispute, schema: Schema): string {
  const those =
    count === 1
      ? `1 ${singularName(entity, schema)} has`
      : `${NUMBER.format(count)} ${pluralName(entity, schema)} have`;
  return `${column} counts once for each ${singularName(entity, schema)}, but ${those} rows that disagree on it. Only one of the values is counted.`;
}

/** A thing is shown by its key and its name, and both go across. */
function acrossIn({ things: { across } }: Question, columns: readonly Term[], schema: Schema): Pick<Answer, 'across'> {
  const isOfKey = (term: Term): boolean =>
    across?.kind === 'thing' ? term.kind === 'attribute' && same(term.path, across.path) : same(term, across);
  const places = columns.flatMap((term, place) => (isOfKey(term) ? place : []));
  return across && places.length > 0 ? { across: { columns: places, order: scaleOf(across, schema) } } : {};
}

export function answer({ question: meant, repairs, ignored }: Understanding, outcome: Outcome, schema: Schema): Answer {
  const question = outcome.answered;
  return {
    kind: 'answer',
    text: headline(question, outcome, schema),
    understood: paraphrase(question, schema),
    columns: headingsOf(outcome.columns, schema),
    formats: outcome.columns.map((term) => formatOf(term, schema)),
    rows: outcome.rows,
    ...acrossIn(question, outcome.columns, schema),
    total: outcome.total,
    sql: outcome.sql,
    repairs,
    ignored,
    assumed: metricsIn(question, schema).map((metric) => defineMetric(metric, schema)),
    notes: [
      ...caveatsOn([question, outcome.columns], schema),
      ...outcome.disputes.map((each) => disputeNote(each, schema)),
      ...unitNotes(meant, outcome, schema),
    ],
  };
}
