import type { Sentence } from '../../lexicon/sentence.ts';
import { type Bearing, bearingsOf } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';

const LONGEST = 3;

/** The words that a bracket may spell out: those just before it, or those before the noun that it follows. */
function glossed(open: number, sentence: Sentence): Interruption[] {
  const close = sentence.tokens.findIndex(({ word }, at) => at > open && word === ')');
  const bearings = bearingsOf(sentence);
  const isTelling = (each: Bearing): boolean => each === 'value' || each === 'name' || each === 'number';
  if (close < 0 || !bearings.slice(open, close).some(isTelling) || bearings.slice(open, close).includes('negation'))
    return [];
  const isLoose = (at: number): boolean =>
    at > 0 &&
    !sentence.isMark(at) &&
    !sentence.words[at]?.role &&
    !['value', 'number', 'negation', 'stranger'].includes(bearings[at] ?? '');
  return [open, open - 1].flatMap((end) =>
    Array.from({ length: LONGEST }, (_, back) => end - back - 1).flatMap((start) => {
      const isLooseAll = Array.from({ length: end - start }, (_, at) => start + at).every(isLoose);
      const known = bearings.slice(start, end).includes('foreign') ? 'foreign' : 'known';
      const features = ['gloss', `gloss:${known}`, `gloss:${end === open ? 'last' : 'modifier'}`];
      return isLooseAll ? { start, end, kind: 'meaning', features, instead: { start: open + 1, end: close } } : [];
    }),
  );
}

/** "Last-minute bookings (lead time under 3 days)": a loose word gives way to what the bracket says of it. */
export const gloss = passingOver('gloss', COSTS.gloss, (sentence) =>
  sentence.tokens.flatMap(({ word }, at) => (word === '(' ? glossed(at, sentence) : [])),
);
