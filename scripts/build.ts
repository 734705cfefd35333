import { exec } from 'node:child_process';
import { chmod, readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** V8 reads a large JSON string about twice as fast as the same data written as an object literal. */
const generatedJson: Plugin = {
  name: 'generated-json',
  setup(bundler) {
    bundler.onLoad({ filter: /\.generated\.json$/ }, async ({ path }) => {
      const compact = JSON.stringify(JSON.parse(await readFile(path, 'utf8')));
      return { contents: `export default JSON.parse(${JSON.stringify(compact)})` };
    });
  },
};

const nativeModules = ['@photostructure/sqlite', 'pg-native'];

const common = {
  absWorkingDir: root,
  bundle: true,
  // Each `import()` becomes a file of its own, so a run loads only what it uses.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.16',
  minifySyntax: true,
  minifyWhitespace: true,
  logLevel: 'warning',
  plugins: [generatedJson],
  // Bundled CommonJS packages still call `require` for Node's own modules.
  banner: {
    js: "import{createRequire as __requireFrom}from'node:module';const require=__requireFrom(import.meta.url);",
  },
} satisfies BuildOptions;

/**
 * The command, the library and the construct, which share their chunks. Every file lands directly in dist/, as deep as
 * cli/ and infra/ are, so a path relative to `import.meta.url` holds in both.
 */
async function buildPackage(): Promise<void> {
  await build({
    ...common,
    entryPoints: { parsley: 'cli/main.ts', library: 'cli/library.ts', cdk: 'infra/parsley.ts' },
    outdir: 'dist',
    external: [...nativeModules, '@aws-sdk/*', '@slack/*', 'dynalite', 'level', 'aws-cdk-lib', 'constructs'],
  });
  await chmod(`${root}dist/parsley.js`, 0o755);
}

/** Bolt loads these for receivers that the ingress does not use, and every cold start would pay for them. */
const withoutOtherReceivers: Plugin = {
  name: 'without-other-receivers',
  setup(bundler) {
    bundler.onResolve({ filter: /^(express|@slack\/socket-mode)$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {}' }));
  },
};

/** Each is a folder that holds all that it needs, the AWS SDK included. */
async function buildFunctions(): Promise<void> {
  await rm(`${root}dist/functions`, { recursive: true, force: true });
  for (const name of ['ingress', 'worker']) {
    await build({
      ...common,
      entryPoints: { index: `functions/${name}.ts` },
      outdir: `dist/functions/${name}`,
      outExtension: { '.js': '.mjs' },
      // The SDK's ES modules shed the commands that are not used.
      mainFields: ['module', 'main'],
      external: nativeModules,
      plugins: [...common.plugins, withoutOtherReceivers],
    });
  }
}

async function buildTypes(): Promise<void> {
  await promisify(exec)('npx tsc --project tsconfig.types.json', { cwd: root });
}

// `cdk synth` asks for the functions alone.
if (process.argv[2] === 'functions') {
  await buildFunctions();
} else {
  await rm(`${root}dist`, { recursive: true, force: true });
  await Promise.all([buildPackage(), buildFunctions(), buildTypes()]);
}
