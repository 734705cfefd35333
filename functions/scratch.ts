/** Folders for work in progress. Each names its process, so that what a killed one leaves behind can be told and removed. */
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Machines and containers may share a folder, and cannot see each other's processes. */
const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const OWNED = new RegExp(`^parsley-[a-z]+-${HOST}-(\\d+)-\\w{6}$`);

const swept = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function isLeftOver(parent: string, name: string): boolean {
  // Lambda keeps /tmp when it resets after a timeout or a crash, and runs one process there at a time.
  if (process.env.AWS_LAMBDA_FUNCTION_NAME) return /^parsley-[\w-]+-\w{6}$/.test(name);
  const pid = Number(OWNED.exec(name)?.[1]);
  // A container gives each run the same process id.
  if (pid === process.pid) return statSync(join(parent, name)).mtimeMs < Date.now() - process.uptime() * 1000;
  return pid > 0 && !isRunning(pid);
}

/** Once in a process, before it has a folder of its own there. */
export function sweep(parent: string): void {
  if (swept.has(parent)) return;
  swept.add(parent);
  for (const name of attempt(() => readdirSync(parent)) ?? [])
    attempt(() => isLeftOver(parent, name) && rmSync(join(parent, name), { recursive: true }));
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Node's own recursive way never returns where the system refuses a name as "no such file", as /proc does. */
export function makePrivateFolder(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  if (dirname(path) !== path) makePrivateFolder(dirname(path));
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (error) {
    // Another process may have just made it.
    if (!attempt(() => statSync(path).isDirectory())) throw error;
  }
}

/** A new folder that only its owner can read. */
export function scratchFolder(purpose: string, parent = tmpdir()): string {
  sweep(parent);
  return mkdtempSync(join(parent, `parsley-${purpose}-${HOST}-${process.pid}-`));
}

export async function inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = scratchFolder('work');
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
}
