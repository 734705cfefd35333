/** Whether a message has a verb of change that is used as an order. Without one, nothing is read as a change. */
import { type Leaf, outspans } from '../../chart/edge.ts';

import { factsOf, type Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Head } from '../../meaning/commands/clause.ts';
import { CHANGING } from '../../meaning/commands/declarations.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import type { Token } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { pastCourtesies } from '../forms/courtesies.ts';
import { IDLE } from '../forms/form.ts';

/** `sure` opens with a verb that can only command, and `maybe` has one where a command's could be. */
export interface Mood {
  readonly kind: 'sure' | 'maybe' | 'forbids' | 'undeclared';
  readonly verb: string;
}

type Verbs = (start: number) => Head[];

const LONGEST_FRONTED = 4;
const NEWS = wordSet('now got moves moved → =>');
const OF_ANSWERS = wordSet('list table result results answer output query filter filters chart column columns');
const DEFINITE = wordSet('the this that these those a an another same filtered last');
const SHOWING = wordSet('show display include list add filter sort exclude');
const PURPOSES = wordSet('to also only');
const POINTING = wordSet('the all it them that those this these my');
const ARTICLES = wordSet('the a an no');
const REQUESTS = wordSet('please find give tell retrieve fetch provide identify');
const ECHOED = wordSet('be the it that');

export const isUs = (word: string): boolean => word === 'me' || word === 'us';
export const isPointing = (word: string): boolean => POINTING.has(word) || /\d/.test(word);

/** It opens as only a question does. "What about" opens a fragment. */
export function opensQuestion(sentence: Sentence, start = pastCourtesies(sentence)): boolean {
  const [word, next] = [sentence.word(start), sentence.word(start + 1)];
  const { role } = factsOf(word);
  const isEcho = next === 'about' || next === 'if' || ((word === 'should' || word === 'do') && ECHOED.has(next));
  return !isEcho && (role === 'request' || role === 'relative' || role === 'be' || role === 'have');
}

/** "Delete the how many users are there": the command breaks off, and a question starts. */
function isAbandoned({ tokens }: Sentence, verb: number): boolean {
  return tokens.slice(verb + 1, verb + 1 + LONGEST_FRONTED).some(({ word, quote }, offset) => {
    const [before, after] = [tokens[verb + offset] as Token, tokens[verb + offset + 2]?.word ?? ''];
    if (quote !== undefined || !(before.kind === 'punctuation' || ARTICLES.has(before.word))) return false;
    const [{ role }, next, followsThe] = [factsOf(word), factsOf(after).role, before.word === 'the'];
    if (REQUESTS.has(word) && followsThe) return true;
    if (role === 'request' || word === 'count') return next === 'determiner' || next === 'relative' || isUs(after);
    if (role === 'relative') return followsThe || (word !== 'where' && word !== 'if');
    return followsThe && (role === 'be' || role === 'have' || role === 'preposition');
  });
}

/** "Update this list to show…", "delete the filter": said of the last answer, and not of the data. */
function speaksOfAnswer({ tokens, lexicon }: Sentence, { turns = 0 }: Discourse): boolean {
  const isOfData = (word: string): boolean =>
    lexicon.values.exact(word).length > 0 ||
    lexicon.names.matches(word).some(({ grade, name }) => !name.attribute && /^(exact|inflected)$/.test(grade));
  const speaks = ({ word, quote }: Token, at: number): boolean => {
    const before = tokens[at - 1]?.word ?? '';
    const isPurpose = SHOWING.has(word) && PURPOSES.has(before) && at + 2 < tokens.length;
    return quote === undefined && ((OF_ANSWERS.has(word) && DEFINITE.has(before)) || isPurpose) && !isOfData(word);
  };
  return turns > 0 && tokens.some(speaks);
}

/** "Give" and "return" ask for rows, unless something is given to someone. */
const isRequest = (heads: readonly Head[], start: number, { tokens, words }: Sentence): boolean =>
  words[start]?.role !== undefined &&
  !heads.some(({ isPhrase }) => isPhrase) &&
  (heads.every(({ isState }) => isState) ||
    isUs(tokens[start + 1]?.word ?? '') ||
    !tokens.some(({ word }, at) => word === 'to' || (at > start + 1 && (word === 'a' || word === 'an'))));

