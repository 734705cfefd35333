import type { Attribute } from '../../catalog/catalog.ts';
import type { Leaf } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { same } from '../../meaning/canonical.ts';
import type { Grade } from '../../meaning/frames/constituents.ts';
import { attributeFrame, isUnwanted } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';
import { worthOfLines } from './worth-of-lines.ts';

export const opposite = (direction: Direction): Direction => (direction === 'high' ? 'low' : 'high');

export const isTime = ({ type, role }: Attribute): boolean => type === 'date' || role === 'year';

/** Adjectives so general that they may grade any measure. */
const GENERAL = new Set(['large', 'big', 'small', 'high', 'low', 'great', 'good', 'bad', 'little']);

/** A column's unit says what it measures, however it is named. */
const MEASURED_IN: Readonly<Record<string, readonly string[]>> = {
  weight: ['gram', 'kilogram', 'pound', 'ounce', 'ton'],
  duration: ['second', 'minute', 'hour', 'day', 'week', 'month'],
  distance: ['kilometer', 'mile'],
  speed: ['mph', 'kph', 'knot'],
  price: ['money'],
};

/** The attributes that an adjective may measure. */
export function gradesOf({ grading, forms }: Word, sentence: Sentence): { grade: Grade; features: string[] }[] {
  if (!grading && !sentence.schema.catalog.vocabulary?.adjectives?.length) return [];
  const found = new Map<string, { grade: Grade; features: string[] }>();
  const add = ({ id, entity, type, role, words }: Attribute, direction: Direction, ...features: string[]): void => {
    if (found.has(id) || role === 'id' || type === 'flag') return;
    const context = [`grade:table:${sentence.salience(entity)}`, `grade:${type}`];
    if (sentence.mentioned.has(id)) context.push('grade:mentioned');
    else if (sentence.business.some(({ attribute }) => attribute?.id === id)) context.push('grade:evoked');
    if (sentence.recent.has(id)) context.push('grade:recent');
    if (same(sizesOf(sentence.schema.entity(entity))[0]?.term, attributeTerm(id))) context.push('grade:size');
    const isTurned = isUnwanted(words) && forms.some((form) => form === 'good' || form === 'bad');
    const grade = { attribute: id, direction: isTurned ? opposite(direction) : direction };
    found.set(id, { grade, features: [...features, ...context] });
  };
  for (const { word, attribute, direction } of sentence.schema.catalog.vocabulary?.adjectives ?? []) {
    if (forms.includes(word)) add(sentence.schema.attribute(attribute), direction, 'grade:taught');
  }
  // Where the team has said what the word measures, nothing is guessed.
  const settled = new Set([...found.keys()].map((id) => sentence.schema.attribute(id).entity));
  const likely = sentence.likely.filter((id) => !settled.has(id)).map((id) => sentence.schema.entity(id));
  // The "oldest" has the earliest time of day, and not the least time spent.
  const isOfDates = grading?.scales.some(({ noun }) => noun === 'date');
  grading?.scales.forEach(({ noun, direction }, rank) => {
    const choice = `grade:choice=${Math.min(rank, 4)}`;
    if (noun !== 'date') {
      const isSpent = ({ role }: Attribute): boolean => noun === 'time' && !!isOfDates && role === 'measure';
      for (const { attribute } of sentence.lexicon.names.having(noun))
        if (attribute && !settled.has(attribute.entity) && !isSpent(attribute)) add(attribute, direction, choice);
      for (const { attributes } of MEASURED_IN[noun] ? likely : [])
        for (const attribute of attributes)
          if (MEASURED_IN[noun]?.includes(attribute.unit ?? '')) add(attribute, direction, choice, 'grade:by-unit');
      return;
    }
    for (const { attributes, date, kind } of likely) {
      // People are as old as their birth says, whenever they joined.
      const isAge = kind === 'person' && forms.some((form) => form === 'old' || form === 'young');
      for (const attribute of attributes.filter(isTime)) {
        const which = attribute.id === date ? 'grade:default-date' : 'grade:other-date';
        add(attribute, direction, choice, which, ...(isAge ? ['grade:age-by-another-date'] : []));
      }
    }
  });
  const direction = grading?.scales[0]?.direction;
  if (direction && forms.some((form) => GENERAL.has(form))) {
    // An order is not big by its shipping, where its lines say what it is worth.
    for (const { attributes } of likely.filter(({ id }) => !worthOfLines(id, sentence.schema))) {
      const measures = attributes.filter(({ role }) => role === 'measure');
      for (const attribute of measures)
        add(attribute, direction, measures.length === 1 ? 'grade:only-measure' : 'grade:any-measure');
    }
  }
  return [...found.values()];
}

/** "How old", "older", "most recent": each once for every attribute that it may measure. */
export function gradeSenses(sentence: Sentence): Leaf[] {
  return sentence.words.flatMap((word, position) => {
    const grades = gradesOf(word, sentence);
    const { word: text } = word.token;
    const ownDegree =
      word.grading?.degree ?? (text.endsWith('est') ? 'superlative' : text.endsWith('er') ? 'comparative' : 'plain');
    const before = sentence.word(position - 1);
    const [alone, pair] = [
      { start: position, end: position + 1 },
      { start: position - 1, end: position + 1 },
    ];
    const facing = (side: number): boolean =>
      sentence.word(position + side) === 'to' && sentence.words[position + 2 * side]?.grading !== undefined;
    return grades.flatMap(({ grade, features }) => {
      if (ownDegree !== 'plain') return sense(alone, ownDegree, grade, features);
      if (before === 'how')
        return sense(pair, 'phrase', attributeFrame(sentence.schema, grade.attribute), [...features, 'grade:how']);
      if (['more', 'less', 'most', 'least'].includes(before)) {
        const degree = before.endsWith('st') ? 'superlative' : 'comparative';
        const direction = before.startsWith('le') ? opposite(grade.direction) : grade.direction;
        return sense(pair, degree, { ...grade, direction }, [...features, 'grade:periphrastic']);
      }
      // "From old to young"
      if (facing(1) || facing(-1)) return sense(alone, 'superlative', grade, features);
      return /^(first|last)$/.test(text) ? sense(alone, 'superlative', grade, [...features, 'grade:ordinal']) : [];
    });
  });
}
