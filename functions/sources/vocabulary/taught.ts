import { stringify } from 'yaml';
import { inForce, type Taught, writtenFor } from '../../../domain/acts/teach/words.ts';
import { asWritten } from '../../../domain/catalog/as-written.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import { tableName } from '../../../domain/catalog/naming.ts';
import { type ColumnEntry, type TableEntry, VERSION } from './schema.ts';

const unlessEmpty = <T extends object>(value: T): T | undefined =>
  JSON.stringify(value).length > 2 ? value : undefined;

/** Taught words as a vocabulary file that gives them the same meanings. */
export function taughtVocabulary(all: readonly Taught[], tidy: Catalog): string {
  const taught = all.filter(({ own }) => !own);
  const catalog = asWritten(
    tidy,
    taught.flatMap(({ phrase }) => writtenFor(phrase, taught, tidy)),
  );
  const words = inForce(taught, catalog);
  const synonyms = (id: string) =>
    unlessEmpty(words.flatMap(({ phrase, sense }) => (sense.kind === 'synonym' && sense.target === id ? phrase : [])));
  const column = (id: string): ColumnEntry | undefined => {
    const aliases = words.flatMap(({ phrase, sense }) =>
      sense.kind === 'alias' && sense.attribute === id ? [[phrase, [...sense.values]]] : [],
    );
    const usual = words.some(({ sense }) => sense.kind === 'link' && sense.attribute === id) || undefined;
    return unlessEmpty({ usual, synonyms: synonyms(id), aliases: unlessEmpty(Object.fromEntries(aliases)) });
  };
  const tables = catalog.entities.map((entity): [string, TableEntry | undefined] => {
    const columns = entity.attributes.flatMap(({ id, column: name }) => (column(id) ? [[name, column(id)]] : []));
    const columnOf = (id: string) => entity.attributes.find((each) => each.id === id)?.column;
    const commands = words.flatMap(({ phrase, sense, entity: id }) =>
      sense.kind === 'command' && id === entity.id
        ? [[phrase, Object.fromEntries(sense.settings.map(({ attribute, wording }) => [columnOf(attribute), wording]))]]
        : [],
    );
    const entry = {
      synonyms: synonyms(entity.id),
      commands: unlessEmpty(Object.fromEntries(commands)),
      columns: unlessEmpty(Object.fromEntries(columns)),
    };
    return [tableName(entity), unlessEmpty(entry)];
  });
  // A vocabulary names stored tables and columns, so a word for a thing inside a table is given in English.
  const stored = new Set(catalog.entities.flatMap((entity) => [entity, ...entity.attributes]).map(({ id }) => id));
  const defined = words.filter(
    ({ sense }) => sense.kind === 'definition' || (sense.kind === 'synonym' && !stored.has(sense.target)),
  );
  const definitions = defined.map(({ phrase }) => {
    const meanings = defined.filter((word) => word.phrase === phrase).map(({ english }) => english);
    return [phrase, meanings.length === 1 ? meanings[0] : meanings];
  });
  // In a vocabulary, one person's own word would be everyone's.
  const personal = all.flatMap(({ own, teacher, phrase, english }) =>
    own ? `${`# For ${teacher} alone: ${phrase} means ${english}`.replace(/\s+/g, ' ')}\n` : [],
  );
  const yaml = stringify({
    version: VERSION,
    tables: unlessEmpty(Object.fromEntries(tables)),
    definitions: unlessEmpty(Object.fromEntries(definitions)),
  });
  return yaml + personal.join('');
}
