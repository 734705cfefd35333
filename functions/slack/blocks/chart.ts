import type { Answer } from '../../../domain/acts/reply.ts';
import { plotOf } from '../../../domain/acts/show/plot.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import { clip } from '../text.ts';
import { formatCell, formatCells, isTime } from './format.ts';
import { type Block, LIMITS } from './limits.ts';

interface Series {
  readonly name: string;
  readonly values: readonly (Cell | undefined)[];
}

/**
 * Unless a style was asked for, a measure by time is a line, and by category bars. A second grouping gives a series to
 * each of its values. A chart that left rows out or invented a point would mislead, so then this gives the reason.
 */
export function chartBlock(answer: Answer): Block | string {
  const { columns, formats, rows, total, chart: style = 'chart' } = answer;
  if (style === 'scatter') return 'Slack has no scatter plots, so here are the points as rows';
  const plot = plotOf(answer);
  if (!plot || style === 'table') return 'it needs a number for each of some categories or times';
  const { measure, axis, split } = plot;
  const byTime = isTime(formats[axis]);

  const valuesOf = (column: number): Cell[] => [...new Set(rows.map((row) => row[column] ?? null))];
  const categories = valuesOf(axis);
  if (byTime) categories.sort((a, b) => String(a).localeCompare(String(b), 'en', { numeric: true }));
  const splits = split === undefined ? [null] : valuesOf(split);
  const most = style === 'pie' ? LIMITS.pieSlices : LIMITS.chartPoints;
  if (rows.length < total || categories.length > most) return `Slack draws up to ${most} values of ${columns[axis]}`;
  if (splits.length > LIMITS.chartSeries) return `Slack draws up to ${LIMITS.chartSeries} series`;
  if (categories.length < (answer.chart ? 1 : 2)) return 'there is too little to draw';

  const series = splits.map((value): Series => {
    const own = rows.filter((row) => split === undefined || row[split] === value);
    return {
      name: split === undefined ? formatCell(columns[measure]) : formatCell(value, formats[split]),
      values: categories.map((category) => own.find((row) => row[axis] === category)?.[measure]),
    };
  });
  if (rows.length !== categories.length * splits.length || !series.every(({ values }) => values.every(Number.isFinite)))
    return `it needs exactly one number for each ${columns[axis]}`;

  const labels = shortLabels(formatCells(categories, formats[axis]));
  const names = shortLabels(series.map(({ name }) => name));
  const drawn = series.map(({ values }, index) => ({
    name: names[index] as string,
    data: labels.map((label, point) => ({ label, value: values[point] as number })),
  }));
  const title = clip(`${columns[measure]} by ${columns[axis]}`, LIMITS.chartTitle);
  if (style === 'pie') {
    const segments = drawn.flatMap(({ data }) => data).filter(({ value }) => value !== 0);
    if (drawn.length > 1) return 'a pie shows only one grouping';
    if (segments.length === 0 || segments.some(({ value }) => value < 0)) return 'a pie needs numbers above zero';
    return { type: 'data_visualization', title, chart: { type: 'pie', segments } };
  }
  const usual = byTime && !categories.includes(null) ? 'line' : 'bar';
  const axis_config = { categories: labels, x_label: clip(formatCell(columns[axis]), LIMITS.chartTitle) };
  return {
    type: 'data_visualization',
    title,
    chart: { type: style === 'chart' ? usual : style, series: drawn, axis_config },
  };
}

/** Labels that cutting has made alike are numbered. */
function shortLabels(labels: readonly string[]): string[] {
  const short = labels.map((label) => clip(label, LIMITS.chartLabel));
  return new Set(short).size === short.length
    ? short
    : labels.map((label, index) => clip(`${index + 1}. ${label}`, LIMITS.chartLabel));
}
