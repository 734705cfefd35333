/** When the fiscal year starts is told, or asked once when a question needs it, and kept for the team. */

import { functionKind } from '../../english/function-words.ts';
import { lacksFiscalStart } from '../../lexicon/senses/calendars.ts';
import { FISCAL_START } from '../../meaning/acts.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Parse } from '../../parser/parse.ts';
import { MONTH_NAMES, MONTHS } from '../../text/time/words.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Action, asking, noting, saying } from '../action.ts';
import { askInWords } from '../ask/question.ts';
import { DROPPED } from '../ask/remarks.ts';
import type { Expectation } from '../expectation.ts';
import type { Settlement } from '../replies/replying.ts';
import { type Scene, sceneOf } from '../scene.ts';
import type { Lesson } from './lessons.ts';
import { signed, type Taught, withWords, wordsLike } from './words.ts';

const ASK = 'In which month does your fiscal year start?';

/** A question about fiscal periods waits until they are known. */
export function askFiscalStart(scene: Scene, { sentence, readings: [best] }: Parse): Action | undefined {
  if (!best || !lacksFiscalStart(sentence, conceptsIn(best.question))) return undefined;
  if (scene.workspace.cannotTeach)
    return saying(
      'decline',
      'I have not been told when your fiscal year starts. Give the months, or ask an admin to tell me.',
    );
  return asking(scene, ASK, { kind: 'fiscal-start', text: scene.message.text });
}

const MOST_WORDS = 8;

/** The one month that a short reply names, or its number alone. */
export function monthIn(wording: string): number | undefined {
  const words = tokenise(wording).map(({ word }) => word);
  const [first] = Object.entries(MONTHS)
    .filter(([name]) => words.includes(name))
    .sort(([a], [b]) => words.indexOf(a) - words.indexOf(b));
  const number = words.length === 1 ? MONTH_NAMES.findIndex((_, at) => String(at + 1) === words[0]) + 1 : 0;
  const isPlain = words.every(
    (word) => word in MONTHS || functionKind(word) || REPLYING.has(word) || /^\d|^\W$/.test(word),
  );
  return isPlain && words.length <= MOST_WORDS ? (first?.[1] ?? (number || undefined)) : undefined;
}

const REPLYING = wordSet('start starts begin begins beginning runs fiscal financial year fy first through');

const startingIn = (month: number, scene: Scene): Taught => ({
  phrase: FISCAL_START,
  english: MONTH_NAMES[month - 1] as string,
  sense: { kind: 'fiscal-start', month },
  entity: '',
  concepts: [],
  ...signed(scene),
});

/** It may be said unasked, but not against the vocabulary file. A text is the reason why not. */
export function fiscalLesson(wording: string, scene: Scene): Lesson | string {
  const [month, given] = [monthIn(wording), scene.world.catalog.vocabulary?.fiscalStart];
  if (given && wordsLike(FISCAL_START, scene.workspace.words).length === 0)
    return `The vocabulary file says that the fiscal year starts in ${MONTH_NAMES[given - 1]}. Change it there.`;
  return month
    ? { word: startingIn(month, scene) }
    : 'A fiscal year starts with a month, as in "our fiscal year starts in April".';
}

export async function settleFiscalStart(
  { text }: Expectation<'fiscal-start'>,
  response: Settlement,
  scene: Scene,
): Promise<Action> {
  if (typeof response !== 'number') return saying('info', DROPPED);
  const { conversation, message, world, workspace } = scene;
  const word = startingIn(response, scene);
  const knowing = sceneOf(conversation, message, { ...world, catalog: withWords(world.catalog, [word]) }, workspace);
  const action = await askInWords(text, knowing);
  const note = `From now on the fiscal year starts in ${word.english}, for everyone here. "Forget ${FISCAL_START}" takes that back.`;
  return noting({ ...action, effect: { kind: 'teach', word } }, note);
}
