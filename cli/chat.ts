import type { Options, Settings } from './arguments.ts';
import { download } from './download.ts';
import { earlierWork, offerToKeep, warnOfLoss } from './keeping/leaving.ts';
import { type Session, terminal, typed, withSession } from './session.ts';
import { openInput } from './terminal/input.ts';
import { renderReply, spokenBy } from './terminal/reply.ts';
import { type Screen, screenOf } from './terminal/screen.ts';
import { counted, harmless } from './terminal/text.ts';

export function chat(settings: Settings, options: Options): Promise<number> {
  return withSession(settings, async (session) => {
    const interactive = Boolean(process.stdin.isTTY && process.stdout.isTTY);
    // Asked for anew each time, as the window may have been resized.
    const screen = () => screenOf(process.stdout, options.rows);
    const you = (text: string) => spokenBy('you', screen(), () => [text]);
    if (interactive) console.log(welcome(session, screen(), settings.state ? undefined : earlierWork(settings.data)));

    const input = openInput(interactive);
    try {
      for (;;) {
        const text = await input.ask(you(''));
        if (text === undefined || /^\s*(exit|quit)\s*$/i.test(text)) break;
        if (text.trim() === '') continue;
        if (!interactive) console.log(you(harmless(text)));
        const reply = download(await session.say(options.conversation ?? terminal, typed(text, screen())));
        if (!input.isGone()) console.log(`${spokenBy('parsley', screen(), (inner) => renderReply(reply, inner))}\n`);
      }
      if (interactive) return await offerToKeep(session, settings.data, input.ask);
      warnOfLoss(session);
      return 0;
    } finally {
      input.close();
    }
  });
}

function welcome(session: Session, { paint }: Screen, earlier?: string): string {
  const { entities } = session.world().catalog;
  const names = entities.slice(0, 8).map((entity) => harmless(entity.table));
  const guesses =
    session.guesses.length > 0
      ? [`"parsley describe" lists ${counted(session.guesses.length, 'guess')} made in reading them.`]
      : [];
  return [
    `Ask about ${counted(entities.length, 'table')}: ${names.join(', ')}${entities.length > names.length ? ', …' : '.'}`,
    ...[
      ...guesses,
      ...(earlier ? [harmless(earlier)] : []),
      'Type "help" for ideas, and "exit" or Ctrl-D to leave.',
    ].map((line) => paint('dim', line)),
    '',
  ].join('\n');
}
