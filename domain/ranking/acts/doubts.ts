/** What speaks against an order, and for a question or a follow-up that has the same words. */

import { coincide, type Edge, holds } from '../../chart/edge.ts';
import { GENERIC_NOUNS } from '../../english/function-words.ts';
import { factsOf, type Word } from '../../english/word-facts.ts';
import { isIdentified } from '../../grammar/changes/cases.ts';
import { missing } from '../../grammar/changes/closing.ts';
import { following, isPointing, isUs } from '../../grammar/changes/mood.ts';
import { pastCourtesies } from '../../grammar/forms/courtesies.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause, Setting } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Focus } from '../../meaning/discourse.ts';
import { storedRows } from '../../meaning/inner-paths.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Order } from './orders.ts';

const EDITING = wordSet('remove drop add get take put clear');

export const AFTER_NOUN = wordSet("in of on for per between since 's is was");
export const SINGULAR = wordSet('it that this');

interface Evidence {
  readonly reading: Order;
  readonly clause: Clause;
  readonly verb: Edge;
  readonly head: string;
  /** The word after the verb. */
  readonly next: string;
  readonly sentence: Sentence;
  readonly focus: Focus | undefined;
  readonly has: (category: string) => boolean;
}

/** "Close date of…", "Mark Smith's…", "change in…", "give me…". */
function isPartOfPhrase({ next, verb, sentence, reading, clause }: Evidence): boolean {
  const names = [
    ...sentence.mentions.filter(({ literal, whole, end }) => literal && whole && sentence.word(end - 1) !== 'to'),
    ...sentence.exactValues,
  ];
  const isInName = [...names, ...sentence.defined].some(({ start, end }) => start <= verb.start && end > verb.end);
  const isSure = reading.features.includes('head:sure');
  if (isUs(next)) return !isSure || clause.command !== 'assign';
  // After its subject, a verb is no noun.
  if (reading.edges.some(({ rule }) => rule === 'command:fronted') && DECLARATIONS[clause.command].needsNamedRows)
    return isInName;
  return isInName || AFTER_NOUN.has(next) || (!isSure && ['by', 'from', 'to', 'up'].includes(next));
}

/** "Make it March", "change that to closed": the value would take the place of one in the last question. */
function revisesQuestion({ next, clause, reading, focus, has, sentence }: Evidence): boolean {
  const { features } = reading;
  const isRevising = ['set', 'mark', 'raise', 'lower'].includes(clause.command);
  if (!focus || !isRevising || features.includes('head:state') || features.includes('head:own')) return false;
  if (has('field') || !SINGULAR.has(next) || features.includes('refer:determiner:sure'))
    return !clause.things && focus.size === 'many' && !features.includes('head:sure');
  const asked = conceptsIn(focus.frame.things);
  const wasAsked = ({ attribute = '' }: Setting): boolean =>
    asked.has(sentence.schema.referenceOf(attribute)?.to ?? attribute) || asked.has(attribute);
  return focus.size === 'many' || clause.settings.some(wasAsked);
}

/** "Remove the closed ones", "drop their emails", "add Retail to those": said of the list, and not of the data. */
function editsList({ clause, reading, focus, head, sentence }: Evidence): boolean {
  if (!focus || !EDITING.has(head) || clause.command === 'add') return false;
  if (!clause.things) return true;
  const isOne = head !== 'drop' && isIdentified(clause.things, sentence.schema);
  const isOfList =
    head === 'add' || head === 'put'
      ? reading.features.includes('refer')
      : storedRows(focus.frame.things, sentence.schema.unfolded).entity === clause.entity;
  return focus.size === 'many' && isOfList && !isOne;
}

const hasValue = ({ value }: Setting): boolean => value !== undefined && value.kind !== 'broken';

/** "Add a client" and "add client Acme" make a row. "Add client names", "open ticket T-1" and "new clients" do not. */
function makesNoRow({ next, clause, reading, verb, head, sentence, focus }: Evidence): boolean {
  if (clause.command !== 'add' || clause.isTableImplied || reading.features.includes('head:sure')) return false;
  const noun = reading.edges.find(({ category }) => category === 'noun');
  if (!noun) return true;
  const isInto = /^(to|into)$/.test(sentence.word(noun.start - (sentence.word(noun.start - 1) === 'the' ? 2 : 1)));
  if (sentence.words[noun.end - 1]?.plural && !isInto) return true;
  const isMarked = (start: number): boolean => ['called', 'named', 'titled', ':'].includes(sentence.word(start - 1));
  const hasArticle =
    sentence.tokens.slice(verb.start - 1, noun.start).some(({ word }) => /^(an?|another)$/.test(word)) ||
    next === 'new';
  if (!hasArticle && sentence.says('too', 'also', 'well')) return true;
  const name = reading.edges.find(({ features }) => features.includes('filler:name'))?.children.at(-1);
  const isAdding = /^(add|create)$/.test(head);
  const isFilled = clause.settings.length > 0 && clause.settings.every(hasValue);
  if (name?.category !== 'wording')
    return !hasArticle && !(isAdding && (isMarked(noun.end + 1) || (!focus && isFilled)));
  if (isMarked(name.start)) return false;
  const { token, lemma, role } = sentence.words[name.start] as Word;
  const isColumn = sentence.mentions.some((each) => holds(each, name.start) && each.literal);
  const isOfQuestions = role === 'request' || isKeyword(token.word) || GENERIC_NOUNS.has(lemma) || isColumn;
  if (isOfQuestions && !token.capitalised && token.quote === undefined) return true;
  const isKnown = focus !== undefined && !hasArticle && sentence.values.some((each) => coincide(each, name));
  return isKnown || !(hasArticle || isAdding);
}

