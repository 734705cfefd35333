import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { bearingsOf } from '../bearing.ts';

/**
 * Words that may take something back, with the punctuation on either side of them. A `hesitant` term is usually only
 * a pause, a `weak` one may be meant at face value, and a `plain` one can be nothing but a correction.
 */
export interface EditingTerm extends Span {
  readonly force: 'hesitant' | 'weak' | 'sure' | 'plain';
}

const PLAIN = ['i mean', 'i meant', 'make that', 'make it', 'or rather', 'scratch that'];
const STRONG = ['correction', 'oops', 'whoops', 'sorry'];
const WEAK = ['no', 'nope', 'wait', 'actually', 'rather', '*'];
const HESITANT = ['er', 'erm', 'um', 'uh', 'oh'];
const PHRASES = [...PLAIN, ...STRONG, ...WEAK, ...HESITANT];
const JOINING = new Set(['and', 'or']);

const isMark = ({ tokens }: Sentence, position: number): boolean =>
  tokens[position]?.kind === 'punctuation' && tokens[position].word !== '';

function forceOf(phrases: readonly string[], { start, end }: Span, sentence: Sentence): EditingTerm['force'] {
  const has = (list: readonly string[]): boolean => phrases.some((phrase) => list.includes(phrase));
  const [isOpened, isClosed] = [isMark(sentence, start), isMark(sentence, end - 1)];
  if (has(PLAIN) || (isOpened && isClosed && has([...STRONG, 'no', 'nope']))) return 'plain';
  if (!has(STRONG) && !has(WEAK)) return 'hesitant';
  const isSetOff = isOpened && (isClosed || phrases[0] !== 'no');
  const isBetweenNumbers = sentence.counts(start - 1) && sentence.counts(end);
  return phrases.length > 1 || has(STRONG) || isSetOff || isBetweenNumbers ? 'sure' : 'weak';
}

/** The term only pauses in a name or a list, or begins an aside: "Maya um Okonde", "Oslo or um Bergen", "sorry to ask". */
function isIdle({ start, end, force }: EditingTerm, sentence: Sentence): boolean {
  const [before, after] = [sentence.word(start - 1), sentence.word(end)];
  if (sentence.word(end - 1) === 'sorry' && ['to', 'for', 'if', 'about'].includes(after))
    return bearingsOf(sentence)[end + 1] !== 'value' && !sentence.counts(end + 1);
  if (force === 'plain') return false;
  if (sentence.lexicon.values.partial(`${before} ${after}`, 1).length > 0 && !sentence.counts(end)) return true;
  const goesOn = sentence.tokens.slice(end + 1, end + 4).some(({ word }) => JOINING.has(word));
  return force === 'hesitant' && (JOINING.has(before) || goesOn);
}

export function editingTerms(sentence: Sentence): EditingTerm[] {
  const phraseAt = (at: number): string | undefined =>
    PHRASES.find((phrase) => phrase === sentence.word(at) || phrase === sentence.phrase(at, at + 2));
  const terms: EditingTerm[] = [];
  for (let start = 2; start < sentence.tokens.length; start++) {
    const phrases: string[] = [];
    let end = start;
    for (let phrase = phraseAt(end); phrase || isMark(sentence, end); phrase = phraseAt(end)) {
      if (phrase) phrases.push(phrase);
      end += phrase?.split(' ').length ?? 1;
    }
    const term = phrases.length > 0 && { start, end, force: forceOf(phrases, { start, end }, sentence) };
    // The "or" of "Oslo or actually Bergen" is part of the term.
    const takesOr = sentence.word(start - 1) === 'or' && phrases[0] !== 'no';
    if (term && !isIdle(term, sentence)) terms.push(takesOr ? { ...term, start: start - 1 } : term);
    start = Math.max(start, end - 1);
  }
  return terms;
}
