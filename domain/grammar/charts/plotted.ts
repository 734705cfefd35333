/** The rows behind a chart: one for each point of a scatter plot, or a summary for each bar. */

import { isTimeSpent } from '../../lexicon/senses/amounts.ts';
import { type Drawing, drawingIn } from '../../lexicon/senses/charts/drawing.ts';
import { yearsOf } from '../../lexicon/senses/charts/index.ts';
import { OVER_TIME } from '../../lexicon/senses/charts/word-list.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { addsUp, attributeFrame, countFrame, isGathered, roleOf, soleAttribute } from '../../meaning/frames/frames.ts';
import type { Plot } from '../../meaning/frames/table-constituents.ts';
import type { Term } from '../../meaning/graph.ts';
import { isAmount, isQuantity } from '../../meaning/sizes.ts';
import { restrict } from '../attachment/restrict.ts';
import { evenly } from '../bands/rules.ts';
import { group } from '../groups/group.ts';
import { listOf } from '../lists/columns.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, combined, just, marked, type Options } from '../rule.ts';
import { sort } from '../sorting/sort.ts';

export type Use = 'summary' | 'figure' | 'key' | 'things' | 'test';

/** What a field can be in a chart. */
export function useOf(frame: Frame, { schema }: Sentence): Use {
  const [term] = frame.show;
  if (!term) return frame.named && !frame.bare ? 'things' : 'test';
  if (isGathered(frame)) return 'summary';
  return term.kind === 'arithmetic' || roleOf(term, schema) === 'measure' ? 'figure' : 'key';
}

const having = ({ fields }: Plot, sentence: Sentence, ...uses: Use[]): Frame[] =>
  fields.filter((field) => uses.includes(useOf(field, sentence)));

const folded = <Each>(
  start: Options<Frame>,
  items: readonly Each[],
  add: (frame: Frame, each: Each) => Options<Frame>,
) => items.reduce((frames, each) => chain(frames, (frame) => add(frame, each)), start);

const together = ([first, ...rest]: readonly Frame[], sentence: Sentence): Options<Frame> =>
  folded(just(first), rest, (list, field) => listOf(list, field, sentence));

/** A noun for the rows themselves adds only what is said of them. */
function narrowed(frames: Options<Frame>, tests: readonly Frame[], sentence: Sentence): Options<Frame> {
  const telling = tests.filter(({ things }) => isConstrained(things));
  return folded(frames, telling, (frame, test) => restrict(frame, test, sentence));
}

/** A weight or a score describes its row and is averaged, unless the rows are of a business or things that happened. */
function isAdded(frame: Frame, { schema }: Sentence): boolean {
  const source = soleAttribute(frame, schema);
  if (!addsUp(frame.show[0] as Term, schema)) return false;
  const { concepts = [], date, label } = schema.entity(frame.things.entity);
  if (!source || concepts.length > 0 || (date && label.length === 0)) return true;
  return source.unit === 'money' || [isAmount, isQuantity, isTimeSpent].some((test) => test(source));
}

const isTime = ({ show: [term] }: Frame, { schema }: Sentence): boolean =>
  ['year', 'date', 'period'].includes(roleOf(term, schema));

function points(plot: Plot, sentence: Sentence): Options<Frame> {
  const [figures, keys] = [having(plot, sentence, 'figure'), having(plot, sentence, 'key')];
  const { how, style } = drawingIn(sentence) as Drawing;
  const axes = figures.length + (style === 'scatter' ? keys.length : 0);
  if (axes < 2 || plot.periods.length > 0 || having(plot, sentence, 'summary').length > 0) return [];
  if ((how === 'by' || how === 'versus') && !plot.isCrossed) return [];
  const said = `chart:points:${style ?? how}`;
  const isOfEach = having(plot, sentence, 'things').length > 0 && sentence.says('each', 'every', 'individual');
  return marked(
    narrowed(together([...figures, ...keys], sentence), having(plot, sentence, 'things', 'test'), sentence),
    said,
    keys.length > 0 && `${said}:${figures.every((each) => isAdded(each, sentence)) ? 'amounts' : 'properties'}`,
    keys.length > 0 && !plot.isCrossed && `${said}:listed`,
    keys.some((key) => isTime(key, sentence)) && `${said}:in-time`,
    isOfEach && 'chart:points:of-each',
  );
}

