import { allWritten } from '../../catalog/as-written.ts';
import { factsOf } from '../../english/word-facts.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { formParser, type Slots } from '../workspace/forms.ts';
import { type Action, doing, listing, type Request, saying } from '../workspace/request.ts';
import { circle, isTeachable, ownSense, readLesson, teach } from './lessons.ts';
import { readCommandLesson } from './taught-commands.ts';
import { inForce, phraseKey, says, type Taught } from './words.ts';

type Handler = (slots: Slots, request: Request) => Action | undefined | Promise<Action | undefined>;

const bare = (phrase: string): string =>
  phrase.replace(/^(?:the (?:word|term|phrase|verb) |(?:an?|the|to) )/i, '').replace(/^["“']|["”',]+$/g, '');

const define: Handler = async ({ phrase: typed = '', english = '' }, request) => {
  const phrase = bare(typed);
  if (!isTeachable(phrase, request))
    return phrase.includes(' ') || /^(what|which|who|that|this|it|i|we|by|the)$/i.test(phrase)
      ? undefined
      : saying('decline', `I can't give "${phrase}" another meaning: questions are built with it.`);
  const through = circle(phrase, english, request)?.map((each) => `"${each}"`);
  if (through) {
    const how = through.length > 0 ? `, by way of ${listed(through, 'and')}` : '';
    return saying('decline', `That defines "${phrase}" by itself${how}. Say it in the data's own words.`);
  }
  const meaning = english.replace(/^to /i, '');
  const word = await readCommandLesson(phrase, meaning, request);
  const lesson = word ? { word } : readLesson(phrase, meaning, request);
  if (lesson) return teach(lesson, request);
  return saying(
    'decline',
    `I can't read "${english}" against the data, so I have not learned "${phrase}". A meaning must work as a question, or set columns.`,
  );
};

/** "Status is open" is a fragment of a question. Only a word that the data lacks can be taught with "is". */
const state: Handler = ({ phrase: typed = '', english = '' }, request) => {
  const phrase = bare(typed);
  const words = phrase.toLowerCase().split(' ');
  const { names, values, glossary } = request.lexicon;
  const isKnown = (word: string): boolean =>
    values.hasWord(word) ||
    glossary.words().includes(word) ||
    names.matches(word).some(({ grade }) => grade === 'exact' || grade === 'inflected' || grade === 'short');
  // A whale is a client with..., VIP clients are those with...
  const opening = english.split(' ')[0]?.toLowerCase() ?? '';
  const isGeneric = /^an? /i.test(typed)
    ? /^(an?|one|any)$/.test(opening)
    : words.length > 1 && ['those', 'ones', words.at(-1)].includes(opening);
  if (request.message.text.includes('?') || !isTeachable(phrase, request) || ownSense(phrase, request))
    return undefined;
  if (isGeneric ? words.every(isKnown) : words.some((word) => isKnown(word) || factsOf(word).role)) return undefined;
  const lesson = circle(phrase, english, request) ? undefined : readLesson(phrase, english, request);
  const isComputed = lesson?.frame?.show.some(({ kind }) => kind === 'arithmetic' || kind === 'aggregate') === true;
  return lesson && (isGeneric || isComputed) ? teach(lesson, request) : undefined;
};

const taughtAs = (phrase: string, { workspace }: Request) =>
  workspace.words.filter((word) => phraseKey(word.phrase) === phraseKey(bare(phrase)));

export const forgetting = ({ phrase, own, user, english }: Taught): Action =>
  doing({ kind: 'forget', phrase, own, of: user }, `I have forgotten "${phrase}". It meant ${english}.`);

const forget = ({ phrase = '' }: Slots, request: Request): Action | undefined => {
  const meanings = taughtAs(phrase, request);
  const word = meanings.find(({ user }) => user === request.message.user) ?? meanings[0];
  if (!word) return undefined;
  const users = request.workspace.words
    .filter((other) => other.sense.kind === 'definition' && other.phrase !== word.phrase)
    .filter((other) => says(other.english, word.phrase) && !ownSense(word.phrase, request))
    .map((other) => `"${other.phrase}"`);
  return users.length > 0
    ? saying('decline', `I need "${word.phrase}" for ${listed(users, 'and')}. Forget or redefine that first.`)
    : forgetting(word);
};

const forgetWord: Handler = (slots, request) =>
  forget(slots, request) ?? saying('decline', `Nobody has taught me "${bare(slots.phrase ?? '')}".`);

const explain: Handler = ({ phrase = '' }, request) => {
  const lines = taughtAs(phrase, request).map(
    (word) => `"${word.phrase}" means ${word.english}, as ${word.teacher} taught me on ${word.day}.`,
  );
  return lines.length > 0 ? saying('info', lines.join('\n')) : undefined;
};

const list: Handler = (_, request) => {
  const {
    workspace: { words },
    world,
  } = request;
  if (words.length === 0) return saying('info', 'Nobody has taught me a word yet. Say "WORD means ..." to teach one.');
  const working = new Set([world.catalog, allWritten(world.catalog)].flatMap((catalog) => inForce(words, catalog)));
  const rows = words.map((word) => [
    word.phrase,
    working.has(word) ? word.english : `${word.english} (no longer in the data)`,
    word.own && (ownSense(word.phrase, request) || !request.workspace.isLimited)
      ? `${word.teacher}, for you alone`
      : word.teacher,
    word.day,
  ]);
  const text = `${rows.length} taught ${rows.length === 1 ? 'word' : 'words'}`;
  return { reply: listing(text, 'Words taught here', ['Word', 'Means', 'Taught by', 'On'], rows, rows.length) };
};

const parseForms = formParser<Handler>([
  [
    list,
    `taught|learned|learnt words, list|show taught|learned|learnt|your words|definitions, list|show the|me|all taught|learned|learnt|your words,
     list|show words|vocabulary|glossary, what words have|did you learn|learned|learnt, what words do you know, what have you learned|learnt,
     what have you been taught, what words have you been taught, what have i|we taught you`,
  ],
  [
    () => saying('info', 'I have offered nothing to remember. Say "WORD means ..." to teach me.'),
    'remember that|it|this',
  ],
  [forgetWord, 'forget|unlearn the word|term|phrase $phrase, forget what $phrase means, unlearn $phrase'],
  [forget, 'forget about $phrase, forget $phrase, remove|delete the word|definition $phrase'],
  [
    define,
    `remember|learn|note that $phrase means|is|= $english, remember|learn|teach : $phrase means|is|= $english,
     remember|learn $phrase means|= $english, from now on $phrase means|is $english, define $phrase as|: $english,
     let $phrase mean $english, by $phrase i|we mean $english, when i|we say $phrase i|we mean $english,
     $phrase is another|our word|name|term for $english, $phrase is a synonym|word for|of $english, $phrase is short for $english,
     $phrase is defined as $english, $phrase stands for $english, $phrase should mean $english,
     $phrase means the same as $english, $phrase means $english`,
  ],
  [explain, 'what does|do $phrase mean, define $phrase, who taught you $phrase'],
  [state, '$phrase is|are|=|equals $english'],
]);

/** Takes a message that teaches, lists, explains or forgets words. */
export async function instruct(request: Request): Promise<Action | undefined> {
  const { message, tokens, lexicon } = request;
  // A column may be called "Payment Means".
  if (tokens.some(({ word }) => word === 'means') && [...lexicon.names.having('means')].length > 0) return undefined;
  for (const { meaning: handle, slots } of parseForms(message.text, tokens)) {
    const action = await handle(slots, request);
    if (action) return action;
  }
  return undefined;
}
