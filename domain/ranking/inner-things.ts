/** Features of a whole reading that bear on the things inside a table. */
import type { Edge } from '../chart/edge.ts';
import type { Feature } from '../chart/feature.ts';
import { isTableName } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Question, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { amountOf, isQuantity } from '../meaning/sizes.ts';
import { someLeaf, sourceOf } from '../meaning/terms.ts';

/** The things inside one table cost no join, so of those that are used only the named ones count, or else the first. */
export function standsForTable(id: string, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const used = sentence.schema.tablematesOf(id).filter((each) => concepts.has(each.id));
  const isNamed = (entity: string): boolean => sentence.salience(entity) === 'named';
  return isNamed(id) || used.every((each) => !isNamed(each.id) && each.id > id);
}

/** The entity that these are the lines of. */
const wholeOf = (lines: string, schema: Schema): string | undefined =>
  schema.tablematesOf(lines).find(({ words }) => schema.entity(lines).words.join(' ') === `${words.join(' ')} line`)
    ?.id;

/** Nothing is said of the lines or of what is on them, but only of their orders. */
function isOfOrdersAlone(lines: string, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const { schema } = sentence;
  const { references = [], attributes } = schema.entity(lines);
  const used = references.flatMap(({ id }) => schema.referenceOf(id)?.to ?? []).filter((to) => concepts.has(to));
  const isSpokenOf = attributes.some(
    (each) => concepts.has(each.id) && (!isQuantity(each) || sentence.mentioned.has(each.id)),
  );
  return used.length === 1 && used[0] === wholeOf(lines, schema) && sentence.salience(lines) !== 'named' && !isSpokenOf;
}

/** "Revenue by product" is not the totals of the orders that have each, where their lines have amounts of their own. */
function addsWholesByLines({ things, show }: Question, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const { schema } = sentence;
  const isOfWholes = (leaf: Term): boolean => {
    if (leaf.kind !== 'aggregate' || leaf.summary !== 'sum') return false;
    const { id, view } = schema.entity(leaf.things.entity);
    if (!view || wholeOf(view.rows, schema) !== id || sentence.mentioned.has(sourceOf(leaf, schema)?.id ?? ''))
      return false;
    return concepts.has(view.rows) && amountOf(schema.entity(view.rows))?.isMoney === true;
  };
  return [...show, ...(things.rank ? [things.rank.term] : [])].some((term) => someLeaf(term, isOfWholes));
}

/** "How many orders" counts orders, and not what was on them. */
function countsAnother({ things, show }: Question, sentence: Sentence): boolean {
  const { schema, mentions } = sentence;
  const whole = wholeOf(things.entity, schema);
  const isAsked = mentions.some(
    (each) => isTableName(each) && each.name.entity.id === whole && sentence.word(each.start - 1) === 'many',
  );
  const isLonger = mentions.some((each) => isTableName(each) && each.name.entity.id === things.entity);
  return isAsked && !isLonger && !show.some((term) => term.kind === 'aggregate' && term.things.entity === whole);
}

export const innerFeatures = (
  edge: Edge,
  question: Question,
  concepts: ReadonlySet<string>,
  sentence: Sentence,
): Feature[] => [
  !edge.features.includes('question:contents') &&
    isOfOrdersAlone(question.things.entity, concepts, sentence) &&
    'root:bystander',
  countsAnother(question, sentence) && 'count:another-thing',
  addsWholesByLines(question, concepts, sentence) && 'sum:wholes-by-lines',
];
