/** What is asked of whole columns: how long their texts are, and how two of them go together. */

import type { Span } from '../../chart/edge.ts';
import { drawingIn } from '../../lexicon/senses/charts/drawing.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked } from '../../meaning/conditions.ts';
import { correlation } from '../../meaning/correlation.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isSettled, showsAmounts, soleAttribute, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Rank, Term } from '../../meaning/graph.ts';
import { summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { listOf } from '../lists/columns.ts';
import { chain, inClause, just, type Options, type Rule, rule, saying, tight, when } from '../rule.ts';

function lengthOf(frame: Frame, { schema }: Sentence): Frame | undefined {
  const [term, source] = [soleTerm(frame), soleAttribute(frame, schema)];
  const isText = source?.type === 'text' && !source.list && !isPicked(frame.things);
  return term && isText ? { ...frame, show: [{ kind: 'length', term }] } : undefined;
}

/** "The longest call" is a length of time, and "the longest name" one of text. */
const TEXTS = wordSet(
  'name title subject description text comment note summary message review word address email label',
);

const isWriting = ({ end }: Span, { words }: Sentence): boolean => TEXTS.has(words[end - 1]?.lemma ?? '');

/** The different values of a figure, ranked. Those of other columns are groups already. */
function rankedValues(frame: Frame, rank: (term: Term) => Rank, { schema }: Sentence): Options<Frame> {
  const term = soleTerm(frame);
  if (!term || !showsAmounts(frame, schema) || isPicked(frame.things) || !isSettled(frame)) return [];
  return just(withThings(frame, { by: [term], rank: rank(term) }));
}

export const wholeColumns: readonly Rule[] = [
  // the mode of hours
  rule('mode', ['mode', 'term'], inClause, 'phrase', ([, frame], sentence) =>
    rankedValues(
      frame,
      () => ({ term: summaryOf(frame.things.entity, 'count'), direction: 'high', limit: 1 }),
      sentence,
    ),
  ),
  // the 3 lowest different salaries
  rule(
    'distinct-ends',
    ['extreme', 'distinct', 'term'],
    tight,
    'phrase',
    ([{ direction, count, inTime }, , frame], sentence) =>
      direction && count && !inTime ? rankedValues(frame, (term) => ({ term, direction, limit: count }), sentence) : [],
  ),
  // the length of the subject
  rule('length-of', ['length', 'term'], inClause, 'phrase', ([, frame], sentence, _, [, span]) =>
    just(lengthOf(frame, sentence), `length-of:${isWriting(span, sentence) ? 'writing' : 'other'}`),
  ),
  // the longest subject
  when(
    saying('longest', 'shortest'),
    rule(
      'longest-text',
      ['extreme', 'term'],
      tight,
      'ranking',
      ([{ direction, count }, text], sentence, _, [word, span]) => {
        const frame = /^(longest|shortest)$/.test(sentence.word(word.end - 1)) && lengthOf(text, sentence);
        return just(frame && direction && isWriting(span, sentence) && { frame, direction, count });
      },
    ),
  ),
  // the correlation between amount and budget
  rule('correlation', ['correlation', 'term', 'to', 'term'], inClause, 'phrase', ([, a, , b], sentence) =>
    chain(
      showsAmounts(a, sentence.schema) && showsAmounts(b, sentence.schema) ? listOf(a, b, sentence) : [],
      (both) => {
        const [x, y] = both.show;
        const isPaired = both.show.every((term) => term.kind === 'attribute' && !sentence.schema.fansOut(term.path));
        if (!x || !y || !isPaired || isPicked(both.things)) return [];
        const isDrawn = drawingIn(sentence)?.style !== undefined || sentence.says('show');
        return just({ ...both, show: [correlation(both.things.entity, x, y)] }, isDrawn && 'correlation:drawn');
      },
    ),
  ),
];
