import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { CreateTableCommand, DescribeTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import dynalite from 'dynalite';
import { dynamoStore } from '../../functions/store/dynamo.ts';
import type { StateFolder } from '../../functions/store/folder.ts';
import { standInAccount, TABLE } from '../../functions/store/stand-in.ts';

/** DynamoDB's API on a loopback port, with Parsley's table in memory. */
export async function startDynamo(): Promise<StateFolder & { readonly endpoint: string }> {
  const server = dynalite({ createTableMs: 0 });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = new DynamoDBClient({ ...standInAccount, endpoint });
  const { TableName } = TABLE;
  await client.send(new CreateTableCommand(TABLE));
  while ((await client.send(new DescribeTableCommand({ TableName }))).Table?.TableStatus !== 'ACTIVE') await sleep(2);
  return {
    endpoint,
    client,
    table: TableName,
    store: dynamoStore(client, TableName),
    async close() {
      client.destroy();
      server.closeAllConnections();
      await promisify(server.close.bind(server))();
    },
  };
}
