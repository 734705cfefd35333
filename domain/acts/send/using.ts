/** Finds the question that an instruction is about, and then draws, exports, saves, sends or schedules it. */

import { drawingIn } from '../../lexicon/senses/charts/drawing.ts';
import type { Use } from '../../meaning/acts.ts';
import { listed, quoted } from '../../meaning/paraphrase/names.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Action, type Destination, type Executor, noting, onErrand, saying } from '../action.ts';
import { askInWords, askQuestion } from '../ask/question.ts';
import type { Expectation } from '../expectation.ts';
import type { Answer } from '../reply.ts';
import { answerTo, fits, type Query } from '../save/query.ts';
import { askSaved, isCalled, save } from '../save/saved-questions.ts';
import type { Scene } from '../scene.ts';
import { exported } from '../show/buttons.ts';
import { deskOf, latestQuery, withDesk } from '../show/desk.ts';
import { destinationsOf, whyAmbiguous, whyUndeliverable } from './destinations.ts';

type Uses = readonly Use<Destination>[];

const ANAPHORS = wordSet('these those them they their it its ones same just only also others');

/** `asked` is the answer, if the same message asked the question. */
async function fulfil(use: Use<Destination>, query: Query, scene: Scene, asked?: Answer): Promise<Action> {
  const { conversation, world } = scene;
  if (use.kind === 'export') return exported(query, use.format, scene, asked);
  if (use.kind === 'chart') {
    const [latest, ...earlier] = deskOf(conversation).shown;
    const reply = asked ?? { ...(await answerTo(query, world)).reply, id: latest?.id };
    const shown = latest ? [{ ...latest, chart: use.style }, ...earlier] : [];
    return { reply: { ...reply, chart: use.style }, conversation: withDesk(conversation, { shown }) };
  }
  // Others will see the answer without its small print.
  if (asked?.ignored.length)
    return saying('decline', `I could not place ${listed(asked.ignored.map(quoted), 'and')}, so I have done nothing.`);
  return use.kind === 'save' ? save(use.name, query, scene) : onErrand({ ...use, query });
}

/** Puts an answer to its uses. A question back holds them until it is settled. */
async function used(action: Action, [use, ...rest]: Uses, scene: Scene): Promise<Action> {
  const { reply, conversation = scene.conversation, expects } = action;
  if (!use) return action;
  const held = { user: scene.message.user, uses: [use, ...rest] };
  if (reply.kind === 'clarify')
    return { ...action, expects: expects?.map((each, at) => (at === 0 ? { ...each, held } : each)) };
  const query = latestQuery(conversation);
  if (reply.kind !== 'answer' || !query) return { reply };
  const next = await fulfil(use, query, { ...scene, conversation }, reply);
  // One turn has one effect, and the question's own comes first.
  if (action.effect && (next.effect || next.errand))
    return noting(action, `Now say again that I am to ${use.kind} it.`);
  return used({ ...action, expects: next.reply.kind === 'answer' ? expects : [], ...next }, rest, scene);
}

/** A question that had to be asked about first is carried on with once its asker has replied. */
export const carriedOn = (action: Action, { held }: Expectation, scene: Scene): Promise<Action> | Action =>
  held?.user === scene.message.user && ['answer', 'clarify'].includes(action.reply.kind)
    ? used(action, held.uses, scene)
    : action;

/** A question inside an instruction stands alone unless it points back: a stray filter would be repeated for ever. */
function alone(wording: string, scene: Scene): Scene {
  if (tokenise(wording).some(({ word }) => ANAPHORS.has(word))) return scene;
  const bare = { ...scene.conversation, focus: [], rivals: undefined, mentioned: undefined, expectations: [] };
  return { ...scene, conversation: bare };
}

async function ofLastAnswer([use, ...rest]: Uses, scene: Scene): Promise<Action> {
  const query = latestQuery(scene.conversation);
  return use && query && fits(query, scene.world)
    ? used(await fulfil(use, query, scene), rest, scene)
    : saying('decline', `There is no answer here to ${(rest.at(-1) ?? use)?.kind}. Ask a question first.`);
}

export const useAnswer: Executor<'use'> = {
  async objection(subject, scene) {
    const last = subject.uses.at(-1);
    if (subject.saved !== undefined && !isCalled(subject, scene)) return 'unmeant';
    return last && 'to' in last ? whyUndeliverable(last.to, subject, scene) : undefined;
  },
  async run(subject, scene) {
    const { saved, wording, isFollowUp } = subject;
    const uses: Use<Destination>[] = [];
    for (const use of subject.uses) {
      const found = 'to' in use ? await destinationsOf(use.to, scene.message) : [];
      if ('to' in use && found.length > 1) return saying('decline', whyAmbiguous(use.to, found));
      uses.push('to' in use ? { ...use, to: found[0] as Destination } : use);
    }
    if (saved !== undefined) return used(await askSaved(subject, scene), uses, scene);
    if (wording === undefined) return ofLastAnswer(uses, scene);
    // The kind of chart says which rows are meant, so the question is read with it.
    const isChart = uses.every((use) => use.kind === 'chart' && use.style !== 'table');
    const text = isChart ? scene.message.text : wording;
    return used(await askInWords(text, isFollowUp ? scene : alone(wording, scene)), uses, scene);
  },
};

/** A question may name its chart anywhere among its words. */
export const askAndDraw: Executor<'ask'> = {
  async run(act, scene, parsed) {
    const style = drawingIn(parsed.sentence)?.style;
    return used(await askQuestion.run(act, scene, parsed), style ? [{ kind: 'chart', style }] : [], scene);
  },
};
