import { fold } from '../../text/fold.ts';
import { type Executor, listing, saying } from '../action.ts';
import type { Reply } from '../reply.ts';
import { phraseKey } from './words.ts';

const MOST_COUNTED = 2;
const MOST_LISTED = 50;
/** What is kept is a word or a short phrase, never a message, an address or an identifier. */
const TEACHABLE = /^(?=.{2,40}$)\p{L}[\p{L}'-]*(?: \p{L}[\p{L}'-]*){0,2}$/u;

/** The words that a decline put its blame on. A message full of them would not be mended by teaching one. */
export function blamedIn(reply: Reply): string[] {
  const words = [...new Set((reply.kind === 'decline' && reply.unknown?.map(fold)) || [])];
  return words.length > MOST_COUNTED ? [] : words.filter((word) => TEACHABLE.test(word));
}

export const listUnknownWords: Executor<'list-unknown-words'> = {
  async run(_, { workspace: { words, unknownWords } }) {
    if (!unknownWords) return saying('decline', 'Only an owner or admin of this workspace can list the unknown words.');
    const known = new Set(words.map(({ phrase }) => phraseKey(phrase)));
    const rows = [...(await unknownWords())]
      .filter(([word]) => !known.has(phraseKey(word)))
      .sort(([a, more], [b, fewer]) => fewer - more || a.localeCompare(b));
    if (rows.length === 0) return saying('info', 'No unknown word has led to a decline this month or last.');
    const text = `${rows.length} unknown ${rows.length === 1 ? 'word' : 'words'}. Say "WORD means ..." to teach one.`;
    const shown = rows.slice(0, MOST_LISTED).map(([word, count]) => [word, String(count)]);
    return listing(text, 'Words that led to a decline this month or last', ['Word', 'Declines'], shown, rows.length);
  },
};
