import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { App, Stack } from 'aws-cdk-lib';
import { Match, Template } from 'aws-cdk-lib/assertions';
import { Vpc } from 'aws-cdk-lib/aws-ec2';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { AwsSolutionsChecks } from 'cdk-nag';
import { beforeAll, describe, expect, test } from 'vitest';
import { Parsley, snapshotOf } from '../../infra/parsley.ts';
import { folderWith } from '../support/data.ts';
import { DATA } from '../support/slack/requests.ts';

function deployment(propsFor) {
  const stack = new Stack(new App(), 'Test');
  new Parsley(stack, 'Bot', propsFor(stack));
  const template = Template.fromStack(stack);
  const all = (type) => Object.entries(template.findResources(type));
  const named = (type, name) => all(type).find(([id]) => id.startsWith(`Bot${name}`))[1].Properties;
  /** Each action that a function's role allows, with the resource that it is allowed on. */
  const rights = (name) =>
    named('AWS::IAM::Policy', name).PolicyDocument.Statement.reduce((found, { Action, Resource }) => {
      for (const action of [Action].flat()) found[action] = (found[action] ?? '') + JSON.stringify(Resource);
      return found;
    }, {});
  const findings = () => new AwsSolutionsChecks().validateScope(stack).violations.map(({ ruleName }) => ruleName);
  return { template, all, named, rights, findings };
}

const LOGGING = {
  'logs:CreateLogStream': expect.stringContaining('Log'),
  'logs:PutLogEvents': expect.stringContaining('Log'),
};
const on = (name) => expect.stringContaining(name);

describe('with a snapshot', () => {
  let stack: ReturnType<typeof deployment>;
  beforeAll(async () => {
    const data = await snapshotOf(DATA);
    stack = deployment((scope) => ({
      data,
      alarmTopic: Topic.fromTopicArn(scope, 'Alarms', 'arn:aws:sns:us-east-1:111111111111:alarms'),
    }));
  });

  test('there are two functions on Node 24, and only the ingress has a URL', () => {
    expect(stack.all('AWS::Lambda::Function').map(([, { Properties }]) => Properties.Runtime)).toEqual([
      'nodejs24.x',
      'nodejs24.x',
    ]);
    expect(stack.all('AWS::Lambda::Url').map(([id, { Properties }]) => [id, Properties.AuthType])).toEqual([
      [on('ingress'), 'NONE'],
    ]);
    const permissions = stack.all('AWS::Lambda::Permission').map(([, { Properties }]) => Properties);
    expect(permissions).toMatchObject([
      { Action: 'lambda:InvokeFunctionUrl' },
      { Action: 'lambda:InvokeFunction', InvokedViaFunctionUrl: true },
      { Action: 'lambda:InvokeFunction', Principal: 'events.amazonaws.com' },
    ]);
  });

  test('the queue is FIFO with FIFO dead letters, and feeds the worker one message at a time', () => {
    const queue = stack.named('AWS::SQS::Queue', 'Queue');
    expect(queue).toMatchObject({ FifoQueue: true, RedrivePolicy: { maxReceiveCount: 8 } });
    expect(stack.named('AWS::SQS::Queue', 'DeadLetters').FifoQueue).toBe(true);
    expect(queue.VisibilityTimeout).toBeGreaterThanOrEqual(6 * stack.named('AWS::Lambda::Function', 'worker').Timeout);
    stack.template.hasResourceProperties('AWS::Lambda::EventSourceMapping', {
      BatchSize: 1,
      FunctionResponseTypes: ['ReportBatchItemFailures'],
    });
  });

  test('EventBridge wakes the worker every minute', () => {
    stack.template.hasResourceProperties('AWS::Events::Rule', {
      ScheduleExpression: 'cron(* * * * ? *)',
      Targets: [{ Arn: { 'Fn::GetAtt': [Match.stringLikeRegexp('worker'), 'Arn'] } }],
    });
  });

  test('the table expires items, can be restored, and outlives the stack', () => {
    stack.template.hasResource('AWS::DynamoDB::Table', {
      DeletionPolicy: 'RetainExceptOnCreate',
      UpdateReplacePolicy: 'Retain',
      Properties: {
        TimeToLiveSpecification: { AttributeName: 'expiresAt', Enabled: true },
        PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
      },
    });
  });

  test('the ingress may only read the signing secret and enqueue', () => {
    expect(stack.rights('ingress')).toEqual({
      ...LOGGING,
      'sqs:SendMessage': on('BotQueue'),
      'secretsmanager:GetSecretValue': on('SigningSecret'),
    });
  });

  test('the worker has only the rights that it uses', () => {
    expect(stack.rights('worker')).toEqual({
      ...LOGGING,
      'dynamodb:GetItem': on('BotTable'),
      'dynamodb:PutItem': on('BotTable'),
      'dynamodb:Query': on('BotTable'),
      'dynamodb:UpdateItem': on('BotTable'),
      'sqs:ReceiveMessage': on('BotQueue'),
      'sqs:DeleteMessage': on('BotQueue'),
      'sqs:ChangeMessageVisibility': on('BotQueue'),
      'sqs:GetQueueAttributes': on('BotQueue'),
      'sqs:SendMessage': on('DeadLetters'),
      'secretsmanager:GetSecretValue': on('BotToken'),
      's3:GetObject': expect.stringMatching(/\/[0-9a-f]{64}\.sqlite.*\/published\/snapshot/),
      's3:PutObject': expect.stringMatching(/^[^/]*BotFiles[^/]*\/uploads\/\*[^/]*$/),
      's3:DeleteObject': expect.stringMatching(/^[^/]*BotFiles[^/]*\/uploads\/\*[^/]*$/),
      's3:ListBucket': on('BotFiles'),
    });
    stack.template.allResourcesProperties('AWS::IAM::Role', { ManagedPolicyArns: Match.absent() });
  });

  test('no secret is resolved into the template', () => {
    expect(JSON.stringify(stack.template.toJSON())).not.toContain('{{resolve:');
  });

  test('dead letters, errors and queue age raise alarms, and a dashboard shows replies and latency', () => {
    const alarms = stack
      .all('AWS::CloudWatch::Alarm')
      .map(([id, { Properties }]) => [id, Properties.AlarmActions.length]);
    expect(alarms).toEqual([
      [on('DeadLetters'), 1],
      [on('Errors'), 1],
      [on('QueueAge'), 1],
    ]);
    expect(JSON.stringify(stack.named('AWS::CloudWatch::Dashboard', 'Monitoring'))).toMatch(
      /Replies.*Kind.*decline.*Latency.*p99/,
    );
    stack.template.hasResourceProperties('AWS::Logs::MetricFilter', {
      FilterPattern: Match.stringLikeRegexp('event = "replied"'),
      MetricTransformations: [Match.objectLike({ Dimensions: [{ Key: 'Kind', Value: '$.kind' }] })],
    });
  });

  test('cdk-nag finds nothing', () => {
    expect(stack.findings()).toEqual([]);
  });
});

