import { ConditionalCheckFailedException, DeleteItemCommand, paginateScan } from '@aws-sdk/client-dynamodb';
import type { StateFolder } from './folder.ts';
import { epochSeconds } from './store.ts';

/** What DynamoDB's time to live does for a deployment. */
export async function removeExpired({ client, table: TableName }: StateFolder, now: Date): Promise<void> {
  const expired = 'expiresAt <= :now';
  const shared = { TableName, ExpressionAttributeValues: { ':now': { N: String(epochSeconds(now)) } } };
  const scan = { ...shared, FilterExpression: expired, ProjectionExpression: 'pk, sk' };
  for await (const { Items = [] } of paginateScan({ client }, scan))
    for (const Key of Items)
      await client.send(new DeleteItemCommand({ ...shared, Key, ConditionExpression: expired })).catch((error) => {
        if (!(error instanceof ConditionalCheckFailedException)) throw error;
      });
}
