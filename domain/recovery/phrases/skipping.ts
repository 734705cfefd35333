import type { Attribute } from '../../catalog/catalog.ts';
import { GAP, holds, type Leaf } from '../../chart/edge.ts';
import { GENERIC_NOUNS } from '../../english/function-words.ts';
import { placeNames, valueNames } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import { classAt } from '../../grammar/attachment/attach.ts';
import { isColumnName, isFirm, isTableName } from '../../lexicon/mentions.ts';
import { isGeneralWord } from '../../lexicon/senses/general.ts';
import { isException, isKeyword, isShortForNumber, namesDeadline } from '../../lexicon/senses/keywords.ts';
import { isMoneyAt } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { modelsOf, type TableModel } from '../../meaning/model/model.ts';
import { fold } from '../../text/fold.ts';
import { wordSet, wordsOf } from '../../text/word-lists.ts';
import { namesTable } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { isEmptyWord, isEventful, isGroupedBy } from '../losses.ts';
import type { Strategy } from '../strategy.ts';

const PAID_YEARLY = wordSet('salary pay payroll');
const TALLIES = wordSet('number count total');

/** Keywords that add nothing when the rest of the sentence already says it. */
const SPARE_KEYWORDS = wordSet(`total totals count counts number numbers only different distinct unique various
  possible order ordered sort sorted ranked per times both top split mix distribution breakdown missed past starting
  based according including include includes contain contains containing combined overall time days date day year word
  string letter amount equal equals # $ % = + - & * frequency single share rate`);

const gap = (position: number, cost: number, features: string[], kind?: string): Leaf => ({
  category: GAP,
  start: position,
  end: position + 1,
  meaning: undefined,
  features,
  cost,
  deviation: kind ? { kind } : undefined,
});

/** The attributes that hold the word as a value, or as a person's name. */
const holders = ({ values, schema }: Sentence, position: number): Attribute[] =>
  values.flatMap(({ start, end, how, attribute: id }) => {
    if (start !== position || end !== position + 1) return [];
    const attribute = schema.attribute(id);
    return how === 'exact' || how === 'inflected' || (how === 'much' && attribute.kind === 'person') ? [attribute] : [];
  });

const isValue = (sentence: Sentence, position: number): boolean => holders(sentence, position).length > 0;

/** Among thousands of titles or codes, any verb is bound to be one. Among a few states, it is no chance. */
const CROWDED = 200;

/** What the word is to the concepts of the tables in play. */
const businessKinds = ({ business, likely }: Sentence, position: number): string[] => [
  ...new Set(
    business.flatMap((each) =>
      holds(each, position) && likely.includes(each.entity)
        ? `${each.kind}${each.things || (each.kind === 'event' && each.attribute?.empty) ? ':narrows' : ''}`
        : [],
    ),
  ),
];

function nameStrength({ mentions }: Sentence, position: number): string {
  const covering = mentions.filter((each) => holds(each, position));
  if (covering.some(isColumnName)) return 'attribute';
  if (covering.some(isTableName)) return 'entity';
  if (covering.some(({ literal }) => literal)) return 'part';
  return covering.some(isFirm) ? 'reworded' : 'none';
}

/** A verb links its neighbours, unless it is a value ("cancelled") or stands where only an adjective or a noun can. */
function isLinkingVerb(sentence: Sentence, position: number): boolean {
  const { partOfSpeech, canBeVerb, token, grading, plural } = sentence.words[position] as Word;
  const before = sentence.words[position - 1] as Word;
  const isState = holders(sentence, position).some(({ distinct }) => distinct < CROWDED);
  if (!canBeVerb || isState || token.quote !== undefined || (token.capitalised && position > 1)) return false;
  if (before.role === 'determiner' && !['that', 'this', 'those', 'each'].includes(before.token.word)) return false;
  if (position === 1 && plural) return false;
  if (grading && grading.degree !== 'plain') return false;
  if (partOfSpeech === 'verb' || token.word.endsWith('ing')) return true;
  return before.role !== 'preposition' || before.token.word === 'to';
}

