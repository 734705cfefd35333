import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { type Report, refusal } from '../../../../domain/tidy/grid.ts';
import { readBytes } from '../../bytes.ts';

/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const BYTE_ORDER_MARKS = { fffe0000: 'UTF-32LE', '0000feff': 'UTF-32BE', fffe: 'UTF-16LE', feff: 'UTF-16BE' };
/** The likeliest first. */
const LATIN_PAGES = ['windows-1252', 'windows-1250', 'ISO-8859-2', 'windows-1254', 'macintosh', 'cp850'];
const OTHER_PAGES = ['windows-1251', 'Shift_JIS', 'GB18030', 'Big5', 'EUC-KR', 'windows-1253', 'KOI8-R'];
/** The confidence that chardet gives any page in which the bytes are merely valid. */
const CHANCE = 10;
const SAMPLE_BYTES = 64 * 1024;
/** Small enough that a chunk's rows are garbage before the collector would have to move them. */
const CHUNK_BYTES = 16 * 1024;
/** What a wrong code page leaves: holes, symbols in words, capitals after small letters, and mixed alphabets. */
const ODDITIES = new RegExp(
  [
    String.raw`[\ufffd\u0080-\u009f\p{Co}\uff61-\uff9fƒˆˇ¤¦¨¯¸\u2500-\u259f]`,
    String.raw`(?<=\p{L})[^\p{L}\0-\x7f’´–—…·\u00a0\u3000-\u30ff\uff00-\uff60](?=\p{L})`,
    String.raw`[^\p{L}\0-\x7f‘’´“„«¿¡°–—…·\u00a0\u3000-\u30ff\uff00-\uff60](?=\p{Ll})`,
    String.raw`(?<=\p{Ll}{2})[‚„†‡‰‹›¡¢±¹]`,
    String.raw`(?<=\p{Ll})(?![A-Z])\p{Lu}`,
    String.raw`(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})`,
    String.raw`(?<=[a-zA-Z\p{sc=Han}])[\p{sc=Cyrillic}\p{sc=Greek}]`,
    String.raw`(?<=\p{sc=Han}) (?=\P{ASCII})`,
  ].join('|'),
  'gu',
);

/** Text in UTF-16 has a zero in every other byte, as long as it is mostly ASCII. */
function wideEncoding(head: Buffer): string | undefined {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => head.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  const zeros = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 8 && odd > even * 8) return 'UTF-16LE';
  return even > head.length / 8 && even > odd * 8 ? 'UTF-16BE' : undefined;
}

const startsCharacter = (byte: number): boolean => (byte & 0xc0) !== 0x80;

async function isAllUtf8(path: string): Promise<boolean> {
  let held = Buffer.alloc(0);
  for await (const chunk of readBytes(path)) {
    // The last character may be cut short, so it waits for the next chunk.
    const [first, last] = [chunk.findIndex(startsCharacter), chunk.findLastIndex(startsCharacter)];
    held = Buffer.concat([held, first < 0 ? chunk : chunk.subarray(0, first)]);
    if (held.length > 4) return false;
    if (first < 0) continue;
    if (!isUtf8(held) || !isUtf8(chunk.subarray(first, last))) return false;
    held = Buffer.from(chunk.subarray(last));
  }
  return isUtf8(held);
}

/** The lines that are not plain ASCII, wherever they are in the file, since only they tell code pages apart. */
async function tellingLines(path: string): Promise<{ line: number; bytes: Buffer }[]> {
  const found = [];
  let [line, size, rest] = [0, 0, ''];
  for await (const chunk of endingInBreak(createReadStream(path, 'latin1'))) {
    const lines = (rest + chunk).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop()?.slice(-SAMPLE_BYTES) ?? '';
    for (const text of lines) {
      line++;
      if (!/[\x80-\xff]/.test(text)) continue;
      const bytes = Buffer.from(`${text}\n`, 'latin1');
      if (size < SAMPLE_BYTES || !isUtf8(bytes)) found.push({ line, bytes });
      if (size >= SAMPLE_BYTES && !isUtf8(bytes)) return found;
      size += bytes.length;
    }
  }
  return found;
}

export async function* endingInBreak(chunks: AsyncIterable<string>): AsyncIterable<string> {
  yield* chunks;
  yield '\n';
}

/** chardet errs on short text, so it only orders the candidates, and the one that reads most like words wins. */
function guessCodePage(sample: Buffer): string {
  const bytes = sample.toString('latin1');
  const foreign = bytes.replace(/[^\x80-\xff]/g, '').length;
  const inRuns = bytes.match(/[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\xfc]){2,}/g)?.join('').length ?? 0;
  const matches = chardet.analyse(
    Buffer.from(
      bytes
        .split(/[,;\t\n]/)
        .filter((cell) => /[\x80-\xff]/.test(cell))
        .join(' '),
      'latin1',
    ),
  );
  const detected = matches
    .filter(({ confidence }) => confidence > CHANCE)
    .map(({ name }) => name as string)
    .filter((name) => iconv.encodingExists(name));
  const isLatin = (name: string) => LATIN_PAGES.includes(name) || /^ISO-8859-[19]$/.test(name);
  const candidates =
    inRuns > foreign / 2
      ? [...detected.filter((name) => !isLatin(name) && !name.startsWith('UTF')), ...OTHER_PAGES, ...LATIN_PAGES]
      : [...detected.slice(0, foreign > 200 ? 1 : 0).filter((name) => LATIN_PAGES.includes(name)), ...LATIN_PAGES];
  const oddities = candidates.map((name) => iconv.decode(sample, name).match(ODDITIES)?.length ?? 0);
  return candidates[oddities.indexOf(Math.min(...oddities))] as string;
}

/** Goes by the byte-order mark, then strict UTF-8, then guesses and says so. */
export async function detectEncoding(path: string, source: string, head: Buffer, report: Report): Promise<string> {
  const wide = wideEncoding(head);
  if (wide) return wide;
  if (head.filter((byte) => byte < 9).length > 2 + head.length / 100)
    throw refusal(source, null, 'it is not a text file');
  if (await isAllUtf8(path)) return 'UTF-8';

  const lines = await tellingLines(path);
  const sample = Buffer.concat(lines.map(({ bytes }) => bytes));
  const asUtf8 = sample.toString().replace(/\p{ASCII}/gu, '');
  if (asUtf8.replaceAll('\ufffd', '').length * 2 >= asUtf8.length || head.toString('hex', 0, 3) === 'efbbbf') {
    const line = lines.find(({ bytes }) => !isUtf8(bytes))?.line ?? null;
    throw refusal(source, line, 'the file is UTF-8 but this line is not. Save it again as UTF-8');
  }
  const page = guessCodePage(sample);
  report(source, `Not UTF-8, so read as ${page}. If letters look wrong, save the file as UTF-8.`);
  return page;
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
