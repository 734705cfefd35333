import type { Workspace } from '../../domain/acts/journal.ts';
import { counted } from '../terminal/text.ts';

/** What a workspace holds that still stands. A live database has its changes, but not the means to undo them. */
export function describeWork(
  { journal, words, saved = [] }: Pick<Workspace, 'journal' | 'words' | 'saved'>,
  isLive: boolean,
): string | undefined {
  const undone = new Set(journal.map(({ undoes }) => undoes));
  const changes = journal.filter(
    ({ kind, undoes }, at) => kind === 'change' && undoes === undefined && !undone.has(at),
  );
  const parts = [
    changes.length > 0 && `${isLive ? 'the history of ' : ''}${counted(changes.length, 'change')}`,
    words.length > 0 && counted(words.length, 'taught word'),
    saved.length > 0 && counted(saved.length, 'saved question'),
  ].filter((part) => part !== false);
  return new Intl.ListFormat('en-GB').format(parts) || undefined;
}
