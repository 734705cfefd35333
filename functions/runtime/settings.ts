/** The environment that the construct gives the functions. */
export type Setting =
  | 'QUEUE_URL'
  | 'DEAD_LETTER_URL'
  | 'TABLE_NAME'
  | 'SIGNING_SECRET_ARN'
  | 'BOT_TOKEN_ARN'
  | 'DATA_BUCKET'
  | 'FILES_BUCKET'
  | 'SNAPSHOT_KEY'
  | 'POSTGRES_SECRET_ARN'
  | 'POSTGRES_URL'
  | 'POSTGRES_CA_KEY'
  | 'VOCABULARY_KEY'
  | 'ACCESS_KEY'
  | 'POSTGRES_WRITABLE'
  | 'FOLLOW_THREADS'
  | 'MESSAGES_PER_MINUTE';

/** A setting is missing or unusable. The message names it, and never holds its value. */
export class SettingError extends Error {
  override readonly name = 'SettingError';
}

export function setting(name: Setting): string {
  const value = process.env[name];
  if (!value) throw new SettingError(`${name} is not set.`);
  return value;
}

/** For an AWS client: the SDK has no timeout of its own, and without the last option only warns of one. */
export function timeouts(ms: number): { requestHandler: Record<string, number | boolean> } {
  return { requestHandler: { connectionTimeout: ms, requestTimeout: ms, throwOnRequestTimeout: true } };
}

/** For a client that every turn uses. Calls then share what is worked out of their endpoint, so it must have only one. */
export const reused = { cacheMiddleware: true } as const;
