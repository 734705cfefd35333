/** The words that make a message a question about time, told from their other uses. */

import { encloses, holds, outspans, type Span } from '../../chart/edge.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import { memoised } from '../../text/remembered.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { wordSet } from '../../text/word-lists.ts';
import { isColumnName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { absences, idlings, regularities, returns, silences } from './absences.ts';
import { comparedDays, comparesWith, relativeIn, wholePeriods } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import { netChanges, pairedEvents } from './paired-events.ts';
import { periodPicks } from './passing-words.ts';
import { milestones, windowsIn } from './running-words.ts';
import { speaksOfLevel, standingCues } from './standing-days.ts';
import { CUES, OF_COMPARISONS, OUTCOMES, WHY } from './trend-word-list.ts';

const findCues = phraseFinder(CUES);
export const findDetails = phraseFinder(OF_COMPARISONS);
const findWhy = phraseFinder<Trend>([[{ kind: 'growth', isPlain: true, isWhy: true }, WHY]]);
const findPicking = phraseFinder([
  [undefined, UNITS.flatMap((unit) => [`which ${unit}s did`, `many ${unit}s did`, `what ${unit}s did`]).join(', ')],
]);
const findOutcomes = phraseFinder(OUTCOMES);

export const trendWords = (): string[] =>
  [...CUES, ...OF_COMPARISONS].flatMap(([, phrases]) => phrases.split(/[,\s]+/)).filter((word) => word.length > 2);

/** Their "up" and "down" say nothing of a figure. */
const PHRASAL = wordSet(`sign add set follow pick turn show break broken split look sum make back come end bring
  take write shut narrow drill roll top start catch mark`);
const GRADED = wordSet('more higher better bigger lower fewer less worse smaller ahead behind');
/** These have other uses that are as common. */
const LOOSE =
  wordSet(`slip slipped losers up down cut raise move moved movement drop drops gain gains gained climb climbed fall falls
  decline declines declined reduce reduced reduction difference changes swing delta`);

export type TrendWord = Span & { readonly entry: Trend };

/** The message has two periods, or a percentage, or asks which of the last answer's groups. */
function showsComparison(sentence: Sentence): boolean {
  const periods = wholePeriods(sentence);
  const isPair =
    periods.length > 1 ||
    periods.some(({ period }) => period.ends) ||
    comparesWith(sentence, 'on', 'vs', 'against', 'than', 'since', 'from');
  const isChoice = sentence.recent.size > 0 && sentence.says('which') && sentence.contentWords.length <= 3;
  const isOfPeriods =
    findPicking(sentence).length > 0 ||
    relativeIn(sentence).length > 0 ||
    findCues(sentence).some(({ entry }) => entry.kind === 'growth' && entry.unit);
  return isPair || isChoice || isOfPeriods || sentence.says('%', 'percent', 'percentage', 'fastest', 'yoy', 'mom');
}

const BOUNDING = wordSet('more less fewer longer');

const isAgo = (period: Span, at: number, sentence: Sentence): boolean =>
  holds(period, at) && sentence.word(period.end - 1) === 'ago';

function isCue({ entry, start, end }: TrendWord, sentence: Sentence): boolean {
  const { words, periods, says } = sentence;
  const [before, word, next] = [sentence.word(start - 1), sentence.word(start), sentence.word(end)];
  if (word === 'wow') return sentence.tokens[start]?.text === 'WoW' || !sentence.isMark(start - 1);
  if (entry.kind === 'running') return entry.isPlain || windowsIn(sentence).length > 0;
  if (entry.kind === 'retention') return says('retention', 'retained', 'cohort', 'cohorts');
  if (entry.kind === 'versus')
    return (
      periods.length > 0 || comparedDays(sentence).length > 0 || findDetails(sentence).some((each) => each.entry.back)
    );
  // The "in" of "growth in dollars" is not the cue's.
  if (end > start + 1) return !findDetails(sentence).some((each) => each.start === end - 1 && each.end > end);
  // "More than 30 days ago" is a bound on a date.
  const isBound = next === 'than' && BOUNDING.has(word) && periods.some((each) => isAgo(each, end + 1, sentence));
  if (isBound) return false;
  if (GRADED.has(word)) return comparesWith(sentence, 'than', 'vs', 'behind', ...(word === 'ahead' ? ['of'] : []));
  const isParticle =
    /^(up|down)$/.test(word) && (PHRASAL.has(words[start - 1]?.lemma ?? '') || says('break') || next === 'to');
  if (isParticle || next === 'off' || next === 'out') return false;
  // A farm grows wheat.
  const isLoose =
    LOOSE.has(word) ||
    (words[start]?.lemma === 'grow' && (before === 'we' ? !says('much') : word === 'growing' && !says('are', 'is')));
  const isNoun = next === 'in' && (words[start - 1]?.role === 'determiner' || !!words[start - 1]?.grading);
  return !isLoose || isNoun || showsComparison(sentence);
}

/** "How much did it change in May" and "is it going up" can ask nothing else. */
function asAsked(cue: TrendWord, sentence: Sentence): TrendWord {
  const word = sentence.word(cue.start);
  const opens = (...leads: string[]): boolean => leads.includes(sentence.word(1));
  const isHowMuch =
    opens('how', 'by') && !sentence.says('many') && sentence.periods.length > 0 && /^changed?$/.test(word);
  const isWhether = opens('is', 'are') && !!cue.entry.direction && word.endsWith('ing');
  return isHowMuch || isWhether ? { ...cue, entry: { ...cue.entry, isPlain: true } } : cue;
}

/** "Did we sell more in May or June". */
function alternatives(sentence: Sentence): TrendWord[] {
  const [first, second, third] = wholePeriods(sentence);
  const start = sentence.tokens.findIndex(({ word }) => GRADED.has(word) || word === 'busier');
  const isChoice = first && second && !third && sentence.word(first.end) === 'or' && !sentence.says('than');
  return isChoice && start > 0
    ? [start, first.end].map((at) => ({ start: at, end: at + 1, entry: { kind: 'versus' } }))
    : [];
}

/** The data has a name or a value with the word in it: Change Requests, the Growth plan. */
export function isOwnWord(span: Span, { mentions, exactValues, defined }: Sentence): boolean {
  const names = mentions.filter(({ literal, whole, name }) => literal && (whole || name.attribute?.role === 'measure'));
  return [...names, ...exactValues, ...defined].some((other) => encloses(other, span));
}

/** "Why" asks for the causes of a change, if the message has one or says no more. "Why do people cancel" does not. */
function whys(sentence: Sentence, others: readonly TrendWord[]): TrendWord[] {
  const found = findWhy(sentence);
  if (found.length === 0) return [];
  const isState = (span: Span): boolean =>
    isOwnWord(span, sentence) ||
    PHRASAL.has(sentence.words[span.start - 1]?.lemma ?? '') ||
    /^(off|out)$/.test(sentence.word(span.end));
  const outcomes = findOutcomes(sentence).filter((each) => !isState(each));
  const isBare =
    sentence.recent.size > 0 &&
    sentence.words.every(
      ({ role, token }, at) => role || token.kind !== 'word' || found.some((each) => holds(each, at)),
    );
  return isBare || outcomes.length > 0 || others.some(({ entry }) => entry.kind === 'growth')
    ? [...found, ...outcomes]
    : [];
}

/** The "closing" of "closing balance of summaries", where that table has such a column. */
export const isInNamedColumn = (span: Span, sentence: Sentence): boolean =>
  sentence.mentions.some(
    (each) => isColumnName(each) && outspans(each, span) && sentence.salience(each.name.entity.id) === 'named',
  );

export const cuesIn = memoised((sentence: Sentence): TrendWord[] => {
  const own = findCues(sentence).flatMap((each) => (isCue(each, sentence) ? asAsked(each, sentence) : []));
  const found = [
    ...own,
    ...whys(sentence, own),
    ...milestones(sentence),
    ...standingCues(sentence),
    ...absences(sentence),
    ...silences(sentence),
    ...idlings(sentence),
    ...returns(sentence),
    ...regularities(sentence),
    ...periodPicks(sentence),
    ...alternatives(sentence),
    ...pairedEvents(sentence),
    ...netChanges(sentence),
  ];
  const isCompared = own.some(({ entry }) => entry.kind === 'growth' || entry.kind === 'versus');
  const isDayOf = ({ entry }: TrendWord): boolean => !!entry.until && (entry.isAssumed || speaksOfLevel(sentence));
  return found.filter((each) => !found.some((other) => outspans(other, each)) && !(isCompared && isDayOf(each)));
});
