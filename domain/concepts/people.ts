import { wordSet } from '../text/word-lists.ts';

const OWNERS = wordSet('assignee assigned owner agent rep representative salesperson author');

/** Of the people that a row names, a column so called has the one whose row it is. */
export const isOwner = (words: readonly string[]): boolean =>
  !words.includes('with') && words.some((word) => OWNERS.has(word));

const OVERSEERS = wordSet('approver reviewer authoriser authorizer checker witness');

/** "Signed off by", "Approver": the column has someone who had a hand in another's row. */
export const isBystander = (words: readonly string[]): boolean =>
  words.some((word) => OVERSEERS.has(word)) ||
  /^(approved|signed|reviewed|authori[sz]ed|checked|entered|recorded|updated|modified) (off )?by\b/.test(
    words.join(' '),
  );

/** "Merged by login", "Author": the column has whoever did something to the row. */
export const isAgent = (words: readonly string[]): boolean =>
  words.some((word, place) => word === 'author' || (word === 'by' && /ed$/.test(words[place - 1] ?? '')));