/** "His or her": the choice is between two function words. */
const isEitherWord = ({ words }: Sentence, position: number): boolean =>
  words[position]?.token.word === 'or' &&
  [-1, 1].every((side) => ['determiner', 'pronoun'].includes(words[position + side]?.role ?? ''));

/** "Summed over all projects" compares nothing. */
function isRangingOver(sentence: Sentence, position: number): boolean {
  const next = position + 1;
  if (sentence.word(position) !== 'over' || sentence.counts(next)) return false;
  const isNoun = sentence.mentions.some(({ start, name, literal }) => start === next && literal && !name.attribute);
  return isNoun || sentence.word(next) === 'all' || isValue(sentence, next);
}

/** "Under its reorder point", "by the end of May" and "all but" narrow the rows, where "under Ada" only links. */
function isComparing(sentence: Sentence, position: number): boolean {
  const next = position + (sentence.words[position + 1]?.role === 'determiner' ? 2 : 1);
  const isMeasure = sentence.mentions.some(
    ({ start, literal, name }) => start === next && literal && name.attribute?.role === 'measure',
  );
  const [before, word] = [sentence.word(position - 1), sentence.word(position)];
  if (word === 'but')
    return /^((every|any)(thing|one|body|where)|all)$/.test(before) || isException(sentence, position);
  if (word === 'both') return before === 'not';
  const isEnd = sentence.phrase(next, next + 2) === 'end of';
  if (word === 'by') return isEnd || (next === position + 1 && namesDeadline(sentence, position));
  return word === 'under' && (isMeasure || sentence.counts(next));
}

/** "The biggest single order", "break it down", "the whole of May", "all teams combined": words that only stress. */
function isEmphasis({ words, tokens, says }: Sentence, position: number): boolean {
  const [before, { token }, after] = words.slice(position - 1, position + 2) as [Word, Word, Word];
  if (token.word === 'single') {
    const isOne = before.token.word === 'a' && ['of', 'over', 'above'].includes(tokens[position + 2]?.word ?? '');
    const stresses = before.grading?.degree === 'superlative' || (isOne && !says('not', 'never', 'without', 'only'));
    return stresses && after.token.kind === 'word';
  }
  if (/^(annual|yearly)$/.test(token.word)) return PAID_YEARLY.has(after.lemma);
  if (token.word === 'monthly') return after.lemma === 'rent';
  if (token.word === 'current') return TALLIES.has(after.token.word);
  if (token.word === 'break') return tokens.slice(position).some(({ word }) => word === 'down' || word === 'out');
  return /^(whole|full)$/.test(token.word) && ['of', 'year', 'month', 'quarter'].includes(after.token.word);
}

/** "Across all jobs", "all teams combined": it only says that they are not to be told apart. */
function allOfThem({ words }: Sentence): Leaf[] {
  return words.flatMap(({ token }, start) => {
    const [second, third] = [words[start + 1], words[start + 2]];
    const isAcross = token.word === 'across' && second?.token.word === 'all' && third?.plural;
    const isCombined = token.word === 'all' && second?.plural && /^(combined|together)$/.test(third?.token.word ?? '');
    if (start <= 2 || !(isAcross || isCombined)) return [];
    return { ...gap(start, COSTS.filler, ['skip:all-of-them']), end: start + 3 };
  });
}

/** "US sales", "IT tickets": in capitals, among words that are not, a pronoun that the data holds is that value. */
const isCode = ({ words, tokens, values }: Sentence, position: number): boolean =>
  /^(US|IT|ME|WHO)$/.test(words[position]?.token.text ?? '') &&
  tokens.some(({ text }) => /[a-z]/.test(text)) &&
  values.some(({ start, end }) => start === position && end === position + 1);

