import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conjoin, isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { referentOf } from '../context/referents.ts';
import { listOf } from '../lists/columns.ts';
import { summarise } from '../measures/summarise.ts';
import { anywhere, chain, inClause, just, marked, type Rule, rule } from '../rule.ts';
import { reshown, resummarised, summariesIn } from './edits/columns.ts';
import { against, asShare } from './edits/comparison.ts';
import { without } from './edits/conditions.ts';
import { transplanted } from './edits/table.ts';
import { endsAt, isDescription, isPlace, joining, picksAmong } from './joining.ts';

/** A noun on its own after some rows were picked out: "drivers?" asks for theirs more surely than "drivers" does. */
function bareness({ things }: Frame, sentence: Sentence): string[] {
  const words = sentence.words.filter(({ role, token }) => token.kind === 'word' && role !== 'filler');
  const isAsked = /^(which|what)$/.test(words[0]?.token.word ?? '');
  if (!isConstrained(things) || words.slice(Number(isAsked)).some(({ role }) => role)) return [];
  const isOne =
    things.rank?.limit === 1 ||
    things.where.some((each) => each.kind === 'is' && sourceOf(each.term, sentence.schema)?.unique);
  return [
    `change-table:bare:${isOne ? 'one' : isAsked || sentence.tokens.some(({ word }) => word === '?') ? 'asked' : 'plain'}`,
  ];
}

