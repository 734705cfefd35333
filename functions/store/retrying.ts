import { StoreError } from './store.ts';

const ATTEMPTS = 12;

/** Repeats what ends in a conditional write, which gives nothing when another worker got there first. */
export async function untilWritten<T>(attempt: (tries: number) => Promise<T | undefined>): Promise<T> {
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    const result = await attempt(tries);
    if (result !== undefined) return result;
  }
  throw new StoreError('Too much is changing at once, so I did nothing. Send that again.');
}
