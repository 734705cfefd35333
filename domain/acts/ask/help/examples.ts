import type { Catalog, Entity } from '../../../catalog/catalog.ts';
import type { Lexicon } from '../../../lexicon/lexicon.ts';
import { attributeName, pluralName } from '../../../meaning/paraphrase/names.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { lexiconOf } from '../../../parser/lexicons.ts';
import { parse } from '../../../parser/parse.ts';
import type { RankedReading } from '../../../ranking/readings.ts';

/** No example has a relative date, so any day will do. */
const ANY_DAY = '2000-01-01';
const CLEAR_LEAD = 0.5;

function draftsFor({ id, attributes, date }: Entity, schema: Schema): string[] {
  const things = pluralName(id, schema);
  const category = attributes.find(
    ({ role, type, values }) => role === 'category' && type === 'text' && values.length > 1,
  );
  const measure = attributes.find(({ role }) => role === 'measure');
  const [kind, amount] = [category && attributeName(category.id, schema), measure && attributeName(measure.id, schema)];
  return [
    kind && `number of ${things} by ${kind}`,
    amount && `top 3 ${things} by ${amount}`,
    kind && `${things} with ${kind} ${category?.values[0]}`,
    amount && `average ${amount} of ${things}`,
    date && schema.attribute(date).type === 'date' && `number of ${things} per month`,
    `how many ${things} are there`,
  ].filter((draft) => typeof draft === 'string');
}

/** The reading of a text that parses cleanly, and well ahead of any other. */
export function clearReading(text: string, lexicon: Lexicon, today: string): RankedReading | undefined {
  const [best, second] = parse(text, { lexicon, today }).readings;
  const lead = (best?.score ?? 0) - (second?.score ?? Number.NEGATIVE_INFINITY);
  return best?.edge.cost === 0 && best.ignored.length === 0 && lead >= CLEAR_LEAD ? best : undefined;
}

const verdicts = new WeakMap<Lexicon, Map<string, boolean>>();

/** Questions made from the data's own names, each of which parses cleanly. `about` puts those entities first. */
export function exampleQuestions(catalog: Catalog, most = 6, about: readonly string[] = []): string[] {
  const lexicon = lexiconOf(catalog);
  const isClear = verdicts.get(lexicon) ?? new Map<string, boolean>();
  verdicts.set(lexicon, isClear);
  const tables = catalog.entities.filter(
    ({ id, rows, junction }) => rows > 0 && (about.length > 0 ? about.includes(id) : !junction),
  );
  const drafts = tables.map((entity) => draftsFor(entity, lexicon.schema));
  const examples: string[] = [];
  // Each table starts at a different kind of question, so that a short list is varied.
  for (let round = 0; round < 6 && examples.length < most; round++) {
    drafts.forEach((ofTable, table) => {
      const draft = round < ofTable.length ? ofTable[(round + table) % ofTable.length] : undefined;
      if (!draft || examples.length >= most) return;
      if (!isClear.has(draft)) isClear.set(draft, clearReading(draft, lexicon, ANY_DAY) !== undefined);
      if (isClear.get(draft)) examples.push(draft);
    });
  }
  return examples;
}
