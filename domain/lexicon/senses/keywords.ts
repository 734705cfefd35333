import type { Leaf, Span } from '../../chart/edge.ts';
import type { Category } from '../../meaning/frames/constituents.ts';
import { isUnwanted } from '../../meaning/frames/frames.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { isColumnName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { KEYWORDS, type Keywords, OCCASIONAL } from './keyword-list.ts';
import { DONE } from './progress.ts';
import { sense } from './sense.ts';

const BOUNDS = wordSet('more over less under longer at');
const UNIVERSALS = stems('all any every');
const SPANS = wordSet('hour hours day days week weeks month months');
const BOUNDS_OR_NAMES = wordSet('on min minimum max maximum');

/** Finds set phrases in a sentence, each with what it was listed under. */
export function phraseFinder<Entry>(
  lists: readonly (readonly [Entry, string])[],
): (sentence: Sentence) => (Span & { entry: Entry; phrase: string })[] {
  const byFirstWord = new Map<string, { entry: Entry; phrase: string; words: string[] }[]>();
  for (const [entry, phrases] of lists) {
    for (const phrase of phrases.split(/,\s+/)) {
      const words = phrase.split(' ');
      byFirstWord.set(words[0] as string, [...(byFirstWord.get(words[0] as string) ?? []), { entry, phrase, words }]);
    }
  }
  return (sentence) =>
    sentence.tokens.flatMap(({ word, quote }, start) =>
      (quote === undefined ? (byFirstWord.get(word) ?? []) : [])
        .filter(({ words }) => words.every((each, index) => sentence.word(start + index) === each))
        .map(({ entry, phrase, words }) => ({ entry, phrase, start, end: start + words.length })),
    );
}

const findKeywords = phraseFinder([...KEYWORDS, ...OCCASIONAL].map((keywords) => [keywords, keywords[2]] as const));
const phrases = new Set(KEYWORDS.flatMap(([, , list]) => list.split(/,\s+/)));

export const isKeyword = (word: string): boolean => phrases.has(word);
export const keywords = (): string[] => [...phrases].flatMap((phrase) => phrase.split(' '));

const AUXILIARIES = wordSet('is are was were do does did has have had any anything');

/** "The lowest total", where a column is called Total and nothing follows to be totalled. */
const isColumn = ({ start, end }: Span, { mentions, tokens }: Sentence): boolean =>
  tokens[end]?.kind === 'punctuation' &&
  mentions.some((each) => each.start === start && each.end === end && each.whole && each.literal);

/** "Phone no for Ada", "order no. 3": the word is short for "number". */
export const isShortForNumber = ({ words, mentions }: Sentence, position: number): boolean =>
  words[position]?.token.word === 'no' &&
  (words[position + 1]?.role === 'preposition' ||
    (words[position + 1]?.token.word === '.' && words[position + 2]?.token.kind === 'number')) &&
  mentions.some(({ end, name }) => end === position && name.attribute?.type !== 'flag');

const isLengthOfTime = (position: number, sentence: Sentence): boolean =>
  sentence.counts(position) || BOUNDS.has(sentence.word(position));

const EXCEPTING = wordSet('but bar save less');

/** "All invoices but the largest", "any status but Open": only a noun lies between the quantifier and the exception. */
export function isException({ words, tokens, mentions, values, periods }: Sentence, position: number): boolean {
  if (!EXCEPTING.has(tokens[position]?.word ?? '')) return false;
  const covered = (spans: readonly Span[], at: number): boolean =>
    spans.some(({ start, end }) => start <= at && at < end);
  const quantifier = tokens.findLastIndex(({ word }, at) => at < position && UNIVERSALS.test(word));
  const nouns = [...mentions, ...values];
  const isNoun = (at: number): boolean =>
    ['the', 'of', 'our', ','].includes(tokens[at]?.word ?? '') || covered(nouns, at);
  const next = words[position + 1];
  const hasObject =
    next?.role === 'determiner' ||
    covered(periods, position + 1) ||
    values.some(({ start, how }) => start === position + 1 && how !== 'part');
  return (
    quantifier > 0 &&
    hasObject &&
    !tokens.some(({ word }, at) => at > position + 2 && word === 'first') &&
    tokens.slice(quantifier + 1, position).every((_, offset) => isNoun(quantifier + 1 + offset))
  );
}

