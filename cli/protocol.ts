import { once } from 'node:events';
import type { Reply } from '../domain/acts/reply.ts';
import type { Settings } from './arguments.ts';
import { warnOfLoss } from './keeping/leaving.ts';
import { type Session, terminal, withSession } from './session.ts';
import { jsonLine } from './terminal/text.ts';

/** Far past the longest message that is read, and short of what would strain memory. */
const longestLine = 32 * 1024 * 1024;

/** One reply line for each request line, in order, until the input ends. */
export function chatInJson(settings: Settings): Promise<number> {
  return withSession(settings, async (session) => {
    for await (const line of linesOf(process.stdin.setEncoding('utf8'))) {
      if (!process.stdout.write(`${jsonLine(await replyTo(line, session))}\n`)) await once(process.stdout, 'drain');
    }
    warnOfLoss(session);
    return 0;
  });
}

/** `readline` also breaks at U+2028, which JSON allows inside a string. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let line = '';
  for await (const chunk of chunks) {
    for (const [index, piece] of chunk.split('\n').entries()) {
      if (index > 0) {
        yield line;
        line = '';
      }
      if (line.length <= longestLine) line += piece;
    }
  }
  if (line !== '') yield line;
}

function replyTo(line: string, session: Session): Reply | Promise<Reply> {
  const refuse = (cause: string): Reply => ({
    kind: 'error',
    text: `${cause} Send a line like {"conversation": "c1", "user": "U1", "text": "help"}.`,
  });
  if (line.length > longestLine) return refuse('The line is too long.');
  let request: unknown;
  try {
    request = JSON.parse(line.trim());
  } catch {
    return refuse('The line is not valid JSON.');
  }
  if (typeof request !== 'object' || request === null || Array.isArray(request))
    return refuse('The line is not a JSON object.');
  const { conversation = terminal, user = terminal, text } = request as Record<string, unknown>;
  if (typeof text !== 'string') return refuse('"text" must be a string.');
  if (typeof conversation !== 'string') return refuse('"conversation" must be a string.');
  if (typeof user !== 'string') return refuse('"user" must be a string.');
  return session.say(conversation, { text, user });
}
