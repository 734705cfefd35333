import type { Leaf } from '../../../chart/edge.ts';
import type { Word } from '../../../english/word-facts.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { sense } from '../sense.ts';
import { mannerOf } from './cues.ts';

const BEFORE_SELF = wordSet('than just only and not');
const AUXILIARIES = wordSet('do did have had am was');
/** What a speaker does in asking, and not in the data. */
const SPEAKING = wordSet(`mean say ask think guess wonder forget misspeak type try hope believe understand suppose
  request mention go miss make`);
const HANDING = wordSet('it them this that these those list give send show return provide explain share');

/** "My tickets", but not "my question" or "my data". */
function ownsData(sentence: Sentence, position: number): boolean {
  const isOfData = ({ start }: { start: number }): boolean =>
    start === position + 1 || (start === position + 2 && !sentence.words[position + 1]?.role);
  const names = sentence.mentions.filter((each) => (each.literal || each.whole) && !each.grades.includes('loose'));
  return [...names, ...sentence.exactValues].some(isOfData);
}

/** "Me" in "show me" and "I" in "I need" speak of the asking, and stand for no row. */
function isSelf(sentence: Sentence, position: number): boolean {
  const [before, { token }, after] = sentence.words.slice(position - 1, position + 2) as [Word, Word, Word];
  if (token.quote !== undefined || token.text === 'ME') return false;
  switch (token.word) {
    case 'mine':
    case 'myself': {
      const isName = sentence.mentions.some(({ start, literal }) => start === position && literal);
      return before.role !== 'determiner' && !isName;
    }
    case 'my':
      return ownsData(sentence, position);
    case 'me':
      if (before.token.word === 'for') return !['sentence', 'clause'].includes(mannerOf(sentence).form) && position < 6;
      if (BEFORE_SELF.has(before.token.word)) return true;
      return before.role === 'preposition' && before.token.word !== 'with' && !HANDING.has(sentence.word(position - 2));
    case 'i': {
      const verb = after.role === 'have' || after.role === 'be' ? (sentence.words[position + 2] ?? after) : after;
      if (verb.role === 'request' || SPEAKING.has(verb.lemma)) return false;
      const isAsked =
        AUXILIARIES.has(before.token.word) && !(before.token.word === 'do' && sentence.word(position - 2) === 'how');
      const ends = before.role === 'relative' ? [position, position - 1] : [position];
      const followsNoun = sentence.mentions.some(({ end, name }) => !name.attribute && ends.includes(end));
      return isAsked || (verb.partOfSpeech === 'verb' && !verb.role && followsNoun);
    }
    default:
      return false;
  }
}

const SELF = wordSet('i me my mine myself');

/** The positions of the words that stand for the writer. */
export const selfWordsIn = (sentence: Sentence): number[] =>
  [...sentence.tokens.keys()].filter((position) => SELF.has(sentence.word(position)) && isSelf(sentence, position));

/** Such words are the writer's name, and can no longer be passed over. */
export function withSelf(leaves: readonly Leaf[], sentence: Sentence, speaker: readonly Frame[]): readonly Leaf[] {
  const positions = speaker.length > 0 ? selfWordsIn(sentence) : [];
  if (positions.length === 0) return leaves;
  const named = (start: number, frame: Frame): Leaf => {
    const table = `value:table:${sentence.salience(frame.things.entity)}`;
    return sense({ start, end: start + 1 }, 'condition', frame, ['self', 'value', 'value:exact', 'value:label', table]);
  };
  return [
    ...leaves.filter(({ start, end }) => !(end === start + 1 && positions.includes(start))),
    ...positions.flatMap((start) => speaker.map((frame) => named(start, frame))),
  ];
}
