import { remembered } from '../text/remembered.ts';
import type { Token } from '../text/tokens.ts';
import { type FunctionKind, functionKind } from './function-words.ts';
import {
  type Grading,
  isPlural,
  isWord,
  lemma,
  lemmas,
  type PartOfSpeech,
  partsOfSpeech,
  related,
  scalesOf,
} from './index.ts';

interface Facts {
  readonly lemma: string;
  /** The word and all its possible base forms. */
  readonly forms: readonly string[];
  readonly role: FunctionKind | undefined;
  readonly partOfSpeech: PartOfSpeech | undefined;
  readonly canBeVerb: boolean;
  readonly plural: boolean;
  readonly english: boolean;
  readonly grading: Grading | undefined;
  /** Words close enough in meaning to stand for it as a value. */
  readonly relatives: readonly string[];
}

/** A token, with what general English says of it. */
export interface Word extends Facts {
  readonly token: Token;
}

export const factsOf = remembered((word): Facts => {
  const parts = partsOfSpeech(word);
  const canBeVerb = parts.includes('verb');
  return {
    lemma: lemma(word),
    forms: [...new Set([word, lemma(word), ...lemmas(word)])],
    role: functionKind(word),
    partOfSpeech: canBeVerb && word.endsWith('ed') ? 'verb' : parts[0],
    canBeVerb,
    plural: isPlural(word),
    english: isWord(word),
    grading: scalesOf(word),
    relatives: related(lemma(word))
      .filter(({ strength }) => strength >= 0.7)
      .map((each) => each.word),
  };
});

export const wordOf = (token: Token): Word => ({ token, ...factsOf(token.word) });

/** "Assigned to will", "will's tickets", "rent in may": where no helping verb could stand, the word is a name. */
function standsAsName(word: Word, before: Word | undefined, after: Word | undefined): boolean {
  if (!before || !after) return false;
  if (word.token.word === 'may') return before.role === 'preposition';
  if (word.token.word !== 'will') return false;
  const isLast =
    after.token.kind === 'punctuation' ||
    after.role === 'preposition' ||
    ['and', 'or', 'last', 'this'].includes(after.token.word);
  const isObject = before.role === 'preposition' || /^(and|or)$/.test(before.token.word);
  return (
    /^('s|has)$/.test(after.token.word) ||
    (isLast && isObject) ||
    ['does', 'did', 'has', 'is'].includes(before.token.word)
  );
}

export const wordsOf = (tokens: readonly Token[]): Word[] =>
  tokens.map(wordOf).map((word, index, all) =>
    standsAsName(word, all[index - 1], all[index + 1])
      ? {
          ...word,
          token: { ...word.token, capitalised: true },
          role: undefined,
          canBeVerb: false,
          partOfSpeech: 'noun',
        }
      : word,
  );