/** So few different numbers can each have a bar. */
const MOST_BARS = 20;

const isCoarse = (frame: Frame, { schema }: Sentence): boolean =>
  (soleAttribute(frame, schema)?.distinct ?? Number.POSITIVE_INFINITY) <= MOST_BARS;

function summed(field: Frame, sentence: Sentence): Options<Frame> {
  if (isGathered(field)) return just(field);
  const usual = isAdded(field, sentence) ? 'sum' : 'average';
  return marked(summarise(field, [usual], sentence), `chart:implied:${usual}`);
}

/** A line with nothing along it runs through time. */
function throughTime(frame: Frame, sentence: Sentence): Options<Frame> {
  const [year] = yearsOf(sentence.schema.entity(frame.things.entity));
  const by: Grouping = year
    ? { kind: 'by', frame: attributeFrame(sentence.schema, year.id) }
    : { kind: 'period', unit: 'month' };
  return group(frame, by, sentence);
}

function bars(plot: Plot, measures: readonly Frame[], keys: readonly Frame[], sentence: Sentence): Options<Frame> {
  const { how, style } = drawingIn(sentence) as Drawing;
  const nouns = having(plot, sentence, 'things');
  const entity = (measures[0] ?? nouns[0] ?? keys[0])?.things.entity;
  if (!entity) return [];
  const [own, others] = [true, false].map((is) => nouns.filter(({ things }) => (things.entity === entity) === is));
  const heights =
    measures.length > 0
      ? combined(
          measures.map((each) => chain(summed(each, sentence), (one) => just([one]))),
          (a, b) => [...a, ...b],
        )
      : just([countFrame(entity)], 'chart:implied:count');
  const tests = [...(own as Frame[]), ...having(plot, sentence, 'test')];
  const head = narrowed(
    chain(heights, (each) => together(each, sentence)),
    tests,
    sentence,
  );
  const by = [...plot.periods, ...[...keys, ...(others as Frame[])].map((frame): Grouping => ({ kind: 'by', frame }))];
  const grouped = folded(head, by, (frame, each) =>
    group(frame, each, sentence).filter(({ meaning }) => meaning.things.by),
  );
  const isTimed = plot.periods.length > 0 || keys.some((key) => isTime(key, sentence));
  const lacksTime = !isTimed && (sentence.says(OVER_TIME) || (style === 'line' && by.length === 0));
  if (by.length === 0 && !lacksTime) return [];
  return marked(
    lacksTime ? chain(grouped, (frame) => throughTime(frame, sentence)) : grouped,
    `chart:bars:${style ?? how}`,
    plot.isCrossed && measures.length > 1 && !isTimed && 'chart:bars:crossed',
    sentence.says(OVER_TIME) && 'chart:bars:through-time',
    by.length > 2 && 'chart:bars:many-keys',
  );
}

/** A figure is the height of the bars, unless it has few values and something else gives the height. */
function summaries(plot: Plot, sentence: Sentence): Options<Frame> {
  const [measures, keys] = [having(plot, sentence, 'summary', 'figure'), having(plot, sentence, 'key')];
  const spread = sentence.says('histogram', 'histograms') && measures.find((each) => !isGathered(each));
  if (spread) {
    const others = measures.filter((each) => each !== spread);
    return marked(
      bars(plot, others, [evenly(spread, undefined, sentence) ?? spread, ...keys], sentence),
      'chart:histogram',
    );
  }
  const axis = measures.findLast(
    (each) => !isGathered(each) && (isCoarse(each, sentence) || measures.some(isGathered)),
  );
  const rest = measures.filter((each) => each !== axis);
  const kind = rest.some(isGathered)
    ? 'beside-summary'
    : keys.length + plot.periods.length > 0
      ? 'beside-key'
      : 'alone';
  return [
    ...bars(plot, measures, keys, sentence),
    ...marked(axis ? bars(plot, rest, [axis, ...keys], sentence) : [], `chart:figure-as-key:${kind}`),
  ];
}

export const plotted = (plot: Plot, sentence: Sentence): Options<Frame> =>
  folded([...points(plot, sentence), ...summaries(plot, sentence)], plot.sorting ? [plot.sorting] : [], (frame, by) =>
    sort(frame, by, sentence),
  );
