import type { World } from '../../access/world.ts';
import type { Remark } from '../../meaning/frames/dialogue-constituents.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import type { Conversation } from '../conversation.ts';
import { type Exchange, LONGEST_MESSAGE, type Message, noting, type Turn } from '../exchange.ts';
import { goBack, startOver } from './context/focusing.ts';
import { bounded, fitted, withLiftedFocus } from './context/keeping.ts';
import { information } from './help/informing.ts';
import { meetExpectation } from './questions-back/expectations.ts';
import { findSpeaker, meetIntroduction } from './questions-back/introducing.ts';
import { resume, suspend } from './questions-back/suspending.ts';
import { read } from './reading.ts';
import { respond } from './responding.ts';

function refuseUnreadable({ conversation, message: { text, choice } }: Exchange): Turn | undefined {
  const refusal = (text: string): Turn => ({ reply: { kind: 'decline', text }, conversation });
  if (text.length > LONGEST_MESSAGE)
    return refusal(`That is too long for me: I read up to ${LONGEST_MESSAGE} characters.`);
  return choice || text.trim() ? undefined : refusal('That message is empty. Ask me something about the data.');
}

async function meetRemark(remark: Remark, exchange: Exchange): Promise<Turn> {
  const { conversation } = exchange;
  if (remark.kind === 'start-over') return startOver(exchange);
  if (remark.kind === 'go-back') return goBack(exchange);
  const { expectation } = conversation;
  if (remark.kind === 'verdict' && expectation && expectation.kind !== 'choice')
    return {
      reply: { kind: 'info', text: 'OK, I have dropped that.' },
      conversation: { ...conversation, expectation: undefined },
    };
  const text = await information(remark, exchange);
  return { reply: { kind: 'info', text, isHelp: remark.kind === 'help' || undefined }, conversation };
}

/** Each step takes the turn, or gives nothing and leaves it to the next. */
async function dispatch(exchange: Exchange): Promise<Turn> {
  const early = refuseUnreadable(exchange) ?? (await meetExpectation(exchange));
  if (early) return early;
  const alone = await read(exchange, exchange.message.text);
  if (alone.remark) return meetRemark(alone.remark, exchange);
  const introduced = await meetIntroduction(exchange, alone, dispatch);
  if (introduced) return introduced;
  const resumed = await resume(exchange, alone);
  const parsed = resumed ?? alone;
  const unfound = await findSpeaker(exchange, parsed, dispatch);
  const current = resumed
    ? { ...exchange, conversation: { ...exchange.conversation, expectation: undefined } }
    : exchange;
  return unfound ?? (await suspend(current, alone)) ?? respond(current, parsed);
}

const CHANGED = 'The data has changed shape, so I have forgotten the earlier questions that no longer fit it.';
const OUTGROWN = 'This question has grown too long to follow up. Ask the next one in full.';

export async function takeTurn(stored: Conversation, message: Message, world: World): Promise<Turn> {
  const { schema } = lexiconOf(world.catalog);
  const conversation = fitted(stored, schema);
  const turn = await dispatch({ conversation: withLiftedFocus(conversation, schema), message, world, schema });
  const kept = bounded(turn.conversation);
  const notes = [
    ...(conversation === stored ? [] : [CHANGED]),
    ...(turn.reply.kind === 'answer' && kept.focus.length === 0 ? [OUTGROWN] : []),
  ];
  return notes.reduce(noting, { ...turn, conversation: kept });
}
