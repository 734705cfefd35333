import { exampleQuestions } from '../domain/acts/ask/help/examples.ts';
import type { Attribute, Catalog, Entity } from '../domain/catalog/catalog.ts';
import { plainName } from '../domain/catalog/naming.ts';
import { rowsCalled } from '../domain/catalog/things/naming.ts';
import { unfold } from '../domain/catalog/unfold.ts';
import { plural } from '../domain/english/index.ts';
import { modelsOf } from '../domain/meaning/model/model.ts';
import { capitalised, listed } from '../domain/meaning/paraphrase/names.ts';
import { unfoldedSchema } from '../domain/meaning/totals.ts';
import { MONTH_NAMES } from '../domain/text/time/words.ts';
import { readVocabularyFile } from '../functions/sources/vocabulary/read.ts';
import { startingVocabulary } from '../functions/sources/vocabulary/starting.ts';
import type { Options, Settings } from './arguments.ts';
import { renderModel } from './describe-model.ts';
import { withSession } from './session.ts';
import { paragraph } from './terminal/reply.ts';
import { type Screen, screenOf } from './terminal/screen.ts';
import { renderTable, section } from './terminal/table.ts';
import { clip, counted, jsonLine } from './terminal/text.ts';

export function describe(settings: Settings, options: Options): Promise<number> {
  return withSession(settings, async ({ world, guesses }) => {
    const { catalog } = world();
    const given = settings.vocabulary === undefined ? {} : readVocabularyFile(settings.vocabulary);
    if (options.yaml) process.stdout.write(startingVocabulary(catalog, given));
    else if (options.json) console.log(jsonLine({ catalog, guesses, questions: exampleQuestions(catalog) }));
    else console.log(renderCatalog(catalog, guesses, screenOf(process.stdout)).join('\n').trimEnd());
    return 0;
  });
}

function renderCatalog(catalog: Catalog, guesses: readonly string[], screen: Screen): string[] {
  const attributes = catalog.entities.flatMap((entity) =>
    entity.attributes.map((attribute) => ({ entity, attribute })),
  );
  const names = new Map(
    attributes.map(({ entity, attribute }) => [attribute.id, `${entity.table}.${attribute.column}`]),
  );
  const named = (ids: readonly string[]) => ids.map((id) => names.get(id)).join(' + ');
  const links = unfold(catalog)
    .links.filter(({ inner, from }) => !inner && from.every((id) => names.has(id)))
    .map(({ from, to, declared }) => `${named(from)} → ${named(to)}${declared ? '' : ' (inferred)'}`);
  const meetings = attributes.flatMap(({ attribute: { id, meets } }) =>
    meets
      ? `${named([id])} → ${meets.nouns ? `the same ${meets.nouns[0]?.join(' ')} in other tables` : named([meets.at])} (inferred, by ${meets.by})`
      : [],
  );
  // A file's caveats are among its guesses already, after the file's name.
  const isListed = (caveat: string) => guesses.some((guess) => caveat.endsWith(guess.slice(guess.indexOf(': ') + 2)));
  const caveats = attributes.flatMap(({ attribute }) => attribute.caveat ?? []).filter((caveat) => !isListed(caveat));
  const start = catalog.vocabulary?.fiscalStart;
  const list = (title: string, items: readonly string[]) =>
    section(title, screen, (inner) => items.flatMap((item) => paragraph(item, inner)));
  return [
    ...catalog.entities.flatMap((entity) => renderEntity(entity, screen)),
    ...list('Things inside the tables', thingsIn(catalog)),
    ...list('Links', [...links, ...meetings]),
    ...modelsOf(unfoldedSchema(catalog)).flatMap((model) => renderModel(model, screen)),
    ...list('Fiscal year', start ? [`It starts in ${MONTH_NAMES[start - 1]}.`] : []),
    ...list('Guesses', [...new Set([...guesses, ...caveats])]),
    ...list('Questions to try', exampleQuestions(catalog)),
  ];
}

function renderEntity(entity: Entity, screen: Screen): string[] {
  const nature = entity.junction
    ? ', joining other tables'
    : entity.kind === 'thing'
      ? ''
      : `, each ${/^[eo]/.test(entity.kind) ? 'an' : 'a'} ${entity.kind}`;
  const column = (heading: string, cell: (attribute: Attribute) => string) => ({
    heading,
    cells: entity.attributes.map(cell),
  });
  const columns = [
    column('Column', (attribute) => attribute.column),
    column('Read as', (attribute) => attribute.words.join(' ')),
    column('Role', (attribute) => roleOf(attribute, entity)),
    { ...column('Empty', ({ empty }) => (empty > 0 ? empty.toLocaleString('en') : '')), numeric: true },
    column('Values', valuesOf),
  ];
  return section(`${entity.table}: ${counted(entity.rows, 'row')}${nature}`, screen, (inner) => [
    ...[...nounsOf(entity), ...listsOf(entity)].flatMap((line) => paragraph(line, inner)),
    ...renderTable(columns, inner),
  ]);
}

/** What the rows are called, where the table's name does not say it all. */
function nounsOf(entity: Entity): string[] {
  const { table } = entity;
  const { words, aliases = [] } = entity.things ? rowsCalled(entity) : entity;
  const [noun = '', ...others] = [words, ...aliases].map((each) => plural(each.join(' ')));
  if (others.length === 0 && [noun, words.join(' ')].some((each) => plainName(each) === plainName(table))) return [];
  return [`Its rows are called ${noun}${others.length > 0 ? `, and also ${others.join(', ')}` : ''}.`];
}

/** A sentence for each thing that the rows of a table repeat. */
function thingsIn(catalog: Catalog): string[] {
  return unfold(catalog).entities.flatMap(({ view, table, rows, words, key, label, attributes }) => {
    if (view?.kind !== 'repeated') return [];
    const columns = (test: (id: string) => boolean): string[] =>
      attributes.filter(({ id }) => test(id)).map(({ column }) => column);
    const said = (opening: string, names: readonly string[]): string =>
      names.length > 0 ? ` ${opening} ${listed(names, 'and')}.` : '';
    return [
      `${capitalised(plural(words.join(' ')))} in ${table}: ${rows.toLocaleString('en')}.`,
      said(
        'Told apart by',
        columns((id) => key.includes(id)),
      ),
      said(
        'Shown by',
        columns((id) => label.includes(id) && !key.includes(id)),
      ),
      said(
        'Each has its own',
        columns((id) => !key.includes(id) && !label.includes(id)),
      ),
    ].join('');
  });
}

function listsOf({ lists = [] }: Entity): string[] {
  return lists.map(({ heading, parts }) => {
    const where = parts.length === 1 && !parts[0]?.option ? 'in one cell' : `in ${counted(parts.length, 'column')}`;
    return `A row may have several of "${heading}", ${where}.`;
  });
}

function roleOf({ id, role, currency, unit }: Attribute, { key, label, date }: Entity): string {
  const marks = [currency ?? unit, key.includes(id) && 'key', label.includes(id) && 'label', date === id && 'default'];
  return [role, ...marks.filter(Boolean)].join(', ');
}

function valuesOf({ min, max, values, distinct, states }: Attribute): string {
  if (states) return `yes: ${states.yes.join(', ')}; no: ${states.no.map((state) => state ?? 'empty').join(', ')}`;
  if (min !== undefined) return `${min} to ${max}`;
  const sample = values.slice(0, distinct > 5 ? 2 : 5).map((value) => clip(String(value), 24));
  return distinct > sample.length
    ? `${distinct.toLocaleString('en')} in all: ${[...sample, '…'].join(', ')}`
    : sample.join(', ');
}
