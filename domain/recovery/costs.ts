/** What each departure from clean input costs. Costs add up, and the cheapest parses are tried first. */
export const COSTS = {
  /** Function words, and verbs that only link their neighbours. */
  filler: 0,
  /** Talk with no word of the data in it, and words said twice: looked for in every message, as filler is. */
  aside: 0,
  interjection: 0,
  repetition: 0,
  restart: 0,
  contrast: 0,
  /** A word with no sense here, or a name of the data said once too often. */
  strayWord: 1,
  misspelling: 1,
  spacing: 1,
  shorthand: 0.5,
  realWord: 0.5,
  substitution: 1,
  selfCorrection: 0.25,
  gloss: 0.5,
  missingMarker: 1,
  outOfOrder: 2,
  strayMark: 2,
  /** Talk that happens to use a word of the data. */
  doubtfulAside: 1,
  /** A word that the data holds as a value: dropping it would change the answer. */
  strayValue: 3,
} as const;

export const LIMITS = {
  /** Rivals this much dearer than the first reading are still looked for. */
  margin: 1,
  steps: 20_000,
  /** Over twice what the hardest practice question needs. */
  matches: 400_000,
  spread: 3,
  patience: 1500,
} as const;

/** Past this a reading would be mostly guesswork. A longer message has room for more slips. */
export const ceilingFor = (words: number): number => Math.max(6, words / 4);
