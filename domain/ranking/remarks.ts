import { descendants, type Edge } from '../chart/edge.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Act } from '../meaning/acts.ts';
import { wordSet } from '../text/word-lists.ts';

const QUESTION_WORDS = wordSet('who whose which where when');

/** Words that a question about the data's shape may pass over. */
const SPARE = wordSet(`available contain exist hold include keep store use know access load query data
  database mean say parsley bot lot`);

/** The remark that the whole message makes, if it makes one with no word left over. */
export function remarkIn(acts: readonly Edge[], { words }: Sentence): Act | undefined {
  const isWhole = (act: Edge): boolean =>
    descendants(act).every(
      ({ deviation, start, end }) =>
        !deviation ||
        deviation.kind === 'spelling' ||
        deviation.kind === 'shorthand' ||
        words.slice(start, end).every(({ lemma, role, token }) => role || token.kind !== 'word' || SPARE.has(lemma)),
    );
  // "Who got it" is no nod.
  const asks = words.some(({ token }) => QUESTION_WORDS.has(token.word));
  const fits = (edge: Edge): boolean => {
    const act = edge.meaning as Act;
    return act.kind === 'remark' && isWhole(edge) && !(asks && act.remark.kind === 'nod');
  };
  return acts.filter(fits).sort((a, b) => b.score - a.score)[0]?.meaning as Act | undefined;
}
