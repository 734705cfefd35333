import { DEFAULT_POLICY, denial, type Permit } from '../../domain/access/policy.ts';
import { type Action, noting, saying } from '../../domain/acts/action.ts';
import { noticeOf } from '../../domain/acts/belongings.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { excerpt } from '../../domain/acts/save/overview.ts';
import { expecting } from '../../domain/dialogue/expectations.ts';
import type { Turn } from '../../domain/dialogue/turn.ts';
import type { Log } from '../log.ts';
import type { Responder } from '../queue/consumer.ts';
import { conversationOf, type Job } from '../queue/job.ts';
import { QueryTimeout } from '../sources/error.ts';
import { converseOnce } from '../store/converse.ts';
import { readJournal } from '../store/journal.ts';
import { type ConversationRecord, loadRecord } from '../store/record.ts';
import { takeInChannel } from '../uploads/channel.ts';
import { admit, isAdmin, overRate } from './access.ts';
import { pageLength, plainPayload } from './blocks/render.ts';
import { send, tell } from './delivery.ts';
import { readMessage } from './directory.ts';
import { fire } from './firing.ts';
import { showHome } from './home.ts';
import { postFile, postReply } from './posting.ts';
import { addSchedule, listSchedules, scheduleLines } from './scheduling.ts';
import { ownSide, type Services } from './seat.ts';
import { restoreSchedules, stopSchedules } from './stopping.ts';

interface ResponderOptions extends Services {
  readonly messagesPerMinute: number;
}

const APOLOGY =
  'Sorry, something went wrong on my side and I could not answer that. Please try again, but if it was a change, first ask "what changed today".';
/** A dead letter may be sent through days later, when its "undo" would mean another change. */
const LATE_MS = 30 * 60_000;
const SLACK_HELP =
  'In Slack: "send that to @name", "every Monday at 9 post that here", "tell me when that goes over 5", "schedules".';
const FILES_HELP =
  'Share a CSV or Excel file, or paste cells, to ask about that. "What data do you have" lists it all.';

const isLate = ({ receivedAt }: Job): boolean => Date.now() - receivedAt > LATE_MS;

