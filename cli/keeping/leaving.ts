/** What becomes of a terminal's work when there is no state folder. */

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { verdictOf } from '../../domain/lexicon/senses/dialogue/verdicts.ts';
import { messageOf } from '../errors.ts';
import type { Session } from '../session.ts';
import { harmless } from '../terminal/text.ts';
import { ownFolder } from './own-folder.ts';

const quoted = (path: string): string => (/^[\w/.:\\-]+$/.test(path) ? path : `"${path}"`);

/** Beside the folder of `serve`, and not in it: what was tried in a terminal is not yet the team's. */
function chatFolders(data: string): { latest?: string; free: string } {
  const numbered = (number: number) => `${ownFolder(data)}-chat-${number}`;
  let number = 1;
  while (existsSync(numbered(number))) number++;
  return { latest: number > 1 ? numbered(number - 1) : undefined, free: numbered(number) };
}

export function earlierWork(data: string): string | undefined {
  const { latest } = chatFolders(data);
  return latest && `To carry on from the work that you kept last, start again with --state ${quoted(latest)}`;
}

/** For when nobody is there to ask. */
export function warnOfLoss(session: Session): void {
  const work = session.unkept();
  if (work) console.error(`parsley: Not kept: ${work}. Give --state DIR to keep such things.`);
}

/** Only a no loses the work. `ask` gives nothing if the person has gone, and then it is kept. */
export async function offerToKeep(
  session: Session,
  data: string,
  ask: (question: string) => Promise<string | undefined>,
): Promise<number> {
  const work = session.unkept();
  if (!work) return 0;
  const { free } = chatFolders(data);
  for (let question = `Keep ${work} in ${free}?`; ; question = 'Keep your work?') {
    const text = (await ask(`${harmless(question)} [Yes, no, or a path such as ./kept] `))?.trim();
    const said = verdictOf(text || 'yes');
    if (said?.isYes === false) return 0;
    if (!said && !/[/\\]|^\.\w/.test(text ?? '')) continue;
    const folder = said ? free : resolve(String(text).replace(/^~(?=[/\\])/, homedir()));
    try {
      await session.keepIn(folder);
      console.log(harmless(`Kept. To carry on, give the same --data and --state ${quoted(folder)}`));
      return 0;
    } catch (error) {
      console.error(`parsley: ${harmless(messageOf(error))}`);
      if (text === undefined) return 2;
    }
  }
}
