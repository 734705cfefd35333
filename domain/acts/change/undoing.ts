import { cellsWhere } from '../../text/cells.ts';
import { type Action, doing, type Executor, onErrand, saying } from '../action.ts';
import { awaited, type Expectation } from '../expectation.ts';
import { type Change, type Edit, type Entry, type Merge, type Ref, reversed, rowId } from '../journal.ts';
import { onStoredRows, type Scene } from '../scene.ts';
import { isAbout, isAnothers, type Taught, wordsAfter } from '../teach/words.ts';
import { CANCELLED } from './commanding.ts';
import { momentOf } from './history.ts';
import type { Conflict } from './merge/conflicts/conflict.ts';
import { order } from './merge/rows/patches.ts';
import { breachBy } from './planning/constraints.ts';
import { attributeOf } from './planning/describing.ts';
import { describePlan, tablesOf } from './planning/proposing.ts';

/** The user's last entry that still stands, and the changes since that do. An entry and its undoing cancel out. */
function lastOwn({ workspace: { journal }, message }: Scene): { number: number; later: Entry[] } | undefined {
  const undone = new Set<number>();
  const later: Entry[] = [];
  for (let number = journal.length - 1; number >= 0; number--) {
    const entry = journal[number] as Entry;
    if (entry.undoes !== undefined) undone.add(entry.undoes);
    else if (undone.has(number)) continue;
    else if (entry.user === message.user && ['change', 'teach', 'forget', 'save'].includes(entry.kind))
      return { number, later: later.reverse() };
    else later.push(entry);
  }
  return undefined;
}

const isUpdate = ({ before, after }: Edit): boolean => before !== undefined && after !== undefined;

/** Two edits of one row conflict, unless they set different columns. */
const conflicts = (own: Edit, later: Edit): boolean =>
  !isUpdate(own) ||
  !isUpdate(later) ||
  [own.after, own.key].some((row) => Object.keys(later.after ?? {}).some((column) => row && column in row));

async function blame(entry: Change, edit: Edit, scene: Scene): Promise<string> {
  const { schema } = scene.lexicon;
  const isSeen = schema.has(edit.entity);
  const what = isSeen ? `: ${(await describePlan({ edits: [edit] }, 'telling', tablesOf(scene))).head}` : '';
  return `I can't undo that, because of a later change by ${entry.name ?? entry.user} at ${momentOf(entry.at, scene.world.timeZone)}${what}.`;
}

/** What of an edit no conflict keeps out of the data. */
function inForce(edit: Edit, ref: Ref, conflicts: readonly Conflict[]): Edit[] {
  const own = conflicts.filter(({ edits }) => edits.some((each) => order(each, ref) === 0));
  if (own.length === 0) return [edit];
  const isKept = (column: string): boolean => own.every(({ setting }) => setting && setting.column !== column);
  const [before, after] = [edit.before, edit.after].map((row) => row && cellsWhere(row, isKept));
  return Object.keys(after ?? {}).length > 0 ? [{ ...edit, before, after }] : [];
}

async function undoChange(change: Change, number: number, later: readonly Entry[], scene: Scene): Promise<Action> {
  const { workspace, lexicon } = scene;
  if (workspace.readOnly) return saying('decline', workspace.readOnly);
  const isSeen = (edit: Edit): boolean =>
    lexicon.schema.has(edit.entity) &&
    Object.keys(edit.after ?? {}).every((column) => attributeOf(edit, column, lexicon.schema));
  const blocked = (workspace.conflicts ?? []).filter(({ edits }) => edits.some(([each]) => each === number));
  const settles = blocked.map(({ id }) => id);
  const standing = change.edits.flatMap((edit, index) => inForce(edit, [number, index], blocked));
  const isMerged = later.some(({ kind }) => kind === 'merge');
  const isLost = standing.some((edit) => !isSeen(edit) || edit.key.rowid === null);
  if (isLost || (isMerged && change.edits.length === 0))
    return saying('decline', 'Your last change was to data that has been replaced since, and I cannot take it back.');
  if (standing.length === 0) {
    const text = settles.length > 0 ? 'The new data stands.' : 'That conflict is open again.';
    return doing({ kind: 'change', edits: [], undoes: number, settles }, `Undone. ${text}`);
  }
  const edits = standing.toReversed().map(reversed);
  const byRow = new Map([...change.edits, ...edits].map((edit) => [rowId(edit), edit]));
  const since = later.flatMap((entry) => (entry.kind === 'change' ? entry.edits.map((edit) => ({ entry, edit })) : []));
  const clash = since.find(({ edit }) => {
    const own = byRow.get(rowId(edit));
    return own && conflicts(own, edit);
  });
  if (clash) return saying('decline', await blame(clash.entry, clash.edit, scene));
  const breach = await breachBy(edits, tablesOf(scene), lexicon);
  if (breach) {
    const cause = since.findLast(({ edit }) => breach.includes(edit.name));
    const refusal = cause ? await blame(cause.entry, cause.edit, scene) : "I can't undo that.";
    return saying('decline', `${refusal} ${breach}`);
  }
  const { head } = await describePlan({ edits }, 'telling', tablesOf(scene));
  return doing({ kind: 'change', edits, undoes: number, settles }, `Undone. ${head}.`);
}

