import { same } from '../../meaning/canonical.ts';
import { datesOfNovelty } from '../../meaning/firsts.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Condition } from '../../meaning/graph.ts';
import { nodesIn, substituted } from '../../meaning/substitution.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { start, until } from '../../text/time/moves.ts';

/** Someone is new in the whole period of their first row, and returning only in later ones. */
export function newInPeriod(frame: Frame): Frame {
  const { where, by = [] } = frame.things;
  const widened = <Part>(meaning: Part): Part =>
    substituted(meaning, (part) => {
      const condition = part as Condition;
      const [date, first] = datesOfNovelty(condition) ?? [];
      if (!first || condition.kind !== 'compare') return undefined;
      const key = by.find(
        (each) => each.kind === 'period' && same(each.term, date) && UNITS.some((unit) => unit === each.unit),
      );
      if (key?.kind === 'period') return { ...condition, term: key, to: { ...key, term: first } };
      const period = where.find((each) => each.kind === 'during' && same(each.term, date));
      if (period?.kind !== 'during' || !period.from) return condition;
      return condition.comparison === '='
        ? { ...period, term: first }
        : { kind: 'during', term: first, ...until(start(period)) };
    });
  const isAsked = nodesIn([where, by, frame.show]).some((part) => datesOfNovelty(part as Condition));
  return isAsked ? widened(frame) : frame;
}
