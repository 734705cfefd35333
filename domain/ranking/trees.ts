/** A leaf's worth, or a test of one amount: the first branch is for below the cut, and the second for the rest. */
export type Tree = number | readonly [amount: string, cut: number, below: Tree, rest: Tree];

/** An amount that is not there is 0. */
export function leafOf(tree: Tree, amounts: ReadonlyMap<string, number>): number {
  if (typeof tree === 'number') return tree;
  const [amount, cut, below, rest] = tree;
  return leafOf((amounts.get(amount) ?? 0) < cut ? below : rest, amounts);
}
