import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { opposite } from '../../lexicon/senses/grades.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Extreme, Frame } from '../../meaning/frames/constituents.ts';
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
import { endsAt, isPlace, joining } from './joining.ts';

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
  joining('next', ['next'], (frame, count, { schema, tokens }) =>
    // "Second" is the next after one, and no other.
    just(
      (frame.things.rank?.limit === 1 || !tokens.some(({ word }) => word === 'second')) &&
        runnersUp(frame, count, schema),
    ),
  ),
  // next 5
  rule('next-few', ['context', 'next', 'number'], anywhere, 'context', ([frame, , literal], { schema }) =>
    just(
      literal.kind === 'number' &&
        Number.isInteger(literal.value) &&
        literal.value > 0 &&
        runnersUp(frame, literal.value, schema),
      'fragment',
    ),
  ),
  // by channel
  joining('regroup', ['grouping'], (frame, grouping, sentence) =>
    marked(regrouped(frame, grouping, sentence), ...(sentence.word(1) === 'all' ? ['regroup:all'] : [])),
  ),
  // job title instead
  joining('regroup-bare', ['phrase'], (frame, key, sentence) =>
    frame.things.by &&
    isGathered(frame) &&
    !isConstrained(key.things) &&
    ['category', 'reference', 'flag'].includes(roleOf(soleTerm(key), sentence.schema))
      ? regrouped(frame, { kind: 'by', frame: key }, sentence)
      : [],
  ),
  // sorry, I meant arrivals
  joining('redate', ['phrase'], (frame, date, sentence) => {
    const dated = redated(frame, date, sentence.schema);
    const named = date.show.flatMap((term) => sourceOf(term, sentence.schema) ?? []);
    const isValue = named.some((each) => isAlsoValue(each, sentence));
    return just(dated && !same(dated, frame) && dated, ...(isValue ? ['present:also-value'] : []));
  }),
  // swap method for month
  rule(
    'swap-group',
    ['context', 'drop', 'phrase', ['unit', 'phrase']],
    anywhere,
    'context',
    ([frame, , old, fresh], sentence, _, [, word]) => {
      const rest =
        frame.things.by &&
        /^(swap|replace)$/.test(sentence.word(word?.start ?? 0)) &&
        unshown(frame, old.show, sentence.schema);
      const grouping =
        typeof fresh === 'string'
          ? ({ kind: 'period', unit: fresh } as const)
          : ({ kind: 'by', frame: fresh } as const);
      return rest ? marked(regrouped(rest, grouping, sentence), 'fragment') : [];
    },
  ),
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
  joining('rerank-term', ['phrase'], (frame, fragment, sentence) =>
    mannerOf(sentence).cue === 'about' &&
    !isConstrained(fragment.things) &&
    roleOf(soleTerm(fragment), sentence.schema) === 'measure'
      ? rerankedBy(frame, { frame: fragment }, sentence)
      : [],
  ),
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
  joining('repick', ['phrase'], (frame, fragment) =>
    just(
      repicked(frame, fragment),
      ...(frame.things.by && same(frame.things.by, fragment.things.by) ? ['repick:same-groups'] : []),
    ),
  ),
  // top 3; which has the fewest
  joining('relimit', ['extreme'], (frame, extreme, sentence, _, { start }) =>
    just(
      (extreme.count !== undefined || !isPlace(sentence.word(start))) &&
        sentence.word(start + 1) !== 'first' &&
        !(
          /^m(ax|in)/.test(sentence.word(start)) &&
          mannerOf(sentence).cue === 'instead' &&
          summariesIn(frame).length > 0
        ) &&
        limited(
          frame,
          endOf(frame, extreme, sentence.word(start), sentence),
          extreme.count ?? keptCount(frame, extreme, sentence.word(start)),
          sentence.schema,
        ),
      `relimit:${extreme.count ? 'counted' : 'one'}`,
    ),
  ),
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
