import { bandNames } from './bands.ts';
import { type Term, WEEKDAYS } from './graph.ts';
import type { Schema } from './schema.ts';

/** Words that have an order of their own, lowest first. */
const SCALES = [
  'lowest trivial low minor normal medium moderate high major urgent severe highest critical emergency blocker',
  'xs s small m medium l large xl xxl',
  'jan january feb february mar march apr april may jun june jul july aug august sep sept september oct october nov november dec december',
  'mon monday tue tuesday wed wednesday thu thursday fri friday sat saturday sun sunday',
  'bronze silver gold platinum diamond',
  'beginner junior intermediate mid advanced senior expert principal',
].map((scale) => scale.split(' '));

/** A term's values from lowest to highest, where that is not their alphabetical order. */
export function scaleOf(term: Term, schema: Schema): readonly string[] | undefined {
  if (term.kind === 'result') return scaleOf(term.term, schema);
  if (term.kind === 'band') return bandNames(term.cuts);
  if (term.kind === 'period') return term.unit === 'weekday' && !term.scheme ? WEEKDAYS : undefined;
  const attribute = term.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
  if (attribute?.type !== 'text' || attribute.values.length < 2 || attribute.values.length > 12) return undefined;
  const values = attribute.values.map(String);
  const scale = SCALES.find((words) => values.every((value) => words.includes(value.toLowerCase())));
  return scale && values.sort((a, b) => scale.indexOf(a.toLowerCase()) - scale.indexOf(b.toLowerCase()));
}
