/** National ids, bank and card numbers, birth dates and home addresses. */
import { kindOfWords } from '../../catalog/inference/names.ts';
import { isCardNumber, isIban, isNationalId } from '../../catalog/values/secret-shapes.ts';
import { factsOf } from '../../english/word-facts.ts';
import type { Column, Table } from './column.ts';
import * as cues from './cues.ts';

/** One in ten of any numbers passes a check digit, so nearly all must. */
const NEARLY_ALL = 0.8;

/** A code of so many digits, and no amount, name or masked number. An empty column is taken at its heading's word. */
const isCode = ({ attribute, holds }: Column, digits: number): boolean =>
  attribute.type !== 'flag' &&
  holds((value) => value.replace(/\D/g, '').length >= digits && !/^-?\d+\.\d\d?$/.test(value)) !== false;

function isNumber(column: Column, table: Table): boolean {
  const { attribute, says, holds } = column;
  if (holds(isIban) || (!says(cues.OF_GOODS) && (holds(isNationalId) || holds(isCardNumber, NEARLY_ALL)))) return true;
  // A sort code can pass for a date.
  if (says(cues.BANK)) return isCode(column, 5);
  if (attribute.type === 'date' || attribute.currency) return false;
  if (says(cues.NATIONAL_ID)) return isCode(column, 4);
  if (says(cues.CARD) && !says(cues.OTHER_CARD) && isCode(column, 12)) return true;
  if (says(cues.TAX_ID)) return isCode(column, 4) && isAboutIndividuals(table);
  return says(cues.ACCOUNT) && isCode(column, 6) && (table.has(cues.OF_BANK) || table.isNamed(/\bbank (acc|det)/));
}

/** A surname that is an English word is mostly a trade, and a company's name ends in what it sells or does. */
function isPersonal([given = '', ...rest]: readonly string[]): boolean {
  const surname = rest.at(-1) ?? '';
  const { english, plural } = factsOf(surname);
  return !factsOf(given).english && (!english || (!plural && kindOfWords([surname]) === 'person'));
}

const namesPeople = ({ says, holds }: Column): boolean =>
  says(cues.NAMING) &&
  holds((name) => cues.COMPANY_SUFFIX.test(name), 0.2) === false &&
  holds((name) => /^\S+( \S+){1,2}$/.test(name)) === true &&
  holds((name) => isPersonal(name.toLowerCase().split(' ')), 0.3) === true;

function isAboutIndividuals({ entity, columns, isOf, has }: Table): boolean {
  if (isOf(cues.INDIVIDUAL) || has(cues.BIRTH)) return true;
  const isAtWork = columns.some(({ says, attribute }) => says(cues.COMPANY) && attribute.empty < entity.rows / 2);
  if (isAtWork || entity.kind === 'place' || entity.kind === 'organisation') return false;
  const namesIndividual = ({ attribute }: Column): boolean =>
    attribute.kind === 'person' && cues.INDIVIDUAL.test(attribute.words[0] ?? '');
  return has(cues.GIVEN_NAME) || columns.some((column) => namesIndividual(column) || namesPeople(column));
}

function isHome({ attribute, says, holds }: Column, table: Table): boolean {
  if (attribute.type === 'flag' || attribute.type === 'date' || holds((value) => /@|^[\d.:a-f]{7,}$/.test(value)))
    return false;
  return says(cues.HOME) || (says(cues.STREET) && says(cues.OWN_ADDRESS) && isAboutIndividuals(table));
}

const isBirth = ({ attribute, says, holds }: Column, table: Table): boolean =>
  says(cues.BIRTH) &&
  attribute.type !== 'flag' &&
  holds((value) => /\d.*\d.*\d|\d.*\p{L}|\p{L}.*\d/u.test(value)) !== false &&
  (!table.has(cues.OF_ANIMALS) || says(/\b(owner|client)/));

export const isIdentifier = (column: Column, table: Table): boolean =>
  isBirth(column, table) || isHome(column, table) || isNumber(column, table);
