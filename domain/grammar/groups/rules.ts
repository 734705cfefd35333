import { finestLabel } from '../../catalog/grid.ts';
import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { comparing, isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import {
  addsUp,
  attributeFrame,
  countFrame,
  frameOf,
  roleOf,
  shapeOf,
  soleAttribute,
  widthOf,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isMeasure, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { listOf } from '../lists/columns.ts';
import {
  anywhere,
  byWord,
  chain,
  inClause,
  inSentence,
  just,
  marked,
  type Options,
  type Rule,
  rule,
  tight,
  when,
} from '../rule.ts';
import { group } from './group.ts';
import { versus } from './versus.ts';

function periodOf({ show: [term, more], things }: Frame, grouping: Grouping, schema: Schema): Options<Grouping> {
  if (more || term?.kind !== 'attribute' || typeOf(term, schema) !== 'date' || isConstrained(things)) return [];
  return just(grouping.kind === 'period' && !grouping.attribute && { ...grouping, attribute: term.attribute });
}

/** "The busiest day by orders": a plural after "by" says what the ranking counts, and makes no groups. */
const isYardstick = (head: Frame, grouping: Grouping, span: Span, { words }: Sentence): boolean =>
  !!head.things.rank &&
  grouping.kind === 'by' &&
  grouping.frame.show.length === 0 &&
  words[span.start]?.token.word === 'by' &&
  !!words[span.end - 1]?.plural;

export const countedBy = ({ things, show }: Frame, sentence: Sentence): Options<Frame> =>
  group({ ...countFrame(things.entity), things }, { kind: 'by', frame: frameOf(things.entity, { show }) }, sentence);

/** A score out of ten has no more values than this, and is told by each of them. */
export const MOST_SCORES = 11;

/** How many things have each value of an attribute. */
function brokenDown(frame: Frame, sentence: Sentence): Options<Frame> {
  const { things, show } = frame;
  const { schema } = sentence;
  const table = schema.entity(things.entity);
  const isOfFigures = table.grid === 'entry' && show.every((term) => sourceOf(term, schema)?.role === 'measure');
  // The breakdown of part of a grid is its lines.
  const line = isOfFigures && finestLabel(table);
  const lines = line && group(frame, { kind: 'by', frame: attributeFrame(schema, line.id) }, sentence);
  if (lines) return marked(lines, 'breakdown:into-lines');
  const isScore =
    show.length === 1 &&
    Number(soleAttribute(frame, schema)?.distinct) <= MOST_SCORES &&
    !addsUp(show[0] as Term, schema);
  if (!isScore && show.some((term) => roleOf(term, schema) === 'measure')) return just(frame, 'breakdown:of-measure');
  const areKeys = show.length > 0 && show.length <= 2 && !show.some((term) => isMeasure(term) || term.kind === 'thing');
  return areKeys && !isPicked(things) ? countedBy(frame, sentence) : [];
}

export const groupings: readonly Rule[] = [
  // for each team; by priority and status
  rule('each', ['each', 'phrase'], inClause, 'grouping', ([, frame], sentence, { name, words }, [span, keys]) =>
    just(
      // "Amount by region and tax by region": money makes no second key.
      !frame.show.slice(1).some((term) => sourceOf(term, sentence.schema)?.unit === 'money') && { kind: 'by', frame },
      `each:${roleOf(frame.show[0], sentence.schema)}`,
      `each:${name}`,
      `each=${sentence.word(span.start)}:${words.includes('all') ? 'all' : shapeOf(frame)}`,
      ...(isConstrained(frame.things) ? ['each:narrowed', `each:narrowed=${sentence.word(span.start)}`] : []),
      frame.things.where.some(({ kind }) => kind === 'during') && 'each:dated',
      // What follows a comma is said of the rows: "per site, ignoring faults".
      isConstrained(frame.things) && sentence.wordsIn(keys).some((word) => /^[,(]$/.test(word)) && 'each:across-mark',
      frame.show.slice(1).some((term) => roleOf(term, sentence.schema) === 'measure') && 'each:and-measure',
    ),
  ),
  // how do the teams compare on
  rule('compared-on', ['phrase', 'compare-on'], tight, 'grouping', ([frame]) => just({ kind: 'by', frame })),
  // by type x status
  rule('crossed', ['grouping', 'operation', 'phrase'], tight, 'grouping', ([grouping, operation, other], sentence) =>
    grouping.kind === 'by' && operation === '*' && roleOf(other.show[0], sentence.schema) !== 'measure'
      ? chain(listOf(grouping.frame, other, sentence), (frame) => just({ kind: 'by', frame }))
      : [],
  ),
  // per month
  rule('each-period', ['each', 'unit'], tight, 'grouping', ([, unit]) => just({ kind: 'period', unit })),
  // visits a day, on average
  when(
    ({ says }) => says(/^(averag|avg$|typical)/),
    rule('a-period', ['unit'], tight, 'grouping', ([unit], sentence, _, [span]) =>
      just(sentence.word(span.start - 1) === 'a' && { kind: 'period', unit }),
    ),
  ),
  // created per month
  rule('date-period', ['term', 'grouping'], inClause, 'grouping', ([frame, grouping], { schema }) =>
    periodOf(frame, grouping, schema),
  ),
  // by ship month
  rule('each-date-period', ['each', 'term', 'unit'], tight, 'grouping', ([, frame, unit], { schema }) =>
    periodOf(frame, { kind: 'period', unit }, schema),
  ),
  // per month ordered
  rule('period-date', ['grouping', 'term'], inClause, 'grouping', ([grouping, frame], { schema }) =>
    periodOf(frame, grouping, schema),
  ),
  // for each month of the order date
  rule('period-of-date', ['grouping', 'term'], byWord('of'), 'grouping', ([grouping, frame], { schema }) =>
    periodOf(frame, grouping, schema),
  ),
  ...versus,
  // duplicate emails
  rule('duplicates', ['duplicate', 'term'], tight, 'phrase', ([, frame]) => {
    if (isPicked(frame.things) || frame.show.some(isMeasure)) return [];
    const having = [comparing(summaryOf(frame.things.entity, 'count'), '>', 1)];
    return just(withThings(frame, { by: frame.show, having }));
  }),
  // status breakdown
  rule('breakdown-after', ['term', 'breakdown'], tight, 'phrase', ([frame], sentence) => brokenDown(frame, sentence)),
  // income breakdown
  rule('breakdown-of-value', ['condition', 'breakdown'], tight, 'phrase', ([frame], sentence) =>
    sentence.schema.entity(frame.things.entity).grid ? brokenDown(frame, sentence) : [],
  ),
  // distribution of priorities; breakdown of tickets by status
  rule('breakdown', ['breakdown', 'phrase'], inClause, 'phrase', ([, frame], sentence) =>
    frame.things.by ? just(frame) : brokenDown(frame, sentence),
  ),
  // number of orders per channel
  rule('head-grouping', ['phrase', 'grouping'], inSentence, 'phrase', ([head, grouping], sentence, { name }, spans) =>
    marked(
      isYardstick(head, grouping, spans[1], sentence) ? [] : group(head, grouping, sentence),
      `head-grouping:${name}`,
      `head-grouping:${shapeOf(head)}`,
      `head-grouping:left=${widthOf(spans[0])}`,
    ),
  ),
  // for each team, the average salary; monthly order count
  rule('grouping-head', ['grouping', 'phrase'], anywhere, 'phrase', ([grouping, head], sentence, { request, comma }) =>
    marked(
      group(head, grouping, sentence),
      `grouping-head:${request || comma ? 'parted' : grouping.kind}`,
      `grouping-head:${shapeOf(head)}`,
    ),
  ),
];
