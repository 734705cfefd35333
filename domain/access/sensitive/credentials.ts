import { isSecret } from '../../catalog/values/secret-shapes.ts';
import { type Column, plainWords, type Table } from './column.ts';
import { CREDENTIAL, LOGIN, LOGIN_SECRET, PIN, POSTAL, SETTING_VALUE, TOKEN } from './cues.ts';

const isOpaque = (value: string): boolean => /^(?=.*[\d!@#$%])\S{6,}$|^\S{16,}$/.test(value);

/** In a table of settings, the name of a credential is a cell beside it. */
const namesCredential = ({ attribute, holds }: Column): boolean =>
  attribute.type === 'text' && holds((value) => CREDENTIAL.test(plainWords(value)), Number.MIN_VALUE) === true;

/** One credential among its values is enough. */
export function isCredential(column: Column, table: Table): boolean {
  const { attribute, says, holds } = column;
  if (attribute.hasLongSecret || attribute.values.some(isSecret)) return true;
  if (attribute.type === 'date' || attribute.type === 'flag') return false;
  // "API keys" may count them.
  const isCount = attribute.type === 'number' && holds((value) => value.length < 3) === true;
  if (says(CREDENTIAL)) return !isCount;
  if (says(TOKEN)) return attribute.type === 'text' && holds(isOpaque) !== false;
  if (says(LOGIN_SECRET))
    return attribute.type === 'text' && table.has(LOGIN) && holds((value) => value.length > 5) !== false;
  if (says(PIN)) return holds((value) => (table.has(POSTAL) ? /^\d{3,5}$/ : /^\d{3,8}$/).test(value)) !== false;
  return says(SETTING_VALUE) && table.columns.some(namesCredential);
}
