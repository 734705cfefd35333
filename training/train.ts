// Trains the ranker and calibrates its confidence. docs/accuracy.md has the method.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fitActs } from './acts.ts';
import { cacheIn } from './cache.ts';
import { featureExists } from './features.ts';
import { writeModel } from './model-file.ts';
import { heldOutFigures } from './report.ts';
import { train } from './rounds.ts';
import { ROOT, trainingSets } from './sets.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    seed: { type: 'string', default: '1983' },
    cache: { type: 'string', default: join(ROOT, '.training') },
    refit: { type: 'boolean', default: false },
    report: { type: 'boolean', default: false },
  },
});
const [corpus, rounds, seed] = [positionals[0], Number(values.rounds), Number(values.seed)];
if (!corpus || !Number.isInteger(rounds) || rounds < 1 || !Number.isInteger(seed))
  throw new Error('Usage: npm run train -- CORPUS [--rounds N] [--seed N] [--cache FOLDER] [--refit] [--report]');

const cache = cacheIn(values.cache, values.refit);
const model = await train({ ...trainingSets(corpus), rounds, seed, cache, exists: featureExists() });
writeModel({ ...model, ranking: new Map([...model.ranking, ...(await fitActs(seed))]) });
if (values.report) console.table(heldOutFigures(model.parts, seed));
