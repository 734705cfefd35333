/** "Conflicts", "keep mine" and "keep theirs". */

import { listedUpTo } from '../../../../meaning/paraphrase/names.ts';
import { fold } from '../../../../text/fold.ts';
import { formParser, type Slots } from '../../../workspace/forms.ts';
import { type Action, doing, listing, type Request, saying } from '../../../workspace/request.ts';
import { checkEdits } from '../../planning/constraints.ts';
import { Broken } from '../../planning/plan.ts';
import { describePlan, tablesOf } from '../../planning/proposing.ts';
import { type Conflict, describeConflict, insisting } from './conflict.ts';
import { howToSettle } from './telling.ts';

type Handler = (slots: Slots, request: Request) => Promise<Action | undefined> | Action | undefined;

const LISTED = 'conflicts';
const MOST_LISTED = 200;
const MOST_SETTLED = 500;
const NONE = 'No change is in conflict with the data.';

function list(_: Slots, { workspace: { conflicts = [] }, world, lexicon, message }: Request): Action | undefined {
  if (conflicts.length === 0)
    return lexicon.names.matches('conflict').some(({ grade }) => grade === 'exact' || grade === 'inflected')
      ? undefined
      : saying('info', NONE);
  const rows = conflicts
    .slice(0, MOST_LISTED)
    .map((each) => [each.patch.name, each.author, describeConflict(each, world, message.user)]);
  const text = `${conflicts.length} ${conflicts.length === 1 ? 'conflict' : 'conflicts'}`;
  const reply = listing(
    text,
    'Changes that the new data contradicts',
    ['Row', 'Who', 'Conflict'],
    rows,
    conflicts.length,
  );
  const notes = [
    `${howToSettle(conflicts)} Add "for ${conflicts[0]?.patch.name}" to settle one row, whoever changed it.`,
  ];
  return {
    reply: { ...reply, ...(reply.kind === 'answer' && { notes }) },
    pending: { kind: 'asked', text: LISTED, failed: false },
  };
}

/** One's own, or those of a row or a cell that is named. */
function meant(what: string | undefined, { workspace: { conflicts = [] }, message }: Request): Conflict[] {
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

async function keepMine(all: readonly Conflict[], request: Request): Promise<Action> {
  const { world, message, lexicon } = request;
  const [possible, left] = [all.filter(insisting), all.filter((each) => !insisting(each))];
  const stuck = left[0]
    ? ` ${describeConflict(left[0], world, message.user)} Make the change again if it still applies, and say "keep theirs" to drop it.`
    : '';
  if (possible.length === 0) return saying('decline', stuck.trim());
  const edits = possible.flatMap((each) => insisting(each) ?? []);
  // The sheets behind a tidy table have no links of their own.
  const known = edits.filter(({ entity }) => lexicon.schema.has(entity));
  try {
    await checkEdits(known, tablesOf(request), lexicon);
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    return saying('decline', `${error.message} Nothing was changed.`);
  }
  const isKnown = known.length === edits.length;
  const head = isKnown
    ? (await describePlan({ edits }, 'telling', tablesOf(request))).head
    : `Changed ${rowsIn(possible)}`;
  const settles = possible.map(({ id }) => id);
  return doing({ kind: 'change', edits, settles }, `${head}. Say "undo" to take it back.${stuck}`);
}

const keepTheirs = (conflicts: readonly Conflict[]): Action =>
  doing(
    { kind: 'change', edits: [], settles: conflicts.map(({ id }) => id) },
    `The new data stands for ${rowsIn(conflicts)}. Say "undo" to take that back.`,
  );

const settling =
  (keep: (conflicts: readonly Conflict[], request: Request) => Promise<Action> | Action): Handler =>
  async ({ what }, request) => {
    const { conflicts = [], readOnly } = request.workspace;
    const chosen = meant(what, request);
    // After an answer, with nothing to settle, "keep mine" narrows it.
    if (conflicts.length === 0 || (chosen.length === 0 && !what))
      return request.conversation.focus.length > 0
        ? undefined
        : saying('decline', conflicts.length > 0 ? 'None of your changes is in conflict. Say "conflicts".' : NONE);
    if (chosen.length === 0) return saying('decline', `I can't tell which conflict "${what}" is. Say "conflicts".`);
    if (readOnly) return saying('decline', readOnly);
    const action = await keep(chosen.slice(0, MOST_SETTLED), request);
    const rest = chosen.length > MOST_SETTLED ? ` Say it again for the other ${chosen.length - MOST_SETTLED}.` : '';
    return { ...action, reply: { ...action.reply, text: action.reply.text + rest } };
  };

/** On its own, "mine" follows up an answer, unless that was the list of conflicts. */
const bare =
  (handle: Handler): Handler =>
  (slots, request) => {
    const { waiting, conversation } = request;
    const isListed = waiting?.pending.kind === 'asked' && waiting.pending.text === LISTED;
    const isFree =
      conversation.focus.length === 0 && !conversation.expectation && (!waiting || waiting.pending.kind === 'asked');
    return (isListed || isFree) && meant(undefined, request).length > 0 ? handle(slots, request) : undefined;
  };

const KEEP = 'keep|use|take|accept';
const forms = (...sides: string[]): string => sides.flatMap((side) => [side, `${side} for|on|in $what`]).join(', ');

const parseForms = formParser<Handler>([
  [
    list,
    'conflicts, list|show|any|my|open conflicts, list|show me|the|my|all conflicts, are there any conflicts, what are the|my conflicts',
  ],
  [settling(keepMine), forms(`${KEEP} mine|ours`, `${KEEP} my|our change|changes|version|value`)],
  [
    settling(keepTheirs),
    forms(
      `${KEEP} theirs`,
      `${KEEP} the|their file|export|source|version`,
      `${KEEP} the new data|value`,
      'drop|discard my change|changes',
    ),
  ],
  [bare(settling(keepMine)), 'mine|ours'],
  [bare(settling(keepTheirs)), 'theirs'],
]);

export async function settleConflicts(request: Request): Promise<Action | undefined> {
  const [form] = parseForms(request.message.text, request.tokens);
  return form?.meaning(form.slots, request);
}
