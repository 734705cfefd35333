/** A backup is gzipped JSON lines: a heading, each item in DynamoDB's own form, each file in pieces, and an end. */
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline as connect } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { NAMES } from '../sources/dataset.ts';
import { DataError, unreadable } from '../sources/error.ts';
import type { Attributes } from '../store/attributes.ts';
import { FILE_FOLDERS } from '../store/folder.ts';

/** Of this container. Items and snapshots carry formats of their own. */
const FORMAT = 1;
/** Several times the longest line that is written. */
const LONGEST_LINE = 8 * 1024 * 1024;

/** A file's pieces follow one another. */
export type Part = { readonly item: Attributes } | { readonly file: string; readonly base64: string };

/** Parsley makes no other keys. A key becomes a path in a state folder, and must stay inside it. */
export const isOwnKey = (key: string): boolean =>
  (key === NAMES || FILE_FOLDERS.some((part) => key.startsWith(`${part}/`))) &&
  key.split('/').every((name) => /^[\w-][\w.-]*$/.test(name));

const text = z.object({ S: z.string().min(1) });
const heading = z.object({ parsleyBackup: z.number() });
const line = z.union([
  z.object({ item: z.looseObject({ pk: text, sk: text }) }),
  z.object({ file: z.string().refine(isOwnKey), base64: z.string() }),
  z.object({ end: z.number() }),
]);

export function writeBackup(file: string, parts: AsyncIterable<Part>, at: Date): Promise<void> {
  async function* lines(): AsyncIterable<string> {
    yield `${JSON.stringify({ parsleyBackup: FORMAT, at })}\n`;
    let count = 0;
    for await (const part of parts) {
      count++;
      yield `${JSON.stringify(part)}\n`;
    }
    yield `${JSON.stringify({ end: count })}\n`;
  }
  return pipeline(lines, createGzip(), createWriteStream(file, { mode: 0o600, flush: true }));
}

async function* linesOf(file: string): AsyncIterable<unknown> {
  let rest = '';
  for await (const chunk of connect(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8')) {
    const lines = String(chunk).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) throw new SyntaxError();
    for (const each of lines) yield JSON.parse(each);
  }
}

/** Throws, at the latest after its last part, if the file is not whole. */
export async function* readBackup(file: string): AsyncIterable<Part> {
  let [count, isBegun, isWhole] = [0, false, false];
  try {
    for await (const value of linesOf(file)) {
      if (isBegun) {
        const part = line.parse(value);
        isWhole = 'end' in part && part.end === count;
        if ('end' in part) continue;
        count++;
        yield part as Part;
      } else if (heading.parse(value).parsleyBackup > FORMAT) {
        throw new DataError(`${file} is from a newer Parsley. Upgrade to restore it.`);
      } else isBegun = true;
    }
  } catch (error) {
    if (error instanceof DataError || (error as NodeJS.ErrnoException).syscall) throw unreadable(file, error);
    isWhole = false;
  }
  if (!isWhole)
    throw new DataError(`${file} is ${isBegun ? 'damaged or cut short' : 'not a Parsley backup, or is damaged'}.`);
}
