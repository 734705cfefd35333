import { coincide, encloses, type Leaf, type Span } from '../../chart/edge.ts';
import { applicable } from '../../chart/feature.ts';
import { isOwner } from '../../concepts/people.ts';
import { GENERIC_NOUNS } from '../../english/function-words.ts';
import { unitOf } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import { conditionFrame, roleOf } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { castOf } from '../../meaning/model/model.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { fold } from '../../text/fold.ts';
import { textOf } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import type { ValueMention } from '../value-mentions.ts';
import { isKeyword } from './keywords.ts';
import { periodSenses } from './periods.ts';
import { sense } from './sense.ts';

function quoting({ tokens }: Sentence, { start, end }: Span): 'quoted' | 'in-quote' | undefined {
  const [quote, last] = [tokens[start]?.quote, tokens[end - 1]?.quote];
  if (quote === undefined && last === undefined) return undefined;
  return quote === last && tokens[start - 1]?.quote !== quote && tokens[end]?.quote !== quote ? 'quoted' : 'in-quote';
}

/** What the way it was typed says about whether words are a name. */
function look(sentence: Sentence, span: Span): string {
  const words = sentence.words.slice(span.start, span.end);
  const { token, english, lemma } = words[0] as Word;
  const quoted = quoting(sentence, span);
  if (quoted) return quoted;
  if (token.kind === 'number' && words.length === 1) return 'number';
  if (token.capitalised && !/^[.?]?$/.test(sentence.word(span.start - 1))) return 'capitalised';
  if (words.every((word) => word.role !== undefined || word.token.kind !== 'word' || word.token.word === 'and'))
    return 'function';
  if (words.length > 1) return 'phrase';
  if (isKeyword(token.word) || GENERIC_NOUNS.has(lemma)) return 'keyword';
  return english ? 'english' : 'unknown';
}

export function valueSense(mention: ValueMention, sentence: Sentence): Leaf {
  const { attribute: id, values, how, start, end, rivals, shared } = mention;
  const attribute = sentence.schema.attribute(id);
  const { entity, distinct, words } = attribute;
  const term = attributeTerm(id);
  const role = roleOf(term, sentence.schema);
  const typed = look(sentence, mention);
  const features = [
    'value',
    `value:${how}`,
    `value:${typed}`,
    `value:${how === 'exact' ? 'exact' : 'inexact'}:${typed}`,
    `value:${role}`,
    `value:table:${sentence.salience(entity)}`,
  ];
  if (how === 'part' || how === 'much')
    features.push(`value:partial:${role}`, `value:partial:${rivals > 1 ? 'several' : 'one'}`);
  for (let extra = start + 1; extra < Math.min(end, start + 4); extra++) features.push('value:another-word');
  if (sentence.mentioned.has(id)) features.push('value:attribute-mentioned');
  const beside = sentence.mentions.filter(
    (noun) => !noun.name.attribute && noun.literal && (noun.start === end || noun.end === start),
  );
  const labels = ({ attribute }: ValueMention): boolean =>
    beside.some(({ name }) => name.entity.label.includes(attribute));
  if (sentence.values.some((other) => coincide(other, mention) && labels(other)))
    features.push(labels(mention) ? 'value:beside-its-noun' : 'value:beside-another-noun');
  if (typed === 'english' && sentence.words[start]?.canBeVerb && distinct > 100) features.push('value:by-chance');
  if (typed === 'number' && sentence.word(start).length < 3 && !sentence.mentioned.has(id))
    features.push('value:small-number');
  features.push(`value:${how === 'exact' ? 'exact' : 'inexact'}:${castOf(attribute, sentence.schema)}`);
  if (isOwner(words)) features.push('value:owner');
  if (distinct === 1) features.push('value:constant');
  if (sentence.recent.has(id)) features.push('value:attribute-recent');
  const covers = (other: Span): boolean => encloses(other, mention);
  const names = sentence.mentions.flatMap((other) => (other.literal && covers(other) ? other.name : []));
  if (how !== 'exact' && sentence.exactValues.some(covers)) features.push('value:outmatched');
  const isDate = names.some((name) => name.attribute?.type === 'date' && name.words.includes(sentence.word(start)));
  if (how !== 'exact' && isDate) features.push('value:names-a-date');
  // Where periods are stored as text, "May" is no verb, and "2021-22" no span of two calendar years.
  const isOfPeriods = words.some((word) => word === 'year' || word === 'month');
  const isPeriod = /^(?:\d{4}[-/]\d\d|may)$/i.test(String(values[0])) && sentence.periods.some(covers);
  if (how === 'exact' && isOfPeriods && isPeriod) features.push('value:stored-period');
  if (names.length > 0) features.push(`value:also-name:${how === 'exact' ? 'exact' : 'inexact'}`);
  const test: Condition = shared ? { kind: 'text', term, match: 'word', text: shared } : { kind: 'is', term, values };
  return sense(mention, 'condition', conditionFrame(entity, [test], id), features, { kind: 'value', value: mention });
}

