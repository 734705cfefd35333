import type { Edge, Span } from '../chart/edge.ts';
import { applicable, type Feature } from '../chart/feature.ts';
import type { Built, Production } from '../chart/production.ts';
import type { Operator, Rewording } from '../lexicon/operators.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Category, Filter, Frame, Meanings, Test } from '../meaning/frames/constituents.ts';
import { isBare, isSettled } from '../meaning/frames/frames.ts';

export type Rule = Production<Sentence>;
export type Options<Meaning> = readonly Built<Meaning>[];

/** Narrower classes of constituent, which a pattern may ask for in place of a category. */
const CLASSES = {
  /** A phrase that shows one term, or the two parts of a name. */
  term: { categories: ['phrase'], accepts: ({ show }: Frame) => show.length === 1 || show.length === 2 },
  things: { categories: ['phrase'], accepts: ({ show }: Frame) => show.length === 0 },
  /** A phrase that could be counted or compared. */
  measure: {
    categories: ['phrase'],
    accepts: (frame: Frame) => frame.show.length <= 1 && isSettled(frame) && !frame.things.by,
  },
  value: { categories: ['condition'], accepts: ({ bare }: Frame) => bare !== undefined },
  values: { categories: ['filter'], accepts: (filter: Filter) => isBare(filter) },
  /** Anything that could narrow a head down without showing anything. */
  description: {
    categories: ['phrase', 'condition', 'filter'],
    accepts: (filter: Filter) => filter.kind !== 'frame' || (filter.show.length === 0 && isSettled(filter)),
  },
  /** A test or a literal other than plain text. */
  amount: { categories: ['test', 'literal'], accepts: (test: Test) => test.kind !== 'text' && test.kind !== 'time' },
  number: { categories: ['literal'], accepts: (test: Test) => test.kind === 'number' },
} as const;

type Classes = { [Name in keyof typeof CLASSES]: Parameters<(typeof CLASSES)[Name]['accepts']>[0] };
const isClass = (element: Element): element is keyof Classes => typeof element === 'string' && element in CLASSES;

export type Element = Category | keyof Classes | readonly Category[];
type MeaningOf<E> = E extends readonly Category[]
  ? Meanings[E[number]]
  : E extends keyof Classes
    ? Classes[E]
    : E extends Category
      ? Meanings[E]
      : never;
export type Parts<Pattern extends readonly Element[]> = { [Index in keyof Pattern]: MeaningOf<Pattern[Index]> };
export type Spans<Pattern extends readonly Element[]> = { readonly [Index in keyof Pattern]: Span };

/** Which function words may stand between the elements of a pattern. */
export type Joint = (operator: Operator) => boolean;

export const tight: Joint = ({ kind }) => kind === 'none' || kind === 'determiner';
export const inClause: Joint = ({ stop, and, comma }) => !stop && !and && !comma;
export const inSentence: Joint = ({ stop }) => !stop;
export const listed: Joint = ({ and, comma, stop }) => (and || comma) && !stop;
export const anywhere: Joint = () => true;
export const byKind =
  (...kinds: Operator['kind'][]): Joint =>
  ({ kind }) =>
    kinds.includes(kind);
export const byWord =
  (word: string): Joint =>
  ({ name }) =>
    name === word;

export const option = <Meaning>(meaning: Meaning, ...features: string[]): Built<Meaning> => ({ meaning, features });

export const just = <Meaning>(meaning: Meaning | undefined | false, ...features: Feature[]): Options<Meaning> =>
  meaning ? [{ meaning, features: applicable(features) }] : [];
export const marked = <Meaning>(options: Options<Meaning>, ...features: Feature[]): Options<Meaning> =>
  options.map((each) => ({ meaning: each.meaning, features: [...each.features, ...applicable(features)] }));

/** Choices multiply along a list, and all of them would count as one step of the search. No real question comes near. */
const MOST_OPTIONS = 256;

/** Takes each option a step further, adding up the features. */
export function chain<From, To>(options: Options<From>, next: (meaning: From) => Options<To>): Options<To> {
  const results: Built<To>[] = [];
  for (const first of options) {
    if (results.length >= MOST_OPTIONS) break;
    for (const { meaning, features } of next(first.meaning)) {
      results.push({ meaning, features: features.length > 0 ? first.features.concat(features) : first.features });
    }
  }
  return results;
}

/** One option of each list, all joined into one. */
export const combined = <Part>(lists: readonly Options<Part>[], join: (a: Part, b: Part) => Part): Options<Part> =>
  lists.reduce((left, right) => chain(left, (a) => chain(right, (b) => just(join(a, b)))));

export const operatorIn = (gap: Edge | undefined, sentence: Sentence): Operator =>
  gap ? sentence.operator(gap.start, gap.end, gap.meaning as Rewording[] | undefined) : sentence.operator(0, 0);

export const joining =
  (joint: Joint, takesCases = false): Rule['joins'] =>
  (sentence, gap) => {
    const operator = operatorIn(gap, sentence);
    return (takesCases || !operator.marksCase) && joint(operator);
  };

/** A builder gets the elements' meanings, the operator between the first two, and where each element lies. */
type Builder<Pattern extends readonly Element[], Meaning> = (
  parts: Parts<Pattern>,
  sentence: Sentence,
  operator: Operator,
  spans: Spans<Pattern>,
) => Options<Meaning>;

export function rule<const Pattern extends readonly Element[], Makes extends Category>(
  name: string,
  pattern: Pattern,
  joint: Joint,
  makes: Makes,
  build: Builder<Pattern, Meanings[Makes]>,
): Rule {
  return {
    name,
    makes,
    applies: undefined,
    leeway: undefined,
    pattern: pattern.map((element) =>
      isClass(element) ? CLASSES[element].categories : typeof element === 'string' ? [element] : element,
    ),
    accepts: pattern.map((element) =>
      isClass(element) ? (CLASSES[element].accepts as (meaning: unknown) => boolean) : undefined,
    ),
    joins: joining(joint, makes === 'command' || makes === 'order'),
    build: (parts, sentence, spans, gap) =>
      build(parts as Parts<Pattern>, sentence, operatorIn(gap, sentence), spans as Spans<Pattern>),
  };
}

/** A production that few sentences have the words for, and whose pattern many would match. */
export const when = (applies: (sentence: Sentence) => boolean, production: Rule): Rule => ({ ...production, applies });

/** For `when`: the message has one of these words. */
export const saying =
  (...words: Parameters<Sentence['says']>): ((sentence: Sentence) => boolean) =>
  ({ says }) =>
    says(...words);
