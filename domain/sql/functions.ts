/** Every function and operator of the SQL tree, as standard SQL spells it. Its arguments come as single terms. */
import type { Attribute } from '../catalog/catalog.ts';
import type { TimeUnit } from '../meaning/graph.ts';
import type { Cell } from '../text/cells.ts';

export type Spelling = (args: readonly string[], stored?: Attribute) => string;

export const named =
  (name: string): Spelling =>
  (args) =>
    `${name}(${args.join(', ')})`;

const between =
  (sign: string): Spelling =>
  (args) =>
    args.join(` ${sign} `);

export const unchanged: Spelling = ([x]) => `${x}`;

const branches = (args: readonly string[]): string =>
  args.map((sql, at) => `${at % 2 === 1 ? 'THEN' : at === args.length - 1 ? 'ELSE' : 'WHEN'} ${sql}`).join(' ');

/** These get brackets where they are an argument. */
export const OPERATORS = {
  '+': between('+'),
  '-': between('-'),
  '*': between('*'),
  '/': ([a, b]) => `1.0 * ${a} / NULLIF(${b}, 0)`,
  percent: ([a, b]) => `100.0 * ${a} / NULLIF(${b}, 0)`,
  quotient: between('/'),
  remainder: between('%'),
  concat: between('||'),
  '<': between('<'),
  '<=': between('<='),
  '=': between('='),
  '<>': between('<>'),
  '>=': between('>='),
  '>': between('>'),
  sameOrBothEmpty: between('IS NOT DISTINCT FROM'),
  between: ([x, low, high]) => `${x} BETWEEN ${low} AND ${high}`,
  in: ([x, ...values]) => (values.length === 1 ? `${x} = ${values[0]}` : `${x} IN (${values.join(', ')})`),
  like: ([x, pattern]) => `${x} LIKE ${pattern} ESCAPE '\\'`,
  empty: ([x]) => `${x} IS NULL`,
  present: ([x]) => `${x} IS NOT NULL`,
  /** What is unknown is not so. */
  not: ([x]) => `${x} IS NOT TRUE`,
  and: between('AND'),
  or: between('OR'),
} satisfies Record<string, Spelling>;

export const FUNCTIONS = {
  true: () => 'TRUE',
  false: () => 'FALSE',
  /** Tests and their results in turn, and last what it is otherwise. */
  case: (args) => `CASE ${branches(args)} END`,
  /** The same, with values of the first argument in place of tests. */
  recode: ([x, ...args]) => `CASE ${x} ${branches(args)} END`,
  coalesce: named('COALESCE'),
  abs: named('abs'),
  sqrt: named('sqrt'),
  nullIf: named('NULLIF'),
  length: named('length'),
  lower: named('lower'),
  upper: named('upper'),
  replace: named('replace'),
  substring: named('substr'),
  /** The separator, then texts, of which the empty are left out. */
  joined: named('concat_ws'),
  /** Text, to be sorted by its code points. */
  bytewise: unchanged,
  /** A cell of a column of text, fit to compare with text. */
  text: ([x]) => `CAST(${x} AS text)`,
  toText: ([x]) => `CAST(${x} AS text)`,
  toInteger: ([x]) => `CAST(${x} AS INTEGER)`,
  toDecimal: ([x]) => `CAST(${x} AS numeric)`,
  toDay: ([x]) => `CAST(${x} AS date)`,
  /** A cell of one of the engine's own kinds of number, as a plain one. */
  number: unchanged,
  /** A date and time, fit to compare with ISO text. */
  moment: unchanged,
  count: ([x = '*']) => `COUNT(${x})`,
  countDistinct: ([x]) => `COUNT(DISTINCT ${x})`,
  sum: named('SUM'),
  average: named('AVG'),
  min: named('MIN'),
  max: named('MAX'),
  percentile: ([x, part]) => `percentile_cont(${part}) WITHIN GROUP (ORDER BY ${x})`,
  /** The value that most of a group's rows have. */
  commonest: ([x]) => `mode() WITHIN GROUP (ORDER BY ${x})`,
  /** The value that a group's rows share, blanks aside. */
  anyFilled: ([x]) => `MAX(NULLIF(${x}, ''))`,
  rowNumber: named('ROW_NUMBER'),
  rank: named('RANK'),
  denseRank: named('DENSE_RANK'),
  previous: named('LAG'),
} satisfies Record<string, Spelling>;

/** These have no standard spelling, so every dialect gives its own. A unit of time gives the name of a date's period. */
type Unstandard =
  | TimeUnit
  | 'fold'
  | 'runTogether'
  /** Folded text, as `matchedBy` gives it. */
  | 'bareName'
  | 'domain'
  | 'alphabetical'
  | 'readNumber'
  | 'readDate'
  /** Reads a cell that has an encoding other than cents. Moments come out in the asker's zone. */
  | 'decode'
  /** The number before the colon of a time that is kept as text. */
  | 'clockHour'
  /** The later date, then the earlier. */
  | 'daysBetween'
  /** A date, then a number of days, of which a part counts as a whole. */
  | 'daysLater'
  /** The mark of a row of the table with this alias. */
  | 'row'
  /** A table of the different items of a text in which each ends in `ITEM_END`, trimmed of some characters. */
  | 'items'
  /** The tables of a spine. */
  | 'days'
  | 'months';

type Standard = keyof typeof OPERATORS | keyof typeof FUNCTIONS;
export type FunctionName = Standard | Unstandard;

/** Only what an engine spells differently. */
export interface Dialect {
  parameter(position: number, value: Cell): string;
  readonly spellings: Record<Unstandard, Spelling> & Partial<Record<Standard, Spelling>>;
}
