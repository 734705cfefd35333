import type { ColumnFormat } from '../../../domain/acts/reply.ts';
import { formatColumn } from '../../../domain/acts/reply-cells.ts';
import type { Cell } from '../../../domain/text/cells.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ISO = /^(\d{4})-(?:(Q[1-4])|(0[1-9]|1[0-2])(?:-(\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z)?)?)?)$/;
/** Slack refuses a whole message over one empty cell. */
const EMPTY = '–';

export function isTime(format: ColumnFormat | undefined): boolean {
  return format?.type === 'date' || format?.type === 'period';
}

/** A column's values as people write them. None is empty. */
export function formatCells(values: readonly Cell[], format: ColumnFormat = { type: 'text' }): string[] {
  return formatColumn(values, format).map((text) => (isTime(format) ? formatTime(text) : text.trim()) || EMPTY);
}

export function formatCell(value: Cell | undefined, format?: ColumnFormat): string {
  return formatCells([value ?? null], format)[0] as string;
}

/** The month is named, so that nobody has to guess whether the day comes first. */
function formatTime(text: string): string {
  const [, year, quarter, month, day, minutes, seconds = ':00', utc] = ISO.exec(text) ?? [];
  if (!year) return text.trim();
  const time = minutes && `${minutes}${seconds === ':00' ? '' : seconds}${utc ? ' UTC' : ''}`;
  const date = [day && Number(day), quarter ?? MONTHS[Number(month) - 1], year].filter(Boolean).join(' ');
  return time ? `${date}, ${time}` : date;
}
