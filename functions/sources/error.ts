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
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file there may grow no larger',
  EROFS: 'the disk is read-only',
  EEXIST: 'a file is in the way',
};

/** LevelDB gives no code, but the system's own words at the end of its message. */
const CODES: Readonly<Record<string, string>> = {
  'Permission denied': 'EACCES',
  'No space left on device': 'ENOSPC',
  'Disk quota exceeded': 'EDQUOT',
  'File too large': 'EFBIG',
  'Read-only file system': 'EROFS',
};

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = CODES[error.message.split(': ').at(-1) ?? ''] ?? (error as NodeJS.ErrnoException).code;
  return CAUSES[code ?? ''] ?? error.message;
}

export function unreadable(path: string, error: unknown): DataError {
  return error instanceof DataError ? error : new DataError(`Cannot read ${path}: ${causeOf(error)}.`);
}
