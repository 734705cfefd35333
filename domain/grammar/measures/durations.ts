import { durationsOf } from '../../lexicon/senses/timing.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { attributeTerm, typeOf } from '../../meaning/terms.ts';
import { chain, inClause, just, marked, type Options, option, type Rule, rule, tight } from '../rule.ts';
import { computed } from './rules.ts';
import { summarise } from './summarise.ts';

const isDate = (frame: Frame, { schema }: Sentence): boolean =>
  frame.show.length === 1 && typeOf(frame.show[0] as Term, schema) === 'date';

/** The days from a table's own date to a later one. */
function daysUntil(frame: Frame, sentence: Sentence): Options<Frame> {
  const { date } = sentence.schema.entity(frame.things.entity);
  return date && isDate(frame, sentence) && !same(frame.show[0], attributeTerm(date))
    ? computed(frame, '-', attributeFrame(sentence.schema, date), sentence)
    : [];
}

const daysBetween = (a: Frame, b: Frame, sentence: Sentence): Options<Frame> =>
  isDate(a, sentence) ? computed(b, '-', a, sentence) : [];

const ENDS = ['phrase', 'to', 'phrase'] as const;

export const durations: readonly Rule[] = [
  // days between
  rule('days-from', ['days', 'between'], tight, 'days', () => [option(undefined)]),
  // days from order date to ship date
  rule('days-between', ['days', ...ENDS], inClause, 'phrase', ([, a, , b], sentence) => daysBetween(a, b, sentence)),
  // days to close
  rule('days-until', ['days', 'phrase'], inClause, 'phrase', ([, frame], sentence, { name }) =>
    marked(daysUntil(frame, sentence), `days-until:${name}`),
  ),
  // how long did the project take
  rule('days-of', ['days', 'things'], inClause, 'phrase', ([, frame], { schema }) =>
    durationsOf(schema.entity(frame.things.entity)).flatMap((term) => just({ ...frame, show: [term] })),
  ),
  // how long on average to ship
  rule('summed-days-until', ['days', 'summary', 'phrase'], inClause, 'phrase', ([, summaries, frame], sentence) =>
    chain(daysUntil(frame, sentence), (days) => summarise(days, summaries, sentence)),
  ),
  // how long on average from order to delivery
  rule('summed-days-between', ['days', 'summary', ...ENDS], inClause, 'phrase', ([, summaries, a, , b], sentence) =>
    chain(daysBetween(a, b, sentence), (days) => summarise(days, summaries, sentence)),
  ),
];
