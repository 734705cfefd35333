import { says } from '../../../domain/acts/teach/words.ts';
import { allWritten, asWritten, isFrom, writtenBehind, writtenNamed } from '../../../domain/catalog/as-written.ts';
import type { Attribute, Catalog, Entity, Link } from '../../../domain/catalog/catalog.ts';
import { settle } from '../../../domain/catalog/infer.ts';
import { tidy } from '../../../domain/catalog/inference/attribute.ts';
import { makeLink } from '../../../domain/catalog/inference/links.ts';
import { named, tableName } from '../../../domain/catalog/naming.ts';
import type { Vocabulary } from '../../../domain/catalog/vocabulary.ts';
import { linksHidden, withhold } from '../../../domain/catalog/withhold.ts';
import { isKeyword } from '../../../domain/lexicon/senses/keywords.ts';
import { conceptsIn } from '../../../domain/meaning/concepts.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { MONTHS } from '../../../domain/text/cells.ts';
import { memoised } from '../../../domain/text/remembered.ts';
import { withBindings } from './bindings.ts';
import { commandsFor } from './commands.ts';
import { currencyNamed, withCurrenciesGiven } from './currencies.ts';
import { declarationsIn } from './declarations.ts';
import { toEnglish } from './definition.ts';
import { type Path, type Remark, Resolver } from './resolver.ts';
import { type ColumnEntry, listOf, type TableEntry, type VocabularyFile } from './schema.ts';
import { withThingsGiven } from './things.ts';

type Words = Partial<Vocabulary>;

function merge(parts: readonly Words[]): Vocabulary {
  return {
    synonyms: parts.flatMap((part) => part.synonyms ?? []),
    aliases: parts.flatMap((part) => part.aliases ?? []),
    definitions: parts.flatMap((part) => part.definitions ?? []),
    adjectives: parts.flatMap((part) => part.adjectives ?? []),
    verbs: parts.flatMap((part) => part.verbs ?? []),
    usualLinks: parts.flatMap((part) => part.usualLinks ?? []),
    commands: parts.flatMap((part) => part.commands ?? []),
    states: parts.findLast((part) => 'states' in part)?.states,
    metrics: parts.findLast((part) => 'metrics' in part)?.metrics,
    fiscalStart: parts.findLast((part) => part.fiscalStart)?.fiscalStart,
  };
}

function namesFor(target: string, { synonyms, verbs }: TableEntry | ColumnEntry): Words {
  return {
    synonyms: listOf(synonyms).map((phrase) => ({ phrase, target })),
    verbs: listOf(verbs).map((phrase) => ({ phrase, target })),
  };
}

function columnWords(attribute: Attribute, entry: ColumnEntry, resolver: Resolver, path: Path): Words {
  const adjectives = (['high', 'low'] as const).flatMap((direction) =>
    listOf(entry[direction]).map((word) => ({ word, attribute: attribute.id, direction })),
  );
  if (adjectives[0] && attribute.type !== 'number' && attribute.type !== 'date') {
    const message = `${attribute.column} holds neither numbers nor dates, so it has no high or low. Use aliases.`;
    resolver.fail([...path, adjectives[0].direction], message);
  }
  const aliases = Object.entries(entry.aliases ?? {}).map(([phrase, values]) => ({
    phrase,
    attribute: attribute.id,
    values: listOf(values).flatMap((value) => resolver.values(attribute, value, [...path, 'aliases', phrase])),
  }));
  return { ...namesFor(attribute.id, entry), adjectives, aliases, usualLinks: entry.usual ? [attribute.id] : [] };
}

function readTable(entity: Entity, entry: TableEntry, resolver: Resolver, path: Path) {
  const columns = Object.entries(entry.columns ?? {}).flatMap(([name, column]) => {
    const at = [...path, 'columns', name];
    const attribute = resolver.attribute(entity, name, at);
    return attribute && column ? [{ attribute, column, words: columnWords(attribute, column, resolver, at) }] : [];
  });
  const listed = (key: 'label' | 'date') =>
    listOf(entry[key]).flatMap((name) => resolver.attribute(entity, name, [...path, key]) ?? []);
  const [label, [date]] = [listed('label'), listed('date')];
  if (date && date.role !== 'date' && date.role !== 'year') {
    resolver.fail([...path, 'date'], `${date.column} holds neither dates nor years.`);
  }
  const opened = (each: Attribute): Attribute => {
    const isNamed = columns.some(({ attribute, column }) => attribute === each && column.hidden === false);
    return isNamed || entry.hidden === false ? { ...each, opened: isNamed ? 'column' : 'table' } : each;
  };
  return {
    id: entity.id,
    entry,
    path,
    attributes: entity.attributes.map(opened),
    changes: { ...(label.length > 0 && { label: label.map(({ id }) => id) }), ...(date && { date: date.id }) },
    words: [namesFor(entity.id, entry), ...columns.map(({ words }) => words)],
    hidden: entry.hidden
      ? [entity.id]
      : entity.attributes
          .filter((each) => columns.some(({ attribute, column }) => column.hidden && isFrom(each, attribute)))
          .map(({ id }) => id),
  };
}

