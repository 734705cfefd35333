import type { Options } from '../arguments.ts';
import type { Case } from './cases.ts';

export function selected(cases: readonly Case[], { only = '', every = 1, turns }: Options): Case[] {
  return cases
    .filter(({ id, tags }) => [id, ...tags].some((name) => name.includes(only)))
    .filter((_, index) => index % every === 0)
    .map((each) => ({ ...each, turns: each.turns.slice(0, turns) }));
}

export type Group = [Case, ...Case[]];

/** Cases with the same data and clock share one opening of it. */
export function bySession(cases: readonly Case[]): Group[] {
  const groups = new Map<string, Group>();
  for (const [index, each] of cases.entries()) {
    const key = JSON.stringify(each.alone ? index : [each.data, each.reference, each.vocabulary, each.now]);
    const group = groups.get(key);
    if (group) group.push(each);
    else groups.set(key, [each]);
  }
  return [...groups.values()];
}
