import type { Token } from '../tokens.ts';
import { statedFiscalStart } from './fiscal-start.ts';
import { fromToday, moved, start as startOf } from './moves.ts';
import { type Period, periodAround } from './period.ts';
import { periods } from './ranges.ts';

export { addDays, today } from './calendar.ts';
export { boundsOf, describePeriod, type Period } from './period.ts';

export interface PeriodSpan {
  /** Token indexes, end exclusive. */
  readonly start: number;
  readonly end: number;
  readonly period: Period;
}

/** Days outside these years would not compare as text. */
const ORDINARY_DAY = /^[1-9]\d{3}-\d\d-\d\d$/;

/** Every span that names a period, nested ones too. Of rivals for one span, the likelier comes first. */
export function findPeriods(tokens: readonly Token[], today: string, fiscalStart = 1, isMonthly = false): PeriodSpan[] {
  const input = { tokens, today: fromToday(today), fiscalStart, isMonthly };
  const remark = statedFiscalStart(tokens, today);
  const spans = new Map<string, PeriodSpan>();
  for (let start = 0; start < tokens.length; start += 1) {
    for (const { end, value } of periods(input, start)) {
      const { period } = value;
      const key = `${start} ${end} ${period.from} ${period.to}`;
      if (remark && start < remark.end && end > remark.start) continue;
      if (spans.has(key) || !ORDINARY_DAY.test(period.from) || !ORDINARY_DAY.test(period.to)) continue;
      spans.set(key, { start, end, period });
    }
  }
  const found = [...spans.values()];
  // In November, "last October" beside "this October" is the one before.
  const isSaidAs = (lead: string, { start, period }: PeriodSpan): boolean =>
    tokens[start]?.word === lead && period.unit === 'month' && tokens[start + 1]?.word !== 'month';
  return found.map((span) =>
    isSaidAs('last', span) && found.some((other) => isSaidAs('this', other) && other.period.from === span.period.from)
      ? { ...span, period: periodAround(moved(startOf(span.period), [-1, 'year']), 'month') }
      : span,
  );
}
