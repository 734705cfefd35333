import type { Leaf, Span } from '../../chart/edge.ts';
import { applicable, type Feature } from '../../chart/feature.ts';
import type { Category, Meanings } from '../../meaning/frames/constituents.ts';
import type { Mention } from '../mentions.ts';
import type { ValueMention } from '../value-mentions.ts';

/** What gave some words a sense. A set phrase can mean nothing else, and a class is any noun for such things. */
export type Origin =
  | { readonly kind: 'entity' | 'role' | 'attribute'; readonly mention: Mention }
  | { readonly kind: 'value'; readonly value: ValueMention }
  | { readonly kind: 'set-phrase' | 'opposite-flag' | 'class' | 'chart-word' };

export type Sense = Leaf & { readonly origin?: Origin };

export function sense<C extends Category>(
  { start, end }: Span,
  category: C,
  meaning: Meanings[C],
  features: readonly Feature[],
  origin?: Origin,
): Sense {
  return { category, start, end, meaning, features: applicable(features), origin };
}

export const withFeature = (leaf: Leaf, feature: Feature): Leaf =>
  feature ? { ...leaf, features: [...leaf.features, feature] } : leaf;
