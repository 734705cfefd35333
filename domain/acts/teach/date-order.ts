/** Whether 03/04 is March or April is asked once, when an answer depends on it, and kept for the team. */

import type { World } from '../../access/world.ts';
import type { Attribute } from '../../catalog/catalog.ts';
import { type DateOrderSetting, withDateOrders } from '../../catalog/values/date-order.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { type Outcome, run } from '../../sql/running.ts';
import { type Action, asking, noting, saying } from '../action.ts';
import { answer, asKept } from '../ask/answers.ts';
import { refocused } from '../ask/context/focusing.ts';
import { DROPPED } from '../ask/remarks.ts';
import type { Expectation } from '../expectation.ts';
import type { Settlement } from '../replies/replying.ts';
import type { Scene } from '../scene.ts';
import { shelved } from '../show/desk.ts';
import { signed, type Taught } from './words.ts';

export const DATE_ORDERS = [
  { label: 'Day first', dayFirst: true },
  { label: 'Month first', dayFirst: false },
];

/** One table writes all its dates one way. */
function settingFor({ id }: Attribute, dayFirst: boolean, { catalog }: World): DateOrderSetting {
  const table = catalog.entities.find(({ attributes }) => attributes.some((each) => each.id === id));
  return { attributes: table?.attributes.filter(({ openOrder }) => openOrder).map((each) => each.id) ?? [], dayFirst };
}

async function runWith(setting: DateOrderSetting, { question }: Reading, { catalog, database }: World) {
  const { schema } = lexiconOf(withDateOrders(catalog, [setting]));
  return { schema, outcome: await run(question, schema, database) };
}

/** A question back, in place of an answer that the other order would change. Who may not teach gets the guess, stated. */
export async function doubtDateOrder(
  { question, frame }: Reading,
  { rows }: Outcome,
  scene: Scene,
): Promise<Action | undefined> {
  const { schema, world, workspace } = scene;
  if (workspace.cannotTeach) return undefined;
  const reading = { question, frame };
  const open = [...conceptsIn(question)].map((id) => schema.findAttribute(id)).find((each) => each?.openOrder);
  if (!open) return undefined;
  const { outcome } = await runWith(settingFor(open, !open.dayFirst, world), reading, world);
  if (same(outcome.rows, rows)) return undefined;
  const text = `The answer depends on how ${open.column} is written: 03/04 could be 3 April or March 4. Which comes first?`;
  return asking(scene, text, { kind: 'date-order', attribute: open.id, reading }, DATE_ORDERS);
}

export async function settleDateOrder(
  waiting: Expectation<'date-order'>,
  response: Settlement,
  scene: Scene,
): Promise<Action> {
  const { lexicon, world } = scene;
  const { attribute: id, reading } = waiting;
  const picked = typeof response === 'number' ? DATE_ORDERS[response] : undefined;
  if (!picked)
    return response === 'no' ? saying('info', DROPPED) : asking(scene, 'Which comes first?', waiting, DATE_ORDERS);
  const attribute = lexicon.schema.attribute(id);
  const setting = settingFor(attribute, picked.dayFirst, world);
  const word: Taught = {
    phrase: `dates in ${lexicon.schema.entity(attribute.entity).table}`,
    english: picked.label.toLowerCase(),
    sense: { kind: 'date-order', ...setting },
    entity: '',
    concepts: [id],
    ...signed(scene),
  };
  const { schema, outcome } = await runWith(setting, reading, world);
  const after = refocused(scene.conversation, reading, outcome, schema);
  const given = shelved(after, answer(asKept(reading), outcome, schema), reading, scene.question);
  const note = `From now on I read ${word.phrase} ${word.english}, for everyone here. "Forget ${word.phrase}" takes that back.`;
  return noting({ ...given, effect: { kind: 'teach', word } }, note);
}
