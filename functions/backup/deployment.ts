import { DescribeTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { ListObjectsV2Command, paginateListObjectsV2, S3Client } from '@aws-sdk/client-s3';
import { timeouts } from '../runtime/settings.ts';
import { NAMES } from '../sources/dataset.ts';
import { causeOf } from '../sources/error.ts';
import { FILE_FOLDERS } from '../store/folder.ts';
import { StoreError } from '../store/store.ts';
import { s3Bucket } from '../uploads/s3.ts';
import { type Holdings, itemsIn } from './holdings.ts';

const ITEM_TIMEOUT_MS = 60_000;
const FILE_TIMEOUT_MS = 30 * 60_000;

/** A stack's table and bucket, reached with the credentials and region of the shell. A wrong name is found before any work. */
export async function deploymentHoldings(TableName: string, Bucket: string): Promise<Holdings> {
  const dynamo = new DynamoDBClient({ ...timeouts(ITEM_TIMEOUT_MS), maxAttempts: 8 });
  const s3 = new S3Client({ ...timeouts(FILE_TIMEOUT_MS), followRegionRedirects: true });
  const close = async () => {
    dynamo.destroy();
    s3.destroy();
  };
  const reach = (what: string, call: Promise<unknown>) =>
    call.catch(async (error) => {
      await close();
      throw new StoreError(`Cannot reach the ${what}: ${causeOf(error).replace(/\.?$/, '.')}`);
    });
  await reach(`table ${TableName}`, dynamo.send(new DescribeTableCommand({ TableName })));
  await reach(`bucket ${Bucket}`, s3.send(new ListObjectsV2Command({ Bucket, MaxKeys: 1 })));

  async function keys(): Promise<string[]> {
    const found: string[] = [];
    for (const Prefix of [...FILE_FOLDERS.map((part) => `${part}/`), NAMES])
      for await (const { Contents = [] } of paginateListObjectsV2({ client: s3 }, { Bucket, Prefix }))
        found.push(...Contents.flatMap(({ Key }) => (Key && !Key.endsWith('/') ? Key : [])));
    return found;
  }
  const bucket = s3Bucket(s3, Bucket, FILE_TIMEOUT_MS);
  return { name: `the table ${TableName}`, ...itemsIn(dynamo, TableName), bucket, keys, close };
}
