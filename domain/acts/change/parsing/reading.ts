import { descendants, type Edge, GAP } from '../../../chart/edge.ts';
import { indexGrammar } from '../../../chart/production.ts';
import { runSenses } from '../../../grammar/context/ordinals.ts';
import { isKeyword } from '../../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import type { Clause } from '../../../meaning/commands/clause.ts';
import { conceptsReached } from '../../../meaning/concepts.ts';
import { type Goal, type Parse, parse } from '../../../parser/parse.ts';
import { RULES } from '../../../parser/productions.ts';
import type { Repair } from '../../../recovery/repair.ts';
import { textOf } from '../../../text/tokens.ts';
import { lookedUp } from '../../ask/looking-up.ts';
import { discourseOf } from '../../ask/reading.ts';
import type { Request } from '../../workspace/request.ts';
import { speakerOf } from '../planning/resolving.ts';
import { commandRules } from './rules.ts';
import { fieldSenses, typedSenses } from './senses.ts';

export interface CommandReading {
  readonly clauses: readonly Clause[];
  readonly score: number;
  /** The edge that spans the message, and all of which it is built. */
  readonly order: Edge;
  readonly edges: readonly Edge[];
  readonly features: readonly string[];
  /** What the whole reading is charged, beyond the score of its edges. */
  readonly penalties: readonly (keyof typeof PENALTIES)[];
  readonly repairs: readonly Repair[];
  /** Asides and linking verbs, which the confirmation owns up to. */
  readonly passed: readonly string[];
  /** Words that might have narrowed the rows down. No change is offered without them. */
  readonly lost: readonly string[];
}

export interface CommandParse {
  readonly parsed: Parse;
  /** Best first. */
  readonly readings: readonly CommandReading[];
}

const WHOLE_MESSAGES = new Set(['question', 'context', 'remark', 'act']);
const rules = [...RULES.filter(({ makes }) => !WHOLE_MESSAGES.has(makes)), ...commandRules];
const grammars = {
  particular: indexGrammar(rules),
  /** A command that is being taught is about no rows yet. */
  general: indexGrammar(rules.filter(({ name }) => !/^command:(object|fronted|gapped|holder)$/.test(name))),
};

/** Function words that a question may pass over, but that say which rows a command means. */
const NARROWING = /^(my|mine|those|these|some|any)$/;
const LIMITS = {
  /** Half a command says little of how good the whole will be, so more of its rivals are carried on, and for longer. */
  spread: 8,
  patience: 3000,
  /** A value earns its score only once it is bound to an attribute, and must not be pruned before that. */
  slack: 6,
};
export const PENALTIES = { repair: 1, passed: 2, lost: 6, 'trimmed-name': 6, 'dropped-field': 6 };

function account(order: Edge, sentence: Sentence): CommandReading {
  const clauses = order.meaning as readonly Clause[];
  const edges = descendants(order);
  const concepts = conceptsReached(clauses, sentence.schema);
  const [repairs, passed, lost]: [Repair[], string[], string[]] = [[], [], []];
  for (const { deviation, category, children, start, end } of edges) {
    const typed = textOf(sentence.tokens.slice(start, end));
    if (!deviation) {
      if (category === GAP && children.length === 0 && NARROWING.test(typed.toLowerCase())) lost.push(typed);
      continue;
    }
    const { kind, from = typed, to } = deviation;
    const isRedundant = sentence.mentions.some(
      ({ name, literal, ...span }) =>
        literal && span.start < end && start < span.end && concepts.has((name.attribute ?? name.entity).id),
    );
    if (to !== undefined) repairs.push({ kind, from, to });
    else if (kind === 'filler' || isRedundant) continue;
    else if (
      deviation.from !== undefined ||
      (kind === 'general' && !isKeyword(from.toLowerCase())) ||
      (kind === 'verb' && /(ed|ing)$/.test(from))
    )
      passed.push(from);
    else lost.push(from);
  }
  const features = edges.flatMap((edge) => edge.features);
  // A new name may well repeat itself, or sound like an aside.
  const isNew = features.includes('filler:new') || features.includes('filler:name');
  const isTrimmed =
    isNew && edges.some(({ category, rule, children }) => category === GAP && children.length === 0 && rule !== 'word');
  // A question may name an attribute in passing, but a command names it to set it.
  const dropsField = features.some(
    (feature) =>
      feature.startsWith('unshown:') ||
      feature === 'present:always' ||
      (feature === 'case:role-as-object' && !edges.some(({ category }) => category === 'field')),
  );
  const penalties = [
    ...repairs.map(() => 'repair' as const),
    ...passed.map(() => 'passed' as const),
    ...lost.map(() => 'lost' as const),
    ...(isTrimmed ? (['trimmed-name'] as const) : []),
    ...(dropsField ? (['dropped-field'] as const) : []),
  ];
  const score = penalties.reduce((sum, name) => sum - PENALTIES[name], order.score);
  return { clauses, score, order, edges, features, penalties, repairs, passed, lost };
}

/** Reads a message as commands, or as a fragment that joins earlier ones. The best reading comes first. */
export async function readCommands(
  request: Request,
  earlier?: readonly Clause[],
  scope: keyof typeof grammars = 'particular',
): Promise<CommandParse> {
  const {
    message: { text },
    lexicon,
    today,
    conversation,
    world,
    tokens,
  } = request;
  const speaker = tokens.some(({ word }) => /^(i|me|my|mine|myself)$/.test(word))
    ? await speakerOf(request)
    : undefined;
  const discourse = { ...discourseOf(conversation), open: undefined, speaker };
  const goal: Goal = {
    category: 'order',
    grammar: grammars[scope],
    limits: LIMITS,
    leaves: (sentence, owning) => [
      ...typedSenses(sentence, text, earlier),
      ...runSenses(sentence, discourse.focus),
      ...owning(fieldSenses(sentence)),
    ],
  };
  const parsed = await lookedUp(parse(text, { lexicon, today, discourse, goal }), world.database);
  const readings = parsed.chart.cells.edges('order').map((edge) => account(edge, parsed.sentence));
  // A name that is not there is the last resort, where a slip for one that is would explain it.
  const isMended = readings.some(({ repairs, features }) => repairs.length > 0 && features.includes('filler:row'));
  const likely = readings.filter(({ features }) => !(isMended && features.includes('filler:near-miss')));
  return { parsed, readings: likely.sort((a, b) => b.score - a.score) };
}
