import { type Word, wordOf } from '../../english/word-facts.ts';
import { typedText } from '../../grammar/forms/leaves.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { tokenise } from '../../text/tokens.ts';
import type { Action } from '../action.ts';
import type { Conversation } from '../conversation.ts';
import { awaited, type Expectation } from '../expectation.ts';
import type { Answer } from '../reply.ts';
import { type Scene, sentenceOf } from '../scene.ts';
import { chosenLink } from './attachments.ts';
import { circle, isTeachable, readLesson } from './lessons.ts';
import { measuresIn, untakenIn, withMeasures } from './measures.ts';
import { namesData } from './taken.ts';
import { says, type Taught, wordsLike } from './words.ts';

type Asked = Expectation<'asked'>;

const CORRECTING = /^(?:(?:no|nope|sorry|oops|actually)\b[\s,.!-]*)*(?:i|we) meant?\b[\s,:]*/i;

/** The taught words that an answer rests on: said now or carried over, and still part of its meaning. */
function reliedOn(mended: string, frame: Frame, scene: Scene): Taught[] {
  const { workspace, lexicon, conversation } = scene;
  if (workspace.words.length === 0) return [];
  const concepts = conceptsReached(frame, lexicon.schema);
  return workspace.words.filter(
    ({ phrase, sense, concepts: needed }) =>
      needed.every((id) => concepts.has(id)) &&
      (sense.kind === 'link' ||
        sense.kind === 'date-order' ||
        conversation.relied?.includes(phrase) ||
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
  return start === undefined ? undefined : typedText(text, tokens, { start, end: (found.at(-1) ?? start) + 1 });
}

const without = (text: string, other: string): string | undefined => {
  const shared = new Set(tokenise(other).map((token) => wordOf(token).lemma));
  return stretch(text, ({ lemma }) => !shared.has(lemma));
};

/** The words of a message that the data does not have as typed, so that their sense was a guess or unknown. */
function guessedIn(text: string, scene: Scene): string | undefined {
  const { mentions, values } = sentenceOf(text, scene);
  const sure = [...mentions.filter(({ literal }) => literal), ...values.filter(({ how }) => how === 'exact')];
  return stretch(text, (_, index) => !sure.some(({ start, end }) => start <= index + 1 && index + 1 < end));
}

/** The word that the user has just explained, by rephrasing a question that failed or correcting one that went astray. */
function explained(before: Asked, scene: Scene): Taught | undefined {
  const { text } = scene.message;
  const isCorrection = CORRECTING.test(text);
  if (!isCorrection && !before.failed) return undefined;
  const now = text.replace(CORRECTING, '');
  const dropped = without(before.text, now);
  const english = without(now, before.text);
  const phrase = dropped && isCorrection ? guessedIn(dropped, scene) : dropped;
  // With nothing in common, it is another question.
  if (!phrase || !english || (!isCorrection && dropped === without(before.text, ''))) return undefined;
  const isNew =
    isTeachable(phrase, scene) &&
    guessedIn(phrase, scene) === phrase &&
    !/^\p{Lu}.*\s\p{Lu}|\d/u.test(phrase) &&
    !namesData(sentenceOf(phrase, scene)) &&
    wordsLike(phrase, scene.workspace.words).length === 0;
  return isNew && !circle(phrase, english, scene) ? readLesson(phrase, english, scene)?.word : undefined;
}

/** Names the team's words and measures behind an answer, and offers to remember one that the user has just explained. */
export function withLessons(
  { reply, conversation }: { reply: Answer; conversation: Conversation },
  frame: Frame,
  scene: Scene,
): Action {
  const mended = reply.repairs.reduce((text, { from, to }) => text.replace(from, () => to), scene.message.text);
  const relied = reliedOn(mended, frame, scene);
  const isSaid = (phrase: string): boolean => scene.conversation.relied?.includes(phrase) || says(mended, phrase);
  const measures = measuresIn(frame, scene.lexicon, scene.today, isSaid);
  const carried = new Set([...relied.map(({ phrase }) => phrase), ...measures.map(({ name }) => name)]);
  const before = reply.ignored.length === 0 ? awaited(scene, 'asked') : undefined;
  const word = before && (chosenLink(frame, CORRECTING.test(scene.message.text), scene) ?? explained(before, scene));
  const notes = [
    ...reply.notes,
    ...untakenIn(mended, carried, scene.lexicon.schema),
    ...relied.map(({ phrase, english, teacher }) => `"${phrase}" means ${english}, as ${teacher} taught me.`),
    ...(word ? [`Say "remember that" if "${word.phrase}" should always mean ${word.english}.`] : []),
  ];
  return {
    reply: withMeasures({ ...reply, notes }, measures, scene.lexicon.schema),
    conversation: { ...conversation, relied: [...carried] },
    expects: word ? [{ kind: 'lesson', word, isOffer: true }] : [],
  };
}
