/** Trains the weights that choose among a message's acts. No question has their features, so they are fitted apart. */

import { read } from '../domain/acts/ask/reading.ts';
import { executorOf } from '../domain/dialogue/executors.ts';
import { meaningKey } from '../domain/meaning/canonical.ts';
import { actExamples, actStage, hasFields } from './act-examples.ts';
import { type Contest, fitRanking } from './ranking.ts';

/** Gives the change to each prior. The rivals of an act are the readings that make sense in its workspace. */
export async function fitActs(seed: number): Promise<Map<string, number>> {
  const stage = await actStage();
  const contests: Contest[] = [];
  for (const { said, after, act: meant, never } of actExamples()) {
    const scene = await stage(said, after);
    const candidates: Contest['candidates'][number][] = [];
    for (const { act, features } of (await read(scene, said, 'message')).acts) {
      const right = meant ? hasFields(act, meant) : !hasFields(act, never);
      if (!(await executorOf(act).objection?.(act, scene))) candidates.push({ key: meaningKey(act), features, right });
    }
    contests.push({ source: 'acts', candidates, set: { weight: 1 } });
  }
  return fitRanking(contests, seed);
}
