import type { Attribute } from '../../catalog/catalog.ts';
import type { Feature } from '../../chart/feature.ts';
import { isTimeSpent } from '../../lexicon/senses/amounts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { givenTerms, isByKey, isConstrained, isPicked, pinnedTerms, seenAcross } from '../../meaning/conditions.ts';
import type { Frame, Reading } from '../../meaning/frames/constituents.ts';
import {
  addsUp,
  bookkeeping,
  frameOf,
  isGathered,
  isSettled,
  roleOf,
  shapeOf,
  soleAttribute,
  soleTerm,
} from '../../meaning/frames/frames.ts';
import type { Step, Term, Things } from '../../meaning/graph.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { amountOf, isAmount, isStock } from '../../meaning/sizes.ts';
import { gathers, sourceOf, typeOf } from '../../meaning/terms.ts';
import { openingWith, wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { byTotals } from '../comparisons/totals.ts';
import { countedBy } from '../groups/rules.ts';
import { summarise } from '../measures/summarise.ts';
import { anywhere, chain, just, marked, type Options, type Rule, rule } from '../rule.ts';
import { finish } from './finish.ts';
import { ongoing, presumed } from './presumptions.ts';

const LISTING = wordSet('list all any every who which when where');
const ASKING_WHY = openingWith('why how_did how_do where_did where_do where_are what_reasons for_what_reasons');
const OPENINGS = new Set(['who', 'when', 'where', 'which', 'what', 'how']);

const TOTALLING = wordSet('all worth much many each their');

/** The question word that the message starts with. After a noun it only opens a clause: "tickets where". */
function openingOf({ words }: Sentence): string {
  const first = words.find(
    ({ token, role }) => OPENINGS.has(token.word) || (!role && token.kind !== 'punctuation' && token.word !== 'and'),
  );
  return first && OPENINGS.has(first.token.word) ? first.token.word : 'other';
}

function kindAsked({ show: [term], things }: Frame, schema: Schema): string {
  const source = term && sourceOf(term, schema);
  const { kind, label } = schema.entity(source?.entity ?? things.entity);
  return !source || label.includes(source.id) ? kind : (source.kind ?? source.type);
}

/** Whether the conditions pick out one thing, a period, or some other part of the table. */
function scopeOf({ things }: Frame, schema: Schema): string {
  if (isByKey(things, schema) || givenTerms(things).some((term) => roleOf(term, schema) === 'label')) return 'one';
  return things.where.some(({ kind }) => kind === 'during') ? 'period' : things.where.length > 0 ? 'some' : 'all';
}

/** "Has Ada had an order cancelled" is proved by her cancelled orders, not by her own row. */
function proving(frame: Frame, schema: Schema): Frame {
  if (frame.show.length > 0 || scopeOf(frame, schema) !== 'one') return frame;
  const outwards = (things: Things, from?: Step): Things => {
    const [link, another] = things.where.filter((each) => each.kind === 'related').filter(({ step }) => step !== from);
    if (link?.step?.[0] !== '<' || another) return things;
    const proof = seenAcross(things, link.step, schema);
    return proof ? outwards(proof, reverseStep(link.step)) : things;
  };
  const things = outwards(frame.things);
  return things === frame.things ? frame : frameOf(things.entity, { things, named: true });
}

/** "Rent in March": rows that are spoken of only by their values may stand for what they come to. */
function comingTo(frame: Frame, sentence: Sentence): Options<Frame> {
  const entity = sentence.schema.entity(frame.things.entity);
  const [size, kept] = [amountOf(entity), bookkeeping(entity)];
  if (!size || kept === 'other' || sentence.names(entity.id) || sentence.says(LISTING)) return [];
  if (frame.show.length > 0 || isPicked(frame.things)) return [];
  if (frame.things.where.some((each) => each.kind === 'compare' || each.kind === 'between')) return [];
  return marked(
    summarise({ ...frame, show: [size.term] }, ['sum'], sentence),
    `question:implied-size:${kept}`,
    `question:implied-size:${openingOf(sentence)}`,
    `question:implied-size:${sentence.exactValues.length > 0 ? 'of-value' : 'of-rows'}`,
    `question:implied-size:${scopeOf(frame, sentence.schema)}`,
  );
}

/** "What is in order 12", "what was on that invoice": the rows that belong to it. */
function contents(whole: Frame, sentence: Sentence): Options<Frame> {
  const { schema, phrase } = sentence;
  const asks = /^what (is|'s|was|are|were) (in|on)$/.test(phrase(1, 4));
  if (!asks || whole.show.length > 0 || scopeOf(whole, schema) !== 'one') return [];
  const beyond = (entity: string, from: string): string[] =>
    schema.entity(entity).junction ? schema.exitsOf(entity).flatMap(({ to }) => (to === from ? [] : to)) : [entity];
  const { entity } = whole.things;
  const parts = schema.referrersOf(entity).flatMap(({ to }) => beyond(to, entity));
  return parts.flatMap((id) => marked(restrict(frameOf(id, { named: true }), whole, sentence), 'question:contents'));
}

/** "Why did they leave", "how did they hear of us": of many rows, the answers are best told with how many gave each. */
function tallied(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema, phrase } = sentence;
  const isOfMany = !isPicked(frame.things) && scopeOf(frame, schema) !== 'one';
  if (!ASKING_WHY.test(phrase(1, 4)) || roleOf(soleTerm(frame), schema) !== 'category' || !isOfMany) return [];
  return marked(countedBy(frame, sentence), 'question:tallied');
}

/** "Ada's hourly rate" is on each of her shifts. It is told once, and never added up, whatever its column is called. */
function isOwnRate(frame: Frame, { mentions, schema, tokens }: Sentence): boolean {
  const term = soleTerm(frame);
  return (
    term?.kind === 'attribute' &&
    !frame.named &&
    !isPicked(frame.things) &&
    (schema.tablematesOf(frame.things.entity).length > 0 || scopeOf(frame, schema) === 'some') &&
    tokens.some(({ word }, at) => word === "'s" && tokens[at - 1]?.word !== 'what') &&
    mentions.some(({ name, end }) => name.attribute?.id === term.attribute && tokens[end - 1]?.word === 'rate')
  );
}

/** A ship's length describes it, where the figure of a dated or nameless row is something that happened or is held. */
function isProperty(source: Attribute, schema: Schema): boolean {
  const entity = schema.entity(source.entity);
  const isSummed = source.unit === 'money' || [isAmount, isTimeSpent, isStock].some((test) => test(source));
  return !isSummed && !entity.date && entity.label.some((id) => schema.attribute(id).role === 'name');
}

/** A figure that many rows have may be asked for as their total. */
function totalled(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const addsTo = (each: Term): boolean =>
    (roleOf(each, schema) === 'measure' || (each.kind === 'arithmetic' && !gathers(each))) && addsUp(each, schema);
  if (frame.show.length === 0 || !frame.show.every(addsTo) || frame.things.rank || frame.distinct) return [];
  const [source, scope] = [soleAttribute(frame, schema), scopeOf(frame, schema)];
  const kind = !source || isAmount(source) ? 'size' : isTimeSpent(source) ? 'time' : 'other';
  return marked(
    summarise(frame, ['sum'], sentence),
    'question:implied-sum',
    frame.show.length > 1 && 'question:implied-sum:several',
    sentence.business.some(({ kind, name }) => kind === 'role' && name === 'price') && 'question:implied-sum:of-price',
    `question:implied-sum:${kind}:${scope === 'one' ? 'one' : frame.named ? 'named' : 'unnamed'}`,
    ...sentence.tokens.map(({ word }) => TOTALLING.has(word) && `question:implied-sum=${word}`),
    `question:implied-sum:${schema.entity(frame.things.entity).kind}`,
    source && scope !== 'one' && isProperty(source, schema) && 'question:implied-sum:property',
    `question:implied-sum:${shapeOf(frame)}:${scope}`,
  );
}

/** How well what a frame shows suits the word that asks for it. */
function suiting(frame: Frame, opening: string, { schema, tokens }: Sentence): Feature[] {
  const { things, show } = frame;
  const showsOnly = (test: (term: Term) => boolean): boolean => show.length > 0 && show.every(test);
  const isTested = (term: Term): boolean => things.where.some((given) => 'term' in given && same(given.term, term));
  const isAmounts = !things.by && showsOnly((term) => sourceOf(term, schema)?.role === 'measure');
  const isTimeless = (term: Term): boolean =>
    term.kind === 'attribute' &&
    typeOf(term, schema) === 'text' &&
    !/date|time|day|year|month|period|season/.test(schema.attribute(term.attribute).words.join());
  const isOneThing = show.length === 0 && scopeOf(frame, schema) === 'one';
  // "Who is Ada's doctor" is not Ada.
  const isOwner = tokens.some(({ word }, at) => /^(does|did)$/.test(word) || (word === "'s" && at > 2));
  const kind = kindAsked(frame, schema);
  return [
    `question:${shapeOf(frame)}`,
    `question:${opening}:${roleOf(show[0], schema)}`,
    opening !== 'other' && `question:${opening}:kind:${kind}`,
    showsOnly((term) => occursIn(term, pinnedTerms(things))) && 'question:shows-given',
    isOneThing && `question:${opening}:one-thing`,
    show.some(({ kind }) => kind === 'thing') && show.some(isTested) && 'question:shows-tested',
    isAmounts && (opening === 'who' || opening === 'when') && `question:${opening}:amount`,
    opening === 'when' && showsOnly(isTimeless) && 'question:when:no-date',
    opening === 'who' && isOneThing && !frame.via && things.where.length === 1 && isOwner && 'question:who:of-one',
    opening === 'where' && show.length === 0 && !/^(place|organisation)$/.test(kind) && 'question:where:no-place',
    frame.limit && 'question:limit-unused',
    frame.per && 'question:grouping-unused',
  ];
}

/** `complete` fills in what a new question leaves unsaid. */
export function readingsOf(frame: Frame, sentence: Sentence, complete?: (frame: Frame) => Frame): Options<Reading> {
  const { schema } = sentence;
  const opening = openingOf(sentence);
  const isRate = isOwnRate(frame, sentence);
  const isPlain = !frame.named && !isPicked(frame.things) && isSettled(frame);
  const isMenu = isPlain && roleOf(soleTerm(frame), schema) === 'category' && scopeOf(frame, schema) !== 'one';
  // "What has Ada got in progress" asks for her things, not for Ada.
  const turned = opening === 'what' ? proving(frame, schema) : frame;
  const asked = [
    ...just(isMenu || isRate ? { ...frame, distinct: true } : frame),
    ...(isRate ? [] : totalled(frame, sentence)),
    ...byTotals(frame, sentence),
    ...tallied(frame, sentence),
    ...contents(frame, sentence),
    ...comingTo(frame, sentence),
    ...just(turned !== frame && turned, 'question:turned'),
  ];
  return chain(asked, (each) => {
    const whole = complete?.(each) ?? each;
    const question = finish(whole, schema);
    return question ? just({ question, frame: whole }, ...suiting(each, opening, sentence)) : [];
  });
}

export const questions: readonly Rule[] = [
  // show me the open tickets, please
  rule('question', ['begin', ['phrase', 'condition'], 'end'], anywhere, 'question', ([, frame], sentence) =>
    readingsOf(frame, sentence, (each) => presumed(ongoing(each, sentence), sentence)),
  ),
  // do we have any clients in Oslo
  rule(
    'yes-no',
    ['begin', 'whether', ['phrase', 'condition'], 'end'],
    anywhere,
    'question',
    ([, , frame], sentence) => {
      if (isGathered(frame) || !(isConstrained(frame.things) || frame.show.length === 0)) return [];
      const reach = frame.things.where.some(({ kind }) => kind === 'related') ? 'linked' : 'own';
      const readings = readingsOf(proving(frame, sentence.schema), sentence, (each) => presumed(each, sentence));
      const asked = chain(readings, (each) =>
        just(!isGathered(each.frame) && { ...each, question: { ...each.question, whether: true } }),
      );
      return marked(asked, `yes-no:about:${scopeOf(frame, sentence.schema)}:${reach}`);
    },
  ),
];
