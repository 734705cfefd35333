import type { World } from '../access/world.ts';
import { parseIn } from '../acts/ask/reading.ts';
import type { Conversation } from '../acts/conversation.ts';
import type { Reply } from '../acts/reply.ts';
import type { Scene } from '../acts/scene.ts';
import type { Tried } from '../chart/chart.ts';
import { descendants, type Edge, GAP } from '../chart/edge.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Clause, Head } from '../meaning/commands/clause.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { describeClause } from '../meaning/paraphrase/commands.ts';
import { paraphrase } from '../meaning/paraphrase/index.ts';
import type { Schema } from '../meaning/schema.ts';
import type { Parse } from '../parser/parse.ts';
import { rankingWeights, scoreOf } from '../ranking/weights.ts';
import { statementFor } from '../sql/compile.ts';
import type { Statement } from '../sql/database.ts';
import { decide } from './deciding.ts';
import { executorOf } from './executors.ts';

/** Spans count tokens from 0, end exclusive. */
export interface ExplainedEdge extends Pick<Edge, 'start' | 'end' | 'rule' | 'cost' | 'score'> {
  readonly category: string;
  readonly meaning: string;
  /** It is part of the best reading. */
  readonly used: boolean;
}

export interface ExplainedReading {
  readonly understood: string;
  /** A question's graph, a command's case frames, or another act. */
  readonly meaning: unknown;
  readonly statement?: Statement;
  readonly score: number;
  readonly cost: number;
  readonly deviations: readonly {
    readonly kind: string;
    readonly words: string;
    readonly to?: string;
    readonly cost: number;
  }[];
  readonly features: readonly { readonly name: string; readonly weight: number }[];
}

export interface Explanation {
  readonly tokens: readonly string[];
  readonly senses: readonly ExplainedEdge[];
  readonly edges: readonly ExplainedEdge[];
  readonly steps: number;
  /** In the order tried. */
  readonly strategies: readonly Tried[];
  readonly readings: readonly ExplainedReading[];
  /** What an act other than a question would be told. */
  readonly reply?: Reply;
}

function gloss(meaning: unknown, schema: Schema): string {
  if (typeof meaning !== 'object' || meaning === null) return meaning === undefined ? '' : String(meaning);
  if ('clause' in meaning || 'command' in meaning)
    return describeClause(((meaning as Head).clause ?? meaning) as Clause, schema);
  if ('text' in meaning && 'quoted' in meaning) return String(meaning.text);
  if ('things' in meaning) return paraphrase(meaning as Frame, schema);
  return Object.values(meaning)
    .map((part) => gloss(part, schema))
    .filter(Boolean)
    .join(' ');
}

/** The chart as plain data, with the edges under `best` marked. */
function explainChart(
  { sentence: { schema, tokens }, chart }: Parse,
  best: Edge | undefined,
): Omit<Explanation, 'readings'> {
  const used = new Set(best ? descendants(best) : []);
  const shown = (edges: readonly Edge[]): ExplainedEdge[] =>
    edges.map((edge) => {
      const { category, rule, cost, score } = edge;
      const [start, end] = [Math.max(0, edge.start - 1), edge.end - 1];
      const meaning = category === GAP ? (edge.deviation?.kind ?? '') : gloss(edge.meaning, schema);
      return { start, end, category, rule, meaning, cost, score, used: used.has(edge) };
    });
  const inside = chart.cells
    .edges()
    .filter(
      (edge) =>
        // A command grows from the boundary before the first word.
        (edge.start > 0 || (edge.category === 'command' && edge.end > 1)) &&
        edge.end < tokens.length &&
        (edge.category !== GAP || (used.has(edge) && edge.children.length === 0)),
    )
    .sort((a, b) => a.end - a.start - (b.end - b.start) || a.start - b.start || b.score - a.score);
  return {
    tokens: tokens.slice(1, -1).map((token) => token.text),
    senses: shown(inside.filter(({ children }) => children.length === 0)),
    edges: shown(inside.filter(({ children }) => children.length > 0)),
    steps: chart.steps,
    strategies: chart.tried,
  };
}

/** The cost of a reading by its deviations, and its score by its features. */
function itemised(
  edge: Edge,
  features: readonly string[],
  { tokens }: Sentence,
): Pick<ExplainedReading, 'cost' | 'deviations' | 'features'> {
  const texts = tokens.map(({ text }) => text);
  return {
    cost: descendants(edge).reduce((sum, { deviation }) => sum + (deviation?.prepaid ?? 0), edge.cost),
    deviations: descendants(edge).flatMap(({ deviation, start, end, cost }) => {
      const words = deviation?.from ?? texts.slice(start, end).join(' ');
      return deviation ? { ...deviation, words, cost: cost + (deviation.prepaid ?? 0) } : [];
    }),
    features: features.flatMap((name) =>
      rankingWeights.get(name) ? [{ name, weight: rankingWeights.get(name) ?? 0 }] : [],
    ),
  };
}

/** Every step from a message to its SQL or its reply, as plain data. Nothing is changed. */
export async function explain(given: Scene): Promise<Explanation> {
  const { act, scene, parsed, edge, orders, features } = await decide(given);
  const { sentence, readings } = parsed;
  if (act.kind === 'ask' || act.kind === 'remark')
    return {
      ...explainChart(parsed, readings[0]?.edge),
      readings: readings.map(({ question, edge, score, features }) => ({
        understood: paraphrase(question, sentence.schema),
        meaning: question,
        statement: statementFor(question, sentence.schema, scene.world.database),
        score,
        ...itemised(edge, features, sentence),
      })),
    };
  const changes = orders?.map(({ clauses, order, score, features }) => ({
    understood: clauses.map((clause) => describeClause(clause, sentence.stored.schema)).join('; '),
    meaning: clauses,
    score,
    ...itemised(order, features, sentence),
  }));
  const score = scoreOf(features, rankingWeights);
  return {
    ...explainChart(parsed, orders?.[0]?.order ?? edge),
    readings:
      changes ?? (edge ? [{ understood: act.kind, meaning: act, score, ...itemised(edge, features, sentence) }] : []),
    reply: (await executorOf(act).run(act, scene, parsed)).reply,
  };
}

/** The statement of every reading that was built, best first. */
export function readingsOf(conversation: Conversation, text: string, world: World): Statement[] {
  const { sentence, readings } = parseIn(conversation, text, world);
  return readings.map(({ question }) => statementFor(question, sentence.schema, world.database));
}
