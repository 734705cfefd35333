import type { Parse } from '../../parser/parse.ts';
import { type Action, type Executor, noting } from '../action.ts';
import { awaited } from '../expectation.ts';
import { withoutHeldBack } from '../permits/asking-for-held.ts';
import type { Scene } from '../scene.ts';
import { askFiscalStart } from '../teach/fiscal-start.ts';
import { askWho } from './questions-back/introducing.ts';
import { resume, suspend } from './questions-back/suspending.ts';
import { readAsWriter } from './reading.ts';
import { respond } from './responding.ts';

const LONGEST_REMEMBERED = 200;

async function answerOrAsk(alone: Parse, scene: Scene): Promise<Action> {
  const resumed = await resume(scene, alone);
  const parsed = resumed ?? alone;
  const action =
    askWho(scene, parsed) ?? askFiscalStart(scene, parsed) ?? suspend(scene, alone) ?? (await respond(scene, parsed));
  return resumed ? { ...action, closes: [awaited(scene, 'completion') ?? []].flat() } : action;
}

/** Answers a question, asks about it or declines it. */
export async function asked(scene: Scene, parsed: Parse): Promise<Action> {
  const action = withoutHeldBack(await answerOrAsk(parsed, scene), scene, parsed);
  const { reply, expects = [] } = action;
  const text = scene.message.text.slice(0, LONGEST_REMEMBERED);
  return {
    ...action,
    expects: [...expects, { kind: 'asked', text, failed: reply.kind !== 'answer' || reply.ignored.length > 0 }],
  };
}

/** For a question that is not the whole message: one inside an instruction, or one that had to wait. */
export async function askInWords(text: string, given: Scene): Promise<Action> {
  const { scene, parsed } = await readAsWriter({ ...given, message: { ...given.message, text } }, text);
  return asked(scene, parsed);
}

export const askQuestion: Executor<'ask'> = {
  async run({ sending }, scene, parsed) {
    const action = await asked(scene, parsed);
    return sending && scene.message.colleagues ? noting(action, `To send them instead, say "${sending}".`) : action;
  },
};
