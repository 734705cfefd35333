import type { Catalog } from '../../domain/catalog/catalog.ts';
import type { EditableDatabase } from './edits.ts';

/** What is known about the data, apart from its rows. */
export interface Contents {
  readonly catalog: Catalog;
  /** What had to be guessed in reading the data, in sentences for `describe`. */
  readonly guesses: readonly string[];
}

export interface Dataset extends Contents {
  readonly database: EditableDatabase;
  /** The snapshot that holds the tables, where they are not live. Copy it before changing anything. */
  readonly file?: string;
  /** When the tables were last replaced, where they are not live. */
  readonly asOf?: Date;
  /** For live data: takes up the latest `catalog`. It stays the same object while nothing has changed. */
  refresh?(): Promise<void>;
  close(): Promise<void>;
}

export interface KeptCatalog {
  readonly contents: Contents;
  /** It has all that was in the tables by this time. */
  readonly at: number;
}

/** Keeps the catalog of live data up to date, outside the turns that use it. */
export interface CatalogKeeper {
  latest(): Promise<KeptCatalog>;
  /** The server has refused a query or a connection. */
  doubt(): void;
  close?(): Promise<void>;
}

export interface OpenOptions {
  /** The path of a YAML vocabulary. */
  readonly vocabulary?: string;
  /** Under which names the cache remembers this export, so that the next can be seen to rename things. Default: the vocabulary's path. */
  readonly rememberAs?: readonly string[];
  /** A state folder, in which the names of earlier exports are remembered. */
  readonly state?: string;
  readonly cacheDir?: string;
  /** A query is stopped after this long. */
  readonly timeoutMs?: number;
  /** The zone in which PostgreSQL's `timestamptz` values fall on a day. Default: UTC. */
  readonly timeZone?: string;
  /** Lets commands write to PostgreSQL. */
  readonly writable?: boolean;
  /** For PostgreSQL. Default: this process reads the catalog, and again in the background. */
  readonly keeper?: CatalogKeeper;
  readonly onProgress?: (note: string) => void;
}

export const DEFAULT_TIMEOUT_MS = 10_000;
/** The file in a state folder that remembers the names of earlier exports. */
export const NAMES = 'names.json';
