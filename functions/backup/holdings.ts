/** All that a team has stored: the items of a table and the files of a bucket. What they mean is not known here. */
import {
  ConditionalCheckFailedException,
  type DynamoDBClient,
  PutItemCommand,
  paginateScan,
} from '@aws-sdk/client-dynamodb';
import { type Attributes, fromAttributes } from '../store/attributes.ts';
import { NEVER } from '../store/store.ts';
import type { Bucket } from '../uploads/bucket.ts';

export interface Holdings {
  /** What messages call it. */
  readonly name: string;
  items(): AsyncIterable<Attributes>;
  /** Says whether its key was free. */
  add(item: Attributes): Promise<boolean>;
  readonly bucket: Bucket;
  keys(): Promise<string[]>;
  close(): Promise<void>;
}

/** Changes, words, schedules and lists of files last. Conversations and counters expire. */
export const isLasting = (item: Attributes): boolean => fromAttributes(item).expiresAt >= NEVER;

export function itemsIn(client: DynamoDBClient, TableName: string): Pick<Holdings, 'items' | 'add'> {
  return {
    async *items() {
      for await (const { Items = [] } of paginateScan({ client }, { TableName, ConsistentRead: true })) yield* Items;
    },
    async add(Item) {
      try {
        await client.send(new PutItemCommand({ TableName, Item, ConditionExpression: 'attribute_not_exists(pk)' }));
        return true;
      } catch (error) {
        if (error instanceof ConditionalCheckFailedException) return false;
        throw error;
      }
    },
  };
}

export async function withHoldings<T>(
  opening: Promise<Holdings>,
  work: (holdings: Holdings) => Promise<T>,
): Promise<T> {
  const holdings = await opening;
  return work(holdings).finally(holdings.close);
}
