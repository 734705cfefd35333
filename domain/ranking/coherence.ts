import type { Edge } from '../chart/edge.ts';
import { finish } from '../grammar/questions/finish.ts';
import { isElliptic, mannerOf } from '../lexicon/senses/dialogue/cues.ts';
import { anaphorsIn } from '../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import { askedColumns, columnsOf } from '../meaning/columns.ts';
import { isConstrained } from '../meaning/conditions.ts';
import type { Discourse } from '../meaning/discourse.ts';
import type { Frame, Reading } from '../meaning/frames/constituents.ts';
import { isGathered, roleOf, shapeOf } from '../meaning/frames/frames.ts';
import type { Question, Term } from '../meaning/graph.ts';
import { attributeTerm, sourceOf } from '../meaning/terms.ts';
import { wordSet } from '../text/word-lists.ts';

/** "His title", "how many of those", with no name in the message and no noun before it. */
const isDangling = (sentence: Sentence): boolean =>
  !sentence.values.some(
    ({ how, attribute }) => how === 'exact' && roleOf(attributeTerm(attribute), sentence.schema) === 'label',
  ) &&
  anaphorsIn(sentence).some(
    ({ isSure, agrees, start }) =>
      isSure && agrees !== 'one' && ![...sentence.mentions, ...sentence.values].some(({ end }) => end <= start),
  );

/** "Just the welders", "by team", "and in March": it is nothing without the question before it. */
function goesOn(sentence: Sentence): boolean {
  const { cue, form } = mannerOf(sentence);
  const [how, many, next] = sentence.words.slice(1);
  const lacksNoun = `${how?.token.word} ${many?.token.word}` === 'how many' && next?.role !== undefined;
  return (
    lacksNoun ||
    isElliptic(sentence) ||
    /^((by|per) \w+|(break|split) (that|it|those|them|this)) /.test(
      sentence.tokens
        .slice(1)
        .map(({ word }) => `${word} `)
        .join(''),
    ) ||
    (cue !== 'none' && cue !== 'instead' && (form === 'fragment' || form === 'noun' || cue !== 'narrowing'))
  );
}

/** "In it", "for them": the question is about something that the pronoun's things go with. */
const isGoverned = (sentence: Sentence): boolean =>
  anaphorsIn(sentence).some(
    ({ start }) => sentence.words[start - 1]?.role === 'preposition' && sentence.word(start - 1) !== 'of',
  );

/** Someone who names a value of the last question again is asking afresh. */
function restates({ values }: Sentence, last: Question): boolean {
  const stated = JSON.stringify(last.things);
  return values.some(({ how, values: [value] }) => how === 'exact' && stated.includes(JSON.stringify(value)));
}

const COUNTING = wordSet(`often many number count times frequent frequently common commonest commonly
  fewest busiest those these them`);

/** After a total, "the most of that" is the most of the amount, and not the most rows. */
function countsForSum({ things: { rank } }: Question, last: Question, { tokens, mentions }: Sentence): boolean {
  const summaryOf = (term?: Term): string | false => term?.kind === 'aggregate' && term.summary;
  const most = tokens.findIndex(({ word }) => word === 'most' || word === 'least');
  const isSaid = tokens.some(({ word }) => COUNTING.has(word)) || mentions.some(({ start }) => start > most);
  const wasSum = summaryOf(last.things.rank?.term ?? last.show.at(-1)) === 'sum';
  return most > 0 && wasSum && summaryOf(rank?.term) === 'count' && !isSaid;
}

/** It names nothing, so it can only ask about the last answer. */
const isBareHowMuch = ({ tokens }: Sentence): boolean =>
  /^(and )?how much$/.test(tokens.flatMap(({ word, kind }) => (kind === 'punctuation' ? [] : word)).join(' '));

function lengthOf({ words }: Sentence): string {
  const telling = words.filter(({ role, token }) => !role && token.kind !== 'punctuation').length;
  return telling <= 2 ? 'short' : telling <= 4 ? 'middling' : 'long';
}

/** "Ada, not Ben" must not be read as two changes, the second of which undoes the first. */
export function overwrites(edges: readonly Edge[], { question }: Reading): boolean {
  const stated = JSON.stringify(question);
  const replacing = edges.filter(({ rule }) => rule === 'replace-condition');
  return (
    replacing.length > 1 &&
    replacing.some(({ children }) => {
      const { where } = ((children.at(-1) as Edge).meaning as Frame).things;
      return where.some((each) => each.kind === 'is' && !stated.includes(JSON.stringify(each.values[0])));
    })
  );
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
  if (how === 'follow-up')
    found.push(
      `follow-up:fragments:${Math.min(fragments, 3)}`,
      `follow-up:fragments:${Math.min(fragments, 2)}:${form}`,
    );
  // Most of the handicap of an older frame is paid here, since in the chart it would have been pruned for it.
  for (const source of ['rival', 'earlier'])
    if (features.includes(`context:${source}`)) found.push(`follow-up:${source}`);
  if (how === 'referring') found.push(`referring:${cue}`);
  if (how === 'new-question') {
    if (features.some((feature) => /^skip:(possessive|object|determiner|pronoun)$/.test(feature)))
      found.push('refer:lost');
    if (isBareHowMuch(sentence)) found.push('new-question:how-much-alone');
    found.push(
      // "No, I meant…" may well give the whole question again.
      `new-question:${cue === 'instead' && found.includes('new-question:restates') && topic === 'same-table' ? 'reworded' : cue}`,
      `new-question:${form}`,
      `new-question:${form}:${shapeOf(frame)}`,
      `new-question:${topic}`,
    );
    // "And the price?" would hardly ask for the price of everything.
    const number = features.some((feature) => /^(attribute|entity|role):singular/.test(feature))
      ? 'singular'
      : 'plural';
    if (
      (!isConstrained(question.things) ||
        (frame.via && question.things.where.length === 1 && sentence.values.every(({ how }) => how !== 'exact'))) &&
      !isGathered(frame) &&
      !sentence.tokens.some(({ word }) => ['all', 'each', 'every'].includes(word))
    )
      found.push(`new-question:unnarrowed:${shapeOf(frame)}:${number}:after-${before}`);
  }
  // A whole question may be asked again, to refresh its answer.
  if (cue === 'none' && how !== 'referring' && (form === 'noun' || form === 'sentence')) return found;
  const [asked, shown] = [askedColumns(question, schema), columnsOf(last, schema)];
  const isShown = asked.every((term) => shown.some((column) => same(column, term)));
  if (isShown && same(question.things, last.things) && same(question.order, last.order)) {
    const isAmount = asked.some((term) => term.kind === 'attribute' && sourceOf(term, schema)?.role === 'measure');
    found.push(fragments > 0 ? 'repeats:fragment' : isAmount ? 'repeats:amount' : 'repeats:answer');
  }
  // The words asked for some change, and none was made.
  const hasSpare =
    fragments > 0 ||
    isGoverned(sentence) ||
    features.some((feature) => /^(stray|stray:general|verb:verb|skip=for)$/.test(feature));
  if (same(question, last) && (how !== 'new-question' || cue === 'instead'))
    found.push(hasSpare || cue === 'instead' ? 'repeats:in-vain' : 'repeats:exactly');
  return found;
}
