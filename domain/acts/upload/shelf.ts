import { plainName } from '../../catalog/naming.ts';

/** One upload of a file. */
export interface Version {
  readonly name: string;
  /** Where the bucket keeps it. */
  readonly key: string;
  readonly hash: string;
  readonly bytes: number;
  readonly by: string;
  /** The member id behind `by`. Parsley 0.1 kept only the name. */
  readonly user?: string;
  readonly at: string;
}

export interface SharedFile {
  readonly current: Version;
  readonly previous?: Version;
}

/** A file that an admin had forgotten, which they or those who shared it can have back. */
export interface Removed extends SharedFile {
  readonly remover: string;
  readonly at: string;
}

/** The files of one channel or direct message, in the order of their first upload. */
export interface Shelf {
  readonly files: readonly SharedFile[];
  readonly removed?: readonly Removed[];
  /** The key of the snapshot that was made of them. */
  readonly snapshot?: string;
  /** The name of the file that each table came from. */
  readonly origins: Readonly<Record<string, string>>;
  /** Names the journal of the channel's own words and changes, which ends when its last file is forgotten. */
  readonly journal?: string;
  /** The latest messages that changed the shelf, and what each was told. */
  readonly done: readonly { readonly id: string; readonly text: string }[];
}

export const REMOVED_DAYS = 30;

export const versionsOf = ({ current, previous }: SharedFile): Version[] =>
  previous ? [current, previous] : [current];

export const isSharedBy = (version: Version, { user, name = user }: { user: string; name?: string }): boolean =>
  version.user === undefined ? [name, user].includes(version.by) : version.user === user;

export const restorable = ({ removed = [] }: Shelf, now: Date): Removed[] =>
  removed.filter(({ at }) => now.getTime() - Date.parse(at) < REMOVED_DAYS * 86_400_000);

export const EMPTY_SHELF: Shelf = { files: [], origins: {}, done: [] };

/** `Sales.xlsx` is a new version of `sales.csv`, since both would be the table of sales. */
export const stemOf = (name: string): string => plainName(name.replace(/\.(csv|tsv|xlsx|sqlite3?|db3?)$/i, ''));

export const fileNamed = <File extends SharedFile>(files: readonly File[], name: string): File | undefined =>
  files.find(({ current }) => stemOf(current.name) === stemOf(name));

export const latest = (files: readonly SharedFile[]): SharedFile | undefined =>
  files.toSorted((a, b) => a.current.at.localeCompare(b.current.at)).at(-1);

/** Sharing the same content twice does not use up the one version that can be restored. */
export function withVersion(files: readonly SharedFile[], version: Version, replacing = version.name): SharedFile[] {
  const old = fileNamed(files, replacing);
  if (!old) return [...files, { current: version }];
  const previous = old.current.hash === version.hash ? old.previous : old.current;
  return files.map((file) => (file === old ? { current: version, previous } : file));
}

export const keysOf = ({ files, removed = [], snapshot }: Pick<Shelf, 'files' | 'removed' | 'snapshot'>): string[] => [
  ...[...files, ...removed].flatMap(versionsOf).map(({ key }) => key),
  ...(snapshot ? [snapshot] : []),
];
