import type { Catalog } from '../catalog/catalog.ts';
import type { Database } from '../sql/database.ts';
import type { Sight } from './secrets.ts';
import type { Held } from './sensitive/telling.ts';

export interface HeldBack {
  readonly columns: readonly Held[];
  /** The view with those columns in it by name alone. It is only parsed against, and has none of their values. */
  readonly outline: Catalog;
}

export interface World {
  /** The lexicon is built once for each catalog object, so pass the same one from turn to turn. */
  readonly catalog: Catalog;
  readonly database: Database;
  readonly now: Date;
  readonly timeZone: string;
  /** In one person's view: the sensitive columns that it lacks. */
  readonly heldBack?: HeldBack;
  /** Only a view that lacks rows has this. */
  readonly sight?: Sight;
}
