import { expect, test } from 'vitest';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { opened } from '../../support/data.ts';

const QUESTIONS = [
  'total amount of paid invoices by project',
  'how many tickets by category',
  'average hours by priority for tickets with hours over 2',
  'tickets for maya',
  'projects in 2025',
  'total budget',
  'who earns the most',
];

test('large data gets the same replies from fewer queries', async () => {
  const { catalog, database } = await opened('examples/company');
  async function replies(rows) {
    let queries = 0;
    const entities = [{ ...catalog.entities[0], rows: rows ?? catalog.entities[0].rows }, ...catalog.entities.slice(1)];
    const world = {
      catalog: { ...catalog, entities },
      database: { ...database, run: (...query) => ++queries && database.run(...query) },
      now: new Date('2026-12-16'),
      timeZone: 'UTC',
    };
    const said = [];
    for (const text of QUESTIONS) {
      const { kind, understood, rows, options } = (await takeTurn(newConversation, { text, user: 'U1' }, world)).reply;
      said.push({ kind, understood, rows, options });
    }
    return { said, queries };
  }
  const [small, large] = [await replies(undefined), await replies(1_000_000)];
  expect(large.said).toEqual(small.said);
  expect(large.queries).toBeLessThan(small.queries);
});
