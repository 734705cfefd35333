/**
 * A change to a live database, made once.
 *
 *     edits --1-- store the intent, with the transaction's id --2-- commit --3-- journal
 *
 * After a crash at 2 or 3, the redelivery finds the intent, and asks the server what became of that transaction.
 */
import { randomUUID } from 'node:crypto';
import type { Change, Entry } from '../../domain/acts/journal.ts';
import { type LiveWriter, Misfit } from '../sources/edits.ts';
import { bodyOf, LARGEST_BODY } from './journal.ts';
import type { Replica } from './replica.ts';
import type { Seated } from './seating.ts';
import { epochSeconds, type Key, StoreError } from './store.ts';

/** As long as a dead letter is kept. */
const INTENT_SECONDS = 14 * 24 * 60 * 60;
const INTENT_FORMAT = 1;

const intentKey = (message: string): Key => ({ partition: `intent#${message}`, sort: 'write' });

export function storable<Stored extends Entry>(entry: Stored): Stored {
  if (Buffer.byteLength(entry.data === undefined ? JSON.stringify(entry) : bodyOf(entry)) <= LARGEST_BODY) return entry;
  throw new Misfit('That is too much to record as one change. Do it in parts.');
}

/** The database has put this change in order already, so any free place in the journal will do. */
async function record(replica: Replica, change: Entry): Promise<void> {
  while (!replica.entryFor(change.id) && !(await replica.append(replica.journal.length, change)))
    await replica.catchUp(new Date(change.at));
}

/** The change that an earlier attempt at the message committed, now journalled, or else the revision of what it began. */
export async function begunBefore(
  { store, replica, sender }: Seated,
  writer: LiveWriter,
): Promise<{ made?: Change; revision?: string }> {
  const intent = await store.get(intentKey(sender.id));
  if (!intent) return {};
  if (intent.format > INTENT_FORMAT)
    throw new StoreError('A newer version of Parsley began this change. Upgrade to go on.');
  const { transaction, change }: { transaction: string; change: Change } = JSON.parse(intent.body);
  if (!(await writer.isCommitted(transaction))) return { revision: intent.revision };
  await record(replica, change);
  return { made: change };
}

export async function writeLive(
  { store, replica }: Seated,
  writer: LiveWriter,
  change: Change,
  replacing?: string,
): Promise<void> {
  const edits = await writer.write(change.edits, async (made, transaction) => {
    const body = JSON.stringify({ transaction, change: storable({ ...change, edits: made }) });
    const expiresAt = epochSeconds(new Date()) + INTENT_SECONDS;
    if (
      !(await store.put(
        intentKey(change.id),
        { format: INTENT_FORMAT, revision: randomUUID(), expiresAt, body },
        replacing,
      ))
    )
      throw new StoreError('Another worker is making this change.');
  });
  await record(replica, { ...change, edits });
}
