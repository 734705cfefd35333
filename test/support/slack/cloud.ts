import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { CreateBucketCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { startDynamo } from '../dynamo.ts';
import { startQueue } from '../sqs.ts';
import { TOKEN } from './mock.ts';
import { SECRET } from './requests.ts';

const OFFLINE = {
  AWS_ACCESS_KEY_ID: 'local',
  AWS_SECRET_ACCESS_KEY: 'local',
  AWS_REGION: 'us-east-1',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  CDK_DISABLE_CLI_TELEMETRY: 'true',
  CDK_DISABLE_VERSION_CHECK: 'true',
};

/** Runs `cdk synth`, and stands in for the resources that the template names and for their deployment. */
export async function deploy(data, slack) {
  const out = mkdtempSync(join(tmpdir(), 'parsley-cdk-'));
  const [dynamo, queue, secrets] = await Promise.all([startDynamo(), startQueue(), startSecrets()]);
  const endpoints = {
    AWS_ENDPOINT_URL: secrets.endpoint,
    AWS_ENDPOINT_URL_DYNAMODB: dynamo.endpoint,
    AWS_ENDPOINT_URL_SQS: queue.endpoint,
    AWS_ENDPOINT_URL_S3: queue.endpoint,
  };

  // The bundles were built before the tests began, and other tests are reading them.
  const flags = ['--quiet', '--no-notices', '--no-lookups', '--build', 'node --version', '--output', out];
  await promisify(execFile)(
    process.execPath,
    ['node_modules/aws-cdk/bin/cdk', 'synth', '-c', `data=${data}`, ...flags],
    {
      env: { ...process.env, ...OFFLINE, ...endpoints },
    },
  );
  const { Resources } = JSON.parse(readFileSync(join(out, 'Parsley.template.json'), 'utf8'));

  const references = {
    BotQueue: queue.url,
    BotDeadLetters: queue.deadLetterUrl,
    BotTable: dynamo.table,
    BotFiles: 'files',
  };
  function resolved(value) {
    if (value['Fn::Sub']) return 'assets';
    if (!value.Ref) return value;
    return Object.entries(references).find(([id]) => value.Ref.startsWith(id))?.[1] ?? value.Ref;
  }
  function definition(name) {
    const [, { Properties }] = Object.entries(Resources).find(
      ([id, { Type }]) => id.includes(name) && Type === 'AWS::Lambda::Function',
    );
    const settings = Object.entries(Properties.Environment.Variables).map(([key, value]) => [key, resolved(value)]);
    return {
      folder: join(out, `asset.${Properties.Code.S3Key.replace('.zip', '')}`),
      env: Object.fromEntries(settings),
    };
  }

  const { DATA_BUCKET: Bucket, SNAPSHOT_KEY: Key } = definition('worker').env;
  const s3 = new S3Client({ ...standInAccount, endpoint: queue.endpoint, forcePathStyle: true });
  await s3.send(new CreateBucketCommand({ Bucket }));
  await s3.send(new PutObjectCommand({ Bucket, Key, Body: readFileSync(join(out, `asset.${Key}`)) }));
  await s3.send(new CreateBucketCommand({ Bucket: 'files' }));
  s3.destroy();

  const logs = [];
  async function start(name, { folder = definition(name).folder, settings = {} } = {}) {
    const env = { ...definition(name).env, ...settings };
    // Before Node 22 there is no node:sqlite, and its backport is no part of the bundle.
    const backport = process.getBuiltinModule?.('node:sqlite') ? {} : { NODE_PATH: resolve('node_modules') };
    const child = fork('test/support/slack/lambda-host.mjs', [join(folder, 'index.mjs')], {
      env: { ...OFFLINE, ...endpoints, ...backport, ...env, SLACK_API_URL: slack.apiUrl, TMPDIR: out },
      execArgv: [],
      silent: true,
    });
    child.stderr.on('data', (chunk) => logs.push(String(chunk)));
    const exited = once(child, 'close');
    const reply = async () => {
      const died = exited.then(() => Promise.reject(new Error(`The ${name} died: ${logs.join('')}`)));
      return (await Promise.race([once(child, 'message'), died]))[0];
    };
    await reply();
    return {
      invoke: (event, context = { awsRequestId: name }) => child.send({ event, context }) && reply(),
      pid: child.pid,
      kill() {
        child.kill('SIGKILL');
        return exited;
      },
    };
  }

  async function close() {
    secrets.close();
    await Promise.all([dynamo.close(), queue.close()]);
    rmSync(out, { recursive: true });
  }
  return {
    queue,
    store: dynamo.store,
    env: { ...OFFLINE, ...endpoints },
    secrets: secrets.values,
    definition,
    start,
    logs,
    close,
  };
}

async function startSecrets() {
  const values = { SigningSecret: SECRET, BotToken: TOKEN };
  const server = createServer(async (request, response) => {
    if (request.headers['x-amz-target'] !== 'secretsmanager.GetSecretValue') return response.writeHead(403).end();
    const { SecretId } = await json(request);
    const name = Object.keys(values).find((known) => SecretId.includes(known));
    response.end(JSON.stringify({ SecretString: `${values[name]}\n` }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { endpoint: `http://127.0.0.1:${server.address().port}`, values, close: () => server.close() };
}