/** "In 2025" is a period of things that have a date, and not a part of US-2025-108588 or of Spring Sale 2025. */
function isPeriodInside({ attribute, how, rivals, start, end }: ValueMention, sentence: Sentence): boolean {
  const { schema, periods, words } = sentence;
  if ((how !== 'part' && how !== 'much') || !periods.some((each) => each.start <= start && end <= each.end))
    return false;
  const { entity, role, kind } = schema.attribute(attribute);
  // April and June are people too.
  if (kind === 'person' && role !== 'id') return false;
  const tables = [entity, ...schema.exitsOf(entity).map(({ to }) => to)];
  const before = words[start - 1];
  const isPlaced = before?.role === 'preposition' || isKeyword(before?.token.word ?? '');
  return (isPlaced || (rivals > 1 && role === 'id')) && tables.some((id) => schema.entity(id).date);
}

/** "VPN tickets": a word that several long texts share stands for all of them. */
function sharedWordSenses(mention: ValueMention, sentence: Sentence): Leaf[] {
  const { attribute: id, how, start, end, rivals } = mention;
  const { entity, kind, role } = sentence.schema.attribute(id);
  const isFirst = sentence.values.find((each) => each.attribute === id && coincide(each, mention)) === mention;
  if (!isFirst || rivals < 2 || (how !== 'part' && how !== 'much') || kind === 'person' || role === 'id') return [];
  const stored = fold(String(mention.values[0]));
  // "Nitrile gloves" are in GLOVE NITRILE BLUE.
  const words = sentence.words
    .slice(start, end)
    .map(({ token, lemma }) => (stored.includes(token.word) || !stored.includes(lemma) ? token.text : lemma));
  const texts = stored.includes(fold(words.join(' ')))
    ? [words.join(' ')]
    : words.filter((word) => /[\p{L}\p{N}]/u.test(word));
  const { features, ...one } = valueSense(mention, sentence);
  const tests = texts.map((text): Condition => ({ kind: 'text', term: attributeTerm(id), match: 'contains', text }));
  const isOfOne = sentence.word(start - 1) === 'the' && !sentence.words[end - 1]?.plural && sentence.isMark(end);
  const own = ['value:all-with-word', `value:all-with-word:${role}`, isOfOne && 'value:all-with-word:the-one'];
  return [{ ...one, meaning: conditionFrame(entity, tests), features: applicable([...features, ...own]) }];
}

/** "In 2024" is no amount. A column of years is tested as a period. */
const isYear = (number: Span & { value: number }, sentence: Sentence): boolean =>
  /^(in|during)$/.test(sentence.word(number.start - 1)) &&
  Math.abs(number.value - Number(sentence.today.slice(0, 4))) < 30 &&
  sentence.periods.some((each) => coincide(each, number)) &&
  sentence.likely.some((id) => sentence.schema.entity(id).date);

const LOOSE_TEXTS = wordSet('description memo details narrative address url page pages');

/** "Canal St" is in many addresses and "Peak Stop" in many card entries. Unlike a name, it cannot be meant for just one. */
function isOneOfMany({ attribute: id, how, rivals }: ValueMention, { schema }: Sentence): boolean {
  const { entity, kind, role, words } = schema.attribute(id);
  const isLoose = role === 'text' || LOOSE_TEXTS.has(words.at(-1) ?? '');
  return (
    rivals > 1 &&
    (how === 'part' || how === 'much') &&
    kind !== 'person' &&
    role !== 'id' &&
    isLoose &&
    !schema.entity(entity).label.includes(id)
  );
}

function numberSenses(sentence: Sentence): Leaf[] {
  return sentence.numbers.flatMap((number) => {
    const { value, spelled, ordinal, start, end } = number;
    const features = [`number:${ordinal ? 'ordinal' : spelled ? 'spelled' : 'digits'}`];
    const literal = (span: Span, unit?: string): Leaf =>
      sense(span, 'literal', { kind: 'number', comparison: '=', value, unit }, features);
    const unit =
      sentence.word(end) === 'times' ? 'times' : sentence.words[end]?.role ? undefined : unitOf(sentence.word(end));
    if (isYear(number, sentence)) return [];
    if (ordinal) return [sense(number, 'ordinal', value, features), literal(number)];
    // "$50 a month" is an amount of the column's own period.
    const isRate =
      ['a', 'per', '/'].includes(sentence.word(end)) &&
      ['hour', 'day', 'night', 'week', 'month', 'year', 'head'].includes(sentence.word(end + 1));
    if (isRate && (number.unit || sentence.word(end) === 'a'))
      return [literal(number, number.unit), literal({ start, end: end + 2 }, number.unit)];
    if (!unit || number.unit) return [literal(number, number.unit)];
    const isAge = ['old', 'ago'].includes(sentence.word(end + 1));
    return [literal(number), literal({ start, end: end + (isAge ? 2 : 1) }, unit)];
  });
}

