import { coincide, holds, type Leaf, outspans, type Span } from '../../chart/edge.ts';
import { DONE } from '../../concepts/states.ts';
import type { Category } from '../../meaning/frames/constituents.ts';
import { isUnwanted } from '../../meaning/frames/frames.ts';
import { grouped } from '../../text/groups.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { isColumnName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { KEYWORDS, type Keywords, OCCASIONAL } from './keyword-list.ts';
import { sense } from './sense.ts';

const BOUNDS = wordSet('more over less under longer at');
const UNIVERSALS = stems('all any every');
const SPANS = wordSet('hour hours day days week weeks month months');
const BOUNDS_OR_NAMES = wordSet('on min minimum max maximum');

/** Finds set phrases in a sentence, each with what it was listed under. */
export function phraseFinder<Entry>(
  lists: readonly (readonly [Entry, string])[],
): (sentence: Sentence) => (Span & { entry: Entry; phrase: string })[] {
  const entries = lists.flatMap(([entry, phrases]) =>
    phrases.split(/,\s+/).map((phrase) => ({ entry, phrase, words: phrase.split(' ') })),
  );
  const byFirstWord = grouped(entries, ({ words }) => words[0] as string);
  return (sentence) => {
    const found = [];
    for (let start = 1; start < sentence.tokens.length; start++) {
      const opened = byFirstWord.get(sentence.word(start));
      if (!opened || sentence.tokens[start]?.quote !== undefined) continue;
      for (const { entry, phrase, words } of opened)
        if (words.every((each, index) => sentence.word(start + index) === each))
          found.push({ entry, phrase, start, end: start + words.length });
    }
    return found;
  };
}

const findKeywords = phraseFinder([...KEYWORDS, ...OCCASIONAL].map((keywords) => [keywords, keywords[2]] as const));
const phrases = new Set(KEYWORDS.flatMap(([, , list]) => list.split(/,\s+/)));

export const isKeyword = (word: string): boolean => phrases.has(word);
export const keywords = (): string[] => [...phrases].flatMap((phrase) => phrase.split(' '));

const AUXILIARIES = wordSet('is are was were do does did has have had any anything');

/** "The lowest total", where a column is called Total and nothing follows to be totalled. */
const isColumn = (span: Span, { mentions, isMark }: Sentence): boolean =>
  isMark(span.end) && mentions.some((each) => coincide(each, span) && each.whole && each.literal);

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
  const covered = (spans: readonly Span[], at: number): boolean => spans.some((span) => holds(span, at));
  const quantifier = tokens.findLastIndex(({ word }, at) => at < position && UNIVERSALS.test(word));
  const isNoun = (at: number): boolean =>
    ['the', 'of', 'our', ','].includes(tokens[at]?.word ?? '') || covered([...mentions, ...values], at);
  const hasObject =
    words[position + 1]?.role === 'determiner' ||
    covered(periods, position + 1) ||
    values.some(({ start, how }) => start === position + 1 && how !== 'part');
  const isSorting = tokens.some(({ word }, at) => at > position + 2 && word === 'first');
  if (quantifier <= 0 || !hasObject || isSorting) return false;
  return tokens.slice(quantifier + 1, position).every((_, offset) => isNoun(quantifier + 1 + offset));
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
export const PRICED = wordSet('hourly daily nightly weekly monthly annual hour day night flat fixed standard');

