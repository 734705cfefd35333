import { RIGHTS } from '../../../domain/access/policy.ts';

export const SNAPSHOT = 'data.snapshot';

export const policy = async () => ({ rules: [{ tables: 'all', may: RIGHTS }] });

/** The data as if it were on a server that commits each write, and whose reply never arrives. */
export function asLive(dataset) {
  const writer = {
    async write(edits, beforeCommit) {
      await beforeCommit(edits, 'transaction-1');
      throw new Error('The connection was lost.');
    },
    isCommitted: async (transaction) => transaction === 'transaction-1',
  };
  const live = (database) => ({ ...database, copy: undefined, writer, inZone: (zone) => live(database.inZone(zone)) });
  return { ...dataset, database: live(dataset.database) };
}
