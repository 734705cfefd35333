import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Weights } from '../domain/ranking/weights.ts';
import type { Model } from './rounds.ts';
import { ROOT } from './sets.ts';

const MODEL_FILE = join(ROOT, 'domain/ranking/model.generated.json');

const sorted = (weights: Weights): Record<string, number> =>
  Object.fromEntries([...weights].sort(([a], [b]) => (a < b ? -1 : 1)));

/** One weight or one tree to a line. */
export function writeModel({ ranking, calibration: { weights, trees } }: Model): void {
  const model = {
    script: 'training/train.ts',
    source:
      'The training splits of Spider, Spider-Syn, CoSQL and GeoQuery, and model-labelled cases on invented and public data. See NOTICE.md.',
    licence: 'CC BY-SA 4.0',
    ranking: sorted(ranking),
    confidence: sorted(weights),
    trees: [],
  };
  const lines = trees.map((tree) => `  ${JSON.stringify(tree)}`).join(',\n');
  writeFileSync(
    MODEL_FILE,
    `${JSON.stringify(model, null, 1).replace('"trees": []', () => `"trees": [\n${lines}\n ]`)}\n`,
  );
}
