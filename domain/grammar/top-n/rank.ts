import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { pinnedTerms } from '../../meaning/conditions.ts';
import type { Frame, Grade, Ranking } from '../../meaning/frames/constituents.ts';
import { attributeFrame, isGathered, roleOf, soleAttribute, soleTerm } from '../../meaning/frames/frames.ts';
import { scaleOf } from '../../meaning/scales.ts';
import type { Schema } from '../../meaning/schema.ts';
import { typeOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { chain, just, type Options } from '../rule.ts';
import { gaugesOf } from './gauges.ts';
import { narrowedGroups } from './standings.ts';

export const byGrade = ({ attribute, direction }: Grade, schema: Schema): Ranking => ({
  frame: attributeFrame(schema, attribute),
  direction,
});

/** The head's best or worst by some measure. */
export function rank(head: Frame, ranking: Ranking, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { frame, direction, count, nth, manner } = ranking;
  if (head.things.rank || (isGathered(head) && !head.things.by) || (count && head.limit?.count)) return [];
  return chain(gaugesOf(head, frame, sentence), (gauge) => {
    const { things, term } = narrowedGroups(head, gauge, direction);
    const limit = count ?? head.limit?.count ?? 1;
    const by = things.by && head.per ? unique([...things.by, ...head.per]) : things.by;
    const ranked = { ...things, by, rank: { term, direction, limit, nth, per: head.per } };
    return just(
      { ...head, things: ranked, limit: undefined, per: undefined },
      `rank:${roleOf(term, schema)}`,
      `rank:type:${scaleOf(term, schema) ? 'scale' : typeOf(term, schema)}`,
      `rank:${manner ?? 'size'}:${term.kind === 'attribute' ? `${schema.attribute(term.attribute).role}:${schema.fansOut(term.path) ? 'many' : 'one'}` : roleOf(term, schema)}`,
      pinnedTerms(things).some((each) => roleOf(each, schema) === 'label') && 'rank:of-one',
    );
  });
}

const BY_LABEL = wordSet('id ids number numbers code codes alphabetical alphabetically');
const SIZE = wordSet('top bottom biggest largest smallest best worst');

/** The "top 5 countries" are not the last in the alphabet, nor the "biggest deals" those with the highest numbers. */
export function isSizeOfName(frame: Frame, word: Span, { wordsIn, says, schema }: Sentence): boolean {
  const isName = ['label', 'name', 'id'].includes(roleOf(soleTerm(frame), schema));
  return isName && wordsIn(word).some((each) => SIZE.has(each)) && !says(BY_LABEL);
}

/** "The longest anyone had to wait" is the longest of the waits, and not the wait of the longest call. */
export function timesAnother(head: Frame, { frame }: Ranking, word: Span, sentence: Sentence): boolean {
  const source = soleAttribute(head, sentence.schema);
  const isTime = source?.role === 'measure' && source.words.some((each) => each === 'time' || each === 'duration');
  const isLength = /^(longest|shortest)$/.test(sentence.word(word.end - 1));
  return isTime && isLength && !head.named && !same(soleTerm(head), soleTerm(frame));
}
