import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Path, Term, TimeUnit } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { just, type Options } from '../rule.ts';

/** The dates that a head may be counted by: its own, or those of what it belongs to. */
export function datesOf(head: Frame, sentence: Sentence): Options<Term> {
  const { schema } = sentence;
  const { entity, where } = head.things;
  const near: Path[] = [
    [],
    ...schema
      .exitsOf(entity)
      .filter(({ many }) => !many)
      .map(({ step }) => [step]),
    // A customer who has no table has no date either, but is counted in each month in which they have rows.
    ...(schema.entity(entity).date ? [] : schema.tablematesOf(entity))
      .flatMap(({ id }) => schema.paths(entity, id).slice(0, 1))
      .filter((path) => schema.fansOut(path)),
  ];
  return near.flatMap((path) => {
    const last = path.at(-1);
    const { attributes, date } = schema.entity(last ? schema.crossing(last).to : entity);
    const isOwn = schema.isInner(path);
    return attributes
      .filter(({ type }) => type === 'date')
      .flatMap(({ id }) => {
        const isShown = head.show.some((term) => same(term, attributeTerm(id, path)));
        const isFiltered = where.some((each) => each.kind === 'during' && same(each.term, attributeTerm(id, path)));
        const reason = isShown
          ? 'shown'
          : isFiltered
            ? 'filtered'
            : sentence.mentioned.has(id)
              ? 'mentioned'
              : id === date
                ? 'default'
                : 'other';
        return just(
          attributeTerm(id, path),
          `period-of:${reason}`,
          `period-of:${isOwn ? 'own' : 'linked'}`,
          ...(sentence.evokes(id) ? [`period-of:evoked:${reason}`] : []),
        );
      });
  });
}

/** Where a row is a day, "average clicks per day" is the average of the rows. */
export function isMeanOfDays(
  { show, things }: Frame,
  unit: TimeUnit,
  date: Term,
  { schema, tokens }: Sentence,
): boolean {
  const source = date.kind === 'attribute' && date.path.length === 0 && schema.attribute(date.attribute);
  return (
    unit === 'day' &&
    !!source &&
    source.unique &&
    !source.hasTime &&
    !things.by &&
    show.length > 0 &&
    show.every((term) => term.kind === 'aggregate' && term.summary === 'average') &&
    !tokens.some(({ word }) => word === 'by' || word === 'each')
  );
}
