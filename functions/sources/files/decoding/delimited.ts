import { statSync } from 'node:fs';
import { parse } from 'node:path';
import Papa from 'papaparse';
import { type Grid, LIMITS, normalise, type Report, type Row, refusal } from '../../../../domain/tidy/grid.ts';
import { count } from '../../../../domain/tidy/wording.ts';
import { detectDelimiter } from './delimiter.ts';
import { detectEncoding, endingInBreak, readText } from './encoding.ts';

/** Excel's way of naming the delimiter in the first line. */
const SEP_LINE = /^"?sep=([^\w\n"])"?[,;\t]*\n/i;
const DELIMITER_NAMES: Readonly<Record<string, string>> = { ';': 'semicolons', '|': 'bars', '\t': 'tabs' };
const SAMPLE_CHARACTERS = 64_000;
/** What a decoder writes for bytes that mean nothing in its encoding. */
const LOST = '\ufffd';
const BAD_QUOTE = 'a quoted value starts here and is not closed properly. A quote inside one must be doubled';

/** Drops spaces before an opening quote, which would otherwise make the quote part of the text. */
function unpadQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const start = `(^|[\\n${delimiter.replace(/[\\\]^]/, '\\$&')}])`;
  return text.replace(new RegExp(`${start} *("[^"]*(?:""[^"]*)*"?)`, 'g'), '$1$2');
}

function lineBreaks(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
  return breaks;
}

/** `="007"` is how exports keep a spreadsheet from reading a code as a number, and `'-5` a number as a formula. */
const unguard = (cell: string): string => cell.replace(/^="([^"]*)"$|^'(-[\d.,]+)$/, '$1$2');
/** DOS ends a file with Ctrl-Z. */
const isBlank = (cell: string): boolean => cell === '' || cell === '\x1a' || cell === '=""';

async function* readRows(
  chunks: AsyncIterable<string>,
  source: string,
  delimiter: string,
  onDamage: (line: number) => void,
): AsyncIterable<Row[]> {
  let [line, rest, afterGap] = [1, '', false];
  for await (const chunk of endingInBreak(chunks)) {
    const joined = normalise(rest + chunk);
    const text = unpadQuotes(line === 1 ? joined.replace(SEP_LINE, '\n') : joined, delimiter);
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    const [multiline, damaged] = [lineBreaks(text) > data.length, text.includes(LOST)];
    const guarded = text.includes('="') || text.includes("'-");
    const broken = data[errors[0]?.row ?? data.length];
    const rows: Row[] = [];
    for (const cells of data) {
      if (cells === broken) throw refusal(source, line, BAD_QUOTE);
      if (damaged && cells.join().includes(LOST)) onDamage(line);
      const lines = multiline ? 1 + lineBreaks(cells.join()) : 1;
      for (let at = 0; at < cells.length; at++) cells[at] = (cells[at] as string).trim();
      const blank = cells.every(isBlank);
      if (!blank) rows.push({ line, cells: guarded ? cells.map(unguard) : cells, afterGap });
      afterGap = blank;
      line += lines;
    }
    yield rows;
    rest = text.slice(meta.cursor);
    if (rest.length > LIMITS.rowCharacters) {
      const cause = `the row is longer than the limit of ${count(LIMITS.rowCharacters)} characters`;
      throw refusal(source, line, rest.includes('\n') ? `${cause}, or a quote is not closed` : cause);
    }
  }
  if (rest !== '') throw refusal(source, line, BAD_QUOTE);
}

/** A CSV or TSV file, whatever its encoding and delimiter. `head` is its first bytes. */
export async function openDelimited(path: string, head: Buffer, report: Report): Promise<Grid> {
  const { base: source, name } = parse(path);
  const encoding = await detectEncoding(path, source, head, report);
  let sample = '';
  for await (const chunk of readText(path, encoding)) {
    sample += chunk;
    if (sample.length > SAMPLE_CHARACTERS) break;
  }
  if (/^\s*<(?:!doctype|html|head|\?xml)/i.test(sample))
    throw refusal(source, null, 'it is a web page or XML, not a table');
  if (/^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(sample)) throw refusal(source, null, 'it is JSON, not a table');

  const delimiter = SEP_LINE.exec(sample)?.[1] ?? detectDelimiter(sample);
  const unusual = DELIMITER_NAMES[delimiter];
  if (unusual && !(delimiter === '\t' && /\.tsv$/i.test(path))) report(source, `Columns are separated by ${unusual}.`);
  let isDamaged = false;
  function onDamage(line: number): void {
    if (!isDamaged)
      report(source, `Line ${line} is the first with letters that are not ${encoding}, shown as ${LOST}.`);
    isDamaged = true;
  }
  const rows = () => readRows(readText(path, encoding), source, delimiter, onDamage);
  return {
    name,
    source,
    delimiter,
    encoding,
    mark: delimiter === ',' ? '.' : undefined,
    bytes: statSync(path).size,
    rows,
  };
}
