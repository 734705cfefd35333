/** The turns in which the bot finds out who is writing. */
import { selfWordsIn } from '../../../lexicon/senses/dialogue/self.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import type { Parse } from '../../../parser/parse.ts';
import { textOf } from '../../../text/tokens.ts';
import type { Exchange, Turn } from '../../exchange.ts';
import { fromProfile, hasPeople, knowing, NOBODY, speakerIn, whoIs } from '../context/speakers.ts';
import { asking } from './clarifying.ts';

type Retake = (exchange: Exchange) => Promise<Turn>;

const ASK = 'Who are you in the data? Tell me your full name or email, or say "nobody", and I will remember.';
const INTRODUCTIONS = ['i am', "i 'm", 'my name is', "my name 's", 'this is', "it 's", 'it is', 'call me'];
const ABSENT = new Set(['nobody', 'no one', 'noone', 'none', 'neither', 'not in the data', 'not in it', 'not there']);

/** The name that a message gives, and whether it says that it is the writer's. */
function nameIn({ tokens, words }: Sentence): { name: string; isIntroduced: boolean } {
  const from = words.findIndex(
    ({ role, token }) => token.kind !== 'punctuation' && role !== 'filler' && token.word !== 'no',
  );
  const said = tokens.slice(Math.max(from, 1), tokens.findLastIndex(({ kind }) => kind !== 'punctuation') + 1);
  const opening = INTRODUCTIONS.map((each) => each.split(' ')).find((each) =>
    each.every((word, index) => said[index]?.word === word),
  );
  return { name: textOf(said.slice(opening?.length ?? 0)), isIntroduced: /^(i|my)$/.test(opening?.[0] ?? '') };
}

/** Takes "I am Maya Okonde", or the reply to "who are you", and then any question that was waiting for it. */
export async function meetIntroduction(
  exchange: Exchange,
  { sentence }: Parse,
  retake: Retake,
): Promise<Turn | undefined> {
  const { conversation, message } = exchange;
  const { expectation } = conversation;
  const waiting = expectation?.kind === 'identity' && expectation.user === message.user ? expectation : undefined;
  const { name, isIntroduced } = nameIn(sentence);
  if (!waiting && !isIntroduced) return undefined;
  const frames = await whoIs(name, exchange, true);
  const isNobody = ABSENT.has(name.toLowerCase()) || ABSENT.has(message.text.trim().toLowerCase());
  if (frames.length === 0 && !isNobody) {
    const isName = sentence.tokens.length < 8 && !sentence.mentions.some(({ literal, whole }) => literal && whole);
    return waiting && !waiting.digressions && isName
      ? asking(exchange, `I can't find one person called "${name}". ${ASK}`, waiting)
      : undefined;
  }
  const told =
    frames[0]?.things.where.flatMap((each) => (each.kind === 'is' ? each.values.slice(0, 1) : [])).join(' ') ?? NOBODY;
  const known = knowing(conversation, { user: message.user, frames, told });
  if (waiting)
    return retake({
      ...exchange,
      conversation: { ...known, expectation: undefined },
      message: { ...message, text: waiting.text },
    });
  const text = frames[0] ? `From now on "me" means ${told}.` : 'From now on "me" means nobody in the data.';
  return { reply: { kind: 'info', text }, conversation: known };
}

/** A message that speaks of its writer waits until they are known. */
export async function findSpeaker(exchange: Exchange, { sentence }: Parse, retake: Retake): Promise<Turn | undefined> {
  const { conversation, message, schema } = exchange;
  if (speakerIn(conversation, message.user) || selfWordsIn(sentence).length === 0 || !hasPeople(schema))
    return undefined;
  const speaker = await fromProfile(exchange);
  return speaker
    ? retake({ ...exchange, conversation: knowing(conversation, speaker) })
    : asking(exchange, ASK, { kind: 'identity', user: message.user, text: message.text });
}
