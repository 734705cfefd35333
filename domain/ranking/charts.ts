import { drawingIn } from '../lexicon/senses/charts/drawing.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Question } from '../meaning/graph.ts';
import { gathers, sourceOf } from '../meaning/terms.ts';

/** Whether a reading gives the kind of rows that the chart which was asked for is drawn from. */
export function chartFeatures({ things, show }: Question, sentence: Sentence): string[] {
  const drawing = drawingIn(sentence);
  if (!drawing) return [];
  const figures = show.filter((term) => sourceOf(term, sentence.schema)?.role === 'measure').length;
  const rows = things.by ? 'groups' : show.some(gathers) ? 'one' : 'rows';
  return [`drawn:${drawing.style ?? drawing.how}:${rows}${figures > 1 ? ':two-figures' : ''}`];
}
