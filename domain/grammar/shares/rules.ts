import type { Span } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { all, allOf, isConstrained, isPicked, not } from '../../meaning/conditions.ts';
import type { Filter, Frame, Grouping } from '../../meaning/frames/constituents.ts';
import {
  frameOf,
  isGathered,
  isState,
  plainTerms,
  roleOf,
  shapeOf,
  showsAmounts,
  soleTerm,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Condition, Share, Term } from '../../meaning/graph.ts';
import { isPlan } from '../../meaning/plans.ts';
import { ofAll, percentage, shareTerm } from '../../meaning/ratios.ts';
import { sourceOf, summaryOf } from '../../meaning/terms.ts';
import { unitOfTerm } from '../../meaning/units.ts';
import { wordSet } from '../../text/word-lists.ts';
import { asShare } from '../follow-ups/edits/comparison.ts';
import { joining } from '../follow-ups/joining.ts';
import { group } from '../groups/group.ts';
import { periodsIn } from '../ratios/totals.ts';
import {
  anywhere,
  byWord,
  chain,
  inClause,
  inSentence,
  just,
  marked,
  type Options,
  type Rule,
  rule,
  tight,
} from '../rule.ts';
import { percentOfOther, shareOfLeaders } from './parts.ts';
import { isIdle, partsOf, shareOf, sharing, wholeFeature, wholeIn, wholeOf } from './wholes.ts';

const BESIDE = wordSet('by with and');
const PARTING = wordSet('share shares mix contribution');

/** In "each rep's share of 2025 sales" the part is the rep's, so a period narrows the whole. */
const isOwned = (span: Span, sentence: Sentence): boolean =>
  sentence.word(span.start - 1) === "'s" && sentence.word(span.start - 2) !== 'what';

const isPeriod = (condition: Condition, { schema }: Sentence): boolean =>
  periodsIn(allOf('', condition), schema).length > 0;

const withShares = (frame: Frame, change: (share: Share) => Share): Frame => ({
  ...frame,
  show: frame.show.map((term) => (term.kind === 'share' ? change(term) : term)),
});

/** Each of the new groups is a whole of its own. */
function within(frame: Frame, grouping: Grouping, sentence: Sentence): Options<Frame> {
  const old = frame.things.by;
  if (!old || !frame.show.some((term) => term.kind === 'share' && term.where.length === 0)) return [];
  return chain(group(frame, grouping, sentence), (grouped) => {
    const keys = grouped.things.by?.slice(old.length) ?? [];
    const parted = withShares(withThings(grouped, { by: [...keys, ...old] }), (share) => ({ ...share, within: keys }));
    return just(keys.length === 1 && parted);
  });
}

function ofKnown(frame: Frame): Frame | undefined {
  const keys = frame.show.some((term) => term.kind === 'share' && term.where.length === 0) ? frame.things.by : [];
  const where = [...frame.things.where, ...(keys ?? []).map((term) => not({ kind: 'empty', term }))];
  const known = withShares(withThings(frame, { where }), (share) => ({ ...share, ofKnown: share.where.length > 0 }));
  return frame.show.some(({ kind }) => kind === 'share') ? known : undefined;
}

/** Only the rule for a phrase can tell whether a later period is the leaders' too. */
const leadersBefore = ({ end }: Span, { periods }: Sentence): Feature =>
  periods.some(({ start }) => start >= end) && 'leaders:period-outside';

const PART = ['condition', 'filter'] as const;