/** As in a search box: "tickets -closed", "status:!open", or with a cross before the word. */
function isNegatingSign({ tokens }: Sentence, position: number): boolean {
  const [before, sign, next] = tokens.slice(position - 1, position + 2);
  if (position === 1 || next?.kind !== 'word') return false;
  return sign?.kind === 'emoji' || (!next.spaced && (!!sign?.spaced || /^[:=]$/.test(before?.word ?? '')));
}

/** A "serial number" or a "phone number" is never a count. */
const NUMBERED = wordSet(`serial phone telephone mobile cell fax tracking reference ref registration
  passport vat id identification security`);

/** Such a rate is a price, and no proportion. */
const PRICED = wordSet('hourly daily nightly weekly monthly annual hour day night flat fixed standard');

/** A "no" before a comma denies nothing that follows, and the sign of "500+" adds nothing. */
function canStand(category: Category, { start, end }: Span, sentence: Sentence): boolean {
  const word = sentence.word(start);
  const earlier = sentence.tokens.slice(0, start);
  // "Not a single" is none, and not some other number.
  if (category === 'bound' && word === 'at') return sentence.tokens[end]?.kind === 'punctuation';
  if (sentence.word(end - 1) === 'single' && earlier.some((each) => ['not', 'never', 'without'].includes(each.word)))
    return false;
  // "Waiting on parts" is the state Awaiting Parts, and not its opposite.
  if (category === 'not' && /waiting$/.test(word))
    return !sentence.values.some(
      (each) =>
        each.start <= end &&
        (end < each.end || (each.start === start && isLengthOfTime(end, sentence))) &&
        /^(a?wait|pending)/i.test(String(each.values[0])),
    );
  // "Not just lifts" takes in more than lifts, and leaves none out.
  if (
    category === 'not' &&
    sentence.word(end - 1) === 'not' &&
    ['just', 'only', 'necessarily'].includes(sentence.word(end))
  )
    return false;
  // "What does it mean" asks for no average.
  if (word === 'mean' && earlier.some((each) => ['does', 'do', 'did'].includes(each.word)))
    return sentence.tokens[end]?.kind !== 'punctuation' && sentence.word(end) !== 'by';
  if (category === 'share' && /^(all|total)$/.test(sentence.word(end - 1)))
    return sentence.tokens[end]?.kind === 'punctuation';
  if (category === 'summary' && /^numbers?$/.test(word) && NUMBERED.has(sentence.word(start - 1))) return false;
  if (category === 'share' && word === 'rate' && PRICED.has(sentence.word(start - 1))) return false;
  if (category === 'ordinal') return sentence.word(end) === 'last';
  if (end > start + 1) return true;
  if (category === 'comparator' && /^m(in|ax)/.test(word))
    return sentence.numbers.some((number) => number.start === end);
  if (category === 'not' && /^(punctuation|emoji)$/.test(sentence.tokens[start]?.kind ?? ''))
    return isNegatingSign(sentence, start);
  if (category === 'not' && EXCEPTING.has(word)) return isException(sentence, start);
  // "Closed in 3 days" is within them.
  if (category === 'comparator' && word === 'in')
    return (
      DONE.has(sentence.word(start - 1)) &&
      sentence.numbers.some((number) => number.start === end && SPANS.has(sentence.word(number.end)))
    );
  if (/^[yn]$/.test(word)) return /^(=|is)$/.test(sentence.word(start - 1));
  if (category === 'each' && word === 'different') return sentence.word(start - 1) !== 'many';
  if (category === 'than') return sentence.word(end) !== 'to';
  // "From 2023 on" and "500 max" end their clause.
  if (category === 'bound' && BOUNDS_OR_NAMES.has(word))
    return (
      sentence.tokens[end]?.kind === 'punctuation' &&
      (word !== 'on' ||
        sentence.periods.some((period) => period.end === start && sentence.word(period.start - 1) === 'from'))
    );
  if (category === 'summary' && word === 'add')
    return sentence.tokens.slice(end + 1).some((each) => each.word === 'up');
  if (category === 'not') return word !== 'no' || !(sentence.word(end) === ',' || isShortForNumber(sentence, start));
  const isSuffix = !sentence.tokens[start]?.spaced && sentence.tokens[end]?.spaced && sentence.counts(start - 1);
  return !(category === 'operation' && word === '+' && isSuffix);
}

