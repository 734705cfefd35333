import type { Operator } from '../../lexicon/operators.ts';
import { isInCue, mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { shapeOf } from '../../meaning/frames/frames.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { byMargin } from '../comparisons/margins.ts';
import { anywhere, just, marked, type Rule, rule } from '../rule.ts';
import { measureTested } from './edits/columns.ts';
import { narrowedInside, released } from './edits/conditions.ts';
import { limited, otherValues } from './edits/groups-and-order.ts';
import { endsAt, isDescription, joining, picksAmong, SUBJECT } from './joining.ts';
import { recompared, replaced, retested, rewindowed, searchedFor, widened } from './replacing.ts';

/** A noun narrows the rows only if it says which ("delivered orders"), or follows "with". */
const narrows = (filter: Filter, { name }: Operator): boolean =>
  filter.kind === 'frame'
    ? isDescription(filter) || name === 'with' || name === 'have' || (name === 'in' && filter.show.length === 1)
    : filter.kind !== 'every';

/** "How many of those are VIPs" and "what's that in dollars" are about the very rows of the last answer. */
function keepsRows(frame: Frame, fragment: Frame, sentence: Sentence): boolean {
  const isCurrency = fragment.things.where.some(
    (each) => each.kind === 'is' && sourceOf(each.term, sentence.schema)?.words.includes('currency'),
  );
  return picksAmong(sentence)
    ? restrict(frame, fragment, sentence).length > 0
    : isCurrency && mannerOf(sentence).cue === 'pointing';
}

export const conditions: readonly Rule[] = [
  // just the urgent ones; exclude low priority
  joining('add-condition', ['condition', 'filter', 'phrase'], (frame, filter, sentence, operator) =>
    narrows(filter, operator)
      ? marked(
          [...restrict(frame, filter, sentence), ...narrowedInside(frame, filter, sentence)],
          `add-condition:${shapeOf(filter)}`,
        )
      : [],
  ),
  // what about March
  joining('replace-condition', SUBJECT, (frame, fragment, sentence) =>
    isDescription(fragment) && !isPicked(fragment.things) && !keepsRows(frame, fragment, sentence)
      ? replaced(frame, fragment, sentence)
      : [],
  ),
  // how about clients with no projects
  joining('other-rows', ['phrase'], (frame, { things, show, named }, sentence, _, { start, end }) =>
    just(
      mannerOf(sentence).cue === 'about' &&
        named &&
        // A bare value, as in "what about Belgium", keeps the other conditions.
        !sentence.values.some((each) => each.start === start && each.end === end) &&
        show.length === 0 &&
        frame.show.length > 0 &&
        things.entity === frame.things.entity &&
        things.where.length > 0 &&
        !isPicked(things) && { ...frame, things: { ...frame.things, where: things.where } },
    ),
  ),
  // more than 7?
  joining('retest', ['test'], (frame, test, sentence) => retested(frame, test, false, sentence)),
  // by more than 5 days
  joining('by-how-much', ['test'], (frame, test, sentence) => byMargin(frame, test, sentence)),
  // the other Sam
  rule('other-namesake', ['context', 'other', 'value'], anywhere, 'context', ([frame, , namesake], sentence) =>
    marked(
      replaced(frame, namesake, sentence).filter(({ meaning }) => !same(meaning, frame)),
      'fragment',
    ),
  ),
  // and under?
  joining('recompare', ['comparator'], (frame, comparison, sentence, _, { end }) =>
    endsAt(sentence, end) && comparison !== '=' ? recompared(frame, comparison) : [],
  ),
  // more than 2
  joining('test-in-view', ['test'], measureTested),
  // and both?
  joining('both-asked', ['together'], widened),
  // without open tickets, after with them
  joining('negate', ['filter'], (frame, filter, sentence) => {
    const rest =
      filter.kind === 'not' &&
      filter.filter.kind === 'frame' &&
      isDescription(filter.filter) &&
      released(frame, filter.filter, sentence.schema);
    return rest ? restrict(rest, filter, sentence) : [];
  }),
  // make it 25
  joining('refigure', ['literal'], (frame, literal, sentence, _, { start, end }) =>
    sentence.numbers.some((each) => each.start === start && each.ordinal)
      ? []
      : [
          ...retested(frame, literal, true, sentence),
          ...marked(
            literal.kind === 'text' &&
              endsAt(sentence, end) &&
              (sentence.words[start]?.grading?.degree ?? 'plain') === 'plain' &&
              !sentence.mentions.some((each) => each.start === start && each.literal) &&
              sentence.words.slice(1, start).every(({ role }, index) => role || isInCue(sentence, index + 1))
              ? searchedFor(frame, literal.text)
              : [],
            'refigure:text',
          ),
          ...just(
            literal.kind === 'number' && !literal.unit && rewindowed(frame, literal.value, sentence.today),
            'refigure:window',
          ),
          ...just(
            (frame.things.rank || frame.order.length > 0 || sentence.tokens.some(({ word }) => word === 'limit')) &&
              literal.kind === 'number' &&
              !literal.unit &&
              Number.isInteger(literal.value) &&
              literal.value > 0 &&
              limited(frame, undefined, literal.value, sentence.schema),
            'refigure:limit',
          ),
        ],
  ),
  // Canada too
  joining('widen', SUBJECT, (frame, fragment, sentence) =>
    mannerOf(sentence).cue === 'adding' && isDescription(fragment) && !isPicked(fragment.things)
      ? widened(frame, fragment, sentence)
      : [],
  ),
  // or Canada
  rule('or-else', ['context', 'or', SUBJECT], anywhere, 'context', ([frame, , fragment], sentence, _, [span]) =>
    isDescription(fragment) &&
    !isPicked(fragment.things) &&
    sentence.words.slice(1, span?.end).every(({ role }) => role)
      ? marked(widened(frame, fragment, sentence), 'fragment')
      : [],
  ),
  // past 30
  rule('rewindow', ['context', 'window', 'number'], anywhere, 'context', ([frame, , literal], sentence) =>
    just(literal.kind === 'number' && !literal.unit && rewindowed(frame, literal.value, sentence.today), 'fragment'),
  ),
  // what about other countries
  rule('other-values', ['context', 'other', 'phrase'], anywhere, 'context', ([frame, , named], sentence) =>
    marked(otherValues(frame, named, sentence), 'fragment'),
  ),
];
