/** Features of a whole reading that tell a sound ranking or breakdown from one that only has its form. */

import type { Attribute } from '../catalog/catalog.ts';
import type { Feature } from '../chart/feature.ts';
import { isTableName, type Mention } from '../lexicon/mentions.ts';
import { QUANTIFYING } from '../lexicon/senses/keyword-list.ts';
import { moneyIn } from '../lexicon/senses/money.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question, Term, Things } from '../meaning/graph.ts';
import { isAmount, sizesOf } from '../meaning/sizes.ts';
import { gathers, sourceOf } from '../meaning/terms.ts';
import { wordSet } from '../text/word-lists.ts';

const NARROWING = wordSet('outside except excluding excl without besides apart for in');
const ASKS_FOR_MODE = wordSet('common commonest commonly frequent frequently popular typical usual');

const isNamed = (entity: string, { mentions }: Sentence): boolean =>
  mentions.some((each) => isTableName(each) && each.name.entity.id === entity);

/** Sums of money do not compete with each other, and "who" is no column that is the same or empty throughout. */
function keyFeatures({ things: { by = [], rank }, show }: Question, { schema, mentioned, says }: Sentence): string[] {
  const keys = by.flatMap((key) => (key.kind === 'attribute' ? schema.attribute(key.attribute) : []));
  const shown = rank ? show.flatMap((term) => (term.kind === 'attribute' ? schema.attribute(term.attribute) : [])) : [];
  const guessed = [...keys, ...shown].filter(({ id, type }) => type === 'text' && !mentioned.has(id));
  const isSum = (key: Attribute): boolean => key.role === 'measure' && isAmount(key);
  const isSparse = ({ empty, entity }: Attribute): boolean => empty > 0.7 * schema.entity(entity).rows;
  return [
    ...(rank && keys.some(isSum) && !says(ASKS_FOR_MODE) ? ['key:amount'] : []),
    ...(guessed.some(({ distinct }) => distinct === 1) ? ['key:constant'] : []),
    ...(guessed.some(isSparse) ? ['key:sparse'] : []),
  ];
}

/** The merchant that is used most often has the most rows, and not the most of some other thing that its rows name. */
function countsBystanders({ entity, rank }: Things, sentence: Sentence): boolean {
  const { schema } = sentence;
  const term = rank?.term;
  if (term?.kind !== 'aggregate' || term.summary !== 'count' || term.term || !term.path?.length) return false;
  const { id, view, date, kind } = schema.entity(term.things.entity);
  const isStaff = kind === 'person' && term.path.length === 1 && schema.entity(entity).kind === 'organisation';
  return !!view && view.rows !== id && schema.isInner(term.path) && !date && !isStaff && !isNamed(id, sentence);
}

/** "The top 2 regions" are two regions with their totals: not the regions of two rows, nor each row of two regions. */
function mixesRowsAndGroups({ things: { entity, by, rank }, show }: Question, sentence: Sentence): boolean {
  const { schema } = sentence;
  const own = show.flatMap((term) => (term.kind === 'attribute' ? schema.attribute(term.attribute) : []));
  if (!rank || isNamed(entity, sentence)) return false;
  if (by) return own.some((each) => each.role === 'measure' && !conceptsIn(by).has(each.id));
  const isRanked = ({ id, role }: Attribute): boolean =>
    role === 'category' &&
    sentence.mentions.some(({ start, name }) => name.attribute?.id === id && sentence.word(start - 2) === 'top');
  return rank.term.kind === 'attribute' && own.some(isRanked);
}

/** "The most orders" are a number of them, whatever the verb before says of money. */
function weighsWhatIsCounted({ rank }: Things, sentence: Sentence): boolean {
  const { schema, mentions } = sentence;
  const summed = rank?.term.kind === 'aggregate' && rank.term.summary === 'sum' && rank.term.term;
  const isMoney =
    summed && schema.catalog.entities.flatMap(sizesOf).some((size) => size.isMoney && same(size.term, summed));
  const isCounted = ({ whole, name, start, end }: Mention): boolean =>
    whole &&
    !name.attribute &&
    /^(most|fewest)$/.test(sentence.word(start - 1)) &&
    sentence.word(end - 1).endsWith('s');
  return (
    !!isMoney &&
    mentions.some((each) => isCounted(each) && !moneyIn(sentence).some(({ start }) => start === each.start))
  );
}

function isUnsaid(term: Term, sentence: Sentence): boolean {
  const id = sourceOf(term, sentence.schema)?.id ?? '';
  return !sentence.mentioned.has(id) && !sentence.evokes(id) && !sentence.recent.has(id);
}

/** "The best month" goes by a table's own date unless some word points to another. */
const ranksBySideDate = ({ by = [], rank }: Things, sentence: Sentence): boolean =>
  !!rank &&
  by.some((key) => {
    const date = key.kind === 'period' && isUnsaid(key.term, sentence) && sourceOf(key.term, sentence.schema);
    return date && (sentence.schema.entity(date.entity).date ?? date.id) !== date.id;
  });

