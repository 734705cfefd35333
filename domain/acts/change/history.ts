/** Answers from the journal: who changed a row, and what changed when. */

import { isNameWord } from '../../grammar/forms/form.ts';
import type { Act } from '../../meaning/acts.ts';
import type { Things } from '../../meaning/graph.ts';
import { storedRows } from '../../meaning/inner-paths.ts';
import { describeThings } from '../../meaning/paraphrase/things.ts';
import { readDefinition } from '../../parser/definitions.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { pick } from '../../text/cells.ts';
import { fold } from '../../text/fold.ts';
import { addDays, describePeriod, findPeriods, today } from '../../text/time/index.ts';
import { tokenise } from '../../text/tokens.ts';
import { closingWith } from '../../text/word-lists.ts';
import { type Action, type Executor, listing, saying } from '../action.ts';
import { type Change, type Edit, rowId } from '../journal.ts';
import { onStoredRows, type Scene } from '../scene.ts';
import { attributeOf, detailsOf, namerFor, verbOf } from './planning/describing.ts';
import { tablesOf } from './planning/proposing.ts';
import { keyColumns, nameOf, rowsOf, type Tables } from './planning/rows.ts';

const LATELY = closingWith('recently lately so_far last');
const MOST_LISTED = 200;
const MOST_MEANT = 100_000;

interface Sieve {
  readonly says: string;
  readonly change?: (change: Change) => boolean;
  readonly edit?: (edit: Edit) => boolean;
}

export function momentOf(at: string, timeZone: string): string {
  const time = new Date(at).toLocaleTimeString('en-GB', { timeZone, hour: '2-digit', minute: '2-digit' });
  return `${today(new Date(at), timeZone)} ${time}`;
}

/** Takes a period off the end of some words. */
function during(text: string, scene: Scene): { rest: string; sieve?: Sieve } {
  const tokens = tokenise(text);
  const span = findPeriods(tokens, scene.today)
    .filter(
      ({ end, period, start }) =>
        end === tokens.length && (!period.doubtful || start === 0 || tokens[start - 1]?.word === 'in'),
    )
    .sort((a, b) => a.start - b.start)[0];
  if (!span) return { rest: text.replace(LATELY, '').trim() };
  const before = text.slice(0, tokens[span.start]?.start).trim();
  const isOpen = /\bsince$/i.test(before);
  const { from, to } = span.period;
  // Finding a day in a zone is slow, and matters only within a day of either end.
  const [early, late] = [addDays(from, -1), addDays(to, 1)];
  const [firstSure, lastSure] = [addDays(from, 1), addDays(to, -1)];
  const change = ({ at }: Change): boolean => {
    if (at < early || (!isOpen && at >= late)) return false;
    if (at >= firstSure && (isOpen || at < lastSure)) return true;
    const day = today(new Date(at), scene.world.timeZone);
    return day >= from && (isOpen || day < to);
  };
  const says = `${isOpen ? 'since' : span.period.unit === 'day' ? 'on' : 'in'} ${describePeriod(span.period)}`;
  return { rest: before.replace(/\b(since|in|on|during|over)( the)?$|\bthe$/i, '').trim(), sieve: { says, change } };
}

/** Tells the edits of some things. One that has no key that the reader knows its row by goes by the row's name. */
async function editsOf(things: Things, tables: Tables): Promise<(edit: Edit) => boolean> {
  const { entity } = things;
  const { rows } = await rowsOf(things, MOST_MEANT, tables);
  const columns = keyColumns(entity, tables);
  const keys = new Set(rows.map((row) => rowId({ entity, key: pick(row, columns) })));
  const names = new Set(rows.map((row) => nameOf(entity, row, tables.schema)));
  return (edit) =>
    columns.every((column) => (edit.key[column] ?? null) !== null)
      ? keys.has(rowId(edit))
      : names.has(edit.name) || names.has(nameOf(entity, { ...edit.trace?.row, ...edit.after }, tables.schema));
}

const namesOf = (edit: Edit, { schema }: Tables): string[] => [
  edit.name,
  ...Object.entries(edit.key).flatMap(([column, cell]) => (attributeOf(edit, column, schema) ? String(cell) : [])),
];

/** What has become of an edit, if it is not simply in force. */
function stateOf({ workspace: { conflicts = [], journal } }: Scene): (change: Change, ref: string) => string {
  const open = new Set(conflicts.flatMap(({ edits }) => edits.map((ref) => ref.join('.'))));
  const undone = new Set(journal.map(({ undoes }) => undoes));
  const dropped = new Set(
    journal.flatMap((entry, number) =>
      entry.kind === 'change' && entry.edits.length === 0 && !undone.has(number)
        ? (entry.settles ?? []).map((id) => id.split(':')[0])
        : [],
    ),
  );
  return ({ undoes }, ref) =>
    open.has(ref) ? ' (conflict)' : dropped.has(ref) ? ' (not kept)' : undoes === undefined ? '' : ' (undo)';
}

