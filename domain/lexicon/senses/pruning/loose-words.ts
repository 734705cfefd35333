import type { Entity } from '../../../catalog/catalog.ts';
import type { Leaf } from '../../../chart/edge.ts';
import type { Frame } from '../../../grammar/constituents.ts';
import { sourceOf } from '../../../meaning/terms.ts';
import { kindOf, lemma } from '../../english/index.ts';
import { CROWDS } from '../../english/lists/kinds.ts';
import type { Sentence } from '../../sentence.ts';

const GUESSED_TABLE = /^(entity:match:(similar|loose)|kind:(person|organisation))$/;
const PARTIES = /^(customer|client|user|member)$/;

const STAFF = /^(employee|staff|worker)$/;
const TITLES = /^(title|role|position|job|occupation|designation)$/;

const isBooks = ({ grid, attributes }: Entity): boolean =>
  !!grid || ['debit', 'credit'].every((side) => attributes.some(({ words }) => words.includes(side)));

/** "Nurses" are not just any employees, where some employees have that title. */
function namesSome({ start, end, meaning, features }: Leaf, { values, schema }: Sentence): boolean {
  if (!features.some((feature) => GUESSED_TABLE.test(feature))) return false;
  const { entity } = (meaning as Frame).things;
  const tables = [entity, ...schema.tablematesOf(entity).map(({ id }) => id)];
  return values.some((value) => {
    const attribute = schema.attribute(value.attribute);
    const isOver = value.start <= start && end <= value.end;
    return isOver && value.how !== 'part' && attribute.role === 'category' && tables.includes(attribute.entity);
  });
}

/** Nor are all customers "pensioners", or all employees "developers" where each has a job title. */
function isTooNarrow({ start, meaning, features }: Leaf, { words, schema }: Sentence): boolean {
  if (!features.some((feature) => GUESSED_TABLE.test(feature)) || CROWDS.has(words[start]?.lemma ?? '')) return false;
  const { words: name, attributes, kind } = schema.entity((meaning as Frame).things.entity);
  const hasTitles = attributes.some(({ words, role }) => role === 'category' && TITLES.test(words.at(-1) ?? ''));
  const noun = lemma(name.at(-1) ?? '');
  return (
    kind === 'person' &&
    kindOf(words[start]?.lemma ?? '') === 'person' &&
    (STAFF.test(noun) ? hasTitles : PARTIES.test(noun))
  );
}

/** An account is a customer in a CRM, and never in the books. */
function isLedgerAccount({ start, meaning, features }: Leaf, { words, schema }: Sentence): boolean {
  if (!features.includes('match:synonym') || !PARTIES.test(words[start]?.lemma ?? '')) return false;
  const [term] = (meaning as Frame).show;
  const source = term && sourceOf(term, schema);
  return !!source?.words.includes('account') && isBooks(schema.entity(source.entity));
}

/** A word does not pass for a vaguer one where the data shows that it means something else. */
export const withoutLooseWords = (leaves: Leaf[], sentence: Sentence): Leaf[] =>
  leaves.filter(
    (leaf) =>
      leaf.category !== 'phrase' || ![namesSome, isTooNarrow, isLedgerAccount].some((test) => test(leaf, sentence)),
  );
