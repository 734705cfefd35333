/** A part of the last total; and after a share, another part of its whole, or the same part of another. */

import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { soleTerm } from '../../meaning/frames/frames.ts';
import type { Share } from '../../meaning/graph.ts';
import { substituted } from '../../meaning/substitution.ts';
import { wordSet } from '../../text/word-lists.ts';
import { conditionOf } from '../attachment/restrict.ts';
import { chain, just, type Rule } from '../rule.ts';
import { shareOf, wholeOf } from '../shares/wholes.ts';
import { continuing, joining, onlyNarrows, picksAmong, SUBJECT } from './joining.ts';
import { replaced } from './replacing.ts';

const WITHIN = wordSet('for in at among within');

const shareIn = ({ show }: Frame): Share | undefined =>
  show.find((term): term is Share => term.kind === 'share' && term.where.length > 0);

const changed = (frame: Frame, old: Share, change: Partial<Share>): Frame =>
  substituted(frame, (part) => (part === old ? { ...old, ...change } : undefined));

export const shares: readonly Rule[] = [
  // what percent of that is overdue, after a total
  continuing('share-of-total', ['share', ['condition', 'filter']], (frame, [, part], sentence) => {
    const term = soleTerm(frame);
    const isTotal = term?.kind === 'aggregate' && term.summary === 'sum';
    const isOfFigure = picksAmong(sentence) && anaphorsIn(sentence).some(({ agrees }) => agrees === 'one');
    return isTotal && isOfFigure && !isPicked(frame.things) ? shareOf(frame, term, part, sentence) : [];
  }),
  // what share comes from Enterprise, then: and from the US
  joining('other-part', SUBJECT, (frame, part, sentence, _, { start }) => {
    const share = shareIn(frame);
    if (!share || mannerOf(sentence).cue !== 'about' || !onlyNarrows(part)) return [];
    // A period, and "for Billing" or "in Leeds", say among which rows.
    const isPlaced = sentence.wordsIn({ start: 1, end: start + 1 }).some((word) => WITHIN.has(word));
    const isDated = conditionsIn(part).some(({ kind }) => kind === 'during');
    if (isPlaced || isDated || replaced(frame, part, sentence).length > 0) return [];
    return chain(conditionOf(frame, part, sentence), (condition) =>
      just(changed(frame, share, { where: [condition] })),
    );
  }),
  // what share of visits is on mobile, then: and of revenue
  joining('other-whole', ['phrase'], (frame, whole, sentence, _, { start }) => {
    const share = shareIn(frame);
    const isAsked = sentence.word(start - 1) === 'of' || ['about', 'instead'].includes(mannerOf(sentence).cue);
    const isOfRows = whole.things.entity === frame.things.entity && !isConstrained(whole.things);
    const term = share && isAsked && isOfRows && wholeOf(whole, sentence);
    return just(term && changed(frame, share, { term }));
  }),
];
