import { frequency } from '../../english/index.ts';
import { editDistance } from '../../lexicon/edit-distance.ts';
import type { Suggestion } from '../../lexicon/spelling.ts';
import { capitalised } from '../../meaning/paraphrase/names.ts';
import type { Token } from '../../text/tokens.ts';
import { COSTS } from '../costs.ts';
import type { Mender } from '../strategy.ts';
import { fitsNeighbour, nearWords, sourceOf, unlikelihood } from './known-words.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** Letters, with at most one digit hit by mistake among them: "h0w". Anything else is a code. */
const SPELLABLE = /^\p{L}+(\d\p{L}+)?$/u;
const RAREST_MEANT = 2;
const LENGTHS = { least: 5, most: 20 };

/** Words one edit away that are too rare for any index, found by trying each edit in the dictionary. */
function rareWords(typed: string): Suggestion[] {
  if (typed.length < LENGTHS.least || typed.length > LENGTHS.most) return [];
  const edits = [...typed, ''].flatMap((letter, at) => {
    const [head, tail] = [typed.slice(0, at), typed.slice(at + 1)];
    const swapped = head + tail.charAt(0) + letter + tail.slice(1);
    return at === 0
      ? [swapped]
      : [head + tail, swapped, ...LETTERS.flatMap((other) => [head + other + tail, head + other + letter + tail])];
  });
  return [...new Set(edits)]
    .filter((word) => word !== typed && frequency(word) >= RAREST_MEANT)
    .map((word) => ({ word, distance: editDistance(typed, word, 1) }));
}

/** "tikets": every near word of the data, the grammar or plain English. Numbers and identifiers are left alone. */
export const spelling: Mender = {
  name: 'spelling',
  cost: COSTS.misspelling,
  guesses(sentence, position) {
    const token = sentence.tokens[position] as Token;
    if (!SPELLABLE.test(token.word) || token.word.length < 2) return [];
    const indexed = nearWords(token.word, sentence.lexicon, ['names', 'grammar', 'values', 'english']);
    const near = indexed.some(({ distance }) => distance <= 1) ? indexed : [...indexed, ...rareWords(token.word)];
    return near.flatMap(({ word, distance }) => {
      const source = sourceOf(word, sentence.lexicon);
      if (/\d/.test(token.word) && (source === 'value' || source === 'english' || /\d/.test(word))) return [];
      if (!source || (distance > 1.4 && source === 'english')) return [];
      const fits = fitsNeighbour(word, position, sentence);
      const features = ['spelling', distance > 1 ? 'spelling:far' : 'spelling:near', `spelling:${source}`];
      if (token.word.length <= 4 && !fits) features.push(`spelling:short:${source}`);
      const to = token.capitalised ? capitalised(word) : word;
      const doubt = distance + unlikelihood(word, source) - (fits ? 0.3 : 0);
      return { kind: 'spelling', typed: [token], to, features, source, isFar: distance > 1, doubt };
    });
  },
};
