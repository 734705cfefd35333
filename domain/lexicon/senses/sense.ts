import type { Leaf, Span } from '../../chart/edge.ts';
import type { Category, Meanings } from '../../meaning/frames/constituents.ts';

export function sense<C extends Category>(
  { start, end }: Span,
  category: C,
  meaning: Meanings[C],
  features: readonly string[],
): Leaf {
  return { category, start, end, meaning, features };
}
