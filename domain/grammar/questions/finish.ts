import { canonical, unique } from '../../meaning/canonical.ts';
import { unsealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { termsOf } from '../../meaning/frames/frames.ts';
import type { Question } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isMeasure } from '../../meaning/terms.ts';
import { isWellFormed } from '../../meaning/well-formed.ts';
import { memoised } from '../../text/remembered.ts';
import { totalsInPeriod } from '../comparisons/totals.ts';
import { newInPeriod } from '../firsts/periods.ts';
import { overGrid } from '../grids/index.ts';
import { withEmptyGroups } from '../groups/per-thing.ts';
import { onSameRows } from '../inner-things/same-rows.ts';
import { summedApart } from '../lists/summed-apart.ts';
import { rankedByDefault } from '../top-n/default-measure.ts';
import { narrowedCount } from '../top-n/narrowed-count.ts';
import { outOfOpening } from '../trends/turnover.ts';

/** What a family's construction means once no more can be said of it. */
type Closing = (frame: Frame, schema: Schema) => Frame;

/** In order: groups become things before anything is said of those things' rows. */
const CLOSINGS: readonly Closing[] = [
  newInPeriod,
  outOfOpening,
  withEmptyGroups,
  onSameRows,
  narrowedCount,
  totalsInPeriod,
  summedApart,
];

function questionOf(open: Frame, schema: Schema, isCommand: boolean): Question | undefined {
  const bounded = rankedByDefault(open, schema);
  const frame = bounded && !isCommand ? overGrid(bounded, schema) : bounded;
  if (!frame) return undefined;
  const isWholeShare = frame.show.some((term) => term.kind === 'share' && term.where.length === 0);
  if (isWholeShare && !frame.things.by) return undefined;
  const whole: Frame = { ...frame, show: frame.per ? unique([...frame.per, ...termsOf(frame)]) : frame.show };
  const { things, show, order, distinct } = CLOSINGS.reduce((each, close) => close(each, schema), whole);
  const isJustThings = show.length === 1 && show[0]?.kind === 'thing' && show[0].path.length === 0;
  const question = {
    things: unsealed(things, show),
    show: isJustThings ? [] : show,
    order,
    distinct: distinct && show.length > 0 && !show.some(isMeasure),
  };
  return isWellFormed(question, schema) ? canonical(question) : undefined;
}

/** The frame in focus is asked about again for each reading of a follow-up. */
const finished = memoised((schema: Schema) => memoised((frame: Frame) => questionOf(frame, schema, false)));

/** The question that a frame asks, if nothing in it is left waiting. A command is about rows, even those of a grid. */
export const finish = (frame: Frame, schema: Schema, isCommand = false): Question | undefined =>
  isCommand ? questionOf(frame, schema, true) : finished(schema)(frame);
