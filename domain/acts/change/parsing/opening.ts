/** What a message's words say before it is parsed. Only one that could be a command is parsed as one. */
import { factsOf } from '../../../english/word-facts.ts';
import { CHANGING } from '../../../meaning/commands/declarations.ts';
import type { Token } from '../../../text/tokens.ts';
import { coreOf } from '../../workspace/forms.ts';
import type { Request } from '../../workspace/request.ts';
import { verbsAt } from './verbs.ts';

const LONGEST_FRONTED = 4;
export const AFTER_NOUN = /^(in|of|on|for|per|between|since|'s|is|was)$/;
const NEWS = /^(now|got|move[sd]|→|=>)$/;
const OF_ANSWERS = /^(list|table|results?|answer|output|query|filters?|chart|columns?)$/;
const SHOWING = /^(show|display|include|list|add|filter|sort|exclude)$/;
export const POINTING = /^(the|all|it|them|that|those|this|these|my)$|\d/;

/** It opens as only a question does. "What about" opens a fragment. */
export function opensQuestion(tokens: readonly Token[]): boolean {
  const { start } = coreOf(tokens);
  const { role } = factsOf(tokens[start]?.word ?? '');
  const isEcho =
    /^(about|if)$/.test(tokens[start + 1]?.word ?? '') ||
    (/^(should|do)$/.test(tokens[start]?.word ?? '') && /^(be|the|it|that)$/.test(tokens[start + 1]?.word ?? ''));
  return !isEcho && (role === 'request' || role === 'relative' || role === 'be' || role === 'have');
}

/** "Delete the how many users are there": the command breaks off, and a question starts. */
function isAbandoned(tokens: readonly Token[], verb: number): boolean {
  return tokens.slice(verb + 1, verb + 1 + LONGEST_FRONTED).some(({ word, quote }, offset) => {
    const [before, after] = [tokens[verb + offset], tokens[verb + offset + 2]?.word ?? ''];
    if (quote !== undefined || !(before?.kind === 'punctuation' || /^(the|an?|no)$/.test(before?.word ?? '')))
      return false;
    if (/^(please|find|give|tell|retrieve|fetch|provide|identify)$/.test(word) && before?.word === 'the') return true;
    const { role } = factsOf(word);
    if (role === 'request' || word === 'count')
      return /^(determiner|relative)$/.test(factsOf(after).role ?? '') || /^(me|us)$/.test(after);
    return role === 'relative'
      ? !/^(where|if)$/.test(word) || before?.word === 'the'
      : before?.word === 'the' && /^(be|have|preposition)$/.test(role ?? '');
  });
}

/** "Update this list to show…", "delete the filter": said of the last answer, and not of the data. */
function speaksOfAnswer({ tokens, lexicon, conversation }: Request): boolean {
  const isOfData = (word: string): boolean =>
    lexicon.values.exact(word).length > 0 ||
    lexicon.names
      .matches(word)
      .some(({ grade, name }) => !name.attribute && (grade === 'exact' || grade === 'inflected'));
  return (
    (conversation.turns > 0 || conversation.business !== undefined) &&
    tokens.some(({ word, quote }, index) => {
      const before = tokens[index - 1]?.word ?? '';
      const isAnswer =
        OF_ANSWERS.test(word) && /^(the|this|that|these|those|an?|another|same|filtered|last)$/.test(before);
      const isPurpose = SHOWING.test(word) && /^(to|also|only)$/.test(before) && index + 1 < tokens.length;
      return quote === undefined && (isAnswer || isPurpose) && !isOfData(word);
    })
  );
}

/** `sure` if the message opens with a verb that can only command, and `maybe` if it has one where a command's could be. */
export function commandVerbIn(request: Request): 'sure' | 'maybe' | undefined {
  const { tokens, lexicon } = request;
  const { start } = coreOf(tokens);
  const { word = '' } = tokens[start] ?? {};
  const verbs = verbsAt(tokens, start, lexicon);
  // "Give" and "return" ask for rows, unless something is given to someone.
  const isRequest =
    factsOf(word).role !== undefined &&
    !verbs.some(({ noun, words }) => noun || words.length > 1) &&
    (verbs.every(({ isState }) => isState) ||
      /^(me|us)$/.test(tokens[start + 1]?.word ?? '') ||
      !tokens.some((each, index) => each.word === 'to' || (index > start + 1 && /^an?$/.test(each.word))));
  if (verbs.length > 0 && !isRequest) {
    if (isAbandoned(tokens, start) || speaksOfAnswer(request)) return undefined;
    const next = tokens[start + 1]?.word ?? '';
    const isOfData =
      lexicon.values.exact(word).length > 0 ||
      lexicon.names
        .matches(word)
        .some(({ grade, name }) => grade === 'exact' || (grade === 'inflected' && !name.attribute));
    const isNoun =
      verbs.every(({ words }) => words.length === 1) &&
      (/^(me|us|'s)$/.test(next) || (next !== 'out' && /^(preposition|be)$/.test(factsOf(next).role ?? '')));
    const isSure = verbs.some(
      ({ isSure, isState, words }) =>
        isSure || (isState && words.length === 1 && (POINTING.test(next) || tokens[start + 1]?.capitalised)),
    );
    // "Cancel B-1" is an order, though a column is called Cancel Date.
    if (CHANGING.has(word) && /\d/.test(next) && lexicon.values.exact(word).length === 0) return 'sure';
    return isSure && !isOfData && !isNoun ? 'sure' : 'maybe';
  }
  if (opensQuestion(tokens)) return undefined;
  const isLater = tokens.some((_, index) => {
    const afterPause =
      tokens[index - 1]?.kind === 'punctuation' ? coreOf(tokens.slice(index)).start + index : undefined;
    return (
      (afterPause !== undefined && verbsAt(tokens, afterPause, lexicon).length > 0) ||
      verbsAt(tokens, index, lexicon).some(
        ({ isSure, words, noun }) =>
          words.length > 1 || noun || NEWS.test(words[0] ?? '') || (isSure && index <= start + LONGEST_FRONTED),
      )
    );
  });
  return isLater && !speaksOfAnswer(request) ? 'maybe' : undefined;
}

/** The verb that opens a message, if it asks for a change that no command makes. */
export function undeclaredVerbIn({ tokens, lexicon }: Request): string | undefined {
  const { start } = coreOf(tokens);
  const [{ word = '' } = {}, next] = tokens.slice(start);
  const isUnknown = CHANGING.has(word) && verbsAt(tokens, start, lexicon).length === 0 && !lexicon.values.hasWord(word);
  const hasObject = next !== undefined && (POINTING.test(next.word) || next.capitalised);
  return isUnknown && hasObject && !lexicon.names.matches(word).some(({ grade }) => grade === 'exact')
    ? word
    : undefined;
}

/** "Do not close any urgent tickets" asks for no change, and for no rows either. */
export function forbidsChange(request: Request): boolean {
  const { tokens, lexicon, conversation } = request;
  const { start } = coreOf(tokens);
  const isDenial = tokens[start]?.word === 'do' && tokens[start + 1]?.word === 'not';
  if (!isDenial || factsOf(tokens[start + 2]?.word ?? '').role || speaksOfAnswer(request)) return false;
  // After an answer, "do not add" and "do not remove" may be said of its columns.
  return verbsAt(tokens, start + 2, lexicon).some(
    ({ isSure, isState }) => isState || (isSure && conversation.focus.length === 0),
  );
}
