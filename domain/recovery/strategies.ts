import { aside } from './phrases/aside.ts';
import { contrast } from './phrases/contrast.ts';
import { gloss } from './phrases/gloss.ts';
import { interjection } from './phrases/interjection.ts';
import { missingMarker } from './phrases/missing-marker.ts';
import { repetition } from './phrases/repetition.ts';
import { restart } from './phrases/restart.ts';
import { selfCorrection } from './phrases/self-correction.ts';
import { strayWords } from './phrases/skipping.ts';
import { splittingMark, strayMark } from './phrases/stray-mark.ts';
import { substitution } from './phrases/substitution.ts';
import { transposition } from './phrases/transposition.ts';
import type { Mender, Strategy } from './strategy.ts';
import { realWord } from './words/real-word.ts';
import { runTogether } from './words/run-together.ts';
import { shorthand } from './words/shorthand.ts';
import { spelling } from './words/spelling.ts';
import { splitIntoWords, splitWord } from './words/split-word.ts';

export const MENDERS: readonly Mender[] = [shorthand, spelling, runTogether, splitWord];

export const STRATEGIES: readonly Strategy[] = [
  aside,
  interjection,
  repetition,
  restart,
  contrast,
  splittingMark,
  selfCorrection,
  gloss,
  splitIntoWords,
  realWord,
  substitution,
  missingMarker,
  transposition,
  strayMark,
  strayWords,
];
