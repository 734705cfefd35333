import { afterAll } from 'vitest';
import type { World } from '../../../domain/access/world.ts';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { paraphrase } from '../../../domain/meaning/paraphrase/index.ts';
import { openData } from '../../../functions/sources/open.ts';
import { COMPANY, NOON } from '../../support/workspace.ts';

/** Ways to put one message, as the first of its conversation, to some data. */
export function askerOf({ catalog, database }: Pick<World, 'catalog' | 'database'>) {
  const world = { catalog, database, now: NOON, timeZone: 'UTC' };
  const parse = (text: string) => parseIn(newConversation, text, world);
  const understood = (text: string) => {
    const { readings, sentence } = parse(text);
    return readings[0] && paraphrase(readings[0].question, sentence.schema);
  };
  const ask = async (text: string) => (await takeTurn(newConversation, { text, user: 'U1' }, world)).reply;
  return { world, parse, understood, ask };
}

export async function company() {
  const data = await openData(COMPANY);
  afterAll(data.close);
  return askerOf(data);
}
