/** One row set against others that are named: which of them has more, and which have the same. */

import { plainTableOf } from '../../lexicon/senses/tables/plain.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { groupedWith, isConstrained, isPicked, not } from '../../meaning/conditions.ts';
import type { Frame, Ranking } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf, isSettled } from '../../meaning/frames/frames.ts';
import type { Comparison, Direction } from '../../meaning/graph.ts';
import { isMeasure } from '../../meaning/terms.ts';
import { anywhere, inClause, just, type Options, type Rule, rule, saying, tight, when } from '../rule.ts';
import { byGrade, rank } from '../top-n/rank.ts';

/** The values that a choice is between, as what is shown of the rows that have them. */
function candidates({ things }: Frame): Frame | undefined {
  const [test, more] = things.where;
  if (test?.kind !== 'is' || test.values.length < 2 || more || isPicked(things)) return undefined;
  return frameOf(things.entity, { things, show: [test.term] });
}

function chosen(choice: Frame, ranking: Ranking, sentence: Sentence): Options<Frame> {
  const head = candidates(choice);
  return head && !ranking.count ? rank(head, ranking, sentence) : [];
}

/** "Which region": the noun says only what kind of thing the candidates are. */
function isKindOf(head: Frame, choice: Frame): boolean {
  const isBare = !isConstrained(head.things) && isSettled(head) && head.things.entity === choice.things.entity;
  return isBare && (head.show.length === 0 || same(head.show, candidates(choice)?.show));
}

const endOf = (comparison: Comparison): Direction => (comparison[0] === '>' ? 'high' : 'low');
const MORE = ['lead', 'ranking'] as const;

const betweenValues: readonly Rule[] = [
  // more hours
  rule('lead', ['more', 'measure'], tight, 'lead', ([more, frame]) => just({ frame, direction: endOf(more) })),
  // earns more
  rule('lead-after', ['measure', 'more'], inClause, 'lead', ([frame, more]) => just({ frame, direction: endOf(more) })),
  // older
  rule('lead-graded', ['comparative'], tight, 'lead', ([grade], { schema }) => just(byGrade(grade, schema))),
  // which has more hours, Drainage or Lighting
  rule('choice', [MORE, 'condition'], anywhere, 'phrase', ([lead, choice], sentence) => chosen(choice, lead, sentence)),
  // Drainage or Lighting has more hours
  rule('choice-first', ['condition', MORE], inClause, 'phrase', ([choice, lead], sentence) =>
    chosen(choice, lead, sentence),
  ),
  // does Drainage or Lighting have more hours
  rule('choice-asked', ['whether', 'condition', MORE], inClause, 'phrase', ([, choice, lead], sentence) =>
    chosen(choice, lead, sentence),
  ),
  // which category has more hours, Drainage or Lighting
  rule('choice-of', ['phrase', MORE, 'condition'], anywhere, 'phrase', ([head, lead, choice], sentence) =>
    isKindOf(head, choice) ? chosen(choice, lead, sentence) : [],
  ),
].map((each) => when(saying('or'), each));

export const choices: readonly Rule[] = [
  ...betweenValues,
  // more hours than any other
  rule('lead-over-all', ['more', 'measure', 'than-all'], tight, 'ranking', ([more, frame]) =>
    just<Ranking>({ frame, direction: endOf(more), manner: 'quantity' }),
  ),
  // who else has the same job title as Noor
  rule('same-as-other', ['same', 'term', ['condition', 'phrase']], inClause, 'condition', ([, by, other], sentence) => {
    const { entity, where } = other.things;
    const [named, more] = where;
    if (!named || more || other.show.length > 0 || by.things.entity !== entity || by.show.some(isMeasure)) return [];
    if (isConstrained(by.things) || isPicked(other.things)) return [];
    const grounds = sentence.says('else', 'other') ? 'said' : plainTableOf(sentence.schema) ? 'plain' : undefined;
    return just(
      grounds && conditionFrame(entity, [groupedWith(other.things, by.show), not(named)]),
      `same-as-other:${grounds}`,
    );
  }),
];
