import type { Catalog } from '../../catalog/catalog.ts';
import type { Held } from './telling.ts';

export interface HeldBack {
  readonly columns: readonly Held[];
  /** The view with those columns in it by name alone. It is only parsed against, and has none of their values. */
  readonly outline: Catalog;
}
