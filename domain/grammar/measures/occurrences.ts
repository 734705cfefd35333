import type { Attribute } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import { isPlural, unitOf } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked, not, restricted } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition, Summary, Term } from '../../meaning/graph.ts';
import type { Options } from '../rule.ts';
import { summarise } from './summarise.ts';

/** Each value is the size of one such thing, as with Withdrawal. A column of Seats or Hours holds how many there are. */
function sizesOne({ id, words, unit, currency, empty }: Attribute, sentence: Sentence): boolean {
  const typed = sentence.mentions.find(({ name, literal }) => literal && name.attribute?.id === id);
  const noun = typed && sentence.words[typed.end - 1];
  if (!noun || !(noun.plural || /^counts?$/.test(sentence.word(typed.end))) || unitOf(noun.token.word)) return false;
  const isSingular = !words.some(isPlural);
  return unit === 'money' ? isSingular || empty > 0 || currency !== undefined : !unit && isSingular && empty > 0;
}

/** The rows that have one: a statement leaves its Withdrawal empty, or puts a 0 there, on the line of a deposit. */
function present(term: Term, { empty, min, max }: Attribute): Condition[] {
  const hasZero = Number(min) <= 0 && Number(max) >= 0;
  return [
    ...(empty > 0 ? [not({ kind: 'empty', term })] : []),
    ...(hasZero ? [not({ kind: 'is', term, values: [0] })] : []),
  ];
}

/** The rows on which a phrase's amount occurs, if it is one that is counted so. */
export function occurring(frame: Frame, sentence: Sentence): Frame | undefined {
  const term = soleTerm(frame);
  const source = term?.kind === 'attribute' && term.path.length === 0 && sentence.schema.attribute(term.attribute);
  if (!term || !source || source.role !== 'measure' || frame.distinct || isPicked(frame.things)) return undefined;
  const things = sizesOne(source, sentence) && restricted(frame.things, present(term, source));
  return things ? { ...frame, things, show: [] } : undefined;
}

/** A phrase summed up by the words in `span`. "How many withdrawals" counts them, where "how much" and "total" do not. */
export function summarisedBy(span: Span, frame: Frame, kinds: readonly Summary[], sentence: Sentence): Options<Frame> {
  const words = sentence.wordsIn(span);
  if (kinds[0] !== 'count' || words.some((word) => ['much', 'amount', 'volume'].includes(word)))
    return summarise(frame, kinds, sentence);
  if (words.join() === 'total' && roleOf(soleTerm(frame), sentence.schema) === 'measure') return [];
  return summarise(occurring(frame, sentence) ?? frame, kinds, sentence);
}
