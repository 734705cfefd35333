/** A team's own words in a message. No word of the dictionary stands against them. */
import { coincide, encloses, outspans, type Span } from '../chart/edge.ts';

import type { Word } from '../english/word-facts.ts';
import { allOf } from '../meaning/conditions.ts';
import { frameOf } from '../meaning/frames/frames.ts';
import { modelOf } from '../meaning/model/model.ts';
import { asOf } from '../meaning/periods.ts';
import type { Schema } from '../meaning/schema.ts';
import { memoised } from '../text/remembered.ts';
import { type BusinessMention, findBusinessWords } from './business-words.ts';
import { type DefinedMention, lengthSaid, phraseWords } from './glossary.ts';
import type { Lexicon } from './lexicon.ts';
import { isTableName, type Mention } from './mentions.ts';
import type { Sentence } from './sentence.ts';

/** Words that the team has given a meaning for one entity. */
export interface OwnMention extends Span {
  readonly entity: string;
}

/** Its words for tables, columns and values. */
const namingWords = memoised((schema: Schema) => {
  const { synonyms = [], verbs = [], aliases = [], adjectives = [] } = schema.catalog.vocabulary ?? {};
  return [
    ...synonyms,
    ...verbs,
    ...aliases.map(({ phrase, attribute }) => ({ phrase, target: attribute })),
    ...adjectives.map(({ word, attribute }) => ({ phrase: word, target: attribute })),
  ].map(({ phrase, target }) => ({
    phrase: phraseWords(phrase),
    entity: schema.findAttribute(target)?.entity ?? target,
  }));
});

/** A state or a metric of the vocabulary is as firm as a definition. */
function asDefined({ isOwn, metric, things, start, end }: BusinessMention, today: string): DefinedMention[] {
  const meant = metric ? allOf(metric.entity, ...metric.where) : things;
  if (!isOwn || !meant) return [];
  const frame = asOf(frameOf(meant.entity, { things: meant, show: metric && [metric.term] }), today);
  return [{ start, end, frame, isModifier: false }];
}

export const shareTable = (a: string, b: string, schema: Schema): boolean => modelOf(a, schema) === modelOf(b, schema);

/** The team has said what these words mean for a table, or for one that a question about it reaches. */
export const isOwnWord = (span: Span, entity: string, { own, business, schema }: Sentence): boolean =>
  own.some((each) => encloses(each, span)) &&
  !business.some((each) => !each.isOwn && coincide(each, span) && shareTable(each.entity, entity, schema));

/** The dictionary's meaning is kept only for another table, and only if that is named or `recent`. */
export function findWordsOfWork(
  words: readonly Word[],
  names: readonly Mention[],
  { schema, glossary, names: index }: Lexicon,
  today: string,
  recent: ReadonlySet<string>,
): { business: BusinessMention[]; defined: DefinedMention[]; own: OwnMention[] } {
  // The "shipping" of Shipping Fee is no event.
  const isInName = (each: BusinessMention): boolean =>
    names.some((name) => name.whole && name.literal && outspans(name, each));
  const all = findBusinessWords(words, schema).filter((each) => each.isOwn || !isInName(each));
  if (!schema.catalog.vocabulary) return { business: all, defined: [], own: [] };
  const definitions = glossary.find(words, today, (word, id) =>
    [...index.having(word)].some(({ entity, attribute }) => !attribute && entity.id === id),
  );
  const taught: OwnMention[] = [
    ...definitions.map(({ start, end, frame }) => ({ start, end, entity: frame.things.entity })),
    ...namingWords(schema).flatMap(({ phrase, entity }) =>
      words.flatMap((_, start) =>
        lengthSaid(phrase, words, start) === phrase.length ? { start, end: start + phrase.length, entity } : [],
      ),
    ),
  ];
  const spoken = [...recent, ...names.filter(isTableName).map(({ name }) => name.entity.id)];
  const yields = (mention: BusinessMention, own: OwnMention): boolean =>
    encloses(own, mention) &&
    (shareTable(own.entity, mention.entity, schema) ||
      !(mention.isOwn || spoken.some((id) => shareTable(id, mention.entity, schema))));
  const declared = all.filter((each) => each.isOwn && !taught.some((own) => yields(each, own)));
  const own = [...taught, ...declared];
  const isFirst = (each: BusinessMention): boolean =>
    each === declared.find((other) => coincide(other, each) && other.entity === each.entity);
  return {
    business: all.filter((each) => declared.includes(each) || !own.some((other) => yields(each, other))),
    defined: [...definitions, ...declared.filter(isFirst).flatMap((each) => asDefined(each, today))],
    own,
  };
}
