/** How the bot finds out who is writing. */

import type { Parse } from '../../../parser/parse.ts';
import { type Action, asking, type Executor, saying } from '../../action.ts';
import { awaited, type Pending } from '../../expectation.ts';
import { type Scene, sentenceOf } from '../../scene.ts';
import { carriedOn } from '../../send/using.ts';
import { NOBODY, needsSpeaker, type Speaker, whoIs, withSpeaker } from '../context/speakers.ts';
import { askInWords } from '../question.ts';

const ASK = 'Who are you in the data? Tell me your full name or email, or say "nobody", and I will remember.';
const ABSENT = new Set(['nobody', 'no one', 'noone', 'none', 'not in the data', 'not in it', 'not there']);
const LONGEST_NAME = 5;

/** A message that speaks of its writer waits until they are known. */
export const askWho = (scene: Scene, parsed: Parse): Action | undefined =>
  needsSpeaker(scene, parsed) ? asking(scene, ASK, { kind: 'identity', text: scene.message.text }) : undefined;

async function speakerCalled(name: string, scene: Scene): Promise<Speaker | undefined> {
  const frames = await whoIs(name, scene, true);
  const told = frames[0]?.things.where.flatMap((each) => (each.kind === 'is' ? each.values.slice(0, 1) : [])).join(' ');
  const isAbsent = ABSENT.has(name.toLowerCase());
  return told !== undefined || isAbsent ? { user: scene.message.user, frames, told: told ?? NOBODY } : undefined;
}

/** Takes "I am Maya Okonde", or the reply to "who are you", and then any question that was waiting for it. */
export const introduce: Executor<'introduce'> = {
  async objection({ name, isExplicit }, scene) {
    const waiting = awaited(scene, 'identity');
    if (!waiting && !isExplicit) return 'unmeant';
    const { tokens, mentions } = sentenceOf(name, scene);
    const isName = tokens.length - 2 <= LONGEST_NAME && !mentions.some(({ literal, whole }) => literal && whole);
    return (waiting && !waiting.digressions && isName) || (await speakerCalled(name, scene)) ? undefined : 'unmeant';
  },
  async run({ name }, scene) {
    const [waiting, speaker] = [awaited(scene, 'identity'), await speakerCalled(name, scene)];
    if (!speaker) return asking(scene, `I can't find one person called "${name}". ${ASK}`, waiting as Pending);
    const conversation = withSpeaker(scene.conversation, speaker);
    const who = speaker.frames[0] ? speaker.told : 'nobody in the data';
    if (!waiting) return { ...saying('info', `From now on "me" means ${who}.`), conversation };
    const action = await askInWords(waiting.text, { ...scene, conversation });
    return carriedOn({ conversation, ...action, closes: [waiting] }, waiting, scene);
  },
};
