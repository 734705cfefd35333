import { wordSet } from '../text/word-lists.ts';

export type FunctionKind = 'determiner' | 'preposition' | 'relative' | 'be' | 'have' | 'pronoun' | 'request' | 'filler';

const WORDS: Record<FunctionKind, string> = {
  determiner: `a an the all any some this these those their its his her our your my each every corresponding respective
    such own mr mrs mx dr`,
  preposition: `of in on at for from to by with about within into among amongst across as inside via through upon onto
    out up down off along alongside together regarding concerning under during around`,
  relative: 'that which who whoever whom whose where when what whether if how',
  be: `is are was were be been being am 's 're 'm do does did can could will would shall should may might must 'd 'll get
    gets got gotten`,
  have: `has have had having 've`,
  pronoun:
    'i me we us you u it they them em he him she there here one ones someone something anyone anything everything everyone everybody',
  request: `show list find give tell return display report retrieve fetch print provide present name select compute
    calculate obtain see know want wants need like let look pull identify output determine view check indicate state`,
  filler: `please pls plz kindly thanks thank thx ty hi hello hey ok okay um uh er hmm oh well so now then just also too
    ever currently actually really basically simply again finally next still already overall altogether respectively
    else specifically yes yeah sure great lovely cool sorry either both but exactly though tho completely`,
};

const kinds = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) =>
    words.split(/\s+/).map((word) => [word, kind as FunctionKind] as const),
  ),
);

export const functionKind = (word: string): FunctionKind | undefined => kinds.get(word);
export const functionWords = (): string[] => [...kinds.keys(), 'and'];

/** Nouns that speak of data in general, and so often add nothing to a question. */
export const GENERIC_NOUNS =
  wordSet(`name value type kind list information info detail record data table database amount number code id description row entry
  system result thing stuff item instance field column total time order manner title sort category level status`);
