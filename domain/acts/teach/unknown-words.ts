import { fold } from '../../text/fold.ts';
import { tokenise } from '../../text/tokens.ts';
import type { Reply } from '../reply.ts';
import { formParser } from '../workspace/forms.ts';
import { listing } from '../workspace/request.ts';
import { phraseKey, type Taught } from './words.ts';

const MOST_COUNTED = 2;
const MOST_LISTED = 50;
/** What is kept is a word or a short phrase, never a message, an address or an identifier. */
const TEACHABLE = /^(?=.{2,40}$)\p{L}[\p{L}'-]*(?: \p{L}[\p{L}'-]*){0,2}$/u;

const parseForms = formParser([
  [
    true,
    `unknown words, list|show unknown words, list|show|top the|me|all unknown words, show me the unknown words, top unknown words,
     what are the unknown words, what|which words do|did you not know|understand, what|which words do|did not you know|understand,
     what|which words should i|we teach you`,
  ],
]);

export const asksForUnknownWords = (text: string): boolean => parseForms(text, tokenise(text)).length > 0;

/** The words that a decline put its blame on. A message full of them would not be mended by teaching one. */
export function blamedIn(reply: Reply): string[] {
  const words = [...new Set((reply.kind === 'decline' && reply.unknown?.map(fold)) || [])];
  return words.length > MOST_COUNTED ? [] : words.filter((word) => TEACHABLE.test(word));
}

export function listUnknownWords(counts: ReadonlyMap<string, number>, taught: readonly Taught[]): Reply {
  const known = new Set(taught.map(({ phrase }) => phraseKey(phrase)));
  const rows = [...counts]
    .filter(([word]) => !known.has(phraseKey(word)))
    .sort(([a, more], [b, fewer]) => fewer - more || a.localeCompare(b));
  if (rows.length === 0) return { kind: 'info', text: 'No unknown word has led to a decline this month or last.' };
  const text = `${rows.length} unknown ${rows.length === 1 ? 'word' : 'words'}. Say "WORD means ..." to teach one.`;
  const shown = rows.slice(0, MOST_LISTED).map(([word, count]) => [word, String(count)]);
  return listing(text, 'Words that led to a decline this month or last', ['Word', 'Declines'], shown, rows.length);
}
