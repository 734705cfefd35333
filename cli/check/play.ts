import { randomUUID } from 'node:crypto';
import type { World } from '../../domain/access/world.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { LONGEST_MESSAGE } from '../../domain/acts/scene.ts';
import { readingsOf } from '../../domain/dialogue/explain.ts';
import type { Database } from '../../domain/sql/database.ts';
import { MOST_ROWS } from '../../domain/sql/running.ts';
import { messageOf, UsageError } from '../errors.ts';
import { type Session, terminal } from '../session.ts';
import type { Case, CaseTurn } from './cases.ts';
import { type Expectation, expectation } from './judge.ts';

export type Outcome = 'right' | 'asked-right' | 'asked-wrong' | 'declined' | 'wrong' | 'error';

export interface Scored {
  readonly id: string;
  readonly tags: readonly string[];
  /** The conversation so far, ending with the scored message. */
  readonly said: readonly string[];
  readonly wanted: Reply['kind'] | Expectation['rows'];
  readonly reply: Reply;
  readonly outcome: Outcome;
  readonly milliseconds: number;
  readonly surplus?: number;
  /** For a miss: where the right reading stood among those built, from 1, or null if it was never built. */
  readonly rank?: number | null;
}

const slowestReply = 10_000;

const missByKind: Readonly<Record<Reply['kind'], Outcome>> = {
  answer: 'wrong',
  confirm: 'wrong',
  done: 'wrong',
  clarify: 'asked-wrong',
  decline: 'declined',
  info: 'declined',
  error: 'error',
};

/** Holds one case's conversation, and scores each turn that expects something. */
export async function play(
  { id, tags, turns }: Case,
  session: Session,
  references: Database,
  diagnosing = false,
): Promise<Scored[]> {
  const scored: Scored[] = [];
  let talk = await replay(session, []);
  for (const [index, turn] of turns.entries()) {
    const expected = await expectation(turn, references).catch((error) => {
      throw new UsageError(`The SQL for "${turn.say}" (${id}) does not run: ${messageOf(error)}`);
    });
    const isRight = (reply: Reply) =>
      (reply.kind === 'answer' && expected?.holds(reply.rows, reply.text)) || isKindWanted(reply, turn);
    if (turn.clean !== undefined && !isRight(await (await replay(session, [])).say(turn.clean))) break;

    // The pick of an option is no question, so it has no readings to rank.
    const before = diagnosing && expected && !talk.awaitsPick() ? await session.recall(talk.name) : undefined;
    const began = performance.now();
    const reply = await talk.say(turn.say);
    const milliseconds = performance.now() - began;
    const wanted = turn.expect ?? expected?.rows;
    if (wanted === undefined) continue;

    const said = [...talk.said];
    const rescued = expected && (await throughOptions(reply, session, said, isRight));
    talk = rescued ?? talk;
    const verdict = isRight(reply) ? 'right' : rescued ? 'asked-right' : missByKind[reply.kind];
    const outcome = milliseconds > slowestReply ? 'error' : verdict;
    const surplus = outcome === 'right' && reply.kind === 'answer' ? expected?.surplus(reply.rows) : undefined;
    const rank =
      before && expected && outcome !== 'right' && outcome !== 'error'
        ? await rankOfRight(before, turn.say, session.world(), expected)
        : undefined;
    scored.push({
      id,
      tags: index > 0 ? [...tags, '(follow-up)'] : tags,
      said,
      wanted,
      reply,
      outcome,
      milliseconds,
      surplus,
      rank,
    });
  }
  return scored;
}

/** Where the data cannot answer, any reply that claims no answer will do. */
function isKindWanted({ kind }: Reply, { expect }: CaseTurn): boolean {
  return kind === expect || (expect === 'decline' && (kind === 'clarify' || kind === 'info'));
}

async function rankOfRight(
  before: Conversation,
  text: string,
  world: World,
  expected: Expectation,
): Promise<number | null> {
  if (text.length > LONGEST_MESSAGE) return null;
  for (const [index, statement] of readingsOf(before, text, world).entries()) {
    const result = await world.database.run(statement, MOST_ROWS).catch(() => undefined);
    if (result && expected.holds(result.rows)) return index + 1;
  }
  return null;
}

interface Talk {
  readonly name: string;
  awaitsPick(): boolean;
  readonly said: readonly string[];
  say(text: string): Promise<Reply>;
}

/** A new conversation in which these messages have been sent. */
async function replay(session: Session, messages: readonly string[]): Promise<Talk> {
  const name = randomUUID();
  const said: string[] = [];
  let last: Reply | undefined;
  const say = async (text: string) => {
    said.push(text);
    last = await session.say(name, { text, user: terminal });
    return last;
  };
  for (const text of messages) await say(text);
  return { name, said, say, awaitsPick: () => last?.kind === 'clarify' };
}

/** The conversation in which an option of a clarifying question led to the right answer, if one does. */
async function throughOptions(
  reply: Reply,
  session: Session,
  said: readonly string[],
  isRight: (reply: Reply) => boolean,
): Promise<Talk | undefined> {
  for (const index of reply.kind === 'clarify' ? reply.options.keys() : []) {
    const talk = await replay(session, said);
    if (isRight(await talk.say(String(index + 1)))) return talk;
  }
  return undefined;
}
