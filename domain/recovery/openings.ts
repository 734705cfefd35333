import { pastCourtesies } from '../grammar/forms/courtesies.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { asidesIn } from './phrases/aside.ts';
import { interjectionsIn } from './phrases/interjection.ts';
import { restartsIn } from './phrases/restart.ts';

/** Where a request may begin: past its courtesies, and past any talk that comes before it. */
export function openingsOf(sentence: Sentence): number[] {
  const talk = [asidesIn, interjectionsIn, restartsIn].flatMap((find) => find(sentence)).filter(({ cost }) => !cost);
  const openings = new Set([pastCourtesies(sentence)]);
  const passed = new Set([1]);
  for (const from of passed) {
    const opening = pastCourtesies(sentence, from);
    openings.add(opening);
    for (const { start, end } of talk) if (from <= start && start <= opening) passed.add(end);
  }
  return [...openings].sort((a, b) => a - b);
}
