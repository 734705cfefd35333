import { allOf } from '../conditions.ts';
import type { Metric } from '../model/metric.ts';
import type { Schema } from '../schema.ts';
import { attributeName, capitalised, pluralName } from './names.ts';
import { spellOut } from './terms.ts';
import { clauses } from './things.ts';

/** Its formula, what it leaves out and the date that it goes by, in a line. */
export function defineMetric({ name, entity, term, where, date }: Metric, schema: Schema): string {
  const isShare = term.kind === 'share';
  const figure = isShare ? { ...term, term: { ...term.term, things: allOf(term.term.things.entity) } } : term;
  const counted = [...(isShare ? term.term.things.where : []), ...where];
  const isCount = term.kind === 'aggregate' && !term.term && term.things.entity === entity;
  const noun = isCount ? '' : `${isShare ? ', among' : ' of'} ${pluralName(entity, schema)}`;
  const rows = noun + clauses(counted, schema, 'main');
  const dated = date ? `, by ${attributeName(date, schema)}` : '';
  return `${capitalised(name)} is the ${spellOut(figure, schema)}${counted.length > 0 ? rows : ''}${dated}.`;
}
