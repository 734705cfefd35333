/** The periods in which a figure was over or under something: "which months were over 50k", "how many days above average". */

import type { Entity } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { comparing } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { roleOf, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { overall } from '../../meaning/terms.ts';
import { untimed } from '../../meaning/timing.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { summarise } from '../measures/summarise.ts';
import { presumed } from '../questions/presumptions.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { timelines } from './measures.ts';

/** More rows than the table has, or a sum of money, is no number of its rows. */
export const isBeyondCount = (figure: Term, test: Test, entity: Entity, schema: Schema): boolean =>
  test.kind === 'number' &&
  (test.unit === 'money' || test.value > entity.rows) &&
  roleOf(untimed(figure), schema) === 'count';

function testsOf(test: Test, figure: Term, { things }: Frame, sentence: Sentence): Options<Condition> {
  if (test.kind !== 'against') return applyTest(test, figure, things.entity, sentence);
  return just(things.by?.length === 1 && comparing(figure, test.comparison, overall('average', things, figure)));
}

export function passing(trend: Trend, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { test, unit, isCounted } = trend;
  if (!test || !unit) return [];
  return chain(timelines(trend, unit, sentence), ({ frame: said, key, measures: [figure, other] }) => {
    const frame = presumed(said, sentence);
    const isOfUnit = (key.kind === 'period' ? key.unit : 'year') === unit;
    if (!figure || other || !isOfUnit || isBeyondCount(figure, test, schema.entity(frame.things.entity), schema))
      return [];
    return chain(testsOf(test, figure, frame, sentence), (passes) => {
      const periods = { ...withThings(frame, { having: [passes] }), show: frame.things.by ?? [] };
      return marked(
        isCounted ? summarise(periods, ['count'], sentence) : just(periods),
        `trend:passing:${isCounted ? 'counted' : 'listed'}`,
      );
    });
  });
}
