import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { EVERYTHING } from '../../../../domain/access/policy.ts';
import { newConversation } from '../../../../domain/acts/conversation.ts';
import { allOf, sealed } from '../../../../domain/meaning/conditions.ts';
import { Schema } from '../../../../domain/meaning/schema.ts';
import { attributeTerm, summaryOf } from '../../../../domain/meaning/terms.ts';
import { run } from '../../../../domain/sql/running.ts';
import { QueryTimeout } from '../../../../functions/sources/error.ts';
import { type Dataset, openData } from '../../../../functions/sources/open.ts';
import { parseAddress } from '../../../../functions/sources/postgres/address.ts';
import { readCatalogAside } from '../../../../functions/sources/postgres/catalog.ts';
import { memoryStore } from '../../../../functions/store/memory.ts';
import { sharedWorld } from '../../../../functions/store/seating.ts';
import { takeSharedTurn } from '../../../../functions/store/workspace.ts';
import { attributeOf, entityOf, folderWith, opened } from '../../../support/data.ts';
import { copyToPostgres, REAL_SERVER, startPostgres, type TestPostgres } from '../../../support/postgres.ts';

let server: TestPostgres;
let data: Dataset;

const urlWith = (parts, query = {}) => {
  const url = Object.assign(new URL(server.url), parts);
  for (const [name, value] of Object.entries({ schemas: 'public', ...query })) url.searchParams.set(name, value);
  return url.href;
};
const rowsOf = async ({ database }, sql, params = []) => (await database.run({ sql, params }, 100)).rows;

beforeAll(async () => {
  server = await startPostgres();
  await server.sql(`
    CREATE TYPE heat AS ENUM ('low', 'high', 'raku');
    CREATE TABLE kilns (id serial PRIMARY KEY, name text, heat heat, is_lit boolean, cap numeric, plan jsonb, serial uuid);
    INSERT INTO kilns VALUES (1, 'Old Red', 'low', true, 1.5), (2, 'Dragon', 'high', false, 20);
    COMMENT ON TABLE kilns IS 'Where pots are fired; also called ovens or furnaces.';
    COMMENT ON COLUMN kilns.cap IS 'Firing capacity';
    COMMENT ON COLUMN kilns.name IS 'Whatever the potters have taken to calling it';
    CREATE VIEW lit_kilns AS SELECT name FROM kilns WHERE is_lit;
    CREATE SCHEMA log;
    CREATE TABLE log.firings (id bigint PRIMARY KEY, unit int REFERENCES kilns, at timestamptz, glaze text, batch text);
    INSERT INTO log.firings SELECT i, 1, '2026-01-01', CASE WHEN i > 15000 THEN 'celadon' ELSE 'ash' END, 'b' || i
      FROM generate_series(1, 20000) AS i;
    ANALYZE log.firings;
    CREATE SEQUENCE tally;`);
  data = await openData(server.url);
});

afterAll(async () => {
  await data?.close();
  await server?.stop();
});

