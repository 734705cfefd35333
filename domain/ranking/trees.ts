import { cached } from '../text/remembered.ts';

/** A leaf's worth, or a test of one amount: the first branch is for below the cut, and the second for the rest. */
export type Tree = number | readonly [amount: string, cut: number, below: Tree, rest: Tree];

const LEAF = -1;

/** The sum of some trees, where an amount that is not there is 0. Flat arrays are far quicker to walk than nested ones. */
export function forestOf(trees: readonly Tree[]): (amounts: ReadonlyMap<string, number>) => number {
  const places = new Map<string, number>();
  // Each node's first branch follows it.
  const nodes: { place: number; figure: number; second: number }[] = [];
  const lay = (tree: Tree): number => {
    const at = nodes.length;
    if (typeof tree === 'number') nodes.push({ place: LEAF, figure: tree, second: 0 });
    else {
      const node = { place: cached(places, tree[0], () => places.size), figure: tree[1], second: 0 };
      nodes.push(node);
      lay(tree[2]);
      node.second = lay(tree[3]);
    }
    return at;
  };
  const roots = trees.map(lay);
  const tested = Int32Array.from(nodes.map(({ place }) => place));
  const seconds = Int32Array.from(nodes.map(({ second }) => second));
  const figures = Float64Array.from(nodes.map(({ figure }) => figure));
  const values = new Float64Array(places.size);
  return (amounts) => {
    values.fill(0);
    amounts.forEach((amount, name) => {
      const place = places.get(name);
      if (place !== undefined) values[place] = amount;
    });
    let sum = 0;
    for (let at of roots) {
      for (let place = tested[at] as number; place !== LEAF; place = tested[at] as number)
        at = (values[place] as number) < (figures[at] as number) ? at + 1 : (seconds[at] as number);
      sum += figures[at] as number;
    }
    return sum;
  };
}
