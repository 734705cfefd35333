import type { Catalog } from '../domain/catalog/catalog.ts';
import { withhold } from '../domain/catalog/withhold.ts';
import { lexiconOf } from '../domain/parser/lexicons.ts';
import { parse } from '../domain/parser/parse.ts';
import { contenders } from '../domain/ranking/confidence.ts';
import type { Weights } from '../domain/ranking/weights.ts';
import { judged, type Parsed } from './examples.ts';
import type { CaseSet } from './sets.ts';
import { dayOf, sourcesOf } from './sources.ts';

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
export async function collectLacking(set: CaseSet, weights: Weights): Promise<Parsed[]> {
  const found: Parsed[] = [];
  for await (const source of sourcesOf(set)) {
    const columns = spareColumns(source.catalog);
    const versions = Array.from({ length: VERSIONS }, (_, version) => {
      const lost = columns.filter((_, index) => index % VERSIONS === version);
      return { lost, catalog: withhold(source.catalog, new Set(lost.map(({ id }) => id))) };
    });
    for (const [index, each] of source.cases.entries()) {
      const { say = '', sql = '' } = each.turns[0] ?? {};
      const harmful = versions.filter(({ lost }) =>
        lost.some(({ names }) => names.every((name) => spaced(sql).includes(spaced(name)))),
      );
      const catalog = harmful[index % harmful.length]?.catalog;
      if (!catalog) continue;
      const id = `${each.id} lacking`;
      const { readings } = parse(say, { lexicon: lexiconOf(catalog), today: dayOf(each), weights });
      const candidates = await judged(id, { say, sql }, contenders(readings), { ...source, catalog }, new Map());
      found.push({ id, source: source.name, tags: [], candidates });
    }
  }
  return found;
}
