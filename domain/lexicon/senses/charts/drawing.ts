/** Whether a message asks for a chart, and of what kind. */
import { encloses, holds, outspans, overlap, type Span } from '../../../chart/edge.ts';
import type { Word } from '../../../english/word-facts.ts';
import type { ChartStyle } from '../../../meaning/acts.ts';
import { memoised } from '../../../text/remembered.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { isFirm, type Mention } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { isOwnName } from '../analysis/linking.ts';
import { phraseFinder } from '../keywords.ts';
import { CROSSINGS, DRAWING_VERBS, DRAWINGS, DRAWN, KINDS, NAMES, RELATING, RELATIONS, TALK } from './word-list.ts';

export interface Drawing {
  /** A chart is named, a relation is asked about, or one column is only put `by` another or set `versus` it. */
  readonly how: 'named' | 'relation' | 'by' | 'versus';
  readonly style?: ChartStyle;
  /** The words that said so. */
  readonly spans: readonly Span[];
}

type Naming = Span & { readonly style: ChartStyle };

const findNames = phraseFinder(NAMES);
const findCrossings = phraseFinder([
  ['always', CROSSINGS],
  ['compared', 'to, with, and, compared to, compared with'],
]);
const POINTING = wordSet('the this that');
const COMPARING = wordSet('compare compared comparing comparison');
const findTalk = phraseFinder([[true, TALK]]);

/** A farm has plots, and a ledger a chart of accounts. */
const isOfData = (span: Span, sentence: Sentence): boolean =>
  isOwnName(span, sentence) ||
  sentence.phrase(span.end, span.end + 2) === 'of accounts' ||
  sentence.mentions.some((each) => encloses(each, span) && (each.literal || !!each.bound));

function opensRequest(at: number, sentence: Sentence): boolean {
  const isLeadIn = (word: Word, place: number): boolean =>
    sentence.isMark(place) || !!word.role || findTalk(sentence).some((each) => holds(each, place));
  return sentence.word(at - 1) === ',' || sentence.words.slice(0, at).every(isLeadIn);
}

function namingAt(start: number, sentence: Sentence): Naming | undefined {
  const [before, word, next] = sentence.wordsIn({ start: start - 1, end: start + 2 }) as [string, string, string];
  const [own, style] = [{ start, end: start + 1 }, Object.hasOwn(KINDS, word) && KINDS[word]];
  if (style && DRAWINGS.has(next)) return { start, end: start + 2, style };
  if (DRAWN.has(word) && next === 'by') return isOfData(own, sentence) ? undefined : { ...own, style: 'chart' };
  if (!(style || DRAWINGS.has(word) || DRAWING_VERBS.has(word)) || isOfData(own, sentence)) return undefined;
  const isAs = before === 'as' || (/^an?$/.test(before) && sentence.word(start - 2) === 'as');
  if (style) return isAs && word !== 'column' && sentence.isMark(start + 1) ? { ...own, style } : undefined;
  const isAsked = /^an?$/.test(before) || (!POINTING.has(before) && opensRequest(start, sentence));
  return isAsked ? { ...own, style: 'chart' } : undefined;
}

const namingsIn = (sentence: Sentence): Naming[] => [
  ...findNames(sentence).flatMap(({ start, end, entry: style }) =>
    isOwnName({ start, end }, sentence) ? [] : { start, end, style },
  ),
  ...sentence.tokens.flatMap((_, at) => (at > 0 && namingAt(at, sentence)) || []),
];

const columnsIn = ({ mentions }: Sentence): Mention[] => mentions.filter((each) => each.name.attribute && isFirm(each));
const isFigure = ({ name }: Mention): boolean => name.attribute?.role === 'measure';

const longest = (mentions: readonly Mention[]): Mention[] =>
  mentions.filter((each) => !mentions.some((other) => outspans(other, each)));

function relationsIn(sentence: Sentence): Span[] {
  const columns = columnsIn(sentence);
  const has = (test: (mention: Mention) => boolean): boolean =>
    columns.some((a) => isFigure(a) && columns.some((b) => test(b) && !overlap(a, b) && a.name !== b.name));
  const relates = (word: string): boolean =>
    (RELATIONS.has(word) && has(() => true)) ||
    (RELATING.has(word) && has(sentence.says('how') ? () => true : isFigure));
  return sentence.tokens.flatMap(({ word }, start) => {
    const span = { start, end: start + 1 };
    return relates(word) && !isOwnName(span, sentence) ? span : [];
  });
}

/** "Salary vs age", "hours over year". A figure by a category is an everyday grouping, and needs no chart. */
function crossingIn(sentence: Sentence): 'by' | 'versus' | undefined {
  const crossings = findCrossings(sentence).filter(({ entry }) => entry === 'always' || sentence.says(COMPARING));
  const columns = crossings.length > 0 ? columnsIn(sentence) : [];
  const crossing = crossings.find(({ start, end, phrase }) => {
    const before = columns.filter((each) => each.end === start);
    const after = columns.filter((each) => each.start >= end && each.start <= end + 1);
    const next = after.filter((each) => each.literal && each.start === end);
    if (phrase === 'by') return before.some(isFigure) && next.length > 0 && longest(next).every(isFigure);
    if (phrase === 'over') return before.some(isFigure) && after.some((each) => !isFigure(each) && each.literal);
    const sides = [before, after].filter((side) => side.length > 0).length;
    return sentence.says('count') ? sides > 0 : sides === 2 && columns.some(isFigure);
  });
  return crossing && (crossing.phrase === 'by' ? 'by' : 'versus');
}

export const drawingIn = memoised((sentence: Sentence): Drawing | undefined => {
  const [namings, relations] = [namingsIn(sentence), relationsIn(sentence)];
  const { style } = namings.find((each) => each.style !== 'chart') ?? namings[0] ?? {};
  const spans = [...namings, ...relations];
  if (spans.length > 0) return { how: style ? 'named' : 'relation', style, spans };
  const how = crossingIn(sentence);
  return how && { how, spans };
});
