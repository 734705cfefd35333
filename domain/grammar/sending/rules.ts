import type { Act, Subject } from '../../meaning/acts.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { forms, isDataWord, isLastAnswer, type Said, using } from '../forms/form.ts';
import { just, marked, type Options, type Rule } from '../rule.ts';

/** "Assigned to Maya" describes the rows. Participles are known by their ending, and these are the rest. */
const LEADS_TO = wordSet(
  'sent given sold paid made lent due belong belongs belonging report reports reporting go goes going',
);

export const isMention = (name: string): boolean => /^[@#]\S/.test(name);

/** The "to" after the question goes with its last word. */
function takesTo({ spans, sentence }: Said): boolean {
  const last = sentence.word((spans.question?.end ?? 0) - 1);
  const { names, values, schema } = sentence.lexicon;
  const isColumn = schema.catalog.entities.some(({ attributes }) =>
    attributes.some(({ words }) => words.join(' ').endsWith(`${last} to`)),
  );
  const isNoun = names.matches(last).some(({ grade }) => grade === 'exact') || values.hasWord(last);
  return isColumn || LEADS_TO.has(last) || (last.endsWith('ed') && !isNoun);
}

const sent = ({ question, slots: { name = 'here' } }: Said, needs?: Subject['needs']): Options<Subject> =>
  just({ ...using(question, { kind: 'send', to: name }), needs }, 'form:send');

/** "The share of tickets with Omar" and "post counts to Omar" may be questions, unless the rest leaves no doubt. */
function sending(said: Said, needs?: Subject['needs']): Options<Subject> {
  const { question, slots, spans, words, sentence } = said;
  const isPerson = slots.name !== undefined && slots.name !== 'here' && !slots.name.startsWith('#');
  const isNoun = sentence.word(spans.question?.start ?? 0) === 'of' || isDataWord(words[0], sentence);
  return !isLastAnswer(question) && isPerson && (isNoun || takesTo(said)) ? [] : sent(said, needs);
}

/**
 * Psli3's "show the orders to Maya for me": "for me" says who benefits, which leaves "to" for who receives. But
 * "flights to Austin" stays a question if the data has an Austin, whatever a colleague's first name is.
 */
function showingForMe(said: Said): Options<Subject> {
  const { name = '' } = said.slots;
  const isValue = !isMention(name) && !name.includes(' ') && said.sentence.lexicon.values.exact(name).length > 0;
  return isValue ? [] : sending(said, 'colleague');
}

/** Without "for me", a reading as a question comes first, since it can be mended and sending cannot be taken back. */
function showingTo(said: Said): Options<Act> {
  const { question, slots, sentence } = said;
  const { name = '' } = slots;
  const isInData = isDataWord(tokenise(name.replace(/^@/, ''))[0]?.word, sentence);
  if (takesTo(said)) return [];
  if (!isMention(name)) return isLastAnswer(question) && !isInData ? sent(said, 'person') : [];
  return name.startsWith('@') && !isLastAnswer(question) && isInData
    ? just({ kind: 'ask', sending: `send ${question.wording ?? question.saved} to ${name}` })
    : sent(said, 'colleague');
}

/** The longest name that the directory has is the one meant. */
function sendingDirectly(said: Said): Options<Subject> {
  const [first = '', ...more] = said.slots.name?.split(' ') ?? [];
  const isName = !isMention(first) || more.every((word) => /^\p{Lu}/u.test(word));
  return isName ? marked(sent(said, 'colleague'), 'form:unmarked', ...more.map(() => 'form:longer-name')) : [];
}

export const sendings: readonly Rule[] = [
  ...forms('show|display $question to $name for me', showingForMe),
  ...forms('show|display $question to $name', showingTo),
  ...forms(
    `send|forward|dm|post $question to $name for me, send|forward|dm|post $question to $name, share $question with $name,
     post|share $question here, post|share $question in this|the channel, post|share it|that|this`,
    sending,
  ),
  ...forms('post|share|put $question in|into|on|to $name', (said) =>
    said.slots.name?.startsWith('#') ? sending(said) : [],
  ),
  ...forms('send|dm $name $question', sendingDirectly),
];
