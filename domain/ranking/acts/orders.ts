import { descendants, type Edge, GAP, holds, overlap } from '../../chart/edge.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import { asidesIn } from '../../recovery/phrases/aside.ts';
import type { Repair } from '../../recovery/repair.ts';
import { textOf } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { scoreOf, type Weights } from '../weights.ts';

/** A reading of the whole message as a command. */
export interface Order {
  readonly clauses: readonly Clause[];
  readonly score: number;
  /** The edge that spans the message, and all of which it is built. */
  readonly order: Edge;
  readonly edges: readonly Edge[];
  readonly features: readonly string[];
  readonly repairs: readonly Repair[];
  /** Asides and linking verbs, which the confirmation owns up to. */
  readonly passed: readonly string[];
  /** Words that might have narrowed the rows down. No change is offered without them. */
  readonly lost: readonly string[];
}

/** Function words that a question may pass over, but that say which rows a command means. */
const NARROWING = wordSet('my mine those these some any');

/** The "fixed" of "T-1 is fixed, close it" picks no rows, as the key has picked one already. */
const isReason = (at: number, sentence: Sentence): boolean =>
  sentence.words[at - 1]?.role === 'be' &&
  /ed$/.test(sentence.word(at)) &&
  sentence.word(at + 1) === ',' &&
  sentence.exactValues.some(({ end, attribute }) => end === at - 1 && sentence.schema.attribute(attribute).unique);

function account(order: Edge, sentence: Sentence, weights: Weights): Order {
  const clauses = order.meaning as readonly Clause[];
  const edges = descendants(order);
  const concepts = conceptsReached(clauses, sentence.schema);
  const [repairs, passed, lost]: [Repair[], string[], string[]] = [[], [], []];
  const isAside = (at: number): boolean => asidesIn(sentence).some((aside) => !aside.cost && holds(aside, at));
  for (const { deviation, category, children, start, end } of edges) {
    const typed = textOf(sentence.tokens.slice(start, end));
    if (!deviation) {
      if (category === GAP && children.length === 0 && NARROWING.has(typed.toLowerCase()) && !isAside(start))
        lost.push(typed);
      continue;
    }
    const { kind, from = typed, to } = deviation;
    const isRedundant = sentence.mentions.some(
      ({ name, literal, ...span }) =>
        literal && overlap(span, { start, end }) && concepts.has((name.attribute ?? name.entity).id),
    );
    const isSpare =
      (kind === 'general' && !isKeyword(from.toLowerCase())) ||
      (kind === 'verb' && /(ed|ing)$/.test(from)) ||
      isReason(start, sentence);
    if (to !== undefined) repairs.push({ kind, from, to });
    else if (kind !== 'filler' && !isRedundant) (deviation.from !== undefined || isSpare ? passed : lost).push(from);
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
  const ofWhole = [
    ...repairs.map(() => 'order:repair'),
    ...passed.map(() => 'order:passed'),
    ...lost.map(() => 'order:lost'),
    ...(isTrimmed ? ['order:trimmed-name'] : []),
    ...(dropsField ? ['order:dropped-field'] : []),
  ];
  const score = order.score + scoreOf(ofWhole, weights);
  return { clauses, score, order, edges, features: [...features, ...ofWhole], repairs, passed, lost };
}

/** Best first. A name that is not there is the last resort, where a slip for one that is would explain it. */
export function rankOrders(edges: readonly Edge[], sentence: Sentence, weights: Weights): Order[] {
  const orders = edges.map((edge) => account(edge, sentence, weights));
  const isMended = orders.some(({ repairs, features }) => repairs.length > 0 && features.includes('filler:row'));
  return orders
    .filter(({ features }) => !(isMended && features.includes('filler:near-miss')))
    .sort((a, b) => b.score - a.score);
}
