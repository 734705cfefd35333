import { GRADABLE, IRREGULAR_DEGREES } from './lists/scales.ts';
import { lemmas } from './morphology.ts';
import { mapping } from './tables.ts';

type Degree = 'plain' | 'comparative' | 'superlative';
export type Scale = { noun: string; direction: 'high' | 'low'; strength: number };
export type Grading = { degree: Degree; scales: readonly Scale[] };

const nounsOf = mapping(GRADABLE);
const irregular = mapping(IRREGULAR_DEGREES);

/** Nouns are listed best first, and each is a little weaker than the one before. */
const DECAY = 0.9;

function graded(adjective: string, degree: Degree): Grading | undefined {
  const scales = nounsOf(adjective).map(
    (cell, rank): Scale => ({
      noun: cell.slice(1),
      direction: cell[0] === '+' ? 'high' : 'low',
      strength: DECAY ** rank,
    }),
  );
  return scales.length ? { degree, scales } : undefined;
}

/** What a gradable adjective or adverb measures, and which end of each scale it points to. */
export function scalesOf(word: string): Grading | undefined {
  const [base, degree] = irregular(word);
  if (base) return graded(base, degree as Degree);
  if (nounsOf(word).length || !/e(r|st)$/.test(word)) return graded(word, 'plain');
  const adjective = lemmas(word).find((lemma) => nounsOf(lemma).length);
  return adjective ? graded(adjective, word.endsWith('er') ? 'comparative' : 'superlative') : undefined;
}
