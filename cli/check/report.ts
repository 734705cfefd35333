import type { Reply } from '../../domain/acts/reply.ts';
import { paragraph } from '../terminal/reply.ts';
import type { Screen } from '../terminal/screen.ts';
import { renderTable, section } from '../terminal/table.ts';
import { counted } from '../terminal/text.ts';
import { type Figures, figureNames } from './figures.ts';
import type { Expectation } from './judge.ts';
import type { Outcome, Scored } from './play.ts';

const outcomes: Readonly<Record<Outcome, string>> = {
  right: 'right',
  'asked-right': 'asked, and an option was right',
  'asked-wrong': 'asked, and no option was right',
  declined: 'declined',
  wrong: 'wrong',
  error: 'error',
};

export function renderMiss({ id, said, wanted, reply, outcome, rank }: Scored, screen: Screen): string[] {
  const lines = [
    `said    ${said.join('  ›  ')}`,
    `wanted  ${typeof wanted === 'string' ? wanted : sample(wanted, wanted.length)}`,
    ...gist(reply),
    ...(rank === undefined ? [] : [`cause   the right reading ${diagnosis(rank)}`]),
  ];
  return section(`${id}: ${outcomes[outcome]}`, screen, (inner) => lines.flatMap((line) => paragraph(line, inner)));
}

export function renderFigures(sets: readonly (readonly [string, Figures])[], screen: Screen): string[] {
  const column = (heading: keyof Figures, places: number) => ({
    heading,
    cells: sets.map(([, figures]) => figures[heading].toFixed(places)),
    numeric: true,
  });
  return renderTable(
    [
      { heading: '', cells: sets.map(([name]) => name) },
      column('turns', 0),
      ...figureNames.map((name) => column(name, 1)),
    ],
    screen,
  );
}

function diagnosis(rank: number | null): string {
  if (rank === null) return 'was never built';
  return rank === 1 ? 'came first, but not clearly enough' : `was ranked low, at ${rank}`;
}

function gist(reply: Reply): string[] {
  if (reply.kind === 'answer') return [`got     ${sample(reply.rows, reply.total)}`, `as      ${reply.understood}`];
  const options = reply.kind === 'clarify' ? reply.options.map(({ label }) => `[${label}]`) : [];
  return [`got     ${[`${reply.kind}:`, reply.text.replaceAll('\n', ' '), ...options].join(' ')}`];
}

function sample(rows: Expectation['rows'], total: number): string {
  const shown = rows.slice(0, 3).map((row) => JSON.stringify(row));
  return [`${counted(total, 'row')}`, ...shown, ...(total > shown.length ? ['…'] : [])].join(' ');
}
