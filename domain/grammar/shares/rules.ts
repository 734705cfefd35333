import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { all, allOf, isConstrained, isPicked, not } from '../../meaning/conditions.ts';
import { datesOfNovelty } from '../../meaning/firsts.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import {
  frameOf,
  isGathered,
  isState,
  roleOf,
  shapeOf,
  showsAmounts,
  soleAttribute,
  soleTerm,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { isPlan } from '../../meaning/plans.ts';
import { isCompound, ofAll, percentage } from '../../meaning/ratios.ts';
import { isAmount } from '../../meaning/sizes.ts';
import { sourceOf, summaryOf } from '../../meaning/terms.ts';
import { unitOfTerm } from '../../meaning/units.ts';
import { restrict } from '../attachment/restrict.ts';
import { asShare } from '../follow-ups/edits/comparison.ts';
import { continuing, endsAt, joining } from '../follow-ups/joining.ts';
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
import { percentOfOther } from './parts.ts';
import {
  isIdle,
  isOwned,
  leadersBefore,
  partsOf,
  shareOf,
  sharing,
  wholeFeature,
  wholeIn,
  wholeOf,
  withShares,
} from './wholes.ts';

const isPeriod = (condition: Condition, { schema }: Sentence): boolean =>
  periodsIn(allOf('', condition), schema).length > 0;

function ofKnown(frame: Frame): Frame | undefined {
  const keys = frame.show.some((term) => term.kind === 'share' && term.where.length === 0) ? frame.things.by : [];
  const where = [...frame.things.where, ...(keys ?? []).map((term) => not({ kind: 'empty', term }))];
  const known = withShares(withThings(frame, { where }), (share) => ({ ...share, ofKnown: share.where.length > 0 }));
  return frame.show.some(({ kind }) => kind === 'share') ? known : undefined;
}

/** In "what percent of clients have never paid an invoice", the part starts at the main verb. */
function holdsPredicate({ start, end }: Span, { words }: Sentence): boolean {
  const verb = words.findIndex(({ role }, at) => at > start && at < end && (role === 'be' || role === 'have'));
  return (
    verb > 0 &&
    !words.slice(start, verb).some(({ role }) => role === 'relative' || role === 'pronoun') &&
    words[verb]?.token.word !== 'with'
  );
}

/** "By value" after a share says what it is a share of, and makes no groups. */
function weighedBy(frame: Frame, measure: Frame, sentence: Sentence): Options<Frame> {
  // "Win rate by amount" may well want a rate for each size of deal.
  const isOwn = same(measure.things, allOf(frame.things.entity)) && !sentence.says('rate');
  const term = isOwn && measure.show.length === 1 && wholeOf(measure, sentence);
  const source = soleAttribute(measure, sentence.schema);
  const isWeight = term && sentence.says('by') && (!source || isAmount(source));
  return just(isWeight && soleTerm(frame)?.kind === 'share' && withShares(frame, (share) => ({ ...share, term })));
}

/** A column that counts something on each row, as Clicks and Conversions do. */
const isTally = (frame: Frame, { schema }: Sentence): boolean => {
  const term = soleTerm(frame);
  const source = term && sourceOf(term, schema);
  return source?.role === 'measure' && !source.unit;
};

const PART = ['condition', 'filter'] as const;

export const shares: readonly Rule[] = [
  // what percent of orders are cancelled
  rule('share-meeting', ['share', 'phrase', [...PART, 'phrase']], inSentence, 'phrase', (parts, sentence, _, spans) => {
    const [[, frame, filter], [word, span]] = [parts, spans];
    const term = wholeIn(frame, span, sentence);
    // What "came from each source" is grouped by its source, and does not merely have one.
    const isKey =
      shapeOf(filter).includes('term') && [spans[2].start - 1, spans[2].end].some((at) => sentence.word(at) === 'each');
    if (!term || isKey) return [];
    return chain(partsOf(frame, filter, sentence), (part) =>
      just(
        !(isOwned(word, sentence) && isPeriod(part, sentence)) && sharing(frame, term, [part], sentence),
        `share-meeting:${shapeOf(filter)}`,
        wholeFeature(term, span, sentence),
        filter.kind === 'frame' &&
          [frame, filter].every((each) => isTally(each, sentence)) &&
          'share-meeting:tally-of-tally',
        isPeriod(part, sentence) &&
          spans[2].start - span.end === 1 &&
          sentence.words[span.end]?.role === 'preposition' &&
          'share:of-period',
        filter.kind === 'frame' &&
          !isConstrained(filter.things) &&
          holdsPredicate(span, sentence) &&
          'share-meeting:predicate-in-whole',
      ),
    );
  }),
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
        (second.start > first.end || !!part.verbal) &&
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
  // make up more than 10% of sales
  rule('makes-up', ['amount', 'measure'], byWord('of'), 'filter', ([test, frame], sentence, _, [, span]) => {
    const term =
      test.kind === 'number' && test.unit === 'percent' && test.comparison !== '=' && wholeOf(frame, sentence);
    if (!term || isPlan(sourceOf(term, sentence.schema) ?? { role: 'text', words: [] })) return [];
    const share = { ...frame, show: [percentage(term, ofAll(term, frame.things))] };
    return just<Filter>({ kind: 'measure', frame: share, test }, leadersBefore(span, sentence));
  }),
  // cancellation rate, as a % of all 2025 orders
  rule('rate-among', ['term', 'share', 'things'], anywhere, 'phrase', ([frame, , whole], sentence) => {
    const rate = soleTerm(frame);
    const isOfThem =
      rate?.kind === 'share' && isCompound(rate) && !rate.term.term && frame.things.entity === whole.things.entity;
    return isOfThem && sentence.says('as') ? restrict(frame, whole, sentence) : [];
  }),
  // share of deals that are open, by value
  rule(
    'share-weighed',
    ['term', 'each', 'measure'],
    anywhere,
    'phrase',
    ([frame, , measure], sentence, _, [, word, last]) =>
      sentence.word(word.start) === 'by' && endsAt(sentence, last.end) ? weighedBy(frame, measure, sentence) : [],
  ),
  continuing('share-weighed', ['each', 'measure'], (frame, [, measure], sentence) =>
    weighedBy(frame, measure, sentence),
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
    const isPart =
      isNarrowed &&
      !where.some(datesOfNovelty) &&
      !(isOwned(word, sentence) && where.some((each) => isPeriod(each, sentence)));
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
        where.every((each) => isPeriod(each, sentence)) && 'share:of-period',
        wholeFeature(term, span, sentence),
      ),
    ];
  }),
];
