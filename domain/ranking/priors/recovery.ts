import { wordSet } from '../../text/word-lists.ts';

export const RECOVERY = `
6: correction restart:retracted
4: correction:plain interjection:idiom two-requests restart:plain aside:motive
3: aside:greeting interjection:clause correction:closing correction:term repetition:content substitution
2: aside:bracketed real-word:set-phrase real-word:confused real-word:or-name mark:splitting
1: aside interjection restart:before:request split-word:name
0.5: repetition:function
-0.3: interjection:foreign restart
-0.5: mend:rival run-together real-word:completes real-word:dropped-letter missing-than spelling:english
-1: spelling real-word split-word:valid transposed aside:impersonal aside:period spelling:short:value real-word:function
-2: mend:idle mark:stray inverted comparator-after spelling:far aside:name aside:stranger restart:fragment
-4: aside:value aside:may-correct
`;

/**
 * Repairs that leave no doubt of what was meant. Their weights only choose among wordings, so confidence does not count
 * them as penalties: a mended sentence is as sure as its clean form, unless training finds otherwise for a repair.
 */
export const ROUTINE_REPAIRS =
  wordSet(`spelling spelling:near spelling:name spelling:function spelling:grammar spelling:value spelling:related shorthand
  run-together split-word split-word:valid split-word:name split-word:value split-word:grammar real-word real-word:confused
  real-word:set-phrase real-word:transposed real-word:dropped-letter real-word:completes mend:rival repetition restart
  interjection aside aside:may-correct correction missing-marker missing-than`);
