import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conjoin, isByKey, isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import {
  isGathered,
  isState,
  roleOf,
  shapeOf,
  showsAmounts,
  soleTerm,
  withThings,
} from '../../meaning/frames/frames.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { referentOf } from '../context/referents.ts';
import { listOf } from '../lists/columns.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, marked, type Options, type Rule, rule } from '../rule.ts';
import { reshown, resummarised, summariesIn } from './edits/columns.ts';
import { against, asShare } from './edits/comparison.ts';
import { without } from './edits/conditions.ts';
import { transplanted } from './edits/table.ts';
import { continuing, endsAt, isDescription, isPlace, joining, NARROWING, picksAmong } from './joining.ts';

/** A noun on its own after some rows were picked out: "drivers?" asks for theirs more surely than "drivers" does. */
function bareness({ things }: Frame, sentence: Sentence): string[] {
  const words = sentence.words.filter(({ role, token }) => token.kind === 'word' && role !== 'filler');
  const isAsked = /^(which|what)$/.test(words[0]?.token.word ?? '');
  if (!isConstrained(things) || words.slice(Number(isAsked)).some(({ role }) => role)) return [];
  const isOne = things.rank?.limit === 1 || isByKey(things, sentence.schema);
  return [`change-table:bare:${isOne ? 'one' : isAsked || sentence.says('?') ? 'asked' : 'plain'}`];
}

const LISTING = wordSet('show list name which');

export const columns: readonly Rule[] = [
  // vs last year
  continuing('versus-last', ['versus', 'condition'], (frame, [, other], sentence) => against(frame, other, sentence)),
  // what's the difference
  joining('compare-last', ['compared'], against),
  // as a share of all books
  continuing('reshare-of', ['share', 'things'], (frame, [, { things }]) =>
    just(things.entity === frame.things.entity && !isConstrained(things) && asShare(frame)),
  ),
  // as a percentage
  joining('reshare', ['share'], (frame) => just(asShare(frame))),
  // the due date?
  joining('reshow', ['phrase'], (frame, fragment, sentence) => {
    const { cue, form } = mannerOf(sentence);
    return marked(
      fragment.show.length > 0 ? reshown(frame, fragment, sentence) : [],
      `reshow:${shapeOf(fragment)}`,
      isGathered(fragment) && frame.things.rank?.limit === 1 && `reshow:summary-of-one:${cue}:${form}`,
      ...(isConstrained(fragment.things) ? ['reshow:narrowed', `reshow:narrowed:${cue}`] : []),
    );
  }),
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
    if ((cue === 'none' && !isOfRows) || cue === 'instead') return [];
    if (cue !== 'adding' && isConstrained(fragment.things) && !fragment.via) return [];
    // Beside a figure for each group, an amount is summed up in the same way.
    const isAmount = isGathered(frame) && showsAmounts(fragment, sentence.schema);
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
  joining('change-table', ['phrase'], (frame, fragment, sentence) => {
    const { things, show, via } = fragment;
    if (show.length > 0 || isPicked(things) || via || things.entity === frame.things.entity) return [];
    const isFigure = isGathered(frame) && !isConstrained(things) && mannerOf(sentence).cue === 'about';
    const moved = transplanted(frame, fragment, sentence);
    const linked = restrict(fragment, referentOf(frame, sentence.schema), sentence);
    return [
      ...just(moved, 'change-table:same-question', isFigure && 'change-table:same-figure'),
      ...marked(linked, 'change-table:linked', ...(isConstrained(things) ? [] : bareness(frame, sentence))),
    ];
  }),
  // how many is that; median?
  joining('resummarise', ['summary'], (frame, summaries, sentence, _, { start }) => {
    const [word, next] = [sentence.word(start), sentence.word(start + 1)];
    // After an average, "overall" lifts its conditions and asks for no total.
    if (isPlace(word) || (word === 'overall' && isGathered(frame))) return [];
    if ((summaries[0] === 'count' && next === 'much') || /^ones?$/.test(next)) return [];
    return resummarised(frame, summaries, sentence);
  }),
  // how many are urgent; how many have tickets; how much of that is overdue
  continuing('recount-some', ['summary', NARROWING], (frame, [[summary], filter], sentence, [word, rest]) => {
    // With a noun straight after it, "how many" counts that noun.
    const between = sentence.words.slice(word.end, rest.start).map(({ role }) => role);
    const isNoun = filter.kind === 'frame' && (filter.named || filter.show.length > 0);
    const amount = (): Options<Frame> => marked(restrict(frame, filter, sentence), 'recount-some:amount');
    if (sentence.word(word.start + 1) === 'much') {
      const isOfTotal = (picksAmong(sentence) || between.includes('be')) && summariesIn(frame)[0]?.summary === 'sum';
      return isOfTotal && !isNoun ? amount() : [];
    }
    if (summary !== 'count' || frame.things.by || (isNoun && !between.includes('have'))) return [];
    // After "how many hours", it is still hours that are counted, and after "how many owners", owners.
    const term = soleTerm(frame);
    const isSummed =
      term?.kind === 'aggregate' && term.summary === 'sum' && sourceOf(term, sentence.schema)?.unit !== 'money';
    if (isSummed || (term?.kind === 'aggregate' && term.summary === 'count' && term.distinct)) return amount();
    const rows = restrict(referentOf(frame, sentence.schema), filter, sentence);
    const counts = chain(rows, (some) => summarise(some, ['count'], sentence));
    return marked(counts, `recount-some:${mannerOf(sentence).cue}`, isNoun && 'recount-some:having');
  }),
  // show me the meetings, after their number
  rule(
    'relist-some',
    ['context', 'relist', 'description'],
    inClause,
    'context',
    ([frame, , some], sentence, _, spans) => {
      const isOther = some.kind === 'frame' && some.named && some.things.entity !== frame.things.entity;
      if (isOther || !isGathered(frame) || !LISTING.has(sentence.word(spans[1].start))) return [];
      return marked(restrict(referentOf(frame, sentence.schema), some, sentence), 'fragment');
    },
  ),
  // and how many cancelled: another state of the same rows
  continuing('recount-other', ['summary', 'condition'], (frame, [[summary], state], sentence) => {
    const { schema } = sentence;
    const old = frame.things.where.findLast((each) => isState(each, schema));
    const isAlike =
      state.things.entity === frame.things.entity && state.things.where.every((each) => isState(each, schema));
    if (summary !== 'count' || !old || !isAlike || !isGathered(frame)) return [];
    const rest = withThings(frame, { where: frame.things.where.filter((each) => each !== old) });
    const { cue } = mannerOf(sentence);
    return marked(restrict(rest, state, sentence), 'recount-some:instead', `recount-some:instead:${cue}`);
  }),
  // which ones
  joining('relist', ['relist'], (frame, _, sentence, __, { end }) =>
    just(isGathered(frame) && endsAt(sentence, end) && referentOf(frame, sentence.schema)),
  ),
];
