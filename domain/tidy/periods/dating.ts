/** Turns a run of periods into the cells of one column, with the years that their titles supply. */
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../text/time/words.ts';
import { PAGE } from '../words.ts';
import { findPeriod, type Period, type Unit } from './finding.ts';

export interface Dated {
  /** What to call the column. */
  readonly column: string;
  readonly cells: readonly string[];
}

const COLUMNS: Readonly<Record<Unit, string>> = {
  day: 'Date',
  weekday: 'Day',
  week: 'Week',
  month: 'Month',
  period: 'Period',
  quarter: 'Quarter',
  year: 'Year',
};
const DAY_MS = 86_400_000;

const timeOf = ({ year = 2000, number = 1, day = 1 }: Partial<Period>): number => Date.UTC(year, number - 1, day);
const iso = (time: number): string => new Date(time).toISOString().slice(0, 10);
const distinct = <T>(items: readonly T[]): number => new Set(items).size;
const isMonthEdge = (period: Period): boolean => period.day === 1 || iso(timeOf(period) + DAY_MS).endsWith('-01');

/** `3/1` and `4/1` are the way round that makes them months, or else the nearer together. */
function rightWayRound(periods: readonly Period[]): readonly Period[] {
  const swapped = periods.map((each) => (each.isSwappable ? { ...each, number: each.day, day: each.number } : each));
  const cost = (run: readonly Period[]): number => {
    if (run.some(({ number = 1 }) => number > 12)) return Number.POSITIVE_INFINITY;
    const times = run.map(timeOf);
    const isMonthly = run.every((each) => isMonthEdge(each) && each.year && /^\d/.test(each.text));
    return isMonthly ? 0 : Math.max(...times) - Math.min(...times);
  };
  return cost(swapped) < cost(periods) ? swapped : periods;
}

/** Settles what no one period shows: `Jan 25` beside `Jan 26` is a day, and the first of every month is a month. */
export function settled(found: readonly Period[], keepsDays = false): readonly Period[] {
  const months = found.filter(({ unit }) => unit === 'month');
  const spansTwoYears = ({ year = 0, number, text }: Period): boolean =>
    /^\d{4}\W/.test(text) && (year + 1) % 100 === number;
  if (distinct(months.map(({ year }) => year)) > 1 && months.every(spansTwoYears))
    return found.map((each) =>
      months.includes(each) ? { ...each, unit: 'year', number: undefined, isFiscal: true } : each,
    );
  const short = found.filter(({ unit, text }) => unit === 'month' && /^[a-z.]+[ -]\d\d$/i.test(text));
  const isDays =
    short.length > 0 &&
    (found.some(({ unit, year }) => unit === 'day' && !year) ||
      distinct(short.map(({ year }) => year)) > Math.max(3, short.length / 2));
  const read = found.map(
    (each): Period =>
      isDays && short.includes(each) ? { ...each, unit: 'day', day: (each.year ?? 0) % 100, year: undefined } : each,
  );
  const periods = rightWayRound(read);
  const days = periods.filter(({ unit }) => unit === 'day');
  const isMonthly =
    days.every(isMonthEdge) &&
    distinct(days.map(timeOf)) === distinct(days.map(({ year, number }) => `${year} ${number}`));
  if (!isMonthly || keepsDays || days.length < 2) return periods;
  return periods.map((each) => (each.unit === 'day' ? { ...each, unit: 'month', day: undefined } : each));
}

/** The year of the first of some months in their order. `turns` is how often they pass a new year. */
function firstYear(titles: readonly string[], month: number, turns: number): number | undefined {
  for (const title of titles.filter((each) => !PAGE.test(each))) {
    const period = findPeriod(title);
    const years = [...title.matchAll(/(?<![\d.])(?:19|20)\d\d(?!\d)/g)].map(Number);
    const year = years[0] ?? period?.year;
    if (year === undefined) continue;
    if (period?.isFiscal || years.includes(year + 1))
      return turns === 0 && month < 4 && period?.isFiscal ? year + 1 : year;
    return /\b(?:fy|ended|ending|to|as (?:at|of))/i.test(title) ? year - turns : year;
  }
  return undefined;
}

