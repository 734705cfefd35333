// SQLite calls our own fold, readNumber and readDate. A read-only PostgreSQL role can define no function, so here they are as SQL.
import { CENTURY_PIVOT, CURRENCY_CODES, type DateOrder, MONTHS } from '../../text/cells.ts';
import { PLAIN } from '../../text/fold.ts';
import { literalSql as literal } from '../printer.ts';

export function foldText(sql: string): string {
  const spellings = Object.entries(PLAIN);
  const single = spellings.filter(([, plain]) => plain.length === 1);
  const [from, to] = [0, 1].map((side) => literal(single.map((pair) => pair[side]).join('')));
  const bare = String.raw`regexp_replace(lower(normalize(${sql}::text, NFKD)), '[\u0300-\u036f\u00ad\u200b\u2060\ufeff]', '', 'g')`;
  const plain = spellings
    .filter((pair) => !single.includes(pair))
    .reduce(
      (text, [letter, letters]) => `replace(${text}, '${letter}', '${letters}')`,
      `translate(${bare}, ${from}, ${to})`,
    );
  return String.raw`trim(regexp_replace(${plain}, '\s+', ' ', 'g'))`;
}

const SYMBOL = `([A-Z]{0,2}[$€£¥₹]|${CURRENCY_CODES}|kr|zł|Kč)`;
const amount = (digits: string) => literal(`^[-+( ]*${SYMBOL}?[-+( ]*(${digits})[) ]*(${SYMBOL}|%)?[-) ]*$`);
const BARE_NUMBER = literal(String.raw`^ *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d\d?)? *$`);
const POINT_AMOUNT = amount(String.raw`(\d+|[1-9]\d{0,2}(,\d\d)*([,' ]\d{3})+)(\.\d*)?|\.\d+`);
const COMMA_AMOUNT = amount(String.raw`(\d+|[1-9]\d{0,2}([.' ]\d{3})+)(,\d+)?`);

/** NULL for what is not a number. */
export function textToNumber(sql: string): string {
  const text = `translate(${sql}::text, '\u00a0\u202f−–', '  --')`;
  const sign = `CASE WHEN ${text} ~ '[-(]' THEN -1 ELSE 1 END`;
  return `CASE WHEN ${sql}::text ~ ${BARE_NUMBER} THEN ${sql}::text::numeric
    WHEN ${text} ~ ${POINT_AMOUNT} THEN ${sign} * regexp_replace(${text}, '[^0-9.]', '', 'g')::numeric
    WHEN ${text} ~ ${COMMA_AMOUNT} THEN ${sign} * replace(regexp_replace(${text}, '[^0-9,]', '', 'g'), ',', '.')::numeric END`;
}

const DAY = String.raw`(\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`([a-z]{3,9})\.?`;
const YEAR = String.raw`(\d{4}|\d\d)`;
const NUMERIC = String.raw`(\d\d?)[-/.] ?(\d\d?)[-/.] ?${YEAR}`;
const TIME = String.raw`(\d\d?):([0-5]\d)(?::([0-5]\d))?(?:[.,]\d+)? ?(?:([ap])\.?m)?`;
/** Each rewrites a way of writing a day as year, month and day. */
const REWRITES = (order: DateOrder): readonly [string, string][] => [
  [String.raw`(\d{4})[-/. ] ?(\d\d?|[a-z]{3,9})[-/. ] ?${DAY}`, String.raw`\1 \2 \3`],
  [NUMERIC, { ymd: String.raw`\1 \2 \3`, dmy: String.raw`\3 \2 \1`, mdy: String.raw`\3 \1 \2` }[order]],
  [`${DAY}[-/. ]*(?:of )?${MONTH}[-/, ]*${YEAR}`, String.raw`\3 \2 \1`],
  [`${MONTH}[-/ ]*${DAY}[-/, ]+${YEAR}`, String.raw`\3 \1 \2`],
];

/** A date, or with `hasTime` a timestamp; NULL for what is neither. */
export function textToDate(sql: string, order: DateOrder, hasTime: boolean): string {
  const tidy = String.raw`regexp_replace(lower(trim(${sql}::text)), '^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ', '')`;
  const rewritten = REWRITES(order).reduce(
    (text, [pattern, parts]) => String.raw`regexp_replace(${text}, '^${pattern}(?!\d)', '=${parts}')`,
    tidy,
  );
  const months = MONTHS.map((name) => `'${name.slice(0, 3)}'`).join();
  const hour = `CASE WHEN p[7] IS NULL THEN p[4]::int ELSE p[4]::int % 12 + (p[7] = 'p')::int * 12 END`;
  const time = `coalesce(make_interval(hours => ${hour}, mins => p[5]::int, secs => coalesce(p[6], '0')::int), '0')`;
  return String.raw`(SELECT CASE WHEN y < 1000 OR m NOT BETWEEN 1 AND 12 THEN NULL
      WHEN extract(day FROM make_date(y, m, 1) + (d - 1)) = d THEN make_date(y, m, d)${hasTime ? ` + ${time}` : ''} END
    FROM regexp_match(${rewritten}, '^=(\d+) (\w+) (\d+)(?:$|(?:t|,? (?:at |- )?)${TIME})') AS p, LATERAL (SELECT
      p[1]::int + CASE WHEN length(p[1]) <> 2 THEN 0 WHEN p[1]::int < ${CENTURY_PIVOT} THEN 2000 ELSE 1900 END AS y,
      CASE WHEN p[2] ~ '^\d+$' THEN p[2]::int ELSE array_position(ARRAY[${months}], left(p[2], 3)) END AS m,
      p[3]::int AS d) AS parts)`;
}
