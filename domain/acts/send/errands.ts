import { same } from '../../meaning/canonical.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { tokenise } from '../../text/tokens.ts';
import type { Conversation } from '../conversation.ts';
import type { Answer } from '../reply.ts';
import { answerTo, fits, type Query } from '../save/query.ts';
import { save } from '../save/saved-questions.ts';
import { exported } from '../show/buttons.ts';
import { deskOf, latestQuery, withDesk } from '../workspace/desk.ts';
import { type Intent, type Occasion, onErrand, type TeamTurn, told } from '../workspace/intents.ts';
import { opensWithDataWord } from '../workspace/team-question.ts';

const POINTERS = new Set(['this', 'that', 'it', 'these', 'those', 'them', 'all', 'everything']);
const RESULTS = new Set('result results answer question query list table rows chart report one'.split(' '));
const AROUND = new Set(['the', 'of', 'last', 'whole', 'full', 'same', 'above']);
const ANAPHORS = new Set('these those them they their it its ones same just only also others'.split(' '));

/** "That", "these results", "the whole list". */
export function isPointer(wording: string, occasion: Occasion): boolean {
  const words = wording.toLowerCase().split(/\s+/);
  const points = (word: string): boolean =>
    POINTERS.has(word) || (RESULTS.has(word) && !opensWithDataWord(word, occasion));
  return words.some(points) && words.every((word) => points(word) || AROUND.has(word));
}

/** `asked` is the answer, if the same message asked the question. */
async function fulfil(intent: Intent, query: Query, occasion: Occasion, asked?: Answer): Promise<TeamTurn> {
  const { conversation, world } = occasion;
  if (intent.kind === 'export') return exported(query, intent.format, occasion, asked);
  if (intent.kind === 'chart') {
    const [latest, ...earlier] = deskOf(conversation).shown;
    const reply = asked ?? { ...(await answerTo(query, world)).reply, id: latest?.id };
    const shown = latest ? [{ ...latest, chart: intent.style }, ...earlier] : [];
    return { reply: { ...reply, chart: intent.style }, conversation: withDesk(conversation, { shown }) };
  }
  // Others will see the answer without its small print.
  const ignored = asked?.ignored.map((word) => `"${word}"`) ?? [];
  if (ignored.length > 0)
    return told('decline', `I could not place ${listed(ignored, 'and')}, so I have done nothing.`, conversation);
  return intent.kind === 'save' ? save(intent.name, query, occasion) : onErrand({ ...intent, query }, conversation);
}

function fulfilAfter({ reply, conversation }: TeamTurn, intent: Intent, occasion: Occasion) {
  const query = latestQuery(conversation);
  return reply.kind === 'answer' && reply.id && !reply.export && query
    ? fulfil(intent, query, { ...occasion, conversation }, reply)
    : undefined;
}

/** A question inside an instruction stands alone unless it points back: a stray filter would be repeated for ever. */
function settingFor(wording: string, occasion: Occasion): Occasion {
  if (tokenise(wording).some(({ word }) => ANAPHORS.has(word))) return occasion;
  const bare = { ...occasion.conversation, focus: [], rivals: undefined, mentioned: undefined, expectation: undefined };
  return { ...occasion, conversation: bare };
}

/** Does something with the question that the wording asks, or points to. Gives a decline if it is not understood. */
export async function carryOut(
  intent: Intent,
  wording: string | undefined,
  occasion: Occasion,
  isFollowUp = false,
): Promise<TeamTurn> {
  const { conversation, message, world } = occasion;
  if (wording === undefined || isPointer(wording, occasion)) {
    const query = latestQuery(conversation);
    if (query && fits(query, world)) return fulfil(intent, query, occasion);
    return told('decline', `There is no answer here to ${intent.kind}. Ask a question first.`, conversation);
  }
  const turn = await occasion.take(wording, isFollowUp ? occasion : settingFor(wording, occasion));
  const { reply } = turn;
  if (reply.kind === 'clarify')
    return { reply, conversation: withDesk(turn.conversation, { held: { user: message.user, intent } }) };
  const cause = reply.kind === 'decline' ? reply.text : `I can ${intent.kind} only a question about the data.`;
  return fulfilAfter(turn, intent, occasion) ?? told('decline', cause, conversation);
}

/** A question that had to be asked about first is carried on with once its asker has chosen. */
export async function resumed(turn: TeamTurn, occasion: Occasion): Promise<TeamTurn> {
  const { held } = deskOf(occasion.conversation);
  if (!held || (turn.reply.kind !== 'answer' && turn.reply.kind !== 'clarify')) return turn;
  const next = { ...turn, conversation: withDesk(turn.conversation, { held: undefined }) };
  const isChosen = held.user === occasion.message.user && wasOffered(next.conversation, occasion.conversation);
  return (isChosen && (await fulfilAfter(next, held.intent, occasion))) || next;
}

function wasOffered(after: Conversation, { expectation }: Conversation): boolean {
  const question = latestQuery(after)?.question;
  return expectation?.kind === 'choice' && expectation.options.some((option) => same(option.question, question));
}