/** A link in the file replaces any other from the same columns. */
function relink(
  links: readonly Link[],
  file: VocabularyFile,
  resolver: Resolver,
): { links: Link[]; relinked: Set<string> } {
  const given = listOf(file.links).map((link, i) => {
    const end = (key: 'from' | 'to') => {
      const attributes = listOf(link[key]).flatMap((name) => resolver.qualified(name, ['links', i, key]) ?? []);
      const tables = new Set(attributes.map(({ entity }) => entity));
      if (tables.size > 1) resolver.fail(['links', i, key], `The columns under "${key}" must be of one table.`);
      return attributes.map(({ id }) => id);
    };
    if (link.to && listOf(link.from).length !== listOf(link.to).length) {
      resolver.fail(['links', i], 'A link needs as many columns under "to" as under "from".');
    }
    return makeLink(end('from'), end('to'), true);
  });
  const kept = links.filter(({ from }) => !given.some((link) => link.from.join() === from.join()));
  return {
    links: [...kept, ...given.filter(({ to }) => to.length > 0)],
    relinked: new Set(given.flatMap(({ from }) => from)),
  };
}

function fiscalStartOf({ fiscal_year_starts: given }: VocabularyFile, resolver: Resolver): number | undefined {
  const said = String(given).toLowerCase();
  const month = MONTHS.findIndex((name, at) => [name, name.slice(0, 3), String(at + 1)].includes(said)) + 1;
  return given === undefined
    ? undefined
    : month || resolver.fail(['fiscal_year_starts'], `"${given}" is no month. Give its name, or 1 to 12.`);
}

export interface Overlaid {
  readonly catalog: Catalog;
  readonly mistakes: Remark[];
  readonly notes: Remark[];
}

/** With the table that each definition is of, and all that it uses, as a taught word has. */
function withDefinitionsPlaced(catalog: Catalog & { vocabulary: Vocabulary }, today: string): Catalog {
  const { definitions } = catalog.vocabulary;
  if (definitions.length === 0) return catalog;
  const placed = definitions.map((definition) => {
    const frame = lexiconOf(catalog).glossary.frameOf(definition, today);
    return frame ? { ...definition, entity: frame.things.entity, concepts: [...conceptsIn(frame)] } : definition;
  });
  return { ...catalog, vocabulary: { ...catalog.vocabulary, definitions: placed } };
}

