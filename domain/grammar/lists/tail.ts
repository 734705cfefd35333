/** The rows first, and at the end what is wanted of each: "overdue invoices, client and due date". */

import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, roleOf, shapeOf, termsOf } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { seenFrom } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { waysBetween } from '../attachment/ways.ts';
import { endsAt } from '../follow-ups/joining.ts';
import { chain, combined, type Joint, just, listed, type Options, type Rule, rule, tight, when } from '../rule.ts';

const MARKS = wordSet(', : ( - ? . with');

const setsOff: Joint = ({ and, words }) => and || words.some((word) => MARKS.has(word));

const isColumn = (frame: Frame): boolean =>
  (!isConstrained(frame.things) || !!frame.via) &&
  !isGathered(frame) &&
  isSettled(frame) &&
  frame.show.length <= 2 &&
  !frame.verbal;

/** A column, as seen from the rows. Nothing that they have several of is one. */
const termsFor = (rows: Frame, column: Frame, sentence: Sentence): Options<readonly Term[]> =>
  chain(waysBetween(rows, column, sentence), ({ path, things }) => {
    const isOther = column.show.length > 0 || path.length > 0;
    const terms = termsOf(column).map((term) => seenFrom(path, term));
    return just(isOther && !isConstrained(things) && !sentence.schema.fansOut(path) && terms, 'tail:column');
  });

export const tails: readonly Rule[] = [
  when(
    ({ says }) => says(MARKS, 'and'),
    rule('last-column', ['phrase'], tight, 'columns', ([frame], sentence, _, [{ start, end }]) =>
      just(start > 2 && endsAt(sentence, end) && isColumn(frame) && [frame]),
    ),
  ),
  rule('more-columns', ['phrase', 'columns'], listed, 'columns', ([frame, rest], _, __, [{ start }]) =>
    just(start > 2 && isColumn(frame) && [frame, ...rest]),
  ),
  // overdue invoices, with client and due date; who was it for, and when
  rule(
    'columns-after',
    [['phrase', 'condition'], 'columns'],
    setsOff,
    'phrase',
    ([rows, columns], sentence, operator) => {
      const mark = operator.words.find((word) => MARKS.has(word)) ?? 'and';
      if (isGathered(rows) || rows.things.by || !isConstrained(rows.things)) return [];
      const asked = columns.map((column) => termsFor(rows, column, sentence));
      return chain(
        combined(asked, (a, b) => [...a, ...b]),
        (terms) => {
          // "Mugs sold in May, units" may ask for their total.
          const isAmount = terms.length === 1 && roleOf(terms[0], sentence.schema) === 'measure';
          const own = rows.named && !isAmount ? termsOf(rows) : rows.show;
          const show = unique([...own, ...terms]);
          return just(
            show.length === own.length + terms.length && { ...rows, show, bare: undefined },
            `tail:${mark === 'with' || mark === 'and' ? mark : 'mark'}:${columns.length > 1 ? 'several' : 'one'}`,
            `tail:after:${shapeOf(rows)}`,
          );
        },
      );
    },
  ),
];
