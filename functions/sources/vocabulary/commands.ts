import type { Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import type { TeamCommand } from '../../../domain/catalog/vocabulary.ts';
import { valuesOf } from '../../../domain/grammar/changes/values.ts';
import { storedLexiconOf } from '../../../domain/parser/lexicons.ts';
import type { Path, Resolver } from './resolver.ts';
import type { TableEntry } from './schema.ts';

/** Stands for a value that the command asks for. */
const ASKED = '?';

/** A table's commands. A value is read as it would be in a message, so one that could never be set is a mistake. */
export function commandsFor(
  entity: Entity,
  entry: TableEntry,
  catalog: Catalog,
  resolver: Resolver,
  path: Path,
): TeamCommand[] {
  return Object.entries(entry.commands ?? {}).map(([phrase, given]) => {
    const at = [...path, 'commands', phrase];
    if (Object.keys(given).length === 0) resolver.fail(at, `"${phrase}" must set at least one column.`);
    const settings = Object.entries(given).flatMap(([column, value]) => {
      const attribute = resolver.attribute(entity, column, [...at, column]);
      if (!attribute || value === ASKED) return attribute ? { attribute: attribute.id } : [];
      const wording = String(value ?? 'empty');
      const context = { lexicon: storedLexiconOf(catalog), today: new Date().toISOString().slice(0, 10) };
      const [first, second] = valuesOf({ kind: 'wording', text: wording }, attribute, context);
      if (first?.meaning.kind === 'broken') resolver.fail([...at, column], first.meaning.reason);
      else if (!first || second)
        resolver.fail([...at, column], `"${wording}" is not one value of ${attribute.column}.`);
      return { attribute: attribute.id, wording };
    });
    return { phrase, settings };
  });
}
