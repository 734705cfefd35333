/** The chart knows no English, so it is tested on sums. `_` is a gap, and `?` a word that only a repair can read. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Agenda } from '../../../domain/chart/agenda.ts';
import { fillChart } from '../../../domain/chart/chart.ts';
import { descendants, GAP } from '../../../domain/chart/edge.ts';
import { indexGrammar } from '../../../domain/chart/production.ts';

const made = (meaning, ...features) => [{ meaning, features }];
const operation = (name, sign, work, more = {}) => ({
  name,
  pattern: [['number'], [sign], ['number']],
  makes: 'number',
  build: ([a, , b]) => (Number.isInteger(work(a, b)) ? made(work(a, b)) : []),
  ...more,
});
const ADD = operation('add', '+', (a, b) => a + b);
const SUBTRACT = operation('subtract', '-', (a, b) => a - b);
const DIVIDE = operation('divide', '/', (a, b) => a / b);
const WHOLE = {
  name: 'whole',
  pattern: [['begin'], ['number'], ['end']],
  makes: 'sum',
  build: ([, sum]) => made(sum, `sum=${sum}`),
};
const NO_LIMITS = { steps: 1e6, matches: 1e7, margin: 1, ceiling: 9, spread: 1e3, patience: 1e9 };

function leafOf(word, start) {
  const category = /\d/.test(word) ? 'number' : word === '_' ? GAP : word;
  return { category, start, end: start + 1, meaning: /\d/.test(word) ? Number(word) : undefined, features: [] };
}

function filled(text, { rules = [ADD, SUBTRACT, DIVIDE], weights = {}, beam = {}, limits = {}, ...search } = {}) {
  return fillChart(['begin', ...text.split(' '), 'end'].map(leafOf), {
    grammar: indexGrammar([...rules, WHOLE]),
    context: undefined,
    goals: ['sum'],
    repairs: [],
    weigh: (feature) => weights[feature] ?? 0,
    same: Object.is,
    beamOf: () => ({ width: 1e3, spread: 1e3, ...beam }),
    limits: { ...NO_LIMITS, ...limits },
    ...search,
  });
}

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const sumsIn = ({ cells }) => ascending(cells.edges('sum').map(({ meaning }) => meaning));
const sums = (text, options?) => sumsIn(filled(text, options));

/** Every value that some bracketing of the words gives. */
function bracketings(words) {
  if (words.length === 1) return [Number(words[0])];
  return words.flatMap((sign, at) =>
    at % 2 === 0
      ? []
      : bracketings(words.slice(0, at)).flatMap((a) =>
          bracketings(words.slice(at + 1)).map((b) => (sign === '+' ? a + b : a - b)),
        ),
  );
}

