import { descendants, type Edge, featuresOf } from '../chart/edge.ts';
import { frequency } from '../english/index.ts';
import type { Word } from '../english/word-facts.ts';
import { isTableName } from '../lexicon/mentions.ts';
import { restatesAmount } from '../lexicon/senses/money.ts';
import { isNarrower } from '../lexicon/senses/pruning/loose-words.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { unique } from '../meaning/canonical.ts';
import { conceptsReached } from '../meaning/concepts.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Reading } from '../meaning/frames/constituents.ts';
import type { Schema } from '../meaning/schema.ts';
import { isEmptyWord, isEventful, lossOf, namesMeasure } from '../recovery/losses.ts';
import type { Repair } from '../recovery/repair.ts';
import { answerKind } from './answer-kind.ts';
import { coherence, overwrites } from './coherence.ts';
import { coverage } from './coverage.ts';
import { dateFeatures } from './dates.ts';
import { unmetDemands } from './demands.ts';
import { idleness } from './idleness.ts';
import { innerFeatures, standsForTable } from './inner-things.ts';
import { leaderFeatures } from './leaders.ts';
import { isOffScale } from './off-scale.ts';
import { shapeOf } from './shape.ts';
import { isHollow, isPrediction } from './unfounded.ts';
import { scoreOf, type Weights } from './weights.ts';

/** A reading of the whole message, with all that is known for and against it. */
export interface RankedReading extends Reading {
  readonly edge: Edge;
  readonly score: number;
  readonly words: number;
  readonly features: readonly string[];
  readonly repairs: readonly Repair[];
  readonly ignored: readonly string[];
}

const typed = ({ tokens }: Sentence, { start, end }: Edge): string =>
  tokens
    .slice(start, end)
    .map(({ text }) => text)
    .join(' ');

/** A word passed over loses nothing if what it names is in the meaning anyway. */
function isRedundant(sentence: Sentence, { start, end }: Edge, concepts: ReadonlySet<string>): boolean {
  if (namesMeasure(sentence, start, concepts)) return false;
  return (
    restatesAmount(sentence, start, concepts) ||
    sentence.mentions.some(
      (mention) =>
        mention.start < end &&
        start < mention.end &&
        !mention.grades.includes('loose') &&
        !(
          mention.grades.includes('similar') &&
          !mention.name.attribute &&
          isNarrower(mention, mention.name.entity, sentence)
        ) &&
        !(mention.grades.includes('verb') && isEventful(sentence, start)) &&
        concepts.has((mention.name.attribute ?? mention.name.entity).id),
    )
  );
}

/** On the Zipf scale, where 4.5 is about one word in thirty thousand. */
const COMMON = 4.5;

/** How rare a word that was passed over is, and where it stood, which say much about whether it mattered. */
function placeOf({ words }: Sentence, position: number, kind: string): string[] {
  const [before, after] = [position - 1, position + 1].map((index) => {
    const { role, token } = words[index] as Word;
    return ['and', 'of', 'whose', 'by', ','].includes(token.word)
      ? token.word
      : token.kind === 'punctuation'
        ? 'edge'
        : (role ?? 'content');
  });
  const { partOfSpeech, plural, lemma } = words[position] as Word;
  const word = `ignored:${kind}:${partOfSpeech}`;
  const weight = isEmptyWord(lemma) ? 'empty' : frequency(lemma) >= COMMON ? 'common' : 'rare';
  return [
    word,
    `ignored:${weight}`,
    `ignored:${weight}:${partOfSpeech}`,
    `${word}:after:${before}`,
    `${word}:before:${after}`,
    ...(plural ? [`${word}:plural`] : []),
  ];
}

const MOST_TIDY_COLUMNS = 12;

/** Among many columns, a word that fits one loosely is more often meant for another. */
const isWide = (entity: string, schema: Schema): boolean =>
  [schema.entity(entity), ...schema.tablematesOf(entity)].reduce((sum, { attributes }) => sum + attributes.length, 0) >
  MOST_TIDY_COLUMNS;

