import fc from 'fast-check';
import { test } from 'vitest';
import { readPlain } from '../../../../domain/tidy/cells/plain.ts';

const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.(?:\d\d?|\d{4,}))?$/;

test('a plain number has the value that Number gives it, and anything else has none', () => {
  const texts = fc.oneof(fc.stringMatching(/^[-.019/:e ]{0,6}$/), fc.stringMatching(/^-?\d{1,17}(?:\.\d{1,18})?$/));
  fc.assert(
    fc.property(texts, (text) => Object.is(readPlain(text), PLAIN.test(text) ? Number(text) : null)),
    { seed: 1, numRuns: 10_000 },
  );
});
