/** A message that stops short is suspended, and resumed by a later one (FlexP). */
import { coincide, type Edge, featuresOf, type Leaf, type Span } from '../../../chart/edge.ts';

import type { Word } from '../../../english/word-facts.ts';
import { finish } from '../../../grammar/questions/finish.ts';
import { mannerOf } from '../../../lexicon/senses/dialogue/cues.ts';
import { isKeyword } from '../../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import type { Suspension } from '../../../meaning/discourse.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import { capitalised } from '../../../meaning/paraphrase/names.ts';
import { isOfQuestion } from '../../../parser/act-leaves.ts';
import type { Parse } from '../../../parser/parse.ts';
import { textOf, tokenise } from '../../../text/tokens.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { type Action, asking } from '../../action.ts';
import { hasRoomFor } from '../../conversation.ts';
import { awaited } from '../../expectation.ts';
import type { Scene } from '../../scene.ts';
import { read } from '../reading.ts';

const CONTINUING = wordSet('and or the day week month quarter year');

/** No sentence ends in one of these. */
const OPEN = wordSet('the an and or than between whose per vs versus containing > < >= <= =');
/** These may end one, if something earlier is their object: "who is it assigned to". */
const STRANDED = wordSet(
  'from to for by with in on at of about over under above below before after since named called',
);
const AFTER_VERBS = wordSet('from to by with');
const ADDRESSING = wordSet('can could would will i you u me us we');
const CLOSE = 2;
const MOST_KEPT = 3;

/** A question word or a second clause, whose noun a last preposition may belong to. */
function hasFrontedObject(words: readonly Word[]): boolean {
  const [, first, second] = words;
  // "What is the salary of" and "what about tickets for" use their question word for something else.
  const isCopular = second?.role === 'be' && words.at(-1)?.token.word === 'of' && words.at(-2)?.partOfSpeech !== 'verb';
  const rest = words.slice(first?.role === 'relative' && (isCopular || second?.token.word === 'about') ? 3 : 0);
  return rest.some(
    ({ role, token }, index) =>
      token.word !== 'how' &&
      !ADDRESSING.has(token.word) &&
      (role === 'relative' ||
        role === 'be' ||
        role === 'have' ||
        (role === 'pronoun' && rest[index + 1]?.partOfSpeech === 'verb')),
  );
}

/** The position of the last word, if the message cannot end there. */
function breakIn(sentence: Sentence): number | undefined {
  const { words, values, mentions } = sentence;
  const last = words.findLastIndex(({ token }) => token.kind !== 'punctuation' && token.kind !== 'emoji');
  const [word, before] = [words[last], words[last - 1]];
  if (!word || !before || word.token.quote !== undefined || sentence.counts(last)) return undefined;
  const ends = ({ end }: Span): boolean => end === last + 1;
  const isValue = values.some(
    (each) =>
      ends(each) &&
      each.how === 'exact' &&
      (each.start < last || word.token.capitalised || before.role === 'preposition'),
  );
  const opensPhrase = (start: number): boolean =>
    start === 1 || words[start - 1]?.role !== undefined || /^(and|,)$/.test(sentence.word(start - 1));
  const isName = mentions.some((each) => ends(each) && each.whole && each.literal && opensPhrase(each.start));
  if (isValue || isName) return undefined;
  if (OPEN.has(word.token.word)) return last;
  if (!STRANDED.has(word.token.word) || CONTINUING.has(before.token.word)) return undefined;
  const followsVerb = before.partOfSpeech === 'verb' && !isKeyword(before.token.word) && !before.plural && !before.role;
  // "Guests checked in" and "the towns people come from" are whole, but "tickets assigned to" is not.
  if (followsVerb && !(AFTER_VERBS.has(word.token.word) && before.token.word !== before.lemma)) return undefined;
  return hasFrontedObject(words.slice(0, last + 1)) ? undefined : last;
}

