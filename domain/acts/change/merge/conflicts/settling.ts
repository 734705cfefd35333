/** "Conflicts", "keep mine" and "keep theirs". */

import { isNameWord } from '../../../../grammar/forms/form.ts';
import { listedUpTo } from '../../../../meaning/paraphrase/names.ts';
import { fold } from '../../../../text/fold.ts';
import { type Action, doing, type Executor, lacking, listing, noting, saying } from '../../../action.ts';
import { awaited, openTo } from '../../../expectation.ts';
import { onStoredRows, type Scene } from '../../../scene.ts';
import { breachBy } from '../../planning/constraints.ts';
import { describePlan, tablesOf } from '../../planning/proposing.ts';
import { type Conflict, describeConflict, insisting } from './conflict.ts';
import { howToSettle } from './telling.ts';

const MOST_LISTED = 200;
const MOST_SETTLED = 500;
const NONE = 'No change is in conflict with the data.';

export const listConflicts: Executor<'list-conflicts'> = {
  objection(_, { workspace: { conflicts = [] }, lexicon }) {
    if (conflicts.length > 0) return undefined;
    return isNameWord('conflict', lexicon) ? 'unmeant' : { kind: 'info', text: NONE };
  },
  run(_, { workspace: { conflicts = [] }, world, message }) {
    const rows = conflicts
      .slice(0, MOST_LISTED)
      .map((each) => [each.patch.name, each.author, describeConflict(each, world, message.user)]);
    const text = `${conflicts.length} ${conflicts.length === 1 ? 'conflict' : 'conflicts'}`;
    const columns = ['Row', 'Who', 'Conflict'];
    const list = listing(text, 'Changes that the new data contradicts', columns, rows, conflicts.length);
    const note = `${howToSettle(conflicts)} Add "for ${conflicts[0]?.patch.name}" to settle one row, whoever changed it.`;
    return noting({ ...list, expects: [{ kind: 'conflicts' }] }, note);
  },
};

/** One's own, or those of a row or a cell that is named. */
function meant(what: string | undefined, { workspace: { conflicts = [] }, message }: Scene): Conflict[] {
  if (what === undefined || /^(all|everything|both)( of them)?$/i.test(what))
    return conflicts.filter(({ users }) => users.includes(message.user));
  const wanted = fold(what).replace(/^the /, '');
  const named = conflicts.filter(({ patch, setting }) =>
    [patch.name, `${setting?.column} of ${patch.name}`].some((name) => fold(name) === wanted),
  );
  const partly = conflicts.filter(({ patch }) => ` ${fold(patch.name)} `.includes(` ${wanted} `));
  return named.length > 0 ? named : new Set(partly.map(({ patch }) => patch.name)).size === 1 ? partly : [];
}

const rowsIn = (conflicts: readonly Conflict[]): string =>
  listedUpTo([...new Set(conflicts.map(({ patch }) => patch.name))], 4);

async function keepMine(all: readonly Conflict[], scene: Scene): Promise<Action> {
  const { world, message, lexicon } = scene;
  const [possible, left] = [all.filter(insisting), all.filter((each) => !insisting(each))];
  const stuck = left[0]
    ? ` ${describeConflict(left[0], world, message.user)} Make the change again if it still applies, and say "keep theirs" to drop it.`
    : '';
  if (possible.length === 0) return saying('decline', stuck.trim());
  const edits = possible.flatMap((each) => insisting(each) ?? []);
  // The sheets behind a tidy table have no links of their own.
  const known = edits.filter(({ entity }) => lexicon.schema.has(entity));
  const breach = await breachBy(known, tablesOf(scene), lexicon);
  if (breach) return saying('decline', `${breach} Nothing was changed.`);
  const isKnown = known.length === edits.length;
  const head = isKnown
    ? (await describePlan({ edits }, 'telling', tablesOf(scene))).head
    : `Changed ${rowsIn(possible)}`;
  const settles = possible.map(({ id }) => id);
  return doing({ kind: 'change', edits, settles }, `${head}. Say "undo" to take it back.${stuck}`);
}

const keepTheirs = (conflicts: readonly Conflict[]): Action =>
  doing(
    { kind: 'change', edits: [], settles: conflicts.map(({ id }) => id) },
    `The new data stands for ${rowsIn(conflicts)}. Say "undo" to take that back.`,
  );

/** On its own, "mine" follows up an answer, unless that was the list of conflicts. */
const isFree = (scene: Scene): boolean =>
  awaited(scene, 'conflicts') !== undefined ||
  (scene.conversation.focus.length === 0 &&
    openTo(scene.conversation, scene.message.user).every(({ kind }) => kind === 'asked'));

export const settleConflicts: Executor<'settle'> = {
  objection({ what, isBare }, scene) {
    const { conflicts = [] } = scene.workspace;
    if (conflicts.length > 0 && (what || meant(what, scene).length > 0))
      return isBare && !isFree(scene) ? 'unmeant' : undefined;
    // After an answer, with nothing to settle, "keep mine" narrows it.
    const isExplicit = !isBare && scene.conversation.focus.length === 0;
    const text = conflicts.length > 0 ? 'None of your changes is in conflict. Say "conflicts".' : NONE;
    return lacking({ isExplicit }, text);
  },
  async run({ side, what }, scene) {
    const chosen = meant(what, scene);
    if (chosen.length === 0) return saying('decline', `I can't tell which conflict "${what}" is. Say "conflicts".`);
    if (scene.workspace.readOnly) return saying('decline', scene.workspace.readOnly);
    const action = await (side === 'mine' ? keepMine : keepTheirs)(chosen.slice(0, MOST_SETTLED), onStoredRows(scene));
    return chosen.length > MOST_SETTLED
      ? noting(action, `Say it again for the other ${chosen.length - MOST_SETTLED}.`)
      : action;
  },
};
