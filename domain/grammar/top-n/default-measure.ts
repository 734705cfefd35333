import type { Frame } from '../../meaning/frames/constituents.ts';
import { positionOf } from '../../meaning/row-order.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, typeOf } from '../../meaning/terms.ts';

/** "The first 3" with nothing to rank by goes by the order asked for, the amount shown, or the table's own order. */
export function rankedByDefault(frame: Frame, schema: Schema): Frame | undefined {
  const { limit, things, order, per } = frame;
  if (!limit) return frame;
  const amount = frame.show.findLast((term) => typeOf(term, schema) === 'number');
  const entity = schema.entity(things.entity);
  const [first] = [entity.date ?? [], entity.key].flat().map((id) => attributeTerm(id));
  const place = (!entity.date && !things.by && positionOf(entity)) || first;
  const own = limit.direction && !limit.inTime ? (amountOf(entity) ?? sizesOf(entity)[0])?.term : place;
  const term = order[0]?.term ?? (limit.inTime ? undefined : amount) ?? own;
  if (!term || things.rank || !limit.count) return undefined;
  const rank = { term, direction: order[0]?.direction ?? limit.direction ?? 'low', limit: limit.count, per };
  return { ...frame, things: { ...things, rank }, limit: undefined, per: undefined };
}
