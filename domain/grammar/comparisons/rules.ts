import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Comparison, Summary, TextMatch } from '../../meaning/graph.ts';
import { days, end, moved, NEXT_DAY, start } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { inClause, inSentence, type Joint, just, listed, type Options, type Rule, rule, tight } from '../rule.ts';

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
  const ends = [scaledLike(near.value, high.value, lastWord), high.value];
  return { kind: 'range', low: Math.min(...ends), high: Math.max(...ends), unit: near.unit ?? high.unit };
}

/** A text test, which may be written as SQL's pattern: "b%". */
function matching(match: TextMatch, text: string): Test {
  const [, opens, core = text, closes] = /^(%?)([^%]+)(%?)$/.exec(text) ?? [];
  const isPattern = match === 'contains' && (opens || (closes && /\D/.test(core)));
  if (!isPattern) return { kind: 'text', text, match };
  return { kind: 'text', text: core, match: opens && closes ? match : opens ? 'ends' : 'starts' };
}

export const TEST = ['test', 'literal'] as const;

/** Against the average of the rows that agree on an attribute. */
function againstPeers(comparison: Comparison, summary: Summary | undefined, frame: Frame): Options<Test> {
  const same = soleTerm(frame);
  return just(same?.kind === 'attribute' && summary === 'average' && { kind: 'against', comparison, summary, same });
}

const unmarked: Joint = ({ kind }) => kind !== 'preposition';
const OWN = wordSet('their its his her own');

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
    ([sign, literal], sentence, { name }, [span, object]) => {
      const word = sentence.word(span.start);
      const isOfSize = ['over', 'under', 'above', 'below'].includes(word);
      // "More than a month ago" is an age, which runs the other way from a date.
      const isAge = sentence.word(object.end - 1) === 'ago' && !OF_TIME.has(word);
      if (isAge && literal.kind === 'time' && sign !== '=') return [];
      if (isOfSize && literal.kind === 'time' && literal.unit !== 'year') return [];
      return just(compared(literal, sign), `compared:${name}`, `compared:${word}:${literal.kind}`);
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
    return just<Test>({
      kind: 'time',
      ...days(from, moved(from, NEXT_DAY)),
      unit: 'day',
      isNearerNext: period.isNearerNext,
    });
  }),
  // between 10 and 20
  rule('between', ['between', 'literal', 'to', 'literal'], inClause, 'test', ([, low, , high], sentence, _, spans) =>
    just(range(low, high, sentence.word(spans[3].end - 1))),
  ),
  // 10 to 20
  rule('range', ['literal', 'to', 'literal'], tight, 'test', ([low, , high], sentence, _, [, to, far]) =>
    just(sentence.word(to.start) !== 'and' && range(low, high, sentence.word(far.end - 1))),
  ),
  // the 10 to 20 range
  rule('range-noun', ['test', 'difference'], tight, 'test', ([test]) => just(test.kind === 'range' && test)),
  // starts with K
  rule('matched', ['matcher', TEST], inClause, 'test', ([match, literal]) =>
    just(literal.kind === 'text' && ['equals', 'contains'].includes(literal.match) && matching(match, literal.text)),
  ),
  // above the average salary; more than Tom
  rule('compared-with', ['comparator', 'phrase'], inClause, 'test', ([comparison, frame], sentence, gap, [span]) => {
    // Only a date is something to be done "by".
    if (sentence.word(span.start) === 'by' && roleOf(soleTerm(frame), sentence.schema) !== 'date') return [];
    const quantifier = gap.words.find((word) => ['any', 'some', 'all', 'every'].includes(word));
    const summary = quantifier === 'some' ? (comparison[0] === '<' ? 'max' : 'min') : undefined;
    return just(isSettled(frame) && { kind: 'against', comparison, frame, summary }, `compared-with:${shapeOf(frame)}`);
  }),
  // above average
  rule(
    'compared-with-summary',
    ['comparator', 'summary'],
    inClause,
    'test',
    ([comparison, [summary, second]], sentence, _, [{ start }]) =>
      just(
        !second &&
          sentence.word(start) !== 'by' &&
          summary !== 'count' &&
          summary !== 'sum' && { kind: 'against', comparison, summary },
      ),
  ),
  // above their category average
  rule('compared-within', ['comparator', 'phrase', 'summary'], unmarked, 'test', ([comparison, frame, [summary]]) =>
    againstPeers(comparison, summary, frame),
  ),
  // above the average for their category
  rule('compared-within-after', ['comparator', 'summary', 'phrase'], inClause, 'test', (parts, sentence, _, spans) => {
    const [comparison, [summary], frame] = parts;
    return OWN.has(sentence.word(spans[2].start - 1)) ? againstPeers(comparison, summary, frame) : [];
  }),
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
    if (isText(a) || isText(b) || isPoint(a) !== isPoint(b)) return [];
    const kind = isPoint(a) ? 'either' : 'each';
    return just({ kind, tests: [a, b] }, `each-test:${kind}`);
  }),
];