/** The most popular service of 2025 was booked in that year, whenever it was set up; and a busy day is not one when clients were entered. */
function misdates({ entity, where, by, rank }: Things, sentence: Sentence): boolean {
  const { schema } = sentence;
  const term = rank?.term;
  if (term?.kind !== 'aggregate' || !term.path || schema.entity(entity).kind === 'event') return false;
  if (term.path.length === 0) {
    const isParty = /^(person|organisation)$/.test(schema.entity(entity).kind) && sentence.salience(entity) !== 'named';
    const isByPeriod = by?.some((key) => key.kind === 'period' && isUnsaid(key.term, sentence));
    return isParty && term.summary === 'count' && !!isByPeriod;
  }
  const isEntered = (date: Term): boolean =>
    ['created', 'inserted', 'added'].includes(sourceOf(date, schema)?.words[0] ?? '');
  return !by && where.some((each) => each.kind === 'during' && isEntered(each.term) && isUnsaid(each.term, sentence));
}

/** "By country, except Spain" still asks for each country. */
function dropsBreakdown({ things, show, order }: Question, sentence: Sentence): boolean {
  if (things.by || things.rank || order.length > 0 || !show.every(gathers)) return false;
  return sentence.mentions.some(
    ({ start, end, name }) =>
      name.attribute &&
      !sentence.words[end - 1]?.plural &&
      ['by', 'per', 'each'].includes(sentence.word(start - 1)) &&
      NARROWING.has(sentence.word(end)),
  );
}

const WORKING = wordSet('log work track handle solve resolve fix close serve drive teach answer');
const SERVED = wordSet(`client clients customer customers guest guests patient patients requester
  requesters caller callers`);

/** Whoever "logged the most hours" did the work, and is not the client that it was for. */
function takesServedForServer({ things }: Question, { words, schema }: Sentence): boolean {
  if (words[1]?.token.word !== 'who' || !WORKING.has(words[2]?.lemma ?? '') || !things.rank) return false;
  const [key] = things.by ?? [];
  const named = key ? sourceOf(key, schema) : schema.entity(things.entity);
  return !!named?.words.some((word) => SERVED.has(word));
}

/** Where people have a row for each day or deed, whoever has "the most" has it over all of theirs. */
function takesOneRowForMost({ entity, by, rank }: Things, { words, schema }: Sentence): boolean {
  const { kind, date } = schema.entity(entity);
  const most = words.findIndex(({ token }) => token.word === 'most');
  const isAsked = words[1]?.token.word === 'who' && most > 0 && !words[most + 1]?.grading;
  const isOfRow = !by && rank?.term.kind === 'attribute' && sourceOf(rank.term, schema)?.role === 'measure';
  return isAsked && isOfRow && !!date && (kind === 'thing' || kind === 'event');
}

/** What was shipped in May may have been delivered since, so the verb names the date and not the state. */
function datesItsState({ where, rank }: Things, { schema }: Sentence): boolean {
  const conditions = [...where, ...(rank?.term.kind === 'aggregate' ? rank.term.things.where : [])];
  const dated = conditions.flatMap((each) => (each.kind === 'during' && sourceOf(each.term, schema)?.words) || []);
  return conditions.some(
    (each) => each.kind === 'is' && each.values.length === 1 && dated.includes(String(each.values[0]).toLowerCase()),
  );
}

/** "What product…" asks for a product, and a figure alone does not say which. */
const givesFigureForNoun = ({ things, show }: Question, sentence: Sentence): boolean =>
  sentence.word(1) === 'what' &&
  !things.by &&
  show.length > 0 &&
  show.every(gathers) &&
  sentence.says(QUANTIFYING) &&
  sentence.mentions.some(({ start, literal, name }) => start === 2 && literal && name.attribute?.role !== 'measure');

export const leaderFeatures = (question: Question, sentence: Sentence): Feature[] => [
  ...keyFeatures(question, sentence),
  countsBystanders(question.things, sentence) && 'rank:counts-bystanders',
  mixesRowsAndGroups(question, sentence) && 'rank:rows-and-groups',
  weighsWhatIsCounted(question.things, sentence) && 'rank:weighs-counted',
  misdates(question.things, sentence) && 'rank:misdated',
  dropsBreakdown(question, sentence) && 'breakdown:dropped',
  ranksBySideDate(question.things, sentence) && 'rank:by-side-date',
  takesServedForServer(question, sentence) && 'who:served-for-server',
  takesOneRowForMost(question.things, sentence) && 'who:most-in-one-row',
  datesItsState(question.things, sentence) && 'dated:with-its-state',
  givesFigureForNoun(question, sentence) && 'question:what-noun:figure',
];
