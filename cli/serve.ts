import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_POLICY } from '../domain/access/policy.ts';
import { heldBackReport } from '../domain/access/sensitive/telling.ts';
import { jsonLog, type Log } from '../functions/log.ts';
import { createConsumer } from '../functions/queue/consumer.ts';
import { tick } from '../functions/queue/tick.ts';
import { scratchFolder } from '../functions/scratch.ts';
import { DEFAULT_MESSAGES_PER_MINUTE } from '../functions/slack/access.ts';
import { slackApi } from '../functions/slack/api.ts';
import { keepMerged } from '../functions/slack/conflicts.ts';
import { createReceiver } from '../functions/slack/receiver.ts';
import { createResponder } from '../functions/slack/responder.ts';
import { readPolicyFile } from '../functions/sources/access/read.ts';
import { pathsOf } from '../functions/sources/former-names.ts';
import { openData, refreshed } from '../functions/sources/open.ts';
import { removeExpired } from '../functions/store/expiry.ts';
import { DEAD_LETTERS, openFolder, WAITING } from '../functions/store/folder.ts';
import { folderBucket } from '../functions/uploads/bucket.ts';
import { Library } from '../functions/uploads/library.ts';
import type { Settings } from './arguments.ts';
import { UsageError } from './errors.ts';
import { describeOwnFolder, ownFolder } from './keeping/own-folder.ts';
import { deadLettersIn } from './serve/dead-letters.ts';
import { EVENTS_PATH, startHttp } from './serve/http.ts';
import { emptyInbox } from './serve/inbox.ts';
import { LocalQueue } from './serve/queue.ts';
import { folderSpool } from './serve/spool.ts';
import { startTimer } from './serve/timer.ts';
import { harmless } from './terminal/text.ts';

interface ServeOptions extends Partial<Settings> {
  readonly port: number;
  readonly data: string;
  readonly access?: string;
  readonly socket?: boolean;
  readonly followThreads?: boolean;
}

export interface Bot {
  readonly url: string;
  /** Lines that list the sensitive columns. */
  readonly heldBack: readonly string[];
  /** Resolves when every accepted message has been dealt with. */
  drained(): Promise<void>;
  close(): Promise<void>;
}

/** What is waiting gets this long to be answered. The rest is left to the next run. */
const DRAIN_MS = 3000;
const EXPIRY_MS = 6 * 60 * 60_000;

/** Runs the bot until the process is interrupted. */
export async function serve(options: ServeOptions): Promise<void> {
  const state = options.state ?? ownFolder(options.data);
  const note = options.state === undefined && describeOwnFolder(state);
  const bot = await startBot({ ...options, state }, process.env, jsonLog);
  if (note) console.error(harmless(`State is kept in ${state}. ${note}`));
  const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  for (const line of bot.heldBack) console.error(harmless(line));
  console.log(`Parsley is listening on ${bot.url}`);
  await interrupted;
  await bot.close();
}

/** The deployed handlers, with a state folder in the place of AWS. With no `state`, what it keeps ends with it. */
export async function startBot(options: ServeOptions, env: NodeJS.ProcessEnv, log: Log): Promise<Bot> {
  const appToken = options.socket ? required(env, 'SLACK_APP_TOKEN') : undefined;
  const signingSecret = appToken ? randomUUID() : required(env, 'SLACK_SIGNING_SECRET');
  const token = required(env, 'SLACK_BOT_TOKEN');
  const apiUrl = env.SLACK_API_URL || undefined;
  if (apiUrl && !(/^https?:/.test(apiUrl) && URL.canParse(apiUrl)))
    throw new UsageError('SLACK_API_URL is not an HTTP URL.');

  const undo: (() => Promise<unknown>)[] = [];
  async function close(): Promise<void> {
    for (const step of undo.splice(0).reverse()) await step();
  }

  try {
    const dataset = await openData(options.data, {
      ...options,
      rememberAs: pathsOf(options.vocabulary, options.access),
    });
    undo.push(() => dataset.close());
    const policy = options.access === undefined ? DEFAULT_POLICY : readPolicyFile(options.access, dataset.catalog);
    const heldBack = heldBackReport(dataset.catalog, policy);
    const folder = options.state ?? scratchFolder('serve');
    if (options.state === undefined) undo.push(() => rm(folder, { recursive: true, force: true }));
    const dynamo = await openFolder(folder);
    undo.push(dynamo.close);
    const library = new Library(dynamo.store, folderBucket(folder));
    undo.push(() => library.close());
    const deadSpool = folderSpool(join(folder, DEAD_LETTERS), log);
    const deadLetters = deadLettersIn(deadSpool);
    const queue = new LocalQueue(folderSpool(join(folder, WAITING), log), deadLetters, log);
    await emptyInbox(dynamo, queue, log);

    const slack = slackApi({ token: async () => token, apiUrl });
    const now = (): Date => options.now ?? new Date();
    const services = {
      store: dynamo.store,
      library,
      slack,
      data: () => refreshed(dataset),
      now,
      timeZone: options.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
      messagesPerMinute: DEFAULT_MESSAGES_PER_MINUTE,
      policy: async () => policy,
    };
    queue.start(createConsumer(createResponder(services), queue, deadLetters, log));
    undo.push(() => queue.stop());
    const drained = () => queue.drained();
    const drain = () => Promise.race([drained(), sleep(DRAIN_MS, undefined, { ref: false })]);
    undo.push(startTimer(() => tick(dynamo.store, queue, now(), log), log));
    undo.push(startTimer(() => keepMerged(services, log), log));
    // A fixed clock may be ahead of the real one, and must not take what has not yet expired.
    const earliest = () => new Date(Math.min(now().getTime(), Date.now()));
    undo.push(startTimer(() => removeExpired(dynamo, earliest()), log, EXPIRY_MS));
    undo.push(startTimer(async () => deadSpool.removeExpired(), log, EXPIRY_MS));

    const receiver = createReceiver(async () => signingSecret, queue, log, options.followThreads);
    if (appToken) {
      const { startSocket } = await import('./serve/socket.ts');
      undo.push(drain, await startSocket(receiver, { appToken, signingSecret, apiUrl }, log));
      return { url: 'a Socket Mode connection', heldBack, drained, close };
    }
    const server = await startHttp(receiver, options.port);
    undo.push(async () => {
      server.close();
      await drain();
      server.closeAllConnections();
    });
    return {
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${EVENTS_PATH}`,
      heldBack,
      drained,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function required(env: NodeJS.ProcessEnv, name: string): string {
  const value = env[name]?.trim();
  if (!value) throw new UsageError(`Set ${name}. It is in the Slack app's settings.`);
  return value;
}