/** Any description will do, and so will the name of a row that has been deleted. */
async function about(text: string, scene: Scene, tables: Tables): Promise<Sieve | undefined> {
  const { world, today, conversation, workspace } = scene;
  const frame = readDefinition(text, lexiconOf(world.catalog), today, conversation);
  if (!frame) {
    const isNamed = (edit: Edit): boolean =>
      namesOf(edit, tables).some((name) => name.length === text.length && fold(name) === fold(text));
    const isKnown = workspace.journal.some((entry) => entry.kind === 'change' && entry.edits.some(isNamed));
    return isKnown ? { says: `to ${text}`, edit: isNamed } : undefined;
  }
  const [things, { show }] = [storedRows(frame.things, tables.schema.unfolded), frame];
  const columns = show.flatMap((term) =>
    term.kind === 'attribute' ? tables.schema.attribute(term.attribute).column : [],
  );
  const isWhole = things.where.length === 0 && !things.rank;
  const isOfThings = isWhole ? undefined : await editsOf(things, tables);
  const hasColumn = ({ before, after }: Edit): boolean =>
    columns.length === 0 || columns.some((column) => column in { ...before, ...after });
  return {
    says: `to ${columns.length > 0 ? `${columns.join(' or ')} of ` : ''}${describeThings(things, tables.schema)}`,
    edit: (edit) =>
      edit.entity === things.entity &&
      hasColumn(edit) &&
      (!isOfThings ||
        isOfThings(edit) ||
        (!edit.after && namesOf(edit, tables).some((name) => ` ${fold(text)}`.endsWith(` ${fold(name)}`)))),
  };
}

function by(who: string, { message, workspace }: Scene): Sieve | undefined {
  if (['i', 'me', 'my'].includes(fold(who))) return { says: 'by you', change: ({ user }) => user === message.user };
  const wanted = fold(who).replace(/^@/, '');
  const change = ({ name, user }: Pick<Change, 'name' | 'user'>): boolean =>
    ` ${fold(name ?? user)} `.includes(` ${wanted} `);
  return workspace.journal.some((entry) => entry.kind === 'change' && change(entry))
    ? { says: `by ${who}`, change }
    : undefined;
}

/** The words name a person of the data, which has no changes of its own that could be meant. */
function isColleague(who: string, { lexicon }: Scene): boolean {
  const { schema, values } = lexicon;
  const isPerson = ({ attribute }: { attribute: string }): boolean =>
    schema.attribute(attribute).kind === 'person' ||
    schema.catalog.entities.some(({ kind, label }) => kind === 'person' && label.includes(attribute));
  return [...values.exact(who), ...values.partial(who, MOST_LISTED)].some(isPerson) && !isNameWord('change', lexicon);
}

/** The vocabulary may since have hidden a table or a column. */
const isSeen = ({ entity, before, after }: Edit, { schema }: Tables): boolean =>
  schema.has(entity) && (!before || !after || schema.entity(entity).attributes.some(({ column }) => column in after));

async function history({ what = '', who }: Act<'history'>, scene: Scene): Promise<Action | undefined> {
  const { workspace, world } = scene;
  const tables = tablesOf(scene);
  const { rest, sieve: period } = during(what, scene);
  const subject = rest.replace(/^(to|in|on|of|for|about) /i, '');
  const [rows, person] = [subject ? await about(subject, scene, tables) : undefined, who ? by(who, scene) : undefined];
  if (subject && !rows) return undefined;
  if (who && !person)
    return isColleague(who, scene) ? saying('info', `Nobody called "${who}" has made a change through me.`) : undefined;
  const sieves = [rows, person, period].flatMap((sieve) => sieve ?? []);
  const found: { change: Change; edit: Edit; ref: string }[] = [];
  for (const [number, change] of workspace.journal.entries()) {
    if (change.kind !== 'change' || !sieves.every((sieve) => sieve.change?.(change) ?? true)) continue;
    for (const [index, edit] of change.edits.entries()) {
      if ((rows?.edit?.(edit) ?? true) && isSeen(edit, tables)) found.push({ change, edit, ref: `${number}.${index}` });
    }
  }
  const understood = ['Changes made through me', ...sieves.map(({ says }) => says)].join(' ');
  const newest = found.slice(-MOST_LISTED).reverse();
  const edits = newest.map(({ edit }) => edit);
  const name = await namerFor(edits, tables);
  const state = stateOf(scene);
  const lines = newest.map(({ change, edit, ref }) => [
    momentOf(change.at, world.timeZone),
    change.name ?? change.user,
    edit.name,
    `${verbOf(edit, 'telling')}${state(change, ref)}: ${detailsOf(edit, name, tables.schema).join('; ')}`,
  ]);
  const text = found.length === 0 ? 'No changes' : `${found.length} ${found.length === 1 ? 'change' : 'changes'}`;
  return listing(text, understood, ['When', 'Who', 'Row', 'Change'], lines, found.length);
}

export const tellHistory: Executor<'history'> = {
  async objection(act, scene) {
    const { reply } = (await history(act, onStoredRows(scene))) ?? {};
    return !reply || (act.isLoose && reply.kind === 'answer' && reply.total === 0) ? 'unmeant' : undefined;
  },
  run: (act, scene) => history(act, onStoredRows(scene)) as Promise<Action>,
};
