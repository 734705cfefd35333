import { Zip, ZipDeflate } from 'fflate';
import type { Answer, ColumnFormat } from '../../domain/acts/reply.ts';
import type { Cell } from '../../domain/text/cells.ts';

const ROWS_PER_WRITE = 2000;
const LONGEST_CELL = 32_767;
const DAY_MS = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel has no days before 1900, and counts wrongly until its March. */
const FIRST_DAY = '1900-03-01';
const DATE = /^\d{4}-\d\d-\d\d(?:[T ](\d\d:\d\d(?::\d\d)?))?$/;
const STYLE = { heading: 1, day: 2, time: 3 };

const OPEN = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OPEN}/spreadsheetml/2006/main"`;
const relations = (targets: Record<string, string>): string =>
  `<Relationships xmlns="${OPEN}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, to]) =>
        `<Relationship Id="${type}" Type="${OPEN}/officeDocument/2006/relationships/${type}" Target="${to}"/>`,
    )
    .join('')}</Relationships>`;
const override = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${OPEN}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    ${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OPEN}/officeDocument/2006/relationships">
    <sheets><sheet name="Answer" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts><font/><font><b/></font></fonts>
    <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
    <cellXfs><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="22" applyNumberFormat="1"/></cellXfs>
    <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/** XML cannot hold most control characters, so the format writes them as `_x0001_`, and has to guard that spelling. */
const escaped = (text: string): string =>
  text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\t\n -\ufffd]/gi,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const letters = (column: number): string =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Text is an inline string, which is never a formula whatever it starts with. */
function cellXml(cell: Cell, format: ColumnFormat | undefined, at: string, style = 0): string {
  if (cell === null) return '';
  if (typeof cell === 'number' && Number.isFinite(cell)) return `<c r="${at}"><v>${cell}</v></c>`;
  const text = String(cell);
  const date = format?.type === 'date' && text >= FIRST_DAY ? DATE.exec(text) : null;
  const serial = date ? (Date.parse(`${text.slice(0, 10)}T${date[1] ?? '00:00'}Z`) - EPOCH) / DAY_MS : Number.NaN;
  if (date && serial) return `<c r="${at}" s="${date[1] ? STYLE.time : STYLE.day}"><v>${serial}</v></c>`;
  const whole = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(whole)}</t></is></c>`;
}

export function xlsxOf({ columns, formats, rows }: Pick<Answer, 'columns' | 'formats' | 'rows'>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  function part(name: string): (xml: string, isLast?: boolean) => void {
    const entry = new ZipDeflate(name, { level: 1 });
    zip.add(entry);
    entry.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'));
    return (xml, isLast) => entry.push(Buffer.from(xml), isLast);
  }
  for (const [name, xml] of Object.entries(FIXED_PARTS)) part(name)(xml, true);

  const names = columns.map((_, column) => letters(column));
  const rowXml = (row: readonly Cell[], line: number, style?: number): string =>
    `<row r="${line}">${row.map((cell, column) => cellXml(cell, formats[column], `${names[column]}${line}`, style)).join('')}</row>`;
  const write = part('xl/worksheets/sheet1.xml');
  write(`<worksheet ${MAIN}><cols><col min="1" max="${columns.length}" width="20" customWidth="1"/></cols><sheetData>`);
  write(rowXml(columns, 1, STYLE.heading));
  for (let start = 0; start < rows.length; start += ROWS_PER_WRITE) {
    const batch = rows.slice(start, start + ROWS_PER_WRITE);
    write(batch.map((row, index) => rowXml(row, start + index + 2)).join(''));
  }
  write('</sheetData></worksheet>', true);
  zip.end();
  return Buffer.concat(chunks);
}
