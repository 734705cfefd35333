/** Features that set the kind of answer that the words ask for beside the kind that a reading gives. */

import { phraseFinder } from '../lexicon/senses/keywords.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Question, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { isQuantity, sizesOf } from '../meaning/sizes.ts';
import { isMeasure, sourceOf, thingTerm } from '../meaning/terms.ts';

const findAskings = phraseFinder<string>([
  ['time', 'how long, how many hours, how many days, how many minutes, how much time'],
  ['times', 'how many times, how often'],
  ['count', 'how many, number of, count, headcount'],
  ['amount', 'how much'],
  ['share', 'what percent, what percentage, what %, what share, what proportion, % of, percentage of, share of'],
  ['deed', 'what did, what do, what does, what have, what has'],
  ['identity', "what is, what 's, whats, what was"],
  ['several', 'what are, what were'],
  ['choice', 'which, what'],
  ['who', 'who, whose, anyone'],
  ['when', 'when'],
  ['where', 'where'],
  ['why', 'why'],
  ['list', 'list, show'],
  ['total', 'total'],
  ['average', 'average, avg'],
  ['top', 'top'],
]);

function askedIn(sentence: Sentence): string {
  const [first] = findAskings(sentence).toSorted((a, b) => a.start - b.start || b.end - a.end);
  return first?.entry ?? 'bare';
}

function figureOf(term: Term, schema: Schema): string {
  const source = sourceOf(term, schema);
  if (!source) return 'worked-out';
  if (source.role !== 'measure') return source.role;
  if (['second', 'minute', 'hour', 'day'].includes(source.unit ?? '')) return 'time';
  const size = sizesOf(schema.entity(source.entity)).find((each) => sourceOf(each.term, schema) === source);
  return size?.isMoney ? 'money' : isQuantity(source) || source.isTally ? 'quantity' : 'figure';
}

function kindOf(term: Term, schema: Schema): string {
  switch (term.kind) {
    case 'aggregate':
      if (term.per && !term.term) return 'average:figure';
      return term.summary === 'count' || !term.term ? 'count' : `${term.summary}:${figureOf(term.term, schema)}`;
    case 'thing':
      return `things:${schema.entity(term.entity).kind}`;
    case 'attribute':
      return `each:${schema.attribute(term.attribute).kind ?? figureOf(term, schema)}`;
    default:
      return term.kind;
  }
}

/** What the answer is about: the winner of a ranking, else its figure, else its first column. */
function givenBy({ things: { entity, by, rank }, show }: Question, schema: Schema): string {
  const itself: Term = thingTerm(entity);
  if (rank) return `${kindOf(by?.[0] ?? show[0] ?? itself, schema)}:ranked`;
  return `${kindOf(show.find(isMeasure) ?? show[0] ?? itself, schema)}${by ? ':grouped' : ''}`;
}

export function answerKind(question: Question, sentence: Sentence): string[] {
  const [asked, given] = [askedIn(sentence), givenBy(question, sentence.schema)];
  return [`asks=${asked}`, `gives=${given}`, `asked=${asked}:${given}`, `asked=${asked}:as:${given.split(':')[0]}`];
}
