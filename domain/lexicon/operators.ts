import type { Span } from '../chart/edge.ts';
import type { Word } from '../english/word-facts.ts';

/** What the words between two constituents say about how they join (Burger, Leal and Shoshani). */
export interface Operator {
  readonly kind: 'none' | 'determiner' | 'possessive' | 'preposition' | 'verb' | 'have' | 'be' | 'relative' | 'other';
  /** The preposition or relative word, or else the kind. */
  readonly name: string;
  readonly and: boolean;
  readonly comma: boolean;
  /** A sentence ends here. */
  readonly stop: boolean;
  /** A new request begins here: "..., show", "... what is". */
  readonly request: boolean;
  readonly words: readonly string[];
  readonly marksCase: boolean;
}

/** Words of a gap that are heard as others, or not at all. */
export interface Rewording extends Span {
  readonly words: readonly string[];
  /** They mark a case of a command, and nothing else may step over them. */
  readonly marksCase?: boolean;
}

const PRECEDENCE = ['preposition', 'verb', 'have', 'be', 'relative', 'other', 'determiner'] as const;
const LISTING = new Set(['and', '&', 'along', 'together', 'plus', 'well', 'but']);
const ASKING = new Set(['what', 'which', 'who']);

function kindOf({ role, partOfSpeech, token }: Word): Operator['kind'] {
  if (token.kind !== 'word' || LISTING.has(token.word) || role === 'filler') return 'none';
  if (role === undefined) return partOfSpeech === 'verb' ? 'verb' : 'other';
  return role === 'pronoun' || role === 'request' ? 'other' : role;
}

export function operatorOf(between: readonly Word[], marksCase = false): Operator {
  const words = between.map(({ token }) => token.word);
  const kinds = between.map(kindOf);
  const kind = words[0] === "'s" ? 'possessive' : (PRECEDENCE.find((each) => kinds.includes(each)) ?? 'none');
  const isNamed = kind === 'preposition' || kind === 'relative';
  const and = words.some((word) => LISTING.has(word));
  const comma = words.includes(',');
  const stop = words.some((word) => word === '.' || word === '?' || word === ';' || word === '!');
  const own = words.includes('whose') ? 'whose' : isNamed ? (words[kinds.lastIndexOf(kind)] as string) : kind;
  const listing = kind === 'none' || kind === 'determiner' ? 'and' : 'and+';
  const name = stop ? 'stop' : and ? listing : comma && kind === 'none' ? 'comma' : own;
  const request = between.some(({ role, token }) => role === 'request' || ASKING.has(token.word));
  return { kind, name, and, comma, stop, request, words, marksCase };
}
