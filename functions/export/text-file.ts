/** Streams a CSV or TSV file through, touching only the cells that have changed. */
import iconv from 'iconv-lite';
import type { Cells, LineChange, Revision } from '../../domain/acts/change/rewriting/revision.ts';
import type { Grid } from '../../domain/tidy/grid.ts';
import { readBytes } from '../sources/bytes.ts';
import { csvField } from './csv.ts';

/** Small enough that a chunk's lines are garbage before the collector would have to move them. */
const CHUNK_BYTES = 32 * 1024;
/** Just after a line's ending, as the reader counts them. */
const BREAK = /(?<=\n|\r(?!\r?\n))/;
/** In these, no byte of a letter can be taken for a quote or a delimiter. */
const BYTEWISE = /^(utf-8|windows)/i;
const MARK = /^(?:\ufeff|\xef\xbb\xbf)/;

/** Lines with their endings, in batches. */
async function* linesOf(path: string, encoding: string, stripBOM: boolean): AsyncIterable<string[]> {
  const decoder = iconv.getDecoder(encoding, { stripBOM });
  let rest = '';
  for await (const bytes of readBytes(path)) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const lines = (rest + decoder.write(bytes.subarray(at, at + CHUNK_BYTES))).split(BREAK);
      // The next chunk may have the rest of a line, or of its ending.
      rest = lines.splice(-2).join('');
      yield lines;
    }
  }
  yield (rest + (decoder.end() ?? '')).split(BREAK);
}

/** A record's fields as they are written, and its ending. Nothing if a quoted value goes on to the next line. */
function recordParser(delimiter: string): (record: string) => { fields: string[]; ending: string } | undefined {
  const rest = `(?:(?!${delimiter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')})[^\\r\\n])*`;
  const field = new RegExp(`(?: *"[^"]*(?:""[^"]*)*"(?!")|(?! *"))${rest}`, 'y');
  return (record) => {
    const fields: string[] = [];
    for (field.lastIndex = 0; ; field.lastIndex += delimiter.length) {
      const found = field.exec(record);
      if (!found) return undefined;
      fields.push(found[0]);
      if (!record.startsWith(delimiter, field.lastIndex)) return { fields, ending: record.slice(field.lastIndex) };
    }
  };
}

/** The file keeps its encoding, unless that lacks a letter of the new text. Then it becomes UTF-8, with its mark. */
export async function* rewritten(
  path: string,
  { encoding = 'utf-8', delimiter = ',' }: Grid,
  changes: Revision['lines'],
): AsyncIterable<Buffer> {
  const texts = [...changes.values()].flatMap(({ cells, added }) =>
    [cells, ...added].flatMap((each) => [...each.values()]),
  );
  const fits =
    /^utf/i.test(encoding) || texts.every((text) => iconv.decode(iconv.encode(text, encoding), encoding) === text);
  // Passed through as bytes, even what is damaged stays as it was.
  const isBytes = fits && BYTEWISE.test(encoding);
  const inFile = (text: string): string => (isBytes ? iconv.encode(text, encoding).toString('latin1') : text);
  // These two names leave the order of bytes to a mark, which their encoder then writes anew.
  const isMarked = /^utf-(16|32)$/i.test(encoding);
  const encoder = iconv.getEncoder(isBytes ? 'latin1' : fits ? encoding : 'utf-8', fits ? {} : { addBOM: true });
  const parse = recordParser(inFile(delimiter));
  let usualEnding = '';

  function lineOf(fields: readonly string[], cells: Cells): string {
    const width = Math.max(fields.length, ...[...cells.keys()].map((index) => index + 1));
    return Array.from({ length: width }, (_, index) => {
      const [old = '', text] = [fields[index], cells.get(index)];
      return text === undefined ? old : inFile(csvField(text, delimiter, old.trimStart().startsWith('"')));
    }).join(inFile(delimiter));
  }

  function changed(record: string, { cells, isDropped, added }: LineChange): string | undefined {
    const [mark = ''] = MARK.exec(record) ?? [];
    const { fields, ending = '' } = parse(record.slice(mark.length)) ?? {};
    if (!fields) return undefined;
    const lines = [
      ...(isDropped ? [] : [lineOf(fields, cells)]),
      ...added.map((each) =>
        lineOf(
          fields.map(() => ''),
          each,
        ),
      ),
    ];
    return mark + lines.join(ending || usualEnding || '\n') + (lines.length > 0 ? ending : '');
  }

  let [number, record] = [0, ''];
  let open: LineChange | undefined;
  for await (const lines of linesOf(path, isBytes ? 'latin1' : encoding, isMarked)) {
    let text = '';
    for (const line of lines) {
      number++;
      usualEnding ||= /[\r\n]*$/.exec(line)?.[0] ?? '';
      open ??= changes.get(number);
      record += line;
      const done = open ? changed(record, open) : record;
      if (done !== undefined) [text, record, open] = [text + done, '', undefined];
    }
    yield encoder.write(text);
  }
  if (open) throw new Error('a quoted value is not closed');
  yield encoder.end() ?? Buffer.alloc(0);
}
