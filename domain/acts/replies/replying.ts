/** Takes a yes, a no or a choice to whatever is waiting for it. */

import { type Labelled, pick, pickByWords, theOther } from '../../grammar/replies/picking.ts';
import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Act } from '../../meaning/acts.ts';
import { type Action, type Executor, saying } from '../action.ts';
import { couldBeValue, settleCommand, stillFits } from '../change/commanding.ts';
import type { Option } from '../conversation.ts';
import { type Expectation, openTo } from '../expectation.ts';
import { onStoredRows, type Scene, sentenceOf } from '../scene.ts';
import { carriedOn } from '../send/using.ts';
import { DATE_ORDERS, settleDateOrder } from '../teach/date-order.ts';
import { monthIn, settleFiscalStart } from '../teach/fiscal-start.ts';
import { remember } from '../teach/lessons.ts';
import { choose, taking } from './choosing.ts';
import { KEPT, removeConfirmed } from './removing.ts';

/** A number is the place of an option. `unclear` settles nothing: "yes" to a choice of two. */
export type Settlement = 'yes' | 'no' | 'all' | 'unclear' | number;

const CLOSED = 'That question is no longer open, so nothing has changed. Please ask again.';

function optionsOf(expectation: Expectation): readonly Labelled[] | undefined {
  if (expectation.kind === 'date-order') return DATE_ORDERS;
  return 'options' in expectation ? expectation.options : undefined;
}

function chosen(
  expectation: Expectation,
  options: readonly Labelled[],
  { verdict, wording }: Act<'reply'>,
  scene: Scene,
): Settlement | undefined {
  const isAsked = expectation.kind !== 'choice' || expectation.isAsked;
  const isLate = expectation.digressions && expectation.kind !== 'rivals';
  if (verdict && !isLate) {
    if (!isAsked) return verdict.isYes && !verdict.isNod && options.length === 1 ? 0 : undefined;
    return verdict.isYes ? (options.length === 1 ? 0 : 'unclear') : 'no';
  }
  if (wording === undefined) return undefined;
  const sentence = sentenceOf(wording, scene);
  if (isAsked && !isLate) return pick(options, sentence);
  // After a digression a number would be a riddle, and so would words that say they go on from it.
  const mayPick = isLate ? ['none', 'instead'].includes(mannerOf(sentence).cue) : options.length > 1;
  return mayPick ? pickByWords(options, sentence) : undefined;
}

function responseTo(expectation: Expectation, act: Act<'reply'>, scene: Scene): Settlement | undefined {
  const { choice, verdict, wording } = act;
  const options = optionsOf(expectation);
  if (choice && (choice.question !== expectation.id || (expectation.kind === 'choice' && expectation.digressions)))
    return undefined;
  if (options)
    return choice ? options[choice.option - 1] && choice.option - 1 : chosen(expectation, options, act, scene);
  const isYes = choice ? choice.option === 1 : verdict?.isYes;
  const said = isYes === undefined ? undefined : isYes ? 'yes' : 'no';
  switch (expectation.kind) {
    case 'lesson':
      return expectation.isOffer && verdict?.isNod ? undefined : said;
    case 'fiscal-start':
      return said === 'no' ? said : wording === undefined ? undefined : monthIn(wording);
    case 'removal':
      return said;
    case 'proposal':
      return said ?? (wording === undefined && !expectation.digressions ? 'unclear' : undefined);
    case 'incomplete':
      return said === 'yes' && (expectation.digressions || couldBeValue(expectation.clauses, scene)) ? undefined : said;
    default:
      return undefined;
  }
}

function addressed(act: Act<'reply'>, scene: Scene): { expectation: Expectation; response: Settlement } | undefined {
  const open = openTo(scene.conversation, scene.message.user);
  for (const [place, expectation] of open.entries()) {
    // Once another question has been put, words are not a reply to a command that was left.
    const isBehind = !act.choice && expectation.user && open.slice(0, place).some(({ user }) => !user);
    const response = isBehind || !stillFits(expectation, scene) ? undefined : responseTo(expectation, act, scene);
    if (response !== undefined) return { expectation, response };
  }
  return undefined;
}

/** "No, the other one": a reading that came close to the one last answered. */
function correction({ wording }: Act<'reply'>, scene: Scene): Option | undefined {
  const { rivals = [] } = scene.conversation;
  if (wording === undefined || rivals.length === 0) return undefined;
  const sentence = sentenceOf(wording, scene);
  const isInstead = mannerOf(sentence).cue === 'instead';
  return rivals[theOther(rivals, sentence) ?? (isInstead ? pickByWords(rivals, sentence) : undefined) ?? -1];
}

const isAnothers = ({ choice, verdict }: Act<'reply'>, { conversation: { expectations }, message }: Scene): boolean =>
  expectations.some(
    ({ kind, id, user }) =>
      (kind === 'proposal' || kind === 'removal') &&
      user !== message.user &&
      (choice ? choice.question === id : verdict && expectations.every(({ user }) => user)),
  );

function settle(
  expectation: Expectation,
  response: Settlement,
  act: Act<'reply'>,
  scene: Scene,
): Promise<Action> | Action {
  switch (expectation.kind) {
    case 'choice':
      return choose(expectation, response, scene);
    case 'date-order':
      return settleDateOrder(expectation, response, scene);
    case 'fiscal-start':
      return settleFiscalStart(expectation, response, scene);
    case 'lesson':
      return response === 'yes' ? remember(expectation.word, scene) : saying('info', 'I have not learned it.');
    case 'removal':
      return response === 'yes' ? removeConfirmed(expectation.belonging, scene) : saying('info', KEPT);
    default: {
      const command = expectation as Expectation<'proposal' | 'incomplete' | 'rivals'>;
      return settleCommand(command, response, act.choice !== undefined, onStoredRows(scene));
    }
  }
}

export const takeReply: Executor<'reply'> = {
  objection: (act, scene) =>
    act.choice || addressed(act, scene) || correction(act, scene) || isAnothers(act, scene) ? undefined : 'unmeant',
  async run(act, scene) {
    const { expectation, response } = addressed(act, scene) ?? {};
    if (expectation && response !== undefined) {
      const action = await settle(expectation, response, act, scene);
      return carriedOn({ closes: [expectation], ...action }, expectation, scene);
    }
    const rival = correction(act, scene);
    if (rival) return taking(rival, scene.conversation.rivals ?? [], scene);
    return isAnothers(act, scene)
      ? saying('decline', 'Only the person who asked for that can confirm or cancel it.')
      : saying('info', CLOSED);
  },
};
