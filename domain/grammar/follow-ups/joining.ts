import { holds, type Span } from '../../chart/edge.ts';
import type { Operator } from '../../lexicon/operators.ts';
import { isInCue, mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Category, Frame, Meanings, Test } from '../../meaning/frames/constituents.ts';
import { anywhere, type Element, marked, type Options, type Parts, type Rule, rule, type Spans } from '../rule.ts';

/** A production that joins one fragment to the frame kept from an earlier turn. */
export function joining<const C extends Category>(
  name: string,
  categories: readonly C[],
  build: (frame: Frame, fragment: Meanings[C], sentence: Sentence, operator: Operator, span: Span) => Options<Frame>,
): Rule {
  return rule(name, ['context', categories], anywhere, 'context', ([frame, fragment], sentence, operator, spans) => {
    const { cue, form } = mannerOf(sentence);
    const span = spans[1];
    // A phrase with a pronoun in it has been joined to the last answer once already.
    const points = anaphorsIn(sentence).some(({ start, isSure }) => isSure && holds(span, start));
    if (points && categories.includes('phrase' as C)) return [];
    const before = spans[0].end - 1;
    // A second fragment with no break before it is more likely a part of the first.
    const later =
      before > 0 && !isInCue(sentence, before)
        ? [`fragment:later:${operator.and || operator.comma || operator.stop ? 'parted' : 'tight'}`, `${name}:later`]
        : [];
    // A whole sentence with no cue is not a string of fragments.
    if (later.length > 0 && cue === 'none' && form === 'sentence') return [];
    return build(frame, fragment as Meanings[C], sentence, operator, span).map(({ meaning, features }) => ({
      meaning,
      // Which way a fragment joins depends on the cue: "by team too", "by team instead".
      features: [
        ...features,
        'fragment',
        ...later,
        `${name}:${cue}`,
        `${name}:${form}`,
        ...(['with', 'in', 'by'].includes(operator.name) ? [`${name}:${operator.name}`] : []),
        ...features.filter((each) => each.startsWith(`${name}:`)).map((each) => `${each}:${cue}`),
      ],
    }));
  });
}

/** The same, for a fragment of several parts. Its own words say how it joins, so the cue is not weighed. */
export function continuing<const Pattern extends readonly Element[]>(
  name: string,
  pattern: Pattern,
  build: (frame: Frame, parts: Parts<Pattern>, sentence: Sentence, spans: Spans<Pattern>) => Options<Frame>,
): Rule {
  return rule(name, ['context', ...pattern], anywhere, 'context', ([frame, ...parts], sentence, _, [, ...spans]) =>
    marked(build(frame, parts as Parts<Pattern>, sentence, spans as Spans<Pattern>), 'fragment'),
  );
}

export const isDescription = (frame: Frame): boolean => frame.show.length === 0 && isConstrained(frame.things);
export const onlyNarrows = (frame: Frame): boolean => isDescription(frame) && !isPicked(frame.things);

export const isCount = (literal: Test): literal is Extract<Test, { kind: 'number' }> & { value: number } =>
  literal.kind === 'number' && Number.isInteger(literal.value) && literal.value > 0;

export const isSwapping = ({ start }: Span, sentence: Sentence): boolean =>
  /^(swap|replace)$/.test(sentence.word(start));

/** On its own such a word names a row, or ends a sorting: "newest first". */
export const isPlace = (word: string): boolean => word === 'first' || word === 'last';

/** "Of those", "among them". */
export const picksAmong = (sentence: Sentence): boolean =>
  anaphorsIn(sentence).some(({ start, isSure }) => isSure && /^(of|among)$/.test(sentence.word(start - 1)));

export const SUBJECT = ['phrase', 'condition'] as const;
export const NARROWING = ['condition', 'filter', 'phrase'] as const;

/** Nothing but function words follows. */
export const endsAt = ({ words }: Sentence, position: number): boolean =>
  words.slice(position).every(({ role, token }) => role || token.kind === 'punctuation' || token.kind === 'emoji');
