import { frequency } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';

const LONGEST = 4;
/** In Zipf units. A commoner word than this is meant as itself: "part partners". */
const RARE = 3;

/** "sal- salary", "aver average": a word that is broken off and then said in full. */
function stammered(start: number, sentence: Sentence): Interruption[] {
  const [word, isDashed] = [sentence.word(start), sentence.word(start + 1) === '-'];
  const end = start + (isDashed ? 2 : 1);
  const isPiece = word.length > 1 && sentence.word(end).length > word.length + 1 && sentence.word(end).startsWith(word);
  if (!isPiece || /\P{L}/u.test(word) || (!isDashed && frequency(word) > RARE)) return [];
  const features = ['repetition', 'repetition:content'];
  return [{ start, end, kind: 'repetition', features, instead: { start: end, end: end + 1 } }];
}

/** "the the", "in March in March": words said twice running are heard once. */
export const repetition = passingOver('repeated words', COSTS.repetition, (sentence) => {
  const found: Interruption[] = [];
  for (let start = 1; start < sentence.tokens.length; start++) {
    found.push(...stammered(start, sentence));
    for (let end = start + 1; end <= start + LONGEST; end++) {
      const said = sentence.words.slice(start, end);
      const isRepeated = said.every(
        ({ token }, index) => token.kind !== 'punctuation' && token.word === sentence.word(end + index),
      );
      if (!isRepeated) continue;
      const features = ['repetition', said.every(({ role }) => role) ? 'repetition:function' : 'repetition:content'];
      found.push({ start, end, kind: 'repetition', features, instead: { start: end, end: 2 * end - start } });
    }
  }
  return found;
});
