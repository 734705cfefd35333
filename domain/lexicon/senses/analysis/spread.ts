/** "P90", "95th percentile", "unusually large". */
import type { Leaf, Span } from '../../../chart/edge.ts';
import { allOf, comparing } from '../../../meaning/conditions.ts';
import { conditionFrame } from '../../../meaning/frames/frames.ts';
import { sizesOf } from '../../../meaning/sizes.ts';
import { percentile } from '../../../meaning/spread.ts';
import { arithmetic, constant, overall } from '../../../meaning/terms.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, linkingWords } from './linking.ts';

const PERCENTILES = wordSet('percentile percentiles pctl centile');
const LISTING = wordSet(', and /');

const findFractions = phraseFinder([
  [10, 'decile, tenth'],
  [20, 'quintile, fifth'],
  [25, 'quartile'],
  [50, 'half'],
]);

/** "The top decile" is the top 10%. */
const fractions = (sentence: Sentence): Leaf[] =>
  findFractions(sentence)
    .filter(({ start, end }) => /^(top|bottom)$/.test(sentence.word(start - 1)) && sentence.word(end) === 'of')
    .map((each) => sense(each, 'literal', { kind: 'number', comparison: '=', value: each.entry, unit: 'percent' }, []));

const findOutliers = phraseFinder([
  [
    '>',
    'unusually large, unusually big, unusually high, abnormally large, abnormally high, outlier, outliers, outlying',
  ],
  ['<', 'unusually small, unusually low, abnormally small, abnormally low'],
] as const);

/** A figure is unusual beyond this many standard deviations from the average. */
const DEVIATIONS = 2;

const beyond = (side: string): string =>
  ['standard deviations', 'standard deviation', 'std devs', 'sd', 'sigma']
    .flatMap((unit) => ['the mean', 'the average', 'average'].map((middle) => `${unit} ${side} ${middle}`))
    .join(', ');

const findBeyond = phraseFinder([
  ['>', beyond('above')],
  ['<', beyond('below')],
] as const);

/** "Unusually large", and "more than 3 standard deviations above the mean". */
function extremesIn(sentence: Sentence): (Span & { comparison: '<' | '>'; deviations: number })[] {
  const counted = findBeyond(sentence).flatMap(({ entry: comparison, start, end }) =>
    sentence.numbers
      .filter((number) => number.end === start)
      .flatMap(({ start: at, value }) => {
        const lead = sentence.word(at - 1) === 'over' ? 1 : sentence.phrase(at - 2, at) === 'more than' ? 2 : 0;
        return { start: at - lead, end, comparison, deviations: value };
      }),
  );
  const named = findOutliers(sentence).map(({ entry, start, end }) => ({
    start,
    end,
    comparison: entry,
    deviations: DEVIATIONS,
  }));
  return [...counted, ...named];
}

const findVarying = phraseFinder([[true, 'vary, varies, fluctuate, fluctuates']]);
const howMuch = linkingWords('how much');

/** "How does it vary by region" only asks for groups. */
function variation(sentence: Sentence): Leaf[] {
  const verbs =
    sentence.phrase(1, 3) === 'how much' ? findVarying(sentence).filter(({ end }) => sentence.isMark(end)) : [];
  return verbs.flatMap((span) => [sense(span, 'summary', ['deviation'], ['variation']), ...howMuch(sentence)]);
}

const outliers = (sentence: Sentence): Leaf[] =>
  extremesIn(sentence).flatMap(({ comparison, deviations, ...span }) =>
    sentence.likely.flatMap((id) => {
      const sizes = sizesOf(sentence.schema.entity(id));
      const named = sizes.filter(({ term }) => term.kind === 'attribute' && sentence.mentioned.has(term.attribute));
      return (named.length > 0 ? named : sizes.slice(0, 1)).map(({ term }) => {
        const reach = arithmetic(overall('deviation', allOf(id), term), '*', constant(deviations));
        const bound = arithmetic(overall('average', allOf(id), term), comparison === '>' ? '+' : '-', reach);
        const frame = conditionFrame(id, [comparing(term, comparison, bound)]);
        return sense(span, 'condition', frame, ['outlier', `analysis:table:${sentence.salience(id)}`], {
          kind: 'set-phrase',
        });
      });
    }),
  );

function percentiles(sentence: Sentence): Leaf[] {
  // In "25th and 75th percentile" the noun is that of both.
  const isListed = (end: number): boolean =>
    LISTING.has(sentence.word(end)) &&
    sentence.numbers.some(
      (next) =>
        next.ordinal &&
        next.start > end &&
        next.start <= end + 2 &&
        (PERCENTILES.has(sentence.word(next.end)) || isListed(next.end)),
    );
  const spelled = sentence.numbers.flatMap(({ start, end, value, ordinal }) => {
    if (PERCENTILES.has(sentence.word(end))) return { start, end: end + 1, value };
    return ordinal && isListed(end) ? { start, end, value } : [];
  });
  // P1 is a priority.
  const short = sentence.tokens.flatMap(({ word }, start) =>
    /^p\d\d$/.test(word) ? { start, end: start + 1, value: Number(word.slice(1)) } : [],
  );
  return [...spelled, ...short]
    .filter((each) => each.value > 0 && each.value < 100 && !isOwnName(each, sentence))
    .map((each) => sense(each, 'summary', [percentile(each.value)], ['word:summary', 'percentile']));
}

export const spreadSenses = (sentence: Sentence): Leaf[] => [
  ...percentiles(sentence),
  ...outliers(sentence),
  ...fractions(sentence),
  ...variation(sentence),
];
