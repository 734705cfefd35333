import type { Options, Settings } from './arguments.ts';
import { download } from './download.ts';
import { warnOfLoss } from './keeping/leaving.ts';
import { terminal, typed, withSession } from './session.ts';
import { renderReply } from './terminal/reply.ts';
import { screenOf } from './terminal/screen.ts';
import { jsonLine } from './terminal/text.ts';

export function ask(text: string, settings: Settings, options: Options): Promise<number> {
  return withSession(settings, async (session) => {
    const screen = screenOf(process.stdout, options.rows);
    const reply = await session.say(options.conversation ?? terminal, typed(text, screen));
    console.log(options.json ? jsonLine(reply) : renderReply(download(reply), screen).join('\n'));
    warnOfLoss(session);
    return reply.kind === 'answer' ? 0 : 1;
  });
}
