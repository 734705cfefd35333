import { allWritten } from '../catalog/as-written.ts';
import type { Attribute, Catalog, Entity, Link } from '../catalog/catalog.ts';
import { remembered } from '../text/remembered.ts';
import type { Path, Step } from './graph.ts';

export interface Crossing {
  readonly step: Step;
  readonly link: Link;
  readonly from: string;
  readonly to: string;
  readonly near: readonly Attribute[];
  readonly far: readonly Attribute[];
  /** It can lead to several rows. */
  readonly many: boolean;
}

const LONGEST_PATH = 4;
const MOST_PATHS = 3;

export const reverseStep = (step: Step): Step => (step[0] === '>' ? '<' : '>') + step.slice(1);
export const reversePath = (path: Path): Path => path.map(reverseStep).reverse();

/** Look-ups in a catalog, and the ways through its link graph. */
export class Schema {
  readonly catalog: Catalog;
  /** With the things inside the tables, if this has the tables as they are stored. */
  readonly unfolded: Schema;
  private readonly entities: Map<string, Entity>;
  private readonly attributes: Map<string, Attribute>;
  private readonly crossings: Map<Step, Crossing>;
  private readonly exits = new Map<string, Crossing[]>();
  private readonly references = new Map<string, Crossing>();
  private readonly routes = remembered((from) => this.explore(from));

  /**
   * What only `unfolded` has, and the tables behind tidy ones, can be looked up, so that their meanings can be run. They
   * are on no path and have no names.
   */
  constructor(catalog: Catalog, unfolded?: Schema) {
    this.unfolded = unfolded ?? this;
    this.catalog = catalog;
    const behind = unfolded ?? (catalog.written && new Schema({ ...allWritten(catalog), written: undefined }));
    this.entities = new Map(behind?.entities);
    this.attributes = new Map(behind?.attributes);
    this.crossings = new Map(behind?.crossings);
    for (const entity of catalog.entities) {
      this.entities.set(entity.id, entity);
      this.exits.set(entity.id, []);
      for (const attribute of [...entity.attributes, ...(entity.references ?? [])])
        this.attributes.set(attribute.id, attribute);
    }
    for (const link of catalog.links) {
      const outward = this.addCrossing(`>${link.id}`, link, link.from, link.to);
      this.addCrossing(`<${link.id}`, link, link.to, link.from);
      if (link.from.length === 1) this.references.set(link.from[0] as string, outward);
    }
  }

  entity(id: string): Entity {
    return found(this.entities.get(id), id);
  }

  attribute(id: string): Attribute {
    return found(this.attributes.get(id), id);
  }

  findAttribute(id: string): Attribute | undefined {
    return this.attributes.get(id);
  }

  /** Those of some concepts that are attributes. */
  attributesAmong(ids: Iterable<string>): Attribute[] {
    return [...ids].map((id) => this.attributes.get(id)).filter((each) => each !== undefined);
  }

  crossing(step: Step): Crossing {
    return found(this.crossings.get(step), step);
  }

  has(id: string): boolean {
    return this.entities.has(id) || this.attributes.has(id) || this.crossings.has(id);
  }

  exitsOf(entity: string): readonly Crossing[] {
    return this.exits.get(entity) ?? [];
  }

  /** The links that lead to several rows of another entity. */
  referrersOf(entity: string): Crossing[] {
    return this.exitsOf(entity).filter(({ many, to }) => many && to !== entity);
  }

  /** The link that an attribute's values refer along, if it has one. */
  referenceOf(attribute: string): Crossing | undefined {
    return this.references.get(attribute);
  }

  /** The list that a column holds items of. */
  listOf(id: string): Attribute | undefined {
    const { attributes, references = [] } = this.entity(this.attribute(id).entity);
    return [...attributes, ...references].find(({ list }) => list?.parts.some(({ attribute }) => attribute === id));
  }

  fansOut(path: Path): boolean {
    return path.some((step) => this.crossing(step).many);
  }

  /** It never leaves one stored table. */
  isInner(path: Path): boolean {
    return path.every((step) => this.crossing(step).link.inner);
  }

  /** It leads only to things that the row itself holds, as from a line to its order and on to the customer. */
  staysInRow(path: Path): boolean {
    return (
      this.isInner(path) &&
      path.every((step) => step[0] === '>' && this.entity(this.crossing(step).to).view?.kind === 'repeated')
    );
  }

  /** The other entities that lie in the same stored table. */
  readonly tablematesOf = remembered((entity): readonly Entity[] => {
    const rows = this.entity(entity).view?.rows ?? entity;
    return this.catalog.entities.filter(({ id, view }) => id !== entity && (view?.rows ?? id) === rows);
  });

  /** All the attributes of an entity's stored table. */
  readonly columnsBeside = remembered((entity): readonly Attribute[] =>
    [this.entity(entity), ...this.tablematesOf(entity)].flatMap(({ attributes }) => attributes),
  );

  /** The few shortest ways between two entities that take at least one step. They may be the same entity. */
  paths(from: string, to: string): readonly Path[] {
    return this.routes(from).get(to) ?? [];
  }

  private explore(origin: string): Map<string, Path[]> {
    const routes = new Map<string, Path[]>();
    let frontier = [{ path: [] as Path, visited: [origin] }];
    for (let length = 1; length <= LONGEST_PATH; length++) {
      frontier = frontier.flatMap(({ path, visited }) =>
        this.exitsOf(visited.at(-1) as string).flatMap(({ step, to }) => {
          const known = routes.get(to) ?? [];
          const longest = to === origin ? 2 : (known[0]?.length ?? length) + 1;
          const turnsBack = path.at(-1) === reverseStep(step) || visited.includes(to, 1);
          if (turnsBack || length > longest || (known.length >= MOST_PATHS && length > (known[0] as Path).length))
            return [];
          if (known.length >= 2 * MOST_PATHS) return [];
          routes.set(to, [...known, [...path, step]]);
          return to === origin ? [] : [{ path: [...path, step], visited: [...visited, to] }];
        }),
      );
    }
    return routes;
  }

  private addCrossing(step: Step, link: Link, nearIds: readonly string[], farIds: readonly string[]): Crossing {
    const near = nearIds.map((id) => this.attribute(id));
    const far = farIds.map((id) => this.attribute(id));
    const from = (near[0] as Attribute).entity;
    const to = (far[0] as Attribute).entity;
    const { key } = this.entity(to);
    const single =
      (link.toOne && step[0] === '>') ||
      far.some((attribute) => attribute.unique) ||
      (key.length > 0 && key.every((id) => farIds.includes(id)));
    const crossing = { step, link, from, to, near, far, many: !single };
    this.crossings.set(step, crossing);
    if (!link.spare) this.exits.get(from)?.push(crossing);
    return crossing;
  }
}

function found<Concept>(concept: Concept | undefined, id: string): Concept {
  if (concept === undefined) throw new Error(`The catalog has no ${id}`);
  return concept;
}
