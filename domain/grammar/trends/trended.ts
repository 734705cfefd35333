import { encloses, type Span } from '../../chart/edge.ts';
import { plainCues, wordsOfTrend } from '../../lexicon/senses/trends.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Term } from '../../meaning/graph.ts';
import { isMeasure } from '../../meaning/terms.ts';
import { testedIn } from '../../meaning/well-formed.ts';
import { chain, just, type Options, type Rule } from '../rule.ts';
import { events } from './events.ts';
import { growth } from './growth.ts';
import { passing } from './passing.ts';
import { lapsed, regulars, retention } from './returning.ts';
import { running } from './running.ts';
import { standing } from './standing.ts';

/** The trend has taken every word of the message that is about time. */
export function isWhole(trend: Trend, span: Span, sentence: Sentence): boolean {
  const isHeard = plainCues(sentence).every(({ entry }) => trend.isPlain && entry.kind === trend.kind);
  return isHeard && wordsOfTrend(trend.kind, sentence).every((each) => encloses(span, each));
}

function built(trend: Trend, sentence: Sentence): Options<Frame> {
  switch (trend.kind) {
    case 'growth':
    case 'versus':
      return growth(trend, sentence);
    case 'running':
    case 'moving':
      return running(trend, sentence);
    case 'standing':
      return standing(trend, sentence);
    case 'events':
      return events(trend, sentence);
    case 'passing':
      return passing(trend, sentence);
    case 'regular':
      return regulars(trend, sentence);
    case 'lapsed':
      return lapsed(trend, sentence);
    case 'retention':
      return retention(trend, sentence);
    default:
      return [];
  }
}

/** The question that all the words of a trend come to. */
export function trended(trend: Trend, sentence: Sentence): Options<Frame> {
  const { sorting } = trend;
  return chain(built(trend, sentence), (frame) => {
    const term = frame.show.findLast(isMeasure);
    if (!sorting) return just(frame);
    return just(term && frame.things.by && { ...frame, order: [{ term, direction: sorting.direction ?? 'high' }] });
  });
}

export const figuresOf = ({ show, things }: Frame): Term[] =>
  [...show, ...(things.rank ? [things.rank.term] : []), ...(things.having ?? []).flatMap(testedIn)].filter(isMeasure);

export const isTrended = (part: Filter): boolean =>
  part.kind === 'frame' && figuresOf(part).some((term) => term.kind === 'timed' || term.kind === 'change');

/** Only once a trend is worked out is it known to make sense, so those that scored worse until then are tried too. */
const LEEWAY = 10;

export const closingTrend = (production: Rule): Rule => ({ ...production, leeway: LEEWAY });
