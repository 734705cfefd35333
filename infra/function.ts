import { fileURLToPath } from 'node:url';
import { RemovalPolicy, Validations } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, type FunctionOptions, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { type ISecret, Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import type { Setting } from '../functions/runtime/settings.ts';

/** What Lambda needs to attach a function to a VPC. EC2 cannot scope these to a resource. */
const NETWORK_ACTIONS = [
  'ec2:CreateNetworkInterface',
  'ec2:DescribeNetworkInterfaces',
  'ec2:DescribeSubnets',
  'ec2:DeleteNetworkInterface',
  'ec2:AssignPrivateIpAddresses',
  'ec2:UnassignPrivateIpAddresses',
];

/** One of the built bundles, with a role that starts out able only to write its own log. */
export function bundledFunction(
  parent: Construct,
  bundle: 'ingress' | 'worker',
  options: FunctionOptions,
): LambdaFunction {
  const scope = new Construct(parent, bundle);
  const logGroup = new LogGroup(scope, 'Log', {
    retention: RetentionDays.ONE_MONTH,
    removalPolicy: RemovalPolicy.DESTROY,
  });
  const role = new Role(scope, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
  logGroup.grantWrite(role);
  if (options.vpc) {
    role.addToPolicy(new PolicyStatement({ actions: NETWORK_ACTIONS, resources: ['*'] }));
    Validations.of(role).acknowledge({
      id: 'AwsSolutions-IAM5[Resource::*]',
      reason: 'Lambda requires the network interface actions on every resource.',
    });
  }
  Validations.of(scope).acknowledge({
    id: 'AwsSolutions-L1',
    reason: 'Node 24 is the runtime that the bundles are tested on, and is supported until 2028.',
  });
  return new LambdaFunction(scope, 'Function', {
    ...options,
    runtime: Runtime.NODEJS_24_X,
    architecture: Architecture.ARM_64,
    code: Code.fromAsset(fileURLToPath(new URL(`../dist/functions/${bundle}`, import.meta.url))),
    handler: 'index.handler',
    role,
    logGroup,
  });
}

export function configure(lambda: LambdaFunction, settings: Partial<Record<Setting, string>>): void {
  for (const [name, value] of Object.entries(settings)) lambda.addEnvironment(name, value);
}

export function allow(lambda: LambdaFunction, actions: string[], resource: string): void {
  lambda.addToRolePolicy(new PolicyStatement({ actions, resources: [resource] }));
}

/** The key of an imported secret is not known here. Whichever it is, it may be used for this secret alone. */
function allowDecrypting(lambda: LambdaFunction, secretArn: string): void {
  const conditions = {
    StringLike: { 'kms:ViaService': 'secretsmanager.*', 'kms:EncryptionContext:SecretARN': secretArn },
  };
  lambda.addToRolePolicy(new PolicyStatement({ actions: ['kms:Decrypt'], resources: ['*'], conditions }));
  Validations.of(lambda.node.scope as Construct).acknowledge({
    id: 'AwsSolutions-IAM5[Resource::*]',
    reason: 'The key is not known, and its use is limited to one secret by the encryption context.',
  });
}

/** The function is told where the secret is, and reads it at run time. */
export function grantSecret(lambda: LambdaFunction, name: Setting, secret: ISecret): void {
  const arn = secret.secretFullArn ?? `${secret.secretArn}-??????`;
  allow(lambda, ['secretsmanager:GetSecretValue'], arn);
  if (secret.encryptionKey) secret.encryptionKey.grantDecrypt(lambda);
  else if (!(secret instanceof Secret)) allowDecrypting(lambda, arn);
  configure(lambda, { [name]: secret.secretFullArn ?? secret.secretName });
}