/** "Complete projects" may be a kind of project. */
function describes({ next, clause, reading, verb, head, sentence }: Evidence): boolean {
  if (!reading.features.includes('head:state') || isPointing(next)) return false;
  const { partOfSpeech } = factsOf(head);
  const modifies = partOfSpeech !== 'verb' && sentence.words[verb.end]?.plural === true;
  const isValue = sentence.lexicon.values.exact(head).length > 0 || ['complete', 'correct', 'separate'].includes(head);
  return (isValue || modifies) && !(clause.things && isIdentified(clause.things, sentence.schema));
}

/** A doubtful verb needs a reading that leaves little to doubt. */
function isWeak({ clause, reading, has, sentence, head, focus }: Evidence): boolean {
  const { features, lost, passed } = reading;
  // Create a terrace list
  if (clause.isTableImplied) return lost.length > 0 || sentence.words.at(-2)?.role === 'request';
  if (clause.command === 'add' && clause.settings.some(hasValue)) return false;
  if (lost.length > 0 || (passed.length > 0 && !clause.things)) return true;
  const isToPerson = clause.settings.some(
    ({ attribute = '' }) => sentence.schema.findAttribute(attribute)?.kind === 'person',
  );
  const isDescribed = features.some((each) => /^(present:|unshown:|filler:row:description$)/.test(each));
  if (head === 'give' && clause.command !== 'give' && (!isToPerson || isDescribed)) return true;
  if (clause.command === 'add') return false;
  const lack = missing(clause, sentence.schema)?.name;
  const isNovel = features.includes('filler:new') || features.includes('filler:stranger');
  // With no answer to follow up, "change the owner" can only be the start of a command.
  if (lack === 'object' && head === 'change' && has('field') && !focus) return false;
  const isValued = DECLARATIONS[clause.command].default === undefined && clause.settings.every(({ value }) => value);
  if (lack === 'object') return !has('field') || !isValued;
  const isOne = clause.things !== undefined && isIdentified(clause.things, sentence.schema);
  if (lack) return !isOne || !(has('field') || head === 'change');
  return isNovel && !has('field') && !(isOne && !features.includes('refer'));
}

/** "T-1 is now closed" and "we lost D-1" are news. "Tickets that are now closed" and "we lost D-1?" are not. */
function isNoNews({ clause, reading, verb, sentence, head, has }: Evidence): boolean {
  if (!DECLARATIONS[clause.command].needsNamedRows && !/^(i|we)$/.test(head)) return false;
  return (
    (clause.command === 'give' && !has('field')) ||
    !clause.things ||
    !isIdentified(clause.things, sentence.schema) ||
    missing(clause, sentence.schema) !== undefined ||
    reading.lost.length > 0 ||
    (reading.passed.length > 0 && !reading.features.includes('aside')) ||
    sentence.tokens.some(({ word }) => word.includes('?')) ||
    sentence.words.slice(pastCourtesies(sentence), verb.start).some(({ role }) => role === 'relative')
  );
}

/** "Delete the filter" is said of the last question. */
const isOfAnswer = ({ reading, clause, focus }: Evidence): boolean =>
  focus !== undefined && reading.lost.length + reading.passed.length > 0 && !clause.things;

const ALWAYS = {
  'order:in-a-phrase': isPartOfPhrase,
  'order:revises-question': revisesQuestion,
  'order:no-news': isNoNews,
  'order:of-the-answer': isOfAnswer,
};
const WHEN_DOUBTFUL = {
  'order:edits-list': editsList,
  'order:makes-no-row': makesNoRow,
  'order:describes': describes,
  'order:weak': isWeak,
};

const evidenceOf = (reading: Order, sentence: Sentence, focus: Focus | undefined): Evidence => {
  const verb = reading.edges.find(({ category }) => category === 'verb') as Edge;
  return {
    reading,
    clause: reading.clauses[0] as Clause,
    verb,
    head: verb.deviation?.to ?? sentence.word(verb.start),
    next: sentence.word(following(verb.end - 1, sentence)),
    sentence,
    focus,
    has: (category) => reading.edges.some((edge) => edge.category === category),
  };
};

/** A light verb heads several commands. "Make entry 7 billable" makes no entry, but that must not hide that it marks one. */
export function isOtherSense(reading: Order, sentence: Sentence, focus: Focus | undefined): boolean {
  const evidence = evidenceOf(reading, sentence, focus);
  return /^(make|take)$/.test(evidence.head) && (makesNoRow(evidence) || isNoNews(evidence));
}

export function doubtsAbout(reading: Order, sentence: Sentence, focus: Focus | undefined, isSure: boolean): string[] {
  const evidence = evidenceOf(reading, sentence, focus);
  const tests = Object.entries({ ...ALWAYS, ...(!isSure && WHEN_DOUBTFUL) });
  return tests.flatMap(([feature, test]) => (test(evidence) ? feature : []));
}
