const OWNERS: ReadonlySet<string> = new Set(
  'assignee assigned owner agent rep representative salesperson author'.split(' '),
);

/** Of the people that a row names, a column so called has the one whose row it is. */
export const isOwner = (words: readonly string[]): boolean =>
  !words.includes('with') && words.some((word) => OWNERS.has(word));

/** "Merged by login", "Author": the column has whoever did something to the row. */
export const isAgent = (words: readonly string[]): boolean =>
  words.some((word, place) => word === 'author' || (word === 'by' && /ed$/.test(words[place - 1] ?? '')));
