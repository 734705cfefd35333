import type { Edge, Span } from '../../../chart/edge.ts';
import { thingsFrame } from '../../../grammar/context/referents.ts';
import { mannerOf } from '../../../lexicon/senses/dialogue/cues.ts';
import { conceptsIn } from '../../../meaning/concepts.ts';
import { allOf } from '../../../meaning/conditions.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { roleOf, soleTerm } from '../../../meaning/frames/frames.ts';
import {
  attributeName,
  capitalised,
  listed,
  listedUpTo,
  pluralName,
  quoted,
} from '../../../meaning/paraphrase/names.ts';
import { describeTerm } from '../../../meaning/paraphrase/terms.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { amountOf } from '../../../meaning/sizes.ts';
import { nodesIn } from '../../../meaning/substitution.ts';
import { attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { isOfQuestion } from '../../../parser/act-leaves.ts';
import type { Parse } from '../../../parser/parse.ts';
import { traitsOf } from '../../../ranking/traits.ts';
import { isText } from '../../../recovery/words/mend.ts';
import type { Conversation } from '../../conversation.ts';
import type { Reply } from '../../reply.ts';
import { exampleQuestions } from './examples.ts';
import { lackingPart } from './lacking.ts';
import { nearQuestions } from './suggesting.ts';

interface Stranger extends Span {
  readonly text: string;
  readonly isName: boolean;
}

const MOST_COLUMNS = 10;
const MOST_OFFERS = 3;

/** The best sense that covers each word, leaving out the one that any word has as text to search for. */
function bestSenses({ sentence, chart }: Parse): (Edge | undefined)[] {
  const best: (Edge | undefined)[] = sentence.tokens.map(() => undefined);
  for (const edge of chart.cells.edges()) {
    if (edge.rule !== 'word' || !isOfQuestion(edge) || isText(edge)) continue;
    for (let position = edge.start; position < edge.end; position++) {
      if (edge.score > (best[position]?.score ?? Number.NEGATIVE_INFINITY)) best[position] = edge;
    }
  }
  return best;
}

/** Runs of words that have no good sense in the data or in the grammar. */
function strangers(parse: Parse): Stranger[] {
  const { sentence, readings } = parse;
  const senses = bestSenses(parse);
  const ignored = readings[0]?.ignored ?? [];
  const runs: Stranger[] = [];
  sentence.words.forEach(({ token, role, english, partOfSpeech }, position) => {
    const isName = token.quote !== undefined || !english || (token.capitalised && position > 1);
    const isWeak = (senses[position]?.score ?? -2) < -1 && (isName || partOfSpeech !== 'verb');
    const covers = ({ start, end }: Span): boolean => start <= position && position < end;
    const isKnown =
      sentence.mentions.some((each) => covers(each) && each.literal && each.whole) ||
      sentence.values.some((each) => covers(each) && (each.how === 'exact' || (isName && each.how === 'much')));
    if (isKnown || token.kind !== 'word' || role || token.word === 'and' || !(isWeak || ignored.includes(token.text)))
      return;
    const last = runs.at(-1);
    if (last?.end === position && last.isName === isName)
      runs[runs.length - 1] = { ...last, text: `${last.text} ${token.text}`, end: position + 1 };
    else runs.push({ text: token.text, isName, start: position, end: position + 1 });
  });
  return runs;
}

const NO_PREDICTIONS = 'I can tell you what the data says, but I make no predictions.';

/** The nearest thing to a forecast is how the figure has run so far. */
function historyOf(id: string, schema: Schema): string[] {
  const entity = schema.entity(id);
  const size = amountOf(entity)?.term;
  const rows = pluralName(id, schema);
  const isMoney =
    size?.kind === 'attribute' && schema.attribute(size.attribute).unit === 'money' && entity.kind !== 'person';
  const figure = isMoney ? `${describeTerm(summaryOf(id, 'sum', size), schema)} of ${rows}` : `number of ${rows}`;
  return schema.findAttribute(entity.date ?? '')?.type === 'date' ? [`${figure} by month`] : [];
}

/** A kind of question that no data could answer. */
export function outOfReach({ sentence, readings }: Parse): string | undefined {
  const { tokens, mentions, values } = sentence;
  const asks = (words: RegExp): boolean =>
    tokens.some(
      ({ word, quote }, at) =>
        quote === undefined &&
        words.test(word) &&
        ![...mentions, ...values].some(({ start, end }) => start <= at && at < end),
    );
  const givesReason = (id: string): boolean =>
    sentence.schema.findAttribute(id)?.words.some((word) => /^(reason|cause)/.test(word)) === true;
  const hasCauses = nodesIn(readings[0]?.question).some((part) => 'isWhy' in part);
  if (asks(/^(why|causing)$/) && !hasCauses && ![...conceptsIn(readings[0]?.question.show)].some(givesReason))
    return 'I can tell you what the data says, but not why.';
  const { isPrediction, vague } = readings[0] ? traitsOf(readings[0]) : {};
  if (asks(/^(predict|forecast)$/) || isPrediction) return NO_PREDICTIONS;
  if (/^should (we|i)$/.test(sentence.phrase(1, 3))) return 'I can tell you what the data says, but I give no advice.';
  const term = vague && soleTerm(vague.meaning as Frame);
  if (!vague || term?.kind !== 'attribute') return undefined;
  const [word, name] = [sentence.word(vague.start), attributeName(term.attribute, sentence.schema)];
  return `I don't know what counts as "${word}". Give a figure for ${name}, or teach me: "${word} means ${name} over" or "under" a number.`;
}

/** Why known words made no reading. */
function misfit({ sentence, readings, chart }: Parse, { focus }: Conversation): string {
  const { cue, form } = mannerOf(sentence);
  const leans = cue === 'pointing' || form === 'fragment';
  const { rows, count } = focus[0] ?? {};
  if (rows && sentence.numbers.some(({ ordinal, value }) => ordinal && value > rows.first.length))
    return count === rows.first.length
      ? `The last answer has only ${count} rows.`
      : `I can pick by place only among the first ${rows.first.length} rows.`;
  if (leans && focus.length === 0) return 'That reads like a follow-up, and I have no earlier answer to follow.';
  if (readings.length === 0 && chart.isSpent) return 'That is too involved for me to work out. Ask it in parts.';
  return "I know those words, but can't tell how they fit together.";
}

/** What a table does have, beside the thing that it lacks. */
function holdings(entity: string, schema: Schema): string {
  const names = schema.entity(entity).attributes.map(({ id }) => attributeName(id, schema));
  return `${capitalised(pluralName(entity, schema))} have ${listedUpTo(names, MOST_COLUMNS)}.`;
}

/** Says what was not understood, and what would work. */
export function decline(parse: Parse, conversation: Conversation): Reply {
  const { sentence } = parse;
  const { schema, lexicon, likely } = sentence;
  const unknown = strangers(parse);
  const [first, second] = unknown;
  const about = likely.find((id) => sentence.salience(id) !== 'near' && sentence.salience(id) !== 'absent');
  const texts = unknown.map(({ text }) => text);
  const missing = first && `I can't find ${listed(texts.map(quoted), 'or')} in the data.`;
  const cause = outOfReach(parse) ?? lackingPart(sentence) ?? missing ?? misfit(parse, conversation);
  const saying = (...more: string[]): Reply => ({ kind: 'decline', text: [cause, ...more].join(' '), unknown: texts });
  const values = unknown.flatMap(({ text, isName }) => (isName ? lexicon.values.nearest(text) : []));
  const nearest = [...new Set(values.map(({ values }) => quoted(values[0] ?? '')))].slice(0, MOST_OFFERS);
  if (nearest.length > 0) return saying(`The nearest I have: ${listed(nearest, 'and')}.`);
  const lacking = cause === missing && about !== undefined && first !== undefined && !first.isName;
  const history = cause === NO_PREDICTIONS && about ? historyOf(about, schema) : [];
  const near = lacking && !second ? nearQuestions(first, about, sentence) : history;
  const offers = near.length > 0 ? near : exampleQuestions(schema.catalog, 2, about ? [about] : []);
  return saying(
    ...(lacking ? [holdings(about, schema)] : []),
    ...(offers.length > 0 ? [`You could ask ${listed(offers.map(quoted), 'or')}.`] : []),
  );
}

/** The one thing that a message names, which "he" or "it" may mean next though the message got no answer. */
export function mentionedIn({ sentence: { values, schema } }: Parse): Frame | undefined {
  const names = values.filter(
    ({ attribute, how }) => (how === 'exact' || how === 'much') && roleOf(attributeTerm(attribute), schema) === 'label',
  );
  const inFull = names.filter(
    ({ start, end }) =>
      !names.some((other) => other.start <= start && end <= other.end && other.end - other.start > end - start),
  );
  const entities = new Set(inFull.map(({ attribute }) => schema.attribute(attribute).entity));
  const [entity] = entities;
  // A first name and a last are one name.
  if (!entity || entities.size > 1 || new Set(inFull.map(({ attribute }) => attribute)).size < inFull.length)
    return undefined;
  const where = inFull.map(
    ({ attribute, values }) => ({ kind: 'is', term: attributeTerm(attribute), values }) as const,
  );
  return thingsFrame(allOf(entity, ...where));
}
