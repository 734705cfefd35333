/** What is asked about a channel's files. Outside a channel there is no shelf, and the words mean something else. */
import type { Act } from '../../meaning/acts.ts';
import { confirming, type Errand, type Executor, lacking, type Objection, onErrand, saying } from '../action.ts';
import { type Belonging, notYours } from '../belongings.ts';
import type { Scene } from '../scene.ts';
import { fileNamed, isSharedBy, latest, REMOVED_DAYS, type SharedFile, type Shelf, stemOf } from './shelf.ts';
import { provenance } from './telling.ts';

export const listFiles: Executor<'list-files'> = {
  objection: ({ isExplicit }, { workspace: { shelf } }) =>
    shelf && (isExplicit || shelf.files.length > 0) ? undefined : 'unmeant',
  run: () => onErrand({ kind: 'list-files' }),
};

/** A file goes by its own name, or by that of a table in it. */
function fileCalled(name: string, { files, origins }: Shelf): SharedFile | undefined {
  const origin = Object.entries(origins).find(([table]) => stemOf(table) === stemOf(name))?.[1];
  return fileNamed(files, name) ?? (origin ? fileNamed(files, origin) : undefined);
}

function lack(name: string | undefined, text: string, shelf: Shelf | undefined): Objection {
  const names = shelf?.files.map(({ current }) => current.name).join(', ');
  const isExplicit = shelf && (name === undefined || /^\S+\.(csv|tsv|xlsx)$/i.test(name));
  return lacking({ isExplicit }, names ? `${text} I have ${names}.` : 'No file has been shared here.');
}

/** "Delete sales" may mean its rows, so a name alone must be a file's beyond doubt. */
function toForget({ name, isAll, isExplicit }: Act<'forget-file'>, scene: Scene): SharedFile | undefined {
  const { shelf } = scene.workspace;
  if (!shelf || (isAll && shelf.files.length > 1)) return undefined;
  if (name === undefined) return latest(shelf.files);
  return isExplicit || name.includes('.') ? fileCalled(name, shelf) : undefined;
}

export const forgetFile: Executor<'forget-file'> = {
  objection: (act, scene) =>
    toForget(act, scene) ? undefined : lack(act.name, 'Name one file to forget.', scene.workspace.shelf),
  run(act, scene) {
    const { message, world, workspace } = scene;
    const { current, previous } = toForget(act, scene) as SharedFile;
    const { key, name, by, user: owner } = current;
    const belonging: Belonging = { owner, title: `file ${name}`, item: { kind: 'file', key } };
    const isOwn = isSharedBy(current, message);
    if (workspace.cannotUpload) return saying('decline', workspace.cannotUpload);
    if (!isOwn && !message.isAdmin) return notYours(belonging, by);
    const earlier = previous && (!isOwn || isSharedBy(previous, message)) ? ', and the version before it' : '';
    const outcome = isOwn
      ? 'That cannot be undone.'
      : `It belongs to ${by}, who ${owner ? 'will be told and ' : ''}can restore it here for ${REMOVED_DAYS} days.`;
    const text = `Forget ${provenance(current, world.now)}${earlier}? ${outcome}`;
    return confirming(scene, text, `Forget ${name}`, { kind: 'removal', belonging });
  },
};

function restoring({ name }: Act<'restore-file'>, { workspace: { shelf } }: Scene): Errand | undefined {
  if (!shelf) return undefined;
  const file = name === undefined ? latest(shelf.files.filter(({ previous }) => previous)) : fileCalled(name, shelf);
  const gone = name === undefined ? undefined : fileNamed(shelf.removed?.toReversed() ?? [], name);
  return file
    ? { kind: 'restore-file', key: file.current.key }
    : gone && { kind: 'recover-file', key: gone.current.key };
}

export const restoreFile: Executor<'restore-file'> = {
  objection: (act, scene) =>
    restoring(act, scene)
      ? undefined
      : lack(act.name, 'I have no earlier version of such a file here.', scene.workspace.shelf),
  run: (act, scene) => onErrand(restoring(act, scene) as Errand),
};
