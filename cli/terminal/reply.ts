import type { Answer, Reply } from '../../domain/acts/reply.ts';
import { formatColumn } from '../../domain/acts/reply-cells.ts';
import { pivoted } from '../../domain/acts/show/pivot.ts';
import { plotOf } from '../../domain/acts/show/plot.ts';
import type { Screen, Style } from './screen.ts';
import { type Column, renderTable } from './table.ts';
import { counted, harmless, wrap } from './text.ts';

const margin = 9;

/** Puts the speaker's name in the margin of the lines. */
export function spokenBy(speaker: 'you' | 'parsley', screen: Screen, render: (inner: Screen) => string[]): string {
  const [first = '', ...rest] = render({ ...screen, width: screen.width - margin });
  const name = screen.paint(speaker === 'you' ? 'cyan' : 'green', speaker) + ' '.repeat(margin - speaker.length);
  return [name + first, ...rest.map((line) => line && ' '.repeat(margin) + line)].join('\n');
}

export function renderReply(reply: Reply, screen: Screen): string[] {
  const say = (text: string, style?: Style) => paragraph(text, screen, style);
  switch (reply.kind) {
    case 'answer': {
      const wide = pivoted(reply);
      // Further pages go by the long rows, so a wide table is shown only whole.
      const shown = wide.total <= screen.rows ? wide : reply;
      return [
        ...say(reply.understood),
        ...remarksOn(reply).flatMap((remark) => say(`(${remark})`, 'yellow')),
        ...say(shown.text, 'bold'),
        ...renderRows(shown, screen),
      ];
    }
    case 'clarify':
      return [
        ...say(reply.text),
        ...reply.options.map(({ label }, index) => `  ${screen.paint('bold', `${index + 1}`)}  ${harmless(label)}`),
      ];
    case 'confirm':
      return [...say(reply.text), ...say('(yes or no)', 'dim')];
    case 'error':
      return say(`Error: ${reply.text}`, 'red');
    case 'done':
    case 'decline':
    case 'info':
      return say(reply.text);
  }
}

export function paragraph(text: string, screen: Screen, style?: Style): string[] {
  const lines = text.split('\n').flatMap((line) => wrap(harmless(line), screen.width));
  return style ? lines.map((line) => screen.paint(style, line)) : lines;
}

function remarksOn({ repairs, ignored, assumed, notes }: Answer): string[] {
  return [
    ...repairs.map(({ from, to }) => (to ? `read "${from}" as "${to}"` : `left out "${from}"`)),
    ...(ignored.length > 0 ? [`ignored ${ignored.map((word) => `"${word}"`).join(', ')}`] : []),
    ...assumed,
    ...notes,
  ];
}

function renderRows(answer: Answer, screen: Screen): string[] {
  const { columns, formats, rows, total, text, chart, from = 0 } = answer;
  const measures = formats.flatMap(({ measure }, index) => (measure ? index : []));
  const usual = measures.length === 1 ? measures[0] : undefined;
  const drawn = chart === 'table' ? undefined : chart ? plotOf(answer)?.measure : usual;
  const shown = rows.slice(0, screen.rows);
  if (shown.length === 0) return [];
  const table = columns.map((heading, index): Column => {
    const format = formats[index] ?? { type: 'text' };
    const values = shown.map((row) => row[index] ?? null);
    return {
      heading,
      cells: formatColumn(values, format),
      numeric: ['number', 'money', 'percent'].includes(format.type),
      bars: index === drawn && shown.length > 1 ? values.map((value) => Number(value) || 0) : undefined,
    };
  });
  const lone = total === 1 && table.length === 1 ? table[0]?.cells[0] : undefined;
  if (lone && `${text} `.startsWith(`${lone} `) && formats[0]?.type !== 'id') return [];
  const left = total - from - shown.length;
  const rest = left > 0 ? [screen.paint('dim', `… and ${counted(left, 'more row')}`)] : [];
  return [...renderTable(table, screen), ...rest];
}