/** "New tickets last week", "new members by year": the period says how new, of things that have a date of their own. */
function isDatedNew(sentence: Sentence, position: number): boolean {
  const { mentions, periods, says } = sentence;
  if (sentence.word(position) !== 'new' || isValue(sentence, position)) return false;
  const isUndated = mentions.some(({ start, name }) => start === position + 1 && !name.attribute && !name.entity.date);
  return !isUndated && (periods.length > 0 || says(/^(day|week|month|quarter|year)(ly)?$/));
}

/** "Why do people cancel", "how do people pay": they are whoever the rows are about. */
const isAnyone = (sentence: Sentence, position: number): boolean =>
  sentence.word(position) === 'people' &&
  ['do', 'are', 'did'].includes(sentence.word(position - 1)) &&
  ['why', 'how', 'what', 'where'].includes(sentence.word(position - 2));

/** "The AWS bill", "orders that came in": a concept's word for its own table, or a verb for a column that a value picks. */
function impliedWords({ mentions }: Sentence): Leaf[] {
  const implied = mentions.flatMap(({ bound, name }) =>
    bound && (!name.attribute || bound.kind === 'role') ? bound : [],
  );
  return unique(implied, ({ start, end }) => [start, end]).flatMap(({ start, end, kind, form }) =>
    kind === 'table' || form === 'verb'
      ? { ...gap(start, COSTS.filler, [`skip:implied:${kind}`], form === 'verb' ? 'verb' : 'word'), end }
      : [],
  );
}

/** The words that a parse steps over as a matter of course. */
export const fillers = (sentence: Sentence): Leaf[] => [
  ...idleWords(sentence),
  ...allOfThem(sentence),
  ...impliedWords(sentence),
];

function idleWords(sentence: Sentence): Leaf[] {
  return sentence.words.slice(0, -1).flatMap(({ token, role, lemma, partOfSpeech }, position) => {
    if (position === 0) return [];
    if (token.quote !== undefined) return token.kind === 'punctuation' ? [gap(position, COSTS.filler, [])] : [];
    if (token.kind === 'punctuation' || token.kind === 'emoji') return [gap(position, COSTS.filler, [])];
    if (isCode(sentence, position)) return [];
    if (role || token.word === 'and' || token.word === '&') {
      const isOpening = /^[.?,]?$/.test(sentence.word(position - 1));
      const isSpeakers = /^(i|we)$/.test(sentence.word(position - 1)) && /^[.?,]?$/.test(sentence.word(position - 2));
      const features =
        role === 'request' && !isOpening && !isSpeakers
          ? ['skip:request:inside', `skip:inside=${token.word}`]
          : [`skip=${token.word}`, ...(isComparing(sentence, position) ? ['skip:comparison'] : [])];
      if (role === 'request' && namesTable(sentence, position)) features.push('skip:request:table');
      if (token.capitalised && !isOpening && isValue(sentence, position)) features.push('skip:capitalised-value');
      // The "state" of "in each state" asks for nothing: it is a noun, and may be missed.
      const isNoun = role === 'request' && isGroupedBy(sentence, position);
      return [gap(position, COSTS.filler, features, isNoun ? 'word' : undefined)];
    }
    if (token.word === 'long' && sentence.word(position - 1) === 'how') return [];
    if (isRangingOver(sentence, position)) return [gap(position, COSTS.filler, ['skip=over'])];
    if (
      isDatedNew(sentence, position) ||
      isAnyone(sentence, position) ||
      isEitherWord(sentence, position) ||
      isEmphasis(sentence, position) ||
      (token.word === 'rank' && position === 1 && sentence.says('by')) ||
      (token.word === 'yet' && sentence.word(position + 1) !== 'to') ||
      (token.word === 'against' &&
        (sentence.words[position - 1]?.partOfSpeech === 'verb' || sentence.words[position + 1]?.role === 'pronoun')) ||
      isShortForNumber(sentence, position) ||
      (/^M(s|iss)$/.test(token.text) && sentence.tokens[position + 1]?.capitalised)
    )
      return [gap(position, COSTS.filler, [])];
    // "Gross sales in dollars" says its one amount twice.
    const isVerb = isLinkingVerb(sentence, position);
    const isMoney = !isVerb && isMoneyAt(sentence, position) && !isValue(sentence, position);
    if (isMoney && nameStrength(sentence, position) !== 'attribute')
      return [gap(position, COSTS.filler, ['skip:money'], 'word')];
    if (!isVerb || (isKeyword(token.word) && !SPARE_KEYWORDS.has(token.word))) return [];
    const before = sentence.words[position - 1]?.role ?? 'content';
    const features = [
      `verb:${partOfSpeech}`,
      `verb:name:${nameStrength(sentence, position)}`,
      ...(isEmptyWord(lemma) ? [`verb=${lemma}`] : []),
      ...(sentence.values.some(({ start, how }) => start === position && how !== 'part') ? ['verb:also-value'] : []),
      ...(isGeneralWord(token.word) ? [`verb:general:${partOfSpeech}`] : []),
      ...(isEventful(sentence, position) ? ['verb:eventful'] : []),
      ...businessKinds(sentence, position).map((kind) => `verb:business:${kind}`),
      `verb:between:${before}+${classAt(position + 1, sentence)}`,
    ];
    return [gap(position, COSTS.filler, features, 'verb')];
  });
}

