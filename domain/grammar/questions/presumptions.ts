/** The rows that nobody means unless they say so: deleted ones, and for takings or spending those that were never paid for. */
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { holds } from '../../chart/edge.ts';
import type { Flow } from '../../concepts/money.ts';
import { LAST_STAGES, MOVED, SOLD, UNSOLD } from '../../concepts/states.ts';
import { isOwnWord } from '../../lexicon/own-words.ts';
import { moneyIn } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, isByKey, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Aggregate, Condition, Term, Things } from '../../meaning/graph.ts';
import { modelOf, stateOf } from '../../meaning/model/model.ts';
import { asOf } from '../../meaning/periods.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, isQuantity } from '../../meaning/sizes.ts';
import { attributeTerm, mapLeaves, someLeaf, sourceOf } from '../../meaning/terms.ts';
import { addDays } from '../../text/time/calendar.ts';
import { throughToday } from '../../text/time/moves.ts';
import { mentioning, openingWith, stems, wordSet } from '../../text/word-lists.ts';
import { looksAhead } from '../conditions/from-tests.ts';
import { overLedger } from '../grids/ledgers.ts';
import { overReport } from '../grids/reports.ts';
import { inWantedCurrency } from './home-currency.ts';

const OF_FUTURE = openingWith("will when_is when_'s");
const DONE = wordSet('opened created updated submitted paid sent');
const STATUS_HEADINGS = stems('status state stage');

/** An inspection that found nothing still has a row among the violations, with all their columns blank. */
function filledIn({ words, attributes, references = [] }: Entity): Condition[] {
  const own = attributes.filter((each) => each.words.length > 1 && each.words[0] === words.join());
  const [first] = own;
  const areBlanks = first && first.empty > 0 && own.filter(({ empty }) => empty === first.empty).length >= 3;
  return areBlanks && references.length > 0 ? [not({ kind: 'empty', term: attributeTerm(first.id) })] : [];
}

/**
 * Only the sales, where a Type column has them beside rows that would spoil their sum: payouts, which cancel the
 * takings, and refunds whose figures have no minus sign.
 */
function soldOnly(entity: Entity, said: ReadonlySet<string>, flow?: Flow): Condition[] {
  const { attributes } = entity;
  const isTakings = (each: Attribute): boolean => flow === 'in' || same(attributeTerm(each.id), amountOf(entity)?.term);
  const isUnsigned = attributes.some(
    (each) =>
      said.has(each.id) && each.role === 'measure' && Number(each.min) >= 0 && (isQuantity(each) || isTakings(each)),
  );
  const spoiler = isUnsigned ? UNSOLD : flow === 'in' ? MOVED : undefined;
  return attributes.flatMap(({ id, words, values }) => {
    const among = (kind: RegExp) => values.filter((value) => kind.test(String(value)));
    if (words.at(-1) !== 'type' || !spoiler || among(spoiler).length === 0) return [];
    const term = attributeTerm(id);
    if (among(SOLD).length === 0) return isUnsigned ? not({ kind: 'is', term, values: among(spoiler) }) : [];
    const isSpoilt = isUnsigned || attributes.some((each) => each.role === 'measure' && Number(each.min) < 0);
    return isSpoilt ? { kind: 'is', term, values: among(SOLD) } : [];
  });
}

/** A deal that was lost keeps the stage that it had got to, but is no longer in it. A period asks about the past. */
function inPlay(entity: Entity, { where }: Things, said: ReadonlySet<string>, schema: Schema): readonly Condition[] {
  const stage = entity.attributes.find(({ words }) => words.at(-1) === 'stage');
  const isAtStage = where.some(
    (each) => each.kind === 'is' && conceptsIn(each).has(stage?.id ?? '') && !LAST_STAGES.test(each.values.join()),
  );
  const isPast = entity.attributes.some(
    ({ id, type, words }) => said.has(id) && (type === 'date' || words.includes('reason')),
  );
  return isAtStage && !isPast ? stateOf('in_play', entity.id, schema) : [];
}

/** "When did they last book" is answered by what has happened, though the table has dates still to come. */
function alreadyPast({ things, show }: Frame, { tokens, periods, schema, today }: Sentence): Condition[] {
  const isLast = tokens.some(
    ({ word }, at) => /^(last|recent(ly)?)$/.test(word) && !periods.some((each) => holds(each, at)),
  );
  const isOfFuture = tokens.some(({ word }, at) => OF_FUTURE.test(`${word} ${tokens[at + 1]?.word}`));
  const [only, second] = show;
  const latest = !second && only?.kind === 'aggregate' && only.summary === 'max' && only.path?.length === 0;
  const term = things.rank?.direction === 'high' ? things.rank.term : latest ? only.term : undefined;
  const source = term?.kind === 'attribute' ? sourceOf(term, schema) : undefined;
  if (!term || source?.type !== 'date' || !isLast || isOfFuture || periods.length > 0) return [];
  const to = addDays(today, 1);
  const isUnderWay = String(source.min) < to && String(source.max) >= to;
  // What is dated Opened or Paid has happened, whatever the clock says.
  const isDone = source.words.some((word) => DONE.has(word));
  return isUnderWay && !isDone && !looksAhead(source) ? [{ kind: 'during', term, ...throughToday(today) }] : [];
}

