import { parse, stringify } from 'yaml';
import type { Contents } from '../dataset.ts';
import { DataError } from '../error.ts';
import { applyVocabulary, layingOver } from './read.ts';
import { hidingIn, type VocabularyFile } from './schema.ts';

/** Only what a vocabulary hides. */
function hidingOf({ tables }: VocabularyFile): VocabularyFile {
  const hiding = Object.entries(tables ?? {}).flatMap(([name, table]) => {
    const hidden = hidingIn(table);
    return hidden ? [[name, hidden]] : [];
  });
  return { tables: Object.fromEntries(hiding) };
}

/**
 * Lays a vocabulary over data that it was never checked against. Words that do not fit can be done without. If what
 * it hides cannot be found, the data is refused: it may be there under another name.
 */
export async function inheritVocabulary(contents: Contents, yaml: string, name: string): Promise<Contents> {
  try {
    return (await layingOver(yaml, name))(contents);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return applyVocabulary(contents, stringify(hidingOf(parse(yaml) ?? {})), name);
  }
}
