/** Shares that are taken for each group, or of the leading ones. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { countFrame, frameOf, plainTerms, withThings } from '../../meaning/frames/frames.ts';
import { ofAll, percentage, shareTerm } from '../../meaning/ratios.ts';
import { gathers, thingTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { asShare } from '../follow-ups/edits/comparison.ts';
import { continuing, endsAt, joining } from '../follow-ups/joining.ts';
import { group } from '../groups/group.ts';
import { finish } from '../questions/finish.ts';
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
import { shareOfLeaders } from './parts.ts';
import { isOwned, leadersBefore, shareOf, sharing, wholeIn, wholeOf, withShares } from './wholes.ts';

const BESIDE = wordSet('by with and');
const PARTING = wordSet('share shares mix contribution');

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

/** Each of the leaders, with its total and that as a percentage of everyone's. */
function withOwnShare(frame: Frame, { schema }: Sentence): Options<Frame> {
  const things = finish(frame, schema)?.things;
  const term = things?.rank?.term;
  if (!things || things.by || things.where.length > 0 || term?.kind !== 'aggregate' || !term.path?.length) return [];
  const show = [thingTerm(things.entity), term, percentage(term, ofAll(term, things))];
  return just((term.summary === 'sum' || term.summary === 'count') && frameOf(things.entity, { things, show }));
}

export const groupShares: readonly Rule[] = [
  // what share of each team's tickets are urgent
  rule(
    'share-of-each',
    ['share', 'grouping', 'phrase', ['condition', 'filter', 'phrase']],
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
  // product mix as a % of revenue
  rule('mix-of', ['phrase', 'share', 'phrase'], inSentence, 'phrase', ([mix, , whole], sentence) => {
    const term =
      mix.things.by && !mix.things.rank && same(whole.things, allOf(mix.things.entity)) && wholeOf(whole, sentence);
    const isShown = mix.show.some((each) => same(each, term) || (each.kind === 'aggregate' && !each.term));
    return just(term && isShown && { ...mix, show: [...plainTerms(mix), term, shareTerm(term, [])] });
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
  // what share do the top 3 customers have of revenue
  rule(
    'share-of-leaders',
    ['share', 'extreme', 'phrase', 'measure'],
    inClause,
    'phrase',
    ([, top, key, frame], sentence, _, spans) => {
      const term =
        top.count &&
        sentence.word(spans[3].start - 1) === 'of' &&
        sentence.word(spans[2].end) !== 'of' &&
        wholeOf(frame, sentence);
      return marked(term ? shareOfLeaders(frame, term, top, key, sentence) : [], leadersBefore(spans[3], sentence));
    },
  ),
  // the top 5 customers by revenue, and their share of the total
  rule('leaders-with-share', ['things', 'share'], anywhere, 'phrase', ([frame], sentence, { and }, [, word]) =>
    (and || sentence.says('with')) && endsAt(sentence, word.end) ? withOwnShare(frame, sentence) : [],
  ),
  // what percent is Design, after a total for each department
  continuing('share-of-group', ['share', 'value'], (frame, [, part], sentence) => {
    const { entity, where, by, having, rank } = frame.things;
    const term = frame.show.find(gathers);
    const rows = frameOf(entity, { things: allOf(entity, ...where), show: term && [term] });
    return term && by && !having && !rank ? shareOf(rows, wholeOf(rows, sentence), part, sentence) : [];
  }),
  // share of sales by product within each year
  rule('share-within', ['phrase', 'grouping'], byWord('within'), 'phrase', ([frame, grouping], sentence) =>
    within(frame, grouping, sentence),
  ),
  joining('share-within', ['grouping'], (frame, grouping, sentence) =>
    sentence.says('within') ? within(frame, grouping, sentence) : [],
  ),
  // percent remote vs office
  rule('share-of-sides', ['share', 'grouping'], inClause, 'phrase', ([, grouping], sentence, _, [word]) =>
    chain(
      grouping.kind === 'versus' &&
        sentence.word(word.start) !== 'rate' &&
        sentence.words.slice(1, word.start).every(({ role }) => role)
        ? group(countFrame(grouping.frame.things.entity), grouping, sentence)
        : [],
      (counted) => just(asShare(counted)),
    ),
  ),
];
