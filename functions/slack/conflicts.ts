import { randomUUID } from 'node:crypto';
import { describeNews, type News, newsFor } from '../../domain/acts/change/merge/conflicts/telling.ts';
import type { Entry } from '../../domain/acts/journal.ts';
import type { Log } from '../log.ts';
import { isOfFiles } from '../store/journal.ts';
import { untold } from '../store/news.ts';
import { replicaOf } from '../store/replica.ts';
import { isRefusal } from './error.ts';
import { postReply } from './posting.ts';
import { type Services, seatOf } from './seat.ts';

const announced = new WeakSet<Entry>();

/**
 * Call each minute. It merges a fresh export although nobody has asked anything of it, and tells each author in a
 * direct message what became of their changes. Whom Slack will not reach hears it in their next reply.
 */
export async function keepMerged(services: Services, log: Log): Promise<void> {
  const { store, slack } = services;
  if (!(await isOfFiles(store))) return;
  const replica = replicaOf(store, (await services.data()).database);
  await replica.catchUp(services.now());
  const { journal, conflicts } = replica;
  const merge = journal.findLast((entry) => entry.kind === 'merge');
  if (!merge || announced.has(merge)) return;
  const movers = merge.moves.flatMap(({ added: [number] }) => journal[number]?.user ?? []);
  for (const user of new Set([...conflicts.flatMap(({ users }) => users), ...movers])) {
    const place = { kind: 'direct', channel: user } as const;
    const post = (news: readonly News[]) => postReply(slack, place, { kind: 'info', text: describeNews(news) }, log);
    try {
      const seat = await seatOf({ user, place, shared: false }, services);
      if ('world' in seat)
        await untold(
          store,
          user,
          newsFor(user, seat.workspace.conflicts ?? [], journal, seat.world),
          randomUUID(),
          post,
        );
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  announced.add(merge);
}
