import type { Edge, Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { stems } from '../../text/word-lists.ts';
import { COSTS } from '../costs.ts';
import { isText } from '../words/mend.ts';
import { type EditingTerm, editingTerms } from './editing-terms.ts';
import { type Interruption, passingOver } from './interruption.ts';

const LONGEST = 6;
const MOST = 3;
/** What a doubtful term may take back: two of these side by side make no sense otherwise. */
const ALTERNATIVES: Partial<Record<EditingTerm['force'], RegExp>> = {
  hesitant: stems('value literal_time literal_number'),
  weak: stems('value literal_time summary comparator direction'),
};

/** What a constituent must share with another to take its place. */
function slotOf(edge: Edge): string | undefined {
  const { category, meaning } = edge;
  if (edge.rule === 'word' && isText(edge)) return undefined;
  if (category === 'literal' || category === 'test') return `${category} ${(meaning as Test).kind}`;
  if (category !== 'phrase' && category !== 'condition')
    return ['gap', 'not', 'filter'].includes(category) ? undefined : category;
  const { bare, show, things } = meaning as Frame;
  if (edge.children.length > 0) return undefined;
  return bare ? `value ${bare}` : show.length > 0 ? `attribute ${things.entity}` : category;
}

/** The words that a correction takes back: a constituent like the one after it, or all since the word that it repeats. */
function takenBack(term: EditingTerm, sentence: Sentence, edges: readonly Edge[]): Interruption[] {
  const lead = sentence.words.slice(term.end).findIndex(({ role }) => role !== 'preposition' && role !== 'determiner');
  const found = new Map<number, Interruption>();
  const add = (start: number, end: number, how: string): void => {
    if (start < 1 || term.start - start > LONGEST || found.has(start)) return;
    const features = ['correction', `correction:${how}`, ...(term.force === 'plain' ? ['correction:plain'] : [])];
    found.set(start, { start, end: term.end, kind: 'correction', features, instead: { start: term.end, end } });
  };
  const after = edges.filter(({ start }) => start === term.end + lead).sort((a, b) => b.end - a.end);
  const before = edges.filter(({ end, score }) => end === term.start && score > -2).sort((a, b) => a.start - b.start);
  // "Maya Lindmark, sorry, Okonde": the last word of a name.
  const renamed = `${sentence.word(term.start - 2)} ${sentence.word(term.end)}`;
  const alternatives = ALTERNATIVES[term.force];
  if (!alternatives && sentence.lexicon.values.exact(renamed).length > 0) add(term.start - 1, term.end + 1, 'alike');
  if (alternatives) {
    for (const old of before) {
      const slot = slotOf(old) ?? '';
      // After a bare term, "in Oslo um from Bergen" goes on to something new.
      const fresh =
        lead === 0 && alternatives.test(slot) && after.find((edge) => edge.score > -2 && slotOf(edge) === slot);
      if (fresh) add(old.start, fresh.end, 'unmarked');
    }
    return [...found.values()].slice(0, MOST);
  }
  for (let start = term.start - 1; start >= term.start - LONGEST && found.size === 0; start--) {
    const isRetraced = sentence.words[start]?.lemma === sentence.words[term.end]?.lemma;
    if (isRetraced) add(start, Math.min(term.end + term.start - start, sentence.tokens.length - 1), 'retraced');
  }
  // "Open tickets, sorry, closed tickets": words that both versions end with go too.
  for (let shared = 0; shared <= 2 && found.size === 0; shared++) {
    const earlier = shared === 0 ? before : edges.filter(({ end, score }) => end === term.start - shared && score > -2);
    for (const old of earlier) {
      const slot = slotOf(old);
      const goesOn = ({ end }: Span): boolean => shared === 0 || sentence.word(end) === sentence.word(old.end);
      const fresh = slot && after.find((edge) => slotOf(edge) === slot && edge.score > -2 && goesOn(edge));
      if (fresh) add(old.start, fresh.end + shared, 'alike');
    }
  }
  return found.size > 0 ? [...found.values()].slice(0, MOST) : takenBackEarlier(term, after, edges);
}

/** "Tickets in Oslo from March, I mean Bergen": the value and the editing term are each passed over where they lie. */
function takenBackEarlier(term: Span, after: readonly Edge[], edges: readonly Edge[]): Interruption[] {
  const isFirm = (edge: Edge): boolean => edge.score > -2 && /^(value|literal)/.test(slotOf(edge) ?? '');
  const [pair] = edges
    .filter((edge) => edge.end < term.start && isFirm(edge))
    .sort((a, b) => b.end - a.end || a.start - b.start)
    .flatMap((old) =>
      after.filter((edge) => isFirm(edge) && slotOf(edge) === slotOf(old)).map((fresh) => ({ old, fresh })),
    );
  if (!pair) return [];
  const { old, fresh } = pair;
  const features = ['correction', 'correction:distant'];
  return [
    { start: old.start, end: old.end, kind: 'correction', features, instead: fresh },
    { ...term, kind: 'filler', features: ['correction:term'] },
  ];
}

/** "in March, no, April": a constituent is abandoned for a like one. */
export const selfCorrection = passingOver('self-correction', COSTS.selfCorrection, (sentence, built) => {
  const terms = editingTerms(sentence);
  const edges = terms.length > 0 ? built.edges() : [];
  const corrections = terms.flatMap((term) => takenBack(term, sentence, edges));
  // "The lowest, I mean highest, budget": the second comma only closes the correction.
  const closings = [...new Set(corrections.flatMap(({ instead }) => instead?.end ?? []))]
    .filter((start) => sentence.word(start) === ',')
    .map((start) => ({ start, end: start + 1, kind: 'filler', features: ['correction:closing'] }));
  return [...corrections, ...closings];
});