function account(edge: Edge, sentence: Sentence, weights: Weights, discourse: Discourse): RankedReading {
  const reading = edge.meaning as Reading;
  const edges = descendants(edge);
  const deviant = edges.flatMap((each) =>
    [each.deviation, each.deviation?.around].flatMap((deviation) => (deviation ? [{ ...each, deviation }] : [])),
  );
  const concepts = conceptsReached(reading.question, sentence.schema);
  const tables = sentence.schema.catalog.entities.filter(({ id }) => concepts.has(id)).length;
  const ofWhole: string[] = [];
  const repairs: Repair[] = [];
  const ignored: string[] = [];
  for (const each of deviant) {
    const { kind, from = typed(sentence, each), to, passedOver } = each.deviation;
    const skipped = passedOver ?? (to === undefined && each.deviation.from === undefined ? kind : undefined);
    if (skipped === undefined) {
      if (to === undefined && kind !== 'filler') ignored.push(from);
      if (to !== undefined && !repairs.some((repair) => repair.from === from && repair.to === to))
        repairs.push({ kind, from, to });
    } else if (isRedundant(sentence, each, concepts)) ofWhole.push('ignored:redundant', `ignored:redundant:${skipped}`);
    else {
      // A rival guess at a word is not among the sentence's words, so what it would have said is not known.
      const loss =
        each.features.includes('mend:rival') || namesMeasure(sentence, each.start, concepts)
          ? 'noun'
          : lossOf(sentence, each.start, skipped, tables);
      ofWhole.push(`ignored:${skipped}`, ...(loss ? [`lost:${loss}`] : []), ...placeOf(sentence, each.start, skipped));
      if (skipped !== 'general' && !ignored.includes(from)) ignored.push(from);
    }
  }
  for (const { id } of sentence.schema.catalog.entities) {
    const salience = sentence.salience(id);
    if (concepts.has(id)) ofWhole.push(...(standsForTable(id, concepts, sentence) ? [`uses:${salience}`] : []));
    else if (salience === 'named') ofWhole.push('leaves-out:named');
  }
  ofWhole.push(...dateFeatures(reading.question, concepts, sentence));
  if (edges.some((each) => isHollow(each, sentence))) ofWhole.push('lost:predicate');
  ofWhole.push(...idleness(edges, sentence));
  if (edges.some((each) => each.children.length === 0 && isOffScale(each, concepts, sentence)))
    ofWhole.push('word:off-scale');
  const firstNoun = sentence.mentions.find(isTableName);
  if (firstNoun && reading.question.show.length === 0)
    ofWhole.push(`root:${firstNoun.name.entity.id === reading.question.things.entity ? 'first' : 'later'}-noun`);
  if (isWide(reading.question.things.entity, sentence.schema)) ofWhole.push('table:wide');
  ofWhole.push(`root:${sentence.salience(reading.question.things.entity)}`);
  const features = featuresOf(edge);
  const isOfContents = edge.features.includes('question:contents');
  ofWhole.push(...innerFeatures(reading.question, concepts, sentence, isOfContents));
  ofWhole.push(...leaderFeatures(reading.question, sentence));
  ofWhole.push(...answerKind(reading.question, sentence), ...coverage(reading.question, concepts, sentence));
  ofWhole.push(...shapeOf(reading.question, sentence.schema));
  if (overwrites(edges, reading)) ofWhole.push('follow-up:overwrites');
  if (isPrediction(edge, concepts, sentence)) ofWhole.push('question:prediction');
  ofWhole.push(...unmetDemands(reading.question, sentence, ignored));
  ofWhole.push(...coherence(reading, features, discourse, sentence));
  const score = edge.score + scoreOf(ofWhole, weights);
  const words = sentence.words.filter(({ role, token }) => !role && token.kind !== 'punctuation').length;
  return { ...reading, edge, score, words, features: [...features, ...ofWhole], repairs, ignored };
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
