import type { Catalog } from '../catalog/catalog.ts';
import { withListsBehind } from '../catalog/lists/unfold.ts';
import { Glossary } from '../lexicon/glossary.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { NameIndex } from '../lexicon/name-index.ts';
import { indexValues, type ValueIndex } from '../lexicon/values.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { Schema } from '../meaning/schema.ts';
import { unfoldedSchema } from '../meaning/totals.ts';
import { traitsOf } from '../ranking/traits.ts';
import { parse } from './parse.ts';

const lexicons = new WeakMap<Catalog, Lexicon>();
/** Kept apart, since a catalog with a new word has the same entities, and their values are dear to index. */
const indexes = new WeakMap<Catalog['entities'], ValueIndex>();

/** What a definition says, if every word of it has a place as spelt. An amount stays an amount: its user may sum it. */
export function readDefinition(
  english: string,
  lexicon: Lexicon,
  today: string,
  discourse?: Discourse,
): Frame | undefined {
  const best = parse(english, { lexicon, today, discourse }).readings.find((each) => !traitsOf(each).impliesTotal);
  if (!best || best.ignored.length > 0 || best.question.whether) return undefined;
  return best.repairs.some(({ kind }) => kind === 'spelling')
    ? undefined
    : { ...best.frame, distinct: traitsOf(best).isDistinct || undefined };
}

function build(schema: Schema, values: ValueIndex, stored?: () => Lexicon): Lexicon {
  const lexicon: Lexicon = {
    schema,
    names: new NameIndex(schema),
    values,
    stored,
    glossary: new Glossary(schema.catalog.vocabulary?.definitions ?? [], (english, today) =>
      readDefinition(english, lexicon, today),
    ),
  };
  return lexicon;
}

/** The names of one catalog with the values of another, which need not be indexed again. */
export function lexiconOver(catalog: Catalog, values: ValueIndex): Lexicon {
  const schema = unfoldedSchema(catalog);
  let stored: Lexicon | undefined;
  const asStored = (): Lexicon => (stored ??= build(new Schema(withListsBehind(catalog), schema), values));
  return build(schema, values, schema.catalog === catalog ? undefined : asStored);
}

/** For questions, which are about the things inside the tables. */
export function lexiconOf(catalog: Catalog): Lexicon {
  const known = lexicons.get(catalog);
  if (known) return known;
  const lexicon = lexiconOver(catalog, indexes.get(catalog.entities) ?? indexValues(unfoldedSchema(catalog).catalog));
  indexes.set(catalog.entities, lexicon.values);
  lexicons.set(catalog, lexicon);
  return lexicon;
}

/** For changes, which are to the tables as they are stored. */
export const storedLexiconOf = (catalog: Catalog): Lexicon => lexiconOf(catalog).stored?.() ?? lexiconOf(catalog);
