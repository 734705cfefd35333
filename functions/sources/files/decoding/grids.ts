import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Grid, type Report, refusal } from '../../../../domain/tidy/grid.ts';
import { checkSize } from '../size.ts';
import { openDelimited } from './delimited.ts';

const ZIP = '504b0304';
/** The container of .xls files, and of any workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';

export async function headOf(path: string): Promise<Buffer> {
  checkSize(path);
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/**
 * Goes by a file's content, since exports often have the wrong extension. `verbatim` gives all of a workbook's sheets,
 * hidden ones too, with their text untouched.
 */
export async function withGrids(
  path: string,
  head: Buffer,
  report: Report,
  work: (grids: Grid[], verbatim: () => Promise<Grid[]>) => Promise<void>,
): Promise<void> {
  const signature = head.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE) {
    throw refusal(basename(path), null, 'it is an old .xls workbook, or has a password. Save it as .xlsx with none');
  }
  if (signature !== ZIP) return work([await openDelimited(path, head, report)], async () => []);
  // The ZIP and XML readers take a while to load, and most files need neither.
  const [{ openArchive }, { openSheets }] = await Promise.all([import('./archive.ts'), import('./workbook.ts')]);
  const archive = await openArchive(path, basename(path));
  try {
    await work(await openSheets(archive, path, report), () => openSheets(archive, path, report, true));
  } finally {
    archive.close();
  }
}
