import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Keeps whole files under keys. */
export interface Bucket {
  put(key: string, file: string): Promise<void>;
  /** Copies what the key holds to a local file. */
  get(key: string, file: string): Promise<unknown>;
  remove(key: string): Promise<void>;
}

/** Ends the name of a file while it is being written. */
export const UNFINISHED = '.part';

/** Stands in for S3 under `parsley serve`. */
export function folderBucket(folder: string): Bucket {
  return {
    async put(key, file) {
      const path = join(folder, key);
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await copyFile(file, path + UNFINISHED);
      await rename(path + UNFINISHED, path);
    },
    get: (key, file) => copyFile(join(folder, key), file),
    remove: (key) => rm(join(folder, key), { force: true }),
  };
}
