import type { Attribute } from '../catalog/catalog.ts';
import type { Edge } from '../chart/edge.ts';
import { finish } from '../grammar/questions/finish.ts';
import { isElliptic, mannerOf } from '../lexicon/senses/dialogue/cues.ts';
import { anaphorsIn } from '../lexicon/senses/dialogue/pronouns.ts';
import { QUANTIFYING } from '../lexicon/senses/keyword-list.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { occursIn, same } from '../meaning/canonical.ts';
import { askedColumns, columnsOf } from '../meaning/columns.ts';
import { isConstrained } from '../meaning/conditions.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Frame, Reading } from '../meaning/frames/constituents.ts';
import { isGathered, roleOf, shapeOf } from '../meaning/frames/frames.ts';
import type { Condition, Question, Term } from '../meaning/graph.ts';
import { attributeTerm, constant, sourceOf } from '../meaning/terms.ts';
import { exactly, openingWith, wordSet } from '../text/word-lists.ts';

/** "His title", "how many of those", with no name in the message and no noun before it. */
const isDangling = (sentence: Sentence): boolean =>
  !sentence.exactValues.some(({ attribute }) => roleOf(attributeTerm(attribute), sentence.schema) === 'label') &&
  anaphorsIn(sentence).some(
    ({ isSure, agrees, start }) =>
      isSure && agrees !== 'one' && ![...sentence.mentions, ...sentence.values].some(({ end }) => end <= start),
  );

/** "Just the welders", "by team", "and in March": it is nothing without the question before it. */
function goesOn(sentence: Sentence): boolean {
  const { cue, form } = mannerOf(sentence);
  const [how, many, next] = sentence.words.slice(1);
  const lacksNoun = `${how?.token.word} ${many?.token.word}` === 'how many' && next?.role !== undefined;
  const isBreakdown = /^((by|per) \w+|(break|split) (that|it|those|them|this)) /.test(sentence.phrase(1));
  const isCued = cue !== 'none' && cue !== 'instead' && (form === 'fragment' || form === 'noun' || cue !== 'narrowing');
  return lacksNoun || isElliptic(sentence) || isBreakdown || isCued;
}

/** "In it", "for them": the question is about something that the pronoun's things go with. */
const isGoverned = (sentence: Sentence): boolean =>
  anaphorsIn(sentence).some(
    ({ start }) => sentence.words[start - 1]?.role === 'preposition' && sentence.word(start - 1) !== 'of',
  );

/** Someone who names a value of the last question again is asking afresh. */
function restates({ exactValues }: Sentence, last: Question): boolean {
  const stated = JSON.stringify(last.things);
  return exactValues.some(({ values: [value] }) => stated.includes(JSON.stringify(value)));
}

const COUNTING = wordSet(`often many number count times frequent frequently common commonest commonly
  fewest busiest those these them`);

/** After a total, "the most of that" is the most of the amount, and not the most rows. */
function countsForSum({ things: { rank } }: Question, last: Question, { says, tokens, mentions }: Sentence): boolean {
  const summaryOf = (term?: Term): string | false => term?.kind === 'aggregate' && term.summary;
  const most = tokens.findIndex(({ word }) => word === 'most' || word === 'least');
  const isSaid = says(COUNTING) || mentions.some(({ start }) => start > most);
  const wasSum = summaryOf(last.things.rank?.term ?? last.show.at(-1)) === 'sum';
  return most > 0 && wasSum && summaryOf(rank?.term) === 'count' && !isSaid;
}

const BARE_HOW_MUCH = exactly('(and_)?how_much(_is_that|_is_it)?(_in_total|_in_all|_altogether|_overall|_all_up)?');

/** "Add the totals" and "sort by date" are orders about the last answer. */
const opensWithEdit = (sentence: Sentence): boolean => EDITS.test(sentence.phrase(1));
const EDITS = openingWith('((and|now|also|then|ok)_)?(add|(sort|order|rank|split|group)_by)');

/** "Which site bought the most", after what was bought last week, still speaks of last week. */
function losesScope(question: Question, last: Question, { words, schema, periods }: Sentence): boolean {
  const figure = (each: Question): Attribute | undefined =>
    sourceOf(each.things.rank?.term ?? each.show.at(-1) ?? constant(0), schema);
  const isOpen = QUANTIFYING.has(words.findLast(({ token }) => token.kind === 'word')?.token.word ?? '');
  return (
    isOpen && periods.length === 0 && isConstrained(last.things) && !!figure(last) && figure(question) === figure(last)
  );
}

/** It names nothing, so it can only ask about the last answer. */
const isBareHowMuch = ({ tokens }: Sentence): boolean =>
  BARE_HOW_MUCH.test(tokens.flatMap(({ word, kind }) => (kind === 'punctuation' ? [] : word)).join(' '));

const lengthOf = ({ contentWords: { length } }: Sentence): string =>
  length <= 2 ? 'short' : length <= 4 ? 'middling' : 'long';

