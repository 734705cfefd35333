import type { World } from '../../../access/world.ts';
import type { Catalog } from '../../../catalog/catalog.ts';
import { newConversation } from '../../conversation.ts';
import { sceneOf } from '../../scene.ts';
import { askInWords } from '../question.ts';
import { exampleQuestions } from './examples.ts';

const tried = new WeakMap<Catalog, Map<string, string[]>>();

/** Example questions, each of which has been asked, and was answered at once with something to show. */
export async function workingQuestions(world: World, most: number, about: readonly string[] = []): Promise<string[]> {
  const known = tried.get(world.catalog) ?? new Map<string, string[]>();
  const key = JSON.stringify([most, about]);
  const working = known.get(key) ?? [];
  for (const text of known.has(key) ? [] : exampleQuestions(world.catalog, 3 * most, about)) {
    const { reply } = await askInWords(text, sceneOf(newConversation, { text, user: '' }, world));
    if (reply.kind === 'answer' && reply.total > 0 && working.push(text) === most) break;
  }
  tried.set(world.catalog, known.set(key, working));
  return working;
}
