import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace parts of modules, or the environment that modules read as they load. */
const MEDDLING = [
  'test/papers.test.ts',
  'test/domain/grammar/constructions.test.ts',
  'test/functions/runtime/*.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'test/support/fresh-cache.ts',
    maxWorkers: availableParallelism(),
    // Many tests start real processes and servers. These limits catch a hang; they do not measure speed.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    env: { AWS_EC2_METADATA_DISABLED: 'true', AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true' },
    projects: [
      // Loading the grammar and the SDKs again for each file would take longer than most files' tests.
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: MEDDLING, isolate: false } },
      { extends: true, test: { name: 'apart', include: MEDDLING } },
    ],
  },
});
