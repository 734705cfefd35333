/** Follow-ups that ask who or what lies behind a figure, and name no column. */
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { finestLabel } from '../../catalog/grid.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, frameOf, isGathered } from '../../meaning/frames/frames.ts';
import { modelOf } from '../../meaning/model/model.ts';
import type { Schema } from '../../meaning/schema.ts';
import { restrict } from '../attachment/restrict.ts';
import { referentOf } from '../context/referents.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, just, type Options, option, type Rule } from '../rule.ts';
import { regrouped } from './edits/groups-and-order.ts';
import { endsAt, joining } from './joining.ts';

const MOST_KINDS = 30;

/** Those that the rows are with, likeliest first, and each as something to group by. */
function partiesTo({ things }: Frame, schema: Schema): Frame[] {
  const model = modelOf(things.entity, schema);
  const cast = ['customer', 'supplier', 'owner'].flatMap((role) => model?.role(role) ?? []);
  const linked = schema
    .exitsOf(things.entity)
    .filter(({ many, to }) => !many && ['person', 'organisation'].includes(schema.entity(to).kind))
    .map(({ to }) => frameOf(to, { named: true }));
  const frameFor = ({ id, entity }: Attribute): Frame => {
    const to = schema.referenceOf(id)?.to ?? (entity === things.entity ? undefined : entity);
    return to ? frameOf(to, { named: true }) : attributeFrame(schema, id);
  };
  const named = schema.entity(things.entity).attributes.filter(({ isParty }) => isParty);
  return unique([...cast.map(frameFor), ...linked, ...named.map(frameFor)]);
}

const inTurn = <Each>(all: readonly Each[], name: string): Options<Each> =>
  all.slice(0, 3).map((each, place) => option(each, `${name}:${place === 0 ? 'first' : 'later'}`));

/** What the rows could be told apart by. A grid has its lines, and any other table its kinds of row. */
function kindsOf({ things }: Frame, schema: Schema): Options<Frame> {
  const entity = schema.entity(things.entity);
  const pinned = conceptsIn([things.where.filter(({ kind }) => kind === 'is'), things.by]);
  const line = entity.grid && finestLabel(entity);
  if (line && !pinned.has(line.id)) return just(attributeFrame(schema, line.id), 'break-down:lines');
  const kinds = entity.attributes.filter(
    ({ id, role, distinct }) => role === 'category' && distinct > 1 && distinct <= MOST_KINDS && !pinned.has(id),
  );
  return kinds.slice(0, 4).map(({ id }) => option(attributeFrame(schema, id), 'break-down:kind'));
}

const groupedBy = (frame: Frame, keys: Options<Frame>, sentence: Sentence): Options<Frame> =>
  chain(isGathered(frame) ? keys : [], (key) => regrouped(frame, { kind: 'by', frame: key }, sentence));

export const parties: readonly Rule[] = [
  // by whom; who from
  joining('by-whom', ['whom'], (frame, _, sentence, __, { end }) =>
    endsAt(sentence, end) ? groupedBy(frame, inTurn(partiesTo(frame, sentence.schema), 'by-whom'), sentence) : [],
  ),
  // from how many people
  joining('count-parties', ['how-many-people'], (frame, _, sentence, __, { end }) => {
    const { schema } = sentence;
    const isPerson = ({ kind }: Entity): boolean => kind === 'person';
    const areThePeople =
      isPerson(schema.entity(frame.things.entity)) && !schema.tablematesOf(frame.things.entity).some(isPerson);
    if (areThePeople || frame.things.by || !endsAt(sentence, end)) return [];
    const rows = referentOf(frame, schema);
    return chain(inTurn(partiesTo(frame, schema), 'count-parties'), (party) =>
      chain(restrict({ ...party, distinct: party.show.length > 0 || undefined }, rows, sentence), (some) =>
        summarise(some, ['count'], sentence),
      ),
    );
  }),
  // break that down
  joining('break-down', ['break-down'], (frame, _, sentence, __, { end }) =>
    endsAt(sentence, end) ? groupedBy(frame, kindsOf(frame, sentence.schema), sentence) : [],
  ),
];
