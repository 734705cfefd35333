import type { Beam } from '../chart/cells.ts';
import { type Chart, fillChart, type Search } from '../chart/chart.ts';
import { GAP, type Leaf } from '../chart/edge.ts';
import { type Grammar, indexGrammar } from '../chart/production.ts';
import { inDiscourse } from '../grammar/context/kept-edges.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { sensesOf } from '../lexicon/senses/index.ts';
import { withLongLists } from '../lexicon/senses/long-lists.ts';
import { sense } from '../lexicon/senses/sense.ts';
import { Sentence } from '../lexicon/sentence.ts';
import type { ValueHit } from '../lexicon/values.ts';
import { meaningKey, same } from '../meaning/canonical.ts';
import { conceptsReached } from '../meaning/concepts.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Remark } from '../meaning/frames/dialogue-constituents.ts';
import { type RankedReading, rankReadings } from '../ranking/readings.ts';
import { remarkIn } from '../ranking/remarks.ts';
import { rankingWeights, type Weights } from '../ranking/weights.ts';
import { ceilingFor, LIMITS } from '../recovery/costs.ts';
import { fillers } from '../recovery/phrases/skipping.ts';
import { MENDERS, STRATEGIES } from '../recovery/strategies.ts';
import { knowing, type LookUp, lookUpsFor } from '../recovery/words/look-ups.ts';
import { type Wording, wordingOf } from '../recovery/words/wording.ts';
import { tokenise } from '../text/tokens.ts';
import { RULES } from './productions.ts';

/** Something other than a question to look for, with the productions and the leaves that it needs. */
export interface Goal {
  readonly category: string;
  readonly grammar: Grammar<Sentence>;
  /** They take the place of the usual limits. */
  readonly limits: Pick<Search<Sentence>['limits'], 'spread' | 'slack' | 'patience'>;
  leaves(sentence: Sentence, owning: Wording['owning']): readonly Leaf[];
}

export interface Setting {
  readonly lexicon: Lexicon;
  readonly today: string;
  readonly discourse?: Discourse;
  readonly weights?: Weights;
  readonly goal?: Goal;
}

export interface Parse {
  readonly sentence: Sentence;
  readonly chart: Chart;
  /** Best first. */
  readonly readings: readonly RankedReading[];
  /** What the message says, if it is only a remark. */
  readonly remark?: Remark;
  /** The chart runs no SQL: it hands back the look-ups that it wants, and is given what they find. */
  readonly lookUps: readonly LookUp[];
  given(found: readonly ValueHit[]): Parse;
}

const grammar = indexGrammar(RULES);

const BEAMS: Record<string, Beam> = {
  [GAP]: { width: 3, spread: 3 },
  phrase: { width: 6, spread: 5 },
  question: { width: 16, spread: 8 },
  command: { width: 16, spread: 9 },
  field: { width: 12, spread: 5 },
  verb: { width: 12, spread: 5 },
  order: { width: 12, spread: 9 },
};
const USUAL_BEAM: Beam = { width: 5, spread: 5 };

const NO_DISCOURSE: Discourse = { focus: [] };

const boundaries = ({ tokens }: Sentence): Leaf[] => [
  sense({ start: 0, end: 1 }, 'begin', undefined, []),
  sense({ start: tokens.length - 1, end: tokens.length }, 'end', undefined, []),
];

export function parse(text: string, setting: Setting): Parse {
  const { lexicon, today, discourse = NO_DISCOURSE, weights = rankingWeights, goal } = setting;
  const typed = new Sentence(
    tokenise(text),
    lexicon,
    today,
    conceptsReached(discourse.resuming ?? [discourse.focus[0]?.frame, discourse.open?.[0]?.frame], lexicon.schema),
  );
  const wording = wordingOf(typed, MENDERS);
  const { sentence, rivals, owning } = wording;
  const senses = withLongLists([...sensesOf(sentence), ...fillers(sentence)], sentence);
  const leaves = owning(inDiscourse(senses, sentence, discourse));
  const chart = fillChart([...boundaries(sentence), ...leaves, ...rivals, ...(goal?.leaves(sentence, owning) ?? [])], {
    grammar: goal?.grammar ?? grammar,
    context: sentence,
    goal: goal?.category ?? 'question',
    repairs: STRATEGIES.map(({ name, cost, attempt }) => ({
      name,
      cost,
      attempt: (built) => owning(attempt(sentence, built)),
    })),
    weigh: (feature) => weights.get(feature) ?? 0,
    key: meaningKey,
    same,
    beamOf: (category) => BEAMS[category] ?? USUAL_BEAM,
    limits: {
      ...LIMITS,
      ...goal?.limits,
      ceiling: ceilingFor(sentence.tokens.length) - wording.cost,
    },
  });
  const readings = rankReadings(chart.cells.edges('question'), sentence, weights, discourse);
  return {
    sentence,
    chart: { ...chart, tried: [...wording.tried, ...chart.tried] },
    readings,
    remark: remarkIn(chart.cells.edges('act'), sentence),
    lookUps: lookUpsFor(typed, readings[0]?.ignored.length !== 0 || readings[0].repairs.length > 0),
    given: (found) => parse(text, { ...setting, lexicon: knowing(lexicon, found) }),
  };
}
