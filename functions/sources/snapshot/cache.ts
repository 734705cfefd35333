import { createHash, type Hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt, scratchFolder, sweep } from '../../scratch.ts';
import { readBytes } from '../bytes.ts';
import type { OpenOptions } from '../dataset.ts';
import { unreadable } from '../error.ts';
import { readContents } from './format.ts';
import type { Inputs } from './inputs.ts';

const KEEP_UNUSED_MS = 30 * 24 * 60 * 60 * 1000;
const OWN_ENTRY = /^([0-9a-f]{32}\.snapshot|(parsley-)?building-[\w-]+)$/;
/** Where the code that makes a snapshot lies, when it runs from source. */
const INFERENCE = [
  '../../../domain/catalog',
  '../../../domain/concepts',
  '../../../domain/english',
  '../../../domain/text',
  '../../../domain/tidy',
  '../files',
  '.',
];

export async function addFile(hash: Hash, path: string): Promise<Hash> {
  for await (const chunk of readBytes(path)) hash.update(chunk);
  return hash;
}

let version: string | undefined;

/** Taken from the code itself, so that nobody has to remember to raise a number. */
function inferenceVersion(): string {
  const own = fileURLToPath(import.meta.url);
  if (!own.endsWith('.ts')) return `${statSync(own).size} ${statSync(own).mtimeMs}`;
  const hash = createHash('sha256');
  for (const folder of INFERENCE.map((path) => join(own, '..', path)).filter(existsSync)) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(ts|json)$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

async function cacheKey({ sheets, databases }: Inputs): Promise<string> {
  version ??= inferenceVersion();
  const hash = createHash('sha256').update(version);
  for (const path of [...sheets, ...databases, ...databases.map((path) => `${path}-wal`).filter(existsSync)]) {
    await addFile(hash.update(`\0${basename(path)}\0${statSync(path).size}\0`), path);
  }
  return hash.digest('hex').slice(0, 32);
}

export function defaultFolder(): string {
  return process.env.PARSLEY_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'parsley');
}

function isSound(file: string): boolean {
  try {
    readContents(file);
  } catch {
    return false;
  }
  attempt(() => utimesSync(file, new Date(), new Date()));
  return true;
}

function prune(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => OWN_ENTRY.test(entry))) {
    const path = join(folder, name);
    if (Date.now() - statSync(path).mtimeMs > KEEP_UNUSED_MS) rmSync(path, { recursive: true, force: true });
  }
}

function workFolderIn(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return scratchFolder('building', folder);
}

/** A snapshot of the source as it is now. Call `release` when it is no longer needed. */
export async function cachedSnapshot(
  source: string,
  inputs: Inputs,
  options: OpenOptions,
): Promise<{ file: string; release(): void }> {
  const folder = options.cacheDir ?? defaultFolder();
  const key = await cacheKey(inputs).catch((error) => Promise.reject(unreadable(source, error)));
  const cached = join(folder, `${key}.snapshot`);
  sweep(folder);
  if (isSound(cached)) return { file: cached, release() {} };

  const inCache = attempt(() => workFolderIn(folder));
  const work = inCache ?? scratchFolder('building');
  const release = () => rmSync(work, { recursive: true, force: true });
  const file = join(work, basename(cached));
  try {
    await (await import('./build.ts')).buildSnapshot(source, inputs, file, { ...options, isTrusted: true });
    if (!inCache) return { file, release };
    // Each process builds apart and renames, so that none ever sees half a snapshot.
    renameSync(file, cached);
  } catch (error) {
    release();
    throw unreadable(source, error);
  }
  release();
  attempt(() => prune(folder));
  return { file: cached, release() {} };
}
