import { PATRONS } from '../../concepts/events.ts';
import { visitsFeature } from '../../lexicon/senses/analysis/firsts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained, isPicked, relate, seenAcross } from '../../meaning/conditions.ts';
import { noveltyOf, type Visits, visitsOf } from '../../meaning/firsts.ts';
import type { Novelty } from '../../meaning/frames/analysis-constituents.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf, isSettled, soleTerm } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Step, Term } from '../../meaning/graph.ts';
import { shareTerm } from '../../meaning/ratios.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { HERE, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { chain, inClause, just, type Options, type Rule, rule, tight } from '../rule.ts';

const SOURCING = wordSet('from by to for of');

/** The rows of those whom a noun names, narrowed by what it says of them. */
function rowsOf(party: Frame, sentence: Sentence): Options<Visits & { readonly said: readonly Condition[] }> {
  const { schema } = sentence;
  const { entity } = party.things;
  if (party.show.length > 1 || isPicked(party.things) || !isSettled(party)) return [];
  // A table of customers that says when each joined has said who is new.
  const { view, date } = schema.entity(entity);
  const isDated = party.show.length === 0 && !!date && !view;
  return visitsOf(entity, soleTerm(party), schema).flatMap((visits) => {
    const path = visits.who.kind === 'thing' ? visits.who.path : HERE;
    // What is said of their rows, as in "June's customers", is said of the very rows that are new or not.
    const own = path.length === 1 && seenAcross(party.things, reverseStep(path[0] as Step), schema)?.where;
    const said = isConstrained(party.things) ? own || relate(path, party.things, schema) : [];
    const { words, kind } = (party.show.length > 0 && sourceOf(visits.who, schema)) || schema.entity(entity);
    const isPatron =
      words.some((word) => PATRONS.includes(word)) || sentence.words.some(({ lemma }) => PATRONS.includes(lemma));
    const isPaid = !!amountOf(schema.entity(visits.rows.entity))?.isMoney;
    return just(
      { ...visits, said },
      visitsFeature(visits, sentence),
      `novelty:of:${kind ?? 'value'}`,
      `novelty:${isPatron ? 'patron' : 'other'}`,
      isPaid && 'visits:paid',
      isDated && 'novelty:of-dated',
    );
  });
}

const peopleIn = ({ rows, who }: Visits): Aggregate => summaryOf(rows.entity, 'count', who, true);

/** Who they are, or how many. */
const those = (party: Frame, novelty: Novelty, sentence: Sentence): Options<Frame> =>
  chain(rowsOf(party, sentence), (visits) => {
    const { rows, who, said } = visits;
    const things = allOf(rows.entity, ...rows.where, ...said, noveltyOf(visits, novelty));
    const listed = frameOf(rows.entity, { things, show: [who], distinct: true });
    const isListed = sentence.says('which', 'who', 'list', 'any', 'names');
    return [
      ...just(listed, `novelty:${novelty}`, `novelty:listed:${isListed ? 'asked' : 'unasked'}`),
      ...just(
        frameOf(rows.entity, { things, show: [peopleIn(visits)] }),
        `novelty:${novelty}`,
        isListed && !sentence.says('many', 'number') && 'novelty:counted:unasked',
      ),
    ];
  });

export const firsts: readonly Rule[] = [
  // new customers
  rule('novelty', ['novelty', 'phrase'], tight, 'phrase', ([novelty, party], sentence) =>
    those(party, novelty, sentence),
  ),
  // customers who bought more than once
  rule('novelty-after', ['phrase', 'novelty'], inClause, 'phrase', ([party, novelty], sentence) =>
    those(party, novelty, sentence),
  ),
  // revenue from new customers
  rule('of-novelty', ['novelty', 'phrase'], tight, 'condition', ([novelty, party], sentence, _, [{ start }]) =>
    chain(SOURCING.has(sentence.word(start - 1)) ? rowsOf(party, sentence) : [], (visits) =>
      just(conditionFrame(visits.rows.entity, [...visits.said, noveltyOf(visits, novelty)])),
    ),
  ),
  // new vs returning customers
  rule('novelties', ['novelty', ['versus', 'to'], 'novelty', 'phrase'], tight, 'phrase', ([a, , b, party], sentence) =>
    chain(a === b ? [] : rowsOf(party, sentence), (visits) => {
      const { rows, said } = visits;
      const show = [a, b].map((each) => ({
        ...peopleIn(visits),
        things: allOf(rows.entity, noveltyOf(visits, each === 'repeat' && [a, b].includes('new') ? 'returning' : each)),
      }));
      return just(frameOf(rows.entity, { things: allOf(rows.entity, ...rows.where, ...said), show }));
    }),
  ),
  // revenue from new vs returning customers
  rule(
    'of-novelties',
    ['novelty', ['versus', 'to'], 'novelty', 'phrase'],
    tight,
    'grouping',
    ([a, , b, party], sentence, _, [{ start }]) =>
      chain(
        a !== b && (SOURCING.has(sentence.word(start - 1)) || sentence.isMark(start - 1))
          ? rowsOf(party, sentence)
          : [],
        (visits) => {
          const { entity } = visits.rows;
          const term: Term = {
            kind: 'side',
            path: HERE,
            where: [noveltyOf(visits, [a, b].includes('new') ? 'new' : a)],
          };
          return just<Grouping>({ kind: 'versus', term, frame: conditionFrame(entity, visits.said) });
        },
      ),
  ),
  // what percent of customers bought more than once
  rule('share-of-novelty', ['share', 'phrase', 'novelty'], inClause, 'phrase', ([, party, novelty], sentence) =>
    chain(rowsOf(party, sentence), (visits) => {
      const { rows, said } = visits;
      const show = [shareTerm(peopleIn(visits), [noveltyOf(visits, novelty)])];
      return just(frameOf(rows.entity, { things: allOf(rows.entity, ...rows.where, ...said), show }));
    }),
  ),
];
