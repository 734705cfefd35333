/** What a superlative cannot be said of. */
import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import type { Frame, Ranking } from '../../meaning/frames/constituents.ts';
import { roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import { wordSet } from '../../text/word-lists.ts';

const BY_LABEL = wordSet('id ids number numbers code codes alphabetical alphabetically');
const SIZE = wordSet('top bottom biggest largest smallest best worst');

/** The "top 5 countries" are not the last in the alphabet, nor the "biggest deals" those with the highest numbers. */
export function isSizeOfName(frame: Frame, word: Span | undefined, { tokens, schema }: Sentence): boolean {
  const role = roleOf(soleTerm(frame), schema);
  return (
    (role === 'label' || role === 'name' || role === 'id') &&
    tokens.slice(word?.start, word?.end).some((each) => SIZE.has(each.word)) &&
    !tokens.some((each) => BY_LABEL.has(each.word))
  );
}

/** "The longest anyone had to wait" is the longest of the waits, and not the wait of the longest call. */
export function timesAnother(head: Frame, { frame }: Ranking, word: Span | undefined, sentence: Sentence): boolean {
  const term = soleTerm(head);
  const source = term?.kind === 'attribute' && sentence.schema.attribute(term.attribute);
  return (
    !!source &&
    !head.named &&
    source.role === 'measure' &&
    source.words.some((each) => each === 'time' || each === 'duration') &&
    /^(longest|shortest)$/.test(sentence.word((word?.end ?? 0) - 1)) &&
    !same(term, soleTerm(frame))
  );
}
