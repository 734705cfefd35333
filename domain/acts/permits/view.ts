import { type Limits, limitsOf } from '../../access/limits.ts';
import type { Permit, Sensitivity } from '../../access/policy.ts';
import { fitted } from '../../access/reshaped.ts';
import { sensitiveIn } from '../../access/sensitive/find.ts';
import type { World } from '../../access/world.ts';
import { writtenBehind } from '../../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../catalog/catalog.ts';
import { reticent, withhold } from '../../catalog/withhold.ts';
import { meaningKey } from '../../meaning/canonical.ts';
import { allOf } from '../../meaning/conditions.ts';
import { Schema } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { unfoldedSchema } from '../../meaning/totals.ts';
import { compile } from '../../sql/compile.ts';
import type { Database } from '../../sql/database.ts';
import type { Cell, Row } from '../../text/cells.ts';
import { rowsOf, type Tables } from '../change/planning/rows.ts';
import { sameCell } from '../journal.ts';
import { heldBackOf } from './outline.ts';
import { familiarIn, wordsFor } from './words.ts';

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

/** That a figure is out of date in a hidden row is hidden too. */
async function staleAmongOwn({ id, attributes }: Entity, tables: Tables): Promise<readonly Attribute[]> {
  if (!attributes.some(({ stale }) => Array.isArray(stale))) return attributes;
  const { rows, total } = await rowsOf(allOf(id), INDEXED_ROWS, tables);
  const isOwn = (key: Row): boolean =>
    total > rows.length ||
    rows.some((row) => Object.entries(key).every(([column, cell]) => !(column in row) || sameCell(row[column], cell)));
  return attributes.map(({ stale, ...each }) =>
    stale === 'all' || stale?.some(isOwn) ? { ...each, stale: 'all' } : each,
  );
}

async function sampled(
  entity: Entity,
  choices: Limits['choices'],
  schema: Schema,
  database: Database,
): Promise<Entity> {
  const show = entity.attributes.map(({ id }) => attributeTerm(id));
  // Counting the rest would scan a live table of any size.
  const most = database.dialect === 'postgres' ? INDEXED_ROWS + 1 : undefined;
  const statement = compile({ things: allOf(entity.id), show, order: [] }, schema, database.dialect, show, most);
  const { rows, total } = await database.run(statement, INDEXED_ROWS);
  const column = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  const attributes = (await staleAmongOwn(entity, { schema, database })).map((each, index) =>
    choices.has(each.id) ? each : seenIn(column(index), total === rows.length, each),
  );
  return { ...entity, rows: total, attributes, caveat: reticent(entity.caveat, entity.table) };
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

type View = Pick<World, 'catalog' | 'heldBack'>;

async function viewWithout(held: ReadonlyMap<string, Sensitivity>, limits: Limits, world: World): Promise<View> {
  const catalog = await narrowed(world, { ...limits, hidden: new Set([...limits.hidden, ...held.keys()]) });
  return { catalog, heldBack: heldBackOf(withhold(world.catalog, limits.hidden), held, catalog, world) };
}

const views = new WeakMap<Catalog, Map<string, View & { readonly at: number }>>();

/**
 * The world as one person may see it. Its catalog has no trace of the rest, and every statement compiled against it
 * reads only the permitted rows. Views are remembered, since each needs a lexicon of its own. Their values are sampled
 * through `database`.
 */
export async function viewOf(world: World, permit: Permit, database = world.database): Promise<World> {
  const { tables, holdsBack = [] } = permit;
  const sensitive =
    holdsBack.length > 0 ? [...sensitiveIn(world.catalog)].filter(([, kind]) => holdsBack.includes(kind)) : [];
  if (tables === 'all' && sensitive.length === 0) return world;
  const [catalog, fitting] = fitted(world.catalog, permit);
  const limits = limitsOf(catalog, fitting);
  const held = new Map(sensitive.filter(([id]) => !limits.named.has(id)));
  const mark = meaningKey(JSON.stringify([...limits.only]));
  const sight = limits.only.size > 0 ? { mark, soleReader: permit.soleReader } : undefined;
  const key = JSON.stringify([
    catalog.written?.made,
    ...[limits.hidden, limits.only, limits.choices, held].map((each) => [...each]),
    familiarIn(catalog, sight),
  ]);
  const known = views.get(world.catalog) ?? new Map();
  views.set(world.catalog, known);
  const at = world.now.getTime();
  const old = known.get(key);
  const isFresh = old && (world.database.dialect === 'sqlite' || !sight || at - old.at < LIFETIME_MS);
  const view = isFresh ? old : { ...(await viewWithout(held, limits, { ...world, database, catalog, sight })), at };
  known.delete(key);
  known.set(key, view);
  if (known.size > REMEMBERED_VIEWS) known.delete(known.keys().next().value);
  return { ...world, catalog: view.catalog, heldBack: view.heldBack, sight };
}
