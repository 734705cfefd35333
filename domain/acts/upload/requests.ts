import type { Catalog } from '../../catalog/catalog.ts';
import { tokenise } from '../../text/tokens.ts';
import { formParser } from '../workspace/forms.ts';
import { fileNamed, latest, type SharedFile, type Shelf, stemOf } from './shelf.ts';

type Act = 'list' | 'forget' | 'restore' | 'recover';
type Form = Act | 'tables' | 'all';

/** With no `file`, the message is plainly about one, but names none that the channel has. */
export interface FileRequest {
  readonly act: Act;
  readonly file?: SharedFile;
}

const FILE = 'file|upload|spreadsheet|workbook|csv|paste';
const FORGET = 'forget|remove|delete|drop|discard';
const RESTORE = 'restore|revert';
const OLDER = 'last|previous|old|older|earlier|prior';

const parseForms = formParser<Form>([
  [
    'tables',
    'what|which tables are there, what|which tables do you|we have, list|show tables, list|show the|all tables, tables',
  ],
  ['all', `${FORGET} all|my|the|these files|uploads, ${FORGET} all the|my files|uploads`],
  [
    'list',
    `what|which data|files|uploads do you|we|i have, what|which data|files|uploads do you|we|i have here,
     what|which data|files have you got, what|which files|uploads are there|here, list|show files|uploads,
     list|show the|my|our|your|all|uploaded|shared files|uploads, what have|did i|we upload|uploaded|share|shared,
     how old|fresh|recent is the|your|this data`,
  ],
  [
    'forget',
    `${FORGET} that|this|the|my ${FILE}, ${FORGET} the|my last|latest ${FILE}, forget about that|this|the ${FILE},
     forget that|this|the table, ${FORGET} the ${FILE} $name, ${FORGET} ${FILE} $name, ${FORGET} the $name ${FILE},
     forget the $name table|data, forget about|the $name, ${FORGET} $name`,
  ],
  [
    'restore',
    `${RESTORE} the ${OLDER} version|${FILE}, ${RESTORE} ${OLDER} version, ${RESTORE}|undo that|this|the|my ${FILE},
     undo the|my last ${FILE}, go|roll|revert back to the ${OLDER} version|${FILE}, revert to the ${OLDER} version|${FILE},
     bring|put back the ${OLDER} version|${FILE}, ${RESTORE} the ${OLDER} version of $name,
     go|roll|revert back to the ${OLDER} version of $name, ${RESTORE} the $name ${FILE}, ${RESTORE} the ${OLDER} $name,
     ${RESTORE} ${FILE} $name, ${RESTORE} the|my ${FILE} $name, roll back $name, ${RESTORE} $name`,
  ],
]);

/** "Delete sales" may mean its rows, and "forget big" a word, so a name alone must be a file's beyond doubt. */
export function fileRequest(
  text: string,
  { files, origins, removed = [] }: Shelf,
  { entities }: Catalog,
): FileRequest | undefined {
  const tokens = tokenise(text);
  const says = (words: string): boolean => tokens.some(({ word }) => words.split('|').includes(word));
  const matches = parseForms(text, tokens);
  // The data may have files or uploads of its own.
  const isDataWord = (word: string): boolean =>
    says(`${word}|${word}s`) && entities.some(({ words }) => words.at(-1) === word);
  if (matches.length === 0 || (FILE.split('|').some(isDataWord) && !says('forget'))) return undefined;
  for (const { meaning: act, slots } of matches) {
    if (act === 'tables') return files.length > 0 ? { act: 'list' } : undefined;
    if (act === 'all') return { act: 'forget', file: files.length === 1 ? files[0] : undefined };
    const { name } = slots;
    if (name === undefined)
      return { act, file: latest(act === 'restore' ? files.filter((each) => each.previous) : files) };
    const origin = Object.entries(origins).find(([table]) => stemOf(table) === stemOf(name))?.[1];
    const file = fileNamed(files, name) ?? (origin ? fileNamed(files, origin) : undefined);
    const gone = act === 'restore' && !file && fileNamed(removed.toReversed(), name);
    if (gone) return { act: 'recover', file: gone };
    if (file && (act === 'restore' || says(`forget|${FILE}`) || name.includes('.'))) return { act, file };
  }
  const unknown = matches.find(({ slots }) => /^\S+\.(csv|tsv|xlsx)$/i.test(slots.name ?? ''));
  return unknown && { act: unknown.meaning === 'restore' ? 'restore' : 'forget' };
}
