import type { Beam } from '../chart/cells.ts';
import { type Chart, fillChart } from '../chart/chart.ts';
import { GAP, type Leaf } from '../chart/edge.ts';
import { indexGrammar } from '../chart/production.ts';
import { takesRows } from '../grammar/changes/rules.ts';
import { beyond, inDiscourse } from '../grammar/context/kept-edges.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { withLongLists } from '../lexicon/senses/long-lists.ts';
import { sense } from '../lexicon/senses/sense.ts';
import { Sentence } from '../lexicon/sentence.ts';
import type { ValueHit } from '../lexicon/values.ts';
import { same } from '../meaning/canonical.ts';
import { conceptsReached } from '../meaning/concepts.ts';
import type { Discourse } from '../meaning/discourse.ts';
import { type ActReading, rankActs } from '../ranking/acts/acts.ts';
import { type RankedReading, rankReadings } from '../ranking/readings.ts';
import { rankingWeights, type Weights } from '../ranking/weights.ts';
import { type Asking, requestIn } from '../recovery/around/request.ts';
import { ceilingFor, LIMITS } from '../recovery/costs.ts';
import { MENDERS, STRATEGIES } from '../recovery/strategies.ts';
import { knowing, type LookUp, lookUpsFor } from '../recovery/words/look-ups.ts';
import { plainSenses } from '../recovery/words/mend.ts';
import { wordingOf } from '../recovery/words/wording.ts';
import { tokenise } from '../text/tokens.ts';
import { type ActLeaves, actLeaves } from './act-leaves.ts';
import { RULES } from './productions.ts';

export interface ParseSetting {
  readonly lexicon: Lexicon;
  readonly today: string;
  readonly discourse?: Discourse;
  readonly weights?: Weights;
  /** A message may be any act. A definition, or a question inside an instruction, is only a question, which is the default. */
  readonly as?: 'question' | 'message' | 'lesson';
}

export interface Parse {
  readonly sentence: Sentence;
  readonly chart: Chart;
  /** As a question, best first. */
  readonly readings: readonly RankedReading[];
  /** What the message may ask for, best first. */
  readonly acts: readonly ActReading[];
  /** It was read whole for the sake of an instruction. As a question it has talk to set aside. */
  readonly hasTalk?: boolean;
  /** In a view that holds columns back, the parse in which their names take part. */
  readonly whole?: Parse;
  /** The chart runs no SQL: it hands back the look-ups that it wants, and is given what they find. */
  readonly lookUps: readonly LookUp[];
  given(found: readonly ValueHit[]): Parse;
}

const grammar = indexGrammar(RULES);

const ALL: Beam = { width: 24, spread: Number.POSITIVE_INFINITY };
const BEAMS: Record<string, Beam> = {
  [GAP]: { width: 3, spread: 3 },
  phrase: { width: 6, spread: 5 },
  plot: { width: 10, spread: 8 },
  trend: { width: 12, spread: 6 },
  question: { width: 16, spread: 8 },
  command: { width: 16, spread: 9 },
  field: { width: 12, spread: 5 },
  verb: { width: 12, spread: 5 },
  order: { width: 12, spread: 9 },
  subject: ALL,
  instruction: ALL,
  act: ALL,
};
/** The markers of a command's cases must not crowd out the gaps of its rival, the question. */
const BEAMS_WITH_ORDERS: Record<string, Beam> = { ...BEAMS, [GAP]: { width: 6, spread: 7 } };
const USUAL_BEAM: Beam = { width: 5, spread: 5 };

const NO_DISCOURSE: Discourse = { focus: [] };

const boundaries = ({ tokens }: Sentence): Leaf[] => [
  sense({ start: 0, end: 1 }, 'begin', undefined, []),
  sense({ start: tokens.length - 1, end: tokens.length }, 'end', undefined, []),
];

/** With `resuming`, the text is the end of that suspended parse. */
export function parse(text: string, setting: ParseSetting): Parse {
  const { lexicon, today, discourse = NO_DISCOURSE, as = 'question' } = setting;
  const { words, edges: kept = [] } = discourse.resuming ?? {};
  const recent = words ? kept : [discourse.focus[0]?.frame, discourse.open?.[0]?.frame];
  const tokens = tokenise(words ? `${words} ${text}` : text);
  const typed = new Sentence(tokens, lexicon, today, conceptsReached(recent, lexicon.schema));
  const request = words || as === 'lesson' ? undefined : requestIn(typed);
  if (!request) return parseSentence(typed, text, setting);
  // What looks like talk may be part of an instruction, or take a yes back.
  if (as === 'message' && mayInstruct(text, typed, discourse))
    return { ...parseSentence(typed, text, setting), hasTalk: true };
  const parsed = parseSentence(request.sentence, text, setting, 'question');
  return { ...parsed, readings: parsed.readings.map((reading) => amidTalk(reading, request)) };
}

function mayInstruct(text: string, typed: Sentence, discourse: Discourse): boolean {
  const { leaves, mood } = actLeaves(text, wordingOf(typed, MENDERS), discourse);
  return leaves.length > 0 || mood !== undefined;
}

const amidTalk = (reading: RankedReading, { remarks, repairs }: Asking): RankedReading => ({
  ...reading,
  remarks,
  ignored: [...reading.ignored, ...remarks],
  repairs: [...reading.repairs, ...repairs],
});

function parseSentence(typed: Sentence, text: string, setting: ParseSetting, as = setting.as ?? 'question'): Parse {
  const { lexicon, discourse = NO_DISCOURSE, weights = rankingWeights } = setting;
  const kept = discourse.resuming?.edges ?? [];
  const wording = wordingOf(typed, MENDERS);
  const { sentence, rivals, owning } = wording;
  const unkept = (leaves: readonly Leaf[]): readonly Leaf[] =>
    discourse.resuming ? beyond(discourse.resuming, leaves) : leaves;
  const senses = owning(inDiscourse(withLongLists(plainSenses(sentence), sentence), sentence, discourse));
  const { leaves, mood, command, seeksOrder }: ActLeaves =
    as === 'question' ? { leaves: [] } : actLeaves(text, wording, discourse);
  const given = [...boundaries(sentence), ...kept, ...unkept([...senses, ...rivals(plainSenses)]), ...leaves];
  const chart = fillChart(given, {
    grammar: as === 'lesson' ? indexGrammar(RULES.filter((rule) => !takesRows(rule))) : grammar,
    context: sentence,
    goals: seeksOrder ? ['question', 'order'] : ['question'],
    repairs: STRATEGIES.map(({ name, cost, attempt }) => ({
      name,
      cost,
      attempt: (built) => unkept(owning(attempt(sentence, built))),
    })),
    weigh: (feature) => weights.get(feature) ?? 0,
    same,
    beamOf: (category) => (seeksOrder ? BEAMS_WITH_ORDERS : BEAMS)[category] ?? USUAL_BEAM,
    limits: { ...LIMITS, ceiling: ceilingFor(sentence.tokens.length) - wording.cost },
  });
  const readings = rankReadings(chart.cells.edges('question'), sentence, weights, discourse);
  const [question] = readings;
  return {
    sentence,
    chart: { ...chart, tried: [...wording.tried, ...chart.tried] },
    readings,
    acts: rankActs({ cells: chart.cells, sentence, discourse: { ...discourse, command }, weights, question, mood }),
    lookUps: lookUpsFor(typed, question?.ignored.length !== 0 || question.repairs.length > 0),
    given: (found) => parse(text, { ...setting, lexicon: knowing(lexicon, found) }),
  };
}
