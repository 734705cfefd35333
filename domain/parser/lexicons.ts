import { bound } from '../catalog/binding/bind.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { withListsBehind } from '../catalog/lists/unfold.ts';
import { lazy } from '../english/tables.ts';
import { Glossary } from '../lexicon/glossary.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { NameIndex } from '../lexicon/name-index.ts';
import { indexValues, type ValueIndex } from '../lexicon/values.ts';
import { Schema } from '../meaning/schema.ts';
import { unfoldedSchema } from '../meaning/totals.ts';
import { cached, memoised } from '../text/remembered.ts';
import { readDefinition } from './definitions.ts';

/** Kept apart, since a catalog with a new word has the same entities, and their values are dear to index. */
const indexes = new WeakMap<Catalog['entities'], ValueIndex>();

function build(schema: Schema, values: ValueIndex, stored?: () => Lexicon): Lexicon {
  const definitions = schema.catalog.vocabulary?.definitions ?? [];
  const glossary = new Glossary(definitions, (english, today) => readDefinition(english, lexicon, today));
  const lexicon: Lexicon = { schema, names: new NameIndex(schema), values, stored, glossary };
  return lexicon;
}

/** The names of one catalog with the values of another, which need not be indexed again. */
export function lexiconOver(catalog: Catalog, values: ValueIndex): Lexicon {
  const schema = unfoldedSchema(catalog);
  const asStored = lazy(() => build(new Schema(withListsBehind(bound(catalog)), schema), values));
  return build(schema, values, schema.catalog === bound(catalog) ? undefined : asStored);
}

/** For questions, which are about the things inside the tables. */
export const lexiconOf = memoised((catalog: Catalog): Lexicon => {
  const values = cached(indexes, catalog.entities, () => indexValues(unfoldedSchema(catalog).catalog));
  return lexiconOver(catalog, values);
});

/** For changes, which are to the tables as they are stored. */
export const storedLexiconOf = (catalog: Catalog): Lexicon => lexiconOf(catalog).stored?.() ?? lexiconOf(catalog);
