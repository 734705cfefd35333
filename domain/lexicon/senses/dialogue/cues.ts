import { GAP, holds, type Leaf, type Span } from '../../../chart/edge.ts';
import { memoised } from '../../../text/remembered.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Mention } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense, withFeature } from '../sense.ts';
import { CUES, FOLLOW_UP_WORDS, LAST_ANSWER, OPENING_CUES } from './dialogue-words.ts';
import { anaphorsIn } from './pronouns.ts';

const NARROWERS = wordSet(`per without since before after between over above below except strip filter
  remove drop omit skip ignore take not`);

/** What a message's wording says of whether it stands alone. */
export interface Manner {
  readonly cue: keyof typeof CUES | 'pointing' | 'leaning' | 'none';
  /** A clause asks in full, and a fragment does not. A sentence and a noun are those that also name a table. */
  readonly form: 'sentence' | 'clause' | 'noun' | 'fragment';
}

const listsOf = <Kind extends string>(lists: Record<Kind, string>): [Kind, string][] =>
  Object.entries(lists) as [Kind, string][];

const findCues = phraseFinder(listsOf(CUES));
const findOpeningCues = phraseFinder(listsOf(OPENING_CUES));
const findWords = phraseFinder(FOLLOW_UP_WORDS.map((words) => [words, words[2]] as const));
export const findLastAnswer = phraseFinder([[undefined, LAST_ANSWER]]);

const opens = ({ words }: Sentence, position: number): boolean =>
  words.slice(1, position).every(({ role, token }) => role === 'filler' || token.kind !== 'word');

/** "No" corrects only when it is set off from what follows: "no tickets" is a negation. */
const isSetOff = (sentence: Sentence, { end }: Span): boolean =>
  sentence.word(end - 1) !== 'no' ||
  sentence.isMark(end) ||
  ['i', 'sorry', 'just', 'only', 'the', 'by', 'for', 'in', 'wait', 'not'].includes(sentence.word(end));

type Cue = Span & { readonly entry: keyof typeof CUES };

const cuesIn = memoised((sentence: Sentence): Cue[] => [
  // The "plus" of "50k plus" adds nothing to the last answer.
  ...findCues(sentence).filter(({ start }) => sentence.word(start) !== 'plus' || !sentence.counts(start - 1)),
  ...findOpeningCues(sentence).filter(
    (found) => opens(sentence, found.start) && (found.entry !== 'instead' || isSetOff(sentence, found)),
  ),
]);

export const isInCue = (sentence: Sentence, position: number, kind?: Cue['entry']): boolean =>
  cuesIn(sentence).some((cue) => holds(cue, position) && cue.entry === (kind ?? cue.entry));

/** "Different question", "btw". */
export const startsAfresh = (sentence: Sentence, position: number): boolean =>
  findWords(sentence).some((found) => found.entry[0] === 'afresh' && holds(found, position));

const SHORT = 8;
const OPENERS = wordSet('relative request be');

/** "For network tickets": a phrase that opens with a preposition or an exclusion, and goes on to ask nothing. */
function leans({ words, says }: Sentence): boolean {
  const first = words.findIndex(({ role, token }) => token.kind !== 'punctuation' && role !== 'filler');
  const opening = words[words[first]?.token.word === 'any' ? first + 1 : first];
  const isLink = opening?.role === 'preposition' || NARROWERS.has(opening?.token.word ?? '');
  const asks = words.some(({ role }) => role === 'request' || role === 'relative');
  return isLink && !asks && !(words.length > SHORT && says(','));
}

export const mannerOf = memoised((sentence: Sentence): Manner => {
  const cues = cuesIn(sentence);
  const own = sentence.words.filter((_, position) => !isInCue(sentence, position));
  const opening = own.find(({ role, token }) => (role ? OPENERS.has(role) : token.kind === 'word'));
  const asks = opening?.role !== undefined;
  const names = sentence.schema.catalog.entities.some(({ id }) => sentence.salience(id) === 'named');
  const points = anaphorsIn(sentence).some(({ isSure }) => isSure);
  const stated = listsOf(CUES).find(([kind]) => cues.some(({ entry }) => entry === kind))?.[0];
  return {
    cue: points && (!stated || stated === 'about') ? 'pointing' : (stated ?? (leans(sentence) ? 'leaning' : 'none')),
    form: asks ? (names ? 'sentence' : 'clause') : names ? 'noun' : 'fragment',
  };
});

