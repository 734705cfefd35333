import { readCases } from '../../../cli/check/cases.ts';
import { expectation } from '../../../cli/check/judge.ts';
import { openReference } from '../../../cli/check/reference.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import { withhold } from '../../../domain/catalog/withhold.ts';
import { meaningKey } from '../../../domain/meaning/canonical.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { contenders } from '../../../domain/ranking/confidence.ts';
import type { Weights } from '../../../domain/ranking/weights.ts';
import { runAll } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
import { type CaseFile, type Example, FIXED_DAY } from './examples.ts';

/** Each version of the data lacks one in so many of its columns. */
const VERSIONS = 5;

/** Columns whose loss leaves every table its identity and its links. */
function spareColumns({ entities, links }: Catalog): { id: string; names: string[] }[] {
  const needed = new Set(
    [...entities, ...links].flatMap((each) =>
      'key' in each ? [...each.key, ...each.label] : [...each.from, ...each.to],
    ),
  );
  return entities.flatMap(({ table, attributes }) =>
    attributes.filter(({ id }) => !needed.has(id)).map(({ id, column }) => ({ id, names: [table, column] })),
  );
}

const spaced = (text: string): string => ` ${text.toLowerCase().replace(/\W+/g, ' ').trim()} `;

/** Asks each opening question of data that lacks a column of its reference. A reading is right only by another way to the same rows. */
export async function collectLacking({ file, weight, every }: CaseFile, weights: Weights): Promise<Example[]> {
  const cases = readCases(file).filter((_, index) => index % every === 0);
  const examples: Example[] = [];
  for (const source of new Set(cases.map(({ data }) => data))) {
    const { catalog, database, close } = await openData(source, { timeoutMs: 500 });
    const referenceFile =
      cases.find(({ data }) => data === source)?.reference ?? (source.endsWith('.sqlite') ? source : undefined);
    const reference = referenceFile ? openReference(referenceFile) : undefined;
    const columns = spareColumns(catalog);
    const versions = Array.from({ length: VERSIONS }, (_, version) => {
      const lost = columns.filter((_, index) => index % VERSIONS === version);
      return { lost, catalog: withhold(catalog, new Set(lost.map(({ id }) => id))) };
    });
    for (const [index, { id, turns, now = FIXED_DAY }] of cases.filter(({ data }) => data === source).entries()) {
      const { say = '', sql = '' } = turns[0] ?? {};
      const harmful = versions.filter(({ lost }) =>
        lost.some(({ names }) => names.every((name) => spaced(sql).includes(spaced(name)))),
      );
      const version = harmful[index % harmful.length];
      if (!version) continue;
      const lexicon = lexiconOf(version.catalog);
      const { readings } = parse(say, { lexicon, today: now.slice(0, 10), weights });
      const ran = await runAll(contenders(readings), lexicon.schema, database).catch(() => []);
      const expected = ran.length > 0 ? await expectation({ say, sql }, reference ?? database) : undefined;
      const candidates = ran.map(({ question, score, words, features, fingerprint, rows }) => ({
        key: meaningKey(question),
        score,
        words,
        features,
        fingerprint,
        right: expected?.holds(rows) === true,
        padded: false,
      }));
      examples.push({ id: `lacking ${id}`, set: 'lacking a column', source, unanswerable: true, weight, candidates });
    }
    reference?.close();
    await close();
  }
  return examples;
}