/** Where the words that wait for an object begin: "orders | with a price over". */
function waitingFrom(last: number, { words, mentions, values }: Sentence): number {
  const isLink = (position: number): boolean => {
    const { role, token, partOfSpeech } = words[position] as Word;
    const covers = ({ start, end }: Span): boolean => start <= position && position < end;
    if (values.some((each) => covers(each) && each.how === 'exact') && !role) return false;
    const names = mentions.filter((each) => covers(each) && each.literal);
    if (names.some(({ name, whole }) => whole && !name.attribute)) return false;
    return (
      role !== undefined || token.word === 'and' || isKeyword(token.word) || partOfSpeech === 'verb' || names.length > 0
    );
  };
  let start = last;
  while (start > 1 && isLink(start - 1)) start--;
  return start;
}

/** An edge without its parts, which scores as it did. */
const flattened = (edge: Edge, ...more: string[]): Leaf => {
  const { category, start, end, meaning } = edge;
  return { category, start, end, meaning, features: [...featuresOf(edge), ...more] };
};

const best = (edges: readonly Edge[]): Edge[] =>
  edges
    .toSorted((a, b) => b.score - a.score)
    .filter(({ score }, place, all) => place < MOST_KEPT && score > (all[0] as Edge).score - CLOSE);

/** Asks for the rest of a message that stops short, and keeps the edges found so far. */
export function suspend(scene: Scene, { sentence, chart }: Parse): Action | undefined {
  const last = breakIn(sentence);
  if (last === undefined) return undefined;
  const waiting = waitingFrom(last, sentence);
  const clean = chart.cells.edges().filter((edge) => edge.cost === 0 && isOfQuestion(edge));
  const opensMessage = ({ start }: Span): boolean =>
    sentence.words.slice(1, start).every(({ role, token }) => role || token.kind !== 'word');
  const phrases = best(
    clean.filter((edge) => edge.category === 'phrase' && edge.end === waiting && opensMessage(edge)),
  );
  const senses = clean.filter(
    ({ start, end, children }) => start >= waiting && end <= last + 1 && children.length === 0,
  );
  const rivalsOf = (edge: Edge): Edge[] =>
    senses.filter((other) => coincide(edge, other) && other.category === edge.category);
  const edges = [
    ...phrases.map((edge) => flattened(edge, 'resumed')),
    ...senses.filter((edge) => best(rivalsOf(edge)).includes(edge)).map((edge) => flattened(edge)),
  ];
  const words = textOf(sentence.tokens.slice(1, last + 1));
  const frame = phrases[0]?.meaning as Frame | undefined;
  const question = frame && !frame.limit && finish(frame, sentence.schema);
  const sofar = question
    ? `${paraphrase(question, sentence.schema)} ${textOf(sentence.tokens.slice(waiting, last + 1))}`
    : capitalised(words);
  // Words that make no clean constituent yet all wait for the rest.
  const suspension = frame && hasRoomFor(edges) ? { words, from: last + 1, edges } : { words, from: 1, edges: [] };
  return asking(scene, `${sofar} … what?`, { kind: 'completion', suspension });
}

/** Whether a message could be the missing part, and not a question of its own. */
function couldComplete(sentence: Sentence, { edges: [first] }: Suspension, isNext: boolean): boolean {
  const { form, cue } = mannerOf(sentence);
  if (form === 'fragment') return isNext || cue === 'none';
  return form === 'noun' && isNext && !(first && sentence.salience((first.meaning as Frame).things.entity) === 'named');
}

/** The suspended parse with this message as its end, if every word then has a place. */
export async function resume(scene: Scene, { sentence }: Parse): Promise<Parse | undefined> {
  const { suspension, digressions } = awaited(scene, 'completion') ?? {};
  if (!suspension || !couldComplete(sentence, suspension, !digressions)) return undefined;
  const isRepeated = tokenise(suspension.words).at(-1)?.word === sentence.word(1);
  const rest = scene.message.text.slice(isRepeated ? sentence.tokens[1]?.end : 0);
  const parsed = await read(scene, rest, 'question', suspension);
  return parsed.readings[0]?.ignored.length === 0 ? parsed : undefined;
}
