import type { HeldBack } from '../access/world.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { lexiconOver } from './lexicons.ts';

const lexicons = new WeakMap<Lexicon, Lexicon>();

/** A view's lexicon, with the names of the columns that it lacks. */
export function outlined(view: Lexicon, { outline }: HeldBack): Lexicon {
  const lexicon = lexicons.get(view) ?? lexiconOver(outline, view.values);
  lexicons.set(view, lexicon);
  return lexicon;
}