/** A "no" before a comma denies nothing that follows, and the sign of "500+" adds nothing. */
function canStand(category: Category, { start, end }: Span, sentence: Sentence): boolean {
  const [before, word, last, next] = [start - 1, start, end - 1, end].map((at) => sentence.word(at)) as [
    string,
    string,
    string,
    string,
  ];
  const earlier = sentence.wordsIn({ start: 0, end: start });
  const isLast = sentence.isMark(end);
  if (category === 'bound' && word === 'at') return isLast;
  // "Not a single" is none, and not some other number.
  if (last === 'single' && earlier.some((each) => ['not', 'never', 'without'].includes(each))) return false;
  // "Waiting on parts" is the state Awaiting Parts, and not its opposite.
  if (category === 'not' && /waiting$/.test(word))
    return !sentence.values.some(
      (each) =>
        each.start <= end &&
        (end < each.end || (each.start === start && isLengthOfTime(end, sentence))) &&
        /^(a?wait|pending)/i.test(String(each.values[0])),
    );
  // "Not just lifts" takes in more than lifts, and leaves none out.
  if (category === 'not' && last === 'not' && ['just', 'only', 'necessarily'].includes(next)) return false;
  // "What does it mean" asks for no average.
  if (word === 'mean' && earlier.some((each) => ['does', 'do', 'did'].includes(each))) return !isLast && next !== 'by';
  if (category === 'share' && /^(all|total)$/.test(last)) return isLast;
  if (category === 'summary' && /^numbers?$/.test(word) && NUMBERED.has(before)) return false;
  if (category === 'share' && word === 'rate' && PRICED.has(before)) return false;
  if (category === 'placing') return earlier.some((each) => each === 'where' || each === 'how' || each === 'what');
  if (category === 'ordinal') return next === 'last';
  if (end > start + 1) return true;
  const numbers = sentence.numbers.filter((number) => number.start === end);
  if (category === 'comparator' && /^m(in|ax)/.test(word)) return numbers.length > 0;
  if (category === 'not' && /^(punctuation|emoji)$/.test(sentence.tokens[start]?.kind ?? ''))
    return isNegatingSign(sentence, start);
  if (category === 'not' && EXCEPTING.has(word)) return isException(sentence, start);
  // "Closed in 3 days" is within them.
  if (category === 'comparator' && word === 'in')
    return DONE.has(before) && numbers.some((number) => SPANS.has(sentence.word(number.end)));
  if (/^[yn]$/.test(word)) return /^(=|is)$/.test(before);
  if (category === 'each' && word === 'different') return before !== 'many';
  if (category === 'than') return next !== 'to';
  // "From 2023 on" and "500 max" end their clause.
  const isFrom = (period: Span): boolean => period.end === start && sentence.word(period.start - 1) === 'from';
  if (category === 'bound' && BOUNDS_OR_NAMES.has(word))
    return isLast && (word !== 'on' || sentence.periods.some(isFrom));
  if (category === 'summary' && word === 'add')
    return sentence.tokens.slice(end + 1).some((each) => each.word === 'up');
  if (category === 'not') return word !== 'no' || !(next === ',' || isShortForNumber(sentence, start));
  const isSuffix = !sentence.tokens[start]?.spaced && sentence.tokens[end]?.spaced && sentence.counts(start - 1);
  return !(category === 'operation' && word === '+' && isSuffix);
}

/** "Written by" names who did it, unless a bare noun ends the message: "paid by project". */
const namesAgent = ({ start, end }: Span, { words, mentions, isMark }: Sentence): boolean =>
  words[start - 1]?.partOfSpeech === 'verb' &&
  !mentions.some((noun) => noun.start === end && noun.literal && !words[noun.end - 1]?.plural && isMark(noun.end));

/** "Paid by June", "shipped by the due date". */
export const namesDeadline = ({ periods, mentions, tokens }: Sentence, position: number): boolean =>
  periods.some(({ start, period }) => start === position + 1 && !period.doubtful) ||
  (['the', 'its', 'their'].includes(tokens[position + 1]?.word ?? '') &&
    mentions.some(({ start, literal, name }) => start === position + 2 && literal && name.attribute?.type === 'date'));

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
  if (nearest) return isUnwanted(nearest.name.words);
  return schema.attributesAmong(recent).some(({ words }) => isUnwanted(words));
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
  const senses = found.map(({ entry, phrase, ...span }) => {
    const [category, meaning] = judged(entry, phrase, span, sentence);
    const surrounds = (other: Span): boolean => outspans(other, span);
    const isAgentive = phrase === 'by' && namesAgent(span, sentence);
    return sense(span, category, meaning, [
      `word:${category}`,
      `word:${category}=${phrase}`,
      category === 'summary' && `word:${meaning}=${phrase.replaceAll(' ', '_')}`,
      phrase.includes(' ') && 'word:idiom',
      isAgentive &&
        !(category === 'comparator' && namesDeadline(sentence, span.start)) &&
        `word:${category}:after-verb`,
      category === 'not' && span.end === span.start + 1 && !isKeyword(phrase) && 'word:not:occasional',
      category === 'summary' && isColumn(span, sentence) && 'word:summary:column',
      sentence.mentions.some((each) => each.start === span.start && isColumnName(each)) && `word:${category}:also-name`,
      sentence.exactValues.some(surrounds) && 'word:inside-value',
      sentence.periods.some((each) => !each.period.doubtful && surrounds(each)) && 'word:inside-period',
      found.some(surrounds) && `word:nested:${category}`,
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