const UNMEASURED = wordSet('best worst most least fewest highest lowest');

/** A whole sentence that leaves out of what: "which product is worst", "who has the most", "who was the recruiter". */
export function isElliptic({ words, mentions }: Sentence): boolean {
  const telling = words.flatMap(({ role, token }, at) => (!role && token.kind === 'word' ? at : []));
  const last = words.findLastIndex(({ token }) => token.kind === 'word');
  const rest = telling.filter((at) => at !== last);
  const spans = (places: readonly number[]): Mention[] =>
    mentions.filter((each) => places.every((at) => holds(each, at)));
  if (UNMEASURED.has(words[last]?.token.word ?? ''))
    return rest.length === 0 || (spans(rest).length > 0 && words[rest[0] ?? 0]?.partOfSpeech !== 'verb');
  const isDefinite = (start: number): boolean =>
    words[start - 1]?.token.word === 'the' && words[start - 2]?.role === 'be';
  const isProperty = ({ name: { attribute }, whole }: Mention): boolean =>
    whole && !!attribute && attribute.role !== 'measure';
  return !words[last]?.plural && spans([...telling, last]).some((each) => isProperty(each) && isDefinite(each.start));
}

function pickSenses({ words }: Sentence): Leaf[] {
  return words.flatMap(({ grading }, start) =>
    grading && grading.degree !== 'plain' && words[start + 1]?.token.word !== 'than'
      ? [sense({ start, end: start + 1 }, 'pick', grading.scales, [])]
      : [],
  );
}

/** "Work there", but not "are there" or "hi there". */
export const isThere = ({ words }: Sentence, position: number): boolean =>
  words[position]?.token.word === 'there' &&
  ![words[position - 1], words[position + 1]].some((word) => word?.role === 'be' || word?.role === 'filler');

const UNDOING = wordSet('drop remove forget ignore hide clear put bring reverse flip lose undo leave take scrap ditch');

/** With an answer in view, some words that are otherwise idle must not be passed over lightly: "their", "in it", "drop". */
export function binding(leaves: readonly Leaf[], sentence: Sentence): Leaf[] {
  const loss = (position: number): string | undefined => {
    if (UNDOING.has(sentence.word(position)) && opens(sentence, position)) return 'skip:undoing';
    if (isThere(sentence, position)) return 'skip:there';
    const anaphor = anaphorsIn(sentence).find(({ start, isSure }) => isSure && start === position);
    if (!anaphor || mannerOf(sentence).cue === 'adding') return undefined;
    const isObject =
      sentence.words[position - 1]?.role === 'preposition' &&
      !['of', 'among', 'from', 'for'].includes(sentence.word(position - 1));
    return anaphor.use === 'possessive' ? 'skip:possessive' : isObject ? 'skip:object' : `skip:${anaphor.use}`;
  };
  // "Out of those" picks among them, and denies nothing.
  const isAmong = ({ category, start, end }: Leaf): boolean =>
    category === 'not' && sentence.word(start) === 'out' && anaphorsIn(sentence).some((each) => each.start === end);
  const heard = leaves.filter((leaf) => !isAmong(leaf));
  return heard.map((leaf) => withFeature(leaf, leaf.category === GAP && loss(leaf.start)));
}

/** Senses of the words that only a follow-up can use. */
export function cueSenses(sentence: Sentence): Leaf[] {
  const idiom = ({ start, end }: Span): string[] => (end - start > 1 ? ['cue:idiom'] : []);
  // "Or" widens, and "exclude" negates: neither may be passed over.
  const spare = cuesIn(sentence).filter(({ start }) => !/^(or|exclud.*|leave)$/.test(sentence.word(start)));
  return [
    ...[...spare, ...findLastAnswer(sentence)].map((span) => sense(span, 'cue', undefined, idiom(span))),
    ...findWords(sentence).map(({ entry: [category, meaning], ...span }) =>
      sense(span, category, meaning, [...idiom(span), category === 'cue' && 'cue:noun']),
    ),
    ...pickSenses(sentence),
  ];
}
