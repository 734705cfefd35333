/** Which of a table's people "who" asks for: those who do the work, or those whom it is for. */
import type { Attribute } from '../catalog/catalog.ts';
import { isTimeSpent } from '../lexicon/senses/amounts.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { sourceOf, thingTerm } from '../meaning/terms.ts';

const CASTS = ['worker', 'owner', 'customer', 'supplier', 'requester', 'manager'];

/** The columns by which the answer's rows are known. */
function subjectOf({ things, show }: Question, schema: Schema): Attribute[] {
  const term = things.by?.[0] ?? show[0] ?? thingTerm(things.entity);
  if (term.kind !== 'thing') return [sourceOf(term, schema) ?? []].flat();
  const { key, label } = schema.entity(term.entity);
  return [...label, ...key].map((id) => schema.attribute(id));
}

export function partyFeatures(question: Question, sentence: Sentence): string[] {
  const at = sentence.tokens.findIndex(({ word }) => word === 'who' || word === 'people');
  const subject = at > 0 ? subjectOf(question, sentence.schema) : [];
  const cast = CASTS.find((role) => subject.some(({ plays }) => plays?.[role]));
  const isNamed = ({ id, entity }: Attribute): boolean =>
    sentence.mentioned.has(id) || sentence.salience(entity) === 'named';
  if (!cast || subject.some(isNamed)) return [];
  const verb = sentence.words.slice(at + 1, at + 4).find(({ role, canBeVerb }) => !role && canBeVerb);
  const isOfTime = sentence.schema.attributesAmong(conceptsIn(question)).some(isTimeSpent);
  return [
    `who:cast:${cast}`,
    `who:cast:${cast}=${verb?.lemma ?? 'have'}`,
    ...(isOfTime ? [`who:cast:${cast}:of-time`] : []),
  ];
}
