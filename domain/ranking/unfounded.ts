/** Readings that claim more than the data holds. */
import { descendants, type Edge, GAP } from '../chart/edge.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { sourceOf } from '../meaning/terms.ts';
import { isEventful } from '../recovery/losses.ts';
import { wordSet } from '../text/word-lists.ts';

/** "Deals that we lost" are not those with a closing date, where every deal has one. */
export function isHollow({ start, end, category, meaning, features }: Edge, sentence: Sentence): boolean {
  const isGuess = category === 'phrase' && end === start + 1 && features.includes('match:verb');
  const [term] = isGuess && isEventful(sentence, start) ? (meaning as Frame).show : [];
  const source = term && sourceOf(term, sentence.schema);
  return source?.type === 'date' && source.empty === 0;
}

const FUTURE = wordSet("will 'll gonna predict forecast expect");
const WANTING = wordSet('you u need want like do help');

/** The message asks what will happen, and names no date that reaches into the future, as a due date does. */
export function isPrediction(edge: Edge, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const { tokens, schema, today } = sentence;
  const isFuture = ({ start, end, category, children, deviation }: Edge): boolean =>
    category === GAP &&
    children.length === 0 &&
    end === start + 1 &&
    deviation?.from === undefined &&
    ((FUTURE.has(sentence.word(start)) && !WANTING.has(sentence.word(end))) ||
      (sentence.word(start) === 'going' && sentence.word(end) === 'to'));
  if (!tokens.some(({ word }) => FUTURE.has(word) || word === 'going')) return false;
  const looksAhead = (id: string): boolean => {
    const attribute = schema.findAttribute(id);
    if (!attribute || !sentence.mentioned.has(id)) return false;
    // A survey may have asked people what they will do.
    return attribute.type === 'date' ? String(attribute.max) > today : /\bwill\b/i.test(attribute.column);
  };
  const edges = descendants(edge);
  const isBeyond = edges.some(({ features }) => features.includes('time:outside'));
  return edges.some(isFuture) && (isBeyond || ![...concepts].some(looksAhead));
}
