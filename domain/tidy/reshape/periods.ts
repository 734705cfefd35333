import { kindOf } from '../header.ts';
import { capital, scenarioIn } from '../naming.ts';
import { dated, settled } from '../periods/dating.ts';
import { findPeriod, type Period, type Unit } from '../periods/finding.ts';
import type { Column } from '../table.ts';
import { COMPARISON, TOTAL_WORD } from '../words.ts';
import { type Axis, isAmounts, isBlank } from './axis.ts';
import { nameOf, type Written } from './plan.ts';

const FINEST_FIRST: readonly Unit[] = ['day', 'weekday', 'week', 'month', 'period', 'quarter', 'year'];
/** A rota has words under its days, but so few columns of words are more likely attributes. */
const FEWEST_OF_WORDS = 5;
/** Answers to a survey's Q1 to Q4 go no higher. */
const TOP_OF_SCALE = 10;

interface Headed {
  readonly column: Column;
  readonly period: Period;
}

const when = ({ period: { year, number, day } }: Headed): string => `${year} ${number} ${day}`;
const countOf = (run: readonly Headed[]): number => new Set(run.map(when)).size;

function isAxis(run: readonly Headed[], from: Written): boolean {
  const { unit, year } = run[0]?.period ?? {};
  const count = countOf(run);
  if (new Set(run.map((each) => `${when(each)} ${each.period.rest}`)).size < run.length) return false;
  const filled = run.filter(({ column }) => !isBlank(column, from));
  if (filled.length === 0) return false;
  if (filled.filter(({ column }) => isAmounts(column, from)).length < filled.length * 0.7)
    return count >= FEWEST_OF_WORDS && unit !== 'year' && run.every(({ period }) => period.rest === '');
  const isQuestions = from.columns.some(({ heading }) => /^q ?[5-9]\b/i.test(heading.name));
  if (unit === 'quarter' && !year && (isQuestions || run.every(({ column }) => column.profile.max <= TOP_OF_SCALE)))
    return false;
  const others = from.columns.filter(
    (column) => isAmounts(column, from) && !run.some((each) => each.column === column),
  );
  const isPlain = run.every(({ period: { rest } }) => rest === '' || scenarioIn(rest));
  const isAllThere = others.every(({ heading: { name } }) => TOTAL_WORD.test(name) || COMPARISON.test(name));
  const isReport = (count === 2 || from.outline.isStatement) && isPlain && isAllThere;
  return count > 2 || (isReport && from.columns.length > run.length + others.length);
}

/** A column that says which year or week a row's periods are of. */
function anchorOf(run: readonly Headed[], from: Written): Column | undefined {
  const { unit, year } = run[0]?.period ?? {};
  if (year !== undefined || (unit !== 'month' && unit !== 'quarter' && unit !== 'weekday')) return undefined;
  return from.columns.find((column) => {
    const [pattern, kind] = unit === 'weekday' ? [/\bw(?:eek|\/[ce])/i, 'date'] : [/year|^fy|^column/i, 'year'];
    return (
      pattern.test(nameOf(column, from)) && from.outline.rows.every(({ cells }) => kindOf(cells[column.index]) === kind)
    );
  });
}

/** A sheet made for any month has 31 columns, whether or not this one has as many days. */
function dayOf(month: Period, day: number): Period | undefined {
  const exists = new Date(Date.UTC(month.year ?? 2000, (month.number ?? 1) - 1, day)).getUTCDate() === day;
  return exists ? { ...month, unit: 'day', day, text: `${day} ${month.text}`, rest: '' } : undefined;
}

/** The finest periods among the headings. Coarser ones beside them are their totals, or other measures. */
export function periodAxis(from: Written): Axis | undefined {
  const hasDays = ['1', '15', '28'].every((day) => from.outline.names.includes(day));
  const month = hasDays ? from.titles.map(findPeriod).find((each) => each?.unit === 'month') : undefined;
  const found = from.columns.flatMap((column) => {
    const name = from.outline.names[column.index] ?? '';
    const period = month && /^\d\d?$/.test(name) ? dayOf(month, Number(name)) : findPeriod(name);
    return period && !TOTAL_WORD.test(period.rest.replace(/^total (?=\w)/i, ''))
      ? { column, period: { ...period, rest: capital(period.rest) } }
      : [];
  });
  const periods = settled(found.map(({ period }) => period));
  const headed = found.map(({ column }, at): Headed => ({ column, period: periods[at] as Period }));
  for (const unit of FINEST_FIRST) {
    const all = headed.filter(({ period }) => period.unit === unit);
    const recurs = ({ period: { rest } }: Headed) =>
      rest === '' || scenarioIn(rest) || all.filter(({ period }) => period.rest === rest).length > 1;
    const run = all.filter(recurs);
    if (!isAxis(run, from)) continue;
    const anchor = anchorOf(run, from);
    const texts = [...new Set(from.outline.rows.map(({ cells }) => (anchor ? cells[anchor.index] : '')))];
    const ofRun = run.map(({ period }) => period);
    const bands = texts.map((text) => {
      const { column, cells } = dated(ofRun, anchor ? [`${nameOf(anchor, from)} ${text}`] : from.titles);
      const rows = from.outline.rows.filter((row) => !anchor || row.cells[anchor.index] === text);
      return { name: column, values: cells, rows };
    });
    const name = bands[0]?.name ?? '';
    return {
      name,
      columns: run.map(({ column }) => column),
      measures: run.map(({ period }) => period.rest),
      bands,
      used: anchor && name !== 'Day' ? [anchor] : [],
      isTime: true,
    };
  }
  return undefined;
}
