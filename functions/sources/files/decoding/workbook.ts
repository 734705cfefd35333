import { parse, posix } from 'node:path';
import { UNNAMED_SHEET } from '../../../../domain/tidy/cells/words.ts';
import { type Grid, LIMITS, MEGABYTE, type Report, refusal, tidy } from '../../../../domain/tidy/grid.ts';
import { quote } from '../../../../domain/tidy/wording.ts';
import type { Archive, Attributes } from './archive.ts';
import { readFormats } from './formats.ts';
import { type Clean, hasResults, readMerges, readSheet, richText } from './sheet.ts';

interface Relation {
  readonly id?: string;
  readonly type: string;
  readonly part: string;
}

async function relationsOf(archive: Archive, owner: string): Promise<Relation[]> {
  const { dir, base } = posix.parse(owner);
  const list = posix.join(dir, '_rels', `${base}.rels`);
  const relations: Relation[] = [];
  if (archive.size(list) === undefined) return relations;
  await archive.visit(list, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (type && target)
        relations.push({ id, type: posix.basename(type), part: posix.resolve('/', dir, target).slice(1) });
    },
  });
  return relations;
}

async function readStrings(archive: Archive, part: string, source: string, clean: Clean): Promise<string[]> {
  if ((archive.size(part) ?? 0) > LIMITS.sharedTextBytes) {
    const limit = LIMITS.sharedTextBytes / MEGABYTE;
    throw refusal(source, null, `its text unpacks to more than the limit of ${limit} MB. Save it as CSV`);
  }
  const strings: string[] = [];
  const text = richText(clean);
  await archive.visit(part, {
    open: text.open,
    close: (name, content) => (name === 'si' ? strings.push(text.take()) : text.close(name, content)),
  });
  return strings;
}

/** The sheets of an xlsx file: those that are visible, unless it is read verbatim. Formulas give the values that were stored with them. */
export async function openSheets(archive: Archive, path: string, report: Report, isVerbatim = false): Promise<Grid[]> {
  const clean: Clean = isVerbatim ? String : (text) => tidy(text.replace(/\r\n?/g, '\n'));
  const file = parse(path);
  const main = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part;
  if (!main?.endsWith('workbook.xml')) throw refusal(file.base, null, 'it is a zip file, but not an xlsx workbook');
  const sheets: Attributes[] = [];
  let [from1904, asksToCalculate] = [false, false];
  await archive.visit(main, {
    open(name, attributes) {
      if (name === 'sheet') sheets.push(attributes);
      if (name === 'workbookPr') from1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '');
      if (name === 'calcPr') asksToCalculate ||= /^(?:1|true)$/.test(attributes.fullCalcOnLoad ?? '');
    },
  });
  if (sheets.length > LIMITS.tables)
    throw refusal(file.base, null, `it has more than the limit of ${LIMITS.tables} sheets`);

  const relations = await relationsOf(archive, main);
  const [texts, styles] = ['sharedStrings', 'styles'].map((wanted) => relations.find(({ type }) => type === wanted));
  const strings = texts ? await readStrings(archive, texts.part, file.base, clean) : [];
  const formats = styles ? await readFormats(archive, styles.part, from1904) : [];
  // A program that writes formulas but cannot work them out stores 0 for each, and asks the next reader to do it.
  const parts = relations.filter(({ type }) => type === 'worksheet').map(({ part }) => part);
  const book = {
    archive,
    strings,
    formats,
    clean,
    isUncalculated: asksToCalculate && !(await hasResults(archive, parts)),
  };

  const grids: Grid[] = [];
  for (const { name = '', state = 'visible', ...attributes } of sheets) {
    const source = `${file.base}, sheet ${quote(name)}`;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const relation = relations.find((candidate) => candidate.id === id);
    if (!relation) throw refusal(source, null, 'the sheet is missing from the workbook');
    if ((state !== 'visible' && !isVerbatim) || relation.type !== 'worksheet') {
      report(source, state === 'visible' ? 'Left out, because it has no cells.' : 'Left out, because it is hidden.');
      continue;
    }
    const merges = await readMerges(archive, relation.part);
    if (merges.some(({ top, bottom }) => bottom > top)) {
      report(
        source,
        'Text merged over several rows is repeated in each. A merged number counts once, in its first row.',
      );
    }
    const formulas = new Map<number, Map<number, string>>();
    const rows = () => readSheet(book, relation.part, source, merges, formulas);
    grids.push({
      name: UNNAMED_SHEET.test(name) ? file.name : name,
      source,
      mark: '.',
      sheet: { name, formulas },
      rows,
    });
  }
  return grids;
}
