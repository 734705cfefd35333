/**
 * A lone table that is of no kind that the dictionary knows: results, a league, a list of songs. Its askers call its rows
 * what they like, and there is nothing else for their words to be about.
 */

import type { Entity } from '../../../catalog/catalog.ts';
import { GAP, holds, type Leaf, overlap, type Span } from '../../../chart/edge.ts';
import { isPlural, lemmas } from '../../../english/morphology.ts';
import type { Word } from '../../../english/word-facts.ts';
import { unique } from '../../../meaning/canonical.ts';
import { attributeFrame, conditionFrame, frameOf } from '../../../meaning/frames/frames.ts';
import { pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import { memoised } from '../../../text/remembered.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { isColumnName, isTableName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { isContent } from '../dialogue/pronouns.ts';
import { isKeyword } from '../keywords.ts';
import { isMoneyAt } from '../money.ts';
import { sense } from '../sense.ts';

export const plainTableOf = memoised((schema: Schema): Entity | undefined => {
  const [table, other] = schema.catalog.entities.filter(({ view, gathers }) => !view && !gathers);
  return table && !other && !table.grid && !table.concepts?.length ? table : undefined;
});

const LEADS = wordSet(
  'many which what the any all every each a an of first last next previous only different unique total',
);
/** These pick out some of the rows, whatever the rows are. */
const NARROWING = wordSet('man woman male female boy girl child kid teen teenager adult senior');
/** A row has some number of these, and is never one. */
const FIGURES = wordSet('point goal medal vote win loss score column field');
const POINTING = wordSet('this these');

/** They say only that a row has its figure, or is in the table. */
const LIGHT_VERBS = wordSet(`earn receive get win score play compete participate finish come release produce serve
  achieve attend appear air build rank place take make hold represent feature publish run contain consider find`);

/** Nothing in the data, the grammar or the calendar has the word. */
function isStrange(at: number, sentence: Sentence): boolean {
  const { token, role, english } = sentence.words[at] as Word;
  const known = [...sentence.mentions.filter(({ literal }) => literal), ...sentence.exactValues, ...sentence.defined];
  const isSpokenFor = isKeyword(token.word) || sentence.counts(at) || known.some((span) => holds(span, at));
  return token.kind === 'word' && token.quote === undefined && !role && english && !isSpokenFor;
}

function isHeadNoun(at: number, sentence: Sentence): boolean {
  const [before, word, after] = sentence.words.slice(at - 1, at + 2) as [Word, Word, Word];
  const isNoun = (word.partOfSpeech === 'noun' || word.plural) && !word.grading && !isMoneyAt(sentence, at);
  const goesOn = !word.plural && isContent(after) && after.partOfSpeech === 'noun' && !after.canBeVerb;
  const isLed =
    LEADS.has(before.token.word) ||
    before.grading?.degree === 'superlative' ||
    sentence.counts(at - 1) ||
    sentence.values.some(({ end }) => end === at);
  return isNoun && isLed && !goesOn && !NARROWING.has(word.lemma) && !FIGURES.has(word.lemma);
}

const passedOver = (start: number, sentence: Sentence, ...features: string[]): Leaf => ({
  category: GAP,
  start,
  end: start + 1,
  meaning: undefined,
  features,
  deviation: { kind: 'aside', from: sentence.tokens[start]?.text },
});

/** "How many episodes". The answer owns up to the guess. */
function asRows(start: number, table: Entity, sentence: Sentence): Leaf {
  const { token, plural, lemma } = sentence.words[start] as Word;
  const to = (plural ? pluralName : singularName)(table.id, sentence.schema);
  const leaf = sense({ start, end: start + 1 }, 'phrase', frameOf(table.id, { named: true }), [
    'row-noun',
    `row-noun:${table.label.length > 0 ? 'labelled' : 'unlabelled'}:${plural ? 'plural' : 'singular'}`,
    `row-noun:after=${LEADS.has(sentence.word(start - 1)) ? sentence.word(start - 1) : 'other'}`,
    sentence.mentions.some((each) => holds(each, start) && each.name.attribute) && 'row-noun:like-column',
    sentence.values.some((each) => holds(each, start)) && 'row-noun:in-value',
    sentence.mentions.some(isTableName) && 'row-noun:beside-name',
    saysItsRows(table) && !OF_ANY_ROWS.has(lemma) && 'row-noun:against-name',
  ]);
  return { ...leaf, deviation: { kind: 'reference', from: token.text, to } };
}

const OF_ANY_ROWS = wordSet('result entry record row item response standing statistic stat detail');

/** A table of trees may hold specimens, but one of parcels holds no vans. */
function saysItsRows({ table }: Entity): boolean {
  const name = table.toLowerCase();
  return /^[a-z]+$/.test(name) && isPlural(name) && !lemmas(name).some((each) => OF_ANY_ROWS.has(each));
}

/** A column that is only called Total holds whatever is counted: "how many medals". */
function asTotal(start: number, table: Entity, { words, mentions, schema }: Sentence): Leaf[] {
  const total = table.attributes.find((each) => each.role === 'measure' && each.words.join() === 'total');
  const { token, lemma } = words[start] as Word;
  const isQualified = mentions.some(
    (each) => each.end === start && isColumnName(each) && each.name.attribute !== total,
  );
  if (!total || !FIGURES.has(lemma) || isQualified) return [];
  const leaf = sense({ start, end: start + 1 }, 'phrase', attributeFrame(schema, total.id), ['plain:total']);
  return [{ ...leaf, deviation: { kind: 'reference', from: token.text, to: total.column } }];
}

/** "In October", where dates are text with no year: the word is in several values, and means them all. */
function inSeveral({ values, mentions, words, schema, phrase }: Sentence): Leaf[] {
  const isObject = ({ start }: Span): boolean =>
    words[start - 1]?.role === 'preposition' && !words[start]?.role && words[start]?.partOfSpeech !== 'verb';
  const parts = values.filter(
    (each) =>
      (each.how === 'part' || each.how === 'much') &&
      each.rivals > 1 &&
      !each.shared &&
      isObject(each) &&
      !mentions.some((name) => name.literal && overlap(name, each)),
  );
  return unique(parts, ({ start, end, attribute }) => [start, end, attribute]).flatMap((part) => {
    const [{ id, entity }, text] = [schema.attribute(part.attribute), phrase(part.start, part.end)];
    if (!String(part.values[0]).toLowerCase().includes(text)) return [];
    const frame = conditionFrame(entity, [{ kind: 'text', term: attributeTerm(id), match: 'contains', text }], id);
    return sense(part, 'condition', frame, ['plain:part-of-values']);
  });
}

export function plainTableSenses(sentence: Sentence): Leaf[] {
  const table = plainTableOf(sentence.schema);
  if (!table) return [];
  const strange = sentence.words.flatMap((_, at) => (at > 0 && isStrange(at, sentence) ? at : []));
  const lemmaAt = (at: number): string => sentence.words[at]?.lemma ?? '';
  // Rows with no name cannot be told to be of different things.
  const isOfKinds = table.label.length === 0 && sentence.says('different', 'distinct', 'unique');
  const noun = isOfKinds ? undefined : strange.find((at) => isHeadNoun(at, sentence));
  const who = sentence.word(1) === 'who' && table.kind !== 'person' && table.label.length > 0;
  const guesses = strange.flatMap((at) => [
    ...asTotal(at, table, sentence),
    ...(noun !== undefined && lemmaAt(at) === lemmaAt(noun) ? [asRows(at, table, sentence)] : []),
    ...(POINTING.has(sentence.word(at - 1)) ? [passedOver(at, sentence, 'plain:topic')] : []),
    ...(LIGHT_VERBS.has(lemmaAt(at)) ? [passedOver(at, sentence, 'plain:verb', `plain:verb=${lemmaAt(at)}`)] : []),
  ]);
  const rows = sense({ start: 1, end: 2 }, 'phrase', frameOf(table.id, { named: true }), ['plain:who']);
  return [...guesses, ...(who ? [rows] : []), ...inSeveral(sentence)];
}
