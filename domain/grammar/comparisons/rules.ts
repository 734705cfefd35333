import type { Test } from '../../meaning/frames/constituents.ts';
import { isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Comparison, TextMatch } from '../../meaning/graph.ts';
import { days, end, moved, NEXT_DAY, start } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { inClause, inSentence, just, listed, type Rule, rule, tight } from '../rule.ts';

const OF_TIME = wordSet('before after since until till by through prior up');

/** A number or a period, compared with rather than equalled. */
export function compared(literal: Test, comparison: Comparison): Test | undefined {
  if (literal.kind === 'number') return { ...literal, comparison };
  if (literal.kind !== 'time') return comparison === '=' ? literal : undefined;
  const { from, to, whence, isNearerNext } = literal;
  const bounds = { '<': { to: from }, '<=': { to }, '=': { from, to }, '>=': { from }, '>': { from: to } };
  return { kind: 'time', ...bounds[comparison], whence, isNearerNext };
}

const SCALES = [
  [/\dk$|^(k|thousand|grand)$/, 1e3],
  [/\dm$|^million$/, 1e6],
] as const;

/** "15 to 30k": the scale of the far end is the near end's too. */
function scaledLike(low: number, high: number, lastWord: string): number {
  const [, scale = 1] = SCALES.find(([spelling]) => spelling.test(lastWord)) ?? [];
  return low < 1000 && low * scale <= high ? low * scale : low;
}

function range(near: Test, high: Test, lastWord: string): Test | undefined {
  if (near.kind === 'time' && high.kind === 'time') {
    // "Between now and March" ends in the March to come.
    const isPast = near.from && high.to?.length === 10 && high.to <= near.from && !/\d{4}/.test(lastWord);
    return { kind: 'time', ...days(start(near), moved(end(high), [isPast ? 1 : 0, 'year'])) };
  }
  if (near.kind !== 'number' || high.kind !== 'number') return undefined;
  const low = { ...near, value: scaledLike(near.value, high.value, lastWord) };
  return {
    kind: 'range',
    low: Math.min(low.value, high.value),
    high: Math.max(low.value, high.value),
    unit: low.unit ?? high.unit,
  };
}

/** A text test, which may be written as SQL's pattern: "b%". */
function matching(match: TextMatch, text: string): Test {
  const [, opens, core = text, closes] = /^(%?)([^%]+)(%?)$/.exec(text) ?? [];
  const isPattern = match === 'contains' && (opens || (closes && /\D/.test(core)));
  return {
    kind: 'text',
    text: isPattern ? core : text,
    match: !isPattern || (opens && closes) ? match : opens ? 'ends' : 'starts',
  };
}

const TEST = ['test', 'literal'] as const;
const isText = (test: Test): boolean => test.kind === 'text' && test.match === 'equals';
const isPoint = (test: Test): boolean =>
  test.kind === 'either' ||
  (test.kind === 'number' && test.comparison === '=') ||
  (test.kind === 'time' && !!test.from && !!test.to);