function withYears(periods: readonly Period[], titles: readonly string[]): readonly Period[] {
  const isTurn = (at: number): boolean => {
    const [before, own] = [periods[at - 1], periods[at]];
    return (before?.number ?? 0) - (own?.number ?? 0) > (own?.unit === 'quarter' ? 2 : 6);
  };
  const turns = periods.map((_, at) => periods.slice(0, at + 1).filter((_, index) => isTurn(index)).length);
  const known = periods.findIndex(({ year }) => year !== undefined);
  const first =
    known >= 0
      ? (periods[known]?.year ?? 0) - (turns[known] ?? 0)
      : firstYear(titles, periods[0]?.number ?? 1, turns.at(-1) ?? 0);
  return periods.map((each, at) => ({ ...each, year: each.year ?? (first && first + (turns[at] ?? 0)) }));
}

/** The days of the week that a title says starts or ends on some date. */
function inWeek(periods: readonly Period[], titles: readonly string[]): string[] | undefined {
  for (const title of titles) {
    const period = findPeriod(title);
    if (period?.unit !== 'day' || !period.year || !/\bw(?:eek|\/[ce])/i.test(title)) continue;
    const isEnd = /\bend|w\/e/i.test(title);
    const edge = periods.at(isEnd ? -1 : 0)?.number;
    const weekdayOf = (time: number): number => new Date(time).getUTCDay() || 7;
    const ways = [period, ...(period.isSwappable ? [{ ...period, number: period.day, day: period.number }] : [])];
    const times = ways.filter(({ number = 1 }) => number <= 12).map(timeOf);
    const time = times.length === 1 ? times[0] : times.find((each) => weekdayOf(each) === edge);
    if (time === undefined) return undefined;
    const offset = (number: number): number =>
      isEnd ? -((weekdayOf(time) - number + 7) % 7) : (number - weekdayOf(time) + 7) % 7;
    return periods.map(({ number = 1 }) => iso(time + offset(number) * DAY_MS));
  }
  return undefined;
}

function cellOf(period: Period, isFiscal: boolean): string {
  const { unit, year, number = 1, text } = period;
  if (unit === 'weekday') return WEEKDAY_NAMES[number - 1] as string;
  if (unit === 'week' || unit === 'period') return `${COLUMNS[unit]} ${number}`;
  if (unit === 'year') return period.isFiscal ? `${year}-${String((year ?? 0) + 1).slice(2)}` : String(year);
  if (unit === 'quarter') {
    if (year && !isFiscal && !period.isFiscal) return iso(timeOf({ year, number: number * 3 - 2 }));
    return text.length > 2 && period.isFiscal ? text : `Q${number}`;
  }
  if (year) return iso(timeOf(period));
  return unit === 'month' ? (MONTH_NAMES[number - 1] as string) : text;
}

/** The periods are of one unit. A month or quarter is its first day, or its name if no year is known. */
export function dated(periods: readonly Period[], titles: readonly string[]): Dated {
  const unit = periods[0]?.unit ?? 'day';
  const days = unit === 'weekday' ? inWeek(periods, titles) : undefined;
  if (days) return { column: COLUMNS.day, cells: days };
  const isFiscal = titles.some((title) => /\bfy|fiscal|financial year/i.test(title) || findPeriod(title)?.isFiscal);
  const cells = withYears(periods, titles).map((period, at) => cellOf(period, isFiscal && !periods[at]?.year));
  return { column: COLUMNS[unit], cells };
}

/** Nothing unless each text is a period and no more, and all are of one unit. */
export function datedTexts(texts: readonly string[], titles: readonly string[]): Dated | undefined {
  const found = settled(texts.flatMap((text) => findPeriod(text) ?? []));
  const isWhole =
    found.length === texts.length && found.every(({ unit, rest }) => unit === found[0]?.unit && rest === '');
  return isWhole && found.length > 0 ? dated(found, titles) : undefined;
}
