/** "Add 3 bolts to order 7", "log a call on D-1": a new row of a table that only its details point to. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import type { Schema } from '../../meaning/schema.ts';
import type { Token } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';

export const IMPLYING = ['add', 'log', 'record', 'book'];

/** Their rows have no name, and are known by what they refer to. */
export const impliedTables = (schema: Schema): Entity[] =>
  schema.catalog.entities.filter(
    ({ label, junction, attributes }) =>
      (junction || label.length === 0) && attributes.some(({ id }) => schema.referenceOf(id)),
  );

const MAKING = wordSet('add create file log raise report open register');
const NAMING = wordSet(': - called named titled about');
const PLACING = wordSet('to into on onto for in with against');
const isKind = ({ role, words }: Attribute): boolean => role === 'category' && /^(type|kind)$/.test(words.at(-1) ?? '');

/** "File a bug", "add a new laptop": the tables that have such a kind of row. */
export function tablesOfKindAt(tokens: readonly Token[], start: number, { values, schema }: Lexicon): string[] {
  const [verb = '', article = '', ...rest] = tokens.slice(start, start + 5).map(({ word }) => word);
  if (!MAKING.has(verb) || !/^an?$/.test(article)) return [];
  const words = rest.slice(Number(rest[0] === 'new'));
  const hits = [1, 2].flatMap((length) => values.exact(words.slice(0, length).join(' ')));
  const kinds = hits.map(({ attribute }) => schema.attribute(attribute)).filter(isKind);
  return [...new Set(kinds.map(({ entity }) => entity))];
}

/** The details join two rows, or say what kind of row is added. */
export function isImplied({ settings }: Clause, { schema, tokens, says }: Sentence): boolean {
  const known = settings.flatMap(({ attribute, value }) =>
    attribute && (value?.kind === 'row' || (value?.kind === 'cell' && !value.isNew)) ? schema.attribute(attribute) : [],
  );
  const links = known.filter(({ id }) => schema.referenceOf(id)).length;
  // In "create a bug report" the last word is no name.
  const isNamed = settings.some(({ value }) => value?.kind === 'cell' && value.isNew);
  if (known[0] && isKind(known[0]) && says('a', 'an'))
    return !isNamed || says(NAMING) || tokens.some(({ quote }) => quote !== undefined);
  const hasKind = known.some(({ id, role }) => role === 'category' && !schema.referenceOf(id)) && says('a', 'an');
  return links + Number(hasKind) >= 2 && says(PLACING);
}
