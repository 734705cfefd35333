import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled } from '../../meaning/frames/frames.ts';
import type { Rule } from '../rule.ts';

export const OPERAND = ['phrase', 'condition', 'filter'] as const;

export const isDescription = (filter: Filter): boolean =>
  filter.kind !== 'frame' || (isSettled(filter) && filter.show.length <= 1 && !isGathered(filter));
export const isCondition = (filter: Filter): filter is Frame =>
  filter.kind === 'frame' && !filter.named && filter.show.length === 0;
/** The attributes that a filter tests directly, to tell whether two conjuncts are alike. */
function topicOf(filter: Filter): unknown {
  if (filter.kind !== 'frame') return 'filter' in filter ? topicOf(filter.filter) : filter.kind;
  return filter.things.where.map((each) =>
    'term' in each ? each.term : each.kind === 'related' ? each.step : each.kind,
  );
}

export const likeness = (a: Filter, b: Filter): string => (same(topicOf(a), topicOf(b)) ? 'alike' : 'unlike');

/** It starts on one side of a bracket and ends on the other, leaving words of the bracket out. */
function crossesBracket(start: number, end: number, { tokens, wordsIn }: Sentence): boolean {
  const inside = wordsIn({ start, end });
  const depth = inside.filter((word) => word === '(').length - inside.filter((word) => word === ')').length;
  const isClosed = tokens.slice(end).some(({ word }) => word === ')');
  return depth > 0 ? isClosed && tokens[end]?.word !== ')' : depth < 0 && tokens[start - 1]?.word !== '(';
}

/** Brackets say what "and", "or" and "not" apply to. */
export const withinBrackets = (production: Rule): Rule => ({
  ...production,
  build: (parts, sentence, spans, gap) =>
    crossesBracket(spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0, sentence)
      ? []
      : production.build(parts, sentence, spans, gap),
});