const isBackWith = (name: string, owner: string, verb: string): Action =>
  saying('decline', `I can't undo that: "${name}" is ${owner}'s again. ${verb} it, and they will be told.`);

function undoLesson(
  { phrase, own }: Pick<Taught, 'phrase' | 'own'>,
  number: number,
  later: readonly Entry[],
  { workspace: { journal }, message }: Scene,
): Action {
  const isOfPhrase = (entry: Entry): boolean => isAbout({ phrase, own }, entry);
  const clash = later.find(isOfPhrase);
  if (clash) return saying('decline', `I can't undo that: ${clash.name ?? clash.user} has changed "${phrase}" since.`);
  const before = journal.slice(0, number).filter(isOfPhrase).reduce(wordsAfter, []);
  const after = wordsAfter(before, journal[number] as Entry);
  const [old, made] = [before.findLast((word) => !after.includes(word)), after.find((word) => !before.includes(word))];
  if (made && isAnothers(made.user, message)) return isBackWith(phrase, made.teacher, 'Forget');
  return old
    ? doing({ kind: 'teach', word: old, undoes: number }, `Undone. "${phrase}" means ${old.english} again.`)
    : doing({ kind: 'forget', phrase, own, of: made?.user, undoes: number }, `Undone. I have forgotten "${phrase}".`);
}

function undoSaving(key: string, number: number, later: readonly Entry[], { workspace, message }: Scene): Action {
  const isOfName = (entry: Entry): entry is Entry & { kind: 'save' } => entry.kind === 'save' && entry.key === key;
  if (later.some(isOfName)) return saying('decline', `I can't undo that: "${key}" has been saved or deleted since.`);
  const holder = workspace.saved?.find((each) => each.key === key);
  if (holder && holder.user !== message.user) return isBackWith(holder.name, holder.author, 'Delete');
  const saved = workspace.journal.slice(0, number).findLast(isOfName)?.saved;
  const text = saved ? `"${saved.name}" is saved as it was before.` : `"${key}" is no longer saved.`;
  return doing({ kind: 'save', key, saved, undoes: number }, `Undone. ${text}`);
}

/** What was just stopped, or is about to be changed. */
function atHand(scene: Scene): Expectation | undefined {
  const open = awaited(scene, 'stopped', 'proposal', 'incomplete', 'rivals');
  return open?.digressions ? undefined : open;
}

/** Reverses the user's own last change or lesson. With none, "undo" is left to mean the last question. */
export const undoLast: Executor<'undo'> = {
  objection(_, scene) {
    if (atHand(scene) || lastOwn(scene)) return undefined;
    return scene.conversation.focus.length > 1 && awaited(scene, 'asked')
      ? 'unmeant'
      : { kind: 'info', text: 'You have made no change that I could undo.' };
  },
  run(_, scene) {
    const open = atHand(scene);
    if (open?.kind === 'stopped') return onErrand({ kind: 'restore-schedule', numbers: open.numbers });
    if (open) return { ...saying('info', CANCELLED), closes: [open] };
    const { number = -1, later = [] } = lastOwn(scene) ?? {};
    const entry = scene.workspace.journal[number] as Exclude<Entry, Merge>;
    if (entry.kind === 'change') return undoChange(entry, number, later, onStoredRows(scene));
    if (entry.kind === 'teach') return undoLesson(entry.word, number, later, scene);
    if (entry.kind === 'save') return undoSaving(entry.key, number, later, scene);
    return entry.phrase
      ? undoLesson(entry, number, later, scene)
      : saying('decline', "I can't undo that: it touches more than you may see.");
  },
};
