import type { Sentence } from '../../../lexicon/sentence.ts';
import { restricted } from '../../../meaning/conditions.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import type { Things } from '../../../meaning/graph.ts';
import { innerPath } from '../../../meaning/inner-paths.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { sizesOf } from '../../../meaning/sizes.ts';
import { substituted } from '../../../meaning/substitution.ts';
import { thingsFrame } from '../../context/referents.ts';
import { atomsOf, holding } from '../../inner-things/same-rows.ts';

/** The top products, then "what about customers": the same rows are added up for other things of their table. */
function sameMeasure(frame: Frame, { entity, where }: Things, schema: Schema): Frame | undefined {
  const { rank, by } = frame.things;
  if (by || frame.show.length > 0 || rank?.term.kind !== 'aggregate' || rank.per) return undefined;
  const path = innerPath(entity, rank.term.things.entity, schema);
  const said = atomsOf(frame.things, schema);
  const term = { ...rank.term, path, things: holding(rank.term.things, said, schema) };
  const things = { entity, where, rank: { ...rank, term } };
  return schema.fansOut(path) ? thingsFrame(things) : undefined;
}

/** "What about suppliers": the same question of another table, which must have attributes of the same names. */
export function transplanted(frame: Frame, { things }: Frame, { schema, mentioned }: Sentence): Frame | undefined {
  const [from, to] = [schema.entity(frame.things.entity), schema.entity(things.entity)];
  const measured = schema.tablematesOf(from.id).includes(to) && sameMeasure(frame, things, schema);
  if (measured) return measured;
  const own = (words: readonly string[], table: readonly string[]): string =>
    words.filter((word) => !table.includes(word)).join();
  const mainsOf = (id: string): (string | undefined)[] => [
    schema.entity(id).date,
    schema.entity(id).label[0],
    sizesOf(schema.entity(id)).flatMap(({ term }) => (term.kind === 'attribute' ? term.attribute : []))[0],
  ];
  const twinOf = (id: string): string | undefined =>
    to.attributes.find(({ words }) => own(words, to.words) === own(schema.attribute(id).words, from.words))?.id ??
    // A column that this very message names has no stand-in.
    (mentioned.has(id) ? undefined : mainsOf(to.id)[mainsOf(from.id).indexOf(id)]);
  let isPossible = true;
  const move = (part: object): object | undefined => {
    if ('step' in part && typeof part.step === 'string') {
      const far = schema.crossing(part.step).to;
      const exits = schema.exitsOf(to.id).filter((exit) => exit.to === far);
      isPossible &&= exits.length === 1;
      return { ...part, step: exits[0]?.step };
    }
    if ('path' in part && Array.isArray(part.path) && part.path.length > 0) {
      isPossible = false;
      return part;
    }
    if ('attribute' in part && typeof part.attribute === 'string') {
      const attribute = twinOf(part.attribute);
      isPossible &&=
        attribute !== undefined && schema.attribute(attribute).type === schema.attribute(part.attribute).type;
      return { ...part, attribute };
    }
    if (!('entity' in part) || part.entity !== from.id) return undefined;
    return { ...substituted({ ...part, entity: undefined }, move), entity: to.id };
  };
  const moved = substituted({ ...frame, via: undefined }, move);
  const narrowed = isPossible ? restricted(moved.things, things.where) : undefined;
  return narrowed && { ...moved, things: narrowed };
}
