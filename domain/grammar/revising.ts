/** Changes to the conditions of an earlier question, wherever in it they lie. */

import { mannerOf } from '../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same, unique } from '../meaning/canonical.ts';
import { all, conjoin, either, isConstrained, not, restricted } from '../meaning/conditions.ts';
import type { Aggregate, Comparison, Condition, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { substituted } from '../meaning/substitution.ts';
import { addDays } from '../text/time/index.ts';
import type { Filter, Frame, Test } from './constituents.ts';
import { frameOf } from './frames.ts';
import { conditionOf, restrict } from './restricting.ts';
import { chain, just, marked, type Options } from './rule.ts';
import { applyTest } from './testing.ts';

type Conditions = readonly Condition[];

const holdsConditions = (key: string, field: unknown): field is Conditions =>
  (key === 'where' || key === 'having') && Array.isArray(field);

function partsOf(meaning: unknown): object[] {
  return typeof meaning === 'object' && meaning !== null ? [meaning, ...Object.values(meaning).flatMap(partsOf)] : [];
}

const lists = new WeakMap<Frame, Conditions[]>();

/** Every list of conditions in a frame. */
export function conditionLists(frame: Frame): Conditions[] {
  const found =
    lists.get(frame) ??
    partsOf(frame).flatMap((part) =>
      Object.entries(part).flatMap(([key, field]) => (holdsConditions(key, field) && field.length > 0 ? [field] : [])),
    );
  lists.set(frame, found);
  return found;
}

const narrows = (condition: Condition): boolean =>
  condition.kind === 'not'
    ? narrows(condition.condition)
    : condition.kind !== 'related' || isConstrained(condition.things);

/** Edits every list of conditions. A link that is left with nothing to say goes too. */
function edited<Meaning>(meaning: Meaning, edit: (conditions: Conditions) => Conditions): Meaning {
  const inside = (conditions: Conditions): Conditions =>
    edit(conditions).flatMap((condition) => {
      const after = conditions.includes(condition) ? edited(condition, edit) : condition;
      return narrows(condition) && !narrows(after) ? [] : [after];
    });
  return substituted(meaning, (part) => {
    if (!('where' in part)) return undefined;
    const fields = Object.entries(part).map(([key, field]) => {
      if (!holdsConditions(key, field)) return [key, edited(field, edit)];
      const conditions = inside(field);
      return [key, key === 'having' && conditions.length === 0 ? undefined : conditions];
    });
    return Object.fromEntries(fields);
  });
}

/** The terms that a condition tests on its own row. */
export function termsTested(condition: Condition): Term[] {
  if (condition.kind === 'not') return termsTested(condition.condition);
  if ('conditions' in condition) return condition.conditions.flatMap(termsTested);
  return 'term' in condition ? [condition.term] : [];
}

/** Conditions are alike if they test one term, or both say which thing is meant, or both say where it is. */
function topicOf(term: Term, schema: Schema): string | Term {
  if (term.kind !== 'attribute') return term;
  const { id, entity, kind } = schema.attribute(term.attribute);
  const { key, label } = schema.entity(entity);
  if (label.includes(id) || (key.length === 1 && key[0] === id)) return `which ${entity}`;
  return kind === 'place' ? `where ${entity}` : id;
}

function aboutAnyOf(terms: readonly Term[], schema: Schema): (condition: Condition) => boolean {
  const topics = terms.map((term) => topicOf(term, schema));
  return (condition) =>
    termsTested(condition).some((term) => topics.some((topic) => same(topic, topicOf(term, schema))));
}

/** One option for each different place where conditions pass the test, with those conditions changed for others. */
function inPlace(
  frame: Frame,
  test: (condition: Condition) => boolean,
  change: (old: Conditions) => Options<Conditions>,
): Options<Frame> {
  const places = unique(conditionLists(frame).map((conditions) => conditions.filter(test)));
  return places.flatMap((old) =>
    chain(old.length > 0 ? change(old) : [], (fresh) =>
      just(
        edited(frame, (conditions) =>
          same(conditions.filter(test), old)
            ? unique([...conditions.filter((each) => !test(each)), ...fresh])
            : conditions,
        ),
      ),
    ),
  );
}

export function without(frame: Frame, test: (condition: Condition) => boolean): Frame | undefined {
  const has = conditionLists(frame).some((conditions) => conditions.some(test));
  return has ? edited(frame, (conditions) => conditions.filter((each) => !test(each))) : undefined;
}

/** "Any status", "forget the customer": the frame without what it says of an attribute, a value or a linked table. */
export function released(frame: Frame, named: Frame, schema: Schema): Frame | undefined {
  const { entity, where } = named.things;
  if (named.show.length > 0 && where.length === 0) {
    const links = named.show.flatMap((term) => (term.kind === 'attribute' && schema.referenceOf(term.attribute)) || []);
    const isAlong = (each: Condition): boolean =>
      each.kind === 'related' && links.some(({ step }) => step === each.step);
    return without(frame, (each) => isAlong(each) || aboutAnyOf(named.show, schema)(each));
  }
  if (named.show.length > 0) return undefined;
  if (where.length === 0 || named.via)
    return without(frame, (each) => each.kind === 'related' && !!each.step && each.things.entity === entity);
  return without(frame, (each) => where.some((other) => same(other, each.kind === 'not' ? each.condition : each)));
}

const isExclusion = (each: Condition): boolean => each.kind === 'not' && each.condition.kind === 'is';

/** "Over 2 hours", then "make it 140 minutes": the figure changes and the comparison stays. */
function keepingComparison([old, more]: Conditions, fresh: Conditions, sentence: Sentence): Conditions {
  const { tokens } = sentence;
  const [period] = fresh;
  const isCorrected =
    mannerOf(sentence).cue === 'instead' && !tokens.some(({ word }) => /^(in|on|during|just|only)$/.test(word));
  // "Since March", then "make that June".
  if (
    isCorrected &&
    !more &&
    old?.kind === 'during' &&
    old.from &&
    !old.to &&
    period?.kind === 'during' &&
    period.from &&
    period.to &&
    sentence.periods.length === 1
  )
    return [{ ...period, to: undefined }, ...fresh.slice(1)];
  const [value, other] = fresh.length === 1 && fresh[0]?.kind === 'is' ? fresh[0].values : [];
  const isExact = tokens.some(({ word }) => /^(exactly|equals?|=|just|only|precisely)$/.test(word));
  return old?.kind === 'compare' && !more && typeof value === 'number' && other === undefined && !isExact
    ? [{ ...old, to: { kind: 'constant', value } }]
    : fresh;
}

function boundOf(condition: Condition | undefined): { side: string; at: number | string } | undefined {
  if (condition?.kind === 'compare' && condition.to.kind === 'constant')
    return { side: condition.comparison.charAt(0), at: condition.to.value };
  if (condition?.kind !== 'during' || !condition.from === !condition.to) return undefined;
  return { side: condition.from ? '>' : '<', at: condition.from ?? condition.to ?? '' };
}

/** "Over 10k", then "and under 20k": the fragment gives the range its other end, and takes nothing's place. */
function closesRange([old, more]: Conditions, [fresh]: Conditions, { tokens }: Sentence): boolean {
  const bounds = [boundOf(old), boundOf(fresh)];
  const [low, high] = ['>', '<'].map((side) => bounds.find((each) => each?.side === side));
  const goesOn = tokens.some(({ word }) => /^(and|but|also|too|only|just)$/.test(word));
  return (
    !more && !!low && !!high && low.at < high.at && goesOn && !tokens.some(({ word }) => /^(about|instead)$/.test(word))
  );
}

/** "What about March". */
export function replaced(frame: Frame, fragment: Frame, sentence: Sentence): Options<Frame> {
  const { where } = fragment.things;
  const terms = conditionLists(fragment).flat().flatMap(termsTested);
  // "What about March" says nothing of the date that open or undeleted rows lack.
  const isLacked = (old: Condition): boolean =>
    old.kind === 'empty' &&
    old.term.kind === 'attribute' &&
    !sentence.mentioned.has(old.term.attribute) &&
    sentence.periods.length > 0;
  const isAbout = aboutAnyOf(terms, sentence.schema);
  const isAlike = (old: Condition): boolean => isAbout(old) && !isLacked(old);
  if (where.some(({ kind }) => kind === 'related'))
    return chain(just(without(frame, isAlike), 'replace-condition:linked'), (rest) =>
      restrict(rest, fragment, sentence),
    );
  return inPlace(frame, isAlike, (old) => {
    const isSame = old.flatMap(termsTested).some((term) => terms.some((other) => same(term, other)));
    if (isSame && closesRange(old, where, sentence)) return just([...old, ...where], 'replace-condition:same');
    // "Exclude wildlife", then "and plants": the fragment is one more exclusion.
    const isExcluding = isSame && old.every(isExclusion) && where.every(({ kind }) => kind !== 'not');
    const goesOn = sentence.tokens.some(({ word }) => /^(and|too|also|well)$/.test(word));
    if (isSame && goesOn && [...old, ...where].every(isExclusion))
      return just([...old, ...where], 'replace-condition:same');
    return [
      ...just(
        isSame ? keepingComparison(old, where, sentence) : where,
        `replace-condition:${isSame ? 'same' : 'kindred'}`,
        `replace-condition:${conjoin(old, where) ? 'compatible' : 'exclusive'}`,
      ),
      ...just(isExcluding && goesOn && [...old, not(all(where))], 'replace-condition:excluded-too'),
    ];
  });
}

/** "Or Canada". */
export function widened(
  frame: Frame,
  { things: { entity, where } }: Frame,
  { schema, tokens }: Sentence,
): Options<Frame> {
  const says = (words: RegExp): boolean => tokens.some(({ word }) => words.test(word));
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
  const figures = unique(conditionLists(frame).flat()).filter(
    ({ kind }) => kind === 'compare' || kind === 'between' || kind === 'is',
  );
  return figures.flatMap((old) =>
    inPlace(
      frame,
      (each) => same(each, old),
      () => {
        const kept =
          isBare && old.kind === 'compare' && test.kind === 'number' ? { ...test, comparison: old.comparison } : test;
        const [term] = termsTested(old);
        const tested = term ? applyTest(kept, term, frame.things.entity, sentence) : [];
        return chain(tested, (fresh) =>
          just(
            closesRange([old], [fresh], sentence) ? [old, fresh] : [fresh],
            `retest:${old.kind}:${isBare ? 'bare' : 'test'}`,
          ),
        );
      },
    ),
  );
}

/** "Over 16", then "and under?" */
export const recompared = (frame: Frame, comparison: Comparison): Options<Frame> =>
  inPlace(
    frame,
    ({ kind }) => kind === 'compare',
    (old) => just(old.length === 1 && old.map((each) => ({ ...each, comparison }))),
  );

/** "Tickets about pumps", then "how about leaks". */
export const searchedFor = (frame: Frame, text: string): Options<Frame> =>
  inPlace(
    frame,
    ({ kind }) => kind === 'text',
    (old) => just(unique(old.map((each) => ({ ...each, text })))),
  );

const LONGEST_WINDOW = 3660;

/** "The past 7 days", then "past 30": a period that starts or ends today gets another number of days. */
export function rewindowed(frame: Frame, days: number, today: string): Frame | undefined {
  const isWindow = (each: Condition): boolean =>
    each.kind === 'during' && !!each.from && !!each.to && (each.to === addDays(today, 1)) !== (each.from === today);
  if (!Number.isInteger(days) || days < 1 || days > LONGEST_WINDOW) return undefined;
  const resized = (each: Condition): Condition =>
    each.kind !== 'during'
      ? each
      : each.from === today
        ? { ...each, to: addDays(today, days) }
        : { ...each, from: addDays(today, 1 - days) };
  return inPlace(frame, isWindow, (old) => just(old.map(resized)))[0]?.meaning;
}

const isLinkedSummary = (part: object): part is Aggregate =>
  'summary' in part && 'path' in part && Array.isArray(part.path) && part.path.length > 0;

/** "Top products by units sold", then "only last month": the fragment narrows what is added up, not the products. */
export function narrowedInside(frame: Frame, filter: Filter, sentence: Sentence): Options<Frame> {
  const summed = partsOf(frame).find(isLinkedSummary)?.things.entity;
  if (!summed || (filter.kind === 'frame' && filter.things.entity === frame.things.entity)) return [];
  const narrowed = chain(conditionOf(frameOf(summed), filter, sentence), (condition) => {
    const conditions = condition.kind === 'all' ? condition.conditions : [condition];
    let isPossible = true;
    const changed = substituted(frame, (part) => {
      if (!isLinkedSummary(part) || part.things.entity !== summed) return undefined;
      const things = restricted(part.things, conditions);
      isPossible &&= things !== undefined;
      return { ...part, things };
    });
    return just(isPossible && changed);
  });
  return marked(narrowed, 'add-condition:inside');
}
