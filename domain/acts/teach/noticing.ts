import { type Word, wordOf } from '../../english/word-facts.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { tokenise } from '../../text/tokens.ts';
import type { Answer } from '../reply.ts';
import { wordingOf } from '../workspace/forms.ts';
import type { Pending, Request } from '../workspace/request.ts';
import { chosenLink } from './attachments.ts';
import { circle, isTeachable, readLesson } from './lessons.ts';
import { namesData } from './taken.ts';
import { phraseKey, says, type Taught } from './words.ts';

type Asked = Extract<Pending, { kind: 'asked' }>;

const CORRECTING = /^(?:(?:no|nope|sorry|oops|actually)\b[\s,.!-]*)*(?:i|we) meant?\b[\s,:]*/i;

/** The taught words that an answer rests on: said now or carried over, and still part of its meaning. */
export function reliedOn(answer: Answer, frame: Frame, carried: readonly string[], request: Request): Taught[] {
  const { workspace, message, lexicon } = request;
  if (workspace.words.length === 0) return [];
  const concepts = conceptsReached(frame, lexicon.schema);
  const mended = answer.repairs.reduce((text, { from, to }) => text.replace(from, () => to), message.text);
  return workspace.words.filter(
    ({ phrase, sense, concepts: needed }) =>
      needed.every((id) => concepts.has(id)) &&
      (sense.kind === 'link' ||
        sense.kind === 'date-order' ||
        carried.includes(phrase) ||
        says(mended, phrase, sense.kind === 'definition' ? 1 : 0)),
  );
}

/** From the first to the last of a text's words that pass a test, function words aside. */
function stretch(text: string, test: (word: Word, position: number) => boolean): string | undefined {
  const tokens = tokenise(text);
  const found = tokens
    .map(wordOf)
    .flatMap((word, index) => (!word.role && word.token.kind !== 'punctuation' && test(word, index) ? index : []));
  const [start] = found;
  return start === undefined ? undefined : wordingOf(text, tokens, { start, end: (found.at(-1) ?? start) + 1 });
}

const without = (text: string, other: string): string | undefined => {
  const shared = new Set(tokenise(other).map((token) => wordOf(token).lemma));
  return stretch(text, ({ lemma }) => !shared.has(lemma));
};

/** The words of a message that the data does not have as typed, so that their sense was a guess or unknown. */
function guessedIn(text: string, { lexicon, today }: Request): string | undefined {
  const { mentions, values } = new Sentence(tokenise(text), lexicon, today);
  const sure = [...mentions.filter(({ literal }) => literal), ...values.filter(({ how }) => how === 'exact')];
  return stretch(text, (_, index) => !sure.some(({ start, end }) => start <= index + 1 && index + 1 < end));
}

/** The word that the user has just explained, by rephrasing a question that failed or correcting one that went astray. */
function explained(before: Asked, request: Request): Taught | undefined {
  const { text } = request.message;
  const isCorrection = CORRECTING.test(text);
  if (!isCorrection && !before.failed) return undefined;
  const now = text.replace(CORRECTING, '');
  const dropped = without(before.text, now);
  const english = without(now, before.text);
  const phrase = dropped && isCorrection ? guessedIn(dropped, request) : dropped;
  // With nothing in common, it is another question.
  if (!phrase || !english || (!isCorrection && dropped === without(before.text, ''))) return undefined;
  const isNew =
    isTeachable(phrase, request) &&
    guessedIn(phrase, request) === phrase &&
    !/^\p{Lu}.*\s\p{Lu}|\d/u.test(phrase) &&
    !namesData(new Sentence(tokenise(phrase), request.lexicon, request.today)) &&
    !request.workspace.words.some((word) => phraseKey(word.phrase) === phraseKey(phrase));
  return isNew && !circle(phrase, english, request) ? readLesson(phrase, english, request)?.word : undefined;
}

/** What is worth offering to remember, now that a message has been answered with this frame. */
export const noticed = (before: Asked, frame: Frame, request: Request): Taught | undefined =>
  chosenLink(frame, CORRECTING.test(request.message.text), request) ?? explained(before, request);
