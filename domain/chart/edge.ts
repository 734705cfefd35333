/** A departure from the words as typed, kept so that the reply can own up to it. */
export interface Deviation {
  readonly kind: string;
  /** The words at fault, where they are not the whole leaf. */
  readonly from?: string;
  /** What the words were read as. Absent when they were passed over. */
  readonly to?: string;
  /** The kind of word that they were then passed over as, if they were. */
  readonly passedOver?: string;
  /** An interruption in the middle of the mended words. */
  readonly around?: Deviation;
  /** Its cost, where that was paid before the search and so is in no edge's. */
  readonly prepaid?: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const holds = ({ start, end }: Span, position: number): boolean => start <= position && position < end;
export const coincide = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;
export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
export const outspans = (outer: Span, inner: Span): boolean => encloses(outer, inner) && !coincide(outer, inner);

/** What a word or a recovery strategy puts into the chart. */
export interface Leaf<Meaning = unknown> extends Span {
  readonly category: string;
  readonly meaning: Meaning;
  readonly features: readonly string[];
  readonly cost?: number;
  readonly deviation?: Deviation;
}

/** A constituent. It never changes, and knows nothing of its rivals. */
export interface Edge<Meaning = unknown> extends Leaf<Meaning> {
  readonly rule: string;
  /** The sum of the deviation costs below it, which orders the agenda. */
  readonly cost: number;
  /** The sum of the feature weights below it, which orders its cell. */
  readonly score: number;
  readonly children: readonly Edge[];
}

/**
 * Words that a pattern may step over: it is suspended where the gap starts, and resumed where it ends. A gap's meaning
 * lists the ways in which it is not heard as typed, if there are any.
 */
export const GAP = 'gap';

export function descendants(edge: Edge, found: Edge[] = []): Edge[] {
  found.push(edge);
  for (const child of edge.children) descendants(child, found);
  return found;
}

/** All that an edge's score is the sum of. */
export function featuresOf({ children, category, rule, features }: Edge, found: string[] = []): string[] {
  if (children.length > 0 && category !== GAP) found.push(rule);
  for (const feature of features) found.push(feature);
  for (const child of children) featuresOf(child, found);
  return found;
}
