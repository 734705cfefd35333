import pg from 'pg';
import { OutOfRange, type Statement } from '../../../domain/sql/database.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import { Misfit } from '../edits.ts';
import { causeOf, DataError, QueryTimeout } from '../error.ts';
import type { Address } from './address.ts';
import { exactReaderFor, readerFor } from './cells.ts';

export type Query = (statement: Statement) => Promise<Cell[][]>;

/** Transactions in which an instant falls on the day that it does in one time zone. */
export interface Zoned {
  /** Reading changes nothing, so work that meets a dead connection is simply done again on a new one. */
  read<T>(timeoutMs: number, work: (query: Query) => Promise<T>): Promise<T>;
  /** Commits the work, and never repeats it. What the server refuses is a `Misfit`. */
  write<T>(timeoutMs: number, work: (query: Query) => Promise<T>): Promise<T>;
}

interface Terms {
  readonly timeoutMs: number;
  readonly timeZone: string;
  readonly writes: boolean;
}

const CONNECT_TIMEOUT_MS = 5000;
/** The server stops a query at its deadline. This much later we stop waiting for a server that has gone quiet. */
const GRACE_MS = 1000;
const QUERY_CANCELED = '57014';
const BAD_SETTING = '22023';
const OUT_OF_RANGE = /^22(003|008|015)$/;
const BROKEN_REFERENCE = /^23(503|001)$/;
/** The SQLSTATE classes for a broken connection and for a server that is shutting down. */
const LOST = /^(08|57P)/;

const CAUSES: readonly [RegExp, string][] = [
  [/ECONNREFUSED/, 'nothing is listening there'],
  [/ENOTFOUND|EAI_AGAIN/, 'no such host'],
  [/does not support SSL/, 'the server offers no TLS; add ?sslmode=disable if the network can be trusted'],
  [
    /certificate/i,
    'its certificate could not be verified; name its authority with ?sslrootcert=FILE, or -c postgresCa=FILE in a deployment',
  ],
  [/password must be/, 'it needs a password'],
];

function hoursEast(timeZone: string): string {
  const written = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format();
  const [, sign = '', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(written) ?? [];
  return `${sign}${Number(hours) + Number(minutes) / 60}`;
}

export class Unreachable extends DataError {}

/** Ends a transaction for a `cause` that is no fault of the server's. */
export class Withdrawn extends Error {}

/** One connection, opened when first needed and again after it drops, that runs one transaction at a time. */
export class Connection {
  private client: pg.Client | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Zones that this server has no name for. */
  private readonly unknownZones = new Set<string>();

  constructor(private readonly address: Address) {}

  inZone(timeZone: string): Zoned {
    return {
      read: (timeoutMs, work) => this.enqueue(work, { timeoutMs, timeZone, writes: false }),
      write: (timeoutMs, work) => this.enqueue(work, { timeoutMs, timeZone, writes: true }),
    };
  }

  private enqueue<T>(work: (query: Query) => Promise<T>, terms: Terms): Promise<T> {
    const { timeoutMs, timeZone, writes } = terms;
    const attempt = async (mayRetry: boolean): Promise<T> => {
      const client = this.client ?? (await this.connect());
      try {
        return await this.transaction(client, work, terms);
      } catch (error) {
        const code = error instanceof pg.DatabaseError ? error.code : undefined;
        const lost = code ? LOST.test(code) : !(error instanceof Misfit || error instanceof Withdrawn);
        if (lost) this.drop(client);
        else await client.query('ROLLBACK').catch(() => this.drop(client));
        if (error instanceof Misfit) throw error;
        if (error instanceof Withdrawn) throw error.cause;
        if (code === BAD_SETTING && causeOf(error).includes('TimeZone') && !this.unknownZones.has(timeZone)) {
          this.unknownZones.add(timeZone);
          return attempt(mayRetry);
        }
        if (code === QUERY_CANCELED || error instanceof QueryTimeout) throw new QueryTimeout(timeoutMs);
        if (lost && mayRetry) return attempt(false);
        const cause = this.address.redact(causeOf(error));
        // The server's words name the other table, which may be hidden.
        if (writes && BROKEN_REFERENCE.test(code ?? ''))
          throw new Misfit('That would leave a row referring to nothing.');
        if (writes && !lost) throw new Misfit(`PostgreSQL refuses that: ${cause}.`);
        if (lost) throw new Unreachable(`PostgreSQL dropped the connection: ${cause}.`);
        throw new (OUT_OF_RANGE.test(code ?? '') ? OutOfRange : DataError)(`PostgreSQL refused the query: ${cause}.`);
      }
    };
    const result = this.queue.then(() => attempt(!writes));
    this.queue = result.catch(() => {});
    return result;
  }

  async close(): Promise<void> {
    await this.queue;
    const { client } = this;
    this.client = undefined;
    await client?.end();
  }

  /** The settings are local to the transaction, so that they hold behind a connection pooler too. */
  private async transaction<T>(
    client: pg.Client,
    work: (query: Query) => Promise<T>,
    { timeoutMs, timeZone, writes }: Terms,
  ): Promise<T> {
    // The server would take +05:30 for a zone west of Greenwich.
    const zone = this.unknownZones.has(timeZone) || /^[+-]/.test(timeZone) ? hoursEast(timeZone) : timeZone;
    const within = <R>(ms: number, pending: Promise<R>, failure: Error) =>
      new Promise<R>((resolve, reject) => {
        const timer = setTimeout(reject, ms, failure);
        pending.then(resolve, reject).finally(() => clearTimeout(timer));
      });
    const control = (sql: string) => within(CONNECT_TIMEOUT_MS, client.query(sql), new Error('no reply'));
    await control(
      `BEGIN ${writes ? 'READ WRITE' : 'ISOLATION LEVEL REPEATABLE READ READ ONLY'}; SET LOCAL statement_timeout = ${Math.ceil(timeoutMs)};
       SET LOCAL datestyle = ISO; SET LOCAL intervalstyle = postgres; SET LOCAL extra_float_digits = 3;
       SET LOCAL timezone = ${client.escapeLiteral(zone)}`,
    );
    const result = await work(async ({ sql, params, exact = writes }) => {
      const types = { getTypeParser: (exact ? exactReaderFor : readerFor) as typeof pg.types.getTypeParser };
      // The extended protocol takes exactly one statement, so none can end the transaction and go on.
      const config = { text: sql, values: [...params], types, rowMode: 'array' as const, queryMode: 'extended' };
      return (await within(timeoutMs + GRACE_MS, client.query(config), new QueryTimeout(timeoutMs))).rows;
    });
    await control(writes ? 'COMMIT' : 'ROLLBACK');
    return result;
  }

  private async connect(): Promise<pg.Client> {
    const client = new pg.Client({
      ...this.address.config,
      application_name: 'parsley',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    });
    client.on('error', () => this.drop(client));
    try {
      await client.connect();
    } catch (error) {
      this.drop(client);
      const text = `${(error as NodeJS.ErrnoException).code} ${causeOf(error)}`;
      const cause = CAUSES.find(([pattern]) => pattern.test(text))?.[1] ?? this.address.redact(causeOf(error));
      throw new Unreachable(`Cannot connect to PostgreSQL at ${this.address.name}: ${cause}.`);
    }
    this.client = client;
    return client;
  }

  private drop(client: pg.Client): void {
    if (this.client === client) this.client = undefined;
    client.connection.stream.destroy();
  }
}
