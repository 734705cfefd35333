import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { opposite } from '../../lexicon/senses/grades.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Extreme, Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { attributeFrame, isGathered, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { isAlsoValue } from '../attachment/restrict.ts';
import { redated } from '../groups/group.ts';
import { anywhere, just, marked, type Rule, rule } from '../rule.ts';
import { measureOf, summariesIn, unshown } from './edits/columns.ts';
import { runnersUp } from './edits/comparison.ts';
import { limited, regrouped, repicked, reranked, rerankedBy, resorted, reversed } from './edits/groups-and-order.ts';
import { judgedEnd, pointedEnd } from './ends.ts';
import { continuing, endsAt, isCount, isPlace, isSwapping, joining } from './joining.ts';

const RANKING_BY = wordSet('by rank ranked based in');

/** "First" and "last" go by the order of the list, and so does "top" when it only shortens one. */
function endOf(frame: Frame, { direction }: Extreme, word: string, sentence: Sentence): Direction | undefined {
  const standing = frame.order[0] ?? frame.things.rank;
  if (word === 'last' && standing) return opposite(standing.direction);
  const shortens = frame.order.length > 0 || (standing && mannerOf(sentence).cue === 'narrowing');
  return word === 'first' || (word === 'top' && shortens) ? undefined : (judgedEnd(frame, word, sentence) ?? direction);
}

/** After the top 5, "bottom" is as many from the other end. */
const keptCount = ({ things: { rank } }: Frame, { direction }: Extreme, word: string): number =>
  rank && !rank.nth && rank.direction !== direction && /^(top|bottom)$/.test(word) ? rank.limit : 1;

export const arrangements: readonly Rule[] = [
  // the runner-up
  joining('next', ['next'], (frame, count, { schema, says }) =>
    // "Second" is the next after one, and no other.
    just((frame.things.rank?.limit === 1 || !says('second')) && runnersUp(frame, count, schema)),
  ),
  // next 5
  continuing('next-few', ['next', 'number'], (frame, [, literal], { schema }) =>
    just(isCount(literal) && runnersUp(frame, literal.value, schema)),
  ),
  // by channel
  joining('regroup', ['grouping'], (frame, grouping, sentence) =>
    marked(regrouped(frame, grouping, sentence), sentence.word(1) === 'all' && 'regroup:all'),
  ),
  // job title instead
  joining('regroup-bare', ['phrase'], (frame, key, sentence) => {
    const isKey = ['category', 'reference', 'flag'].includes(roleOf(soleTerm(key), sentence.schema));
    if (!frame.things.by || !isGathered(frame) || isConstrained(key.things) || !isKey) return [];
    return regrouped(frame, { kind: 'by', frame: key }, sentence);
  }),
  // sorry, I meant arrivals
  joining('redate', ['phrase'], (frame, date, sentence) => {
    const dated = redated(frame, date, sentence.schema);
    const named = date.show.flatMap((term) => sourceOf(term, sentence.schema) ?? []);
    const isValue = named.some((each) => isAlsoValue(each, sentence));
    return just(dated && !same(dated, frame) && dated, isValue && 'present:also-value');
  }),
  // swap method for month
  continuing('swap-group', ['drop', 'phrase', ['unit', 'phrase']], (frame, [, old, key], sentence, [word]) => {
    const rest = frame.things.by && isSwapping(word, sentence) && unshown(frame, old.show, sentence.schema);
    const grouping: Grouping = typeof key === 'string' ? { kind: 'period', unit: key } : { kind: 'by', frame: key };
    return rest ? regrouped(rest, grouping, sentence) : [];
  }),
  // cheapest first
  joining('resort', ['sorting'], resorted),
  // sorted
  joining('just-sort', ['sort'], (frame, _sort, sentence, _, { start }) =>
    /^(sort|rank)/.test(sentence.word(start)) && endsAt(sentence, start + 1)
      ? resorted(frame, { direction: measureOf(frame, sentence.schema) ? 'high' : 'low' }, sentence)
      : [],
  ),
  // by revenue instead
  joining('rerank-by', ['sorting'], (frame, sorting, sentence, _, { start }) =>
    RANKING_BY.has(sentence.word(start)) ? rerankedBy(frame, sorting, sentence) : [],
  ),
  // the highest salary, then: what about budget
  joining('rerank-term', ['phrase'], (frame, fragment, sentence) => {
    const isFigure = !isConstrained(fragment.things) && roleOf(soleTerm(fragment), sentence.schema) === 'measure';
    return isFigure && mannerOf(sentence).cue === 'about' ? rerankedBy(frame, { frame: fragment }, sentence) : [];
  }),
  joining('reverse', ['reverse'], (frame) => just(reversed(frame))),
  // and the youngest?
  joining('rerank', ['ranking'], reranked),
  // which is cheaper
  joining('pick-graded', ['comparative'], (frame, { attribute, direction }, sentence, _, { end }) =>
    endsAt(sentence, end)
      ? reranked(frame, { frame: attributeFrame(sentence.schema, attribute), direction }, sentence)
      : [],
  ),
  // what about the commonest type
  joining('repick', ['phrase'], (frame, fragment) => {
    const isAlike = frame.things.by && same(frame.things.by, fragment.things.by);
    return just(repicked(frame, fragment), isAlike && 'repick:same-groups');
  }),
  // top 3; which has the fewest
  joining('relimit', ['extreme'], (frame, extreme, sentence, _, { start }) => {
    const word = sentence.word(start);
    const isSummary = /^m(ax|in)/.test(word) && mannerOf(sentence).cue === 'instead' && summariesIn(frame).length > 0;
    if (isSummary || (extreme.count === undefined && isPlace(word)) || sentence.word(start + 1) === 'first') return [];
    const [end, count] = [endOf(frame, extreme, word, sentence), extreme.count ?? keptCount(frame, extreme, word)];
    return just(limited(frame, end, count, sentence.schema), `relimit:${extreme.count ? 'counted' : 'one'}`);
  }),
  // which is higher
  joining('pick-more', ['more'], (frame, more, sentence, _, { end }) =>
    just(endsAt(sentence, end) && limited(frame, more === '>' ? 'high' : 'low', 1, sentence.schema)),
  ),
  // which one is slowest
  joining('pick', ['pick'], (frame, scales, sentence) => {
    const direction = pointedEnd(frame, scales, sentence);
    return just(direction && limited(frame, direction, 1, sentence.schema));
  }),
  // only clients with 2 or more: the noun says again what the groups are
  rule('same-noun', ['context', 'phrase'], anywhere, 'context', ([frame, noun]) => {
    const { by = [] } = frame.things;
    const isRows = by.some((key) =>
      noun.show.length === 0 ? key.kind === 'thing' && key.entity === noun.things.entity : same([key], noun.show),
    );
    return just(isRows && !isConstrained(noun.things) && frame);
  }),
];
