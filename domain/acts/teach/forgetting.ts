/** Forgetting a taught word, and having it back. */

import { listed, quoted } from '../../meaning/paraphrase/names.ts';
import { type Action, doing, type Executor, lacking, saying } from '../action.ts';
import { type Belonging, overruling } from '../belongings.ts';
import type { Scene } from '../scene.ts';
import { ownSense } from './lessons.ts';
import { taughtAs } from './teaching.ts';
import { isAbout, isAnothers, isReplacedBy, says, type Taught, wordsAfter } from './words.ts';

export const forgotten = ({ phrase, own, user, english }: Taught): Action =>
  doing({ kind: 'forget', phrase, own, of: user }, `I have forgotten "${phrase}". It meant ${english}.`);

export const forgetWord: Executor<'forget-word'> = {
  objection: (act, scene) =>
    taughtAs(act.name, scene).length > 0 ? undefined : lacking(act, `Nobody has taught me "${act.name}".`),
  run({ name }, scene) {
    const { workspace, message, question } = scene;
    const meanings = taughtAs(name, scene);
    const word = meanings.find(({ user }) => user === message.user) ?? (meanings[0] as Taught);
    const { phrase, user: owner, teacher } = word;
    const users = workspace.words
      .filter((other) => other.sense.kind === 'definition' && other.phrase !== phrase)
      .filter((other) => says(other.english, phrase) && !ownSense(phrase, scene))
      .map((other) => quoted(other.phrase));
    if (users.length > 0)
      return saying('decline', `I need "${phrase}" for ${listed(users, 'and')}. Forget or redefine that first.`);
    if (!isAnothers(owner, message)) return forgotten(word);
    const belonging: Belonging = { owner, title: `word "${phrase}"`, item: { kind: 'word', phrase } };
    return overruling(belonging, teacher, question, message.isAdmin);
  },
};

/** The meanings of everyone's word that this person taught or forgot, and that were forgotten. Newest first. */
function lost(phrase: string, { workspace: { journal }, message: { user } }: Scene): Taught[] {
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

export const restoreWord: Executor<'restore-word'> = {
  objection: (act, scene) =>
    lost(act.name, scene).length > 0 ? undefined : lacking(act, `I have no forgotten word of yours like ${act.name}.`),
  run({ name }, scene) {
    const holderOf = (word: Taught): Taught | undefined =>
      scene.workspace.words.find((each) => isReplacedBy(each, word));
    const meanings = lost(name, scene);
    const word = meanings.find((each) => !holderOf(each)) ?? (meanings[0] as Taught);
    const holder = holderOf(word);
    if (holder)
      return saying('decline', `"${word.phrase}" means ${holder.english} now, as ${holder.teacher} taught me.`);
    const hasMore = meanings.some((each) => !holderOf(each) && !isReplacedBy(each, word));
    const more = hasMore ? ' Say that again for its meaning on another table.' : '';
    return doing({ kind: 'teach', word }, `"${word.phrase}" means ${word.english} again.${more}`);
  },
};
