import { coincide, encloses, type Leaf, type Span } from '../../../chart/edge.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { REMARKS, SHAPE_WORDS } from './dialogue-words.ts';

const findRemarks = phraseFinder(REMARKS);
const findShapeWords = phraseFinder(SHAPE_WORDS.map((words) => [words, words[2]] as const));

/** The data's own words come first: a restaurant has tables, and a rota has mornings. */
function isTaken({ mentions, exactValues, words }: Sentence, span: Span): boolean {
  const { start, end } = span;
  if (end - start > 1 || words[start]?.role || words[start]?.token.word === 'help') return false;
  const isName = mentions.some((each) => encloses(each, span) && each.literal && each.whole);
  return isName || exactValues.some((each) => coincide(each, span));
}

/** Senses of the words that speak of the conversation, or of the shape of the data. */
export function remarkSenses(sentence: Sentence): Leaf[] {
  return [
    ...findRemarks(sentence).map(({ entry, start, end }) =>
      sense({ start, end }, 'remark', entry, Array(end - start).fill('remark:word')),
    ),
    ...sentence.tokens.flatMap(({ kind }, start) =>
      kind === 'emoji' ? [sense({ start, end: start + 1 }, 'remark', { kind: 'nod' }, [])] : [],
    ),
    ...findShapeWords(sentence).map(({ entry: [category, meaning], ...span }) => sense(span, category, meaning, [])),
  ].filter((leaf) => !isTaken(sentence, leaf));
}
