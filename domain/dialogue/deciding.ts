import type { Objection } from '../acts/action.ts';
import { readAsWriter } from '../acts/ask/reading.ts';
import { LONGEST_MESSAGE, type Message, type Scene } from '../acts/scene.ts';
import { type Act, refusal } from '../meaning/acts.ts';
import type { Parse } from '../parser/parse.ts';
import { type ActReading, AS_QUESTION } from '../ranking/acts/acts.ts';
import { executorOf } from './executors.ts';

/** A message as it is understood: the one act that it asks for, and what that is to be carried out on. */
export interface Decision extends ActReading {
  readonly scene: Scene;
  readonly parsed: Parse;
  /** Nothing here makes good sense of it. */
  readonly isIdle?: boolean;
}

/** What a button asks for, or why a text is not read at all. */
function unparsed({ text, choice, press }: Message): Act | undefined {
  if (press) return { kind: 'press', ...press };
  if (choice) return { kind: 'reply', choice };
  if (text.length > LONGEST_MESSAGE)
    return refusal(`That is too long for me: I read up to ${LONGEST_MESSAGE} characters.`);
  return text.trim() ? undefined : refusal('That message is empty. Ask me something about the data.');
}

/** The best reading that makes sense here. What was plainly an instruction is not then answered as a question. */
export async function decide(given: Scene): Promise<Decision> {
  const act = unparsed(given.message);
  const { scene, parsed } = await readAsWriter(given, act ? '' : given.message.text, 'message');
  if (act) return { act, features: [], scene, parsed };
  let reply: Exclude<Objection, string> | undefined;
  for (const reading of parsed.acts) {
    if (reading === AS_QUESTION) break;
    const objection = await executorOf(reading.act).objection?.(reading.act, scene);
    if (!objection && !(reply && reading.act.kind === 'misorder')) return { ...reading, scene, parsed };
    if (objection !== 'unmeant') reply ??= objection;
  }
  if (reply) return { ...AS_QUESTION, act: { kind: 'refuse', reply }, scene, parsed, isIdle: true };
  const asked = parsed.hasTalk ? await readAsWriter(given, given.message.text) : { scene, parsed };
  return { ...AS_QUESTION, ...asked, isIdle: asked.parsed.readings[0]?.ignored.length !== 0 };
}
