import type { Schema } from '../meaning/schema.ts';
import type { Glossary } from './glossary.ts';
import type { NameIndex } from './name-index.ts';
import type { ValueIndex } from './values.ts';

/** The words of one catalog. */
export interface Lexicon {
  /** The words of values that were looked up for this message alone. */
  readonly foundWords?: readonly string[];
  readonly schema: Schema;
  readonly names: NameIndex;
  readonly values: ValueIndex;
  readonly glossary: Glossary;
  /** The words of the tables as they are stored, where those have things inside them. */
  readonly stored?: () => Lexicon;
}