/** "Ada, not Ben" must not be read as two changes, the second of which undoes the first. */
export function overwrites(edges: readonly Edge[], { question }: Reading): boolean {
  const stated = JSON.stringify(question);
  const replacing = edges.filter(({ rule }) => rule === 'replace-condition');
  const given = replacing.flatMap(({ children }) => ((children.at(-1) as Edge).meaning as Frame).things.where);
  const isLost = (each: Condition): boolean => each.kind === 'is' && !stated.includes(JSON.stringify(each.values[0]));
  return replacing.length > 1 && given.some(isLost);
}

/** How well a whole reading follows on from the last answer. `features` are those of its edges. */
export function coherence(
  { question, frame }: Reading,
  features: readonly string[],
  { focus: [latest], open, wasUnanswered }: Discourse,
  sentence: Sentence,
): string[] {
  const { schema } = sentence;
  const last = latest && finish(latest.frame, schema);
  if (!last) {
    // "And for Ben?" asks of Ben what was not understood of Ada.
    if (features.includes('context:mentioned') && features.includes('replace-condition'))
      return ['follow-up:past-unanswered'];
    if (features.includes('refer') || features.includes('follow-up')) return [];
    if (wasUnanswered && goesOn(sentence)) return ['follow-up:past-unanswered'];
    return !open?.length && isDangling(sentence) ? ['refer:dangling'] : [];
  }
  if (features.includes('afresh') || features.includes('resumed')) return [];
  const { cue, form } = mannerOf(sentence);
  const topic = question.things.entity === last.things.entity ? 'same-table' : 'other-table';
  const fragments = features.filter((feature) => feature === 'fragment').length;
  const how = features.includes('follow-up')
    ? 'follow-up'
    : features.includes('refer') && !features.includes('refer:period')
      ? 'referring'
      : 'new-question';
  const before = isConstrained(last.things) ? latest.size : 'all';
  const found = [`${how}:${cue}:${form}`, `${how}:${form}:after-${before}`, `${how}:length:${lengthOf(sentence)}`];
  // It may go on from the message that got no answer, and then the last answer lacks what that one said.
  if (wasUnanswered && (how !== 'new-question' || goesOn(sentence))) found.push('follow-up:past-unanswered');
  if (how !== 'new-question' && countsForSum(question, last, sentence)) found.push('follow-up:counts-for-sum');
  if (restates(sentence, last)) found.push(`${how}:restates`);
  const counted = (most: number): string => `follow-up:fragments:${Math.min(fragments, most)}`;
  if (how === 'follow-up') found.push(counted(3), `${counted(2)}:${form}`);
  // Most of the handicap of an older frame is paid here, since in the chart it would have been pruned for it.
  for (const source of ['rival', 'earlier'])
    if (features.includes(`context:${source}`)) found.push(`follow-up:${source}`);
  if (how === 'referring') found.push(`referring:${cue}`);
  if (how === 'new-question') {
    if (features.some((feature) => /^skip:(possessive|object|determiner|pronoun)$/.test(feature)))
      found.push('refer:lost');
    if (opensWithEdit(sentence)) found.push('new-question:edit');
    if (losesScope(question, last, sentence)) found.push('new-question:loses-scope');
    if (isBareHowMuch(sentence)) found.push('new-question:how-much-alone');
    found.push(
      // "No, I meant…" may well give the whole question again.
      `new-question:${cue === 'instead' && found.includes('new-question:restates') && topic === 'same-table' ? 'reworded' : cue}`,
      `new-question:${form}`,
      `new-question:${form}:${shapeOf(frame)}`,
      `new-question:${topic}`,
    );
    // "And the price?" would hardly ask for the price of everything.
    const isSingular = features.some((feature) => /^(attribute|entity|role):singular/.test(feature));
    const isAnyRole = frame.via && question.things.where.length === 1 && sentence.exactValues.length === 0;
    if ((!isConstrained(question.things) || isAnyRole) && !isGathered(frame) && !sentence.says('all', 'each', 'every'))
      found.push(`new-question:unnarrowed:${shapeOf(frame)}:${isSingular ? 'singular' : 'plural'}:after-${before}`);
  }
  // A whole question may be asked again, to refresh its answer.
  if (cue === 'none' && how !== 'referring' && (form === 'noun' || form === 'sentence')) return found;
  const [asked, shown] = [askedColumns(question, schema), columnsOf(last, schema)];
  const isShown = asked.every((term) => occursIn(term, shown));
  if (isShown && same(question.things, last.things) && same(question.order, last.order)) {
    const isAmount = asked.some((term) => term.kind === 'attribute' && sourceOf(term, schema)?.role === 'measure');
    found.push(fragments > 0 ? 'repeats:fragment' : isAmount ? 'repeats:amount' : 'repeats:answer');
  }
  // The words asked for some change, and none was made.
  const isSoAlready = features.includes('add-condition:narrowing') && features.includes('state');
  const hasSpare =
    (fragments > 0 && !isSoAlready) ||
    isGoverned(sentence) ||
    features.some((feature) => /^(stray|stray:general|verb:verb|skip=for)$/.test(feature));
  if (same(question, last) && (how !== 'new-question' || cue === 'instead'))
    found.push(hasSpare || cue === 'instead' ? 'repeats:in-vain' : 'repeats:exactly');
  return found;
}
