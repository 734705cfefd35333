import { existsSync } from 'node:fs';
import { folderAsItStands, folderHoldings } from '../../functions/backup/folder.ts';
import type { Holdings } from '../../functions/backup/holdings.ts';
import type { Options } from '../arguments.ts';
import { UsageError } from '../errors.ts';
import { ownFolder } from './own-folder.ts';

/** Where a team's state is: a folder, or a deployment. */
export interface Place {
  readonly name: string;
  readonly folder?: string;
  /** It is the folder that `serve` would use, and `serve` has not. */
  readonly isUnused?: boolean;
  read(): Promise<Holdings>;
  write(): Promise<Holdings>;
}

export function placeOf({ state, table, bucket }: Options, data: string): Place {
  if (table === undefined && bucket === undefined) {
    const folder = state ?? ownFolder(data);
    const isUnused = state === undefined && !existsSync(folder);
    return {
      name: folder,
      folder,
      isUnused,
      read: () => folderAsItStands(folder),
      write: () => folderHoldings(folder),
    };
  }
  if (state !== undefined) throw new UsageError('Give either --state, or --table and --bucket.');
  if (table === undefined || bucket === undefined)
    throw new UsageError("Give both --table and --bucket. They are the stack's TableName and BucketName outputs.");
  const open = async () => (await import('../../functions/backup/deployment.ts')).deploymentHoldings(table, bucket);
  return { name: `the table ${table} and the bucket ${bucket}`, read: open, write: open };
}
