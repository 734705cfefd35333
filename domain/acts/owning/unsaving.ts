/** Deleting saved questions, and having them back. */
import { tokenise } from '../../text/tokens.ts';
import { isOpenIn } from '../save/query.ts';
import { callOf, isQuestion, keyOf, meaningOf, nameFault, type Saved } from '../save/saved-questions.ts';
import { type Forms, type Handler, type Occasion, type TeamTurn, told } from '../workspace/intents.ts';
import type { Entry } from '../workspace/journal.ts';
import { type Belonging, notYours, orElse, proposing } from './endings.ts';

const keyNamed = (name: string): string => keyOf(tokenise(name.replace(/^["“]|["”]$/g, '')));

function deleted(saved: Saved, occasion: Occasion): TeamTurn {
  const was = isOpenIn(saved, occasion.world) ? ` It asked for: ${meaningOf(saved, occasion)}.` : '';
  const text = `I have deleted the saved question "${saved.name}".${was}`;
  return { ...told('done', text, occasion.conversation), effect: { kind: 'save', key: saved.key } };
}

/** Its author or an admin can delete one that no longer fits the data, and so cannot be seen. */
const remove: Handler = ({ name = '' }, occasion) => {
  const { workspace, message, conversation, world } = occasion;
  const saved = workspace.saved?.find(({ key }) => key === keyNamed(name));
  if (!saved) return undefined;
  if (saved.user === message.user) return deleted(saved, occasion);
  const title = `saved question "${saved.name}"`;
  const belonging: Belonging = { owner: saved.user, title, item: { kind: 'saved', key: saved.key } };
  if (message.isAdmin) return proposing(belonging, saved.author, message.user, conversation);
  return isOpenIn(saved, world) ? told('decline', notYours(belonging, saved.author), conversation) : undefined;
};

/** After an admin's yes. The name may have changed hands since they were asked. */
export function removeConfirmed(key: string, owner: string, occasion: Occasion): TeamTurn {
  const saved = occasion.workspace.saved?.find((each) => each.key === key && each.user === owner);
  return saved ? deleted(saved, occasion) : told('info', 'That question is no longer saved.', occasion.conversation);
}

/** The last question under a name that this person saved or deleted, and that has been deleted. */
function lastDeleted(key: string, { workspace: { journal }, message: { user } }: Occasion): Saved | undefined {
  const entries = journal.filter(
    (entry): entry is Entry & { kind: 'save' } => entry.kind === 'save' && entry.key === key,
  );
  const lost = entries.flatMap((entry, at) => {
    const saved = entry.saved ? undefined : entries[at - 1]?.saved;
    return saved && [saved.user, entry.user].includes(user) ? saved : [];
  });
  return lost.at(-1);
}

const restore: Handler = ({ name = '' }, occasion) => {
  const { workspace, conversation, world } = occasion;
  const saved = lastDeleted(keyNamed(name), occasion);
  if (!saved) return undefined;
  const holder = workspace.saved?.find(({ key }) => key === saved.key);
  const fault = holder
    ? `${holder.author} has a question saved as "${saved.name}" now.`
    : nameFault(saved.name, occasion);
  if (fault) return told('decline', fault, conversation);
  const what = isOpenIn(saved, world) ? `: ${meaningOf(saved, occasion)}` : '';
  const text = `I have restored "${saved.name}"${what}. Say "${callOf(saved, occasion)}" to ask it.`;
  return { ...told('done', text, conversation), effect: { kind: 'save', key: saved.key, saved } };
};

export const UNSAVING_FORMS: Forms = [
  [
    orElse(remove, (name) => `No question is saved as "${name}".`),
    `delete|remove|forget the saved question|query|report $name, delete|remove|forget saved question|query|report $name,
     delete|remove|forget the $name saved question|query|report, unsave $name`,
  ],
  [
    (slots, occasion) => (isQuestion(slots.name ?? '', occasion) ? undefined : remove(slots, occasion)),
    'delete|remove|forget $name',
  ],
  [
    orElse(restore, (name) => `I have no deleted question of yours called "${name}".`),
    'restore|undelete the|my saved question|query|report $name, restore|undelete saved question|query|report $name',
  ],
  [restore, 'restore|undelete $name, bring back $name'],
];
