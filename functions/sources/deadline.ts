import type { Database } from '../../domain/sql/database.ts';
import { DEFAULT_TIMEOUT_MS } from './dataset.ts';
import { QueryTimeout } from './error.ts';

/** A turn runs its rival readings too. Each query has its own deadline, and none starts once they have used one up. */
export function forOneTurn(database: Database, timeoutMs = DEFAULT_TIMEOUT_MS): Database {
  let spent = 0;
  return {
    dialect: database.dialect,
    async run(statement, limit) {
      if (spent > timeoutMs) throw new QueryTimeout(timeoutMs);
      const began = performance.now();
      return database.run(statement, limit).finally(() => {
        spent += performance.now() - began;
      });
    },
  };
}

const SAMPLING_MS = { each: 1000, all: 3000 };

/** For learning the values in one person's rows of live data. A sample that is late is empty, with more said to follow. */
export function forSampling(database: Database, { each, all } = SAMPLING_MS): Database {
  if (database.dialect === 'sqlite') return database;
  const timed = forOneTurn(database, all);
  return {
    dialect: database.dialect,
    run: (statement, limit) =>
      timed.run({ ...statement, timeoutMs: each }, limit).catch((error) => {
        if (error instanceof QueryTimeout) return { rows: [], total: limit + 1 };
        throw error;
      }),
  };
}
