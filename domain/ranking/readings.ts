import { descendants, type Edge, featuresOf } from '../chart/edge.ts';
import { applicable, type Feature } from '../chart/feature.ts';
import { isTableName } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { unique } from '../meaning/canonical.ts';
import { conceptsReached } from '../meaning/concepts.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Reading } from '../meaning/frames/constituents.ts';
import { modelOf } from '../meaning/model/model.ts';
import { lossOf, namesMeasure } from '../recovery/losses.ts';
import type { Repair } from '../recovery/repair.ts';
import { answerKind } from './answer-kind.ts';
import { chartFeatures } from './charts.ts';
import { coherence, overwrites } from './coherence.ts';
import { coverage } from './coverage.ts';
import { dateFeatures } from './dates.ts';
import { unmetDemands } from './demands.ts';
import { idleness } from './idleness.ts';
import { innerFeatures, standsForTable } from './inner-things.ts';
import { leaderFeatures } from './leaders.ts';
import { partyFeatures } from './parties.ts';
import { bearingOnData, isRedundant, placeOf } from './passed-over.ts';
import { shapeOf } from './shape.ts';
import { isHollow, isOffScale, isPrediction } from './unfounded.ts';
import { scoreOf, type Weights } from './weights.ts';

/** A reading of the whole message, with all that is known for and against it. */
export interface RankedReading extends Reading {
  readonly edge: Edge;
  readonly score: number;
  readonly words: number;
  readonly features: readonly string[];
  readonly repairs: readonly Repair[];
  readonly ignored: readonly string[];
  /** Those of `ignored` that were plainly talk, and so leave no doubt. */
  readonly remarks?: readonly string[];
}

/** Among more columns than this, a word that fits one loosely is more often meant for another. */
const MOST_TIDY_COLUMNS = 12;

function account(edge: Edge, sentence: Sentence, weights: Weights, discourse: Discourse): RankedReading {
  const { schema } = sentence;
  const reading = edge.meaning as Reading;
  const { question } = reading;
  const edges = descendants(edge);
  const deviant = edges
    .filter(({ deviation }) => deviation)
    .flatMap((each) =>
      [each.deviation, each.deviation?.around].flatMap((deviation) => (deviation ? [{ ...each, deviation }] : [])),
    );
  const concepts = conceptsReached(question, schema);
  const tables = schema.catalog.entities.filter(({ id }) => concepts.has(id)).length;
  const ofWhole: Feature[] = [];
  const repairs: Repair[] = [];
  const ignored: string[] = [];
  for (const each of deviant) {
    const typed = sentence.tokens.slice(each.start, each.end).map(({ text }) => text);
    const { kind, from = typed.join(' '), to, passedOver } = each.deviation;
    const skipped = passedOver ?? (to === undefined && each.deviation.from === undefined ? kind : undefined);
    if (skipped === undefined) {
      if (to === undefined && kind !== 'filler') ignored.push(from);
      if (to !== undefined && !repairs.some((repair) => repair.from === from && repair.to === to))
        repairs.push({ kind, from, to });
    } else if (isRedundant(sentence, each, question, concepts))
      ofWhole.push('ignored:redundant', `ignored:redundant:${skipped}`);
    else {
      // A rival guess at a word is not among the sentence's words, so what it would have said is not known.
      const loss =
        each.features.includes('mend:rival') || namesMeasure(sentence, each.start, concepts)
          ? 'noun'
          : lossOf(sentence, each.start, skipped, tables);
      ofWhole.push(
        `ignored:${skipped}`,
        loss && `lost:${loss}`,
        ...placeOf(sentence, each.start, skipped),
        ...bearingOnData(sentence, each.start, question, concepts),
      );
      if (skipped !== 'general' && !ignored.includes(from)) ignored.push(from);
    }
  }
  for (const { id } of schema.catalog.entities) {
    const salience = sentence.salience(id);
    if (concepts.has(id)) ofWhole.push(standsForTable(id, concepts, sentence) && `uses:${salience}`);
    else if (salience === 'named') ofWhole.push('leaves-out:named');
  }
  const { entity } = question.things;
  const firstNoun = question.show.length === 0 && sentence.mentions.find(isTableName);
  const features = featuresOf(edge);
  const own = applicable([
    ...ofWhole,
    ...dateFeatures(question, concepts, sentence),
    edges.some((each) => isHollow(each, sentence)) && 'lost:predicate',
    ...idleness(edges, sentence),
    edges.some((each) => each.children.length === 0 && isOffScale(each, concepts, sentence)) && 'word:off-scale',
    firstNoun && `root:${firstNoun.name.entity.id === entity ? 'first' : 'later'}-noun`,
    schema.columnsBeside(entity).length > MOST_TIDY_COLUMNS && 'table:wide',
    `root:${sentence.salience(entity)}`,
    (modelOf(entity, schema)?.concepts.length ?? 0) > 1 && 'table:bound',
    ...innerFeatures(edge, question, concepts, sentence),
    ...leaderFeatures(question, sentence),
    ...answerKind(question, sentence),
    ...partyFeatures(question, sentence),
    question.whether && !!question.things.rank && 'whether:ranked',
    ...chartFeatures(question, sentence),
    ...coverage(question, concepts, sentence),
    ...shapeOf(question, schema),
    overwrites(edges, reading) && 'follow-up:overwrites',
    isPrediction(edge, concepts, sentence) && 'question:prediction',
    ...unmetDemands(question, sentence, ignored),
    ...coherence(reading, features, discourse, sentence),
  ]);
  const [score, words] = [edge.score + scoreOf(own, weights), sentence.contentWords.length];
  return { ...reading, edge, score, words, features: [...features, ...own], repairs, ignored };
}

/** The finished readings, best first, each question once. */
export function rankReadings(
  edges: readonly Edge[],
  sentence: Sentence,
  weights: Weights,
  discourse: Discourse,
): RankedReading[] {
  const readings = edges.map((edge) => account(edge, sentence, weights, discourse)).sort((a, b) => b.score - a.score);
  return unique(readings, ({ question }) => question);
}
