import type { Answer, Reply } from '../../../domain/acts/reply.ts';
import { pivoted } from '../../../domain/acts/show/pivot.ts';
import type { Press } from '../../../domain/meaning/acts.ts';
import type { Place } from '../../queue/job.ts';
import { clip, escapeText, escapeWithin } from '../text.ts';
import { encodeButton } from './button.ts';
import { chartBlock } from './chart.ts';
import { formatCell } from './format.ts';
import { type Block, LIMITS, type Payload, shownLength } from './limits.ts';
import { leftOut, tableRows } from './table.ts';

const PAGE_SIZE = 10;
const MAX_HEADLINE = 1000;
const MAX_SMALL_PRINT = 2500;
/** Kept free for a byline, the table's caption, the line that says how many rows there are, and the buttons. */
const RESERVE = 600;
const CONFIRM_OPTIONS = ['Confirm', 'Cancel'];

export const plainText = (text: string, limit: number) =>
  ({ type: 'plain_text', text: clip(text, limit), emoji: false }) as const;
/** Unless it is expanded, Slack folds a long section, and a change could be confirmed half read. */
export const section = (text: string): Block => ({
  type: 'section',
  text: plainText(text, LIMITS.blockText),
  expand: true,
});
export const context = (text: string): Block[] =>
  text ? [{ type: 'context', elements: [plainText(text, LIMITS.blockText)] }] : [];
const lines = (...parts: readonly string[]): string => parts.filter(Boolean).join('\n');

/** The reply in Block Kit. Its `text` is what notifications and screen readers get. */
export function richPayload(reply: Reply, place: Place): Payload {
  switch (reply.kind) {
    case 'answer': {
      const shown = wideIfWhole(reply);
      const blocks = answerBlocks(shown);
      return {
        text: escapeWithin(summary(shown), LIMITS.text),
        blocks: [...blocks, ...answerButtons(shown, rowsIn(blocks), place)],
      };
    }
    case 'clarify':
    case 'confirm': {
      const labels = reply.kind === 'confirm' ? CONFIRM_OPTIONS : numbered(reply.options);
      // A button shows only the start of its label, and options often differ at the end.
      const spelledOut = labels.some((label) => label.length > 30) ? labels : [];
      const blocks = [section(lines(reply.text, ...spelledOut)), ...buttons(labels, reply.question, place)];
      return { ...plainPayload(reply), blocks };
    }
    default:
      return reply.text.length > LIMITS.blockText
        ? plainPayload(reply)
        : { ...plainPayload(reply), blocks: [section(reply.text)] };
  }
}

/** The same reply with no blocks, for when they are over a limit or Slack refuses them. */
export function plainPayload(reply: Reply): Payload {
  const text =
    reply.kind === 'answer'
      ? plainAnswer(reply)
      : lines(reply.text, ...(reply.kind === 'clarify' ? numbered(reply.options) : []));
  return { text: escapeWithin(text, LIMITS.text) };
}

/** Further pages go by the long rows, so a wide table is shown only if all of it fits. */
function wideIfWhole(answer: Answer): Answer {
  const wide = pivoted(answer);
  if (wide === answer || wide.columns.length > LIMITS.tableColumns) return answer;
  return tableRows(wide, LIMITS.allBlockText / 2).length > wide.total ? wide : answer;
}

function answerBlocks(answer: Answer): Block[] {
  const chart = chartBlock(answer);
  const excuse = answer.chart && answer.chart !== 'table' ? `I can't draw that: ${clip(String(chart), 200)}.` : '';
  const drawing = typeof chart === 'string' ? context(excuse) : [chart];
  const top = [section(headline(answer)), ...context(smallPrint(answer)), ...drawing];
  if (!needsTable(answer)) return top;
  const rows = tableRows(answer, LIMITS.allBlockText - RESERVE - shownLength(top));
  const table: Block = { type: 'data_table', caption: clip(answer.understood, 150), page_size: PAGE_SIZE, rows };
  return [...top, table, ...context(leftOut(answer, rows.length - 1))];
}

