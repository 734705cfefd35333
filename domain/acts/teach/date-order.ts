/** Whether 03/04 is March or April is asked once, when an answer depends on it, and kept for the team. */

import type { World } from '../../access/world.ts';
import type { Attribute } from '../../catalog/catalog.ts';
import { type DateOrderSetting, withDateOrders } from '../../catalog/values/date-order.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { run } from '../../sql/running.ts';
import { answer } from '../ask/answers.ts';
import { refocused } from '../ask/context/focusing.ts';
import { pick } from '../ask/questions-back/picking.ts';
import type { Reply } from '../reply.ts';
import { fits } from '../save/query.ts';
import { type Action, type Request, saying } from '../workspace/request.ts';
import type { Taught } from './words.ts';

const OPTIONS = [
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
export async function doubtDateOrder(reply: Reply, request: Request): Promise<Action | undefined> {
  const { lexicon, world, workspace } = request;
  if (reply.kind !== 'answer' || !reply.reading || workspace.cannotTeach) return undefined;
  const { reading } = reply;
  const open = [...conceptsIn(reading.question)]
    .map((id) => lexicon.schema.findAttribute(id))
    .find((each) => each?.openOrder);
  if (!open) return undefined;
  const { outcome } = await runWith(settingFor(open, !open.dayFirst, world), reading, world);
  if (same(outcome.rows, reply.rows)) return undefined;
  const text = `The answer depends on how ${open.column} is written: 03/04 could be 3 April or March 4. Which comes first?`;
  return {
    reply: { kind: 'clarify', text, question: request.question, options: OPTIONS.map(({ label }) => ({ label })) },
    pending: { kind: 'date-order', attribute: open.id, reading },
  };
}

export async function settleDateOrder(request: Request): Promise<Action | undefined> {
  const { waiting, message, tokens, lexicon, world, today } = request;
  const isOpen = message.choice ? message.choice.question === waiting?.id : !waiting?.interrupted;
  if (waiting?.pending.kind !== 'date-order' || !isOpen) return undefined;
  const { attribute: id, reading } = waiting.pending;
  const picked = message.choice
    ? OPTIONS[message.choice.option - 1]
    : pick(OPTIONS, new Sentence(tokens, lexicon, today));
  const attribute = lexicon.schema.findAttribute(id);
  if (picked === 'none') return { ...saying('info', 'OK, I have dropped that.'), pending: null };
  if (typeof picked !== 'object' || !attribute || !fits(reading, world)) return undefined;
  const setting = settingFor(attribute, picked.dayFirst, world);
  const word: Taught = {
    phrase: `dates in ${lexicon.schema.entity(attribute.entity).table}`,
    english: picked.label.toLowerCase(),
    sense: { kind: 'date-order', ...setting },
    entity: '',
    concepts: [id],
    teacher: message.name ?? message.user,
    day: today,
  };
  const { schema, outcome } = await runWith(setting, reading, world);
  const understanding = { ...reading, label: '', repairs: [], ignored: [] };
  const reply = answer(understanding, outcome, schema);
  const note = `From now on I read ${word.phrase} ${word.english}, for everyone here. "Forget ${word.phrase}" takes that back.`;
  return {
    reply: { ...reply, reading, notes: [...reply.notes, note] },
    effect: { kind: 'teach', word },
    pending: null,
    focus: refocused(request.conversation, understanding, outcome, schema).focus[0],
  };
}
