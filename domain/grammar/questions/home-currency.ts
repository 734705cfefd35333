/** "Sales in USD" asks for all sales in that currency, where the data converts them, and not for those made in it. */

import type { Attribute } from '../../catalog/catalog.ts';
import { currencyCode } from '../../catalog/values/currency-codes.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { homeCurrencyOf } from '../../meaning/currencies.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { CURRENCIES_CALLED } from '../../text/number-words.ts';
import { memoised } from '../../text/remembered.ts';
import { wordSet } from '../../text/word-lists.ts';

/** After these, a currency is the one that rows were made in. */
const DEALT = wordSet('paid pay pays made placed priced denominated issued raised were are was not only originally');

/** The currencies that a message wants its figures in. */
function wantedIn({ tokens, mentions }: Sentence): string[] {
  const words = tokens.map(({ word }) => word);
  return words.flatMap((word, at) => {
    const start = at - (['us', 'canadian', 'australian'].includes(words[at - 1] ?? '') ? 2 : 1);
    const followsRows = mentions.some(({ end, name }) => end === start && !name.attribute);
    const isSaid = ['in', 'into', 'to'].includes(words[start] ?? '') && !DEALT.has(words[start - 1] ?? '');
    const isNarrowed = words[at + 1] === 'only' || (followsRows && words[start - 2] === 'of');
    return isSaid && !isNarrowed ? (CURRENCIES_CALLED[word.replace(/s$/, '')] ?? word.toUpperCase()) : [];
  });
}

const hasCurrencies = memoised(({ unfolded, catalog }: Schema): boolean =>
  [...catalog.entities, ...unfolded.catalog.entities].some(({ attributes }) =>
    attributes.some((each) => each.currencyFrom),
  ),
);

export function inWantedCurrency(frame: Frame, sentence: Sentence): Frame {
  const { schema } = sentence;
  if (!hasCurrencies(schema)) return frame;
  const figures = schema.attributesAmong(conceptsIn([frame.show, frame.order, frame.things.rank]));
  const originalOf = (home: Attribute): Attribute | undefined =>
    schema.entity(home.entity).attributes.find(({ converted }) => converted === home.id);
  const mixed = figures.map((each) => originalOf(each) ?? each).find(({ currencyFrom }) => currencyFrom);
  const home = mixed && homeCurrencyOf(mixed, schema);
  if (!mixed || !home) return frame;
  // "By currency" is not by the column that says USD on every row.
  const isHome = (key: Term): boolean =>
    key.kind === 'attribute' && schema.attribute(key.attribute).values.map(currencyCode).join() === home;
  const key = frame.things.by?.find(isHome);
  const isOfTable = key && schema.findAttribute(mixed.currencyFrom ?? '')?.entity === sourceOf(key, schema)?.entity;
  if (isOfTable)
    return substituted(frame, (part) => (same(part, key) ? { ...key, attribute: mixed.currencyFrom } : undefined));
  const wanted = wantedIn(sentence);
  const narrowsTo = (condition: Condition, codes: readonly string[]): boolean =>
    condition.kind === 'related'
      ? condition.things.where.length === 1 && condition.things.where.every((each) => narrowsTo(each, codes))
      : condition.kind === 'is' &&
        condition.term.kind === 'attribute' &&
        condition.term.attribute === mixed.currencyFrom &&
        condition.values.every((value) => codes.includes(currencyCode(value)));
  if (wanted.includes(home)) {
    const widened = <Meaning>(meaning: Meaning): Meaning =>
      substituted(meaning, (part) => {
        const { where } = part as { where?: readonly Condition[] };
        const kept = where?.filter((each) => !narrowsTo(each, [home]));
        return kept && kept.length !== where?.length ? widened({ ...part, where: kept }) : undefined;
      });
    return widened(frame);
  }
  // "What we spent in euros" is a figure in euros.
  if (!frame.things.where.some((each) => narrowsTo(each, wanted))) return frame;
  const isConverted = (term: Term): boolean => term.kind === 'attribute' && term.attribute === mixed.converted;
  return substituted(frame, (part) => (isConverted(part as Term) ? { ...part, attribute: mixed.id } : undefined));
}
