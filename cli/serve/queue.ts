import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { describeFault, type Log } from '../../functions/log.ts';
import type { Consumer } from '../../functions/queue/consumer.ts';
import { conversationOf, encodeJob, type Job } from '../../functions/queue/job.ts';
import {
  DEDUPLICATION_SECONDS,
  MAX_RECEIVES,
  RETENTION_SECONDS,
  VISIBILITY_SECONDS,
} from '../../functions/queue/policy.ts';
import type { Queue } from '../../functions/queue/queue.ts';
import { type Message, newMessage, type Spool } from './spool.ts';

/** The waiting messages of one conversation. Only the first is ever delivered. */
interface Group {
  readonly name: string;
  readonly messages: Message[];
  /** Of the latest delivery. */
  receipt?: string;
  /** For the next. */
  timer?: NodeJS.Timeout;
}

/** What the deployed FIFO queue and Lambda's event source mapping do. Each step is saved before it is acted on. */
export class LocalQueue implements Queue {
  /** Those that wait, and those that were dealt with lately. */
  private readonly known = new Map<string, Message>();
  private readonly groups = new Map<string, Group>();
  private readonly running = new Set<Promise<void>>();
  private readonly events = new EventEmitter();
  private consumer: Consumer | undefined;
  private lastSentAt = 0;

  constructor(
    private readonly spool: Spool,
    private readonly deadLetters: Pick<Queue, 'send'>,
    private readonly log: Log,
  ) {
    spool.removeExpired();
    for (const message of spool.load()) this.admit(message);
  }

  async send(job: Job): Promise<void> {
    this.forgetOld();
    const message = newMessage(job, Math.max(Date.now(), this.lastSentAt + 1), RETENTION_SECONDS);
    if (this.known.has(message.key)) return;
    this.spool.save(message);
    this.admit(message);
  }

  async release(receipt: string, delaySeconds: number): Promise<void> {
    for (const group of this.groups.values()) if (group.receipt === receipt) this.deliverAfter(group, delaySeconds);
  }

  /** What an earlier run left is delivered at once, since its worker is known to be gone. */
  start(consumer: Consumer): void {
    this.consumer = consumer;
    for (const group of this.groups.values()) this.deliverAfter(group, 0);
  }

  /** Waits for the deliveries under way, and leaves the rest to the next run. */
  async stop(): Promise<void> {
    this.consumer = undefined;
    for (const { timer } of this.groups.values()) clearTimeout(timer);
    await Promise.all(this.running);
  }

  /** Resolves when no message is waiting or being worked on. */
  async drained(): Promise<void> {
    if (this.groups.size > 0) await once(this.events, 'drained');
  }

  /** Removes the marks of messages too old to have duplicates. */
  private forgetOld(): void {
    const now = Date.now();
    for (const { key, job, expiresAt } of this.known.values()) {
      if (job || expiresAt > now) continue;
      this.known.delete(key);
      this.spool.remove(key);
    }
  }

  private admit(message: Message): void {
    this.known.set(message.key, message);
    this.lastSentAt = message.sentAt;
    if (!message.job) return;
    const name = conversationOf(message.job);
    const group = this.groups.get(name) ?? { name, messages: [] };
    this.groups.set(name, group);
    if (group.messages.push(message) === 1) this.deliverAfter(group, 0);
  }

  private deliverAfter(group: Group, seconds: number): void {
    const { consumer } = this;
    clearTimeout(group.timer);
    if (!consumer) return;
    group.timer = setTimeout(() => {
      const delivery = this.deliver(group, consumer)
        .catch((error) => this.log('failed', describeFault(error)))
        .finally(() => this.running.delete(delivery));
      this.running.add(delivery);
    }, seconds * 1000);
  }

  private async deliver(group: Group, consumer: Consumer): Promise<void> {
    const [message] = group.messages;
    if (!message?.job) return;
    // Unless it is finished or released first.
    this.deliverAfter(group, VISIBILITY_SECONDS);
    if (message.receives >= MAX_RECEIVES) {
      await this.deadLetters.send(message.job);
      this.log('abandoned', { message: message.job.id });
      return this.finish(group, message);
    }
    // Counted beforehand, so that a message which kills the process runs out of attempts too.
    message.receives++;
    this.spool.save(message);
    group.receipt = randomUUID();
    const record = {
      messageId: message.key,
      receiptHandle: group.receipt,
      body: encodeJob(message.job),
      attributes: { ApproximateReceiveCount: String(message.receives) },
    };
    const { batchItemFailures } = await consumer({ Records: [record] }, { awsRequestId: randomUUID() });
    if (batchItemFailures.length === 0) this.finish(group, message);
  }

  private finish(group: Group, message: Message): void {
    // A delivery that outlasted its visibility may have been overtaken by the next.
    if (!message.job) return;
    message.job = undefined;
    message.expiresAt = message.sentAt + DEDUPLICATION_SECONDS * 1000;
    this.spool.save(message);
    group.messages.shift();
    group.receipt = undefined;
    clearTimeout(group.timer);
    if (group.messages.length > 0) this.deliverAfter(group, 0);
    else this.groups.delete(group.name);
    if (this.groups.size === 0) this.events.emit('drained');
  }
}
