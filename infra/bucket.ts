import { Duration, RemovalPolicy, Stack, Validations } from 'aws-cdk-lib';
import type { Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { BlockPublicAccess, Bucket, BucketEncryption, type CfnBucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { CATALOGS, PUBLISHED } from '../functions/uploads/published.ts';
import { allow, configure } from './function.ts';

/** As far back as the table can be restored, so that the files which it then names are there too. */
const KEPT_DAYS = 35;

/** Holds the files that people share with the bot, and what `parsley publish` sends. The worker only reads the latter. */
export function filesBucket(scope: Construct, worker: LambdaFunction, keepsCatalog: boolean): Bucket {
  const bucket = new Bucket(scope, 'Files', {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    encryption: BucketEncryption.S3_MANAGED,
    enforceSSL: true,
    versioned: true,
    lifecycleRules: [{ noncurrentVersionExpiration: Duration.days(KEPT_DAYS), expiredObjectDeleteMarker: true }],
    removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
  });
  configure(worker, { FILES_BUCKET: bucket.bucketName });
  allow(worker, ['s3:GetObject', 's3:PutObject', 's3:DeleteObject'], bucket.arnForObjects('uploads/*'));
  for (const key of Object.values(PUBLISHED)) allow(worker, ['s3:GetObject'], bucket.arnForObjects(key));
  // Without this, S3 answers "forbidden" for a key that holds nothing.
  allow(worker, ['s3:ListBucket'], bucket.bucketArn);

  Validations.of(bucket).acknowledge({
    id: 'AwsSolutions-S1',
    reason: 'Only the worker and whoever publishes can reach the bucket, and its versions record every write.',
  });
  const id = Stack.of(bucket).getLogicalId(bucket.node.defaultChild as CfnBucket);
  const acknowledge = (keys: string, reason: string): void =>
    Validations.of(worker.node.scope as Construct).acknowledge({
      id: `AwsSolutions-IAM5[Resource::<${Stack.of(bucket).resolve(id)}.Arn>/${keys}]`,
      reason,
    });
  acknowledge('uploads/*', 'Each file that is shared gets a key of its own.');
  if (keepsCatalog) {
    allow(worker, ['s3:GetObject', 's3:PutObject'], bucket.arnForObjects(`${CATALOGS}*`));
    acknowledge(`${CATALOGS}*`, 'The key depends on what the secret holds.');
    // A catalog holds values from the tables, and is written anew every few minutes.
    bucket.addLifecycleRule({
      prefix: CATALOGS,
      expiration: Duration.days(1),
      noncurrentVersionExpiration: Duration.days(1),
    });
  }
  return bucket;
}
