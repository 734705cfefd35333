/** A fragment takes the place of a condition like it in the earlier question, or joins it. */

import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same, unique } from '../../meaning/canonical.ts';
import { all, conjoin, either, not } from '../../meaning/conditions.ts';
import { type Conditions, conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import type { Comparison, Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { constant, sourceOf } from '../../meaning/terms.ts';
import { addDays } from '../../text/time/index.ts';
import { days, fromToday, NEXT_DAY } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { narrowedAcross } from '../lists/across-tables.ts';
import { lastingLike } from '../moments/spans.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { aboutAnyOf, inPlace, termsTested, without } from './edits/conditions.ts';

const NARROWING = wordSet('in on during just only');
const EXACTING = wordSet('exactly equal equals = just only precisely');
const GOING_ON = wordSet('and but also too only just');

const isExclusion = (each: Condition): boolean => each.kind === 'not' && each.condition.kind === 'is';

/** "Over 2 hours", then "make it 140 minutes": the figure changes and the comparison stays. */
function keepingComparison([old, more]: Conditions, fresh: Conditions, sentence: Sentence): Conditions {
  const [period] = fresh;
  const isCorrected = mannerOf(sentence).cue === 'instead' && !sentence.says(NARROWING);
  // "Since March", then "make that June".
  const wasOpen = !more && old?.kind === 'during' && old.from && !old.to;
  const isClosed = period?.kind === 'during' && !!period.from && !!period.to && sentence.periods.length === 1;
  if (isCorrected && wasOpen && isClosed) return [{ ...period, to: undefined }, ...fresh.slice(1)];
  const [value, other] = fresh.length === 1 && period?.kind === 'is' ? period.values : [];
  const isFigure = typeof value === 'number' && other === undefined && !sentence.says(EXACTING);
  return old?.kind === 'compare' && !more && isFigure ? [{ ...old, to: constant(value) }] : fresh;
}

function boundOf(condition: Condition | undefined): { side: string; at: number | string } | undefined {
  if (condition?.kind === 'compare' && condition.to.kind === 'constant')
    return { side: condition.comparison.charAt(0), at: condition.to.value };
  if (condition?.kind !== 'during' || !condition.from === !condition.to) return undefined;
  return { side: condition.from ? '>' : '<', at: condition.from ?? condition.to ?? '' };
}

/** "Over 10k", then "and under 20k": the fragment gives the range its other end, and takes nothing's place. */
function closesRange([old, more]: Conditions, [fresh]: Conditions, { says }: Sentence): boolean {
  const bounds = [boundOf(old), boundOf(fresh)];
  const [low, high] = ['>', '<'].map((side) => bounds.find((each) => each?.side === side));
  return !more && !!low && !!high && low.at < high.at && says(GOING_ON) && !says('about', 'instead');
}

const LEVELS = wordSet('name type kind category group class family sub parent detail details');

/** Source and Source Type, or Category and Sub-Category, say one thing more and less finely. */
function areLevels(a: Term, b: Term, schema: Schema): boolean {
  const [short = [], long = []] = [a, b]
    .map((term) => sourceOf(term, schema)?.words.filter((word) => word !== 'name') ?? [])
    .sort((one, other) => one.length - other.length);
  const isPart = short.length > 0 && short.length < long.length && short.every((word) => long.includes(word));
  return isPart && long.every((word) => short.includes(word) || LEVELS.has(word));
}

/** "What about March". */
export function replaced(frame: Frame, said: Frame, sentence: Sentence): Options<Frame> {
  const fragment = lastingLike(frame, said, sentence);
  const { where } = fragment.things;
  const across = where[0]?.kind === 'during' && narrowedAcross(frame, fragment, sentence.schema);
  if (across) return just(across, 'replace-condition:same');
  const terms = conditionsIn(fragment).flatMap(termsTested);
  // "What about March" says nothing of the date that open or undeleted rows lack.
  const isLacked = (old: Condition): boolean =>
    old.kind === 'empty' &&
    old.term.kind === 'attribute' &&
    !sentence.mentioned.has(old.term.attribute) &&
    sentence.periods.length > 0;
  const isAbout = aboutAnyOf(terms, sentence.schema);
  const isLevel = (old: Condition): boolean =>
    old.kind === 'is' &&
    ['about', 'instead'].includes(mannerOf(sentence).cue) &&
    !conditionsIn(frame).some(isAbout) &&
    terms.some((term) => areLevels(old.term, term, sentence.schema));
  const isAlike = (old: Condition): boolean => (isAbout(old) && !isLacked(old)) || isLevel(old);
  if (where.some(({ kind }) => kind === 'related'))
    return chain(just(without(frame, isAlike), 'replace-condition:linked'), (rest) =>
      restrict(rest, fragment, sentence),
    );
  return inPlace(frame, isAlike, (old) => {
    const isSame = old.flatMap(termsTested).some((term) => occursIn(term, terms));
    if (isSame && closesRange(old, where, sentence)) return just([...old, ...where], 'replace-condition:same');
    // "Exclude wildlife", then "and plants": the fragment is one more exclusion.
    const isExcluding = isSame && old.every(isExclusion) && where.every(({ kind }) => kind !== 'not');
    const goesOn = sentence.says('and', 'too', 'also', 'well');
    if (isSame && goesOn && [...old, ...where].every(isExclusion))
      return just([...old, ...where], 'replace-condition:same');
    return [
      ...just(
        isSame ? keepingComparison(old, where, sentence) : where,
        `replace-condition:${isSame ? 'same' : old.some(isLevel) ? 'level' : 'kindred'}`,
        `replace-condition:${conjoin(old, where) ? 'compatible' : 'exclusive'}`,
      ),
      ...just(isExcluding && goesOn && [...old, not(all(where))], 'replace-condition:excluded-too'),
    ];
  });
}

/** "Or Canada". */
export function widened(frame: Frame, { things: { entity, where } }: Frame, sentence: Sentence): Options<Frame> {
  const { schema, says } = sentence;
  // One more exclusion narrows the rows, whichever word joins it.
  if (where.some(({ kind }) => kind === 'not') && !says(/^or$/)) return [];
  const alike = inPlace(frame, aboutAnyOf(where.flatMap(termsTested), schema), (old) =>
    old.every(isExclusion) && !where.some(isExclusion) && says(/^n?or$/)
      ? just([...old, not(all(where))])
      : just(old.every(({ kind }) => kind !== 'not') && [either(all(old), all(where))]),
  );
  if (alike.length > 0 || says(/^nor$/) || entity !== frame.things.entity || frame.things.where.length === 0)
    return alike;
  const things = { ...frame.things, where: [either(all(frame.things.where), all(where))] };
  return just({ ...frame, things }, 'widen:unlike');
}

/** "More than 7?", or a bare "7": another figure for a test that was already made. */
export function retested(frame: Frame, test: Test, isBare: boolean, sentence: Sentence): Options<Frame> {
  if (!['number', 'range', 'either'].includes(test.kind)) return [];
  const figures = unique(conditionsIn(frame)).filter(
    (each) => each.kind === 'compare' || each.kind === 'between' || each.kind === 'is',
  );
  return figures.flatMap((old) => {
    const isOld = (each: Condition): boolean => same(each, old);
    const kept =
      isBare && old.kind === 'compare' && test.kind === 'number' ? { ...test, comparison: old.comparison } : test;
    const tests = chain(applyTest(kept, old.term, frame.things.entity, sentence), (fresh) =>
      just(closesRange([old], [fresh], sentence) ? [old, fresh] : [fresh]),
    );
    return inPlace(frame, isOld, () => marked(tests, `retest:${old.kind}:${isBare ? 'bare' : 'test'}`));
  });
}

const ofKind =
  (kind: Condition['kind']) =>
  (each: Condition): boolean =>
    each.kind === kind;

/** "Over 16", then "and under?" */
export const recompared = (frame: Frame, comparison: Comparison): Options<Frame> =>
  inPlace(frame, ofKind('compare'), (old) => just(old.length === 1 && old.map((each) => ({ ...each, comparison }))));

/** "Tickets about pumps", then "how about leaks". */
export const searchedFor = (frame: Frame, text: string): Options<Frame> =>
  inPlace(frame, ofKind('text'), (old) => just(unique(old.map((each) => ({ ...each, text })))));

const LONGEST_WINDOW = 3660;

/** "The past 7 days", then "past 30": a period that starts or ends today gets another number of days. */
export function rewindowed(frame: Frame, length: number, today: string): Frame | undefined {
  const isWindow = (each: Condition): boolean =>
    each.kind === 'during' && !!each.from && !!each.to && (each.to === addDays(today, 1)) !== (each.from === today);
  if (!Number.isInteger(length) || length < 1 || length > LONGEST_WINDOW) return undefined;
  const ahead = days(fromToday(today), fromToday(today, [length, 'day']));
  const past = days(fromToday(today, [1 - length, 'day']), fromToday(today, NEXT_DAY));
  const resized = (each: Condition): Condition =>
    each.kind === 'during' ? { ...each, ...(each.from === today ? ahead : past) } : each;
  return inPlace(frame, isWindow, (old) => just(old.map(resized)))[0]?.meaning;
}