/** "Written by" names who did it, unless a bare noun ends the message: "paid by project". */
const namesAgent = ({ start, end }: Span, { words, mentions }: Sentence): boolean =>
  words[start - 1]?.partOfSpeech === 'verb' &&
  !mentions.some(
    (noun) =>
      noun.start === end &&
      noun.literal &&
      !words[noun.end - 1]?.plural &&
      words[noun.end]?.token.kind === 'punctuation',
  );

/** "Paid by June", "shipped by the due date". */
export const namesDeadline = ({ periods, mentions, tokens }: Sentence, position: number): boolean =>
  periods.some(({ start, period }) => start === position + 1 && !period.doubtful) ||
  (['the', 'its', 'their'].includes(tokens[position + 1]?.word ?? '') &&
    mentions.some(({ start, literal, name }) => start === position + 2 && literal && name.attribute?.type === 'date'));

const isInside = ({ start, end }: Span, other: Span): boolean =>
  other.start <= start && other.end >= end && other.end - other.start > end - start;

/** The worst delay is the highest. The measure is the next one named, or else the one before, or the last answer's. */
function isOfIll({ start }: Span, { mentions, recent, schema }: Sentence): boolean {
  const named = mentions.filter(
    ({ literal, name }) =>
      literal && (!name.attribute || name.attribute.role === 'measure' || name.attribute.type === 'flag'),
  );
  const measures = named.filter(({ name }) => name.attribute);
  const nearest =
    named.find((each) => each.start === start + 1 && isUnwanted(each.name.words)) ??
    measures.find((each) => each.start > start) ??
    measures.at(-1) ??
    named.find((each) => each.start > start && isUnwanted(each.name.words));
  return nearest
    ? isUnwanted(nearest.name.words)
    : [...recent].some((id) => isUnwanted(schema.findAttribute(id)?.words ?? []));
}

function judged(entry: Keywords, phrase: string, span: Span, sentence: Sentence): Keywords {
  if ((phrase !== 'best' && phrase !== 'worst') || !isOfIll(span, sentence)) return entry;
  const isHigh = phrase === 'worst';
  return entry[0] === 'summary'
    ? ['summary', [isHigh ? 'max' : 'min'], phrase]
    : ['extreme', { direction: isHigh ? 'high' : 'low' }, phrase];
}

export function keywordSenses(sentence: Sentence): Leaf[] {
  const found = findKeywords(sentence).filter((each) => canStand(each.entry[0], each, sentence));
  const isNested = (span: Span): boolean => found.some((other) => isInside(span, other));
  const senses = found.map(({ entry, phrase, ...span }) => {
    const [category, meaning] = judged(entry, phrase, span, sentence);
    return sense(span, category, meaning, [
      `word:${category}`,
      `word:${category}=${phrase}`,
      ...(category === 'summary' ? [`word:${meaning}=${phrase.replaceAll(' ', '_')}`] : []),
      ...(phrase.includes(' ') ? ['word:idiom'] : []),
      ...(phrase === 'by' &&
      namesAgent(span, sentence) &&
      !(category === 'comparator' && namesDeadline(sentence, span.start))
        ? [`word:${category}:after-verb`]
        : []),
      ...(category === 'not' && span.end === span.start + 1 && !isKeyword(phrase) ? ['word:not:occasional'] : []),
      ...(category === 'summary' && isColumn(span, sentence) ? ['word:summary:column'] : []),
      ...(sentence.mentions.some((each) => each.start === span.start && isColumnName(each))
        ? [`word:${category}:also-name`]
        : []),
      ...(sentence.values.some((value) => value.how === 'exact' && isInside(span, value)) ? ['word:inside-value'] : []),
      ...(sentence.periods.some((each) => !each.period.doubtful && isInside(span, each)) ? ['word:inside-period'] : []),
      ...(isNested(span) ? [`word:nested:${category}`] : []),
    ]);
  });
  const opening = sentence.words.findIndex(({ role, token }) => token.kind === 'word' && role !== 'filler');
  if (AUXILIARIES.has(sentence.word(opening)) && !['you', 'u', 'it'].includes(sentence.word(opening + 1))) {
    senses.push(sense({ start: opening, end: opening + 1 }, 'whether', undefined, ['word:whether']));
  }
  return senses;
}

/** "Name the rivers", "report the total": the word opens a request, whatever else it could name. */
export function isImperative(sentence: Sentence, position: number, needsNoObject = false): boolean {
  const [word, next] = sentence.words.slice(position, position + 2);
  const opens = word?.role === 'request' && /^[.?,]?$/.test(sentence.word(position - 1));
  return opens && (needsNoObject || next?.role === 'determiner');
}
