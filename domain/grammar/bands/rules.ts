import type { Entity } from '../../catalog/catalog.ts';
import { conversion } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { evenCuts } from '../../meaning/bands.ts';
import { same } from '../../meaning/canonical.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Bands } from '../../meaning/frames/analysis-constituents.ts';
import type { Frame, Grouping, Test } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, roleOf, soleAttribute, soleTerm, termFrame } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { amountOf, sizesOf } from '../../meaning/sizes.ts';
import { beginningsOf, datesIn, daysSince, isOfTime } from '../../meaning/spans.ts';
import { substituted } from '../../meaning/substitution.ts';
import { attributeTerm, gathers, sourceOf, typeOf } from '../../meaning/terms.ts';
import { inUnit, unitOfTerm } from '../../meaning/units.ts';
import { wordSet } from '../../text/word-lists.ts';
import { inUnitOf } from '../conditions/units.ts';
import { continuing, joining } from '../follow-ups/joining.ts';
import { countedBy, MOST_SCORES } from '../groups/rules.ts';
import {
  anywhere,
  chain,
  inClause,
  inSentence,
  just,
  marked,
  type Options,
  option,
  type Rule,
  rule,
  tight,
} from '../rule.ts';
import { countedByTotal, uncounted } from './totals.ts';

const SPREADS = wordSet('distribution histogram bands buckets brackets');

/** A date is banded by its age, and any figure in the unit that the bands were said in. */
function banded(figure: Term, bands: Bands, sentence: Sentence): Options<Term> {
  const { schema, today } = sentence;
  const said = bands[0]?.unit;
  const own = typeOf(figure, schema) === 'date' && isOfTime(said) ? daysSince(figure, today) : figure;
  const term = (said && said !== 'money' && inUnit(own, said, schema)) || own;
  const [source, unit] = [sourceOf(term, schema), unitOfTerm(term, schema)];
  if (typeOf(term, schema) !== 'number' || gathers(term) || source?.role === 'id') return [];
  if (said && unit && said !== unit && !conversion(said, unit)) return [];
  const cuts = bands.map(({ at, unit, isBelow }) => {
    const test = inUnitOf(term, { kind: 'number', comparison: '=', value: at, unit }, sentence);
    return { at: test.kind === 'number' ? test.value : at, isBelow };
  });
  const isInside =
    term.kind !== 'attribute' ||
    source?.min === undefined ||
    cuts.slice(1).every(({ at }) => at >= Number(source?.min) && at <= Number(source?.max));
  return just<Term>(
    { kind: 'band', term, cuts },
    !isInside && 'bands:outside',
    !!said && said === unit && 'bands:same-unit',
  );
}

const byTerm = ({ things }: Frame, term: Term): Grouping => ({
  kind: 'by',
  frame: frameOf(things.entity, { things, show: [term] }),
});

function byBands(frame: Frame, bands: Bands, sentence: Sentence): Options<Grouping> {
  const term = soleTerm(frame);
  return chain(term && !isPicked(frame.things) ? banded(term, bands, sentence) : [], (band) =>
    just(byTerm(frame, band)),
  );
}

const OVERDUE = wordSet('overdue late due ageing aging');

/** What bands may be of when nothing says: the table's figures, or the age of its rows. */
function unnamed(entity: Entity, bands: Bands, sentence: Sentence): Options<Term> {
  const sizes = sizesOf(entity)
    .slice(0, 6)
    .map(({ term }, place) => {
      const isEvoked = term.kind === 'attribute' && sentence.evokes(term.attribute);
      return option(term, `bands:of:${isEvoked ? 'evoked' : place === 0 ? 'amount' : 'other'}`);
    });
  const due = sentence.says(OVERDUE) ? datesIn(entity).filter(({ words }) => words.includes('due')) : [];
  const dates = isOfTime(bands[0]?.unit) ? [...due, ...beginningsOf(entity)].slice(0, 1) : [];
  return [
    ...sizes,
    ...dates.map(({ id }) => option<Term>(attributeTerm(id), `bands:of:${due.length > 0 ? 'arrears' : 'age'}`)),
  ];
}

export function evenly(frame: Frame, width: number | undefined, { schema }: Sentence): Frame | undefined {
  const [term, source] = [soleTerm(frame), soleAttribute(frame, schema)];
  const cuts =
    (source?.role === 'measure' || source?.role === 'year') && !isPicked(frame.things) && evenCuts(source, width);
  // A score out of ten is its own band.
  if (cuts && !width && source.distinct <= MOST_SCORES && source.values.every(Number.isInteger)) return frame;
  return term && cuts ? { ...frame, show: [{ kind: 'band', term, cuts }] } : undefined;
}

function rebanded(frame: Frame, bands: Bands, sentence: Sentence): Options<Frame> {
  const old = frame.things.by?.find((key) => key.kind === 'band');
  return chain(old ? banded(old.term, bands, sentence) : [], (band) =>
    just(substituted(frame, (part) => (same(part, old) ? band : undefined))),
  );
}

/** A width in the unit of the figure that it parts. */
function widthIn({ show: [term] }: Frame, width: Extract<Test, { kind: 'number' }>, sentence: Sentence): number {
  const own = term && inUnitOf(term, width, sentence);
  return own?.kind === 'number' ? own.value : width.value;
}

function rewidened(frame: Frame, width: Test, sentence: Sentence): Options<Frame> {
  const old = frame.things.by?.find((key) => key.kind === 'band');
  const figure = old && termFrame(frame.things.entity, old.term);
  const [band] =
    (figure && width.kind === 'number' && evenly(figure, widthIn(figure, width, sentence), sentence)?.show) || [];
  return just(band && substituted(frame, (part) => (same(part, old) ? band : undefined)));
}