/** "Over an hour": the article is the number one. */
function singleUnits(sentence: Sentence): Leaf[] {
  const { words } = sentence;
  return words.flatMap(({ token }, start) => {
    const isHalf = sentence.word(start - 1) === 'half';
    const unit =
      ['a', 'an'].includes(token.word) &&
      (isHalf || isKeyword(words[start - 1]?.token.word ?? '') || words[start + 2]?.token.word === 'or') &&
      unitOf(words[start + 1]?.token.word ?? '');
    if (!unit) return [];
    const hasHalf = [2, 3, 4].map((offset) => sentence.word(start + offset)).join(' ') === 'and a half';
    const span = { start: isHalf ? start - 1 : start, end: start + (hasHalf ? 5 : 2) };
    const value = isHalf ? 0.5 : hasHalf ? 1.5 : 1;
    return [sense(span, 'literal', { kind: 'number', comparison: '=', value, unit }, ['number:article'])];
  });
}

const unitSenses = ({ tokens }: Sentence): Leaf[] =>
  tokens.flatMap(({ word }, start) => {
    const unit = word === 'in' && unitOf(tokens[start + 1]?.word ?? '');
    return unit ? sense({ start, end: start + 2 }, 'in-unit', unit, []) : [];
  });

/** "In their 20s", "under 18s". */
function ageSenses({ tokens }: Sentence): Leaf[] {
  return tokens.flatMap(({ word }, start) => {
    const age = Number(/^(\d\d?)s$/.exec(word)?.[1]);
    const [before, end] = [tokens[start - 1]?.word ?? '', start + 1];
    const decade = { kind: 'range', low: age, high: age + 9, unit: 'year' } as const;
    if (age % 10 === 0 && ['their', 'his', 'her'].includes(before))
      return sense({ start: start - 1, end }, 'test', decade, ['number:age']);
    if (!age || !/^(over|under)$/.test(before)) return [];
    return sense({ start, end }, 'literal', { kind: 'number', comparison: '=', value: age, unit: 'year' }, [
      'number:age',
    ]);
  });
}

/** Any quotation, word or run of capitalised words may be text to search for. */
function textSenses(sentence: Sentence): Leaf[] {
  const { tokens, words } = sentence;
  return words.flatMap(({ token, role }, start) => {
    if (token.kind === 'punctuation' || (token.quote !== undefined && token.quote === tokens[start - 1]?.quote))
      return [];
    const lead = sentence.word(start - 1);
    const isLetter = lead === 'letter' || (token.word.length === 1 && lead === 'with' && sentence.isMark(start + 1));
    if (token.quote === undefined && role && !token.capitalised && !isLetter) return [];
    const continues = (end: number): boolean =>
      token.quote === undefined
        ? token.capitalised && tokens[end]?.capitalised === true
        : tokens[end]?.quote === token.quote;
    let end = start + 1;
    while (continues(end)) end++;
    const text = textOf(tokens.slice(start, end));
    const typed = `text:${look(sentence, { start, end })}`;
    const literal = (span: Span, text: string, ...features: string[]): Leaf =>
      sense(span, 'literal', { kind: 'text', match: 'equals', text }, [typed, ...features]);
    const [before, next] = [tokens[start - 1], words[end]];
    if (token.quote !== undefined) return [literal({ start, end }, text)];
    // ".org" and "@example.com" keep their mark.
    if (before?.spaced && !token.spaced && /^[.@]$/.test(before.text))
      return [literal({ start: start - 1, end }, before.text + text)];
    const isSearched =
      /^(mention|contain|about|says?$|saying)/.test(before?.word ?? '') &&
      next?.token.kind === 'word' &&
      !next.role &&
      !/^(and|or)$/.test(next.token.word);
    return [
      literal({ start, end }, text),
      ...(isSearched ? [literal({ start, end: end + 1 }, `${text} ${next.token.text}`, 'text:two-words')] : []),
    ];
  });
}

/** Senses of the words that stand for values: stored ones, numbers, periods and text. */
export function valueSenses(sentence: Sentence): Leaf[] {
  const mentions = sentence.values.filter((mention) => !isPeriodInside(mention, sentence));
  const others = [numberSenses, singleUnits, periodSenses, ageSenses, unitSenses, textSenses];
  return [
    ...mentions.filter((each) => !isOneOfMany(each, sentence)).map((mention) => valueSense(mention, sentence)),
    ...mentions.flatMap((mention) => sharedWordSenses(mention, sentence)),
    ...others.flatMap((senses) => senses(sentence)),
  ];
}
