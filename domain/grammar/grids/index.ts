import type { Frame } from '../../meaning/frames/constituents.ts';
import { withThings } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm, sourceOf } from '../../meaning/terms.ts';
import { addDays } from '../../text/time/calendar.ts';
import { days, end, moved, start } from '../../text/time/moves.ts';

import { againstPlan, apart, figureSaid, filledOnly, lastOfLevels, mixesFlows } from './figures.ts';
import { byLabels, countedLabels } from './labels.ts';
import { overSeries } from './series.ts';

/** A month is stored as its first day, and "the end of August" is August. */
function wholeMonth(condition: Condition, schema: Schema): Condition {
  if (condition.kind !== 'during' || sourceOf(condition.term, schema)?.column !== 'Month') return condition;
  const { from, to } = condition;
  return from && to?.endsWith('-01') && addDays(from, 1) === to
    ? { ...condition, ...days(moved(start(condition), 'month'), end(condition)) }
    : condition;
}

/** What a frame means if its table was a grid, a sheet for each month, or a series. */
export function overGrid(frame: Frame, schema: Schema): Frame | undefined {
  const { grid, date } = schema.entity(frame.things.entity);
  if (!grid && !(date && schema.attribute(date).called)) return overSeries(frame, schema);
  const where = frame.things.where.map((each) => wholeMonth(each, schema));
  const dated: Frame = withThings(frame, { where });
  const steps = grid ? [figureSaid, againstPlan, countedLabels, byLabels, apart, filledOnly] : [];
  const read = steps.reduce((each, step) => step(each, schema), dated);
  if (grid && mixesFlows(read, schema)) return undefined;
  return date ? lastOfLevels(read, attributeTerm(date), schema) : read;
}
