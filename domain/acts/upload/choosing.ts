import type { Catalog } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { type Token, tokenise } from '../../text/tokens.ts';

interface Claim {
  /** How many of the words are the data's own. A part of a value counts for half. */
  readonly words: number;
  /** Where the words stand that name a table. */
  readonly tables: readonly number[];
}

function claimOf(tokens: readonly Token[], catalog: Catalog, today: string): Claim {
  const { words, mentions, values, defined } = new Sentence(tokens, lexiconOf(catalog), today);
  const names = mentions.filter(({ literal }) => literal);
  const sure = [...names, ...defined, ...values.filter(({ how }) => how === 'exact' || how === 'inflected')];
  const weights = words.map(({ role, token }, at): number => {
    const covers = ({ start, end }: Span): boolean => start <= at && at < end;
    if (role || token.kind === 'number' || token.kind === 'punctuation') return 0;
    return sure.some(covers) ? 1 : values.some(covers) ? 0.5 : 0;
  });
  return {
    words: weights.reduce((sum, weight) => sum + weight, 0),
    tables: names.flatMap(({ name, start, whole }) => (whole && !name.attribute ? [start] : [])),
  };
}

/**
 * Whether a message speaks more of a channel's files or of the workspace's own tables. A table that both have is the
 * file's. Nothing when the words favour neither, as with most follow-ups.
 */
export function favoured(text: string, files: Catalog, own: Catalog, today: string): 'files' | 'own' | undefined {
  const tokens = tokenise(text);
  const [theirs, ours] = [claimOf(tokens, files, today), claimOf(tokens, own, today)];
  if (theirs.tables.some((at) => ours.tables.includes(at))) return 'files';
  // Part of one value is too little to go by: free text has most words in it somewhere.
  const lead = Math.trunc(theirs.words - ours.words) || theirs.tables.length - ours.tables.length;
  return lead === 0 ? undefined : lead > 0 ? 'files' : 'own';
}
