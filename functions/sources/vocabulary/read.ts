import { readFileSync } from 'node:fs';
import { withFormerWords } from '../../../domain/acts/change/merge/names/former.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import type { Contents } from '../dataset.ts';
import { unreadable } from '../error.ts';
import { readYaml } from '../yaml.ts';
import { followedVocabulary, renamesFollowed, withGuessedNames, withSeriesHidden } from './following.ts';
import { overlay } from './overlay.ts';
import { KEYWORDS, VERSION, vocabularySchema } from './schema.ts';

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

/** Lays the vocabulary in `yaml` over the catalog. `name` is what the messages call the file. */
export function applyVocabulary(contents: Contents, yaml: string, name: string): Contents {
  const { data, located, refusal } = readYaml(yaml, name, FORMAT);
  const fitted = (base: Catalog) => ({
    base,
    ...overlay(withFormerWords(base), withSeriesHidden(followedVocabulary(data, base), base)),
  });
  const first = fitted(contents.catalog);
  const second = first.mistakes.length > 0 ? fitted(withGuessedNames(contents.catalog, data)) : first;
  const { base, catalog, mistakes, notes: own } = second.mistakes.length > 0 ? first : second;
  const notes = [...own, ...renamesFollowed(data, base)];
  if (mistakes.length > 0) throw refusal(mistakes);
  return {
    catalog,
    guesses: guessesAbout(catalog, { ...contents, guesses: [...contents.guesses, ...located(notes)] }),
  };
}

/** For data that is out of reach: finds the mistakes that can be told without it. */
export function checkVocabularyFile(file: string): void {
  try {
    readYaml(readFileSync(file, 'utf8'), file, FORMAT);
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function applyVocabularyFile(contents: Contents, file: string): Contents {
  try {
    return applyVocabulary(contents, readFileSync(file, 'utf8'), file);
  } catch (error) {
    throw unreadable(file, error);
  }
}
