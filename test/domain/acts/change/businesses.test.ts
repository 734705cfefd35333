import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { openData } from '../../../../functions/sources/open.ts';
import { COMPANY, worker } from '../../../support/workspace.ts';

const businesses = parse(readFileSync(new URL('businesses.yaml', import.meta.url), 'utf8'));
const folderOf = (name: string): string =>
  name === 'company' ? COMPANY : fileURLToPath(new URL(`../../../bench/businesses/${name}/data`, import.meta.url));

describe.for(Object.keys(businesses))('%s', async (name) => {
  const data = await openData(folderOf(name));
  afterAll(() => data.close());

  test.for(Object.entries(businesses[name]))('%s', async ([turns, wanted]) => {
    const reply = await worker(data).say(...turns.split(' | '));
    expect(reply.kind === 'confirm' ? reply.understood : reply.text).toBe(wanted);
  });
});
