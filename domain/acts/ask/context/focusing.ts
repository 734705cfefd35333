import { finish } from '../../../grammar/questions/finish.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import type { Schema } from '../../../meaning/schema.ts';
import type { RankedReading } from '../../../ranking/readings.ts';
import { type Outcome, run } from '../../../sql/running.ts';
import type { Conversation, Expectation, Option } from '../../conversation.ts';
import type { Exchange, Turn } from '../../exchange.ts';
import { answer } from '../answers.ts';
import { focusOn } from './focus-on.ts';
import { shapeOf } from './keeping.ts';

export const MOST_RIVALS = 2;
const DEEPEST = 6;
const MOST_DIGRESSIONS = 2;

/** The user's goal outlasts a short digression. A mere offer or guess does not. */
function afterDigression(expectation: Expectation | undefined): Expectation | undefined {
  if (!expectation || (expectation.kind === 'choice' && !(expectation.isAsked && expectation.options.length > 1)))
    return undefined;
  const digressions = (expectation.digressions ?? 0) + 1;
  return digressions <= MOST_DIGRESSIONS ? { ...expectation, digressions } : undefined;
}

/** The conversation once a reading has been answered. */
export function refocused(
  conversation: Conversation,
  reading: Option | RankedReading,
  outcome: Outcome,
  schema: Schema,
  rivals?: readonly Option[],
): Conversation {
  const latest = { ...focusOn(reading, outcome, schema), shape: shapeOf(reading.frame, schema) };
  return {
    ...conversation,
    turns: conversation.turns + 1,
    focus: [latest, ...conversation.focus].slice(0, DEEPEST),
    rivals,
    mentioned: undefined,
    wasUnanswered: undefined,
    expectation: afterDigression(conversation.expectation),
  };
}

/** Answers a reading, and brings it into focus. */
export function answered(
  { conversation, schema }: Exchange,
  reading: Option | RankedReading,
  outcome: Outcome,
  rivals?: readonly Option[],
): Turn {
  return {
    reply: { ...answer(reading, outcome, schema), reading: { question: reading.question, frame: reading.frame } },
    conversation: refocused(conversation, reading, outcome, schema, rivals),
  };
}

export function startOver({ conversation: { turns, speakers, business: old }, message }: Exchange): Turn {
  const business = old && { ...old, waiting: old.waiting.filter(({ user }) => user !== message.user) };
  return {
    reply: { kind: 'info', text: 'Starting over. I have forgotten the questions so far.' },
    conversation: { turns, focus: [], speakers, business },
  };
}

/** Drops the open question, or else the last answer, and gives the one before it again. */
export async function goBack(exchange: Exchange): Promise<Turn> {
  const { conversation, schema, world } = exchange;
  const { expectation, focus } = conversation;
  const isOpen = expectation && !expectation.digressions && (expectation.kind !== 'choice' || expectation.isAsked);
  const [previous, ...earlier] = isOpen ? focus : focus.slice(1);
  const question = previous && finish(previous.frame, schema);
  if (!previous || !question) {
    const text = isOpen ? 'OK, I have dropped that.' : 'There is no earlier answer to go back to.';
    return { reply: { kind: 'info', text }, conversation: { ...conversation, expectation: undefined } };
  }
  const reading = { label: paraphrase(question, schema), question, frame: previous.frame, repairs: [], ignored: [] };
  const before = { ...conversation, focus: earlier, expectation: undefined };
  return answered({ ...exchange, conversation: before }, reading, await run(question, schema, world.database));
}
