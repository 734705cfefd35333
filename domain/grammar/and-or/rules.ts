import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { all, conjoin, either, isConstrained, isPicked, relate } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, isSettled, shapeOf } from '../../meaning/frames/frames.ts';
import { wordSet } from '../../text/word-lists.ts';
import { saysBoth } from '../attachment/restrict.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { byKind, chain, inClause, inSentence, just, listed, marked, type Options, type Rule, rule } from '../rule.ts';
import { isCondition, isDescription, likeness, OPERAND, withinBrackets } from './operands.ts';

const sharedBare = (a: Frame, b: Frame): string | undefined => (a.bare === b.bare ? a.bare : undefined);

function union(a: Frame, b: Frame): Frame | undefined {
  if (a.things.entity !== b.things.entity) return undefined;
  return conditionFrame(a.things.entity, [either(all(a.things.where), all(b.things.where))], sharedBare(a, b));
}

const NEGATING = wordSet('not no never neither without');

/** After a negation, "nor" goes on with it, and "or" most often does. */
function afterNegation([first, or, second]: readonly [Span, Span, Span], sentence: Sentence): string[] | undefined {
  const [isOpen, isRenewed] = [first, second].map((span) => sentence.wordsIn(span).some((word) => NEGATING.has(word)));
  if (!isOpen || isRenewed) return [];
  if (sentence.word(or.start) === 'nor') return undefined;
  // "Or with…", "or are…" starts afresh.
  return sentence.words[or.end]?.role ? [] : ['or:after-not'];
}

function together(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  return chain(pathsBetween(a.things.entity, b.things.entity, sentence), (path) => {
    const where = conjoin(a.things.where, relate(path, b.things, schema));
    const { label } = schema.entity(a.things.entity);
    const isName = [a, b].every(({ bare }) => bare !== undefined && label.includes(bare));
    return just(
      where && conditionFrame(a.things.entity, where, isName ? a.bare : undefined),
      `together:${isName ? 'name' : path.length > 0 ? 'linked' : 'same'}`,
    );
  });
}

export const logic: readonly Rule[] = [
  // only urgent tickets
  rule('only', ['only', ['phrase', 'condition']], inClause, 'filter', ([, filter]) =>
    just(isConstrained(filter.things) && { kind: 'only', filter }),
  ),
  // whose invoices are all paid
  rule('all-are', ['things', 'every', 'condition'], byKind('be', 'none'), 'filter', ([frame, , { things }]) => {
    const isOfAll = frame.things.entity === things.entity && !isConstrained(frame.things);
    return just(isOfAll && { kind: 'only', filter: { ...frame, things } });
  }),
  // every product
  rule('every', ['every', 'phrase'], inClause, 'filter', ([, filter], { words }, _, [span]) => {
    const isInClause = words.slice(2, span.start).some(({ role }) => role === 'relative');
    const word = words[span.start]?.token.word;
    return just(
      filter.show.length <= 1 && { kind: 'every', filter },
      `every:${shapeOf(filter)}`,
      `every:${word}:${isInClause ? 'in-clause' : 'main'}`,
    );
  }),
  // Oslo or Bergen
  rule('or-condition', ['condition', 'or', 'condition'], inSentence, 'condition', ([a, , b], sentence, _, spans) => {
    const negated = afterNegation(spans, sentence);
    return just(negated && union(a, b), `or:${likeness(a, b)}`, ...(negated ?? []));
  }),
  // urgent tickets or tickets with over 10 hours
  rule('or-things', ['things', 'or', 'things'], inSentence, 'phrase', ([a, , b]) => {
    const isPlain = (frame: Frame): boolean =>
      !!frame.named && !frame.via && isSettled(frame) && frame.things.where.length > 0 && !isPicked(frame.things);
    const joined = isPlain(a) && isPlain(b) && union(a, b);
    return just(joined && { ...joined, named: true });
  }),
  // with no orders or in Oslo
  rule('or-filter', [OPERAND, 'or', OPERAND], inSentence, 'filter', ([a, , b], sentence, _, spans) => {
    const [first] = spans;
    const negated = afterNegation(spans, sentence);
    const isSimple = isCondition(a) && isCondition(b) && a.things.entity === b.things.entity;
    return just(
      negated && !isSimple && isDescription(a) && isDescription(b) && { kind: 'or', filters: [a, b] },
      ...(negated ?? []),
      `or:${likeness(a, b)}`,
      `or:${shapeOf(a) === shapeOf(b) ? 'parallel' : 'mixed'}`,
      [1, 2].some((back) => sentence.word(first.start - back) === 'either') && 'or:after-either',
      a.kind === 'frame' && a.named && !isConstrained(a.things) && 'or:bare-things',
    );
  }),
  // in Oslo and Bergen, meaning in either
  rule('and-as-or', ['condition', 'condition'], listed, 'condition', ([a, b], _, { name }) =>
    just(
      likeness(a, b) === 'alike' && union(a, b),
      `and-as-or:${name}`,
      `and-as-or:${conjoin(a.things.where, b.things.where) ? 'compatible' : 'exclusive'}`,
    ),
  ),
  // Spring of 2010; Ada Byron
  rule('together', ['condition', 'condition'], inSentence, 'condition', ([a, b], sentence, { name }) =>
    marked(together(a, b, sentence), `together:${name}`),
  ),
  // ordered in 2025 and in 2026, not necessarily at once
  rule('and-filter', ['description', 'description'], listed, 'filter', ([a, b], sentence) =>
    just(
      { kind: 'both', filters: [a, b] },
      `both:${likeness(a, b)}`,
      `both:${saysBoth(sentence) ? 'marked' : 'unmarked'}`,
      `both:${b.kind === 'not' ? 'but-not' : shapeOf(a) === shapeOf(b) ? 'parallel' : 'mixed'}`,
    ),
  ),
  // both Oslo and Bergen
  rule('both', ['both', 'filter'], inClause, 'filter', ([, filter]) => just(filter.kind === 'both' && filter)),
].map(withinBrackets);
