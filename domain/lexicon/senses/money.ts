/** General words for money: "spend", "revenue", "how much". Each stands for the figure that a table's rows amount to. */

import type { Entity } from '../../catalog/catalog.ts';
import { coincide, encloses, holds, type Leaf, overlap, type Span } from '../../chart/edge.ts';
import { type Flow, MONEY_WORDS, type MoneyWords } from '../../concepts/money.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf } from '../../meaning/conditions.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { HEADLINE, oneWay, type Size, sizesOf, tradeOf } from '../../meaning/sizes.ts';
import { summaryOf } from '../../meaning/terms.ts';
import { memoised } from '../../text/remembered.ts';
import { mentioning, stems, wordSet } from '../../text/word-lists.ts';
import { isTableName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { isKeyword, phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const COUNTING = mentioning('how_many number_of count');
const BETWEEN_AMOUNTS = wordSet('and & vs versus less minus');
const BOOKED = wordSet('order deal opportunity sale sales contract');
const NOT_TAKINGS = stems('budget forecast target refund');

export type MoneyMention = Span & { readonly entry: MoneyWords; readonly phrase: string };

const findWords = phraseFinder(MONEY_WORDS.map((words) => [words, words.phrases] as const));

export const moneyWords = (): string[] => MONEY_WORDS.flatMap(({ phrases }) => phrases.split(/[,\s]+/));

const ASKS_HOW_MUCH = /\b(how much|total|most|least|what (did|do|does|have|has|had|we)|amount|sum)\b|[$£€]/;

const ASKS_HOW_LONG = mentioning('hours minutes how_much_time the_most_time total_time time_spent how_long');

export const moneyIn = memoised((sentence: Sentence): readonly MoneyMention[] => {
  const text = sentence.phrase();
  return findWords(sentence).filter(({ entry, phrase, ...span }) => {
    if (/^spen/.test(phrase) && ASKS_HOW_LONG.test(text)) return false;
    // "What do we charge" asks for a price.
    if (phrase === 'charge' && sentence.word(span.start - 2) === 'do') return false;
    // The size of a deal is its amount, but not that of a team.
    if (phrase === 'size') return sentence.mentions.some((each) => isTableName(each) && tradeOf(each.name.entity));
    const ways = sentence.values.flatMap((each) => (coincide(each, span) ? each.how : []));
    // "Paid invoices" are those in that state.
    if (entry.isVerb)
      return ASKS_HOW_MUCH.test(text) && (sentence.word(span.start - 1) === 'we' || !ways.includes('exact'));
    // "Bookings" are a hotel's rows and a sales team's money.
    if (
      phrase === 'bookings' &&
      !sentence.schema.catalog.entities.some(({ words }) => words.some((word) => BOOKED.has(word)))
    )
      return false;
    const isTable = sentence.mentions.some((each) => coincide(each, span) && each.whole && !each.name.attribute);
    const namesRows = isTable || ways.includes('exact') || ways.includes('inflected');
    return !namesRows || !COUNTING.test(text);
  });
});

const isListed = ({ start, end }: Span, sentence: Sentence): boolean =>
  [start - 1, end].some((at) => BETWEEN_AMOUNTS.has(sentence.word(at)));

/** Rivals further behind a table's likeliest amount are not worth a sense. */
const MOST_LAG = 1.2;

/** The amounts of a table that words of this flow may mean. What a customer spends is what we take, but it is no cost of ours. */
function amountsFor({ flow, isMutual }: MoneyWords, entity: Entity): Size[] {
  // What orders come to is best added up from their lines, of which a question may want only some.
  if (entity.attributes.some(({ sums }) => sums)) return [];
  const amounts = sizesOf(entity).filter(({ isMoney, merit }) => isMoney && merit > 0);
  const flowOf = (size: Size): Flow | undefined => size.flow ?? tradeOf(entity);
  const aptness = (size: Size): number => size.merit + (!flow || !size.flow ? 0 : size.flow === flow ? 1.5 : -2);
  const allowed = amounts.filter((size) => !flow || isMutual || (flowOf(size) ?? flow) === flow);
  const best = Math.max(...allowed.map(aptness));
  return allowed
    .filter((size) => aptness(size) >= best - MOST_LAG)
    .sort((a, b) => aptness(b) - aptness(a))
    .slice(0, 2);
}

/** Of all tables, the one whose amount a message that names none is most likely about. */
function principalOf(words: MoneyWords, entities: readonly Entity[]): Entity {
  const standing = (entity: Entity): number => {
    const [size] = amountsFor(words, entity);
    const agrees = words.flow && (size?.flow ?? tradeOf(entity)) === words.flow;
    const isPlan = entity.words.some((word) => NOT_TAKINGS.test(word));
    // The Annual Revenue of an account is its own, and not ours.
    const isParty = entity.kind === 'person' || entity.kind === 'organisation';
    const merit = (size?.merit ?? -9) + (agrees ? 1 : 0) + (entity.date ? 1 : 0) + Math.log10(entity.rows + 1) / 3;
    return merit - (isPlan || isParty ? 2 : 0);
  };
  return entities.reduce((best, each) => (standing(each) > standing(best) ? each : best));
}

/** The table that the message's words for money suggest, if it has any. */
export function moneyTableOf(sentence: Sentence): string | undefined {
  const mentions = moneyIn(sentence);
  const words = (mentions.find(({ entry }) => entry.flow) ?? mentions.find(({ phrase }) => phrase === 'how much'))
    ?.entry;
  const principal = words && principalOf(words, sentence.schema.catalog.entities);
  return principal && amountsFor(words, principal).length > 0 ? principal.id : undefined;
}

export function moneySenses(sentence: Sentence): Leaf[] {
  const mentions = moneyIn(sentence);
  const directed = mentions.filter(({ entry }) => entry.flow);
  const isTwoWay = new Set(directed.filter(({ entry }) => !entry.isVerb).map(({ entry }) => entry.flow)).size > 1;
  const { entities } = sentence.schema.catalog;
  const measures = sentence.mentions.filter(({ literal, name }) => literal && name.attribute?.role === 'measure');
  return mentions.flatMap(({ entry, phrase, ...span }) => {
    // The "how much" of "how much did we spend" is about what went out.
    const words = entry.flow ? entry : (directed[0]?.entry ?? entry);
    const principal = principalOf(words, entities);
    const kind = `money:${entry.flow ?? 'any'}:${entry.isVerb ? 'verb' : 'noun'}`;
    const spelt = sentence.values.filter(({ how }) => how === 'exact' || how === 'inflected');
    const isOwnWord = [...measures.filter(({ whole }) => whole), ...spelt].some((other) => encloses(other, span));
    const isMetric = sentence.business.some((other) => other.metric && !other.isGeneral && encloses(other, span));
    const isAnother = (other: Span): boolean =>
      !overlap(other, span) &&
      !mentions.some(({ start }) => start === other.start) &&
      sentence.word(other.start) !== '%';
    const isAnotherNamed = measures.some(isAnother) && !isListed(span, sentence);
    // A price list says nothing of revenue where there are sales.
    const least =
      words.flow && !words.isMutual && (amountsFor(words, principal)[0]?.merit ?? 0) > HEADLINE ? HEADLINE : 0;
    return entities.flatMap((entity) =>
      amountsFor(words, entity)
        .filter((size) => size.merit >= least || size.flow === words.flow)
        .flatMap((size, place) => {
          const { term, where } = words.flow && !size.flow ? oneWay(words.flow, size, entity) : { ...size, where: [] };
          // One column cannot be both the revenue and the cost.
          if (isTwoWay && size.flow !== words.flow && where.length === 0) return [];
          const features = [
            'money',
            kind,
            `money=${phrase}`,
            `money:table:${sentence.salience(entity.id)}`,
            `money:${entity === principal ? 'principal' : 'another'}-table`,
            `money:${place === 0 ? 'likeliest' : 'runner-up'}`,
            `money:${size.merit >= HEADLINE ? 'headline' : 'minor'}`,
            words.flow && size.flow && `money:flow:${size.flow === words.flow ? 'same' : 'other'}`,
            isAnotherNamed && 'money:another-named',
            isOwnWord && 'money:outmatched',
            isMetric && 'money:also-metric',
            term.kind === 'attribute' && sentence.recent.has(term.attribute) && 'money:recent',
            span.end - span.start > 1 && 'word:idiom',
          ];
          const showing = (shown: Term, ...more: string[]): Leaf =>
            sense(span, 'phrase', frameOf(entity.id, { things: allOf(entity.id, ...where), show: [shown] }), [
              ...features,
              ...more,
            ]);
          return [showing(term), showing(summaryOf(entity.id, 'sum', term), 'money:summed', `${kind}:summed`)];
        }),
    );
  });
}

/** "What did we invoice" asks for a sum, where "which did we invoice" asks for the invoices. */
const ASKS_FOR_SUM = /^what (did|have) we (invoiced?|bill(ed)?|charged?|refund(ed)?|spen[dt]|earn(ed)?)$/;
export const asksForSum = ({ start, end }: Span, { phrase }: Sentence): boolean =>
  ASKS_FOR_SUM.test(phrase(Math.max(0, start - 3), end));

export const isMoneyAt = (sentence: Sentence, position: number): boolean =>
  moneyIn(sentence).some(
    ({ start, end }) => start === position && end === position + 1 && !isKeyword(sentence.word(start)),
  );

/** A word for money adds nothing to a meaning that has an amount of its kind, unless it is asked for beside that amount. */
export function restatesAmount(sentence: Sentence, position: number, concepts: ReadonlySet<string>): boolean {
  const mention = moneyIn(sentence).find((each) => holds(each, position));
  if (!mention || isListed(mention, sentence)) return false;
  const { flow, isMutual } = mention.entry;
  const isUsed = ({ isMoney, term }: Size): boolean => isMoney && [...conceptsIn(term)].every((id) => concepts.has(id));
  const isAlike = (size: Size): boolean =>
    !flow || !size.flow || size.flow === flow || (!!isMutual && size.merit < HEADLINE);
  const sizes = sentence.schema.catalog.entities.filter(({ id }) => concepts.has(id)).flatMap(sizesOf);
  return sizes.some((size) => isUsed(size) && isAlike(size));
}
