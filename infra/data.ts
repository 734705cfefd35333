import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Stack } from 'aws-cdk-lib';
import type { IVpc, SubnetSelection } from 'aws-cdk-lib/aws-ec2';
import type { Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { Asset } from 'aws-cdk-lib/aws-s3-assets';
import type { ISecret } from 'aws-cdk-lib/aws-secretsmanager';
import { DEFAULT_POLICY, heldBackBy, type Policy } from '../domain/access/policy.ts';
import { heldBackReport } from '../domain/access/sensitive/telling.ts';
import type { Setting } from '../functions/runtime/settings.ts';
import { readPolicyFile } from '../functions/sources/access/read.ts';
import { DataError, unreadable } from '../functions/sources/error.ts';
import { pathsOf } from '../functions/sources/former-names.ts';
import { writeSnapshot } from '../functions/sources/open.ts';
import { readContents } from '../functions/sources/snapshot/format.ts';
import { readVocabularyFile } from '../functions/sources/vocabulary/read.ts';
import { allow, configure, grantSecret } from './function.ts';

export interface SnapshotData {
  /** The path of a file that `snapshotOf` wrote. */
  readonly snapshot: string;
  /** The path of the vocabulary in it, which data that is published without one keeps. */
  readonly vocabulary?: string;
}

export interface PostgresData {
  /** Holds a `postgres://` URL, or the JSON that RDS writes. */
  readonly postgres: ISecret;
  /** Where the database is, as `postgres://HOST:PORT/DATABASE`. A secret that RDS manages does not say. */
  readonly url?: string;
  /** The path of a PEM file with the authority that signed the server's certificate. Amazon's own are known. */
  readonly certificateAuthority?: string;
  /** The path of a YAML vocabulary. */
  readonly vocabulary?: string;
  /** Lets those whom the access file allows to change data write to it. */
  readonly writable?: boolean;
  /** Where the worker runs. Its subnets need a way out to Slack and to AWS. */
  readonly vpc?: IVpc;
  readonly vpcSubnets?: SubnetSelection;
}

function temporary(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'parsley-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** Reads a file or a folder of them now, so that a fault in the data stops the deployment and no worker has to infer. */
export async function snapshotOf(
  source: string,
  options: {
    readonly vocabulary?: string;
    /** The access file that the bot is given, so that it can follow renames from one export to the next. */
    readonly access?: string;
  } = {},
): Promise<SnapshotData> {
  const { vocabulary, access } = options;
  const snapshot = temporary('snapshot.sqlite');
  await writeSnapshot(source, { vocabulary, rememberAs: pathsOf(vocabulary, access) }, snapshot);
  return { snapshot, vocabulary };
}

function checkAuthority(path: string): void {
  try {
    const text = readFileSync(path, 'utf8');
    if (text.includes('PRIVATE KEY')) throw new DataError(`${path} holds a private key. Give the certificate alone.`);
    if (!text.includes('-----BEGIN CERTIFICATE')) throw new DataError(`${path} holds no certificate in PEM form.`);
    new X509Certificate(text);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** What could deploy but never connect is refused now. */
function connectPostgres(worker: LambdaFunction, { postgres, url, certificateAuthority }: PostgresData): void {
  const query = new URLSearchParams(url?.split('?')[1]);
  if (url !== undefined && !url.startsWith('${') && !/^postgres(ql)?:\/\/[^/]/.test(url))
    throw new DataError('The url of a database looks like postgres://HOST:PORT/DATABASE.');
  if (/\/\/[^/@]*:.*@/.test(url ?? '') || query.has('password'))
    throw new DataError('Leave the password out of the PostgreSQL URL. It belongs in the secret.');
  if (query.has('sslcert') || query.has('sslkey'))
    throw new DataError('A client certificate belongs in the secret, as text in its URL.');
  const isManaged = /:secret:rds!|MasterUserSecret/.test(
    JSON.stringify(Stack.of(postgres).resolve(postgres.secretArn)),
  );
  if (isManaged && !url)
    throw new DataError(
      'A secret that RDS manages has no host. Give -c data=postgres://HOST/DATABASE too, or give the construct a url.',
    );
  grantSecret(worker, 'POSTGRES_SECRET_ARN', postgres);
  if (url) configure(worker, { POSTGRES_URL: url });
  // Lambda's own file of Amazon's certificate authorities, which RDS needs and Node does not load unasked.
  worker.addEnvironment('NODE_EXTRA_CA_CERTS', '/var/runtime/ca-cert.pem');
  const authority = certificateAuthority ?? query.get('sslrootcert');
  if (!authority || authority === 'system') return;
  checkAuthority(authority);
  shipFile(worker, 'POSTGRES_CA_KEY', authority);
}

export function connectData(worker: LambdaFunction, data: SnapshotData | PostgresData): void {
  if (data.vocabulary) {
    readVocabularyFile(data.vocabulary);
    shipFile(worker, 'VOCABULARY_KEY', data.vocabulary);
  }
  if ('snapshot' in data) {
    shipFile(worker, 'SNAPSHOT_KEY', data.snapshot);
    return;
  }
  connectPostgres(worker, data);
  if (data.writable) configure(worker, { POSTGRES_WRITABLE: 'true' });
}

const unlisted = (policy: Policy): string =>
  `Held back in Slack: PostgreSQL's columns of these kinds: ${heldBackBy(policy).join(', ')}. "parsley serve" lists them.`;

/** A mistake in the file stops the deployment. PostgreSQL is out of reach here, so names in it cannot be checked. */
export function shipPolicy(worker: LambdaFunction, path: string | undefined, data: SnapshotData | PostgresData): void {
  const catalog = 'snapshot' in data ? readContents(data.snapshot).catalog : undefined;
  const policy = path === undefined ? DEFAULT_POLICY : readPolicyFile(path, catalog);
  // Standard output is the template's.
  for (const line of catalog ? heldBackReport(catalog, policy) : [unlisted(policy)]) console.error(line);
  if (path === undefined) return;
  const file = temporary('access.json');
  writeFileSync(file, JSON.stringify(policy));
  shipFile(worker, 'ACCESS_KEY', file);
}

/** An asset is named by its content. Its own `grantRead` would open every other stack's assets as well. */
function shipFile(worker: LambdaFunction, name: Extract<Setting, `${string}_KEY`>, path: string): void {
  const asset = new Asset(worker, name, { path });
  configure(worker, { DATA_BUCKET: asset.s3BucketName, [name]: asset.s3ObjectKey });
  allow(worker, ['s3:GetObject'], asset.bucket.arnForObjects(asset.s3ObjectKey));
}
