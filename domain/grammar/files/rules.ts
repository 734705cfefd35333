import type { Act } from '../../meaning/acts.ts';
import { forms } from '../forms/form.ts';
import { just, type Rule } from '../rule.ts';

const FILE = 'file|upload|spreadsheet|workbook|csv|paste';
const FORGET = 'forget|remove|delete|drop|discard';
const RESTORE = 'restore|revert';
const OLDER = 'last|previous|old|older|earlier|prior';

const NOUNS = new Set(FILE.split('|'));

/** The data may have files or uploads of its own. "Delete sales" may mean its rows, so a name alone is not explicit. */
const about = (patterns: string, act: Act<'list-files' | 'forget-file' | 'restore-file'>): Rule[] =>
  forms(patterns, ({ slots: { name }, words, sentence }) => {
    const nouns = words.map((word) => word.replace(/s$/, '')).filter((word) => NOUNS.has(word));
    const isOfData = sentence.schema.catalog.entities.some(({ words }) => nouns.includes(words.at(-1) ?? ''));
    const isForget = words[0] === 'forget';
    return just((isForget || !isOfData) && { name, isExplicit: isForget || nouns.length > 0, ...act });
  });

export const files: readonly Rule[] = [
  ...about('what|which tables are there, what|which tables do you|we have, list|show the|all? tables, tables', {
    kind: 'list-files',
    isExplicit: false,
  }),
  ...about(
    `what|which data|files|uploads do you|we|i have here?, what|which data|files have you got,
     what|which files|uploads are there|here, list|show the|my|our|your|all|uploaded|shared? files|uploads,
     what have|did i|we upload|uploaded|share|shared, how old|fresh|recent is the|your|this data`,
    { kind: 'list-files', isExplicit: true },
  ),
  ...about(`${FORGET} all|my|the|these files|uploads, ${FORGET} all the|my files|uploads`, {
    kind: 'forget-file',
    isAll: true,
  }),
  ...about(
    `${FORGET} that|this|the|my ${FILE}, ${FORGET} the|my last|latest ${FILE}, forget about that|this|the ${FILE},
     forget that|this|the table, ${FORGET} the? ${FILE} $name, ${FORGET} the $name ${FILE}, forget the $name table|data,
     forget about|the $name, ${FORGET} $name`,
    { kind: 'forget-file' },
  ),
  ...about(
    `${RESTORE} the? ${OLDER} version|${FILE}, ${RESTORE}|undo that|this|the|my ${FILE}, undo the|my last ${FILE},
     go|roll|revert back to the ${OLDER} version|${FILE}, revert to the ${OLDER} version|${FILE},
     bring|put back the ${OLDER} version|${FILE}, ${RESTORE} the ${OLDER} version of $name,
     go|roll|revert back to the ${OLDER} version of $name, ${RESTORE} the $name ${FILE}, ${RESTORE} the ${OLDER} $name,
     ${RESTORE} the|my? ${FILE} $name, roll back $name, ${RESTORE} $name`,
    { kind: 'restore-file' },
  ),
];
