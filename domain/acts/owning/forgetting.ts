/** Forgetting another's taught word, and having a forgotten word back. */
import { forgetting } from '../teach/instructions.ts';
import { isAbout, isAnothers, isReplacedBy, phraseKey, type Taught, wordsAfter } from '../teach/words.ts';
import { type Forms, type Handler, type Occasion, type TeamTurn, told } from '../workspace/intents.ts';
import { type Belonging, notYours, orElse, proposing } from './endings.ts';

const taughtBy = (owner: string, phrase: string, { workspace }: Occasion): Taught | undefined =>
  workspace.words.find((word) => word.user === owner && phraseKey(word.phrase) === phraseKey(phrase));

/** A turn that would forget another's word gives way to a refusal, or for an admin to a question. */
export function withTeacherAsked(turn: TeamTurn, occasion: Occasion): TeamTurn {
  const { message, conversation } = occasion;
  const { effect } = turn;
  if (effect?.kind !== 'forget' || !effect.of || !isAnothers(effect.of, message)) return turn;
  const { of: owner, phrase } = effect;
  const teacher = taughtBy(owner, phrase, occasion)?.teacher ?? owner;
  const belonging: Belonging = { owner, title: `word "${phrase}"`, item: { kind: 'word', phrase } };
  return message.isAdmin
    ? proposing(belonging, teacher, message.user, conversation)
    : told('decline', notYours(belonging, teacher), conversation);
}

/** After an admin's yes. The word may have changed hands since they were asked. */
export function forgetConfirmed(phrase: string, owner: string, occasion: Occasion): TeamTurn {
  const { conversation } = occasion;
  const word = taughtBy(owner, phrase, occasion);
  if (!word) return told('info', 'That word has been forgotten already.', conversation);
  const { reply, effect } = forgetting(word);
  return { reply, effect, conversation };
}

/** The meanings of everyone's word that this person taught or forgot, and that were forgotten. Newest first. */
function lost(phrase: string, { workspace: { journal }, message: { user } }: Occasion): Taught[] {
  let words: readonly Taught[] = [];
  const gone: Taught[] = [];
  for (const entry of journal.filter((each) => isAbout({ phrase }, each))) {
    const after = wordsAfter(words, entry);
    if (entry.kind === 'forget')
      gone.unshift(...words.filter((word) => !after.includes(word) && [word.user, entry.user].includes(user)));
    words = after;
  }
  return gone;
}

const restore: Handler = ({ name = '' }, occasion) => {
  const { workspace, conversation } = occasion;
  const holderOf = (word: Taught) => workspace.words.find((each) => isReplacedBy(each, word));
  const meanings = lost(name.replace(/^["“]|["”]$/g, ''), occasion);
  const word = meanings.find((each) => !holderOf(each)) ?? meanings[0];
  if (!word) return undefined;
  const holder = holderOf(word);
  if (holder)
    return told(
      'decline',
      `"${word.phrase}" means ${holder.english} now, as ${holder.teacher} taught me.`,
      conversation,
    );
  const hasMore = meanings.some((each) => !holderOf(each) && !isReplacedBy(each, word));
  const text = `"${word.phrase}" means ${word.english} again.${hasMore ? ' Say that again for its meaning on another table.' : ''}`;
  return { ...told('done', text, conversation), effect: { kind: 'teach', word } };
};

export const FORGETTING_FORMS: Forms = [
  [
    orElse(restore, (name) => `I have no forgotten word of yours like ${name}.`),
    'restore the|my word|term|phrase $name, restore word|term|phrase $name',
  ],
  [restore, 'restore $name, bring back $name'],
];