const counted = (frame: Frame | undefined, sentence: Sentence): Options<Frame> =>
  frame ? countedBy(frame, sentence) : [];

const isCounting = (total: Term): boolean =>
  total.kind === 'result' ? isCounting(total.term) : total.kind === 'aggregate' && total.summary === 'count';

const headsInBands = (head: Frame, measure: Frame, bands: Bands, sentence: Sentence): Options<Frame> =>
  countedByTotal(
    head,
    measure,
    (total) => (bands[0]?.unit && isCounting(total) ? [] : banded(total, bands, sentence)),
    sentence,
  );

export const bands: readonly Rule[] = [
  // by price: under 100, 100-499, 500 and up
  rule('each-band', ['each', 'term', 'bands'], anywhere, 'grouping', ([, frame, bands], sentence) =>
    byBands(frame, bands, sentence),
  ),
  // with a subtotal under 50, 50 to 75 and over 75
  rule('term-bands', ['term', 'bands'], anywhere, 'grouping', ([frame, bands], sentence) =>
    byBands(frame, bands, sentence),
  ),
  // 0-5, 6-20 and 21+ pages
  rule('bands-term', ['bands', 'term'], tight, 'grouping', ([bands, frame], sentence) =>
    byBands(frame, bands, sentence),
  ),
  // under $25, $25 to $75 and over $75
  rule('bands-unnamed', ['bands'], tight, 'grouping', ([bands], sentence) =>
    sentence.likely.flatMap((id) =>
      chain(unnamed(sentence.schema.entity(id), bands, sentence), (term) =>
        marked(byBands(termFrame(id, term), bands, sentence), `analysis:table:${sentence.salience(id)}`),
      ),
    ),
  ),
  // customers by total spend: under 500, 500 to 2,000, over 2,000
  rule(
    'things-in-bands',
    ['phrase', 'each', 'measure', 'bands'],
    anywhere,
    'phrase',
    ([head, , measure, bands], sentence) => headsInBands(head, measure, bands, sentence),
  ),
  // how many days had sales under 500, 500 to 2,000 and over 2,000
  rule(
    'things-measured-in-bands',
    ['phrase', 'measure', 'bands'],
    inClause,
    'phrase',
    ([head, measure, bands], sentence, _, [first, second]) =>
      first.end < second.start || measure.verbal ? headsInBands(head, measure, bands, sentence) : [],
  ),
  // how many customers have 1, 2-5 and 6+ orders
  rule('things-in-bands-of', ['phrase', 'bands', 'measure'], inClause, 'phrase', ([head, bands, measure], sentence) =>
    headsInBands(head, measure, bands, sentence),
  ),
  // how many days were under 500, 500 to 2,000 and over 2,000
  rule('periods-in-bands', ['phrase', 'bands'], inClause, 'phrase', ([head, bands], sentence) => {
    const size = uncounted(head)?.show[0]?.kind === 'period' && amountOf(sentence.schema.entity(head.things.entity));
    return size ? headsInBands(head, termFrame(head.things.entity, size.term), bands, sentence) : [];
  }),
  // number of customers by number of orders
  rule('things-by-count', ['phrase', 'each', 'term'], inClause, 'phrase', ([head, , measure], sentence) => {
    const areCounts = [head, measure].every(
      (each) => isGathered(each) && roleOf(soleTerm(each), sentence.schema) === 'count',
    );
    return areCounts ? countedByTotal(head, measure, (total) => just(total), sentence) : [];
  }),
  // ageing: 1-30, 31-60 and 61+ days
  rule('rebanded', ['phrase', 'bands'], anywhere, 'phrase', ([frame, bands], sentence) =>
    rebanded(frame, bands, sentence),
  ),
  joining('rebanded', ['bands'], rebanded),
  // age band
  rule('even-bands', ['term', 'band'], tight, 'phrase', ([frame], sentence) =>
    just(evenly(frame, undefined, sentence)),
  ),
  // by amount in bands of 500
  rule('bands-of', ['term', 'band', 'number'], inSentence, 'phrase', ([frame, , width], sentence) =>
    just(width.kind === 'number' && evenly(frame, widthIn(frame, width, sentence), sentence)),
  ),
  // by amount in $500 buckets
  rule('bands-of', ['term', 'number', 'band'], inSentence, 'phrase', ([frame, width], sentence) =>
    just(width.kind === 'number' && evenly(frame, widthIn(frame, width, sentence), sentence)),
  ),
  // histogram of hours in steps of 2
  rule('rewidened', ['phrase', 'band', 'number'], inSentence, 'phrase', ([frame, , width], sentence) =>
    rewidened(frame, width, sentence),
  ),
  continuing('rewidened', ['band', 'number'], (frame, [, width], sentence) => rewidened(frame, width, sentence)),
  // distribution of salaries; histogram of hours
  rule('distribution', [['band', 'breakdown'], 'term'], inClause, 'phrase', ([, frame], sentence, _, [word]) =>
    /^(distribution|histogram)$/.test(sentence.word(word.start))
      ? counted(evenly(frame, undefined, sentence), sentence)
      : [],
  ),
  // salary distribution
  rule('distribution-after', ['term', ['band', 'breakdown']], tight, 'phrase', ([frame], sentence, _, [, word]) =>
    SPREADS.has(sentence.word(word.start)) ? counted(evenly(frame, undefined, sentence), sentence) : [],
  ),
];
