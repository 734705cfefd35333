import { perCurrency } from '../../meaning/currencies.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { compile } from '../../sql/compile.ts';
import { MOST_ROWS } from '../../sql/running.ts';
import type { Answer, FileFormat } from '../reply.ts';
import { answerTo, fits, restated } from '../save/query.ts';
import { deskOf, latestQuery, type Shown, withDesk } from '../workspace/desk.ts';
import { type Occasion, onErrand, type Press, type TeamTurn, told } from '../workspace/intents.ts';

/** A worker has to hold them all, and their file. */
const MOST_EXPORTED = 200_000;

const counted = (number: number): string => number.toLocaleString('en');

/** `asked` is the answer, if it has just been given. */
export async function exported(
  { question }: Pick<Shown, 'question'>,
  format: FileFormat,
  { conversation, world }: Occasion,
  asked?: Answer,
): Promise<TeamTurn> {
  const isWhole = asked && asked.rows.length === asked.total;
  const { reply } = isWhole ? { reply: asked } : await answerTo({ question }, world, MOST_EXPORTED);
  const { rows, total } = reply;
  if (rows.length === total) return { reply: { ...reply, ...asked, rows, total, export: format }, conversation };
  const text = `That is ${counted(total)} rows, and I export up to ${counted(MOST_EXPORTED)}. Narrow the question down.`;
  return told('decline', text, conversation);
}

async function page({ id, question }: Shown, from: number, { conversation, world }: Occasion): Promise<TeamTurn> {
  const { reply } = await answerTo({ question }, world, from + MOST_ROWS);
  if (from >= reply.total) return told('info', `There are no more rows: ${counted(reply.total)} in all.`, conversation);
  const { shown, latest } = deskOf(conversation);
  return {
    reply: { ...reply, id, from, rows: reply.rows.slice(from) },
    conversation:
      latest && shown[0]?.id === id ? withDesk(conversation, { latest: { ...latest, from } }) : conversation,
  };
}

function sql({ question }: Shown, { conversation, world }: Occasion): TeamTurn {
  const { dialect } = world.database;
  const { schema } = lexiconOf(world.catalog);
  const { sql, params } = compile(perCurrency(question, schema), schema, dialect);
  const values = params.map(
    (value, index) => `${dialect === 'sqlite' ? '?' : '$'}${index + 1} = ${JSON.stringify(value)}`,
  );
  return told('info', [sql, ...values].join('\n'), conversation);
}

function otherReadings({ id }: Shown, { conversation, world }: Occasion): TeamTurn {
  const { shown } = deskOf(conversation);
  if (shown[0]?.id !== id) return told('info', 'I keep the other readings of my last answer only.', conversation);
  const options = (conversation.rivals ?? [])
    .filter((rival) => fits(rival, world))
    .map((rival) => ({ ...rival, label: restated(rival, world) }));
  if (options.length === 0) return told('info', 'I found no other way to read that.', conversation);
  const turns = conversation.turns + 1;
  const labels = options.map(({ label }) => ({ label }));
  return {
    reply: { kind: 'clarify', text: 'It could also mean:', question: String(turns), options: labels },
    conversation: { ...conversation, turns, expectation: { kind: 'choice', id: String(turns), options } },
  };
}

/** What a button under an answer does. The question is run again, with the rights of whoever pressed. */
export async function pressed({ action, answer, from }: Press, occasion: Occasion): Promise<TeamTurn> {
  const { conversation, world } = occasion;
  const shown = deskOf(conversation).shown.find(({ id }) => id === answer);
  if (!shown || !fits(shown, world))
    return told('info', 'I no longer have that answer, so nothing has changed. Please ask again.', conversation);
  const isLatest = shown === deskOf(conversation).shown[0];
  switch (action) {
    case 'more':
      return page(shown, from, occasion);
    case 'csv':
    case 'xlsx':
      return exported(shown, action, occasion);
    case 'sql':
      return sql(shown, occasion);
    case 'readings':
      return otherReadings(shown, occasion);
    case 'share':
      return onErrand({ kind: 'share', query: (isLatest && latestQuery(conversation)) || shown }, conversation);
  }
}

/** The same in words, of the last answer. Nothing if there is none. */
export async function pressedInWords(action: Press['action'], occasion: Occasion): Promise<TeamTurn | undefined> {
  const { conversation, message, world } = occasion;
  const { shown, latest } = deskOf(conversation);
  const [last] = shown;
  if (!last || !latest || !fits(last, world)) return undefined;
  if (action !== 'more') return pressed({ action, answer: last.id, from: 0 }, occasion);
  const { from = 0 } = latest;
  const { reply } = await answerTo(last, world, from + MOST_ROWS);
  const seen = { ...reply, from, rows: reply.rows.slice(from) };
  return page(last, from + (message.pageLength?.(seen) ?? seen.rows.length), occasion);
}
