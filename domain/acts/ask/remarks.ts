import { finish } from '../../grammar/questions/finish.ts';
import { run } from '../../sql/running.ts';
import { type Action, type Executor, saying } from '../action.ts';
import { newConversation } from '../conversation.ts';
import { awaited, openTo } from '../expectation.ts';
import { excerpt, savedLines } from '../save/overview.ts';
import type { Scene } from '../scene.ts';
import { asKept } from './answers.ts';
import { card } from './card.ts';
import { answered } from './context/focusing.ts';
import { information } from './help/informing.ts';
import { asked } from './question.ts';

const USES = 'Do more with an answer: "as a pie", "export", "show the SQL", "save this as backlog".';

export const DROPPED = 'OK, I have dropped that.';

function startOver({ conversation, message }: Scene): Action {
  const { speakers, isOnFiles } = conversation;
  return {
    ...saying('info', 'Starting over. I have forgotten the questions so far.'),
    conversation: { ...newConversation, speakers, isOnFiles },
    closes: openTo(conversation, message.user),
  };
}

/** Drops the open question, or else the last answer, and gives the one before it again. */
async function goBack(scene: Scene): Promise<Action> {
  const { conversation, schema, world } = scene;
  const open = awaited(scene, 'choice', 'completion', 'identity');
  const isOpen = open && !open.digressions && (open.kind !== 'choice' || open.isAsked);
  const closes = open ? [open] : [];
  const [previous, ...focus] = conversation.focus.slice(isOpen ? 0 : 1);
  const question = previous && finish(previous.frame, schema);
  if (!question) return { ...saying('info', isOpen ? DROPPED : 'There is no earlier answer to go back to.'), closes };
  const reading = asKept({ question, frame: previous.frame });
  const outcome = await run(question, schema, world.database);
  return { ...(await answered({ ...scene, conversation: { ...conversation, focus } }, reading, outcome)), closes };
}

export const meetRemark: Executor<'remark'> = {
  async run({ remark }, scene, parsed) {
    if (remark.kind === 'card') return (await card(remark.subjects, scene)) ?? asked(scene, parsed);
    if (remark.kind === 'start-over') return startOver(scene);
    if (remark.kind === 'go-back') return goBack(scene);
    const open = remark.kind === 'verdict' && awaited(scene, 'completion', 'identity');
    if (open) return { ...saying('info', DROPPED), closes: [open] };
    const text = await information(remark, scene);
    if (remark.kind !== 'help') return saying('info', text);
    const saved = excerpt('Saved questions:', savedLines(scene), 'saved questions');
    // Slack adds the schedules.
    return { ...saying('info', [text, USES, ...saved].join('\n')), errand: { kind: 'help' } };
  },
};
