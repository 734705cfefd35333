/** A concept's word for a column or a table is a name of it, as a synonym is. */

import { coincide, encloses } from '../chart/edge.ts';
import type { Schema } from '../meaning/schema.ts';
import type { BusinessMention } from './business-words.ts';
import type { Mention } from './mentions.ts';
import type { Name } from './names.ts';

type Named = Pick<Name, 'entity' | 'attribute'>;

/** An event with a state is a condition, and must not pass for its date alone. One that befalls every row names them too. */
function namedBy({ kind, form, entity, attribute, things }: BusinessMention, schema: Schema): Named[] {
  const table = { entity: schema.entity(entity) };
  if (kind === 'table' || kind === 'thing') return [table];
  if (kind !== 'role' && (kind !== 'event' || things)) return [];
  if (!attribute) return [table];
  const owner = schema.entity(attribute.entity);
  if (kind === 'role' && owner.view && [...owner.key, ...owner.label].includes(attribute.id))
    return [{ entity: owner }];
  if (kind === 'role') return [{ entity: owner, attribute }];
  return [...(form === 'verb' ? [{ entity: owner, attribute }] : []), ...(attribute.empty === 0 ? [table] : [])];
}

/** Words that are the whole name of some column or table of the data mean that, and no role. */
export function withBoundNames(
  mentions: readonly Mention[],
  business: readonly BusinessMention[],
  schema: Schema,
): Mention[] {
  const added = business.flatMap((each) => {
    const isOwnName = mentions.some((other) => other.whole && other.literal && encloses(other, each));
    const verbal = each.form === 'verb';
    return (isOwnName && !verbal ? [] : namedBy(each, schema)).map((named): Mention => {
      const name = { ...named, words: [each.name], repeated: 0, referred: 0, functional: 0, onlyWhole: true, verbal };
      const { start, end } = each;
      return {
        name,
        start,
        end,
        mask: 1,
        grades: [verbal ? 'verb' : 'synonym'],
        whole: true,
        literal: false,
        bound: each,
      };
    });
  });
  const isAlike = (a: Mention, b: Mention): boolean =>
    coincide(a, b) && a.name.entity === b.name.entity && a.name.attribute === b.name.attribute;
  const unsaid = added.filter(
    (each) => !mentions.some((other) => other.literal && other.whole && isAlike(each, other)),
  );
  return [...mentions, ...unsaid];
}
