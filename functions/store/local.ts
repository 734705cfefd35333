import type { Attributes } from './attributes.ts';
import { memoryStore } from './memory.ts';
import type { Store } from './store.ts';

interface LocalStore extends Store {
  /** Only where they end with the process. */
  items?(): Iterable<Attributes>;
  close(): Promise<void>;
}

/** With a folder, DynamoDB's stand-in on disk, through the real client. Without one, memory, and no AWS code loads. */
export async function openLocalStore(stateDir?: string): Promise<LocalStore> {
  if (stateDir === undefined) return { ...memoryStore(), close: async () => {} };
  const { openFolder } = await import('./folder.ts');
  const { store, close } = await openFolder(stateDir);
  return { ...store, close };
}
