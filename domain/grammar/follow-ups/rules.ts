import type { Built } from '../../chart/production.ts';
import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import { isGathered } from '../../meaning/frames/frames.ts';
import { readingsOf } from '../questions/rules.ts';
import { anywhere, just, marked, type Rule, rule } from '../rule.ts';
import { arrangements } from './arrangements.ts';
import { columns } from './columns.ts';
import { conditions } from './conditions.ts';
import { leaders } from './leaders.ts';
import { parties } from './parties.ts';
import { pointers } from './pointers.ts';
import { removals } from './removals.ts';
import { shares } from './shares.ts';

export const followUps: readonly Rule[] = [
  ...conditions,
  ...removals,
  ...columns,
  ...arrangements,
  ...leaders,
  ...parties,
  ...shares,
  ...pointers,
  // same but; I meant
  rule('cue', ['context', 'cue'], anywhere, 'context', ([frame]) => just(frame)),
  rule('follow-up', ['context', 'end'], anywhere, 'question', ([frame], sentence, _, [span]) => {
    const { cue, form } = mannerOf(sentence);
    // A list that is narrowed stays a list.
    const keepsForm = ({ meaning }: Built<Reading>): boolean => frame.show.length > 0 || !isGathered(meaning.frame);
    const readings = span.end > 1 ? readingsOf(frame, sentence).filter(keepsForm) : [];
    return marked(readings, `follow-up:${cue}`, `follow-up:${form}`);
  }),
  // different question: ...
  rule('afresh', ['begin', 'afresh'], anywhere, 'begin', () => [{ meaning: undefined, features: [] }]),
];