describe('the catalog', () => {
  test('has schemas, views, keys, enums and types', () => {
    const { catalog } = data;
    expect(catalog.entities.map(({ id }) => id)).toEqual(['kilns', 'lit_kilns', 'log/firings']);
    expect(catalog.links).toContainEqual(expect.objectContaining({ id: 'log/firings.unit>kilns.id', declared: true }));
    expect(entityOf(catalog, 'kilns')).toMatchObject({ schema: 'public', key: ['kilns.id'], label: ['kilns.name'] });
    expect(attributeOf(catalog, 'kilns.heat').values).toEqual(['low', 'high', 'raku']);
    expect(attributeOf(catalog, 'kilns.is_lit').states).toEqual({ yes: ['true'], no: ['false'] });
    expect(attributeOf(catalog, 'kilns.cap')).toMatchObject({ type: 'number', min: 1.5, max: 20 });
    expect(attributeOf(catalog, 'kilns.plan')).toBeUndefined();
    expect(attributeOf(catalog, 'log/firings.at')).toMatchObject({ type: 'date', hasTime: true });
  });

  test('knows a big table from its statistics, and leaves the rest to be looked up', () => {
    expect(entityOf(data.catalog, 'log/firings')).toMatchObject({ rows: 20000, key: ['log/firings.id'] });
    expect(attributeOf(data.catalog, 'log/firings.glaze').values.toSorted()).toEqual(['ash', 'celadon']);
    const batch = attributeOf(data.catalog, 'log/firings.batch');
    expect(batch).toMatchObject({ moreValues: true, distinct: 20000 });
    expect(batch.values.length).toBeLessThan(6000);
  });

  test('takes names from comments, beside those of a vocabulary', async () => {
    const vocabulary = join(folderWith({ v: 'tables: { log.firings: { synonyms: burn } }' }), 'v');
    expect((await opened(server.url, { vocabulary })).catalog.vocabulary.synonyms).toEqual([
      { phrase: 'ovens', target: 'kilns' },
      { phrase: 'furnaces', target: 'kilns' },
      { phrase: 'firing capacity', target: 'kilns.cap' },
      { phrase: 'burn', target: 'log/firings' },
    ]);
  });

  test('is read again when stale, or after a refused query', async () => {
    await server.sql('CREATE SCHEMA moving; CREATE TABLE moving.pots (a int)');
    const live = await opened(urlWith({}, { schemas: 'moving' }));
    const first = live.catalog;
    const columns = async () =>
      live.refresh().then(() => live.catalog.entities[0].attributes.map(({ column }) => column));
    const eventually = (wanted) => expect.poll(columns, { timeout: 20_000 }).toEqual(wanted);
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    await live.refresh();
    expect(live.catalog).toBe(first);
    await server.sql('ALTER TABLE moving.pots ADD b int');
    expect(await columns()).toEqual(['a']);
    vi.advanceTimersByTime(301_000);
    await eventually(['a', 'b']);
    await server.sql('ALTER TABLE moving.pots DROP a');
    await expect(rowsOf(live, 'SELECT a FROM moving.pots')).rejects.toThrow(/column "a" does not exist/);
    await eventually(['b']);
  });

  test('infers no link that the server could not join', async () => {
    await server.sql(`CREATE SCHEMA mixed; CREATE TABLE mixed.kilns AS SELECT 1 AS id;
      CREATE TABLE mixed.pots AS SELECT '1'::text AS kiln_id, 1::bigint AS first_kiln_id`);
    const { catalog } = await opened(urlWith({}, { schemas: 'mixed' }));
    expect(catalog.links.map(({ from }) => from)).toEqual([['mixed/pots.first_kiln_id']]);
  });

  test('of the bundled example is the same as from its files', async () => {
    const files = await opened(new URL('../../../../examples/company', import.meta.url).pathname);
    const live = await opened(await copyToPostgres(files, server));
    const shape = ({ entities, links }) =>
      JSON.stringify({
        links: links.map(({ id }) => id),
        entities: entities.map(({ id, rows, key, label, date, attributes }) => [
          [id, rows, key, label, date],
          attributes.map(({ id, type, role, min, max, empty, values }) => [
            id,
            type,
            role,
            min,
            max,
            empty,
            values.toSorted(),
          ]),
        ]),
      }).replace(/copy_\w+\//g, '');
    expect(JSON.parse(shape(live.catalog))).toEqual(JSON.parse(shape(files.catalog)));
  });
});

describe('queries', () => {
  test('tell apart the rows of a view with no key, even where two are alike', async () => {
    await server.sql(`CREATE SCHEMA shop; CREATE TABLE shop.potters (id int PRIMARY KEY, name text);
      INSERT INTO shop.potters VALUES (1, 'Ada'), (2, 'Bo');
      CREATE VIEW shop.sales (potter_id, price) AS VALUES (1, 5), (1, 5), (1, 9), (2, 7), (2, 3)`);
    const { catalog, database } = await opened(urlWith({}, { schemas: 'shop' }));
    const rows = async (things, show) =>
      (await run({ things, show, order: [] }, new Schema(catalog), database)).rows.flat().sort();
    const price = attributeTerm('shop/sales.price');
    const cheapest = { ...allOf('shop/sales'), rank: { term: price, direction: 'low', limit: 2 } };
    expect(await rows(sealed(cheapest), [price])).toEqual([3, 5, 5]);
    const path = [`<${catalog.links[0].id}`];
    expect(await rows(allOf('shop/potters'), [{ ...summaryOf('shop/sales', 'sum', price), path }])).toEqual([
      10,
      19,
      'Ada',
      'Bo',
    ]);
    const by = [attributeTerm('shop/potters.name')];
    expect(await rows({ ...allOf('shop/potters'), by }, [{ ...summaryOf('shop/sales', 'sum', price), path }])).toEqual([
      10,
      19,
      'Ada',
      'Bo',
    ]);
  });

  test('put an instant on the day that it falls on for whoever asks', async () => {
    const store = memoryStore();
    const day = async (timeZone) =>
      rowsOf(
        await sharedWorld(store, { ...data, now: new Date(), timeZone }),
        `SELECT '2026-03-01 23:30Z'::timestamptz::date`,
      );
    expect([await day('Asia/Tokyo'), await day('America/Denver')]).toEqual([[['2026-03-02']], [['2026-03-01']]]);
    // Node knows this name for Japan's time, and the server does not.
    expect(await day('JST')).toEqual([['2026-03-02']]);
  });

  test('give the first rows and count them all, also when asked at once', async () => {
    const run = (least) =>
      data.database.run({ sql: 'SELECT id FROM log.firings WHERE id > $1 ORDER BY id DESC', params: [least] }, 1);
    expect(await Promise.all([run(10), run(19999)])).toEqual([
      { rows: [[20000]], total: 19990 },
      { rows: [[20000]], total: 1 },
    ]);
  });

  test('return each type as a plain value', async () => {
    const sql = `SELECT 7::bigint, 9007199254740993::bigint, 1.25::numeric, 'NaN'::numeric, '2026-03-01'::date,
      '2026-03-01 10:00'::timestamp, '2026-03-01 23:30Z'::timestamptz, true, NULL`;
    expect(await rowsOf(await opened(urlWith({}), { timeZone: 'Asia/Tokyo' }), sql)).toEqual([
      [
        7,
        '9007199254740993',
        1.25,
        null,
        '2026-03-01',
        '2026-03-01T10:00:00',
        '2026-03-02T08:30:00+09:00',
        'true',
        null,
      ],
    ]);
  });

  test('change nothing', async () => {
    await expect(rowsOf(data, `SELECT nextval('tally')`)).rejects.toThrow(/read-only transaction/);
    expect(await rowsOf(data, 'SELECT count(*) FROM kilns')).toEqual([[2]]);
  });
});

/** Stands between Parsley and the server, as a network that can fail. */
async function relay() {
  const sockets = [];
  const listener = createServer((near) => {
    const far = connect(Number(new URL(server.url).port), '127.0.0.1');
    for (const [one, other] of [
      [near, far],
      [far, near],
    ])
      one
        .on('error', () => {})
        .on('close', () => other.destroy())
        .pipe(other);
    sockets.push(near);
  });
  await new Promise((resolve) => listener.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void listener.close());
  return { port: listener.address().port, sockets, listener };
}

describe('the connection', () => {
  test('is reused, and opened again after it drops', async () => {
    const { port, sockets } = await relay();
    const live = await opened(urlWith({ port }));
    await rowsOf(live, 'SELECT 1');
    expect(sockets).toHaveLength(1);
    sockets[0].destroy();
    expect(await rowsOf(live, 'SELECT 2')).toEqual([[2]]);
    expect(sockets).toHaveLength(2);
  });

  test('fails with its cause and without the password', async () => {
    const { port, listener } = await relay();
    await new Promise((resolve) => listener.close(resolve));
    await expect(openData(`postgres://me:hunter2@127.0.0.1:${port}/db`)).rejects.toMatchObject({
      message: `Cannot connect to PostgreSQL at 127.0.0.1:${port}/db: nothing is listening there.`,
    });
  });

  test.each(['hun#ter2', '12/ter2', '12?ter2', '12?a=ter2', 'hun%ter2'])(
    'refuses the unescaped password %s without repeating it',
    (password) => {
      expect(() => parseAddress(`postgres://me:${password}@127.0.0.1/db`)).toThrow(/^The PostgreSQL URL is malformed/);
    },
  );

  test.each([
    ['db.example/x', true],
    ['db.example/x?sslmode=no-verify', true],
    ['db.example/x?sslmode=disable', undefined],
    ['127.0.0.1/x', undefined],
    ['127.0.0.1/x?sslmode=require', true],
  ])('to %s verifies TLS: %s', (rest, verified) => {
    expect(parseAddress(`postgres://me@${rest}`).config.ssl.rejectUnauthorized).toBe(verified);
  });

  test.each([
    ['verify-full', '127.0.0.1/x', true],
    ['require', 'localhost/x', true],
    ['prefer', '127.0.0.1/x', undefined],
    ['verify-full', '127.0.0.1/x?sslmode=disable', undefined],
    ['disable', 'db.example/x', true],
  ])('with PGSSLMODE=%s to %s verifies TLS: %s', (mode, rest, verified) => {
    vi.stubEnv('PGSSLMODE', mode);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(parseAddress(`postgres://me@${rest}`).config.ssl.rejectUnauthorized).toBe(verified);
  });
});

// PGlite has no timeouts, passwords or TLS.
describe.runIf(REAL_SERVER)('on a real server', () => {
  test('a runaway query is stopped there', async () => {
    const live = await opened(urlWith({}), { timeoutMs: 200 });
    await expect(rowsOf(live, 'SELECT pg_sleep(60)')).rejects.toThrow(QueryTimeout);
    const sleepers = `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = current_database()`;
    expect(await server.sql(sleepers)).toEqual([]);
    expect(await rowsOf(live, 'SELECT 1')).toEqual([[1]]);
  });

  test('slow views keep neither the catalog past its deadline, nor a quick view out of it', async () => {
    const views = [...Array(24).keys()].map((i) => `CREATE VIEW slow.v${i} AS SELECT 1 AS n FROM pg_sleep(60);`);
    await server.sql(`CREATE SCHEMA slow; ${views[0]} CREATE VIEW slow.quick AS SELECT 'ash'::text AS glaze;
      ${views.slice(1).join('')} CREATE TABLE slow.last AS SELECT 'salt'::text AS glaze`);
    const { catalog, guesses } = await readCatalogAside(parseAddress(urlWith({}, { schemas: 'slow' })), {
      deadlineMs: 1500,
    });
    expect([catalog.entities.length, guesses.length]).toEqual([26, 24]);
    expect(entityOf(catalog, 'slow/v0').caveat).toMatch(/could not look into v0/);
    expect(['quick', 'last'].map((name) => attributeOf(catalog, `slow/${name}.glaze`).values)).toEqual([
      ['ash'],
      ['salt'],
    ]);
    await server.sql('DROP SCHEMA slow CASCADE');
  }, 20_000);

  test('a question does not wait for the catalog to be read again', async () => {
    await server.sql('CREATE SCHEMA busy; CREATE TABLE busy.pots AS SELECT 1 AS n');
    const live = await opened(urlWith({}, { schemas: 'busy' }));
    await server.sql('CREATE VIEW busy.slow AS SELECT 1 AS n FROM pg_sleep(60)');
    await rowsOf(live, 'SELECT gone').catch(() => {});
    await live.refresh();
    expect([live.catalog.entities.length, await rowsOf(live, 'SELECT n FROM busy.pots')]).toEqual([1, [[1]]]);
    await expect.poll(() => live.refresh().then(() => live.catalog.entities.length), { timeout: 20_000 }).toBe(2);
    await server.sql('DROP SCHEMA busy CASCADE');
  });

  test('a slow view does not keep someone with rows of their own from an answer', async () => {
    await server.sql(`CREATE SCHEMA own; CREATE TABLE own.pots (glaze text, shelf text);
      INSERT INTO own.pots VALUES ('ash', 'top'), ('salt', 'top'), ('ash', 'low'); CREATE VIEW own.tiles AS TABLE own.pots`);
    const live = await opened(urlWith({}, { schemas: 'own' }));
    await server.sql('CREATE OR REPLACE VIEW own.tiles AS SELECT pots.* FROM own.pots, pg_sleep(60)');
    const rule = { rows: { shelf: ['top'] } };
    const permit = { ...EVERYTHING, tables: { 'own.pots': rule, 'own.tiles': rule } };
    const world = { ...live, now: new Date(), timeZone: 'UTC' };
    const message = { text: 'how many pots have glaze ash', user: 'U1' };
    const { reply } = await takeSharedTurn(newConversation, message, {
      store: memoryStore(),
      world,
      sender: { id: 'm', permit },
    });
    expect(reply.rows).toEqual([[1]]);
    await server.sql('DROP SCHEMA own CASCADE');
  });

  test('a session that the server ends is replaced', async () => {
    const [[pid]] = await rowsOf(data, 'SELECT pg_backend_pid()');
    await server.sql('SELECT pg_terminate_backend($1, 5000)', [pid]);
    expect((await rowsOf(data, 'SELECT pg_backend_pid()'))[0][0]).not.toBe(pid);
  });

  test('a wrong password is not repeated', async () => {
    const { message } = await openData(urlWith({ password: 'hunter2' })).catch((error) => error);
    expect(message).toMatch(/password authentication failed/);
    expect(message).not.toContain('hunter2');
  });

  test.runIf(REAL_SERVER?.includes('sslrootcert'))(
    'TLS is used with a known authority and refused without',
    async () => {
      expect(await rowsOf(data, 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()')).toEqual([['true']]);
      await expect(openData(urlWith({ search: '' }, { sslmode: 'require' }))).rejects.toThrow(/could not be verified/);
    },
  );

  test('only what the user may read is in the catalog', async () => {
    const username = `reader_${process.pid}`;
    await server.sql(`CREATE ROLE ${username} LOGIN PASSWORD 'p@ss/word'; GRANT SELECT (name) ON kilns TO ${username}`);
    onTestFinished(() => server.sql(`DROP OWNED BY ${username}; DROP ROLE ${username}`));
    const { catalog } = await opened(urlWith({ username, password: 'p@ss/word' }));
    expect(catalog.entities).toMatchObject([{ id: 'kilns', attributes: [{ column: 'name' }] }]);
  });
});
