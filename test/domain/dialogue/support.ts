import { join } from 'node:path';
import { refocused } from '../../../domain/acts/ask/context/focusing.ts';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { decodeConversation, encodeConversation } from '../../../domain/dialogue/stored.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { paraphrase } from '../../../domain/meaning/paraphrase/index.ts';
import { run } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
import { folderWith, opened } from '../../support/data.ts';

export const worldOf = ({ catalog, database }) => ({
  catalog,
  database,
  now: new Date('2026-12-16T12:00:00Z'),
  timeZone: 'UTC',
});

const company = await openData(join(import.meta.dirname, '../../../examples/company'));
export const world = worldOf(company);

/** A conversation that passes through the stored format after every turn. */
export function talk(over = world) {
  let conversation = newConversation;
  return async (said, now = over) => {
    const turn = await takeTurn(
      conversation,
      { user: 'U1', ...(typeof said === 'string' ? { text: said } : said) },
      now,
    );
    conversation = decodeConversation(encodeConversation(turn.conversation));
    return turn.reply;
  };
}

/** Where it asks which reading was meant, this takes the first. Whether it need have asked is the benchmark's business. */
export const agreeing = (say) => async (said) => {
  const reply = await say(said);
  return reply.kind === 'clarify' && reply.options?.length > 0 ? say('1') : reply;
};

export const worldWith = async (files: Record<string, string>) => worldOf(await opened(folderWith(files)));

/** A conversation about files that last as long as the test. */
export const talkOver = async (files: Record<string, string>) => talk(await worldWith(files));

export async function lastReply(...messages) {
  const say = talk();
  for (const message of messages.slice(0, -1)) await say(message);
  return say(messages.at(-1));
}

/** The first reading of the last message, when that of each before it was answered. No threshold plays a part. */
export async function firstReading(...messages: string[]) {
  let conversation = newConversation;
  const taken = [];
  for (const text of messages) {
    const { readings, sentence } = parseIn(conversation, text, world);
    const [best] = readings;
    if (!best) throw new Error(`"${text}" has no reading`);
    const outcome = await run(best.question, sentence.schema, world.database);
    conversation = refocused(conversation, best, outcome, sentence.schema);
    taken.push({ question: best.question, understood: paraphrase(best.question, sentence.schema), rows: outcome.rows });
  }
  return taken.at(-1);
}
