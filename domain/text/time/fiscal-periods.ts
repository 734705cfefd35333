/** Productions for fiscal years and their parts. A fiscal year is named for the year in which it ends. */
import { remembered } from '../remembered.ts';
import { type Mention, newYear } from './mentions.ts';
import { type Day, moved, NEXT_DAY } from './moves.ts';
import { fullYear, offset, ordinal } from './parts.ts';
import { either, optional, type Pattern, rule, shaped, word } from './patterns.ts';
import { range } from './period.ts';

const fiscal = word('fiscal financial');
const fiscalYear = either(
  word('fy'),
  rule([fiscal, word('year yr')], ([kind]) => kind),
  word('fiscal'),
);

/** So many months from a day. */
const lasting = (from: Day, months: number): Mention => ({
  period: { ...range(from, moved(from, [months, 'month'])), isFiscal: true },
});

/** q2, h1, second quarter: the months before it, and its own. */
const part = either<readonly [number, number]>(
  rule([shaped(/^q([1-4])$/)], ([[number]]) => [3 * (Number(number) - 1), 3] as const),
  rule([shaped(/^h([12])$/)], ([[number]]) => [6 * (Number(number) - 1), 6] as const),
  rule([ordinal, word('quarter')], ([number]) => (number <= 4 ? ([3 * (number - 1), 3] as const) : undefined)),
);

const startingIn = remembered((month): Pattern<Mention> => {
  const late = Number(month) - 1;
  const around = (day: Day, unit: 'year' | 'quarter', offset = 0): Day =>
    moved(day, 'month', [-late, 'month'], unit, [late, 'month'], [offset, unit]);
  const endingIn = (digits: string, today: Day): Day =>
    moved(newYear(fullYear(digits, today)), [late > 0 ? late - 12 : 0, 'month']);
  /** In 2024/25 the second year must follow the first. */
  const named = ([first = '', second]: readonly (string | undefined)[], today: Day): Day | undefined =>
    !second || fullYear(second, today) === fullYear(first, today) + 1 ? endingIn(second ?? first, today) : undefined;
  const year = either(
    // FY25, FY2024/25
    rule([shaped(/^fy'?(\d\d|20\d\d)(?:[-/](\d\d|20\d\d))?$/)], ([digits], today) => named(digits, today)),
    // fiscal year 2025, FY 24/25
    rule([fiscalYear, shaped(/^'?(\d\d|20\d\d)(?:[-/](\d\d|20\d\d))?$/)], ([, digits], today) => named(digits, today)),
    rule(
      [fiscalYear, shaped(/^(\d\d|20\d\d)$/), word('- /'), shaped(/^(\d\d|20\d\d)$/)],
      ([, [first], , [second]], today) => named([first, second], today),
    ),
    // the 2025 financial year
    rule([shaped(/^(20\d\d)(?:[-/](\d\d|20\d\d))?$/), fiscalYear], ([digits], today) => named(digits, today)),
    // last fiscal year
    rule([offset, fiscalYear], ([years], today) => around(today, 'year', years)),
  );
  const soFar = (today: Day): Mention => ({
    period: { ...range(around(today, 'year'), moved(today, NEXT_DAY)), isFiscal: true },
  });
  return either(
    rule([year], ([first]) => lasting(first, 12)),
    // Q2 FY25, FY25 Q2
    rule([part, optional(word('of in')), year], ([[after, months], , first]) =>
      lasting(moved(first, [after, 'month']), months),
    ),
    rule([year, part], ([first, [after, months]]) => lasting(moved(first, [after, 'month']), months)),
    // fiscal Q2, which is the latest that has begun
    rule([fiscal, part], ([, [after, months]], today) =>
      lasting(moved(around(moved(today, 'month', [-after, 'month']), 'year'), [after, 'month']), months),
    ),
    // last fiscal quarter
    rule([offset, fiscal, word('quarter qtr')], ([quarters], today) => lasting(around(today, 'quarter', quarters), 3)),
    // FYTD, fiscal year to date
    rule([word('fytd')], (_, today) => soFar(today)),
    rule(
      [
        optional(word('this')),
        fiscalYear,
        either(
          word('ytd'),
          rule([word('to so'), word('date far')], ([to]) => to),
        ),
      ],
      (_, today) => soFar(today),
    ),
  );
});

export const fiscalPeriods: Pattern<Mention> = (input, at) => startingIn(String(input.fiscalStart))(input, at);
