import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { claimName } from '../../domain/tidy/grid.ts';
import { makePrivateFolder } from '../scratch.ts';

type Content = Iterable<string | Buffer> | AsyncIterable<string | Buffer>;

const LONGEST_NAME = 60;

/** A folder that an export is written to. It is private, as it has what the bot hides. */
export class Output {
  private readonly taken = new Set<string>();

  constructor(
    private readonly folder: string,
    /** Hears of each file, and of what its reader should know. */
    readonly tell: (line: string) => void,
  ) {}

  within(name: string): Output {
    return new Output(join(this.folder, name), this.tell);
  }

  /** Keeps the names of files that come back under their own. */
  reserve(names: readonly string[]): void {
    for (const name of names) this.taken.add(name.toLowerCase().replace(/\.csv$/, ''));
  }

  /** A free name for a table's file, which every system allows. */
  nameFor(table: string): string {
    const safe = table.replace(/[\\/:*?"<>|%\p{Cc}]|^\./gu, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
    return `${claimName(Buffer.byteLength(safe) > 240 ? [...safe].slice(0, LONGEST_NAME).join('') : safe, this.taken)}.csv`;
  }

  /** Gives the file's path. */
  async write(name: string, content: Content): Promise<string> {
    makePrivateFolder(this.folder);
    const path = join(this.folder, name);
    await pipeline(content, createWriteStream(path, { flags: 'wx', mode: 0o600 }));
    return path;
  }
}