export const shares: readonly Rule[] = [
  // what percent of orders are cancelled
  rule('share-meeting', ['share', 'phrase', [...PART, 'phrase']], inSentence, 'phrase', (parts, sentence, _, spans) => {
    const [[, frame, filter], [word, span]] = [parts, spans];
    const term = wholeIn(frame, span, sentence);
    if (!term) return [];
    return chain(partsOf(frame, filter, sentence), (part) =>
      just(
        !(isOwned(word, sentence) && isPeriod(part, sentence)) && sharing(frame, term, [part], sentence),
        `share-meeting:${shapeOf(filter)}`,
        wholeFeature(term, span, sentence),
      ),
    );
  }),
  // what share of each team's tickets are urgent
  rule(
    'share-of-each',
    ['share', 'grouping', 'phrase', [...PART, 'phrase']],
    inClause,
    'phrase',
    (parts, sentence, _, spans) => {
      const [, grouping, frame, part] = parts;
      if (sentence.word(spans[1].end) !== "'s") return [];
      return chain(shareOf(frame, wholeIn(frame, spans[2], sentence), part, sentence), (share) =>
        group(share, grouping, sentence),
      );
    },
  ),
  // how much of last year's sales was furniture, in percent
  rule(
    'how-much-of',
    ['summary', 'phrase', [...PART, 'phrase'], 'share'],
    anywhere,
    'phrase',
    (parts, sentence, _, spans) => {
      const [[, frame, part], [word, whole, , last]] = [parts, spans];
      const isAsked = sentence.word(word.start) === 'how' && sentence.word(word.end) === 'of';
      const isPredicate =
        sentence.words[whole.end]?.role === 'be' || sentence.words[whole.end]?.partOfSpeech === 'verb';
      return isAsked && isPredicate && sentence.isMark(last.end)
        ? shareOf(frame, wholeIn(frame, whole, sentence), part, sentence)
        : [];
    },
  ),
  // revenue share by region
  rule(
    'share-by',
    ['measure', ['share', 'breakdown'], 'grouping'],
    tight,
    'phrase',
    ([frame, , grouping], sentence, _, spans) => {
      const term = PARTING.has(sentence.word(spans[1].end - 1)) && wholeOf(frame, sentence);
      return term ? chain(group({ ...frame, show: [term] }, grouping, sentence), (each) => just(asShare(each))) : [];
    },
  ),
  // the split of sales between the regions
  rule(
    'split-between',
    ['breakdown', 'measure', 'between', 'phrase'],
    inClause,
    'phrase',
    ([, frame, , key], sentence, _, spans) => {
      const term = sentence.word(spans[2].start) === 'between' && wholeOf(frame, sentence);
      return term ? group({ ...frame, show: [term] }, { kind: 'by', frame: key }, sentence) : [];
    },
  ),
  // furniture is more than 30% of sales
  rule(
    'part-beyond',
    ['condition', 'amount', 'measure'],
    inClause,
    'filter',
    ([part, test, frame], sentence, _, spans) => {
      const isShare = test.kind === 'number' && test.unit === 'percent' && sentence.word(spans[1].end) === 'of';
      if (!isShare || spans[0].end === spans[1].start) return [];
      return chain(shareOf(frame, wholeOf(frame, sentence), part, sentence), (share) =>
        just<Filter>({ kind: 'measure', frame: share, test }),
      );
    },
  ),
  // billable hours as a percentage of all hours; payroll as a % of income
  rule(
    'percent-of',
    [['phrase', 'condition'], 'share', 'phrase'],
    inSentence,
    'phrase',
    ([part, , whole], sentence, _, [first, word]) => {
      const isAs = sentence.wordsIn({ start: first.end, end: word.end }).includes('as');
      return isAs || sentence.word(first.end) === '%' ? percentOfOther(part, whole, sentence) : [];
    },
  ),
  // product mix as a % of revenue
  rule('mix-of', ['phrase', 'share', 'phrase'], inSentence, 'phrase', ([mix, , whole], sentence) => {
    const term =
      mix.things.by && !mix.things.rank && same(whole.things, allOf(mix.things.entity)) && wholeOf(whole, sentence);
    const isShown = mix.show.some((each) => same(each, term) || (each.kind === 'aggregate' && !each.term));
    return just(term && isShown && { ...mix, show: [...plainTerms(mix), term, shareTerm(term, [])] });
  }),
  // what percent of sales goes to fees
  rule(
    'part-of-whole',
    ['share', 'term', 'term'],
    inClause,
    'phrase',
    ([, whole, part], sentence, _, [, first, second]) => {
      const areAmounts = [whole, part].every(
        (each) =>
          roleOf(soleTerm(each), sentence.schema) === 'measure' || roleOf(soleTerm(each), sentence.schema) === 'sum',
      );
      const [outer, inner] = [whole, part].map((each) => unitOfTerm(each.show[0] as Term, sentence.schema));
      const areAlike = outer === inner || [outer, inner].every((unit) => !unit || unit === 'money');
      // What "had a fee" is some of the rows, and no part of their amount.
      const isPredicate =
        second.start > first.end &&
        (!/^an?$/.test(sentence.word(second.start - 1)) || sentence.says('into', 'convert'));
      return areAmounts && areAlike && isPredicate ? percentOfOther(part, whole, sentence) : [];
    },
  ),
  // what percent are remote
  rule('share-bare', ['share', [...PART, 'phrase']], inClause, 'phrase', ([, part], sentence, { words }, [word]) => {
    const isPredicate = part.kind !== 'frame' || (!part.named && !isGathered(part));
    if (words[0] === 'of' || !isPredicate || sentence.word(word.start) === 'rate') return [];
    const isFigure = part.kind === 'frame' && showsAmounts(part, sentence.schema);
    if (
      isFigure ||
      (part.kind === 'frame' && periodsIn(part.things, sentence.schema).length > 0 && part.things.where.length === 1)
    )
      return [];
    return (part.kind === 'frame' ? [part.things.entity] : sentence.likely.slice(0, 1)).flatMap((id) =>
      marked(shareOf(frameOf(id), summaryOf(id, 'count'), part, sentence), `share-bare:${shapeOf(part)}`),
    );
  }),
  // each region's share of sales
  rule(
    'each-share',
    ['grouping', 'share', 'phrase'],
    inClause,
    'phrase',
    ([grouping, , frame], sentence, _, [, word, span]) => {
      const isAs = sentence.wordsIn({ start: word.start - 2, end: word.end }).includes('as');
      const term = (isAs || isOwned(word, sentence)) && wholeIn(frame, span, sentence);
      return term ? group(sharing(frame, term, [], sentence), grouping, sentence) : [];
    },
  ),
  // what share of revenue comes from the top 5 customers
  rule(
    'share-of-leaders',
    ['share', 'measure', 'extreme', 'phrase'],
    inClause,
    'phrase',
    ([, frame, top, key], sentence, _, spans) => {
      const term = wholeOf(frame, sentence);
      return marked(term ? shareOfLeaders(frame, term, top, key, sentence) : [], leadersBefore(spans[3], sentence));
    },
  ),
  // the top 5 customers' share of revenue
  rule(
    'leaders-share',
    ['extreme', 'phrase', 'share', 'measure'],
    anywhere,
    'phrase',
    ([top, key, , frame], sentence, _, spans) => {
      const term =
        top.count &&
        !sentence.wordsIn({ start: spans[1].end, end: spans[2].start }).some((word) => BESIDE.has(word)) &&
        wholeOf(frame, sentence);
      return marked(term ? shareOfLeaders(frame, term, top, key, sentence) : [], leadersBefore(spans[3], sentence));
    },
  ),
  // make up more than 10% of sales
  rule('makes-up', ['amount', 'measure'], byWord('of'), 'filter', ([test, frame], sentence, _, [, span]) => {
    const term =
      test.kind === 'number' && test.unit === 'percent' && test.comparison !== '=' && wholeOf(frame, sentence);
    if (!term || isPlan(sourceOf(term, sentence.schema) ?? { role: 'text', words: [] })) return [];
    const share = { ...frame, show: [percentage(term, ofAll(term, frame.things))] };
    return just<Filter>({ kind: 'measure', frame: share, test }, leadersBefore(span, sentence));
  }),
  // share of sales by product within each year
  rule('share-within', ['phrase', 'grouping'], byWord('within'), 'phrase', ([frame, grouping], sentence) =>
    within(frame, grouping, sentence),
  ),
  joining('share-within', ['grouping'], (frame, grouping, sentence) =>
    sentence.says('within') ? within(frame, grouping, sentence) : [],
  ),
  // what percent agree, of those who answered
  rule('blanks-aside', ['phrase', 'blanks-aside'], anywhere, 'phrase', ([frame]) => just(ofKnown(frame))),
  joining('blanks-aside', ['blanks-aside'], (frame) => just(ofKnown(frame))),
  // Design's share of the total budget
  rule('share-owned', ['condition', 'share', 'phrase'], inClause, 'phrase', ([part, , whole], sentence, _, spans) =>
    shareOf(whole, wholeIn(whole, spans[2], sentence), part, sentence),
  ),
  // of the received orders, what % were late
  rule(
    'share-of-fronted',
    [['phrase', 'condition'], 'share', [...PART, 'phrase']],
    inSentence,
    'phrase',
    ([frame, , part], sentence, { request }) =>
      request && frame.show.length === 0 ? shareOf(frame, wholeOf(frame, sentence), part, sentence) : [],
  ),
  // the cancellation rate
  rule('rate-of', ['condition', 'rate'], tight, 'phrase', ([{ things }], sentence) => {
    const isRate =
      !isPicked(things) && !things.where.every((each) => isPeriod(each, sentence) || isIdle(each, sentence.schema));
    const kind = things.where.every((each) => isState(each, sentence.schema)) ? 'state' : 'test';
    return just(
      isRate && sharing(frameOf(things.entity), summaryOf(things.entity, 'count'), things.where, sentence),
      `rate-of:${kind}`,
    );
  }),
  // the mix of priorities, in percent
  rule('share-after', ['phrase', 'share'], inSentence, 'phrase', ([frame], { isMark }, _, [, span]) => {
    if (!isMark(span.end)) return [];
    if (frame.show.some(({ kind }) => kind === 'share')) return just(frame);
    return just(asShare(frame.show.length > 0 ? frame : { ...frame, show: [summaryOf(frame.things.entity, 'count')] }));
  }),
  // share of orders, to be grouped; percentage of cancelled orders
  rule('share', ['share', 'phrase'], inClause, 'phrase', ([, frame], sentence, _, [word, span]) => {
    const [term, { entity, where }] = [wholeIn(frame, span, sentence), frame.things];
    if (!term) return [];
    const isNarrowed = isConstrained(frame.things) && !(where.length > 0 && isIdle(all(where), sentence.schema));
    const isPart = isNarrowed && !(isOwned(word, sentence) && where.some((each) => isPeriod(each, sentence)));
    return [
      ...just(
        sharing(frame, term, [], sentence),
        'share:of-groups',
        `share:of-groups:${isNarrowed ? 'narrowed' : 'bare'}`,
        wholeFeature(term, span, sentence),
      ),
      ...just(
        isPart && sharing(frameOf(entity), term, where, sentence),
        'share:of-all',
        wholeFeature(term, span, sentence),
      ),
    ];
  }),
];
