import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Report, refusal } from '../../../../domain/tidy/grid.ts';
import { readBytes } from '../../bytes.ts';

/** With a longer list, short files in Windows-1252 are taken for others. */
const ENCODINGS = [
  'utf-8',
  'utf-16',
  'utf-16-le',
  'utf-16-be',
  'utf-32',
  'windows-1252',
  'windows-1251',
  'shift_jis',
  'gb18030',
];
/** A few accents or pound signs give no encoding more confidence than this. */
const CHANCE = 0.1;
const SAMPLE_BYTES = 16 * 1024;
/** Small enough that a chunk's rows are garbage before the collector would have to move them. */
const CHUNK_BYTES = 16 * 1024;

/** The bytes around the first that is not ASCII, however late it comes, since only those tell encodings apart. */
async function sampleOf(path: string): Promise<Buffer | undefined> {
  for await (const bytes of readBytes(path)) {
    if (isAscii(bytes)) continue;
    const first = bytes.findIndex((byte) => byte > 0x7f);
    const start = Math.max(bytes.lastIndexOf('\n', first) + 1, first - SAMPLE_BYTES / 2);
    return Buffer.from(bytes.subarray(start, start + SAMPLE_BYTES));
  }
  return undefined;
}

export async function detectEncoding(path: string, source: string, head: Buffer, report: Report): Promise<string> {
  const sample = head.includes(0) ? head : await sampleOf(path);
  if (!sample) return 'utf-8';
  const { encoding, confidence } = (await import('jschardet')).detect(sample, { detectEncodings: ENCODINGS });
  if (!encoding && head.filter((byte) => byte < 9).length > 2 + head.length / 100)
    throw refusal(source, null, 'it is not a text file');
  if (!encoding || /^utf/i.test(encoding)) return encoding ?? 'utf-8';
  const page = confidence > CHANCE ? encoding : 'Windows-1252';
  report(source, `Not UTF-8, so read as ${page}. If letters look wrong, save the file as UTF-8.`);
  return page;
}

export async function* endingInBreak(chunks: AsyncIterable<string>): AsyncIterable<string> {
  yield* chunks;
  yield '\n';
}

/** The text in chunks, with every line ending as `\n`. */
export async function* readText(path: string, encoding: string): AsyncIterable<string> {
  const decoder = iconv.getDecoder(encoding);
  let held = '';
  const withBreaks = (text: string) => (text.includes('\r') ? text.replace(/\r{1,2}\n|\r/g, '\n') : text);
  for await (const bytes of readBytes(path)) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const text = held + decoder.write(bytes.subarray(at, at + CHUNK_BYTES));
      // The next chunk may start with the other half of a line ending.
      held = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
      yield withBreaks(text.slice(0, text.length - held.length));
    }
  }
  yield withBreaks(held + (decoder.end() ?? ''));
}
