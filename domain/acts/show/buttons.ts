import type { Act, FileFormat } from '../../meaning/acts.ts';
import { statementFor } from '../../sql/compile.ts';
import { MOST_ROWS } from '../../sql/running.ts';
import { type Action, asking, type Executor, onErrand, saying } from '../action.ts';
import type { Answer } from '../reply.ts';
import { answerTo, fits, restated } from '../save/query.ts';
import type { Scene } from '../scene.ts';
import { deskOf, latestQuery, type Shown, withDesk } from './desk.ts';

/** A worker has to hold them all, and their file. */
const MOST_EXPORTED = 200_000;

const counted = (number: number): string => number.toLocaleString('en');

/** `asked` is the answer, if it has just been given. */
export async function exported(
  { question }: Pick<Shown, 'question'>,
  format: FileFormat,
  { world }: Scene,
  asked?: Answer,
): Promise<Action> {
  const isWhole = asked && asked.rows.length === asked.total;
  const { reply } = isWhole ? { reply: asked } : await answerTo({ question }, world, MOST_EXPORTED);
  const { rows, total } = reply;
  if (rows.length === total) return { reply: { ...reply, ...asked, rows, total, export: format } };
  const text = `That is ${counted(total)} rows, and I export up to ${counted(MOST_EXPORTED)}. Narrow the question down.`;
  return saying('decline', text);
}

async function page({ id, question }: Shown, from: number, { conversation, world }: Scene): Promise<Action> {
  const { reply } = await answerTo({ question }, world, from + MOST_ROWS);
  if (from >= reply.total) return saying('info', `There are no more rows: ${counted(reply.total)} in all.`);
  const { shown, latest } = deskOf(conversation);
  return {
    reply: { ...reply, id, from, rows: reply.rows.slice(from) },
    conversation:
      latest && shown[0]?.id === id ? withDesk(conversation, { latest: { ...latest, from } }) : conversation,
  };
}

function sql({ question }: Shown, { world, schema }: Scene): Action {
  const { dialect } = world.database;
  const { sql, params } = statementFor(question, schema, world.database);
  const values = params.map(
    (value, index) => `${dialect === 'sqlite' ? '?' : '$'}${index + 1} = ${JSON.stringify(value)}`,
  );
  return saying('info', [sql, ...values].join('\n'));
}

function otherReadings({ id }: Shown, scene: Scene): Action {
  const { conversation, world } = scene;
  const { shown } = deskOf(conversation);
  if (shown[0]?.id !== id) return saying('info', 'I keep the other readings of my last answer only.');
  const options = (conversation.rivals ?? [])
    .filter((rival) => fits(rival, world))
    .map((rival) => ({ ...rival, label: restated(rival, world) }));
  if (options.length === 0) return saying('info', 'I found no other way to read that.');
  return asking(scene, 'It could also mean:', { kind: 'choice', options }, options);
}

/** The answer that a button lies under. Words are about the last. */
function shownBy({ answer }: Act<'press'>, { conversation, world }: Scene): Shown | undefined {
  const { shown, latest } = deskOf(conversation);
  const meant = answer === undefined ? latest && shown[0] : shown.find(({ id }) => id === answer);
  return meant && fits(meant, world) ? meant : undefined;
}

/** Where the page after the last one starts, for this reader. */
async function nextRow(shown: Shown, { conversation, message, world }: Scene): Promise<number> {
  const { from = 0 } = deskOf(conversation).latest ?? {};
  const { reply } = await answerTo(shown, world, from + MOST_ROWS);
  const seen = { ...reply, from, rows: reply.rows.slice(from) };
  return from + (message.pageLength?.(seen) ?? seen.rows.length);
}

/** What a button under an answer does, or the same in words. The question is run again, with the rights of whoever asks. */
export const pressButton: Executor<'press'> = {
  objection: (act, scene) => (act.answer !== undefined || shownBy(act, scene) ? undefined : 'unmeant'),
  async run(act, scene) {
    const { conversation } = scene;
    const shown = shownBy(act, scene);
    if (!shown) return saying('info', 'I no longer have that answer, so nothing has changed. Please ask again.');
    switch (act.action) {
      case 'more':
        return page(shown, act.from ?? (await nextRow(shown, scene)), scene);
      case 'csv':
      case 'xlsx':
        return exported(shown, act.action, scene);
      case 'sql':
        return sql(shown, scene);
      case 'readings':
        return otherReadings(shown, scene);
      case 'share': {
        const isLatest = shown === deskOf(conversation).shown[0];
        return onErrand({ kind: 'share', query: (isLatest && latestQuery(conversation)) || shown });
      }
    }
  },
};
