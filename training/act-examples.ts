/** The examples beside the rules of each act, and the workspace in which they are said. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { World } from '../domain/access/world.ts';
import { newConversation } from '../domain/acts/conversation.ts';
import type { Entry, Workspace } from '../domain/acts/journal.ts';
import { type Colleague, type Scene, sceneOf } from '../domain/acts/scene.ts';
import { withWords, wordsAfter } from '../domain/acts/teach/words.ts';
import { takeTurn } from '../domain/dialogue/turn.ts';
import type { Act } from '../domain/meaning/acts.ts';
import { openData } from '../functions/sources/open.ts';

export interface ActExample {
  readonly said: string;
  /** The messages before it. */
  readonly after: readonly string[];
  /** Some of the fields of the act that it is, or of one that it must never be taken for. */
  readonly act?: Partial<Act>;
  readonly never?: Partial<Act>;
}

const GRAMMAR = join(import.meta.dirname, '../domain/grammar');
const SETTING_UP = ['whale means client with industry Retail', 'save open tickets as backlog', 'open tickets'];
const DIRECTORY: readonly Colleague[] = [
  { kind: 'person', id: 'U2', name: '@Omar Reyes' },
  { kind: 'channel', id: 'C1', name: '#ops' },
];
const VERSION = { name: 'parcels.csv', key: 'k', hash: '', bytes: 0, by: 'U1', user: 'U1', at: '2026-12-01T00:00:00Z' };

export const actExamples = (): ActExample[] =>
  readdirSync(GRAMMAR)
    .map((family) => join(GRAMMAR, family, 'acts.yaml'))
    .filter(existsSync)
    .flatMap((file): (Omit<ActExample, 'said'> & { said: string[] })[] => parse(readFileSync(file, 'utf8')))
    .flatMap(({ said, after = [], ...rest }) => said.map((each) => ({ ...rest, after, said: each })));

export const hasFields = (whole: unknown, part: unknown): boolean =>
  typeof part === 'object' && part !== null
    ? typeof whole === 'object' &&
      whole !== null &&
      Object.entries(part).every(([key, field]) => hasFields(Reflect.get(whole, key), field))
    : whole === part;

const colleagues = async (name: string): Promise<Colleague[]> =>
  DIRECTORY.filter((each) => `${each.name.replace('@', '')} `.startsWith(`${name} `));

/** Gives the scene of a message in the bundled example, after some others. Changes are journalled, and not made. */
export async function actStage(): Promise<(text: string, after: readonly string[]) => Promise<Scene>> {
  const { catalog, database } = await openData(join(import.meta.dirname, '../examples/company'));
  const world: World = { catalog, database, now: new Date('2026-12-16T12:00:00Z'), timeZone: 'UTC' };
  const shelf = { files: [{ current: VERSION, previous: VERSION }], origins: {}, done: [] };
  const said = (text: string) => ({ text, user: 'U1', colleagues });
  async function next({ conversation, world, workspace }: Scene, text: string): Promise<Scene> {
    const turn = await takeTurn(conversation, said(text), { ...world, workspace });
    const entry = turn.effect && ({ ...turn.effect, id: text, user: 'U1', at: world.now.toISOString(), text } as Entry);
    if (!entry) return sceneOf(turn.conversation, said(text), world, workspace);
    const saved = entry.kind === 'save' && entry.saved ? [entry.saved] : workspace.saved;
    const words = wordsAfter(workspace.words, entry);
    const after: Workspace = { shelf, saved, words, journal: [...workspace.journal, entry] };
    return sceneOf(
      turn.conversation,
      said(text),
      entry.kind === 'teach' ? { ...world, catalog: withWords(catalog, words) } : world,
      after,
    );
  }
  const scenes = new Map<string, Scene>();
  return async (text, after) => {
    let scene = sceneOf(newConversation, said(''), world, { shelf, words: [], journal: [] });
    for (const [at, each] of [...SETTING_UP, ...after].entries()) {
      const key = `${at} ${after.slice(0, Math.max(0, at + 1 - SETTING_UP.length))}`;
      scene = scenes.get(key) ?? (await next(scene, each));
      scenes.set(key, scene);
    }
    return sceneOf(scene.conversation, said(text), scene.world, scene.workspace);
  };
}
