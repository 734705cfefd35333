import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS, MEGABYTE, refusal } from '../../../domain/tidy/grid.ts';

export function checkSize(path: string): void {
  if (statSync(path).size <= LIMITS.fileBytes) return;
  const limit = LIMITS.fileBytes / MEGABYTE;
  throw refusal(basename(path), null, `it is larger than the limit of ${limit} MB. Put it in PostgreSQL`);
}
