import { stringify } from 'yaml';
import { LONGEST_MESSAGE, sceneOf } from '../domain/acts/scene.ts';
import {
  explain as analyse,
  type ExplainedEdge,
  type ExplainedReading,
  type Explanation,
} from '../domain/dialogue/explain.ts';
import type { Options, Settings } from './arguments.ts';
import { UsageError } from './errors.ts';
import { terminal, withSession } from './session.ts';
import { paragraph } from './terminal/reply.ts';
import { type Screen, screenOf } from './terminal/screen.ts';
import { renderTable, section } from './terminal/table.ts';
import { clip, counted, harmless, jsonLine, widthOf } from './terminal/text.ts';

const shownByDefault = { senses: 3, edges: 1, readings: 5, features: 6 };

/** Takes no turn, so the conversation is as it was. */
export function explain(text: string, settings: Settings, options: Options): Promise<number> {
  if (text.trim() === '' || text.length > LONGEST_MESSAGE)
    throw new UsageError(`A message must have from 1 to ${LONGEST_MESSAGE} characters.`);
  return withSession(settings, async (session) => {
    const { world, ...shared } = await session.shared();
    const conversation = await session.recall(options.conversation ?? terminal);
    const explanation = await analyse(
      sceneOf(conversation, { text, user: terminal }, world, { ...shared, journal: [] }),
    );
    const lines = options.json
      ? [jsonLine(explanation)]
      : render(explanation, options.all ?? false, screenOf(process.stdout));
    console.log(lines.join('\n').trimEnd());
    return explanation.readings.length > 0 ? 0 : 1;
  });
}

function render(
  { tokens, senses, edges, steps, strategies, readings, reply }: Explanation,
  all: boolean,
  screen: Screen,
): string[] {
  const most = all ? { senses: Infinity, edges: Infinity, readings: Infinity, features: Infinity } : shownByDefault;
  const prose = (title: string, ...texts: string[]) =>
    section(title, screen, (inner) => texts.flatMap((text) => paragraph(text, inner)));
  const spans = (title: string, every: readonly ExplainedEdge[], perSpan: number) => {
    const shown = bestOfEachSpan(every, perSpan);
    return section(`${title} (${shown.length} of ${every.length})`, screen, (inner) => drawSpans(tokens, shown, inner));
  };
  const [best] = readings;
  return [
    ...prose('Tokens', tokens.join(' · ')),
    ...spans('Senses', senses, most.senses),
    ...spans('Chart', edges, most.edges),
    ...prose('Search', counted(steps, 'step'), ...byCost(strategies)),
    ...section(`Readings (${Math.min(most.readings, readings.length)} of ${readings.length})`, screen, (inner) =>
      best
        ? readings
            .slice(0, most.readings)
            .flatMap((reading, index) => renderReading(reading, index + 1, most.features, inner))
        : ['None spans the message.'],
    ),
    ...(best ? prose('Meaning', sketch(best.meaning)) : []),
    ...(reply
      ? prose(
          'Reply',
          reply.text,
          ...(reply.kind === 'clarify' ? reply.options : []).map(({ label }, index) => `${index + 1}. ${label}`),
        )
      : []),
    ...(best?.statement
      ? prose(
          'SQL',
          best.statement.sql,
          ...best.statement.params.map((value, index) => `parameter ${index + 1}: ${JSON.stringify(value)}`),
        )
      : []),
  ];
}

const byCost = (strategies: Explanation['strategies']): string[] =>
  [...new Set(strategies.map(({ cost }) => cost))]
    .sort((a, b) => a - b)
    .map(
      (cost) =>
        `tried at cost ${cost}: ${strategies.flatMap((each) => (each.cost === cost ? each.name : [])).join(', ')}`,
    );

/** The edges of the best reading are always kept. */
function bestOfEachSpan(edges: readonly ExplainedEdge[], most: number): ExplainedEdge[] {
  const seen = new Map<string, number>();
  return edges.filter(({ start, end, used }) => {
    const rank = seen.get(`${start} ${end}`) ?? 0;
    seen.set(`${start} ${end}`, rank + 1);
    return used || rank < most;
  });
}

/** Each edge is a line under the words that it covers: heavy where the best reading uses it. */
function drawSpans(tokens: readonly string[], edges: readonly ExplainedEdge[], screen: Screen): string[] {
  if (edges.length === 0) return [];
  const offsets = [0];
  for (const token of tokens) offsets.push((offsets.at(-1) ?? 0) + widthOf(harmless(token)) + 1);
  const line = ({ start, end, used }: ExplainedEdge) => {
    const [from = 0, to = 0] = [offsets[start], offsets[end]];
    return ' '.repeat(from) + (used ? '━' : '╌').repeat(Math.max(1, to - from - 1));
  };
  const columns = [
    { heading: tokens.join(' '), cells: edges.map(line) },
    { heading: 'Category', cells: edges.map(({ category }) => category) },
    { heading: 'Rule', cells: edges.map(({ rule }) => rule) },
    { heading: 'Cost', cells: edges.map(({ cost }) => rounded(cost)), numeric: true },
    { heading: 'Score', cells: edges.map(({ score }) => score.toFixed(2)), numeric: true },
    { heading: 'Meaning', cells: edges.map(({ meaning }) => clip(meaning, 80)) },
  ];
  // A narrowed first column would move the lines from under their words.
  return renderTable(columns, { ...screen, width: Infinity });
}

function renderReading(
  { understood, score, cost, deviations, features }: ExplainedReading,
  rank: number,
  mostFeatures: number,
  screen: Screen,
): string[] {
  const costs = deviations.map(
    ({ kind, words, to, cost }) => `${kind} "${words}"${to ? ` as "${to}"` : ''} ${rounded(cost)}`,
  );
  const weights = [...features]
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .map(({ name, weight }) => `${name} ${weight > 0 ? '+' : ''}${rounded(weight)}`);
  const item = (total: string, parts: readonly string[]) =>
    paragraph(parts.length > 0 ? `${total}: ${parts.join(', ')}` : total, { ...screen, width: screen.width - 3 }).map(
      (line) => `   ${line}`,
    );
  return [
    ...paragraph(`${rank}. ${understood}`, screen, 'bold'),
    ...item(`cost ${rounded(cost)}`, costs),
    ...item(`score ${rounded(score)}`, [
      ...weights.slice(0, mostFeatures),
      ...(weights.length > mostFeatures ? [`and ${weights.length - mostFeatures} lighter`] : []),
    ]),
  ];
}

const rounded = (value: number) => String(Number(value.toFixed(2)));

const sketch = (meaning: unknown) => stringify(meaning, { aliasDuplicateObjects: false, lineWidth: 0 }).trimEnd();
