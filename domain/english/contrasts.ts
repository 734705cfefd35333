import { CONTRASTS } from './lists/contrasts.ts';
import { lemma } from './morphology.ts';
import { mapping } from './tables.ts';

const contrasts = mapping(CONTRASTS);

/** A name that is near the word in English, and is another figure in business: a price is not a cost. */
export const isAnotherFigure = (word: string, name: readonly string[]): boolean =>
  name.some((each) => contrasts(word).includes(lemma(each)));
