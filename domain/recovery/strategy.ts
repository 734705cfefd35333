import type { Cells } from '../chart/cells.ts';
import type { Leaf } from '../chart/edge.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Source } from './words/known-words.ts';
import type { Mend } from './words/mend.ts';

/** A way to get past words that do not parse as typed. It knows nothing of the other strategies. */
export interface Strategy {
  readonly name: string;
  /** It is tried once everything cheaper has been, and none of its leaves costs less. */
  readonly cost: number;
  attempt(sentence: Sentence, built: Cells): readonly Leaf[];
}

export interface Guess extends Mend {
  /** About how many slips of the finger it supposes. */
  readonly doubt: number;
  readonly source?: Source;
  /** It is more than one edit away. */
  readonly isFar?: boolean;
}

/** A way to read something that is not a word. Its guesses compete with those of the other menders. */
export interface Mender {
  readonly name: string;
  readonly cost: number;
  guesses(sentence: Sentence, position: number): readonly Guess[];
}
