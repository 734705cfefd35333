/** "Both": one reading that takes in several. */

import { finish } from '../../grammar/questions/finish.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { all, either } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import type { Option } from '../conversation.ts';

/** Two frames that differ in what they show, or in which rows they take. */
function unitedFrames(a: Frame, b: Frame): Frame | undefined {
  if (!same(a.order, b.order)) return undefined;
  if (same(a.things, b.things)) return { ...a, show: unique([...a.show, ...b.show]) };
  if (!same(a.show, b.show) || !same({ ...a.things, where: [] }, { ...b.things, where: [] })) return undefined;
  const isShared = (condition: Condition): boolean =>
    [a, b].every(({ things }) => things.where.some((each) => same(each, condition)));
  const [left, right] = [a, b].map(({ things }) => things.where.filter((each) => !isShared(each)));
  if (!left?.length || !right?.length) return undefined;
  return { ...a, things: { ...a.things, where: [...a.things.where.filter(isShared), either(all(left), all(right))] } };
}

export function united([first, ...others]: readonly Option[], schema: Schema): Option | undefined {
  const frame = others.reduce((sum, { frame }) => sum && unitedFrames(sum, frame), first?.frame);
  const question = frame && finish(frame, schema);
  return (
    first &&
    frame &&
    question && { ...first, frame, question: { ...question, whether: first.question.whether }, refuses: [], marks: [] }
  );
}