function canOnlyCommand(heads: readonly Head[], start: number, sentence: Sentence): boolean {
  const { names, values } = sentence.lexicon.stored?.() ?? sentence.lexicon;
  const [word, next] = [sentence.word(start), sentence.words[start + 1] as Word];
  const isValue = values.exact(word).length > 0;
  // "Cancel B-1" is an order, though a column is called Cancel Date.
  if (CHANGING.has(word) && /\d/.test(next.token.word) && !isValue) return true;
  const isName = names
    .matches(word)
    .some(({ grade, name }) => grade === 'exact' || (grade === 'inflected' && !name.attribute));
  const isNoun =
    heads.every(({ length }) => length === 1) &&
    (isUs(next.token.word) || (next.token.word !== 'out' && (next.role === 'preposition' || next.role === 'be')));
  const hasObject = isPointing(next.token.word) || next.token.capitalised;
  if (isValue || isName || isNoun) return false;
  return heads.some(({ isSure, isState, length }) => isSure || (isState && length === 1 && hasObject));
}

/** "T-1 is now closed", "for T-1, set". */
const hasLaterVerb = (verbsAt: Verbs, start: number, sentence: Sentence): boolean =>
  sentence.tokens.some(
    ({ word, kind }, at) =>
      (kind === 'punctuation' && word !== '' && verbsAt(pastCourtesies(sentence, at + 1)).length > 0) ||
      verbsAt(at).some(
        ({ isSure, isPhrase }) => isPhrase || NEWS.has(word) || (isSure && at <= start + LONGEST_FRONTED),
      ),
  );

/** The position of the next word that is not idle. */
export const following = (at: number, sentence: Sentence): number =>
  IDLE.has(sentence.word(at + 1)) ? following(at + 1, sentence) : at + 1;

/** It asks for a change that no command makes. */
function isUndeclared(start: number, sentence: Sentence): boolean {
  const [word, next] = [sentence.word(start), sentence.tokens[following(start, sentence)]];
  const { names, values } = sentence.lexicon;
  const isData = (): boolean => values.hasWord(word) || names.matches(word).some(({ grade }) => grade === 'exact');
  return CHANGING.has(word) && next !== undefined && (isPointing(next.word) || next.capitalised) && !isData();
}

/** "Do not close any urgent tickets". After an answer, "do not add" and "do not remove" may be said of its columns. */
function forbidden(verbsAt: Verbs, start: number, sentence: Sentence, { focus }: Discourse): number | undefined {
  const not = following(start, sentence);
  const verb = following(not, sentence);
  const isDenial = sentence.word(start) === 'do' && sentence.word(not) === 'not' && !sentence.words[verb]?.role;
  const commands = verbsAt(verb).some(({ isSure, isState }) => isState || (isSure && focus.length === 0));
  return isDenial && commands ? verb : undefined;
}

/** `openings` are where the request may begin, past any talk before it. */
export function moodOf(
  verbs: readonly Leaf[],
  openings: readonly number[],
  sentence: Sentence,
  discourse: Discourse,
): Mood | undefined {
  // "Win rate" wins nothing.
  const free = verbs.filter(
    (verb) => !sentence.unfolded.business.some((each) => each.form === 'noun' && outspans(each, verb)),
  );
  const verbsAt: Verbs = (start) => free.flatMap((verb) => (verb.start === start ? (verb.meaning as Head) : []));
  const opens = (at: number): boolean => verbsAt(at).length > 0 && !isRequest(verbsAt(at), at, sentence);
  const [first = 1] = openings;
  const mood = (kind: Mood['kind'], at: number): Mood | undefined =>
    speaksOfAnswer(sentence, discourse) ? undefined : { kind, verb: sentence.word(at) };
  const denial = openings.map((at) => forbidden(verbsAt, at, sentence, discourse)).find(Boolean);
  if (denial) return mood('forbids', denial);
  const start = openings.find(opens);
  if (start && isAbandoned(sentence, start)) return undefined;
  if (start) return mood(canOnlyCommand(verbsAt(start), start, sentence) ? 'sure' : 'maybe', start);
  if (!opensQuestion(sentence, first) && hasLaterVerb(verbsAt, first, sentence)) return mood('maybe', first);
  const unknown = openings.find((at) => verbsAt(at).length === 0 && isUndeclared(at, sentence));
  return unknown ? { kind: 'undeclared', verb: sentence.word(unknown) } : undefined;
}
