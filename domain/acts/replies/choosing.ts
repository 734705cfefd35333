import { finish } from '../../grammar/questions/finish.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { all, either } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { run } from '../../sql/running.ts';
import { type Action, saying } from '../action.ts';
import { answered, MOST_RIVALS } from '../ask/context/focusing.ts';
import { DROPPED } from '../ask/remarks.ts';
import type { Conversation, Option } from '../conversation.ts';
import type { Expectation } from '../expectation.ts';
import type { Scene } from '../scene.ts';
import type { Settlement } from './replying.ts';

const MOST_MARKS = 60;

/** The latest choice overrules an earlier one among the same senses or readings. */
function settling(conversation: Conversation, { refuses = [], takes = [], marks = [] }: Option): Conversation {
  const { turnedDown = [], settled = [] } = conversation;
  const [own, ...overruled] = marks;
  return {
    ...conversation,
    turnedDown: [...new Set([...turnedDown.filter((mark) => !takes.includes(mark)), ...refuses])].slice(-MOST_MARKS),
    settled: [
      ...new Set([...settled.filter((mark) => !overruled.includes(mark)), ...(own === undefined ? [] : [own])]),
    ].slice(-MOST_MARKS),
  };
}

/** The options not taken stay as rivals, for "no, the other one". */
export async function taking(option: Option, among: readonly Option[], scene: Scene): Promise<Action> {
  const { conversation, world, schema } = scene;
  const rivals = among.filter((each) => each !== option).slice(0, MOST_RIVALS);
  const outcome = await run(option.question, schema, world.database);
  return answered({ ...scene, conversation: settling(conversation, option) }, option, outcome, rivals);
}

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

/** "Both": one reading that takes in several. */
function united([first, ...others]: readonly Option[], schema: Schema): Option | undefined {
  const frame = others.reduce((sum, { frame }) => sum && unitedFrames(sum, frame), first?.frame);
  const question = frame && finish(frame, schema);
  if (!first || !frame || !question) return undefined;
  return { ...first, frame, question: { ...question, whether: first.question.whether }, refuses: [], marks: [] };
}

export function choose(
  { id, options }: Expectation<'choice'>,
  response: Settlement,
  scene: Scene,
): Promise<Action> | Action {
  const again = (text: string): Action => ({
    reply: { kind: 'clarify', text, question: id, options: options.map(({ label }) => ({ label })) },
    closes: [],
  });
  if (typeof response === 'number') return taking(options[response] as Option, options, scene);
  if (response === 'no') return saying('info', `${DROPPED} You could ask it in other words.`);
  if (response !== 'all') return again('Which one? Give its number, or words from it.');
  const both = united(options, scene.schema);
  return both ? taking(both, [], scene) : again('Those do not fit in one answer. Which first?');
}
