import { listed } from '../../meaning/paraphrase/names.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { tokenise } from '../../text/tokens.ts';
import { noting } from '../exchange.ts';
import {
  type Destination,
  type Forms,
  type Handler,
  type Occasion,
  SLACK_ONLY,
  type TeamTurn,
  told,
} from '../workspace/intents.ts';
import { ask, coreWording, opensWithDataWord } from '../workspace/team-question.ts';
import { carryOut, isPointer } from './errands.ts';

const LONGEST_NAME = 5;
const MOST_LISTED = 5;
/** "Assigned to Maya" describes the rows. Participles are known by their ending, and these are the rest. */
const LEADS_TO = new Set(
  'sent given sold paid made lent due belong belongs belonging report reports reporting go goes going'.split(' '),
);

const isMention = (name: string): boolean => /^[@#]\S/.test(name);

/** Whom a name means, or why it will not do. Nothing if it is nobody's name, and so may be a word of the data. */
export async function destinationOf(name: string, { message }: Occasion): Promise<Destination | string | undefined> {
  if (/^(here|(this|the) channel)$/i.test(name)) return { kind: 'here' };
  if (/^(me|myself)$/i.test(name)) return { kind: 'me' };
  if (!isMention(name) && name.split(' ').length > LONGEST_NAME) return undefined;
  if (!message.colleagues) return isMention(name) ? { kind: 'here' } : undefined;
  const found = await message.colleagues(name);
  if (found.length === 1) return found[0];
  const names = found.slice(0, MOST_LISTED).map((each) => each.name);
  if (found.length > 1) return `"${name}" could be ${listed(names, 'or')}. Say it again with an @mention.`;
  if (!isMention(name)) return undefined;
  return name.startsWith('#')
    ? `I can't find ${name}. Name one channel that I have been invited to.`
    : `I can't find ${name}. Mention one person.`;
}

/** The "to" after this wording goes with its last word. */
function takesTo(wording: string, { world }: Occasion): boolean {
  const last = tokenise(wording).at(-1)?.word ?? '';
  const { names, values } = lexiconOf(world.catalog);
  const isColumn = world.catalog.entities.some(({ attributes }) =>
    attributes.some(({ words }) => words.join(' ').endsWith(`${last} to`)),
  );
  const isNoun = names.matches(last).some(({ grade }) => grade === 'exact') || values.hasWord(last);
  return isColumn || LEADS_TO.has(last) || (last.endsWith('ed') && !isNoun);
}

async function sendTo(name: string, question: string | undefined, occasion: Occasion): Promise<TeamTurn | undefined> {
  const to = await destinationOf(name, occasion);
  if (typeof to === 'string') return told('decline', to, occasion.conversation);
  if (to) return carryOut({ kind: 'send', to }, question, occasion);
  if (!isPointer(question ?? 'that', occasion)) return undefined;
  // "Send it to Billing" may be a change to the data.
  const turn = await ask(occasion.message.text, occasion);
  const cause = occasion.message.colleagues ? `I can't find anyone called "${name}". Try an @mention.` : SLACK_ONLY;
  return turn.reply.kind === 'confirm' ? turn : told('decline', cause, occasion.conversation);
}

/** "Send Maya the open orders": only the directory can tell where the name ends. */
const sendDirectly: Handler = async ({ rest = '' }, occasion) => {
  const words = rest.split(/\s+/);
  for (let length = Math.min(LONGEST_NAME, words.length - 1); occasion.message.colleagues && length > 0; length--) {
    const to = await destinationOf(words.slice(0, length).join(' '), occasion);
    if (typeof to === 'object') return carryOut({ kind: 'send', to }, words.slice(length).join(' '), occasion);
    if (to && length === 1) return told('decline', to, occasion.conversation);
  }
  return undefined;
};

/** "The share of tickets with Omar" and "post counts to Omar" may be questions, unless the rest leaves no doubt. */
const send: Handler = ({ question, name = 'here' }, occasion) => {
  if (question === undefined || isPointer(question, occasion)) return sendTo(name, question, occasion);
  const isPerson = name !== 'here' && !name.startsWith('#');
  const isNoun = /^of /i.test(question) || opensWithDataWord(coreWording(occasion.message.text), occasion);
  return isPerson && (isNoun || takesTo(question, occasion)) ? undefined : sendTo(name, question, occasion);
};

const post: Handler = (slots, occasion) => (slots.name?.startsWith('#') ? send(slots, occasion) : undefined);

/**
 * Psli3's "show the orders to Maya for me": "for me" says who benefits, which leaves "to" for who receives. But
 * "flights to Austin" stays a question if the data has an Austin, whatever a colleague's first name is.
 */
const showForMe: Handler = (slots, occasion) => {
  const { name = '' } = slots;
  const isValue =
    !isMention(name) && !name.includes(' ') && lexiconOf(occasion.world.catalog).values.exact(name).length > 0;
  return occasion.message.colleagues && !isValue ? send(slots, occasion) : undefined;
};

/** Without "for me", a reading as a question comes first, since it can be mended and sending cannot be taken back. */
const show: Handler = async ({ question = '', name = '' }, occasion) => {
  if (!occasion.message.colleagues || takesTo(question, occasion)) return undefined;
  if (!isMention(name)) {
    const isErrand = isPointer(question, occasion) && !opensWithDataWord(name, occasion);
    const to = isErrand ? await destinationOf(name, occasion) : undefined;
    return typeof to === 'object' && to.kind === 'person' ? sendTo(name, question, occasion) : undefined;
  }
  const isInData = name.startsWith('@') && !isPointer(question, occasion) && opensWithDataWord(name.slice(1), occasion);
  if (!isInData) return sendTo(name, question, occasion);
  return noting(await ask(occasion.message.text, occasion), `To send them instead, say "send ${question} to ${name}".`);
};

export const SENDING_FORMS: Forms = [
  [showForMe, 'show|display $question to $name for me'],
  [show, 'show|display $question to $name'],
  [
    send,
    `send|forward|dm|post $question to $name for me, send|forward|dm|post $question to $name, share $question with $name,
     post|share $question here, post|share $question in this|the channel, share it|that|this,
     post it|that|this`,
  ],
  [post, 'post|share|put $question in|into|on|to $name'],
  [sendDirectly, 'send|dm $rest'],
];
