/** A message that stops short is suspended, and resumed by a later one (FlexP). */
import type { Span } from '../../../chart/edge.ts';
import type { Word } from '../../../english/word-facts.ts';
import { RESUMED } from '../../../grammar/context/kept-edges.ts';
import { mannerOf } from '../../../lexicon/senses/dialogue/cues.ts';
import { isKeyword } from '../../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import type { Suspension } from '../../../meaning/discourse.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import { capitalised } from '../../../meaning/paraphrase/names.ts';
import type { Parse } from '../../../parser/parse.ts';
import { textOf, tokenise } from '../../../text/tokens.ts';
import type { Exchange, Turn } from '../../exchange.ts';
import { read } from '../reading.ts';
import { asking } from './clarifying.ts';

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** No sentence ends in one of these. */
const OPEN = setOf('the an and or than between whose per vs versus containing > < >= <= =');
/** These may end one, if something earlier is their object: "who is it assigned to". */
const STRANDED = setOf('from to for by with in on at of about over under above below before after since named called');
const AFTER_VERBS = setOf('from to by with');
const ADDRESSING = setOf('can could would will i you u me us we');
const CLOSE = 0.6;
const MOST_FRAMES = 3;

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
  const isName = mentions.some(
    (each) =>
      ends(each) &&
      each.whole &&
      each.literal &&
      (each.start === 1 ||
        words[each.start - 1]?.role !== undefined ||
        /^(and|,)$/.test(sentence.word(each.start - 1))),
  );
  if (isValue || isName) return undefined;
  if (OPEN.has(word.token.word)) return last;
  if (!STRANDED.has(word.token.word) || /^(and|or|the|day|week|month|quarter|year)$/.test(before.token.word))
    return undefined;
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

/** Asks for the rest of a message that stops short, and keeps the edges found so far. */
export async function suspend(exchange: Exchange, { sentence }: Parse): Promise<Turn | undefined> {
  const last = breakIn(sentence);
  if (last === undefined) return undefined;
  const start = waitingFrom(last, sentence);
  const prefix = start > 1 ? await read(exchange, textOf(sentence.tokens.slice(1, start))) : undefined;
  // Words that make no clean constituent yet all wait for the rest.
  const readings = prefix?.readings[0]?.ignored.length === 0 ? prefix.readings : [];
  const [best] = readings;
  const unread = textOf(sentence.tokens.slice(best ? start : 1, last + 1));
  const frames = readings
    .filter(({ score, ignored }) => ignored.length === 0 && score > (best?.score ?? 0) - CLOSE)
    .slice(0, MOST_FRAMES)
    .map(({ frame }) => frame);
  const sofar =
    best && !best.frame.limit
      ? `${paraphrase(best.question, sentence.schema)} ${unread}`
      : capitalised(textOf(sentence.tokens.slice(1, last + 1)));
  return asking(exchange, `${sofar} … what?`, { kind: 'completion', suspension: { frames, unread } });
}

/** Whether a message could be the missing part, and not a question of its own. */
function couldComplete(sentence: Sentence, { frames }: Suspension, isNext: boolean): boolean {
  const { form, cue } = mannerOf(sentence);
  if (form === 'fragment') return isNext || cue === 'none';
  return form === 'noun' && isNext && !frames.some(({ things }) => sentence.salience(things.entity) === 'named');
}

/** The suspended parse with this message as its end, if every word then has a place. */
export async function resume(exchange: Exchange, { sentence }: Parse): Promise<Parse | undefined> {
  const { expectation } = exchange.conversation;
  if (expectation?.kind !== 'completion') return undefined;
  const { suspension, digressions } = expectation;
  if (!couldComplete(sentence, suspension, !digressions)) return undefined;
  const { frames, unread } = suspension;
  const waiting = tokenise(unread);
  const isRepeated = waiting.at(-1)?.word === sentence.word(1);
  const rest = `${textOf(isRepeated ? waiting.slice(0, -1) : waiting)} ${exchange.message.text}`;
  const parsed = await (frames.length > 0 ? read(exchange, `${RESUMED} ${rest}`, frames) : read(exchange, rest));
  const readings = parsed.readings.filter(({ features }) => frames.length === 0 || features.includes('resumed'));
  return readings[0]?.ignored.length === 0 ? { ...parsed, readings } : undefined;
}