/** What a worker does with a job: check who asks, take the turn once, post the reply. */
export function createResponder(options: ResponderOptions): Responder {
  const { store, library, slack } = options;

  async function runErrand({ errand, reply, conversation }: Turn, job: Job, permit: Permit, log: Log): Promise<Action> {
    const origin = { ...job, isOnFiles: conversation.isOnFiles, answer: conversation.desk?.shown[0]?.id };
    switch (errand?.kind) {
      case 'send':
      case 'share':
        return { reply: await send(errand, origin, options, log) };
      case 'schedule':
        return { reply: await addSchedule(errand, origin, permit, options) };
      case 'list-schedules':
        return { reply: await listSchedules(job, options) };
      case 'stop-schedule':
        return stopSchedules(errand, job, options);
      case 'restore-schedule':
        return restoreSchedules(errand, job, options);
      case 'help': {
        const lines = excerpt('Schedules and alerts:', await scheduleLines(job, options), 'schedules');
        return saying(
          'info',
          [reply.text, SLACK_HELP, ...lines, ...(denial(permit, 'upload') ? [] : [FILES_HELP])].join('\n'),
        );
      }
      default:
        return { reply };
    }
  }

  async function answer(job: Job, permit: Permit, conversation: Conversation, now: Date, log: Log): Promise<Turn> {
    const { user, choice, press, overheard } = job;
    const [{ attachments, ...typed }, side, profile] = await Promise.all([
      readMessage(job, slack),
      ownSide({ user, id: job.edit?.of ?? job.id, isLate: isLate(job) }, permit, now, options),
      slack.profile(user),
    ]);
    const about = { user, name: profile?.real_name, email: profile?.profile?.email, isAdmin: isAdmin(profile) };
    const message = { ...typed, ...about, choice, press, overheard, pageLength };
    try {
      const setting = { ...side, library, channel: job.place.channel, attachments, fetch: slack.contents };
      const taken = await takeInChannel(conversation, message, setting);
      const { reply, expects = [] } = await runErrand(taken, job, permit, log);
      const turn = {
        ...taken,
        reply,
        conversation: expecting(taken.conversation, expects, 'question' in reply ? reply.question : '', user, now),
      };
      const notice = reply.kind === 'done' && taken.ends && noticeOf(taken.ends, message, conversation.isOnFiles);
      const isUntold = notice && !(await tell(notice, job, options, log));
      return isUntold ? noting(turn, 'Slack would not let me tell its owner.') : turn;
    } catch (error) {
      if (!(error instanceof QueryTimeout)) throw error;
      const reply = { kind: 'error', text: `${error.message} Try a narrower question.` } as const;
      return { conversation, reply, unaddressed: overheard };
    }
  }

  async function post(job: Job, reply: Reply, replacing: string | undefined, log: Log): Promise<string | undefined> {
    if (reply.kind !== 'answer' || !reply.export)
      return (await postReply(slack, job.place, reply, log, { replacing }))?.ts;
    await postFile(slack, job, reply, reply.export, log);
    return replacing;
  }

  async function respond(job: Job, log: Log): Promise<void> {
    if (job.due) return fire(job, options, log);
    if (job.home) return showHome(job, options);
    const name = conversationOf(job);
    // Talk that may be meant for others is not counted, refused or logged.
    const { overheard } = job;
    const load = (): Promise<ConversationRecord> => loadRecord(store, name, options.now(), log);
    const joined = overheard ? await load() : undefined;
    if (joined && !joined.conversation.desk) return;
    const [loaded, bot, profile, flooding, policy] = await Promise.all([
      joined ?? load(),
      slack.identity(),
      slack.profile(job.user),
      overheard ? undefined : overRate(store, job, options.messagesPerMinute),
      options.policy?.() ?? DEFAULT_POLICY,
    ]);
    // Even a refusal could start two bots talking for ever.
    if (job.user === bot.user || profile?.is_bot) return overheard ? undefined : log('ignored-bot');
    // The channel may have been shared while the message waited.
    const asker = isLate(job) ? { ...job, shared: job.shared || undefined } : job;
    const admission = flooding ? { refused: flooding } : await admit(asker, slack, policy);
    if (overheard && 'refused' in admission) return;

    const isEditable = job.place.kind !== 'command' && !job.choice && !job.press;
    const reply = await converseOnce(
      store,
      name,
      {
        id: job.id,
        now: options.now(),
        loaded,
        authorship: isEditable
          ? { message: job.edit?.of ?? job.id, user: job.user, editedAt: job.edit?.at }
          : undefined,
        take: async (conversation, now) =>
          'refused' in admission
            ? { ...saying('decline', admission.refused), conversation }
            : answer(job, admission.permit, conversation, now, log),
        post: (reply, replacing) => post(job, reply, replacing, log),
      },
      log,
    );
    if (reply) log('replied', { kind: reply.kind, refused: 'refused' in admission, ms: Date.now() - job.receivedAt });
    else if (!overheard) log('already-replied');
  }

  /** What a message has done. Its change is journalled before its conversation is saved, which may never have happened. */
  async function doneFor(job: Job): Promise<string | undefined> {
    const { unposted } = await loadRecord(store, conversationOf(job), options.now(), () => {});
    const owed = unposted.find(({ id }) => id === job.id);
    if (owed) return 'reply' in owed && owed.reply.kind === 'done' ? owed.reply.text : undefined;
    const { channel } = job.place;
    const stores = [store, library.storeOf(channel, await library.shelfOf(channel))];
    const journals = await Promise.all(stores.map((each) => readJournal(each, 0, true)));
    return journals.flat().find(({ id }) => id === job.id)?.text;
  }

  async function apologise(job: Job): Promise<void> {
    if (job.due) return fire(job, options, () => {}, 'Something went wrong on my side.');
    // Told to try again, someone whose change was made would make it twice.
    const text = await doneFor(job).catch(() => undefined);
    await slack.post(job.place, text ? plainPayload({ kind: 'done', text }) : { text: APOLOGY });
  }

  return { respond, apologise };
}
