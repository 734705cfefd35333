/** "Cancellation rate", "scrap %": the share of rows in some state, however their table records it. */

import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import type { Leaf, Span } from '../../../chart/edge.ts';
import { lemma } from '../../../english/morphology.ts';
import { rootOf } from '../../../english/roots.ts';
import { mapping } from '../../../english/tables.ts';
import { same } from '../../../meaning/canonical.ts';
import { conceptsIn } from '../../../meaning/concepts.ts';
import { allOf, comparing, not } from '../../../meaning/conditions.ts';
import { termFrame } from '../../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Share, Term } from '../../../meaning/graph.ts';
import { percentage, shareTerm } from '../../../meaning/ratios.ts';
import { amountOf } from '../../../meaning/sizes.ts';
import { flagIs, inState, stateWords } from '../../../meaning/states.ts';
import { arithmetic, attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { wordSet, wordsOf } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { PRICED } from '../keywords.ts';
import { sense, withFeature } from '../sense.ts';
import { isOwnName, linkingWords, tablesFor } from './linking.ts';

const STATUSES = wordSet('status state outcome result');

const SHARES = wordSet('% percent percentage pct share proportion portion fraction');

const RATES = wordSet('rate rates % percentage percent pct ratio');

/** In "MFA adoption rate" and "on-time delivery rate", the words before these have said which rows count. */
const HAVING = wordSet(`adoption attach attachment uptake participation penetration enrolment enrollment usage delivery
  filing payment shipping shipment arrival completion resolution`);

const TIMELY = wordSet('time late early');

/** Other words that a table may have for what a rate is of. */
const STORED =
  mapping(`decline: fail reject; failure: decline error; attendance: present attended; answer pickup: answered
  acceptance: hired won; closure completion resolution: closed completed done resolved finished; collection: paid
  breach: violated breached missed; unsubscribe: unsubs; approval: accepted; absence: absent; defect: scrap reject`);

/** What a count of events is measured against, the likeliest first. */
const BASES = wordsOf('delivered deliveries recipients sent sessions visits impressions produced quantity units total');
const MOST_PER_ROW = 20;

const linking = linkingWords(`goes to, go to, went to, goes on, went on, comes from, come from, came from, coming from,
  turn into, turns into, turned into, convert to, converts to, belongs to, belong to, make up, makes up, made up,
  account for, accounts for, accounted for, taken by, ended up, end up, made it to, make it to, said, used, mix, split, how big a,
  go on to, went on to, goes on to, result in, results in, resulted in, lead to, leads to, led to, become, becomes, became,
  fall in, falls in, fall into, falls into, sit in, sits in, sits with, represent, represents, contribute, contributes`);

const ofRows = (entity: string, part: Condition): Share => shareTerm(summaryOf(entity, 'count'), [part]);
const total = ({ entity, id }: Attribute): Aggregate => summaryOf(entity, 'sum', attributeTerm(id));

/** Bounces are of those sent, scrap is of all that was made, and refunds are of what was charged. */
function baseFor(figure: Attribute, entity: Entity): Term | undefined {
  const isUndelivered = figure.words.some((word) => /^(bounce|fail)/.test(word));
  const others = entity.attributes.filter(
    (each) =>
      each !== figure && each.role === 'measure' && each.unit === figure.unit && Number(each.max) > Number(figure.max),
  );
  const good = others.find(({ words }) => words.includes('good'));
  if (good) return arithmetic(total(good), '+', total(figure));
  const amount = others.find(({ id }) => same(attributeTerm(id), amountOf(entity)?.term));
  const base = figure.unit
    ? amount
    : BASES.filter((word) => !isUndelivered || !word.startsWith('deliver')).flatMap((word) =>
        others.filter(({ words }) => words.includes(word)),
      )[0];
  return base && total(base);
}

type Rate = readonly [term: Term, how: string];

function ratesOf(attribute: Attribute, entity: Entity, names: (words: readonly string[]) => boolean): Rate[] {
  const { id, type, role, words, values, empty, min, max, unit } = attribute;
  const term = attributeTerm(id);
  if (role === 'category' && type === 'text') {
    const state = inState(attribute, (value) => names(stateWords(value)) && !stateWords(value).includes('not'));
    const count = state.kind === 'is' ? state.values.length : 0;
    const how = STATUSES.has(words.at(-1) ?? '') ? 'status' : 'value';
    if (count > 0 && count < values.length) return [[ofRows(entity.id, state), how]];
  }
  if (!names(words) || unit === 'percent' || unit === 'fraction') return [];
  if (type === 'flag')
    return attribute.distinct > 1
      ? [[{ ...ofRows(entity.id, flagIs(attribute, true)), ofKnown: empty > 0 }, 'flag']]
      : [];
  const isYes = (value: string | number): boolean => /^yes$/i.test(String(value));
  if (values.some(isYes)) return [[ofRows(entity.id, inState(attribute, isYes)), 'flag']];
  if (role !== 'measure') return empty > 0 ? [[ofRows(entity.id, not({ kind: 'empty', term })), `filled:${type}`]] : [];
  const base = baseFor(attribute, entity);
  const isOfRow = (min === 0 || empty > 0) && (!!unit || Number(max) <= MOST_PER_ROW || !base);
  return [
    ...(base ? [[percentage(total(attribute), base), unit ? 'of-amount' : 'of-base'] as const] : []),
    ...(isOfRow ? [[ofRows(entity.id, comparing(term, '>', 0)), 'any'] as const] : []),
  ];
}

/** Soft Bounces, beside Total Bounces. */
const isPartOf = (
  { role, words }: Attribute,
  { attributes }: Entity,
  names: (words: readonly string[]) => boolean,
): boolean =>
  role === 'measure' &&
  !/^(total|unique)$/.test(words[0] ?? '') &&
  attributes.some((each) => each.words[0] === 'total' && names(each.words));

/** "Offer acceptance" is of those who had an offer. */
function among([term, how]: Rate, word: string, { attributes }: Entity): Rate | undefined {
  if (term.kind !== 'share') return undefined;
  const used = conceptsIn(term);
  const stage = attributes.find(
    ({ id, type, empty, words }) =>
      type === 'date' && empty > 0 && !used.has(id) && words.map(rootOf).includes(rootOf(word)),
  );
  const things = stage && allOf(stage.entity, not({ kind: 'empty', term: attributeTerm(stage.id) }));
  return things && [{ ...term, term: { ...term.term, things } }, how];
}

/** The words before a word for a rate: the last one, or the last two with or without a hyphen. */
function subjectsBefore(at: number, sentence: Sentence): { start: number; said: string[] }[] {
  const last = sentence.words[at - 1];
  // "Return" and "check" may also open a request.
  const isContent = (position: number): boolean => (sentence.words[position]?.role ?? 'request') === 'request';
  if (last?.token.kind !== 'word') return [];
  const start = sentence.word(at - 2) === '-' ? at - 3 : at - 2;
  const pair = { start, said: [sentence.word(start), last.token.word] };
  const isPair = start > 0 && isContent(start) && !sentence.isMark(start);
  return [
    ...(!isContent(at - 1) || start === at - 3 ? [] : [{ start: at - 1, said: [last.token.word] }]),
    ...(isPair ? [pair] : []),
  ];
}

function namedRates({ start: at, end }: Span, sentence: Sentence): Leaf[] {
  return subjectsBefore(at, sentence).flatMap(({ start, said }) => {
    const span = { start, end };
    if (isOwnName(span, sentence)) return [];
    const isSaid = (words: readonly string[]): boolean =>
      said.every((word) => words.map(rootOf).includes(rootOf(word)));
    const others = new Set(said.length === 1 ? STORED(said.join()) : []);
    const isLike = (words: readonly string[]): boolean =>
      words.some((word) => others.has(word) || others.has(lemma(word)));
    return tablesFor(sentence).flatMap(([entity, table]) => {
      const find = (names: typeof isSaid): Rate[] =>
        entity.attributes
          .filter((each) => !isPartOf(each, entity, names))
          .flatMap((each) => ratesOf(each, entity, names));
      const referred = sentence.schema
        .exitsOf(entity.id)
        .filter(({ step, to }) => step[0] === '<' && isSaid(sentence.schema.entity(to).words))
        .map(({ step, to }): Rate => [ofRows(entity.id, { kind: 'related', step, things: allOf(to) }), 'referred']);
      const offer = (where: Span, [term, how]: Rate, match: string): Leaf =>
        sense(where, 'phrase', termFrame(entity.id, term), ['rate', `rate:${how}`, `rate:${match}`, table]);
      const rates = [
        ...[...find(isSaid), ...referred].map((rate) => [rate, 'said'] as const),
        ...find(isLike).map((rate) => [rate, 'reworded'] as const),
      ];
      return rates.flatMap(([rate, match]) => {
        const staged = said.length === 1 && among(rate, sentence.word(start - 1), entity);
        const wider = staged ? [withFeature(offer({ ...span, start: start - 1 }, staged, match), 'rate:staged')] : [];
        return [offer(span, rate, match), ...wider];
      });
    });
  });
}

export function rateSenses(sentence: Sentence): Leaf[] {
  const rates = sentence.tokens.flatMap(({ word }, at) => {
    const before = sentence.word(at - 1);
    if (!RATES.has(word) || PRICED.has(before) || sentence.counts(at) || sentence.word(at + 1) === 'of') return [];
    const isIdle = HAVING.has(before);
    const spans = (isIdle ? [at, at - 1] : [at]).map((start) => ({ start, end: at + 1 }));
    const isOfTiming = isIdle && TIMELY.has(sentence.word(at - 2));
    const named = word === 'ratio' || isOfTiming ? [] : spans.flatMap((span) => namedRates(span, sentence));
    return [...spans.map((span) => sense(span, 'rate', undefined, [])), ...named];
  });
  return [...rates, ...(sentence.says(SHARES) ? linking(sentence) : [])];
}
