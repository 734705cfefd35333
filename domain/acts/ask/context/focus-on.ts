import { referentOf } from '../../../grammar/context/referents.ts';
import { same } from '../../../meaning/canonical.ts';
import { allOf } from '../../../meaning/conditions.ts';
import type { Focus, ShownRows } from '../../../meaning/discourse.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import type { Question, Term, Things } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { attributeTerm, gathers, isMeasure } from '../../../meaning/terms.ts';
import type { Outcome } from '../../../sql/running.ts';
import type { Cell } from '../../../text/cells.ts';

const KEPT_ROWS = 25;
const LONGEST_KEY = 120;

/** The columns that tell an answer's rows apart, and the things that they pick from. */
function identifying(
  { things }: Question,
  columns: readonly Term[],
  scope: Things,
  schema: Schema,
): Pick<ShownRows, 'things' | 'terms'> {
  const plain = columns.filter((term) => !isMeasure(term));
  if (things.by) return { things: allOf(things.entity, ...things.where), terms: plain };
  const { key, label } = schema.entity(things.entity);
  const uniqueLabel = label.filter((id) => label.length === 1 && schema.attribute(id).unique);
  const own = [uniqueLabel, key]
    .map((ids) => ids.map((id) => attributeTerm(id)))
    .find((terms) => terms.length > 0 && terms.every((term) => plain.some((column) => same(column, term))));
  return own ? { things: allOf(things.entity), terms: own } : { things: scope, terms: plain };
}

/** What is kept of an answer. */
export function focusOn(
  { frame, question }: { readonly frame: Frame; readonly question: Question },
  { rows, total, columns }: Pick<Outcome, 'rows' | 'total' | 'columns'>,
  schema: Schema,
): Focus {
  if (!question.things.by && question.show.some(gathers)) {
    const isExtreme = referentOf(frame, schema).things.rank !== undefined;
    const [[term], figure] = [question.show, rows[0]?.[0]];
    const count = term?.kind === 'aggregate' && term.summary === 'count' ? Number(figure) : undefined;
    return { frame, size: isExtreme || count === 1 ? 'one' : 'many', count };
  }
  if (total < 2) return { frame, size: total === 1 ? 'one' : 'many' };
  const { things, terms } = identifying(question, columns, referentOf(frame, schema).things, schema);
  const places = terms.map((term) => columns.findIndex((column) => same(column, term)));
  const keyOf = (row: readonly Cell[]): Cell[] => places.map((place) => row[place] ?? null);
  const first = rows.slice(0, KEPT_ROWS).map(keyOf);
  const last = rows.length === total ? keyOf(rows.at(-1) ?? []) : undefined;
  const isBrief = [...first, last].every((key) => JSON.stringify(key ?? []).length <= LONGEST_KEY);
  const shown = terms.length > 0 && isBrief ? { things, terms, first, last } : undefined;
  return { frame, size: 'many', count: total, rows: shown };
}
