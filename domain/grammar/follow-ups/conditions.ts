import { coincide, type Span } from '../../chart/edge.ts';
import type { Operator } from '../../lexicon/operators.ts';
import { isInCue, mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { givenTerms, isPicked } from '../../meaning/conditions.ts';
import type { Filter, Frame, Test } from '../../meaning/frames/constituents.ts';
import { shapeOf, withThings } from '../../meaning/frames/frames.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { byMargin } from '../comparisons/margins.ts';
import { anywhere, just, marked, type Options, type Rule, rule } from '../rule.ts';
import { measureTested } from './edits/columns.ts';
import { narrowedInside, released, withEndsSwapped } from './edits/conditions.ts';
import { limited, otherValues } from './edits/groups-and-order.ts';
import {
  continuing,
  endsAt,
  isCount,
  isDescription,
  joining,
  NARROWING,
  onlyNarrows,
  picksAmong,
  SUBJECT,
} from './joining.ts';
import { recompared, replaced, retested, rewindowed, searchedFor, widened } from './replacing.ts';

/** A noun narrows the rows only if it says which ("delivered orders"), or follows "with". */
const narrows = (filter: Filter, { name }: Operator): boolean =>
  filter.kind === 'frame'
    ? isDescription(filter) || name === 'with' || name === 'have' || (name === 'in' && filter.show.length === 1)
    : filter.kind !== 'every';

/** "How many of those are VIPs" and "what's that in dollars" are about the very rows of the last answer. */
function keepsRows(frame: Frame, fragment: Frame, sentence: Sentence): boolean {
  if (picksAmong(sentence)) return restrict(frame, fragment, sentence).length > 0;
  const given = givenTerms(fragment.things).map((term) => sourceOf(term, sentence.schema));
  return given.some((source) => source?.words.includes('currency')) && mannerOf(sentence).cue === 'pointing';
}

/** Nothing but the words themselves could say that they are text to search for. */
const isBareText = ({ start, end }: Span, sentence: Sentence): boolean =>
  endsAt(sentence, end) &&
  (sentence.words[start]?.grading?.degree ?? 'plain') === 'plain' &&
  !sentence.mentions.some((each) => each.start === start && each.literal) &&
  sentence.words.slice(1, start).every(({ role }, index) => role || isInCue(sentence, index + 1));

function refigured(frame: Frame, literal: Test, span: Span, sentence: Sentence): Options<Frame> {
  if (literal.kind === 'text')
    return isBareText(span, sentence) ? marked(searchedFor(frame, literal.text), 'refigure:text') : [];
  if (literal.kind !== 'number' || literal.unit) return [];
  const isLimit = (frame.things.rank || frame.order.length > 0 || sentence.says('limit')) && isCount(literal);
  return [
    ...just(rewindowed(frame, literal.value, sentence.today), 'refigure:window'),
    ...just(isLimit && limited(frame, undefined, literal.value, sentence.schema), 'refigure:limit'),
  ];
}

export const conditions: readonly Rule[] = [
  // just the urgent ones; exclude low priority
  joining('add-condition', NARROWING, (frame, filter, sentence, operator) => {
    if (!narrows(filter, operator)) return [];
    const narrowed = [...restrict(frame, filter, sentence), ...narrowedInside(frame, filter, sentence)];
    return marked(narrowed, `add-condition:${shapeOf(filter)}`);
  }),
  // what about March
  joining('replace-condition', SUBJECT, (frame, fragment, sentence) =>
    onlyNarrows(fragment) && !keepsRows(frame, fragment, sentence) ? replaced(frame, fragment, sentence) : [],
  ),
  // how about clients with no projects
  joining('other-rows', ['phrase'], (frame, { things, show, named }, sentence, _, span) => {
    // A bare value, as in "what about Belgium", keeps the other conditions.
    if (mannerOf(sentence).cue !== 'about' || !named || sentence.values.some((each) => coincide(each, span))) return [];
    const isOfRows = show.length === 0 && things.entity === frame.things.entity && things.where.length > 0;
    return just(isOfRows && frame.show.length > 0 && !isPicked(things) && withThings(frame, { where: things.where }));
  }),
  // more than 7?
  joining('retest', ['test'], (frame, test, sentence) => retested(frame, test, false, sentence)),
  // by more than 5 days
  joining('by-how-much', ['test'], (frame, test, sentence) => byMargin(frame, test, sentence)),
  // the other Sam
  continuing('other-namesake', ['other', 'value'], (frame, [, namesake], sentence) =>
    replaced(frame, namesake, sentence).filter(({ meaning }) => !same(meaning, frame)),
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
    const denied = filter.kind === 'not' && filter.filter.kind === 'frame' && filter.filter;
    const rest = denied && isDescription(denied) && released(frame, denied, sentence.schema);
    return rest ? restrict(rest, filter, sentence) : [];
  }),
  // make it 25
  joining('refigure', ['literal'], (frame, literal, sentence, _, span) => {
    if (sentence.numbers.some((each) => each.start === span.start && each.ordinal)) return [];
    return [...retested(frame, literal, true, sentence), ...refigured(frame, literal, span, sentence)];
  }),
  // Canada too
  joining('widen', SUBJECT, (frame, fragment, sentence) =>
    mannerOf(sentence).cue === 'adding' && onlyNarrows(fragment) ? widened(frame, fragment, sentence) : [],
  ),
  // or Canada
  rule('or-else', ['context', 'or', SUBJECT], anywhere, 'context', ([frame, , fragment], sentence, _, [span]) => {
    const isFirst = sentence.words.slice(1, span.end).every(({ role }) => role);
    return isFirst && onlyNarrows(fragment) ? marked(widened(frame, fragment, sentence), 'fragment') : [];
  }),
  // past 30
  continuing('rewindow', ['window', 'number'], (frame, [, literal], sentence) =>
    just(literal.kind === 'number' && !literal.unit && rewindowed(frame, literal.value, sentence.today)),
  ),
  // from Leeds to York, then: and the other way
  joining('swap-ends', ['reverse'], (frame, _, { schema }) => just(withEndsSwapped(frame, schema))),
  // what about other countries
  continuing('other-values', ['other', 'phrase'], (frame, [, named], sentence) => otherValues(frame, named, sentence)),
];
