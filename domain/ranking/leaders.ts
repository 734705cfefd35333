/** Features of a whole reading that tell a sound ranking or breakdown from one that only has its form. */
import type { Attribute } from '../catalog/catalog.ts';
import { isTableName } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question, Things } from '../meaning/graph.ts';
import { isAmount } from '../meaning/sizes.ts';
import { gathers, sourceOf } from '../meaning/terms.ts';

const ASKS_FOR_MODE = /^(common(est|ly)?|frequent(ly)?|popular|typical|usual)$/;

const isNamed = (entity: string, { mentions }: Sentence): boolean =>
  mentions.some((each) => isTableName(each) && each.name.entity.id === entity);

/** Sums of money do not compete with each other, and "who" is no column that is the same or empty throughout. */
function keyFeatures({ things: { by = [], rank }, show }: Question, { schema, tokens, mentioned }: Sentence): string[] {
  const keys = by.flatMap((key) => (key.kind === 'attribute' ? schema.attribute(key.attribute) : []));
  const shown = rank ? show.flatMap((term) => (term.kind === 'attribute' ? schema.attribute(term.attribute) : [])) : [];
  const guessed = [...keys, ...shown].filter(({ id, type }) => type === 'text' && !mentioned.has(id));
  const isSum = (key: Attribute): boolean => key.role === 'measure' && isAmount(key);
  const isSparse = ({ empty, entity }: Attribute): boolean => empty > 0.7 * schema.entity(entity).rows;
  return [
    ...(rank && keys.some(isSum) && !tokens.some(({ word }) => ASKS_FOR_MODE.test(word)) ? ['key:amount'] : []),
    ...(guessed.some(({ distinct }) => distinct === 1) ? ['key:constant'] : []),
    ...(guessed.some(isSparse) ? ['key:sparse'] : []),
  ];
}

/** The merchant that is used most often has the most rows, and not the most of some other thing that its rows name. */
function countsBystanders({ entity, rank }: Things, sentence: Sentence): boolean {
  const { schema } = sentence;
  const term = rank?.term;
  if (term?.kind !== 'aggregate' || term.summary !== 'count' || term.term || !term.path?.length) return false;
  const { id, view, date, kind } = schema.entity(term.things.entity);
  const isStaff = kind === 'person' && term.path.length === 1 && schema.entity(entity).kind === 'organisation';
  return !!view && view.rows !== id && schema.isInner(term.path) && !date && !isStaff && !isNamed(id, sentence);
}

/** "The top 2 regions" are two regions with their totals: not the regions of two rows, nor each row of two regions. */
function mixesRowsAndGroups({ things: { entity, by, rank }, show }: Question, sentence: Sentence): boolean {
  const { schema } = sentence;
  const own = show.flatMap((term) => (term.kind === 'attribute' ? schema.attribute(term.attribute) : []));
  if (!rank || isNamed(entity, sentence)) return false;
  if (by) return own.some((each) => each.role === 'measure' && !conceptsIn(by).has(each.id));
  const isRanked = ({ id, role }: Attribute): boolean =>
    role === 'category' &&
    sentence.mentions.some(({ start, name }) => name.attribute?.id === id && sentence.word(start - 2) === 'top');
  return rank.term.kind === 'attribute' && own.some(isRanked);
}

/** What was shipped in May may have been delivered since, so the verb names the date and not the state. */
function datesItsState({ where, rank }: Things, { schema }: Sentence): boolean {
  const conditions = [...where, ...(rank?.term.kind === 'aggregate' ? rank.term.things.where : [])];
  const dated = conditions.flatMap((each) => (each.kind === 'during' && sourceOf(each.term, schema)?.words) || []);
  return conditions.some(
    (each) => each.kind === 'is' && each.values.length === 1 && dated.includes(String(each.values[0]).toLowerCase()),
  );
}

/** "What product…" asks for a product, and a figure alone does not say which. */
const givesFigureForNoun = ({ things, show }: Question, sentence: Sentence): boolean =>
  sentence.word(1) === 'what' &&
  !things.by &&
  show.length > 0 &&
  show.every(gathers) &&
  sentence.tokens.some(({ word }) => /^(most|least|fewest)$/.test(word)) &&
  sentence.mentions.some(({ start, literal, name }) => start === 2 && literal && name.attribute?.role !== 'measure');

export const leaderFeatures = (question: Question, sentence: Sentence): string[] => [
  ...keyFeatures(question, sentence),
  ...(countsBystanders(question.things, sentence) ? ['rank:counts-bystanders'] : []),
  ...(mixesRowsAndGroups(question, sentence) ? ['rank:rows-and-groups'] : []),
  ...(datesItsState(question.things, sentence) ? ['dated:with-its-state'] : []),
  ...(givesFigureForNoun(question, sentence) ? ['question:what-noun:figure'] : []),
];
