import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Path, Term } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { just, type Options } from '../rule.ts';

/** The dates that a head may be counted by: its own, or those of what it belongs to. */
export function datesOf(head: Frame, sentence: Sentence): Options<Term> {
  const { schema } = sentence;
  const { entity, where } = head.things;
  const owners = schema.exitsOf(entity).flatMap(({ many, step }) => (many ? [] : [[step]]));
  // A customer who has no table has no date either, but is counted in each month in which they have rows.
  const mates = schema.entity(entity).date ? [] : schema.tablematesOf(entity);
  const rows = mates.flatMap(({ id }) => schema.paths(entity, id).slice(0, 1)).filter((path) => schema.fansOut(path));
  const near: Path[] = [[], ...owners, ...rows];
  return near.flatMap((path) => {
    const last = path.at(-1);
    const owner = last ? schema.crossing(last).to : entity;
    const [{ attributes }, date] = [schema.entity(owner), sentence.dateOf(owner)];
    const reasonFor = (id: string, term: Term): string => {
      if (occursIn(term, head.show)) return 'shown';
      if (where.some((each) => each.kind === 'during' && same(each.term, term))) return 'filtered';
      return sentence.mentioned.has(id) ? 'mentioned' : id === date ? 'default' : 'other';
    };
    return attributes.flatMap(({ id, type }) => {
      if (type !== 'date') return [];
      const term = attributeTerm(id, path);
      const [reason, reach] = [reasonFor(id, term), schema.isInner(path) ? 'own' : 'linked'];
      return just(
        term,
        `period-of:${reason}`,
        `period-of:${reach}`,
        sentence.evokes(id) && `period-of:evoked:${reason}`,
      );
    });
  });
}

/** Where a row is a day, "average clicks per day" is the average of the rows. */
export function isMeanOfDays({ show, things }: Frame, date: Term, { schema, says }: Sentence): boolean {
  const source = date.kind === 'attribute' && date.path.length === 0 && schema.attribute(date.attribute);
  const isMean = show.length > 0 && show.every((term) => term.kind === 'aggregate' && term.summary === 'average');
  return !!source && source.unique && !source.hasTime && !things.by && isMean && !says('by', 'each');
}
