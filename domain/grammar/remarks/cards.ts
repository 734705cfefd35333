/** "Everything about Globex": the rows, in any table, that have one name. */
import type { Attribute } from '../../catalog/catalog.ts';
import { nounOf } from '../../catalog/meetings/names.ts';
import { outspans, type Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { allOf, givenTerms, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Remark } from '../../meaning/frames/dialogue-constituents.ts';
import type { Condition, Things } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { grouped } from '../../text/groups.ts';
import { matchedBy } from '../../text/matching.ts';
import { textOf } from '../../text/tokens.ts';
import { inClause, just, type Options, type Rule, rule } from '../rule.ts';

/** The column names the things of its table, or parties to its rows, and is no state or subject line. */
function namesParties(attribute: Attribute, { schema }: Sentence): boolean {
  const { id, entity, kind } = attribute;
  const { key, label } = schema.entity(entity);
  return [...key, ...label].includes(id) || kind === 'person' || nounOf(attribute) !== undefined;
}

/** The values that are the name as typed, whatever their legal form, or else the one name that it is part of. */
function holdersOf(span: Span, sentence: Sentence): Things[] {
  const { values, schema, tokens } = sentence;
  const hits = values
    .filter(
      (each) =>
        each.end === span.end && each.start >= span.start && namesParties(schema.attribute(each.attribute), sentence),
    )
    .filter((each, _, all) => !all.some((other) => outspans(other, each)));
  const nameOf = (value: string | number): string => matchedBy('name', String(value));
  const typed = nameOf(textOf(tokens.slice(hits[0]?.start, span.end)));
  const names = new Set(hits.flatMap((each) => each.values.map(nameOf)));
  const [name, rival] = names.has(typed) ? [typed] : names;
  if (rival !== undefined) return [];
  return [...grouped(hits, ({ attribute }) => attribute)].flatMap(([id, own]) => {
    const spellings = unique(own.flatMap((each) => each.values).filter((value) => nameOf(value) === name));
    return spellings.length > 0
      ? allOf(schema.attribute(id).entity, { kind: 'is', term: attributeTerm(id), values: spellings })
      : [];
  });
}

function cardOf({ things, show }: Frame, span: Span, sentence: Sentence): Options<Remark> {
  const { key, label } = sentence.schema.entity(things.entity);
  const isNaming = (each: Condition): boolean => each.kind === 'is' && each.term.kind === 'attribute';
  if (show.length > 0 || isPicked(things) || things.where.length === 0 || !things.where.every(isNaming)) return [];
  // A first and a last name are two values, and a number is none.
  const isOwn = givenTerms(things).every(
    (term) => term.kind === 'attribute' && [...key, ...label].includes(term.attribute),
  );
  const holders = things.where.length === 1 ? holdersOf(span, sentence) : [];
  const isNumber = sentence.numbers.some(({ end }) => end === span.end);
  const subjects = isOwn && (things.where.length > 1 || isNumber) ? [things] : holders;
  return just(subjects.length > 0 && { kind: 'card', subjects });
}

// tell me about Globex
export const card: Rule = rule(
  'card',
  ['all-about', ['phrase', 'condition']],
  inClause,
  'remark',
  ([, frame], sentence, _, [, span]) => cardOf(frame, span, sentence),
);
