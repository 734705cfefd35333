/** Deleting saved questions, and having them back. */

import { tokenise } from '../../text/tokens.ts';
import { type Action, doing, type Executor, lacking, saying } from '../action.ts';
import { overruling } from '../belongings.ts';
import type { Entry } from '../journal.ts';
import type { Scene } from '../scene.ts';
import { isOpenIn } from './query.ts';
import { callOf, isQuestion, keyOf, meaningOf, nameFault, type Saved } from './saved-questions.ts';

const keyNamed = (name: string): string => keyOf(tokenise(name.replace(/^["“]|["”]$/g, '')));

export function deleted(saved: Saved, scene: Scene): Action {
  const was = isOpenIn(saved, scene.world) ? ` It asked for: ${meaningOf(saved, scene)}.` : '';
  return doing({ kind: 'save', key: saved.key }, `I have deleted the saved question "${saved.name}".${was}`);
}

/** Its author or an admin can delete one that no longer fits the data, and so cannot be seen. */
const deletable = (name: string, { workspace, message, world }: Scene): Saved | undefined =>
  workspace.saved?.find(
    (each) => each.key === keyNamed(name) && (each.user === message.user || message.isAdmin || isOpenIn(each, world)),
  );

export const deleteSaved: Executor<'delete-saved'> = {
  objection: (act, scene) =>
    deletable(act.name, scene) && (act.isExplicit || !isQuestion(act.name, scene))
      ? undefined
      : lacking(act, `No question is saved as "${act.name}".`),
  run({ name }, scene) {
    const saved = deletable(name, scene) as Saved;
    if (saved.user === scene.message.user) return deleted(saved, scene);
    const item = { kind: 'saved', key: saved.key } as const;
    const belonging = { owner: saved.user, title: `saved question "${saved.name}"`, item };
    return overruling(belonging, saved.author, scene.question, scene.message.isAdmin);
  },
};

/** The last question under a name that this person saved or deleted, and that has been deleted. */
function lastDeleted(name: string, { workspace: { journal }, message: { user } }: Scene): Saved | undefined {
  const key = keyNamed(name);
  const entries = journal.filter(
    (entry): entry is Entry & { kind: 'save' } => entry.kind === 'save' && entry.key === key,
  );
  const lost = entries.flatMap((entry, at) => {
    const saved = entry.saved ? undefined : entries[at - 1]?.saved;
    return saved && [saved.user, entry.user].includes(user) ? saved : [];
  });
  return lost.at(-1);
}

export const restoreSaved: Executor<'restore-saved'> = {
  objection: (act, scene) =>
    lastDeleted(act.name, scene)
      ? undefined
      : lacking(act, `I have no deleted question of yours called "${act.name}".`),
  run({ name }, scene) {
    const saved = lastDeleted(name, scene) as Saved;
    const holder = scene.workspace.saved?.find(({ key }) => key === saved.key);
    const fault = holder
      ? `${holder.author} has a question saved as "${saved.name}" now.`
      : nameFault(saved.name, scene);
    if (fault) return saying('decline', fault);
    const what = isOpenIn(saved, scene.world) ? `: ${meaningOf(saved, scene)}` : '';
    const text = `I have restored "${saved.name}"${what}. Say "${callOf(saved, scene)}" to ask it.`;
    return doing({ kind: 'save', key: saved.key, saved }, text);
  },
};
