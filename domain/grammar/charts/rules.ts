import { overlap } from '../../chart/edge.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
import type { Operator } from '../../lexicon/operators.ts';
import { drawingIn } from '../../lexicon/senses/charts/drawing.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, roleOf } from '../../meaning/frames/frames.ts';
import type { Plot } from '../../meaning/frames/table-constituents.ts';
import { stems } from '../../text/word-lists.ts';
import { continuing } from '../follow-ups/joining.ts';
import { group } from '../groups/group.ts';
import { listOf } from '../lists/columns.ts';
import { presumed } from '../questions/presumptions.ts';
import { readingsOf } from '../questions/rules.ts';
import { anywhere, chain, just, type Options, type Rule, rule, when } from '../rule.ts';
import { plotted, useOf } from './plotted.ts';

const NOTHING: Plot = { fields: [], periods: [] };

const SORTING = stems('sort order rank');

const isField = (frame: Frame): boolean =>
  frame.show.length <= 1 && isSettled(frame) && !isPicked(frame.things) && !frame.verbal && !frame.distinct;

function withField(plot: Plot, field: Frame, operator: Operator, sentence: Sentence): Options<Plot> {
  if (!isField(field)) return [];
  const [use, last] = [useOf(field, sentence), plot.fields.at(-1)];
  const isLed = plot.isOpen || operator.kind === 'preposition';
  const isAdjacent = !!last && !plot.isOpen && operator.words.length === 0;
  const isRepeated = field.show.length > 0 && plot.fields.some(({ show }) => same(show, field.show));
  const crosses = isLed && use === 'figure' && plot.fields.some((each) => useOf(each, sentence) === 'figure');
  const followsKey = plot.fields.length > 1 && !!last && useOf(last, sentence) === 'key';
  const fields = isRepeated && !isConstrained(field.things) ? plot.fields : [...plot.fields, field];
  return just(
    { ...plot, fields, isCrossed: plot.isCrossed || crosses, isOpen: undefined },
    `plot:${use === 'key' ? roleOf(field.show[0], sentence.schema) : use}`,
    isAdjacent && 'plot:adjacent',
    use === 'figure' && followsKey && 'plot:figure-after-key',
    isRepeated && 'plot:repeated',
    isConstrained(field.things) && 'plot:narrowed',
  );
}

/** A scatter plot gains a column, and any other chart a grouping. */
function partedBy(frame: Frame, field: Frame, sentence: Sentence): Options<Frame> {
  if (!isField(field) || useOf(field, sentence) !== 'key') return [];
  if (isGathered(frame)) return group(frame, { kind: 'by', frame: field }, sentence);
  const figures = frame.show.filter((term) => roleOf(term, sentence.schema) === 'measure');
  return figures.length > 1 ? listOf(frame, field, sentence) : [];
}

/** A request for a chart is read from left to right, a field at a time. */
const requests: readonly Rule[] = [
  rule('plot', ['begin'], anywhere, 'plot', () => just(NOTHING)),
  // salary | against
  rule('plot-channel', ['plot', 'channel'], anywhere, 'plot', ([plot]) => just({ ...plot, isOpen: true })),
  // salary against | hours
  rule('plot-field', ['plot', ['phrase', 'condition']], anywhere, 'plot', ([plot, field], sentence, operator) =>
    withField(plot, field, operator, sentence),
  ),
  // hours | over time
  rule('plot-grouping', ['plot', 'grouping'], anywhere, 'plot', ([plot, grouping], sentence, operator, [, span]) => {
    if (grouping.kind !== 'by') return just({ ...plot, periods: [...plot.periods, grouping], isOpen: undefined });
    const isUnnamed = !sentence.mentions.some((each) => isColumnName(each) && overlap(each, span));
    const isDerived =
      grouping.frame.show[0]?.kind === 'band' || roleOf(grouping.frame.show[0], sentence.schema) === 'year';
    return isDerived && (isUnnamed || grouping.frame.show[0]?.kind === 'band')
      ? withField({ ...plot, isOpen: true }, grouping.frame, operator, sentence)
      : [];
  }),
  // hours by priority | in descending order
  rule('plot-sorted', ['plot', 'sorting'], anywhere, 'plot', ([plot, sorting], sentence, _, [, span]) =>
    just(!plot.sorting && (!!sorting.direction || SORTING.test(sentence.word(span.start))) && { ...plot, sorting }),
  ),
  // hours by priority. | Use no gridlines
  rule('plot-styled', ['plot', 'styling'], anywhere, 'plot', ([plot]) => just(plot)),
  rule('plotted', ['plot', 'end'], anywhere, 'question', ([plot], sentence) =>
    chain(plotted(plot, sentence), (frame) =>
      readingsOf(frame, sentence, (each) => presumed(each, sentence)).filter(
        ({ meaning }) => isGathered(meaning.frame) === isGathered(frame),
      ),
    ),
  ),
];

export const charts: readonly Rule[] = [
  ...requests.map((each) => when((sentence) => drawingIn(sentence) !== undefined, each)),
  // colour by department
  continuing('parted-by', ['channel', 'term'], (frame, [channel, field], sentence) =>
    channel === 'drawn' ? partedBy(frame, field, sentence) : [],
  ),
  // put the legend on the right
  continuing('restyled', ['styling'], (frame) => just(frame)),
];
