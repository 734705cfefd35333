// What a release stored, recorded by talking to its own program. Never rewrite the recording of a release.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { fromAttributes } from '../../functions/store/attributes.ts';
import { openFolder } from '../../functions/store/folder.ts';
import { memoryStore } from '../../functions/store/memory.ts';

/** Holds each conversation with a program about some files or a URL, and gives what it then has stored and the vocabulary that it offers. */
export async function record(
  program: string,
  files: Record<string, string | Buffer> | string,
  said: string[][],
  now: Date,
) {
  const [data, state] = ['data', 'state'].map((name) => mkdtempSync(join(tmpdir(), `parsley-${name}-`)));
  const [source, contents] = typeof files === 'string' ? [files, {}] : [data, files];
  for (const [name, content] of Object.entries(contents)) writeFileSync(join(data, name), content);
  const run = (input: string, ...words: string[]): string =>
    execFileSync('node', [program, ...words, '--data', source, '--now', now.toISOString()], {
      input,
      encoding: 'utf8',
    });

  const lines = said.flatMap((texts, at) =>
    texts.map((text) => JSON.stringify({ conversation: `c${at}`, user: 'U1', text })),
  );
  for (const reply of run(lines.join('\n'), 'chat', '--json', '--state', state).trim().split('\n'))
    console.log(JSON.parse(reply).text);

  const dynamo = await openFolder(state);
  const { Items: items = [] } = await dynamo.client.send(new ScanCommand({ TableName: dynamo.table }));
  const vocabulary = run('', 'describe', '--yaml');
  await dynamo.close();
  for (const folder of [data, state]) rmSync(folder, { recursive: true });
  return { items, vocabulary };
}

export async function storeWith(items) {
  const store = memoryStore();
  for (const item of items) {
    const key = { partition: item.pk.S, sort: item.sk.S };
    await store.put(key, { revision: 'counter', ...fromAttributes(item) }, undefined);
  }
  return store;
}
