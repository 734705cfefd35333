import { cached } from '../text/remembered.ts';

/** A leaf's worth, or a test of one amount: the first branch is for below the cut, and the second for the rest. */
export type Tree = number | readonly [amount: string, cut: number, below: Tree, rest: Tree];

const LEAF = -1;

/** The sum of some trees, where an amount that is not there is 0. One flat array is far quicker to walk than nested ones. */
export function forestOf(trees: readonly Tree[]): (amounts: ReadonlyMap<string, number>) => number {
  const places = new Map<string, number>();
  /** For each node: its amount's place or LEAF, its cut or worth, and where its second branch starts. */
  const laid: number[] = [];
  const lay = (tree: Tree): number => {
    const at = laid.length;
    if (typeof tree === 'number') laid.push(LEAF, tree, 0);
    else {
      laid.push(
        cached(places, tree[0], () => places.size),
        tree[1],
        0,
      );
      lay(tree[2]);
      laid[at + 2] = lay(tree[3]);
    }
    return at;
  };
  const roots = trees.map(lay);
  const nodes = Float64Array.from(laid);
  const field = (at: number): number => nodes[at] as number;
  return (amounts) => {
    const values = new Float64Array(places.size);
    amounts.forEach((amount, name) => {
      const place = places.get(name);
      if (place !== undefined) values[place] = amount;
    });
    let sum = 0;
    for (let at of roots) {
      while (field(at) !== LEAF) at = (values[field(at)] as number) < field(at + 1) ? at + 3 : field(at + 2);
      sum += field(at + 1);
    }
    return sum;
  };
}
