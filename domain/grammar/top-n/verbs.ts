import type { Entity } from '../../catalog/catalog.ts';
import { coincide } from '../../chart/edge.ts';
import { moneyIn } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isSettled, termFrame } from '../../meaning/frames/frames.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { chain, inClause, just, marked, type Rule, rule, tight } from '../rule.ts';
import { rank } from './rank.ts';

const PAYING = wordSet('bill invoice charge donate give pledge pay claim expense refund fund award tip');

/** Verbs of money that are said as readily of things: "raised the most orders". */
const LIGHT = wordSet('raise take make receive generate get bring');
const TRADING = wordSet('sell spend buy');

/** The names of what is sold, and of what money or time goes on, the likeliest first. */
const GOODS = ['product', 'item', 'service', 'category'];
const PURPOSES = ['category', 'project', 'account', 'activity', 'task', 'item', 'product'];

/** The things and the columns of a table that have one of these names, for the first name that any has. */
function namedIn(entity: Entity, names: readonly string[], { schema }: Sentence): Frame[] {
  const near = schema.exitsOf(entity.id).flatMap(({ many, to }) => (many ? [] : schema.entity(to)));
  const tables = [...new Set([entity, ...schema.tablematesOf(entity.id), ...near])];
  const found = names.map((name) => {
    const things = tables.filter(({ id, words }) => id !== entity.id && words.at(-1) === name);
    if (things.length > 0) return things.map(({ id }) => frameOf(id, { named: true }));
    return tables.flatMap(({ id, attributes }) =>
      attributes
        .filter(({ type, words }) => type === 'text' && words.filter((word) => word !== 'name').at(-1) === name)
        .map((each) => termFrame(id, attributeTerm(each.id))),
    );
  });
  return found.find((frames) => frames.length > 0) ?? [];
}

/** Rankings whose verb says what is measured, or what is ranked. */
export const rankingVerbs: readonly Rule[] = [
  // billed the most: what the bills come to, and not how many there were
  rule('paying-verb', ['things', 'extreme'], tight, 'ranking', ([verb, { direction }], sentence, _, [span, word]) => {
    const at = span.start;
    const size = amountOf(sentence.schema.entity(verb.things.entity));
    const isPaying = span.end === at + 1 && PAYING.has(sentence.words[at]?.lemma ?? '') && !sentence.words[at]?.plural;
    const isAlone = /^(most|least)$/.test(sentence.word(word.start)) && sentence.word(word.end) !== 'often';
    if (!isPaying || !isAlone || !direction || !size?.isMoney || !isSettled(verb)) return [];
    const frame = termFrame(verb.things.entity, summaryOf(verb.things.entity, 'sum', size.term));
    return just({ frame, direction, manner: 'quantity' });
  }),
  // brought in the most revenue: the noun says all that the verb does
  rule('money-verb-ranking', ['phrase', 'ranking'], tight, 'ranking', ([verb, ranking], sentence, _, [span]) => {
    const isVerb = moneyIn(sentence).some((each) => coincide(each, span) && (each.entry.isVerb || each.entry.isMutual));
    const [said, measured] = [verb, ranking.frame].map(({ show: [term] }) => term && sourceOf(term, sentence.schema));
    const isRestated = !!said && said === measured && !isConstrained(verb.things);
    const isOfThings = !!ranking.frame.named && ranking.frame.show.length === 0;
    const isLight = isOfThings && LIGHT.has(sentence.words[span.start]?.lemma ?? '');
    return just(isVerb && (isRestated || isLight) && ranking.manner === 'quantity' && ranking);
  }),
  // which pastry sells best: the kind is said, and the goods are ranked
  rule('kind-leads', ['value', 'ranking'], inClause, 'phrase', ([kind, ranking], sentence, _, [span]) => {
    const { schema } = sentence;
    if (
      !/^(which|what)$/.test(sentence.word(span.start - 1)) ||
      schema.attribute(kind.bare as string).role !== 'category'
    )
      return [];
    const heads = namedIn(schema.entity(ranking.frame.things.entity), GOODS.slice(0, -1), sentence);
    const ranked = heads.flatMap((head) =>
      chain(restrict(head, kind, sentence), (goods) => rank(goods, ranking, sentence)),
    );
    return ranked.filter(({ meaning }) => meaning.things.rank?.term.kind === 'aggregate');
  }),
  // what sold the most; what do we spend the most on
  rule('what-leads', ['ranking'], tight, 'phrase', ([ranking], sentence, _, [span]) => {
    const before = sentence.words.slice(2, span.start);
    const verb = sentence.words.slice(span.start, span.end).find(({ lemma }) => TRADING.has(lemma));
    const isBare = sentence.word(1) === 'what' && before.every(({ role, lemma }) => role || lemma === 'spend');
    if (!isBare || ranking.frame.show.length === 0 || !(verb || before.some(({ lemma }) => lemma === 'spend')))
      return [];
    const names = verb && verb.lemma !== 'spend' ? GOODS : PURPOSES;
    const heads = namedIn(sentence.schema.entity(ranking.frame.things.entity), names, sentence);
    const ranked = heads.flatMap((head, place) =>
      marked(rank(head, ranking, sentence), place > 0 && 'what-leads:later'),
    );
    return ranked.filter(({ meaning }) => meaning.things.rank?.term.kind === 'aggregate');
  }),
];
