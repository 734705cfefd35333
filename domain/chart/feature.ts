type Part = string | number | undefined;

interface Node {
  name: string | undefined;
  readonly next: Map<Part | TemplateStringsArray, Node>;
}

const root: Node = { name: undefined, next: new Map() };

/** V8 keeps one copy of each property name, and compares such strings by address. */
export const interned = (text: string): string => Object.keys({ [text]: true })[0] as string;

function below(node: Node, key: Part | TemplateStringsArray): Node {
  let child = node.next.get(key);
  if (!child) {
    child = { name: undefined, next: new Map() };
    node.next.set(key, child);
  }
  return child;
}

/**
 * A feature's name, as the plain template gives it. The same parts give the very same string, which is then hashed
 * once and not for every edge. Names are kept for good, so each part must come from a closed set.
 */
export function feature(template: TemplateStringsArray, ...parts: Part[]): string {
  let node = below(root, template);
  for (const part of parts) node = below(node, part);
  node.name ??= interned(String.raw(template, ...parts));
  return node.name;
}

/** A feature's name, or nothing where its test fails: `isLate && 'late'`. */
export type Feature = string | false | undefined;

export const applicable = (names: readonly Feature[]): readonly string[] =>
  (names.every(Boolean) ? names : names.filter(Boolean)) as readonly string[];
