/** What a person is paid, and the amounts from which that can be worked out. A company's wage bill is neither. */
import { kindOfWords } from '../../catalog/inference/names.ts';
import { type Column, plainWords, type Table } from './column.ts';
import * as cues from './cues.ts';

/** No grade, count or number of days comes to this. */
const LEAST_PAY = 1000;
const NAME = /^(full )?name$/;

function isAmount({ attribute: { type, role }, holds }: Column): boolean {
  if (type === 'number') return role !== 'year' && role !== 'id';
  return (
    type === 'text' &&
    holds((value) => /^\D{0,6}\d[\d.,]*(?:\d|k)/i.test(value) && !/^\p{L}{1,2}-?\d+$/u.test(value)) === true
  );
}

const namesWorker = ({ attribute, says }: Column): boolean =>
  (says(cues.WORKER) && attribute.role !== 'measure') || says(cues.GIVEN_NAME);

const isOfWorkers = (table: Table): boolean =>
  table.isOf(cues.WORKER) ||
  ((table.has(NAME) || table.has(cues.GIVEN_NAME)) &&
    table.has(cues.OF_STAFF) &&
    !table.isOf(cues.CUSTOMER) &&
    !table.has(cues.HOURS)) ||
  (kindOfWords(table.entity.words) === 'person' && !table.isOf(cues.CUSTOMER) && !table.isOf(cues.NOBODY));

const isKindOfPay = (words: string): boolean =>
  (cues.PAY.test(words) || cues.EARNINGS.test(words)) && !cues.ABOUT_PAY.test(words);

/** One column says which kind of pay each row is, and another how much. */
const listsPay = ({ attribute, holds }: Column): boolean =>
  attribute.type === 'text' && holds((value) => isKindOfPay(plainWords(value))) === true;

function statesPay(column: Column, isPersonal: boolean): boolean {
  const { attribute, says } = column;
  if (says(cues.SALARY)) return attribute.type !== 'flag';
  if (!isAmount(column) || !says(cues.PAY) || says(cues.PAY_SCALE)) return false;
  const isPlain = says(cues.PLAIN_PAY);
  if (!isPersonal && (says(cues.TOTAL_PAY) || (says(/\bpay\b/) && !isPlain))) return false;
  return !says(cues.ABOUT_PAY) || (isPlain && Number(attribute.max) >= LEAST_PAY);
}

export function payIn(table: Table): Column[] {
  const { entity, columns } = table;
  const hasWorkers = isOfWorkers(table) || columns.some(namesWorker);
  const isPersonal = hasWorkers || table.has(NAME);
  const isOfPlaces = entity.kind === 'place' || entity.kind === 'organisation';
  const isSummary = !hasWorkers && (table.isOf(cues.NOBODY) || isOfPlaces || (!!entity.grid && !isPersonal));
  if (isSummary) return [];

  const amounts = columns.filter(isAmount);
  const stated = columns.filter((column) => statesPay(column, isPersonal));
  const isPayroll = table.isNamed(cues.PAYROLL) || (hasWorkers && table.has(cues.OF_PAYROLL));
  const listed = isPersonal && columns.some(listsPay) ? amounts.filter(({ says }) => says(cues.AMOUNT)) : [];
  const paysForShifts = hasWorkers && table.isOf(cues.SHIFTS) && !table.has(cues.BILLING);
  const isPaid = stated.length > 0 || isPayroll || isOfWorkers(table) || paysForShifts;
  const others = amounts.filter(({ says }) => !says(cues.NOT_PAY));
  const earned = others.filter(
    ({ says, attribute }) =>
      (isPaid && says(cues.EARNINGS) && (attribute.unit ?? 'money').match(/money|percent|fraction/)) ||
      (says(cues.INCOME) && entity.kind === 'person') ||
      (says(cues.COST_RATE) && hasWorkers),
  );
  if (stated.length + listed.length + earned.length === 0 && !isPayroll) return [];

  const isSum = ({ attribute: { role, unit, max }, says }: Column): boolean =>
    role === 'measure' && (unit === 'money' || (!unit && Number(max) >= 100 && !says(cues.HOURS)));
  const telling = others.filter(
    (column) =>
      (isPayroll && isSum(column)) ||
      (column.says(cues.FROM_PAY) && isPaid) ||
      (column.says(cues.FROM_RATE) && table.has(cues.HOURS)),
  );
  return [...stated, ...listed, ...earned, ...telling];
}