describe('building', () => {
  test('every meaning is built once, wherever the gaps are and whatever the weights', () => {
    const [digit, weight] = [fc.integer({ min: 1, max: 9 }), fc.integer({ min: -5, max: 5 })];
    const terms = fc.array(fc.tuple(fc.constantFrom('+', '-', '_ +', '- _ _'), digit), { maxLength: 5 });
    const weights = fc.record({ add: weight, subtract: weight });
    const property = fc.property(digit, terms, weights, (first, rest, weights) => {
      const text = [first, ...rest.flat()].join(' ');
      const words = text.split(' ').filter((word) => word !== '_');
      expect(sums(text, { weights })).toEqual(ascending([...new Set(bracketings(words))]));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('a builder may decline', () => expect(sums('8 / 4 / 3 + 1')).toEqual([8]));

  test('a production may refuse a gap, a part or the whole input', () => {
    const adding = (more) => ({ rules: [{ ...ADD, ...more }] });
    const tight = adding({ joins: (_, gap) => !gap });
    expect([sums('1 + 2', tight), sums('1 + _ 2', tight), sums('1 _ + 2', tight)]).toEqual([[3], [], []]);
    const small = adding({ accepts: [undefined, undefined, (number) => number < 5] });
    expect([sums('7 + 2', small), sums('2 + 7', small)]).toEqual([[9], []]);
    expect(sums('1 + 2', adding({ applies: () => false }))).toEqual([]);
  });

  test('a meaning keeps its best derivation, whose score is the sum of the weights below it', () => {
    const rules = [ADD, { ...ADD, name: 'plus' }];
    const edges = filled('1 + 2 + 3', { rules, weights: { add: -1, plus: 2, 'sum=6': 0.5 } }).cells.edges('sum');
    expect(edges).toMatchObject([{ meaning: 6, score: 4.5 }]);
    const used = descendants(edges[0]).flatMap(({ rule }) => (rule === 'word' ? [] : rule));
    expect(used).toEqual(['whole', 'plus', 'plus']);
  });
});

describe('bounds', () => {
  const rules = [
    ADD,
    SUBTRACT,
    operation('multiply', '+', (a, b) => a * b),
    operation('join', '+', (a, b) => 10 * a + b),
  ];
  const weights = { add: -1, multiply: -2, join: -6 };

  test('a beam keeps the best meanings, by number and by score', () => {
    expect(sums('2 + 3', { rules, weights })).toEqual([5, 6, 23]);
    expect(sums('2 + 3', { rules, weights, beam: { width: 1 } })).toEqual([5]);
    expect(sums('2 + 3', { rules, weights, beam: { spread: 2 } })).toEqual([5, 6]);
  });

  test('a part that lags far behind the best of its cell is not built on', () =>
    expect(sums('2 + 3', { rules, weights, limits: { spread: 2 } })).toEqual([5, 6]));

  test('the search stops at either budget, and says so', () => {
    const text = '1 - 2 - 3 - 4 - 5 - 6';
    expect(filled(text).isSpent).toBe(false);
    expect(filled(text, { limits: { steps: 20 } })).toMatchObject({ steps: 20, isSpent: true });
    expect(filled(text, { limits: { matches: 20 } }).isSpent).toBe(true);
  });
});

describe('repairs', () => {
  const readingAs = (word, cost) => ({
    name: `as ${word}`,
    cost,
    attempt: (built) => built.edges('?').map(({ start }) => leafOf(word, start)),
  });
  const repairs = [readingAs('/', 4), readingAs('-', 3), readingAs('+', 2)];
  const tried = (chart) => chart.tried.map(({ name }) => name);

  test('none is tried that costs more than a margin past a clean reading', () =>
    expect(tried(filled('6 + 2', { repairs }))).toEqual([]));

  test('the cheapest comes first, and rivals are sought a margin past it', () => {
    const chart = filled('6 ? 2', { repairs });
    expect([tried(chart), sumsIn(chart)]).toEqual([
      ['as +', 'as -'],
      [4, 8],
    ]);
  });

  test('a dearer goal is still reached, and the cheaper one gains no rivals by it', () => {
    const guess = {
      name: 'guess',
      pattern: [['begin'], ['number'], ['/'], ['number'], ['end']],
      makes: 'ratio',
      build: () => made(0),
    };
    const chart = filled('6 ? 2', { repairs, rules: [ADD, SUBTRACT, DIVIDE, guess], goals: ['sum', 'ratio'] });
    expect([sumsIn(chart), chart.cells.edges('ratio').length]).toEqual([[4, 8], 1]);
  });

  test('costs add up, to a ceiling', () => {
    expect(filled('6 ? 2 ? 1', { repairs, limits: { margin: 0 } }).cells.edges('sum')).toMatchObject([
      { meaning: 9, cost: 4 },
    ]);
    expect(sums('6 ? 2 ? 1', { repairs, limits: { ceiling: 3 } })).toEqual([]);
  });

  test('a repair sees all that was built more cheaply', () => {
    let seen = [];
    const attempt = (built) => {
      seen = built.edges('number').map(({ meaning }) => meaning);
      return [];
    };
    filled('1 + 2 ? 7', { repairs: [{ name: 'look', cost: 1, attempt }] });
    expect(ascending(seen)).toEqual([1, 2, 3, 7]);
  });
});

test('the agenda gives its tasks in order of priority', () => {
  const property = fc.property(fc.array(fc.integer()), (priorities) => {
    const agenda = new Agenda();
    for (const priority of priorities) agenda.push({ priority });
    const given = [];
    for (; agenda.peek(); agenda.drop()) given.push(agenda.peek().priority);
    expect(given).toEqual(ascending(priorities));
  });
  fc.assert(property, { seed: 1 });
});
