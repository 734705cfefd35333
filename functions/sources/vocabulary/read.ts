import { readFileSync } from 'node:fs';
import { withFormerWords } from '../../../domain/acts/change/merge/names/former.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import type { Contents } from '../dataset.ts';
import { unreadable } from '../error.ts';
import { readYaml } from '../yaml.ts';
import { followedVocabulary, renamesFollowed, withGuessedNames, withSeriesHidden } from './following.ts';
import { layerIn } from './layers/formats.ts';
import { type Overlaid, overlay } from './overlay.ts';
import { KEYWORDS, VERSION, type VocabularyFile, vocabularySchema } from './schema.ts';

const FORMAT = { noun: 'vocabulary', version: VERSION, schema: vocabularySchema, keywords: KEYWORDS };

/** A guess about a table or column can quote its values, so it goes when they are hidden. */
function guessesAbout(shown: Catalog, { catalog, guesses }: Contents): string[] {
  const tablesOf = ({ entities, written }: Catalog) => [...entities, ...(written?.entities ?? [])];
  const ids = new Set(
    tablesOf(shown)
      .flatMap((entity) => [entity, ...entity.attributes])
      .map(({ id }) => id),
  );
  const hidden = tablesOf(catalog)
    .flatMap((entity) =>
      ids.has(entity.id)
        ? entity.attributes.map(({ id, column }) => ({ id, name: column }))
        : [{ id: entity.id, name: entity.table }],
    )
    .filter(({ id }) => !ids.has(id));
  return guesses.filter((guess) => !hidden.some(({ name }) => guess.toLowerCase().includes(name.toLowerCase())));
}

/** With the names of earlier exports followed. The result is of use only if there are no mistakes. */
export function fitted(given: Catalog, file: VocabularyFile): Overlaid {
  const over = (base: Catalog) => ({
    base,
    ...overlay(withFormerWords(base), withSeriesHidden(followedVocabulary(file, base), base)),
  });
  const first = over(given);
  const second = first.mistakes.length > 0 ? over(withGuessedNames(given, file)) : first;
  const { base, catalog, mistakes, notes } = second.mistakes.length > 0 ? first : second;
  return { catalog, mistakes, notes: [...notes, ...renamesFollowed(file, base)] };
}

export const overlaid = (contents: Contents, catalog: Catalog, notes: readonly string[]): Contents => ({
  catalog,
  guesses: guessesAbout(catalog, { ...contents, guesses: [...contents.guesses, ...notes] }),
});

/** Lays the vocabulary in `yaml` over the catalog. `name` is what the messages call the file. */
export function applyVocabulary(contents: Contents, yaml: string, name: string): Contents {
  const { data, located, refusal } = readYaml(yaml, name, FORMAT);
  const { catalog, mistakes, notes } = fitted(contents.catalog, data);
  if (mistakes.length > 0) throw refusal(mistakes);
  return overlaid(contents, catalog, located(notes));
}

/** What lays a vocabulary or a metric layer over the data. The SQL parser is loaded only for a layer. */
export async function layingOver(source: string, name: string): Promise<(contents: Contents) => Contents> {
  const layer = layerIn(source, name);
  if (!layer) return (contents) => applyVocabulary(contents, source, name);
  const { applyLayer } = await import('./layers/read.ts');
  return (contents) => applyLayer(contents, layer, name);
}

export function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** For data that is out of reach: finds the mistakes that can be told without it. A metric layer has no entries of ours. */
export function readVocabularyFile(file: string): VocabularyFile {
  const source = textOf(file);
  return layerIn(source, file) ? {} : readYaml(source, file, FORMAT).data;
}
