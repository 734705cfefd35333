/** A leaf's worth, or a test of one amount: the first branch is for below the cut, and the second for the rest. */
export type Tree = number | readonly [amount: string, cut: number, below: Tree, rest: Tree];

/** An amount that is not there is 0. */
export function leafOf(tree: Tree, amounts: ReadonlyMap<string, number>): number {
  let node = tree;
  while (typeof node !== 'number') node = (amounts.get(node[0]) ?? 0) < node[1] ? node[2] : node[3];
  return node;
}
