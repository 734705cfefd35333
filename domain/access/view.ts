import { writtenBehind } from '../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../catalog/catalog.ts';
import type { Vocabulary } from '../catalog/vocabulary.ts';
import { reticent, withhold } from '../catalog/withhold.ts';
import type { World } from '../dialogue/turn.ts';
import { lexiconOf } from '../lexicon/lexicon.ts';
import { conceptsReached } from '../meaning/concepts.ts';
import { allOf } from '../meaning/conditions.ts';
import { Schema } from '../meaning/schema.ts';
import { attributeTerm } from '../meaning/terms.ts';
import { unfoldedSchema } from '../meaning/totals.ts';
import { compile } from '../sql/compile.ts';
import type { Cell, Database } from '../sql/database.ts';
import { today } from '../text/time/index.ts';
import { type Limits, limitsOf } from './limits.ts';
import type { Permit } from './policy.ts';
import { fitted } from './reshaped.ts';

/** Values in rows past these are looked up when they are asked about. */
const INDEXED_ROWS = 5000;
const REMEMBERED_VIEWS = 50;
/** Live rows change hands without a new catalog. */
const LIFETIME_MS = 5 * 60_000;

/** The attribute as if the table had no other rows than those that gave these cells. */
function seenIn(cells: readonly Cell[], isWhole: boolean, { min, max, caveat, ...attribute }: Attribute): Attribute {
  const values = [...new Set(cells)].filter((cell): cell is string | number => cell !== null && cell !== '');
  const isRanged = min !== undefined && !attribute.storedAsText && isWhole && values.length > 0;
  const sorted = isRanged ? values.toSorted((a, b) => (a < b ? -1 : 1)) : [];
  return {
    ...attribute,
    values: attribute.values.length > 0 ? values : [],
    distinct: values.length,
    moreValues: attribute.type === 'text' && !isWhole,
    min: sorted[0],
    max: sorted.at(-1),
    caveat: reticent(caveat, attribute.column),
  };
}

async function sampled(
  entity: Entity,
  choices: Limits['choices'],
  schema: Schema,
  database: Database,
): Promise<Entity> {
  const show = entity.attributes.map(({ id }) => attributeTerm(id));
  const { sql, params } = compile({ things: allOf(entity.id), show, order: [] }, schema, database.dialect, show);
  // Counting the rest would scan a live table of any size.
  const cap = database.dialect === 'postgres' ? ` LIMIT ${INDEXED_ROWS + 1}` : '';
  const { rows, total } = await database.run({ sql: sql + cap, params }, INDEXED_ROWS);
  const column = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  const attributes = entity.attributes.map((each, index) =>
    choices.has(each.id) ? each : seenIn(column(index), total === rows.length, each),
  );
  return { ...entity, rows: total, attributes, caveat: reticent(entity.caveat, entity.table) };
}

/** The attributes and values that any part of a meaning names. */
function valuesIn(meaning: unknown): { attribute: string; values: readonly Cell[] }[] {
  if (typeof meaning !== 'object' || meaning === null) return [];
  const { kind, term, values } = meaning as { kind?: string; term?: { attribute?: string }; values: Cell[] };
  return kind === 'is' && term?.attribute
    ? [{ attribute: term.attribute, values }]
    : Object.values(meaning).flatMap(valuesIn);
}

function isSeen(view: Schema, { attribute: id, values }: { attribute: string; values: readonly Cell[] }): boolean {
  const { entity, type, values: seen } = view.attribute(id);
  return type !== 'text' || !view.entity(entity).only || values.every((value) => seen.includes(value ?? ''));
}

/** Whether the values that a meaning names all occur in rows of the view, which has its attributes. */
export const isVisible = (meaning: unknown, view: Schema): boolean =>
  valuesIn(meaning).every((each) => isSeen(view, each));

/** A definition that rests on something hidden would name it, or else be read as something that it never meant. */
function wordsFor(view: Schema, vocabulary: Vocabulary, world: World): Vocabulary {
  const { glossary, schema, values: index } = lexiconOf(world.catalog);
  const definitions = vocabulary.definitions.filter((definition) => {
    const frame = glossary.frameOf(definition, today(world.now, world.timeZone));
    return frame && [...conceptsReached(frame, schema)].every((id) => view.has(id)) && isVisible(frame, view);
  });
  const commands = vocabulary.commands?.filter(({ settings }) =>
    settings.every(({ attribute, wording = '' }) =>
      index.exact(wording).every((hit) => hit.attribute !== attribute || isSeen(view, hit)),
    ),
  );
  return { ...vocabulary, aliases: vocabulary.aliases.filter((alias) => isSeen(view, alias)), definitions, commands };
}

async function narrowed(world: World, { hidden, only, choices }: Limits): Promise<Catalog> {
  const shown = withhold(world.catalog, hidden);
  const limited = shown.entities.map((entity) => ({ ...entity, only: only.get(entity.id) }));
  const schema = new Schema({ ...shown, entities: limited });
  const entities: Entity[] = [];
  for (const entity of limited)
    entities.push(entity.only ? await sampled(entity, choices, schema, world.database) : entity);
  const isWhole = ({ id, attributes }: Entity): boolean =>
    !only.has(id) && !hidden.has(id) && attributes.every((each) => !hidden.has(each.id));
  const view = { ...shown, entities, ...writtenBehind(world.catalog, isWhole) };
  return view.vocabulary ? { ...view, vocabulary: wordsFor(unfoldedSchema(view), view.vocabulary, world) } : view;
}

const views = new WeakMap<Catalog, Map<string, { readonly catalog: Catalog; readonly at: number }>>();

/**
 * The world as one person may see it. Its catalog has no trace of the rest, and every statement compiled against it
 * reads only the permitted rows. Views are remembered, since each needs a lexicon of its own.
 */
export async function viewOf(world: World, permit: Permit): Promise<World> {
  if (permit.tables === 'all') return world;
  const [catalog, fitting] = fitted(world.catalog, permit);
  const limits = limitsOf(catalog, fitting);
  const key = JSON.stringify([catalog.written?.made, [...limits.hidden], [...limits.only], [...limits.choices]]);
  const known = views.get(world.catalog) ?? new Map();
  views.set(world.catalog, known);
  const at = world.now.getTime();
  const old = known.get(key);
  const isFresh = old && (world.database.dialect === 'sqlite' || at - old.at < LIFETIME_MS);
  const view = isFresh ? old : { catalog: await narrowed({ ...world, catalog }, limits), at };
  known.delete(key);
  known.set(key, view);
  if (known.size > REMEMBERED_VIEWS) known.delete(known.keys().next().value);
  return { ...world, catalog: view.catalog };
}
