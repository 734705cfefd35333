/** Asks for what a command lacks, explains what it breaks, or shows what it would do. */

import { isIdentified } from '../../../grammar/changes/cases.ts';
import { type Missing, missing, wanted } from '../../../grammar/changes/closing.ts';
import { thingsFrame } from '../../../grammar/context/referents.ts';
import { editDistance } from '../../../lexicon/edit-distance.ts';
import { caveatsOn } from '../../../meaning/caveats.ts';
import type { Clause } from '../../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../../meaning/commands/declarations.ts';
import type { Focus } from '../../../meaning/discourse.ts';
import { listed, pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import { describeThings } from '../../../meaning/paraphrase/things.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { fold } from '../../../text/fold.ts';
import { type Action, asking, confirming, doing, saying } from '../../action.ts';
import { focusing } from '../../ask/context/focusing.ts';
import type { Expectation } from '../../expectation.ts';
import type { Edit } from '../../journal.ts';
import type { Scene } from '../../scene.ts';
import { breachBy } from './constraints.ts';
import { describeEdit, MOST_LINES, namerFor, summarise } from './describing.ts';
import { followingNotes } from './following.ts';
import { Broken, type Plan, planOf, someOf } from './plan.ts';
import { MOST_OPTIONS, resolved } from './resolving.ts';
import { listedColumns, matching, type Tables } from './rows.ts';

type Clauses = readonly Clause[];
type Prospect = { readonly clauses: Clauses } & (
  | { readonly kind: 'plan'; readonly plan: Plan }
  | { readonly kind: 'question' | 'broken'; readonly text: string }
);

const MOST_IN_FOCUS = 25;

const FOR_VALUE: Readonly<Record<string, string>> = {
  raise: 'By how much?',
  lower: 'By how much?',
  move: 'Where to?',
  assign: 'To whom?',
  mark: 'As what?',
};

export const tablesOf = ({ lexicon, world }: Scene): Tables => ({
  schema: lexicon.schema,
  database: world.database,
  timeZone: world.timeZone,
});

function questionFor(lack: Missing, clause: Clause, schema: Schema): string {
  const { command, entity, settings } = clause;
  const tables = schema.catalog.entities.slice(0, 8).map(({ id }) => singularName(id, schema));
  if (lack.name === 'table') return `Which kind of row shall I add: ${listed(tables, 'or')}?`;
  if (!entity) return `What shall I ${command}?`;
  if (lack.name === 'object') return `Which ${pluralName(entity, schema)}? Name or describe them, or say "all".`;
  const { fits, sign } = DECLARATIONS[command];
  const fitting = schema.entity(entity).attributes.filter((each) => fits(each, schema));
  const id = wanted(clause, schema);
  if (!id && lack.name === 'value') return FOR_VALUE[command] ?? 'Which attribute, and to what?';
  if (!id) return `Which attribute, and to what? There is ${listedColumns(fitting.slice(0, 12))}.`;
  const { column, type } = schema.attribute(id);
  const far = schema.referenceOf(id)?.to;
  if (far)
    return `Which ${singularName(far, schema)}${settings.length > 1 || !fold(column).includes(singularName(far, schema)) ? `, for ${column}` : ''}?`;
  if (command === 'add') return `What is the ${column} of the new ${singularName(entity, schema)}?`;
  return sign && type !== 'text'
    ? `By how much shall I ${sign > 0 ? 'raise' : 'lower'} ${column}?`
    : `What shall ${column} be?`;
}

const brokenValue = (clauses: Clauses): string | undefined =>
  clauses.flatMap(({ settings }) => settings.flatMap(({ value }) => (value?.kind === 'broken' ? value.reason : [])))[0];

async function prospectOf(clauses: Clauses, scene: Scene): Promise<Prospect> {
  const tables = tablesOf(scene);
  const broken = brokenValue(clauses);
  if (broken) return { kind: 'broken', clauses, text: broken };
  for (const clause of clauses) {
    const lack = missing(clause, tables.schema);
    if (lack) return { kind: 'question', clauses, text: questionFor(lack, clause, tables.schema) };
  }
  try {
    const plan = await planOf(clauses, tables);
    const breach = await breachBy(plan.edits, tables, scene.lexicon);
    return breach ? { kind: 'broken', clauses, text: breach } : { kind: 'plan', clauses, plan };
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    return { kind: 'broken', clauses, text: error.message };
  }
}

const isNear = (a: string, b: string): boolean => editDistance(a, b, 2) <= 2 || a.includes(b) || b.includes(a);

/** A new value is taken as it was typed. One that is near it is offered, and a name that is taken is pointed out. */
function novelties(clauses: Clauses, { lexicon: { schema, values } }: Scene): string[] {
  return clauses.flatMap(({ command, settings }) =>
    settings.flatMap(({ attribute: id = '', value }) => {
      if (value?.kind !== 'cell' || !value.isNew) return [];
      const text = String(value.cell);
      const { column, role, unique, entity } = schema.attribute(id);
      if (values.exact(text).some((hit) => hit.attribute === id))
        return unique ? [`Another ${singularName(entity, schema)} has had that ${column}.`] : [];
      if (role === 'text' || role === 'id') return [];
      const nearest = values.nearest(text, id).flatMap((hit) => hit.values);
      const near = nearest.find((each) => isNear(fold(each), fold(text)));
      if (schema.entity(entity).label.includes(id))
        return near && unique && command === 'add' ? [`There is also "${near}".`] : [];
      return [`"${text}" is a new ${column}.${near ? ` If you meant "${near}", say that.` : ''}`];
    }),
  );
}

/** The rows by their keys, since a change may take them out of the description that found them. */
function focusOn(edits: readonly Edit[], schema: Schema): Focus | undefined {
  const [first] = edits;
  const key = first && schema.entity(first.entity).key.map((id) => schema.attribute(id));
  const column = key?.length === 1 ? key[0]?.column : undefined;
  if (!key || !column || edits.length > MOST_IN_FOCUS) return undefined;
  if (edits.some(({ entity, after }) => entity !== first.entity || !after)) return undefined;
  const cells = edits.map(({ key, after }) => [after?.[column] ?? key[column] ?? null]);
  return cells.flat().includes(null)
    ? undefined
    : { frame: thingsFrame(matching(key, cells)), size: edits.length > 1 ? 'many' : 'one' };
}

export async function describePlan(
  { edits }: Pick<Plan, 'edits'>,
  mood: 'asking' | 'telling',
  tables: Tables,
): Promise<{ head: string; lines: string[] }> {
  const shown = edits.slice(0, MOST_LINES);
  const name = await namerFor(shown, tables);
  const lines = shown.map((edit) => describeEdit(edit, mood, name, tables.schema));
  if (edits.length === 1) return { head: lines[0] as string, lines: [] };
  const more = edits.length > shown.length ? [`… and ${edits.length - shown.length} more.`] : [];
  return { head: summarise(edits, mood, tables.schema), lines: [...lines, ...more] };
}

/** Which rows are meant, where they are not simply named. */
const descriptions = (clauses: Clauses, schema: Schema): string[] =>
  clauses.flatMap(({ things }) =>
    things && !isIdentified(things, schema)
      ? [`${things.where.length > 0 || things.rank ? 'the' : 'all'} ${describeThings(things, schema)}`]
      : [],
  );

async function confirmation(clauses: Clauses, plan: Plan, scene: Scene): Promise<Action> {
  const { schema } = scene.lexicon;
  const { edits, unchanged, digest } = plan;
  const targets = clauses.map(({ things }) => things);
  if (edits.length === 0) {
    const [things, size] = [targets.at(-1), unchanged.length > 1 ? 'many' : 'one'] as const;
    return {
      ...saying('info', `That would leave ${someOf(unchanged)} as before, so there is nothing to change.`),
      expects: [{ kind: 'applied', clauses }],
      conversation: focusing(scene.conversation, things && { frame: thingsFrame(things), size }),
    };
  }
  const { head, lines } = await describePlan(plan, 'asking', tablesOf(scene));
  const described = descriptions(clauses, schema);
  const text = [
    `${head}?${edits.length === 1 ? ' (1 row)' : ''}`,
    ...(described.length > 0 ? [`I took that as ${listed(described, 'and')}.`] : []),
    ...lines,
    ...(unchanged.length > 0 ? [`It leaves ${someOf(unchanged)} as before.`] : []),
    ...followingNotes(edits, schema.catalog),
    ...novelties(clauses, scene),
    ...caveatsOn(targets, schema),
  ].join('\n');
  return confirming(scene, text, [head, ...lines].join('\n'), { kind: 'proposal', clauses, digest });
}

async function respondTo(prospect: Prospect, scene: Scene): Promise<Action> {
  const { clauses } = prospect;
  if (prospect.kind === 'plan') return confirmation(clauses, prospect.plan, scene);
  if (prospect.kind === 'question') return asking(scene, prospect.text, { kind: 'incomplete', clauses });
  // The case at fault can be given again.
  const mended = clauses.map((clause) => ({
    ...clause,
    settings: clause.settings.map((each) => (each.value?.kind === 'broken' ? { attribute: each.attribute } : each)),
  }));
  return {
    ...saying('decline', `${prospect.text} Nothing was changed.`),
    expects: [{ kind: 'applied', clauses: mended }],
  };
}

/** What tells one rival from another: where it would end, and not where it starts. */
async function labelOf({ edits, unchanged }: Plan, clauses: Clauses, tables: Tables): Promise<string> {
  const [edit] = edits;
  if (!edit) return `Leave ${someOf(unchanged)} as before`;
  const name = await namerFor([edit], tables);
  const rows = listed(descriptions(clauses, tables.schema), 'and') || someOf(edits.map((each) => each.name));
  const cells = Object.entries(edit.after ?? {}).map(([column, cell]) => {
    // A shift leaves each row with a value of its own.
    const varies = edits.some(({ after }) => after?.[column] !== undefined && after[column] !== cell);
    return `${column} ${edit.before ? `of ${rows} to ` : ''}${name(edit, column, cell)}${varies ? ` for ${edit.name}, and so on` : ''}`;
  });
  return edit.after ? `${edit.before ? 'Set' : 'Add with'} ${cells.join(', ')}` : `Delete ${rows}`;
}

/** Acts on the best reading, or asks which is meant if close rivals would do different things. */
export async function propose(rivals: readonly Clauses[], scene: Scene): Promise<Action> {
  const prospects: Prospect[] = [];
  for (const rival of rivals)
    for (const clauses of await resolved(rival, scene)) prospects.push(await prospectOf(clauses, scene));
  const best = prospects[0] as Prospect;
  const plans = prospects
    .flatMap((each) => (each.kind === 'plan' ? [each] : []))
    .filter(({ plan }, index, all) => all.findIndex((other) => other.plan.digest === plan.digest) === index)
    .slice(0, MOST_OPTIONS);
  const doubt = prospects.find(({ kind }) => kind === 'broken');
  const setsNewValue = ({ command, settings }: Clause): boolean =>
    command !== 'add' && settings.some(({ value }) => value?.kind === 'cell' && value.isNew);
  const isNew = plans.every(({ clauses }) => clauses.some(setsNewValue));
  const warning = doubt?.kind === 'broken' && (isNew || doubt === best) ? `${doubt.text} ` : '';
  // A value that is not in the data may have been meant for another attribute. Any other fault is simply explained.
  if (best.kind === 'question' || plans.length === 0 || (best.kind === 'broken' && !brokenValue(best.clauses)))
    return respondTo(best, scene);
  if (plans.length === 1 && !warning) return respondTo(plans[0] as Prospect, scene);
  const options = [];
  for (const { plan, clauses } of plans)
    options.push({ label: await labelOf(plan, clauses, tablesOf(scene)), clauses });
  const text = `${warning}${options.length > 1 ? 'Which do you mean?' : 'Did you mean this?'}`;
  return asking(scene, text, { kind: 'rivals', options }, options);
}

/** Makes the change if it is still exactly the one that was shown, and otherwise shows it as it now is. */
export async function carryOut({ clauses, digest, id }: Expectation<'proposal'>, scene: Scene): Promise<Action> {
  const prospect = await prospectOf(clauses, scene);
  if (prospect.kind !== 'plan' || prospect.plan.digest !== digest) {
    const action = await respondTo(prospect, scene);
    return { ...action, reply: { ...action.reply, text: `The data has changed since I asked. ${action.reply.text}` } };
  }
  const { edits } = prospect.plan;
  const { head } = await describePlan(prospect.plan, 'telling', tablesOf(scene));
  return {
    ...doing({ kind: 'change', edits, confirms: id }, `${head}. Say "undo" to take it back.`),
    ...applied(clauses, edits, scene),
  };
}

/** What a change leaves for the next message to refer to: its command, and its rows. */
export function applied(clauses: Clauses, edits: readonly Edit[], scene: Scene): Omit<Action, 'reply'> {
  const { conversation, schema } = scene;
  const focus = edits.every(({ entity }) => schema.has(entity)) ? focusOn(edits, schema) : undefined;
  return { expects: [{ kind: 'applied', clauses }], conversation: focusing(conversation, focus) };
}