/** "GoCardless fees": the tool that the data came from is no value in it. */
function namesSource(sentence: Sentence, position: number): boolean {
  const word = sentence.word(position);
  const isSource = (model: TableModel): boolean =>
    fold(model.entities[0]?.table ?? '').includes(word) ||
    model.concepts.some(({ files = '' }) => wordsOf(files).includes(word));
  return (
    word.length > 3 &&
    !sentence.values.some((each) => holds(each, position)) &&
    modelsOf(sentence.schema).some(isSource)
  );
}

/** Content words, priced by their kind. A negation, a number, a comparison or a name is never among them. */
export const strayWords: Strategy = {
  name: 'skipped word',
  cost: COSTS.strayWord,
  attempt: (sentence) =>
    sentence.words.slice(0, -1).flatMap(({ token, role, lemma, english, partOfSpeech, grading }, position) => {
      if (role || token.kind === 'number' || token.kind === 'punctuation' || token.quote !== undefined) return [];
      if (isKeyword(token.word) ? !SPARE_KEYWORDS.has(token.word) : sentence.counts(position)) return [];
      const asksHow = sentence.word(position - 1) === 'how' && isKeyword(`how ${token.word}`);
      if (asksHow || (grading && grading.degree !== 'plain')) return [];
      const name = nameStrength(sentence, position);
      const isName = (token.capitalised && position > 1) || !english;
      const general = ['stray:general', `stray=${lemma}`, `stray:general:name:${name}`];
      if (isKeyword(token.word) || GENERIC_NOUNS.has(lemma)) return gap(position, COSTS.strayWord, general, 'general');
      if (isName && name === 'none' && !namesSource(sentence, position)) return [];
      const isCoded = token.word.length > 3 && (valueNames(token.word).length > 0 || placeNames(token.word).length > 0);
      if ((isValue(sentence, position) || isCoded) && name === 'none')
        return gap(position, COSTS.strayValue, ['stray:value'], 'value');
      const [before, after] = [sentence.words[position - 1]?.role ?? 'content', classAt(position + 1, sentence)];
      const features = [
        'stray',
        `stray:${partOfSpeech}`,
        `stray:name:${name}`,
        `stray:between:${before}+${after}`,
        `stray:${name === 'none' ? 'unknown' : 'known'}:${partOfSpeech}:before:${after}`,
        ...(isGroupedBy(sentence, position) ? ['stray:grouped-by'] : []),
        ...businessKinds(sentence, position).map((kind) => `stray:business:${kind}`),
      ];
      return gap(position, COSTS.strayWord, features, 'word');
    }),
};