/** "The comments from last week" are those that were made. */
function written({ show: [term, more], things }: Frame, { schema, mentions, words }: Sentence): Condition[] {
  const source = !more && term?.kind === 'attribute' && !things.by ? schema.attribute(term.attribute) : undefined;
  const isPlural = mentions.some(({ name, end }) => name.attribute?.id === source?.id && words[end - 1]?.plural);
  const isSparse = source?.role === 'text' && 4 * source.empty > schema.entity(source.entity).rows;
  return term && isSparse && isPlural && !isByKey(things, schema) && !conceptsIn(things).has(source.id)
    ? [not({ kind: 'empty', term })]
    : [];
}

/** The frame with those conditions, each of which its answer then states and a follow-up can lift. */
export function presumed(asked: Frame, sentence: Sentence): Frame {
  const flows = moneyIn(sentence).flatMap((each) =>
    isOwnWord(each, asked.things.entity, sentence) ? [] : (each.entry.flow ?? []),
  );
  const [flow] = flows;
  const frame = overLedger(overReport(inWantedCurrency(asked, sentence), sentence), sentence, flows);
  const { schema } = sentence;
  const said = conceptsIn(frame, new Set(sentence.mentioned));
  const narrowed = (things: Things, isSummed: boolean): Things => {
    const entity = schema.entity(things.entity);
    const isOne = isByKey(things, schema);
    const hasState = entity.attributes.some(
      ({ id, type, words }) => said.has(id) && (type === 'flag' || STATUS_HEADINGS.test(words.at(-1) ?? '')),
    );
    const unsaid = [
      ...stateOf('not (removed or unreal)', entity.id, schema),
      ...filledIn(entity),
      ...inPlay(entity, things, said, schema),
      ...(isSummed && flow && !hasState ? asOf(stateOf('counted', entity.id, schema), sentence.today) : []),
      ...(isSummed ? soldOnly(entity, said, flow) : []),
    ];
    const conditions = (isOne ? [] : unsaid).filter((each) => ![...conceptsIn(each)].some((id) => said.has(id)));
    // A line is as void as its order.
    const held = schema.exitsOf(entity.id).flatMap(({ step, to }) => {
      const stated = things.where.find((each) => each.kind === 'related' && each.step === step);
      const before = stated?.kind === 'related' ? stated.things : allOf(to);
      const after = !isOne && schema.staysInRow([step]) ? narrowed(before, isSummed) : before;
      return after === before ? [] : [{ stated, condition: { kind: 'related', step, things: after } as const }];
    });
    if (conditions.length + held.length === 0) return things;
    const kept = things.where.filter((each) => !held.some(({ stated }) => stated === each));
    return { ...things, where: [...kept, ...conditions, ...held.map(({ condition }) => condition)] };
  };
  const isSum = (leaf: Term): leaf is Aggregate =>
    leaf.kind === 'aggregate' && (leaf.summary === 'sum' || !!(leaf.per && leaf.term));
  const within = (term: Term): Term =>
    mapLeaves(term, (leaf) =>
      leaf.kind === 'aggregate' && leaf.path?.length !== 0
        ? { ...leaf, things: narrowed(leaf.things, isSum(leaf)) }
        : leaf,
    );
  const { rank } = frame.things;
  const sumsOwnRows = [...frame.show, ...(rank ? [rank.term] : [])].some((term) =>
    someLeaf(term, (leaf) => isSum(leaf) && leaf.path?.length === 0),
  );
  const own = narrowed(frame.things, sumsOwnRows);
  const where = [...own.where, ...alreadyPast(frame, sentence), ...written(frame, sentence)];
  const things = { ...own, where, rank: rank && { ...rank, term: within(rank.term) } };
  const order = frame.order.map((each) => ({ ...each, term: within(each.term) }));
  return { ...frame, things, show: frame.show.map(within), order };
}

const NOW = mentioning('right_now at_the_moment at_present currently presently');

/** "How many people work here at the moment" leaves out those who have gone. Their debts and their dates do not end with them. */
export function ongoing(frame: Frame, { phrase, schema, today }: Sentence): Frame {
  const { things, show } = frame;
  const entity = schema.entity(things.entity);
  const isOfThings = show.every((term) => term.kind === 'aggregate' && !term.term);
  const isByKind = things.where.every(({ kind }) => kind === 'is' || kind === 'related');
  if (!isOfThings || !isByKind || !NOW.test(phrase())) return frame;
  const isKnown =
    entity.kind === 'person' ||
    modelOf(entity.id, schema)
      ?.concepts.slice(0, -1)
      .some(({ states }) => states?.live);
  const standing = asOf(stateOf(isKnown ? 'live' : 'standing', entity.id, schema), today);
  const said = conceptsIn(frame);
  if (standing.length === 0 || [...conceptsIn(standing)].some((id) => said.has(id))) return frame;
  return { ...frame, things: { ...things, where: [...things.where, ...standing] } };
}
