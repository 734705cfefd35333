/** Finds the rows that a command's values stand for, so that what is confirmed is a cell and not a description. */
import type { Attribute } from '../../../catalog/catalog.ts';
import type { Clause, Setting, Value } from '../../../meaning/commands/clause.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import { describeThings } from '../../../meaning/paraphrase/things.ts';
import { fromProfile, speakerIn } from '../../ask/context/speakers.ts';
import type { Scene } from '../../scene.ts';
import { rowsOf } from './rows.ts';

export const MOST_OPTIONS = 5;

/** The rows that "me" stands for. */
async function speakerOf(scene: Scene): Promise<readonly Frame[]> {
  const known = speakerIn(scene.conversation, scene.message.user);
  return (known ?? (await fromProfile({ ...scene, schema: scene.schema.unfolded })))?.frames ?? [];
}

/** One value, or several to choose from. None leaves the case to be asked for. */
async function cellsFor(value: Value, attribute: Attribute, scene: Scene): Promise<Value[]> {
  const { schema, values } = scene.lexicon;
  const link = schema.referenceOf(attribute.id);
  if (value.kind === 'speaker' && !link) {
    const [said] = (await speakerOf(scene)).flatMap(({ things, bare }) => (bare === attribute.id ? things.where : []));
    const name = said?.kind === 'is' ? String(said.values[0]) : scene.message.name;
    const known = name && values.exact(name).find((hit) => hit.attribute === attribute.id)?.values[0];
    return name ? [{ kind: 'cell', cell: known || name, isNew: !known }] : [];
  }
  if (!link || (value.kind !== 'row' && value.kind !== 'speaker')) return [value];
  const things =
    value.kind === 'row'
      ? value.things
      : (await speakerOf(scene)).find((frame) => frame.things.entity === link.to)?.things;
  if (!things) return [];
  const { rows, total } = await rowsOf(things, MOST_OPTIONS, { schema, database: scene.world.database });
  const which = describeThings(things, schema);
  if (total === 0) return [{ kind: 'broken', reason: `There are no ${which}.` }];
  const [one, many] = [singularName(link.to, schema), things.where.length > 0 ? which : pluralName(link.to, schema)];
  if (total > MOST_OPTIONS)
    return [{ kind: 'broken', reason: `${attribute.column} takes one ${one}, and there are ${total} ${many}.` }];
  return rows.map((row) => ({ kind: 'cell', cell: row[(link.far[0] as Attribute).column] ?? null }));
}

/** The clauses with their values found. At the first value that could be several rows, there is one copy for each. */
export async function resolved(clauses: readonly Clause[], scene: Scene): Promise<(readonly Clause[])[]> {
  const replaced = (old: Setting, value: Value | undefined): Clause[] =>
    clauses.map((clause) => ({
      ...clause,
      settings: clause.settings.map((each) => (each === old ? { ...each, value } : each)),
    }));
  const open = clauses
    .flatMap(({ settings }) => settings)
    .find(({ value }) => value?.kind === 'row' || value?.kind === 'speaker');
  if (!open?.value || !open.attribute) return [clauses];
  const cells = await cellsFor(open.value, scene.lexicon.schema.attribute(open.attribute), scene);
  return cells.length > 1 ? cells.map((cell) => replaced(open, cell)) : resolved(replaced(open, cells[0]), scene);
}
