import type { Span } from '../../chart/edge.ts';
import type { Operator } from '../../lexicon/operators.ts';
import { isInCue, mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Category, Frame, Meanings } from '../../meaning/frames/constituents.ts';
import { anywhere, type Options, type Rule, rule } from '../rule.ts';

/** A production that joins one fragment to the frame kept from an earlier turn. */
export function joining<const C extends Category>(
  name: string,
  categories: readonly C[],
  build: (frame: Frame, fragment: Meanings[C], sentence: Sentence, operator: Operator, span: Span) => Options<Frame>,
): Rule {
  return rule(name, ['context', categories], anywhere, 'context', ([frame, fragment], sentence, operator, spans) => {
    const { cue, form } = mannerOf(sentence);
    const span = spans[1] as Span;
    // A phrase with a pronoun in it has been joined to the last answer once already.
    const points = anaphorsIn(sentence).some(({ start, isSure }) => isSure && span.start <= start && start < span.end);
    if (points && categories.includes('phrase' as C)) return [];
    const before = (spans[0] as Span).end - 1;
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

export const isDescription = (frame: Frame): boolean => frame.show.length === 0 && isConstrained(frame.things);

/** On its own such a word names a row, or ends a sorting: "newest first". */
export const isPlace = (word: string): boolean => word === 'first' || word === 'last';

/** "Of those", "among them". */
export const picksAmong = (sentence: Sentence): boolean =>
  anaphorsIn(sentence).some(({ start, isSure }) => isSure && /^(of|among)$/.test(sentence.word(start - 1)));

export const SUBJECT = ['phrase', 'condition'] as const;

/** Nothing but function words follows. */
export const endsAt = ({ words }: Sentence, position: number): boolean =>
  words.slice(position).every(({ role, token }) => role || token.kind === 'punctuation' || token.kind === 'emoji');
