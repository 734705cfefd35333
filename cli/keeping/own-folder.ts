/** The user's own state folders: one for each source of data. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { NAME_LITTER } from '../../domain/tidy/cells/words.ts';
import { attempt } from '../../functions/scratch.ts';
import { EXAMPLE } from '../example.ts';

function stateHome(): string {
  const { XDG_STATE_HOME: chosen = '', LOCALAPPDATA: windows } = process.env;
  return join(isAbsolute(chosen) ? chosen : (windows ?? join(homedir(), '.local', 'state')), 'parsley');
}

/** What stays the same when a password changes, or when next week's export has another date in its name or its folder's. */
function lastingName(data: string): string[] {
  if (data === EXAMPLE) return ['example'];
  if (URL.canParse(data) && data.includes('://')) {
    const { hostname, port, pathname, searchParams } = new URL(data);
    return [hostname, port || '5432', searchParams.get('host') ?? '', pathname];
  }
  // The last part may be a link that is pointed at each new export.
  const [parent, path] = [dirname(resolve(data)), resolve(data)];
  return join(attempt(() => realpathSync(parent)) ?? parent, path.slice(parent.length))
    .replace(/\.(csv|tsv|xlsx|sqlite3?|db3?)$/i, '')
    .split(sep)
    .map((part) => `-${part}`.replace(NAME_LITTER, '').slice(1).replace(NAME_LITTER, ''));
}

/** Where `serve` keeps its state for some data, unless it is told where. */
export function ownFolder(data: string): string {
  const parts = lastingName(data);
  const name =
    parts
      .findLast(Boolean)
      ?.match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .toLowerCase()
      .slice(0, 40) ?? 'data';
  return join(stateHome(), `${name}-${createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 8)}`);
}

/** Whoever has moved their data must hear where its state was left. */
export function describeOwnFolder(folder: string): string {
  if (existsSync(folder)) return 'Carrying on from the last run.';
  const others = attempt(() => readdirSync(stateHome())) ?? [];
  if (others.length === 0) return 'This folder is new.';
  return `This folder is new. To carry on from other data, give --state one of those beside it: ${others.join(', ')}.`;
}
