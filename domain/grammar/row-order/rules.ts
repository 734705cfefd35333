/** The order in which a file lists its rows: first, last, next and previous. */
import type { Entity } from '../../catalog/catalog.ts';
import { listsIn, saysListed } from '../../lexicon/senses/tables/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained, sealed } from '../../meaning/conditions.ts';
import type { Extreme, Frame, Meanings, Ranking } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf, isSettled, roleOf, termFrame } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { listedBeyond, listedNextTo, positionOf } from '../../meaning/row-order.ts';
import { restrict } from '../attachment/restrict.ts';
import { chain, inClause, just, marked, type Options, type Rule, rule, tight, when } from '../rule.ts';

const isListing = (sentence: Sentence): boolean => listsIn(sentence).length > 0;

/** How sure it is that the table's own order is meant, and not that of a date. */
const groundsFor = ({ date }: Entity, sentence: Sentence): string =>
  `${saysListed(sentence) ? 'said' : 'unsaid'}:${date ? 'dated' : 'undated'}`;

function atEnd({ direction, count, inTime }: Extreme, word: string, sentence: Sentence): Options<Ranking> {
  // "The top 2 countries" are the biggest, wherever they are listed.
  const isEnd = inTime || (/^(top|bottom)$/.test(word) && saysListed(sentence) && !count);
  if (!direction || !isEnd) return [];
  // The top of a list is its lowest place.
  const end = inTime ? direction : direction === 'high' ? 'low' : 'high';
  return listsIn(sentence).flatMap((table) =>
    just<Ranking>(
      { frame: termFrame(table.id, positionOf(table) as Term), direction: end, count },
      `list-end:${groundsFor(table, sentence)}`,
      `list-end:${/^(first|last)$/.test(word) ? 'plain' : inTime ? 'in-time' : 'top'}`,
    ),
  );
}

/** "First name", and "how long did it last". */
const isOtherwiseUsed = (at: number, sentence: Sentence): boolean =>
  sentence.mentions.some((each) => each.start === at && each.end > at + 1 && each.literal) ||
  (sentence.word(at) === 'last' && sentence.word(1) === 'how' && sentence.isMark(at + 1));

const asksForSeveral = ({ words, says }: Sentence, end: number): boolean =>
  says('many', 'number', 'all', 'total') ||
  words.slice(0, end).some(({ plural, partOfSpeech }) => plural && partOfSpeech === 'noun');

function beside({ side, isNext }: Meanings['side'], anchor: Frame, at: number, sentence: Sentence): Options<Frame> {
  const [test] = anchor.things.where;
  if (anchor.show.length > 0 || !isConstrained(anchor.things) || !isSettled(anchor)) return [];
  const kind = test && 'term' in test ? roleOf(test.term, sentence.schema) : 'other';
  const number = asksForSeveral(sentence, at) ? 'several' : sentence.says('first', 'last') ? 'end' : 'one';
  return listsIn(sentence).flatMap((table) => {
    const position = positionOf(table) as Term;
    const rows = anchor.things.entity === table.id ? just(anchor) : restrict(frameOf(table.id), anchor, sentence);
    const placed = (test: typeof listedNextTo, ...features: string[]): Options<Frame> =>
      chain(rows, ({ things }) => just(conditionFrame(table.id, [test(position, side, sealed(things))]), ...features));
    return marked(
      [
        ...placed(listedNextTo, `beside:next:${number}`),
        ...(isNext ? [] : placed(listedBeyond, `beside:all:${number}`)),
      ],
      `beside:${kind}`,
      `beside:${groundsFor(table, sentence)}`,
    );
  });
}

export const rowOrder: readonly Rule[] = [
  // the first 5; last
  rule('list-end', ['extreme'], tight, 'ranking', ([extreme], sentence, _, [{ start, end }]) =>
    isOtherwiseUsed(start, sentence)
      ? []
      : atEnd(extreme, sentence.word(sentence.counts(start) ? end - 1 : start), sentence),
  ),
  // third
  rule('list-place', ['ordinal'], tight, 'ranking', ([count], sentence) =>
    chain(
      count > 1 && saysListed(sentence) ? atEnd({ direction: 'low', inTime: true, count }, 'first', sentence) : [],
      (ranking) => just({ ...ranking, nth: true }),
    ),
  ),
  // right after Foxglove
  rule('beside', ['side', ['condition', 'phrase']], inClause, 'condition', ([side, anchor], sentence, _, [{ start }]) =>
    beside(side, anchor, start, sentence),
  ),
].map((each) => when(isListing, each));