function layOver(base: Catalog, file: VocabularyFile): Overlaid {
  const resolver = new Resolver(base);
  const tables = Object.entries(file.tables ?? {}).flatMap(([name, entry]) => {
    const entity = resolver.entity(name, ['tables', name]);
    return entity && entry ? [readTable(entity, entry, resolver, ['tables', name])] : [];
  });
  const { links, relinked } = relink(base.links, file, resolver);
  const change = (entity: Entity): Entity => ({ ...entity, ...tables.find(({ id }) => id === entity.id)?.changes });
  // Settling drops a label that is a reference, which a vocabulary may still want.
  const marked = base.entities.map((entity) => ({
    ...change(entity),
    attributes: (tables.find(({ id }) => id === entity.id)?.attributes ?? entity.attributes).map((each) =>
      relinked.has(each.id) ? tidy({ ...each, meets: undefined }) : each,
    ),
  }));
  const usual = currencyNamed(file.currency, resolver, []);
  const spoken = settle(marked, links).map((settled) => {
    const { entry = {}, path = [] } = tables.find(({ id }) => id === settled.id) ?? {};
    const priced = withCurrenciesGiven(change(settled), entry, usual, resolver, path);
    const table = withThingsGiven({ table: priced, entry, path }, links, resolver);
    return { entry, path, ...withBindings({ table, entry, path }, resolver) };
  });
  const entities = spoken.map(({ table }) => table);
  const vocabulary = merge([
    base.vocabulary ?? {},
    ...tables.flatMap(({ words }) => words),
    { synonyms: spoken.flatMap(({ nouns }) => nouns), fiscalStart: fiscalStartOf(file, resolver) },
  ]);
  const hidden = new Set(tables.flatMap((table) => table.hidden));
  const isWhole = (entity: Entity): boolean => [entity, ...entity.attributes].every(({ id }) => !hidden.has(id));
  const open = withhold({ entities, links, vocabulary }, hidden);
  const hiddenLinks = [...(base.hiddenLinks ?? []), ...linksHidden({ entities, links }, open)];
  const shown = { ...open, ...writtenBehind(base, isWhole), hiddenLinks };

  const declared =
    resolver.mistakes.length > 0 ? {} : declarationsIn(spoken, { entities, links, vocabulary }, shown, resolver);

  const visible = new Resolver(shown);
  const placed = Object.entries(file.definitions ?? {}).flatMap(([phrase, given]) =>
    listOf(given).map((each, i) => {
      const path = ['definitions', phrase, ...(Array.isArray(given) ? [i] : [])];
      return { path, definition: { phrase, english: toEnglish(each, visible, path) } };
    }),
  );
  const definitions = placed.map(({ definition }) => definition);
  const commands = Object.entries(file.tables ?? {}).flatMap(([name, entry]) => {
    const entity = entry?.commands && resolver.mistakes.length === 0 && visible.entity(name, ['tables', name]);
    return entity ? commandsFor(entity, entry, shown, visible, ['tables', name]) : [];
  });
  const catalog = { ...shown, vocabulary: merge([shown.vocabulary ?? {}, { ...declared, definitions, commands }]) };
  const today = new Date().toISOString().slice(0, 10);
  for (const { path, definition } of resolver.mistakes.length + visible.mistakes.length > 0 ? [] : placed) {
    // One that waits for a value that no row has yet has been noted already.
    const isWaiting = visible.notes.some((note) => path.every((key, i) => note.path[i] === key));
    if (!isWaiting && !lexiconOf(catalog).glossary.frameOf(definition, today))
      visible.fail(path, `I cannot read "${definition.english}" against this data. Try it with parsley explain.`);
  }
  return {
    catalog: resolver.mistakes.length + visible.mistakes.length > 0 ? catalog : withDefinitionsPlaced(catalog, today),
    mistakes: [...resolver.mistakes, ...visible.mistakes],
    notes: [...resolver.notes, ...visible.notes],
  };
}

/** The sheets whose headings a definition uses, where reshaping has left no column of that name. */
function headedIn({ definitions }: VocabularyFile, { entities, written }: Catalog): string[] {
  const english = Object.values(definitions ?? {})
    .flatMap(listOf)
    .filter((each) => typeof each === 'string');
  const kept = new Set(entities.flatMap(({ attributes }) => attributes.map(({ column }) => column)));
  const isUsed = ({ column }: Attribute): boolean =>
    !kept.has(column) && !isKeyword(column.toLowerCase()) && english.some((each) => says(each, column));
  return written?.entities.flatMap(({ table, attributes }) => (attributes.some(isUsed) ? table : [])) ?? [];
}

/**
 * Lays a vocabulary over a catalog. The result is of use only if there are no mistakes. A sheet that it speaks of, or
 * hides some of, is read as it is written, and not as the tidy table that was made from it.
 */
export function overlay(base: Catalog, file: VocabularyFile): Overlaid {
  const entries = Object.entries(file.tables ?? {});
  const ends = listOf(file.links).flatMap(({ from, to }) => [...listOf(from), ...listOf(to)]);
  const hiding = entries
    .filter(([, entry]) => entry?.hidden || Object.values(entry?.columns ?? {}).some((column) => column?.hidden))
    .flatMap(([name]) => named(name, base.entities, tableName)?.table ?? []);
  const spoken = writtenNamed(
    base,
    entries.map(([name]) => name),
    ends,
  );
  const usual = asWritten(base, [...spoken, ...hiding]);
  // A definition names columns in English, so only reading it shows that it needs them as they are written.
  const tries = [...new Set([asWritten(usual, headedIn(file, usual)), usual, allWritten(usual)])];
  const laid = memoised((catalog: Catalog) => layOver(catalog, file));
  const fitting = tries.find((each) => laid(each).mistakes.length === 0) ?? usual;
  const result = laid(fitting);
  const message = 'The sheets that this file speaks of are read as they are written, and not reshaped.';
  return fitting !== usual || spoken.length > 0
    ? { ...result, notes: [...result.notes, { path: [], message }] }
    : result;
}
