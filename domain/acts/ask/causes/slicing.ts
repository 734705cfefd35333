/** The questions that take a change apart: one for each attribute that may explain it. */

import { same } from '../../../meaning/canonical.ts';
import { conceptsIn } from '../../../meaning/concepts.ts';
import { pinnedTerms } from '../../../meaning/conditions.ts';
import type { Path, Question, Step, Term } from '../../../meaning/graph.ts';
import { isQuotient, sidesOfPercentage } from '../../../meaning/ratios.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { arithmetic, attributeTerm, constant } from '../../../meaning/terms.ts';
import { type Growth, isAdditive, timed } from '../../../meaning/timing.ts';
import { compile } from '../../../sql/compile.ts';
import type { Cell } from '../../../text/cells.ts';
import type { Scene } from '../../scene.ts';
import type { Figures, Slice } from './weighing.ts';

/** With the readings that were run before them, a message stays within 20 queries. */
const MOST_ATTRIBUTES = 12;
const MOST_VALUES = 2000;

/** A measure as a total, or as one total over another. */
export interface Parts {
  readonly part: Term;
  readonly whole?: Term;
  /** 100 for a percentage. */
  readonly scale: number;
}

const isTotal = (term: Term): boolean =>
  term.kind === 'arithmetic'
    ? /[+-]/.test(term.operation) && [term.left, term.right].every(isTotal)
    : term.kind === 'aggregate' && isAdditive(term);

/** How much a total varies by chance: its rows' figures, squared and added up. */
function squaresOf(total: Term): Term {
  if (total.kind === 'arithmetic') return arithmetic(squaresOf(total.left), '+', squaresOf(total.right));
  return total.kind === 'aggregate' && total.summary === 'sum' && total.term
    ? { ...total, term: arithmetic(total.term, '*', total.term) }
    : total;
}

const times = (term: Term, factor: number): Term => arithmetic(term, '*', constant(factor));

/** The same for a rate, of how far each row lies from it. */
function squaresAbout(rate: number, part: Term, whole: Term): Term {
  if (whole.kind === 'aggregate' && whole.summary === 'count')
    return arithmetic(arithmetic(squaresOf(part), '-', times(part, 2 * rate)), '+', times(whole, rate ** 2));
  const isOfOneRow =
    part.kind === 'aggregate' &&
    whole.kind === 'aggregate' &&
    same({ ...part, term: undefined }, { ...whole, term: undefined });
  return isOfOneRow && part.term && whole.term
    ? squaresOf({ ...part, term: arithmetic(part.term, '-', times(whole.term, rate)) })
    : squaresOf(part);
}

/** A median, or a count of different things, is not made of its parts. */
export function partsOfMeasure(term: Term): Parts | undefined {
  const over = (part: Term, whole: Term | undefined, scale: number): Parts | undefined =>
    isTotal(part) && (!whole || isTotal(whole)) ? { part, whole, scale } : undefined;
  const sides = sidesOfPercentage(term);
  if (sides) return over(sides[0], sides[1], 100);
  if (isQuotient(term)) return over(term.left, term.right, 1);
  if (term.kind === 'share') {
    const { things } = term.term;
    return over({ ...term.term, things: { ...things, where: [...things.where, ...term.where] } }, term.term, 100);
  }
  const isMean = term.kind === 'aggregate' && term.summary === 'average' && !term.per;
  return isMean ? over({ ...term, summary: 'sum' }, { ...term, summary: 'count' }, 1) : over(term, undefined, 1);
}

/** The kinds and names of a table's rows and of what they belong to, but those that the question has settled or measures. */
export function likelyCauses({ things, show }: Question, schema: Schema): Term[] {
  const settled = conceptsIn([show, pinnedTerms(things), things.where.filter(({ kind }) => kind === 'related')]);
  const owners = (entity: string, path: Path): Path[] => [
    path,
    ...(path.length < 2
      ? schema
          .exitsOf(entity)
          .flatMap(({ many, step, to }) =>
            many || to === entity || step[0] !== '>' ? [] : owners(to, [...path, step]),
          )
      : []),
  ];
  const found = owners(things.entity, []).flatMap((path) => {
    const { attributes, label } = schema.entity(
      path.length > 0 ? schema.crossing(path.at(-1) as Step).to : things.entity,
    );
    return attributes.flatMap((each) => {
      const isKind =
        ['category', 'flag', 'name'].includes(each.role) && !each.unique && !each.list && !schema.referenceOf(each.id);
      const isName = path.length > 0 && label.length === 1 && label[0] === each.id;
      const fits = (isKind || isName) && each.distinct > 1 && each.distinct <= MOST_VALUES && !settled.has(each.id);
      return fits
        ? {
            term: attributeTerm(each.id, path),
            distance: path.filter((step) => !schema.isInner([step])).length - Number(isName),
          }
        : [];
    });
  });
  return found
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_ATTRIBUTES)
    .map(({ term }) => term);
}

/** What each value of an attribute comes to in both periods. */
export async function sliced(
  key: Term,
  { things }: Question,
  { how }: Growth,
  parts: Parts,
  old: number,
  { schema, world: { database } }: Scene,
): Promise<Slice<Cell>[]> {
  const squares = parts.whole ? squaresAbout(old / parts.scale, parts.part, parts.whole) : squaresOf(parts.part);
  const figures = [parts.part, squares, parts.whole ?? parts.part];
  const show = [how.before, how.after].flatMap((rows) => figures.map((term) => timed(term, { kind: 'within', rows })));
  const question = { things: { ...things, by: [key] }, show, order: [] };
  const { rows } = await database.run(compile(question, schema, database.dialect, [key, ...show]), MOST_VALUES + 1);
  const figuresIn = ([part, squares, whole]: readonly Cell[]): Figures => ({
    part: Number(part) * parts.scale,
    squares: Number(squares) * parts.scale ** 2,
    whole: parts.whole && Number(whole),
  });
  return rows.map(([value = null, ...cells]) => ({
    value,
    before: figuresIn(cells),
    after: figuresIn(cells.slice(figures.length)),
  }));
}
