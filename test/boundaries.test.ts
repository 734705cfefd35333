import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const purePackages = ['pluralize', 'damerau-levenshtein', 'zod'];
const specifiers = /(?:^(?:import|export)\b[^;'"]*?\bfrom|^import|\b(?:import|require)\()\s*['"]([^'"]+)['"]/gm;
const outsideWorld =
  /(?<![\w.'"])(?:(?:process|console|performance|crypto|globalThis)\.\w+|(?:fetch|setTimeout|setInterval|Date\.now|Math\.random)\(|new Date\(\))/g;

/** Each folder of `domain/` imports only from those before it. */
const LAYERS =
  'text english chart tidy concepts catalog meaning sql access lexicon grammar recovery ranking parser acts dialogue'.split(
    ' ',
  );

const ROOT = join(import.meta.dirname, '..');
const FILES = readdirSync(join(ROOT, 'domain'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => posix.join('domain', ...name.split(sep)));

const codeOf = (source: string) => source.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
const importsOf = (source: string) => [...codeOf(source).matchAll(specifiers)].map(([, specifier]) => specifier);
const layerOf = (file: string) => LAYERS.indexOf(file.split('/')[1]);
const inEveryFile = (check) => FILES.flatMap((file) => check(file, readFileSync(join(ROOT, file), 'utf8')));

function climbs(file: string, source: string) {
  return importsOf(source)
    .filter(
      (specifier) => specifier.startsWith('.') && layerOf(posix.join(posix.dirname(file), specifier)) > layerOf(file),
    )
    .map((specifier) => `${file}: ${specifier}`);
}

function breaches(file: string, source: string) {
  const foreign = importsOf(source).filter((specifier) =>
    specifier.startsWith('.')
      ? !posix.join(posix.dirname(file), specifier).startsWith('domain/')
      : !purePackages.includes(specifier),
  );
  return [...foreign, ...(codeOf(source).match(outsideWorld) ?? [])].map((breach) => `${file}: ${breach}`);
}

test('domain/ reaches no I/O, clock or other folder', () => {
  expect(FILES).toContain('domain/dialogue/turn.ts');
  expect(inEveryFile(breaches)).toEqual([]);
});

test('every file of domain/ is in a layer, and imports from no later one', () => {
  expect(FILES.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(inEveryFile(climbs)).toEqual([]);
});

/** Three or more plain words between bars, from the start of a word. */
const listAsPattern = /\/(?:\^|\\b)\((?:\?:)?(?:[a-z' ?]+\|){2,}[a-z' ?]+\)(?:s\?)?(?:\$|\\b)?\//g;
const listsIn = (file: string, source: string) =>
  (codeOf(source).match(listAsPattern) ?? []).map((list) => `${file}: ${list}`);

test('no list of words is held as a regular expression', () => expect(inEveryFile(listsIn)).toEqual([]));

test('the check of lists notices each form, and passes a pattern', () => {
  const source = String.raw`f(/^(a|b|c)$/, /\b(?:x|y z|ws?)\b/i, /^(un|non|in)/, /^(\d+|k|m)$/, /^(a|an)$/);`;
  expect(listsIn('domain/text/example.ts', source)).toHaveLength(3);
});

const testsOfFeatures = /\bfeatures(?:\.(?:includes|some|every|find|filter|indexOf)\(|\[)/;
/** These read features only to name further ones. */
const NAMING_FEATURES = [
  'domain/grammar/attachment/attach.ts',
  'domain/grammar/attachment/ways.ts',
  'domain/grammar/follow-ups/joining.ts',
  'domain/lexicon/senses/names.ts',
];

test('only the ranking branches on a feature', () => {
  const reading = inEveryFile((file, source) => (testsOfFeatures.test(codeOf(source)) ? file : []));
  expect(reading.filter((file) => !/^domain.ranking/.test(file)).sort()).toEqual(NAMING_FEATURES);
});

test('the check of layers notices a type too', () => {
  const source = "import type { Reply } from '../acts/reply.ts';\nimport { fold } from '../text/fold.ts';";
  expect(climbs('domain/ranking/example.ts', source)).toEqual(['domain/ranking/example.ts: ../acts/reply.ts']);
});

test.for([
  "import { readFile } from 'node:fs/promises';",
  "import type {\n  Store,\n} from '../../functions/store/store.ts';",
  "export * from '../../cli/errors.ts';",
  "import 'pg';",
  "const fs = await import('fs');",
  'const today = new Date();',
  'const zone = process.env.TZ;',
])('the check notices %j', (source) => {
  expect(breaches('domain/text/example.ts', source)).toHaveLength(1);
});