export const comparisons: readonly Rule[] = [
  // over 100; since March
  rule(
    'compared',
    ['comparator', 'literal'],
    inClause,
    'test',
    ([comparison, literal], sentence, { name }, [span, object]) => {
      const word = sentence.word(span?.start ?? 0);
      const isOfSize = ['over', 'under', 'above', 'below'].includes(word);
      // "More than a month ago" is an age, which runs the other way from a date.
      const isAge = sentence.word((object?.end ?? 0) - 1) === 'ago' && !OF_TIME.has(word);
      if (isAge && literal.kind === 'time' && comparison !== '=') return [];
      if (isOfSize && literal.kind === 'time' && literal.unit !== 'year') return [];
      return just(compared(literal, comparison), `compared:${name}`, `compared:${word}:${literal.kind}`);
    },
  ),
  // greater 100
  rule('more-without-than', ['more', 'number'], tight, 'test', ([comparison, literal]) =>
    just(compared(literal, comparison)),
  ),
  // 3 or more
  rule('bounded', ['literal', 'bound'], tight, 'test', ([literal, comparison]) => just(compared(literal, comparison))),
  // the start of 2025
  rule('period-edge', ['edge', 'literal'], tight, 'literal', ([edge, period]) => {
    if (period.kind !== 'time' || period.from?.length !== 10 || period.to?.length !== 10) return [];
    const from = edge === 'low' ? start(period) : moved(end(period), [-1, 'day']);
    return just<Test>({ kind: 'time', ...days(from, moved(from, NEXT_DAY)), unit: 'day' });
  }),
  // between 10 and 20
  rule('between', ['between', 'literal', 'to', 'literal'], inClause, 'test', ([, low, , high], sentence, _, spans) =>
    just(range(low, high, sentence.word((spans[3]?.end ?? 0) - 1))),
  ),
  // 10 to 20
  rule('range', ['literal', 'to', 'literal'], tight, 'test', ([low, , high], sentence, _, [, to, far]) =>
    just(sentence.word(to?.start ?? 0) !== 'and' && range(low, high, sentence.word((far?.end ?? 0) - 1))),
  ),
  // the 10 to 20 range
  rule('range-noun', ['test', 'difference'], tight, 'test', ([test]) => just(test.kind === 'range' && test)),
  // starts with K
  rule('matched', ['matcher', TEST], inClause, 'test', ([match, literal]) =>
    just(literal.kind === 'text' && ['equals', 'contains'].includes(literal.match) && matching(match, literal.text)),
  ),
  // above the average salary; more than Tom
  rule(
    'compared-with',
    ['comparator', 'phrase'],
    inClause,
    'test',
    ([comparison, frame], sentence, { words }, [span]) => {
      // Only a date is something to be done "by".
      if (sentence.word(span?.start ?? 0) === 'by' && roleOf(soleTerm(frame), sentence.schema) !== 'date') return [];
      const quantifier = words.find((word) => ['any', 'some', 'all', 'every'].includes(word));
      const summary = quantifier === 'some' ? (comparison[0] === '<' ? 'max' : 'min') : undefined;
      return just(
        isSettled(frame) && { kind: 'against', comparison, frame, summary },
        `compared-with:${shapeOf(frame)}`,
      );
    },
  ),
  // above average
  rule('compared-with-summary', ['comparator', 'summary'], inClause, 'test', ([comparison, [summary, second]]) =>
    just(!second && summary !== 'count' && summary !== 'sum' && { kind: 'against', comparison, summary }),
  ),
  // above their category average
  rule(
    'compared-within',
    ['comparator', 'phrase', 'summary'],
    ({ kind }) => kind !== 'preposition',
    'test',
    ([comparison, frame, [summary]]) => {
      const same = soleTerm(frame);
      return just(
        same?.kind === 'attribute' && summary === 'average' && { kind: 'against', comparison, summary, same },
      );
    },
  ),
  // above the average for their category
  rule(
    'compared-within-after',
    ['comparator', 'summary', 'phrase'],
    inClause,
    'test',
    ([comparison, [summary], frame], sentence, _, [, , span]) => {
      const same = soleTerm(frame);
      const isOwn = ['their', 'its', 'his', 'her', 'own'].includes(sentence.word((span?.start ?? 0) - 1));
      return just(
        isOwn && same?.kind === 'attribute' && summary === 'average' && { kind: 'against', comparison, summary, same },
      );
    },
  ),
  // not between 10 and 20
  rule('negated-test', ['not', TEST], inClause, 'test', ([, test]) =>
    just(!isText(test) && test.kind !== 'negated' && { kind: 'negated', test }),
  ),
  // under 5 or over 50
  rule('either-test', [TEST, 'or', TEST], inSentence, 'test', ([a, , b]) => {
    const second = a.kind === 'text' && b.kind === 'text' && isText(b) ? { ...b, match: a.match } : b;
    return just(!isText(a) && !isText(second) && { kind: 'either', tests: [a, second] });
  }),
  // over 5 and under 50; 2019 and 2021
  rule('each-test', [TEST, TEST], listed, 'test', ([a, b]) => {
    const kind = isPoint(a) && isPoint(b) ? 'either' : 'each';
    return just(
      !isText(a) && !isText(b) && (kind === 'either' || (!isPoint(a) && !isPoint(b))) && { kind, tests: [a, b] },
      `each-test:${kind}`,
    );
  }),
];