test('an access file is checked against the data, and the worker may read it', async () => {
  const data = await snapshotOf(DATA);
  const folder = folderWith({ good: 'rules: [{tables: tickets}]', bad: 'rules: [{tables: tikets}]' });
  expect(() => deployment(() => ({ data, access: join(folder, 'bad') }))).toThrow(/line 1: There is no table "tikets"/);
  const stack = deployment(() => ({ data, access: join(folder, 'good') }));
  const { ACCESS_KEY } = stack.named('AWS::Lambda::Function', 'worker').Environment.Variables;
  expect(stack.rights('worker')['s3:GetObject']).toContain(ACCESS_KEY);
});

test('with PostgreSQL, the worker alone reads its secret and joins the VPC', () => {
  const stack = deployment((scope) => ({
    data: { postgres: new Secret(scope, 'Database'), vpc: new Vpc(scope, 'Network', { flowLogs: { All: {} } }) },
    maxWorkers: 5,
  }));
  const [ingress, worker] = ['ingress', 'worker'].map((name) => stack.named('AWS::Lambda::Function', name));
  expect([ingress.VpcConfig, worker.VpcConfig.SubnetIds.length]).toEqual([undefined, 2]);
  expect(worker.Environment.Variables.POSTGRES_SECRET_ARN).toEqual({ Ref: on('Database') });
  expect(stack.rights('worker')).toHaveProperty('ec2:CreateNetworkInterface');
  expect(stack.rights('worker')['s3:GetObject']).not.toContain('assets');
  stack.template.hasResourceProperties('AWS::Lambda::EventSourceMapping', { ScalingConfig: { MaximumConcurrency: 5 } });
  // The one finding is about the test's own secret, which nothing rotates.
  expect(stack.findings()).toEqual([on('SMG4')]);
});

describe('a PostgreSQL secret that is imported', () => {
  const ARN = 'arn:aws:secretsmanager:us-east-1:111111111111:secret:rds!db-1234-AbCdEf';
  const deployed = (data) =>
    deployment((scope) => ({ data: { postgres: Secret.fromSecretCompleteArn(scope, 'Database', ARN), ...data } }));
  const url = 'postgres://db.example.com/sales';
  const authority = (text) => join(folderWith({ 'ca.pem': text }), 'ca.pem');

  test('may be decrypted with any key, and comes with its host and its authority', () => {
    const stack = deployed({ url, certificateAuthority: authority(rootCertificates[0]) });
    const { POSTGRES_URL, POSTGRES_CA_KEY } = stack.named('AWS::Lambda::Function', 'worker').Environment.Variables;
    expect([POSTGRES_URL, stack.rights('worker')['s3:GetObject']]).toEqual([url, on(POSTGRES_CA_KEY)]);
    expect(stack.rights('worker')['s3:PutObject']).toContain('/catalogs/*');
    expect(stack.named('AWS::IAM::Policy', 'worker').PolicyDocument.Statement).toContainEqual({
      Effect: 'Allow',
      Action: 'kms:Decrypt',
      Resource: '*',
      Condition: { StringLike: { 'kms:ViaService': 'secretsmanager.*', 'kms:EncryptionContext:SecretARN': ARN } },
    });
    expect(stack.findings()).toEqual([]);
  });

  test.for([
    [() => ({}), /has no host/],
    [() => ({ url, vocabulary: join(folderWith({ words: 'tabels: {}' }), 'words') }), /tabels/],
    [() => ({ url: 'db.example.com' }), /looks like postgres:/],
    [() => ({ url: 'postgres://me:hunter2@db.example.com/sales' }), /^Leave the password out(?!.*hunter2)/],
    [() => ({ url, certificateAuthority: authority('<html>') }), /no certificate/],
    [() => ({ url: `${url}?sslrootcert=absent.pem` }), /Cannot read absent.pem/],
  ])('is refused where it could never answer: %#', ([data, reason]) => {
    expect(() => deployed(data())).toThrow(reason);
  });
});
