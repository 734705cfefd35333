/** An answer laid out with a column for each value of one of its keys. */

import type { Cell } from '../../text/cells.ts';
import { grouped } from '../../text/groups.ts';
import type { Answer, ColumnFormat } from '../reply.ts';

const BLANK = '(blank)';

/** As it is, unless it was asked for wide and has all its rows. */
export function pivoted(answer: Answer): Answer {
  const { across, columns, formats, rows, total } = answer;
  if (!across || rows.length !== total) return answer;
  const places = [...columns.keys()].filter((place) => !across.columns.includes(place));
  const measures = places.filter((place) => formats[place]?.measure);
  const keys = places.filter((place) => !measures.includes(place));
  const cellsAt = (row: readonly Cell[], at: readonly number[]): Cell[] => at.map((place) => row[place] ?? null);
  const by = (at: readonly number[]) => [...grouped(rows, (row) => JSON.stringify(cellsAt(row, at)))];
  const named = across.columns.at(-1) as number;
  const rank = (row: readonly Cell[] | undefined): number => across.order?.indexOf(String(row?.[named])) ?? 0;
  const name = (row: readonly Cell[] | undefined): string => String(row?.[named] ?? BLANK);
  const heads = by(across.columns).sort(
    ([, [a]], [, [b]]) => rank(a) - rank(b) || name(a).localeCompare(name(b), 'en', { numeric: true }),
  );
  const wide = by(keys).map(([, own]) => [
    ...cellsAt(own[0] ?? [], keys),
    ...heads.flatMap(([, held]) => cellsAt(own.find((row) => held.includes(row)) ?? [], measures)),
  ]);
  const heading = (row: readonly Cell[] | undefined, measure: number): string =>
    measures.length > 1 ? `${name(row)}: ${columns[measure]}` : name(row);
  return {
    ...answer,
    columns: [
      ...keys.map((place) => columns[place] as string),
      ...heads.flatMap(([, [row]]) => measures.map((place) => heading(row, place))),
    ],
    formats: [...keys, ...heads.flatMap(() => measures)].map((place) => formats[place] as ColumnFormat),
    rows: wide,
    total: wide.length,
    text: `${wide.length.toLocaleString('en')} ${wide.length === 1 ? 'row' : 'rows'}`,
    chart: 'table',
    across: undefined,
  };
}
