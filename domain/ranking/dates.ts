import { REMOVED } from '../concepts/states.ts';
import type { Mention } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import type { Question } from '../meaning/graph.ts';

/** Whether a word picks this date out. "Month" and "day" fit a table's main date as well as its others, and so pick none. */
function isPickedOut(id: string, sentence: Sentence): boolean {
  const { mentions, schema } = sentence;
  const main = schema.entity(schema.attribute(id).entity).date;
  const fitsMain = ({ start, end }: Mention): boolean =>
    mentions.some((other) => other.name.attribute?.id === main && other.start <= start && end <= other.end);
  return mentions.some(
    (each) => each.name.attribute?.id === id && !fitsMain(each) && !sentence.isInLongerName(each, id),
  );
}

/** Which of a table's dates a reading goes by, however the words were put together. */
export function dateFeatures({ things }: Question, concepts: ReadonlySet<string>, sentence: Sentence): string[] {
  const { schema } = sentence;
  const dates = [...concepts]
    .flatMap((id) => schema.findAttribute(id) ?? [])
    .filter(({ type, words }) => type === 'date' && !words.some((word) => REMOVED.has(word)));
  const features: string[] = dates.flatMap(({ id, entity }) => {
    const { date: main, attributes } = schema.entity(entity);
    if (!main || sentence.recent.has(id)) return [];
    if (id !== main) return isPickedOut(id, sentence) ? 'goes-by:picked-date' : 'goes-by:other-date';
    const passed = attributes.filter((each) => each.type === 'date' && !concepts.has(each.id));
    return passed.some((each) => isPickedOut(each.id, sentence)) ? 'goes-by:main-date:despite-word' : [];
  });
  if (dates.filter(({ id }) => !sentence.mentioned.has(id)).length > 1) features.push('uses:two-unnamed-dates');
  const tested = things.where.flatMap((each) => (each.kind === 'during' ? [each.term] : []));
  if (
    tested.length > 0 &&
    things.by?.some((key) => key.kind === 'period' && !tested.some((term) => same(term, key.term)))
  )
    features.push('uses:another-date-to-group');
  return features;
}