export const columns: readonly Rule[] = [
  // vs last year
  rule('versus-last', ['context', 'versus', 'condition'], anywhere, 'context', ([frame, , other], sentence) =>
    marked(against(frame, other, sentence), 'fragment'),
  ),
  // what's the difference
  joining('compare-last', ['compared'], against),
  // as a share of all books
  rule('reshare-of', ['context', 'share', 'things'], anywhere, 'context', ([frame, , { things }]) =>
    just(things.entity === frame.things.entity && !isConstrained(things) && asShare(frame), 'fragment'),
  ),
  // as a percentage
  joining('reshare', ['share'], (frame) => just(asShare(frame))),
  // the due date?
  joining('reshow', ['phrase'], (frame, fragment, sentence) =>
    fragment.show.length > 0
      ? marked(
          reshown(frame, fragment, sentence),
          `reshow:${shapeOf(fragment)}`,
          ...(isGathered(fragment) && frame.things.rank?.limit === 1
            ? [`reshow:summary-of-one:${mannerOf(sentence).cue}:${mannerOf(sentence).form}`]
            : []),
          ...(isConstrained(fragment.things) ? ['reshow:narrowed', `reshow:narrowed:${mannerOf(sentence).cue}`] : []),
        )
      : [],
  ),
  // what came in last month, then: and how much went out
  joining('reshow-other', ['phrase'], (frame, fragment, sentence) => {
    const isNext = mannerOf(sentence).cue === 'about' && isGathered(frame) && isGathered(fragment);
    const rest = isNext && without(frame, (old) => !conjoin([old], fragment.things.where));
    return rest ? reshown(rest, fragment, sentence) : [];
  }),
  // their emails too
  joining('show-also', ['phrase'], (frame, fragment, sentence) => {
    const isOneFigure = isGathered(frame) && !frame.things.by;
    const isNew = fragment.show.length > 0 || fragment.things.entity !== frame.things.entity;
    // Nothing but a cue or "with" asks for more columns, and a phrase with conditions of its own is a question.
    const { cue } = mannerOf(sentence);
    const isOfRows =
      frame.show.length === 0 && fragment.show.length > 1 && fragment.things.entity !== frame.things.entity;
    if (
      (cue === 'none' && !isOfRows) ||
      cue === 'instead' ||
      (cue !== 'adding' && isConstrained(fragment.things) && !fragment.via)
    )
      return [];
    // Beside a figure for each group, an amount is summed up in the same way.
    const isAmount =
      isGathered(frame) &&
      fragment.show.length > 0 &&
      fragment.show.every((term) => roleOf(term, sentence.schema) === 'measure');
    const added = isAmount
      ? marked(summarise(fragment, [summariesIn(frame)[0]?.summary ?? 'sum'], sentence), 'show-also:summed')
      : just(isNew && !isDescription(fragment) && (isGathered(fragment) || !isOneFigure) && fragment);
    return marked(
      chain(added, (each) => listOf(frame, each, sentence)),
      `show-also:${shapeOf(fragment)}`,
      `show-also:role:${roleOf(fragment.show[0], sentence.schema)}`,
    );
  }),
  // what about suppliers
  joining('change-table', ['phrase'], (frame, fragment, sentence) =>
    fragment.show.length === 0 &&
    !isPicked(fragment.things) &&
    !fragment.via &&
    fragment.things.entity !== frame.things.entity
      ? [
          ...just(
            transplanted(frame, fragment, sentence),
            'change-table:same-question',
            ...(isGathered(frame) && !isConstrained(fragment.things) && mannerOf(sentence).cue === 'about'
              ? ['change-table:same-figure']
              : []),
          ),
          ...marked(
            restrict(fragment, referentOf(frame, sentence.schema), sentence),
            'change-table:linked',
            ...(isConstrained(fragment.things) ? [] : bareness(frame, sentence)),
          ),
        ]
      : [],
  ),
  // how many is that; median?
  joining('resummarise', ['summary'], (frame, summaries, sentence, _, { start }) =>
    isPlace(sentence.word(start)) ||
    // After an average, "overall" lifts its conditions and asks for no total.
    (sentence.word(start) === 'overall' && isGathered(frame)) ||
    (summaries[0] === 'count' && sentence.word(start + 1) === 'much') ||
    /^ones?$/.test(sentence.word(start + 1))
      ? []
      : resummarised(frame, summaries, sentence),
  ),
  // how many are urgent; how many have tickets; how much of that is overdue
  rule(
    'recount-some',
    ['context', 'summary', ['condition', 'filter', 'phrase']],
    anywhere,
    'context',
    ([frame, [summary], filter], sentence, _, [, word, rest]) => {
      // With a noun straight after it, "how many" counts that noun.
      const between = sentence.words.slice(word?.end, rest?.start).map(({ role }) => role);
      const isNoun = filter.kind === 'frame' && (filter.named || filter.show.length > 0);
      if (sentence.word((word?.start ?? 0) + 1) === 'much')
        return !isNoun && (picksAmong(sentence) || between.includes('be')) && summariesIn(frame)[0]?.summary === 'sum'
          ? marked(restrict(frame, filter, sentence), 'fragment', 'recount-some:amount')
          : [];
      if (summary !== 'count' || frame.things.by || (isNoun && !between.includes('have'))) return [];
      // After "how many hours", it is still hours that are counted, and after "how many owners", owners.
      const term = soleTerm(frame);
      const isSummed =
        term?.kind === 'aggregate' && term.summary === 'sum' && sourceOf(term, sentence.schema)?.unit !== 'money';
      if (isSummed || (term?.kind === 'aggregate' && term.summary === 'count' && term.distinct))
        return marked(restrict(frame, filter, sentence), 'fragment', 'recount-some:amount');
      return chain(restrict(referentOf(frame, sentence.schema), filter, sentence), (some) =>
        marked(
          summarise(some, ['count'], sentence),
          'fragment',
          `recount-some:${mannerOf(sentence).cue}`,
          ...(isNoun ? ['recount-some:having'] : []),
        ),
      );
    },
  ),
  // show me the meetings, after their number
  rule(
    'relist-some',
    ['context', 'relist', 'description'],
    inClause,
    'context',
    ([frame, , some], sentence, _, [, word]) =>
      isGathered(frame) &&
      ['show', 'list', 'name', 'which'].includes(sentence.word(word?.start ?? 0)) &&
      (some.kind !== 'frame' || !some.named || some.things.entity === frame.things.entity)
        ? marked(restrict(referentOf(frame, sentence.schema), some, sentence), 'fragment')
        : [],
  ),
  // and how many cancelled: another state of the same rows
  rule(
    'recount-other',
    ['context', 'summary', 'condition'],
    anywhere,
    'context',
    ([frame, [summary], state], sentence) => {
      const isState = (each: Condition): boolean =>
        each.kind === 'is' && ['flag', 'category'].includes(roleOf(each.term, sentence.schema));
      const old = frame.things.where.findLast(isState);
      const isAlike = state.things.entity === frame.things.entity && state.things.where.every(isState);
      if (summary !== 'count' || !old || !isAlike || !isGathered(frame)) return [];
      const rest = { ...frame, things: { ...frame.things, where: frame.things.where.filter((each) => each !== old) } };
      return marked(
        restrict(rest, state, sentence),
        'fragment',
        'recount-some:instead',
        `recount-some:instead:${mannerOf(sentence).cue}`,
      );
    },
  ),
  // which ones
  joining('relist', ['relist'], (frame, _, sentence, __, { end }) =>
    just(isGathered(frame) && endsAt(sentence, end) && referentOf(frame, sentence.schema)),
  ),
];
