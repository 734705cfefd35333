import { DataError } from '../../domain/tidy/error.ts';

export { DataError };

/** A query was stopped at its deadline. */
export class QueryTimeout extends Error {
  override readonly name = 'QueryTimeout';

  constructor(timeoutMs: number) {
    super(`The query took more than ${timeoutMs / 1000} s and was stopped.`);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

export function unreadable(path: string, error: unknown): DataError {
  return error instanceof DataError ? error : new DataError(`Cannot read ${path}: ${causeOf(error)}.`);
}
