import { encloses } from '../../chart/edge.ts';
import { isTableName } from '../../lexicon/mentions.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { either, not } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { bookkeeping, conditionFrame, frameOf, roleOf } from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { add, startOf, UNITS } from '../../text/time/calendar.ts';
import { days, moved, start } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { byWord, chain, inClause, just, listed, type Options, type Rule, rule, tight, when } from '../rule.ts';
import { group } from './group.ts';

const CONTRASTING = wordSet('v vs versus against opposed compare compared');
const AMOUNTS = wordSet('hours hrs minutes mins time units');

function keyOf(condition: Condition | undefined): Term | undefined {
  if (condition?.kind === 'is') return condition.term;
  if (condition?.kind !== 'during' || condition.from?.length !== 10) return undefined;
  const { from, to, term } = condition;
  const unit = UNITS.find((each) => add(from, 1, each) === to);
  return unit && { kind: 'period', unit, term };
}

/** The part of a period that has passed so far, which may stand beside a whole one. */
function isToDate(condition: Condition, key: Term): boolean {
  const unit = key.kind === 'period' && UNITS.find((each) => each === key.unit);
  if (!unit || condition.kind !== 'during' || condition.from?.length !== 10 || keyOf(condition)) return false;
  const { from, to = '9999', term } = condition;
  return same(term, key.term) && startOf(from, unit) === from && to <= add(from, 1, unit) && to > add(from, 1, 'day');
}

type Versus = Extract<Grouping, { kind: 'versus' }>;

/** Two values of one attribute, or two periods of one length, each to get a row. */
export function sideBySide(a: Frame, b: Frame): Versus | undefined {
  const [[first, more], [second, yetMore]] = [a.things.where, b.things.where];
  if (!first || !second || more || yetMore) return undefined;
  const term = keyOf(first) ?? keyOf(second);
  if (term && first.kind === 'is' && same(not(first), second))
    return { kind: 'versus', term, frame: frameOf(a.things.entity) };
  if (!term || ![first, second].every((each) => same(term, keyOf(each)) || isToDate(each, term))) return undefined;
  return { kind: 'versus', term, frame: conditionFrame(a.things.entity, [either(first, second)]) };
}

function besidePrevious(frame: Frame): Grouping | undefined {
  const [period] = frame.things.where;
  if (period?.kind !== 'during') return undefined;
  const unit = UNITS.find((each) => period.from?.length === 10 && add(period.from, 1, each) === period.to);
  const before = unit && { ...period, ...days(moved(start(period), [-1, unit]), start(period)) };
  return before && sideBySide(frame, conditionFrame(frame.things.entity, [before]));
}

const COMPARING = wordSet('compare comparison respectively each separately change grow growth increase decrease');
const compares = ({ words }: Sentence): boolean => words.some(({ lemma }) => COMPARING.has(lemma));

/** The message sets things side by side, and has no table or figure outside their own names. */
function comparesUnmeasured({ says, mentions, exactValues }: Sentence): boolean {
  const named = mentions.filter(
    (each) => isTableName(each) || (each.literal && each.name.attribute?.role === 'measure'),
  );
  return (
    says(CONTRASTING) && !says(AMOUNTS) && named.every((each) => exactValues.some((value) => encloses(value, each)))
  );
}

/** Two merchants are compared by their payments, of which there are several, and a ledger's rows by what they come to. */
function measuredSides(grouping: Versus, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { id, view } = schema.entity(grouping.frame.things.entity);
  const referring = schema.referrersOf(id).map(({ to }) => to);
  const tables = view ? [view.rows] : sourceOf(grouping.term, schema)?.unique ? referring : [id];
  return tables.flatMap((table) =>
    chain(group(frameOf(table), grouping, sentence), (frame) =>
      just(frame, `versus-unmeasured:${roleOf(frame.show[0], schema)}:${bookkeeping(schema.entity(table))}`),
    ),
  );
}

/** Values or periods set side by side. */
export const versus: readonly Rule[] = [
  // this month vs last month
  rule('versus', ['condition', 'versus', 'condition'], inClause, 'grouping', ([a, , b]) => just(sideBySide(a, b))),
  // phone vs email vs chat
  rule('versus-more', ['grouping', 'versus', 'value'], inClause, 'grouping', ([grouping, , { things }]) => {
    if (grouping.kind !== 'versus') return [];
    const [[earlier], [last, more]] = [grouping.frame.things.where, things.where];
    if (!earlier || !last || more || !same(keyOf(last), grouping.term)) return [];
    return just({ ...grouping, frame: conditionFrame(things.entity, [either(earlier, last)]) });
  }),
  // inbound vs outbound, with nothing to compare them on
  when(
    comparesUnmeasured,
    rule('versus-unmeasured', ['grouping'], tight, 'phrase', ([grouping], sentence) =>
      grouping.kind === 'versus' ? measuredSides(grouping, sentence) : [],
    ),
  ),
  // remote vs not
  rule('versus-not', ['condition', 'versus', 'not'], tight, 'grouping', ([frame], sentence, _, [first, , last]) => {
    const { schema } = sentence;
    // In "billable vs non billable" the negation has its own object.
    if (sentence.word(last.end) === sentence.word(first.start)) return [];
    const [flag, more] = frame.things.where;
    if (flag?.kind !== 'is' || more || roleOf(flag.term, schema) !== 'flag') return [];
    return just(sideBySide(frame, conditionFrame(frame.things.entity, [not(flag)])));
  }),
  // this month vs last
  rule('versus-previous', ['condition', 'versus', 'previous'], inClause, 'grouping', ([frame]) =>
    just(besidePrevious(frame)),
  ),
  // compare July with August
  rule('compared-with-other', ['condition', 'condition'], byWord('with'), 'grouping', ([a, b], sentence) =>
    just(compares(sentence) && sideBySide(a, b)),
  ),
  // for men and women
  rule('side-by-side', ['condition', 'condition'], listed, 'grouping', ([a, b], sentence) =>
    just(sideBySide(a, b), `side-by-side:${compares(sentence) ? 'compared' : 'plain'}`),
  ),
  // how did orders change from October to November
  rule('from-to', ['condition', 'to', 'condition'], inClause, 'grouping', ([a, , b], sentence) =>
    just(compares(sentence) && sideBySide(a, b)),
  ),
];
