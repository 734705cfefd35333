/** Groupings by periods that the plain calendar lacks: fiscal years, halves, and weekdays against weekends. */

import type { Attribute } from '../../catalog/catalog.ts';
import { encloses, GAP, holds, type Leaf, overlap, type Span } from '../../chart/edge.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import type { Condition, Direction, TimeUnit } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { add, addDays, partsOf, UNITS } from '../../text/time/calendar.ts';
import { UNITS as UNIT_WORDS } from '../../text/time/words.ts';
import { isColumnName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { averageDays } from './average-days.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const each = (...nouns: string[]): string =>
  nouns.flatMap((noun) => ['by', 'per', 'each', 'every'].map((lead) => `${lead} ${noun}`)).join(', ');

const against = (a: string, b: string): string[] =>
  [
    'vs',
    'vs .',
    'v',
    'versus',
    'and',
    'or',
    '/',
    'against',
    'compared to',
    'compared with',
    'vs on',
    'vs at',
    'and on',
  ].flatMap((link) => [`${a} ${link} ${b}`, `${b} ${link} ${a}`]);

const findGroupings = phraseFinder<{ unit: TimeUnit; isFiscal?: boolean; isCoarse?: boolean }>([
  [{ unit: 'year', isFiscal: true }, each('fiscal year', 'financial year', 'fy')],
  [
    { unit: 'quarter', isFiscal: true },
    each('fiscal quarter', 'financial quarter', 'quarter of the fiscal year', 'quarter of the financial year'),
  ],
  [
    { unit: 'quarter', isCoarse: true },
    `${each('half year', 'half')}, half yearly, semi annual, semiannual, semi annually`,
  ],
  [
    { unit: 'weekday', isCoarse: true },
    [
      against('weekday', 'weekend'),
      against('weekdays', 'weekends'),
      against('weekdays', 'weekend'),
      against('midweek', 'weekend'),
      against('working days', 'weekends'),
    ]
      .flat()
      .join(', '),
  ],
]);

const fiscalSpans = (sentence: Sentence): Span[] => [
  ...sentence.periods.filter(({ period }) => period.isFiscal),
  ...findGroupings(sentence).filter(({ entry }) => entry.isFiscal),
];

/** The message goes by fiscal periods, and nobody has said when they start. A column or a value of that name has. */
export function lacksFiscalStart(sentence: Sentence, used: ReadonlySet<string>): boolean {
  const { schema, values } = sentence;
  const isOwn = (span: Span): boolean =>
    values.some((value) => used.has(value.attribute) && overlap(value, span)) ||
    schema.attributesAmong(used).some(isFiscalColumn);
  return sentence.fiscalStart === undefined && !fiscalSpans(sentence).every(isOwn);
}

const isFiscalColumn = ({ words }: Attribute): boolean =>
  words.includes('fiscal') || words.join(' ') === 'financial year';

/** "FY25", where a column has each row's fiscal year. */
function storedYears(sentence: Sentence): Leaf[] {
  const years = sentence.periods.filter(
    ({ period }) => period.isFiscal && add(period.from, 1, 'year') === period.to && !period.whence,
  );
  const columns =
    years.length > 0
      ? sentence.schema.catalog.entities.flatMap(({ attributes }) => attributes.filter(isFiscalColumn))
      : [];
  return years.flatMap((span) =>
    columns.flatMap(({ id, entity, type, words }) => {
      const year = partsOf(addDays(span.period.to, -1)).year;
      const where: Condition[] = [{ kind: 'is', term: attributeTerm(id), values: [year] }];
      return type === 'number' && words.includes('year')
        ? sense(span, 'condition', conditionFrame(entity, where), ['calendar:stored-year'])
        : [];
    }),
  );
}

const findSingle = phraseFinder(
  UNITS.map(
    (unit) =>
      [
        unit,
        ['in a', 'in one', 'in a single', 'in any one', 'in any', 'on a single', 'on one', 'on any one']
          .map((lead) => `${lead} ${unit}`)
          .join(', '),
      ] as const,
  ),
);

/** "The most we sold in a single day" is the highest of the days' totals. */
const singlePeriods = (sentence: Sentence): Leaf[] =>
  (sentence.says('most', 'max', 'maximum', 'highest', 'record', 'least', 'fewest', 'lowest', 'peak')
    ? findSingle(sentence)
    : []
  ).map(({ entry: unit, start, end }) => sense({ start, end }, 'single-period', unit, ['calendar']));

const findRecords = phraseFinder<Direction>([
  ['high', 'strongest, record, heaviest'],
  ['low', 'slowest, weakest, leanest, lightest'],
]);

/** A slow month is one in which little happened. */
const recordPeriods = (sentence: Sentence): Leaf[] =>
  findRecords(sentence)
    .filter(
      ({ end }) =>
        UNIT_WORDS[sentence.word(end)] ||
        sentence.word(end) === 'weekday' ||
        (sentence.word(end) === 'for' && findSingle(sentence).length > 0),
    )
    .map(({ entry: direction, start, end }) => sense({ start, end }, 'extreme', { direction }, ['word:extreme']));

const findAverageTotals = phraseFinder([[undefined, 'average total, avg total, mean total']]);

/** "Average total sales per month" is one figure, and not an average beside a total. */
const averageTotals = (sentence: Sentence): Leaf[] =>
  findAverageTotals(sentence)
    .filter(
      ({ end }) =>
        sentence.says(...UNITS) && !sentence.mentions.some((each) => holds(each, end - 1) && isColumnName(each)),
    )
    .map(({ start, end }) =>
      sense({ start, end }, 'summary', ['average'], ['word:summary', 'word:idiom', 'average-total']),
    );

/** Once heeded, a remark on the fiscal year says no more. */
const remarks = ({ fiscalRemark: remark }: Sentence): Leaf[] =>
  remark
    ? [
        {
          category: GAP,
          start: remark.start,
          end: remark.end,
          meaning: undefined,
          features: ['skip:linking', 'calendar'],
        },
      ]
    : [];

export function calendarSenses(sentence: Sentence): Leaf[] {
  const groupings = findGroupings(sentence).map(({ entry: { unit, isFiscal, isCoarse }, ...span }) => {
    const scheme = {
      isCoarse,
      fiscalStart: isFiscal ? (sentence.fiscalStart ?? 1) : undefined,
    };
    const isStored = sentence.mentions.some(
      (other) => isColumnName(other) && encloses(span, other) && other.end - other.start > 1,
    );
    return sense(span, 'grouping', { kind: 'period', unit, scheme }, [isStored ? 'calendar:also-name' : 'calendar']);
  });
  return [
    ...groupings,
    ...storedYears(sentence),
    ...singlePeriods(sentence),
    ...recordPeriods(sentence),
    ...averageDays(sentence),
    ...averageTotals(sentence),
    ...remarks(sentence),
  ];
}
