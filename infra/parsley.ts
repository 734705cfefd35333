import { Duration, RemovalPolicy, Size, Validations } from 'aws-cdk-lib';
import { AttributeType, BillingMode, Table } from 'aws-cdk-lib/aws-dynamodb';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction as LambdaTarget } from 'aws-cdk-lib/aws-events-targets';
import { FunctionUrlAuthType, type Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import type { Bucket } from 'aws-cdk-lib/aws-s3';
import { type ISecret, Secret } from 'aws-cdk-lib/aws-secretsmanager';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { DeduplicationScope, FifoThroughputLimit, Queue, QueueEncryption, type QueueProps } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import {
  DEAD_LETTER_SECONDS,
  MAX_RECEIVES,
  VISIBILITY_SECONDS,
  WORKER_TIMEOUT_SECONDS,
} from '../functions/queue/policy.ts';
import { DEFAULT_MESSAGES_PER_MINUTE } from '../functions/slack/access.ts';
import { filesBucket } from './bucket.ts';
import { connectData, type PostgresData, type SnapshotData, shipPolicy } from './data.ts';
import { allow, bundledFunction, configure, grantSecret } from './function.ts';
import { Monitoring } from './monitoring.ts';

export { type PostgresData, type SnapshotData, snapshotOf } from './data.ts';

export interface ParsleyProps {
  readonly data: SnapshotData | PostgresData;
  /** Slack's two secrets, each as plain text. By default they are created, for you to fill in. */
  readonly signingSecret?: ISecret;
  readonly botToken?: ISecret;
  /** Hears of alarms. */
  readonly alarmTopic?: ITopic;
  /** For each person. */
  readonly messagesPerMinute?: number;
  /** The path of an access file. Default: full members see all but sensitive columns, and nobody may change the data. */
  readonly access?: string;
  /** Answer follow-ups that do not name the bot, in threads that it is in. The app needs the `threads` feature. */
  readonly followThreads?: boolean;
  /** Megabytes. CPU time grows with it. */
  readonly workerMemory?: number;
  /** The most workers that run at once, and so the most connections to PostgreSQL. At least 2. */
  readonly maxWorkers?: number;
}

/** The bot: a public URL for Slack, a queue, workers, and a table of conversations. */
export class Parsley extends Construct {
  /** The request URL for the Slack app's events, command and buttons. */
  readonly url: string;
  readonly signingSecret: ISecret;
  readonly botToken: ISecret;
  readonly table: Table;
  /** Shared files and published data. */
  readonly bucket: Bucket;
  readonly queue: Queue;
  readonly deadLetters: Queue;
  readonly ingress: LambdaFunction;
  readonly worker: LambdaFunction;

  constructor(scope: Construct, id: string, props: ParsleyProps) {
    super(scope, id);
    const { data, access, messagesPerMinute = DEFAULT_MESSAGES_PER_MINUTE } = props;
    if (!(Number.isInteger(messagesPerMinute) && messagesPerMinute > 0)) {
      throw new RangeError('messagesPerMinute must be a whole number above 0.');
    }

    this.signingSecret = props.signingSecret ?? this.slackSecret('SigningSecret', 'signing secret');
    this.botToken = props.botToken ?? this.slackSecret('BotToken', 'bot token');

    this.table = new Table(this, 'Table', {
      partitionKey: { name: 'pk', type: AttributeType.STRING },
      sortKey: { name: 'sk', type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      timeToLiveAttribute: 'expiresAt',
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });

    const fifo: QueueProps = { fifo: true, enforceSSL: true, encryption: QueueEncryption.SQS_MANAGED };
    this.deadLetters = new Queue(this, 'DeadLetters', {
      ...fifo,
      retentionPeriod: Duration.seconds(DEAD_LETTER_SECONDS),
    });
    this.queue = new Queue(this, 'Queue', {
      ...fifo,
      // Lifts the limit of 300 messages a second. A message's repeats are all in its own conversation.
      deduplicationScope: DeduplicationScope.MESSAGE_GROUP,
      fifoThroughputLimit: FifoThroughputLimit.PER_MESSAGE_GROUP_ID,
      visibilityTimeout: Duration.seconds(VISIBILITY_SECONDS),
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: MAX_RECEIVES },
    });

    // Memory buys CPU, and a cold start has to fit in Slack's three seconds.
    this.ingress = bundledFunction(this, 'ingress', { memorySize: 1024, timeout: Duration.seconds(10) });
    configure(this.ingress, { QUEUE_URL: this.queue.queueUrl });
    if (props.followThreads) configure(this.ingress, { FOLLOW_THREADS: 'true' });
    allow(this.ingress, ['sqs:SendMessage'], this.queue.queueArn);
    grantSecret(this.ingress, 'SIGNING_SECRET_ARN', this.signingSecret);
    // Slack cannot sign for IAM. The ingress checks Slack's own signature.
    this.url = this.ingress.addFunctionUrl({ authType: FunctionUrlAuthType.NONE }).url;

    this.worker = bundledFunction(this, 'worker', {
      memorySize: props.workerMemory ?? 1769,
      timeout: Duration.seconds(WORKER_TIMEOUT_SECONDS),
      ephemeralStorageSize: Size.gibibytes(2),
      ...('postgres' in data && { vpc: data.vpc, vpcSubnets: data.vpcSubnets }),
    });
    configure(this.worker, {
      QUEUE_URL: this.queue.queueUrl,
      DEAD_LETTER_URL: this.deadLetters.queueUrl,
      TABLE_NAME: this.table.tableName,
      MESSAGES_PER_MINUTE: String(messagesPerMinute),
    });
    allow(
      this.worker,
      ['dynamodb:GetItem', 'dynamodb:PutItem', 'dynamodb:Query', 'dynamodb:UpdateItem'],
      this.table.tableArn,
    );
    allow(
      this.worker,
      [
        'sqs:SendMessage',
        'sqs:ReceiveMessage',
        'sqs:DeleteMessage',
        'sqs:ChangeMessageVisibility',
        'sqs:GetQueueAttributes',
      ],
      this.queue.queueArn,
    );
    allow(this.worker, ['sqs:SendMessage'], this.deadLetters.queueArn);
    grantSecret(this.worker, 'BOT_TOKEN_ARN', this.botToken);
    shipPolicy(this.worker, access, data);
    connectData(this.worker, data);
    this.bucket = filesBucket(this, this.worker, 'postgres' in data);
    this.worker.addEventSourceMapping('Messages', {
      eventSourceArn: this.queue.queueArn,
      batchSize: 1,
      reportBatchItemFailures: true,
      maxConcurrency: props.maxWorkers,
    });
    // Schedules keep their own times and zones. A minute that fails is made up for by the next.
    new Rule(this, 'Minute', {
      schedule: Schedule.cron({ minute: '*' }),
      targets: [new LambdaTarget(this.worker, { retryAttempts: 0 })],
    });

    const { ingress, worker, queue, deadLetters } = this;
    new Monitoring(this, 'Monitoring', { ingress, worker, queue, deadLetters, alarmTopic: props.alarmTopic });
  }

  /** It starts as random text, so no request verifies until the real value is stored. */
  private slackSecret(id: string, name: string): Secret {
    const secret = new Secret(this, id, { description: `The ${name} of Parsley's Slack app` });
    Validations.of(secret).acknowledge({
      id: 'AwsSolutions-SMG4',
      reason: 'Slack issues this value, and it is replaced by hand in the settings of the Slack app.',
    });
    return secret;
  }
}
