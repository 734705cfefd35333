import type { ChartStyle } from '../../../meaning/acts.ts';
import { wordSet } from '../../../text/word-lists.ts';

export const DRAWINGS = wordSet(
  `chart charts graph graphs plot plots diagram diagrams visualization visualisation viz`,
);

/** These ask for a drawing when they open a request. */
export const DRAWING_VERBS = wordSet('chart graph plot draw visualize visualise');

/** Each names a kind of chart before a word for a drawing, or after "as". */
export const KINDS: Readonly<Record<string, ChartStyle>> = {
  ...Object.fromEntries([...wordSet('bar bars column stacked')].map((word) => [word, 'bar'])),
  ...Object.fromEntries([...wordSet('pie donut doughnut')].map((word) => [word, 'pie'])),
  ...Object.fromEntries([...wordSet('line lines')].map((word) => [word, 'line'])),
  ...Object.fromEntries([...wordSet('bubble dot point xy')].map((word) => [word, 'scatter'])),
  area: 'area',
};

/** These need no such word. */
export const NAMES: readonly (readonly [ChartStyle, string])[] = [
  ['scatter', 'scatter, scatters, scatterplot, scatterplots, scattergram, scattergraph, scatterchart'],
  ['bar', 'barchart, barcharts, bargraph, barplot, histogram, histograms, stacked bar, stacked bars, grouped bars'],
  ['line', 'linechart, linegraph, lineplot, timeline, time series, timeseries'],
  ['pie', 'piechart'],
  ['chart', 'small multiples, heatmap, heat map, x axis, y axis, x - axis, y - axis, as legend, as a legend, x ='],
];

/** Before "by", these show that a chart is meant. */
export const DRAWN = wordSet('colored coloured color colour coded shaded faceted facetted facet trellised stacked');

export const OVER_TIME = wordSet('timeline timeseries series trend');

/** They ask how one column goes with another. */
export const RELATIONS = wordSet('relationship relationships relation correlation association');
export const RELATING = wordSet(`related relate relates correlated correlate correlates associated affect affects
  influence influences impact impacts depend depends vary varies`);

/** Between two columns, these may ask for a chart though none is named. */
export const CROSSINGS =
  'vs, vs ., v . s ., v.s., v.s, versus, against, over, by, as a function of, change with, changes with, change as, changes as';

/** They lead in to a field. */
export const CHANNELS = `${CROSSINGS}, each, every, per, across, different, various, all, between, compared to,
  compared with, compare with, compare to, based on, according to, regarding, depending on, with respect to, wrt,
  in terms of, compare, =, x, y`;

/** With or without "by", they lead in to a field that parts the rest. */
export const PARTINGS = `split, group, grouped, grouping, sub grouped, subgrouped, sub - grouped, sub group, broken down, break down,
  broken out, separate, separated, categorized, categorised, segmented, partitioned, divided, filtered, displayed`;

/** The same, and only of a chart. */
export const ENCODINGS = `color, colour, colored, coloured, coloring, colouring, colors, colours, color code, colour code,
  color coded, colour coded, color - coded, colour - coded, coded, encoded, shaded, hue, facet, faceted, facetted, trellis,
  trellised, parameterize, parameterized, slice, sliced, stack, stacked, clustered, sized, labeled, labelled`;

/** In a request for a chart, these say only that it is to be drawn, or how it is laid out. */
export const TALK = `make, create, draw, build, generate, produce, render, display, visualize, visualise, put, use, using,
  showing, comparing, compare, comparison, depicting, representing, plotted, plotting, include, including, simple, basic,
  vertical, horizontal, multiple, multi, small multiples, small multiple, side by side, stack, format, form, instead, axis, axes, x axis,
  y axis, x - axis, y - axis, legend, label, labels, bar, bars, line, lines, dot, dots, point, points, marks, individual,
  one line, one bar, one chart, one plot, specific, together, out, how, spread, trend, distribution, breakdown, category, categories, values`;

/** A sentence that has one of these, and leads in to no field, is about looks alone. */
export const LOOKS =
  wordSet(`gridline gridlines grid grids legend axis axes symbols markers font fonts background border
  tooltip tooltips ticks palette theme`);
export const STYLING_VERBS = wordSet('use do put make add remove hide extend move place keep no drop alphabetize');
