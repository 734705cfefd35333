// A warm turn beside that of another checkout, which PARSLEY_RELEASE names. It must be installed and built.
import { join } from 'node:path';
import { grammarQuestions } from '../../support/corpora.ts';
import { type Row, race, sum } from './measure.ts';
import { warmTurnBeside } from './platform.ts';

const ROOT = join(import.meta.dirname, '../../..');

async function turnsAlone(release: string): Promise<Row> {
  const bots = await Promise.all(
    [ROOT, release].map(async (root) =>
      (await import(join(root, 'dist/library.js'))).open(join(ROOT, 'examples/company')),
    ),
  );
  let thread = 0;
  const passOver = async (rounds: number) => {
    const times = [];
    for (const text of grammarQuestions())
      times.push(
        await race(
          bots.map((bot) => () => bot.say(text, { conversation: `c${thread++}` })),
          rounds,
          0,
        ),
      );
    return times;
  };
  await passOver(2);
  const times = await passOver(3);
  await Promise.all(bots.map((bot) => bot.close()));
  const [ours, baseline] = [0, 1].map((side) => sum(times.map((each) => each[side])) / times.length);
  return { work: "The turn alone, over the grammar's test questions", ours, baseline, against: 'The release', most: 1 };
}

export async function besideRelease(): Promise<Row[]> {
  const release = process.env.PARSLEY_RELEASE;
  return release ? [...(await warmTurnBeside(release)), await turnsAlone(release)] : [];
}
