import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { offerToKeep } from '../../cli/keeping/leaving.ts';
import { openSession } from '../../cli/session.ts';
import { folderWith, parsley } from './support.ts';

const TREES = { 'trees.csv': 'Tree,Height\nOak,30\nAsh,20\n' };

async function talk(settings, ...texts: string[]) {
  const session = await openSession({ timeZone: 'UTC', ...settings });
  const replies = [];
  for (const text of texts) replies.push(await session.say('terminal', { text, user: 'terminal' }));
  return { session, last: replies.at(-1) };
}

async function treesIn(data: string, state: string) {
  const { session, last } = await talk({ data, state }, 'how many trees');
  await session.close();
  return last.text;
}

async function leave(said: string[], answers: (home: string) => (string | undefined)[]) {
  const [data, home] = [folderWith(TREES), folderWith({ file: '' })];
  vi.stubEnv('XDG_STATE_HOME', home);
  for (const method of ['log', 'error'] as const) vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  const { session } = await talk({ data }, ...said);
  const [asked, waiting] = [[], answers(home)];
  await offerToKeep(session, data, async (question) => asked.push(question) && waiting.shift()).finally(session.close);
  return { asked, data, home };
}

test('work is kept where it is told to be, after an unclear reply and a place that cannot be used', async () => {
  const said = ['delete Ash', 'yes', 'lofty means height over 25'];
  const { asked, data, home } = await leave(said, (home) => ['hm?', join(home, 'file'), join(home, 'mine')]);
  expect(asked).toHaveLength(3);
  expect(asked[0]).toMatch(/^Keep 1 change and 1 taught word in /);
  expect(await treesIn(data, join(home, 'mine'))).toBe('1 tree');
});

test('a no keeps nothing, and an undone change is not asked about', async () => {
  expect(readdirSync((await leave(['delete Ash', 'yes'], () => ['no thanks'])).home)).toEqual(['file']);
  expect((await leave(['delete Ash', 'yes', 'undo'], () => [])).asked).toEqual([]);
});

test.runIf(process.platform === 'linux')('a terminal is asked after Ctrl-D, and Enter keeps the work', async () => {
  const [data, home] = [folderWith(TREES), folderWith({})];
  const command = `"${process.execPath}" "${resolve('dist/parsley.js')}" chat --data "${data}"`;
  const child = spawn('script', ['-qec', command, '/dev/null'], { env: { ...process.env, XDG_STATE_HOME: home } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let shown = '';
  child.stdout.on('data', (chunk) => {
    shown += chunk;
  });
  for (const [cue, keys] of [
    [/to leave.*you/s, 'delete Ash\ryes\r'],
    [/take it back.*you/s, '\x04'],
    [/Keep 1 change/, '\r'],
  ] as const) {
    await vi.waitFor(() => expect(shown).toMatch(cue), { timeout: 30_000 });
    child.stdin.write(keys);
  }
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(await treesIn(data, /--state (\S+)/.exec(shown)[1])).toBe('1 tree');
});

test('with no terminal to ask, the loss is told', () => {
  const { status, stderr } = parsley(['chat', '--data', folderWith(TREES)], 'delete Ash\nyes\n');
  expect([status, stderr]).toEqual([0, 'parsley: Not kept: 1 change. Give --state DIR to keep such things.\n']);
});
