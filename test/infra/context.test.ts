import { expect, test } from 'vitest';
import { readOptions } from '../../infra/context.ts';

test.for([
  ...['acess', 'Access', 'acces', 'accessFile', 'access-rules', 'rules'].map((key) => [key, 'access']),
  ...['vocabluary', 'vocab', 'vocabulary_path'].map((key) => [key, 'vocabulary']),
  ['follow-threads', 'followThreads'],
  ['postgresSecretArn', 'postgresSecret'],
  ['dta', 'data'],
])('-c %s is refused as a slip for %s', ([key, meant]) => {
  expect(() => readOptions({ [key]: 'true' })).toThrow(`Did you mean -c ${meant}?`);
});

test('the keys of other tools are left alone, and a switch is true or false', () => {
  const others = [
    'cli-telemetry',
    'aws:cdk:version-reporting',
    '@aws-cdk/core:bootstrapQualifier',
    'env',
    'stage',
    'team',
    'account',
  ];
  const context = { ...Object.fromEntries(others.map((key) => [key, 'x'])), access: 'rules.yaml', write: true };
  expect(readOptions(context)).toEqual({ access: 'rules.yaml', write: 'true' });
  expect(() => readOptions({ write: 'yes' })).toThrow('true or false');
});
