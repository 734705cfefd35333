import type { Attribute } from '../../catalog/catalog.ts';
import { isTimeSpent } from '../../lexicon/senses/amounts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked, seenAcross } from '../../meaning/conditions.ts';
import type { Frame, Reading } from '../../meaning/frames/constituents.ts';
import {
  addsUp,
  bookkeeping,
  countFrame,
  frameOf,
  isGathered,
  isSettled,
  roleOf,
  shapeOf,
  soleTerm,
} from '../../meaning/frames/frames.ts';
import type { Step, Term, Things } from '../../meaning/graph.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { amountOf, isAmount, isStock } from '../../meaning/sizes.ts';
import { gathers, sourceOf, typeOf } from '../../meaning/terms.ts';
import { openingWith, wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { ongoing } from '../moments/ongoing.ts';
import { anywhere, chain, just, marked, type Options, type Rule, rule } from '../rule.ts';
import { finish } from './finish.ts';
import { presumed } from './presumptions.ts';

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
function scopeOf({ things: { where } }: Frame, schema: Schema): string {
  if (
    where.some(
      (each) => each.kind === 'is' && (sourceOf(each.term, schema)?.unique || roleOf(each.term, schema) === 'label'),
    )
  )
    return 'one';
  return where.some((each) => each.kind === 'during') ? 'period' : where.length > 0 ? 'some' : 'all';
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
  const isListed = sentence.words.some(({ token }) => LISTING.has(token.word));
  if (
    !size ||
    kept === 'other' ||
    sentence.names(entity.id) ||
    frame.show.length > 0 ||
    isPicked(frame.things) ||
    isListed
  )
    return [];
  if (frame.things.where.some((each) => each.kind === 'compare' || each.kind === 'between')) return [];
  return marked(
    summarise({ ...frame, show: [size.term] }, ['sum'], sentence),
    `question:implied-size:${kept}`,
    `question:implied-size:${openingOf(sentence)}`,
    `question:implied-size:${sentence.values.some(({ how }) => how === 'exact') ? 'of-value' : 'of-rows'}`,
    `question:implied-size:${scopeOf(frame, sentence.schema)}`,
  );
}

/** "What is in order 12", "what was on that invoice": the rows that belong to it. */
function contents(whole: Frame, sentence: Sentence): Options<Frame> {
  const { schema, tokens } = sentence;
  const opening = tokens
    .slice(1, 4)
    .map(({ word }) => word)
    .join(' ');
  if (!/^what (is|'s|was|are|were) (in|on)$/.test(opening) || whole.show.length > 0 || scopeOf(whole, schema) !== 'one')
    return [];
  const beyond = (entity: string, from: string): string[] =>
    schema.entity(entity).junction ? schema.exitsOf(entity).flatMap(({ to }) => (to === from ? [] : to)) : [entity];
  const { entity } = whole.things;
  return schema
    .exitsOf(entity)
    .filter(({ many, to }) => many && to !== entity)
    .flatMap(({ to }) => beyond(to, entity))
    .flatMap((part) => marked(restrict(frameOf(part, { named: true }), whole, sentence), 'question:contents'));
}

/** "Why did they leave", "how did they hear of us": of many rows, the answers are best told with how many gave each. */
function tallied(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema, tokens } = sentence;
  const asks = ASKING_WHY.test(
    tokens
      .slice(1, 4)
      .map(({ word }) => word)
      .join(' '),
  );
  const term = soleTerm(frame);
  if (
    !asks ||
    !term ||
    roleOf(term, schema) !== 'category' ||
    isPicked(frame.things) ||
    scopeOf(frame, schema) === 'one'
  )
    return [];
  const counted = { ...countFrame(frame.things.entity), things: frame.things };
  return marked(
    group(counted, { kind: 'by', frame: frameOf(frame.things.entity, { show: [term] }) }, sentence),
    'question:tallied',
  );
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

/** `completed` fills in what a new question leaves unsaid. */
export function readingsOf(
  frame: Frame,
  sentence: Sentence,
  completed = (each: Frame): Frame => each,
): Options<Reading> {
  const { schema } = sentence;
  const opening = openingOf(sentence);
  const term = soleTerm(frame);
  const source = term?.kind === 'attribute' ? sourceOf(term, schema) : undefined;
  const isRate = isOwnRate(frame, sentence);
  const isFigure =
    !isRate &&
    frame.show.length > 0 &&
    frame.show.every(
      (each) =>
        roleOf(each, schema) === 'measure' || (each.kind === 'arithmetic' && !gathers(each) && addsUp(each, schema)),
    ) &&
    !frame.things.rank &&
    !frame.distinct;
  const totalled = isFigure
    ? marked(
        summarise(frame, ['sum'], sentence),
        'question:implied-sum',
        ...(term ? [] : ['question:implied-sum:several']),
        `question:implied-sum:${!source || isAmount(source) ? 'size' : isTimeSpent(source) ? 'time' : 'other'}:${scopeOf(frame, schema) === 'one' ? 'one' : frame.named ? 'named' : 'unnamed'}`,
        ...sentence.tokens.flatMap(({ word }) => (TOTALLING.has(word) ? `question:implied-sum=${word}` : [])),
        `question:implied-sum:${schema.entity(frame.things.entity).kind}`,
        ...(source && scopeOf(frame, schema) !== 'one' && isProperty(source, schema)
          ? ['question:implied-sum:property']
          : []),
        `question:implied-sum:${shapeOf(frame)}:${scopeOf(frame, schema)}`,
      )
    : [];
  const isMenu =
    !frame.named &&
    !frame.things.rank &&
    !frame.things.by &&
    isSettled(frame) &&
    roleOf(term, schema) === 'category' &&
    scopeOf(frame, schema) !== 'one';
  // "What has Ada got in progress" asks for her things, not for Ada.
  const turned = opening === 'what' ? proving(frame, schema) : frame;
  const asked = [
    ...just(isMenu || isRate ? { ...frame, distinct: true } : frame),
    ...totalled,
    ...tallied(frame, sentence),
    ...contents(frame, sentence),
    ...comingTo(frame, sentence),
    ...just(turned !== frame && turned, 'question:turned'),
  ];
  return chain(asked, (each) => {
    const whole = completed(each);
    const question = finish(whole, schema);
    const features = [`question:${shapeOf(each)}`, `question:${opening}:${roleOf(each.show[0], schema)}`];
    if (opening !== 'other') features.push(`question:${opening}:kind:${kindAsked(each, schema)}`);
    const isGiven = (shown: Term): boolean =>
      each.things.where.some((given) => given.kind === 'is' && given.values.length === 1 && same(given.term, shown));
    if (each.show.length > 0 && each.show.every(isGiven)) features.push('question:shows-given');
    if (each.show.length === 0 && scopeOf(each, schema) === 'one') features.push(`question:${opening}:one-thing`);
    const isTested = (shown: Term): boolean =>
      each.things.where.some((given) => 'term' in given && same(given.term, shown));
    if (each.show.some(({ kind }) => kind === 'thing') && each.show.some(isTested))
      features.push('question:shows-tested');
    const isAmounts =
      each.show.length > 0 &&
      !each.things.by &&
      each.show.every((shown) => sourceOf(shown, schema)?.role === 'measure');
    if (isAmounts && (opening === 'who' || opening === 'when')) features.push(`question:${opening}:amount`);
    const isTimeless = (shown: Term): boolean =>
      shown.kind === 'attribute' &&
      typeOf(shown, schema) === 'text' &&
      !/date|time|day|year|month|period|season/.test(schema.attribute(shown.attribute).words.join());
    if (opening === 'when' && each.show.length > 0 && each.show.every(isTimeless))
      features.push('question:when:no-date');
    // "Who is Ada's doctor" is not Ada.
    if (
      opening === 'who' &&
      each.show.length === 0 &&
      !each.via &&
      each.things.where.length === 1 &&
      scopeOf(each, schema) === 'one' &&
      sentence.tokens.some(({ word }, at) => /^(does|did)$/.test(word) || (word === "'s" && at > 2))
    )
      features.push('question:who:of-one');
    if (opening === 'where' && each.show.length === 0 && !/^(place|organisation)$/.test(kindAsked(each, schema)))
      features.push('question:where:no-place');
    if (each.limit) features.push('question:limit-unused');
    if (each.per) features.push('question:grouping-unused');
    return just(question && { question, frame: whole }, ...features);
  });
}

export const questions: readonly Rule[] = [
  // show me the open tickets, please
  rule('question', ['begin', ['phrase', 'condition'], 'end'], anywhere, 'question', ([, frame], sentence) =>
    readingsOf(frame, sentence, (each) => presumed(ongoing(each, sentence), sentence)),
  ),
  // do we have any clients in Oslo
  rule('yes-no', ['begin', 'whether', ['phrase', 'condition'], 'end'], anywhere, 'question', ([, , frame], sentence) =>
    isGathered(frame) || !(isConstrained(frame.things) || frame.show.length === 0)
      ? []
      : chain(
          readingsOf(proving(frame, sentence.schema), sentence, (each) => presumed(each, sentence)),
          (reading) =>
            just(
              !isGathered(reading.frame) && { ...reading, question: { ...reading.question, whether: true } },
              `yes-no:about:${scopeOf(frame, sentence.schema)}:${frame.things.where.some(({ kind }) => kind === 'related') ? 'linked' : 'own'}`,
            ),
        ),
  ),
];
