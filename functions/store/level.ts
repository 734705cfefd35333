/**
 * dynalite's tables in a LevelDB folder, called in this process. Its own server would let every user of the machine read
 * them through its port, and ends the process when the disk fails.
 */
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

/** What DynamoDB's API would send back. */
interface Answer {
  readonly statusCode: number;
  readonly body: unknown;
}

interface Tables {
  readonly db: { open(): Promise<void>; close(): Promise<void> };
  readonly tableDb: {
    get(name: string, done: (error: unknown, table?: { TableStatus: string }) => void): void;
    put(name: string, table: object, done: (error: unknown) => void): void;
  };
}

const require = createRequire(import.meta.url);

async function open(path: string, table: { readonly TableName: string }): Promise<Tables> {
  const tables: Tables = require('dynalite/db').create({ path });
  const { db, tableDb } = tables;
  try {
    await db.open();
    const known = await promisify(tableDb.get)(table.TableName);
    if (known?.TableStatus !== 'ACTIVE')
      await promisify(tableDb.put)(table.TableName, { ...table, TableStatus: 'ACTIVE' });
    return tables;
  } catch (error) {
    await db.close().catch(() => {});
    throw error;
  }
}

function perform(tables: Tables, operation: string, request: unknown): Promise<unknown> {
  const validations = require('dynalite/validations');
  const action = validations.toLowerFirst(operation);
  const { types, custom } = require(`dynalite/validations/${action}`);
  const checked = validations.checkTypes(request, types);
  validations.checkValidations(checked, types, custom, tables);
  return promisify(require(`dynalite/actions/${action}`))(tables, checked);
}

/** Makes the table if it is new. `call` takes one request at a time, and throws only for a fault of the disk. */
export async function openLevel(path: string, table: { readonly TableName: string }) {
  let tables: Tables | undefined = await open(path, table);
  let queue: Promise<unknown> = Promise.resolve();
  let isClosed = false;

  async function answer(operation: string, request: unknown): Promise<Answer> {
    if (isClosed) throw new Error('it has been closed');
    try {
      tables ??= await open(path, table);
      return { statusCode: 200, body: await perform(tables, operation, request) };
    } catch (error) {
      if ((error as Answer).statusCode) return error as Answer;
      // A write that failed may have left half a record in LevelDB's log, and whatever followed it there would be lost.
      await tables?.db.close().catch(() => {});
      tables = undefined;
      throw error;
    }
  }

  return {
    call(operation: string, request: unknown): Promise<Answer> {
      const result = queue.then(() => answer(operation, request));
      queue = result.catch(() => {});
      return result;
    },
    async close(): Promise<void> {
      await queue;
      isClosed = true;
      await tables?.db.close();
    },
  };
}
