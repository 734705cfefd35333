import { fileURLToPath } from 'node:url';
import { App, CfnOutput, Stack, Validations } from 'aws-cdk-lib';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { AwsSolutionsChecks } from 'cdk-nag';
import { DataError } from '../functions/sources/error.ts';
import { readOptions } from './context.ts';
import { Parsley, type ParsleyProps, snapshotOf } from './parsley.ts';

const EXAMPLE = fileURLToPath(new URL('../examples/company', import.meta.url));

const app = new App();
Validations.of(app).addPlugins(new AwsSolutionsChecks(app));

async function chosenData(stack: Stack, options: ReturnType<typeof readOptions>): Promise<ParsleyProps['data']> {
  const { data, vocabulary, postgresSecret: postgres, postgresCa: certificateAuthority } = options;
  const writable = options.write === 'true';
  const url = data && /^postgres(ql)?:/i.test(data) ? data : undefined;
  if (postgres && data && !url) throw new DataError('Give either files as data or postgresSecret, not both.');
  if (postgres) {
    const secret = Secret.fromSecretCompleteArn(stack, 'Postgres', postgres);
    return { postgres: secret, url, certificateAuthority, vocabulary, writable };
  }
  if (url || certificateAuthority)
    throw new DataError(
      "Put PostgreSQL's URL or password in Secrets Manager, and give its ARN as -c postgresSecret=ARN.",
    );
  return snapshotOf(data ?? EXAMPLE, { vocabulary, access: options.access });
}

try {
  const options = readOptions(app.node.getAllContext());
  const stack = new Stack(app, options.name ?? 'Parsley', {
    description: 'Parsley, a Slack bot for questions about tables',
  });
  const topic = options.alarmTopic;
  const bot = new Parsley(stack, 'Bot', {
    data: await chosenData(stack, options),
    access: options.access,
    followThreads: options.followThreads === 'true',
    alarmTopic: topic ? Topic.fromTopicArn(stack, 'AlarmTopic', topic) : undefined,
  });
  new CfnOutput(stack, 'RequestUrl', { value: bot.url });
  new CfnOutput(stack, 'SigningSecretArn', { value: bot.signingSecret.secretArn });
  new CfnOutput(stack, 'BotTokenArn', { value: bot.botToken.secretArn });
  new CfnOutput(stack, 'TableName', { value: bot.table.tableName });
  new CfnOutput(stack, 'BucketName', { value: bot.bucket.bucketName });
  new CfnOutput(stack, 'QueueArn', { value: bot.queue.queueArn });
  new CfnOutput(stack, 'DeadLetterQueueArn', { value: bot.deadLetters.queueArn });
} catch (error) {
  if (!(error instanceof DataError)) throw error;
  console.error(`parsley: ${error.message}`);
  process.exit(2);
}