const rowsIn = (blocks: readonly Block[]): number | undefined =>
  blocks.flatMap((block) => (block.type === 'data_table' ? block.rows.length - 1 : []))[0];

/** How many of an answer's rows its message shows. */
export const pageLength = (answer: Answer): number =>
  (wideIfWhole(answer) === answer ? rowsIn(answerBlocks(answer)) : undefined) ?? answer.rows.length;

function answerButtons(answer: Answer, shown: number | undefined, place: Place): Block[] {
  const { id, from = 0, total, otherReadings } = answer;
  const next = from + (shown ?? total);
  const offers: [Press['action'], string, boolean][] = [
    ['more', 'More rows', next > from && next < total],
    ['csv', 'Export CSV', shown !== undefined],
    ['xlsx', 'Export Excel', shown !== undefined],
    ['sql', 'Show SQL', true],
    ['readings', 'Other readings', Boolean(otherReadings)],
    ['share', 'Share with channel', place.kind === 'command' && !place.channel.startsWith('D')],
  ];
  if (id === undefined || (place.kind === 'command' && place.isPublic)) return [];
  const offered = offers.filter(([, , isOffered]) => isOffered);
  const elements = offered.map(([action, label]) => button(action, label, encodeButton(place, id, next, action)));
  return [{ type: 'actions', elements }];
}

const button = (action_id: string, label: string, value: string) =>
  ({ type: 'button', action_id, text: plainText(label, LIMITS.buttonLabel), value }) as const;

function plainAnswer(answer: Answer): string {
  const top = summary(answer);
  if (!needsTable(answer)) return top;
  let room = LIMITS.text - RESERVE - escapeText(top).length;
  const shown = tableRows(answer, room)
    .map((row) => row.map(({ text }) => text.replace(/\s+/g, ' ')).join(' | '))
    .filter((line) => {
      room -= escapeText(line).length + 1;
      return room >= 0;
    });
  return lines(top, ...shown, leftOut(answer, Math.max(0, shown.length - 1)));
}

/** An answer without its rows. */
export const summary = (answer: Answer): string => lines(headline(answer), smallPrint(answer));

/** A yes keeps its word, and shows its one row as proof. */
function isOneNumber({ text, rows, columns, total }: Answer): boolean {
  return total === 1 && columns.length === 1 && typeof rows[0]?.[0] === 'number' && !text.startsWith('Yes');
}

function needsTable(answer: Answer): boolean {
  return answer.rows.length > 0 && !isOneNumber(answer);
}

function headline(answer: Answer): string {
  const { text, columns, formats, rows } = answer;
  if (!isOneNumber(answer)) return clip(text, MAX_HEADLINE);
  const number = formatCell(rows[0]?.[0], formats[0]);
  const isCount = formats[0]?.measure && text.startsWith(`${number} `);
  return isCount ? clip(text, MAX_HEADLINE) : `${clip(columns[0] ?? '', MAX_HEADLINE)} is ${number}.`;
}

/** What was left out of the question comes before what was mended in it, in case the end is cut. */
function smallPrint({ understood, ignored, assumed = [], notes, repairs }: Answer): string {
  const quoted = (word: string): string => `“${word}”`;
  const caveats = [
    ignored.length > 0 ? `Ignored ${ignored.map(quoted).join(', ')}` : '',
    ...assumed,
    ...notes,
    ...repairs.map(({ from, to }) => `Read ${quoted(from)} as ${quoted(to)}`),
  ];
  return clip(lines(clip(understood, MAX_SMALL_PRINT / 2), caveats.filter(Boolean).join(' · ')), MAX_SMALL_PRINT);
}

function numbered(options: readonly { readonly label: string }[]): string[] {
  return options.map(({ label }, index) => `${index + 1}. ${label}`);
}

function buttons(labels: readonly string[], question: string, place: Place): Block[] {
  const elements = labels.map((label, index) =>
    button(`option-${index + 1}`, label, encodeButton(place, question, index + 1)),
  );
  return elements.length > 0 ? [{ type: 'actions', elements }] : [];
}
