/** Lays a metric layer over the data. Unlike a vocabulary, it was not written for Parsley, so what does not fit is only listed. */

import { meaningsOf } from '../../../../domain/acts/teach/words.ts';
import type { Catalog } from '../../../../domain/catalog/catalog.ts';
import { tableName } from '../../../../domain/catalog/naming.ts';
import type { Vocabulary } from '../../../../domain/catalog/vocabulary.ts';
import { DataError } from '../../../../domain/tidy/error.ts';
import type { Contents } from '../../dataset.ts';
import { fitted, overlaid } from '../read.ts';
import type { Remark } from '../resolver.ts';
import { listOf, type VocabularyFile } from '../schema.ts';
import { fromDbt } from './dbt.ts';
import { Draft } from './draft.ts';
import type { LayerFile } from './formats.ts';
import { fromOssie } from './ossie.ts';

/** The entry that a remark is about: a link, or one state, metric or setting of a table. */
const entryAt = ({ path }: Remark): readonly PropertyKey[] => path.slice(0, path[0] === 'links' ? 2 : 4);

function nameOf(remark: Remark, { links }: VocabularyFile): string {
  const [part, place, kind, name] = entryAt(remark).map(String);
  if (part === 'links') return `the link from ${listOf(links?.[Number(place)]?.from).join(' + ')}`;
  return name ? `the ${kind?.slice(0, -1)} ${name}` : `the ${kind} of ${place}`;
}

function without<Part>(part: Part, paths: readonly (readonly PropertyKey[])[]): Part {
  if (paths.length === 0 || typeof part !== 'object' || part === null) return part;
  const kept = Object.entries(part).flatMap(([key, value]) => {
    const inner = paths.filter(([first]) => String(first) === key).map((path) => path.slice(1));
    return inner.some(({ length }) => length === 0) ? [] : [[key, without(value, inner)]];
  });
  return (Array.isArray(part) ? kept.map(([, value]) => value) : Object.fromEntries(kept)) as Part;
}

function withUntaken(catalog: Catalog, names: Iterable<string>): Catalog {
  const untaken = [...names].filter((name) => meaningsOf(name, catalog) === 0);
  return { ...catalog, vocabulary: { ...(catalog.vocabulary as Vocabulary), untaken } };
}

export function applyLayer(contents: Contents, layer: LayerFile, name: string): Contents {
  const draft = new Draft(contents.catalog);
  if ('dbt' in layer) fromDbt(layer.dbt, draft);
  else for (const model of layer.ossie) fromOssie(model, draft);

  function fitting(file: VocabularyFile, untaken: readonly string[]): Contents {
    const { catalog, mistakes, notes } = fitted(contents.catalog, file);
    const lines = mistakes.map((each) => `${nameOf(each, file)}: ${each.message}`);
    if (mistakes.length > 0) return fitting(without(file, mistakes.map(entryAt)), [...untaken, ...lines]);
    const remarks = [...untaken.map((line) => `Not taken: ${line}`), ...notes.map(({ message }) => message)];
    return overlaid(
      contents,
      withUntaken(catalog, draft.metricNames),
      [...new Set(remarks)].map((line) => `${name}: ${line}`),
    );
  }

  const file = draft.file();
  if (Object.keys(file.tables ?? {}).length > 0) return fitting(file, draft.untaken);
  const tables = contents.catalog.entities.map(tableName).slice(0, 10).join(', ');
  throw new DataError(`${name} speaks of none of the data's tables, which are ${tables}.`);
}
