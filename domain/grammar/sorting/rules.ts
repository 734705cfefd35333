import { isGathered, isSettled, shapeOf } from '../../meaning/frames/frames.ts';
import { anywhere, inClause, inSentence, type Joint, just, marked, type Rule, rule, tight } from '../rule.ts';
import { byGrade } from '../top-n/rank.ts';
import { sort } from './sort.ts';

const BARE_END = /^(highest|lowest|biggest|largest|smallest|most|least|fewest) first$/;

const andThen: Joint = ({ words, stop }) => !stop && words.at(-1) === 'then';

export const orderings: readonly Rule[] = [
  // sorted by price
  rule('sort-by', ['sort', 'phrase'], inClause, 'sorting', ([, frame], _, { name }) =>
    just(isSettled(frame) && { frame }, `sort-by:${name}`, `sort-by:${shapeOf(frame)}`),
  ),
  // alphabetically
  rule('sort-direction', ['direction'], tight, 'sorting', ([direction]) => just({ direction })),
  // descending order of price
  rule('direction-of', ['direction', 'phrase'], inClause, 'sorting', ([direction, frame], _, { name }) =>
    just(isSettled(frame) && { frame, direction }, `direction-of:${name}`, `direction-of:${shapeOf(frame)}`),
  ),
  // sorted in descending order
  rule('sort-word', ['sort', 'sorting'], inClause, 'sorting', ([, sorting]) => just(sorting.direction && sorting)),
  // alphabetically ordered
  rule('word-sort', ['direction', 'sort'], tight, 'direction', ([direction]) => just(direction)),
  // by price, descending; by price, cheapest first
  rule('then-direction', ['sorting', 'sorting'], inSentence, 'sorting', ([first, { frame, direction }]) => {
    if (!direction || (first.direction && (frame || first.direction !== direction))) return [];
    return just({ frame: first.frame ?? frame, direction }, `then-direction:${frame ? 'measured' : 'plain'}`);
  }),
  // from highest to lowest
  rule('extreme-to-extreme', ['extreme', 'to', 'extreme'], tight, 'direction', ([a, , b], sentence, _, [, to]) =>
    just(sentence.word(to.start) === 'to' && a.direction !== b.direction && a.direction),
  ),
  // highest first
  rule('extreme-first', ['extreme', 'first'], tight, 'direction', ([{ direction }]) => just(direction)),
  // from oldest to youngest
  rule('grade-to-grade', ['superlative', 'to', 'superlative'], tight, 'sorting', ([a, , b], { schema }) =>
    just(a.attribute === b.attribute && a.direction !== b.direction && byGrade(a, schema)),
  ),
  // newest first
  rule('ranking-first', ['ranking', 'first'], tight, 'sorting', ([{ frame, direction, count }]) =>
    just(!count && { frame, direction }),
  ),
  // starting with the oldest
  rule('starting-with', ['matcher', 'ranking'], tight, 'sorting', ([match, { frame, direction, count }]) =>
    just(match === 'starts' && !count && { frame, direction }),
  ),
  // clients sorted by name
  rule('head-sorting', ['phrase', 'sorting'], anywhere, 'phrase', ([head, sorting], sentence, { name }, [, span]) =>
    marked(
      sort(head, sorting, sentence),
      // "Lowest first" is said of the figure that is shown.
      isGathered(head) &&
        sorting.frame &&
        BARE_END.test(sentence.phrase(span.start, span.start + 2)) &&
        'sort:past-figure',
      `head-sorting:${name}`,
      `head-sorting:${shapeOf(head)}:${sorting.direction ? 'directed' : 'undirected'}`,
    ),
  ),
  // sorted by team then name
  rule('then-sorting', ['phrase', 'phrase'], andThen, 'phrase', ([head, frame], sentence) =>
    head.order.length > 0 && frame.show.length > 0 && isSettled(frame) ? sort(head, { frame }, sentence) : [],
  ),
  // an alphabetical list of clients
  rule('sorting-head', ['sorting', 'phrase'], inSentence, 'phrase', ([sorting, head], sentence) =>
    sorting.direction ? sort(head, sorting, sentence) : [],
  ),
];
