import type { Entity } from '../../../catalog/catalog.ts';
import { coincide, encloses, type Span } from '../../../chart/edge.ts';
import { kindOf, lemma } from '../../../english/index.ts';
import { CROWDS } from '../../../english/lists/kinds.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { sourceOf } from '../../../meaning/terms.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import type { Sense } from '../sense.ts';

const PARTIES = wordSet('customer client user member');
const STAFF = wordSet('employee staff worker');
const TITLES = wordSet('title role position job occupation designation');

/** "Nurses" are not just any employees, where some employees have that title. */
function namesSome(span: Span, { id }: Entity, { values, schema }: Sentence): boolean {
  const tables = [id, ...schema.tablematesOf(id).map((each) => each.id)];
  return values.some((value) => {
    const { role, entity } = schema.attribute(value.attribute);
    return encloses(value, span) && value.how !== 'part' && role === 'category' && tables.includes(entity);
  });
}

/** Nor are all customers "pensioners", or all employees "developers" where each has a job title. */
function namesFew({ start }: Span, { words: name, attributes }: Entity, { words }: Sentence): boolean {
  const [said, noun] = [words[start]?.lemma ?? '', lemma(name.at(-1) ?? '')];
  if (kindOf(said) !== 'person' || CROWDS.has(said)) return false;
  const hasTitles = attributes.some(({ words, role }) => role === 'category' && TITLES.has(words.at(-1) ?? ''));
  return STAFF.has(noun) ? hasTitles : PARTIES.has(noun);
}

/** Words that are something like a table's name pick out only some of its rows. */
export const isNarrower = (span: Span, entity: Entity, sentence: Sentence): boolean =>
  namesSome(span, entity, sentence) || namesFew(span, entity, sentence);

const isBooks = ({ grid, attributes }: Entity): boolean =>
  !!grid || ['debit', 'credit'].every((side) => attributes.some(({ words }) => words.includes(side)));

/** An account is a customer in a CRM, and never in the books. */
function isLedgerAccount({ start, meaning, origin }: Sense, { words, schema }: Sentence): boolean {
  const isSynonym = origin && 'mention' in origin && origin.mention.grades.includes('synonym');
  if (!isSynonym || !PARTIES.has(words[start]?.lemma ?? '')) return false;
  const [term] = (meaning as Frame).show;
  const source = term && sourceOf(term, schema);
  return !!source?.words.includes('account') && isBooks(schema.entity(source.entity));
}

const guessesTable = ({ origin }: Sense): boolean =>
  origin?.kind === 'class' ||
  (origin?.kind === 'entity' && origin.mention.grades.some((grade) => grade === 'similar' || grade === 'loose'));

const isTooWide = (leaf: Sense, sentence: Sentence): boolean =>
  guessesTable(leaf) && isNarrower(leaf, sentence.schema.entity((leaf.meaning as Frame).things.entity), sentence);

/** Words that are one table's name are not merely like another's. */
const isOutnamed = (leaf: Sense, { mentions }: Sentence): boolean =>
  leaf.origin?.kind === 'entity' &&
  guessesTable(leaf) &&
  mentions.some((each) => !each.name.attribute && each.whole && each.literal && coincide(each, leaf));

/** A word does not pass for a vaguer one where the data shows that it means something else. */
export const withoutLooseWords = (leaves: Sense[], sentence: Sentence): Sense[] =>
  leaves.filter(
    (leaf) =>
      leaf.category !== 'phrase' || ![isTooWide, isOutnamed, isLedgerAccount].some((test) => test(leaf, sentence)),
  );
