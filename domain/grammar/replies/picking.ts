/** Which option a reply picks, by its place. */

import { functionKind } from '../../english/function-words.ts';
import { lemma } from '../../english/morphology.ts';
import { editDistance } from '../../lexicon/edit-distance.ts';
import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { findNumbers } from '../../text/numbers.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';

export interface Labelled {
  readonly label: string;
}

const NONE = wordSet('none nothing');
const ALL = wordSet('both all either');
const CHOOSING = wordSet('option choice number # no. mean meant pick choose take go');
const ASKING = wordSet('what which who how when where');
const PLACES: Readonly<Record<string, number>> = { former: 0, top: 0, latter: -1, last: -1, bottom: -1 };
/** The most words in a label that names a sense, and does not restate a question. */
const BRIEF = 4;

const isWord = ({ kind }: Token): boolean => kind !== 'punctuation' && kind !== 'emoji';
const isTelling = (token: Token): boolean => isWord(token) && !functionKind(token.word) && !CHOOSING.has(token.word);

const tellingIn = ({ label }: Labelled): Token[] => tokenise(label).filter(isTelling);

function byWords(options: readonly Labelled[], telling: readonly Token[]): number | undefined {
  const having = (isSame: (a: string, b: string) => boolean): Labelled[] =>
    options.filter(({ label }) => {
      const words = tokenise(label);
      return telling.length > 0 && telling.every((typed) => words.some(({ word }) => isSame(typed.word, word)));
    });
  const isSlip = (a: string, b: string): boolean => {
    const most = a.length > 7 ? 2 : 1;
    return a.length > 3 && !/\d/.test(a) && editDistance(a, b, most) <= most;
  };
  const exact = having((a, b) => lemma(a) === lemma(b));
  const fitting = exact.length > 0 ? exact : having((a, b) => lemma(a) === lemma(b) || isSlip(a, b));
  const inFull = fitting.filter((option) => tellingIn(option).length === telling.length);
  const [only, second] = inFull.length > 0 ? inFull : fitting;
  return only && !second ? options.indexOf(only) : undefined;
}

/** A message that could stand as a question is one, though a long option has all its words. */
function isQuestion(sentence: Sentence, telling: readonly Token[], options: readonly Labelled[]): boolean {
  const { form } = mannerOf(sentence);
  const areBrief = options.every((option) => tellingIn(option).length <= BRIEF);
  if (form === 'noun') return telling.length > (areBrief ? 2 : 1);
  return form === 'sentence' || sentence.says(ASKING);
}

/** The option that words from it pick, or that "not" and words of the only other leave. */
export function pickByWords(options: readonly Labelled[], sentence: Sentence): number | undefined {
  const typed = sentence.tokens.filter(isTelling);
  const telling = typed[0]?.word === 'no' ? typed.slice(1) : typed;
  const spelling = (tokens: readonly Token[]): string => tokens.map(({ word }) => word).join();
  const quoted = options.findIndex((option) => spelling(tellingIn(option)) === spelling(telling));
  if (telling.length > 0 && quoted >= 0) return quoted;
  if (isQuestion(sentence, telling, options)) return undefined;
  const refused = telling[0]?.word === 'not' && options.length === 2 ? byWords(options, telling.slice(1)) : undefined;
  return byWords(options, telling) ?? (refused === undefined ? undefined : 1 - refused);
}

/** `unclear` is a reply to the question that settles nothing: a number that no option has. */
export function pick(options: readonly Labelled[], sentence: Sentence): number | 'all' | 'no' | 'unclear' | undefined {
  const words = sentence.tokens.filter(isWord);
  const telling = words.filter(isTelling);
  const isOnly = (set: ReadonlySet<string>): boolean =>
    words.some(({ word }) => set.has(word)) &&
    telling.every(({ word }) => set.has(word)) &&
    !words.some(({ word }) => ASKING.has(word) || functionKind(word) === 'request');
  if (isOnly(NONE)) return 'no';
  if (isOnly(ALL)) return options.length > 1 ? 'all' : 0;
  if (telling.length <= 1 && !words.some(({ word }) => ASKING.has(word))) {
    const [number] = findNumbers(telling.length > 0 ? telling : words);
    const place = number ? number.value - 1 : PLACES[telling[0]?.word ?? ''];
    const isPlace = place !== undefined && Number.isInteger(place) && (!number || place >= 0);
    if (isPlace && options.at(place)) return place < 0 ? options.length + place : place;
    if (number && number.value < 10) return byWords(options, telling) ?? 'unclear';
  }
  return options.length > 1 ? pickByWords(options, sentence) : undefined;
}

/** "No, the other one", "the other Maya": the only rival, where there is just one. */
export function theOther([only, second]: readonly Labelled[], { says, tokens }: Sentence): number | undefined {
  const [first, ...rest] = tokens.filter((token) => isTelling(token) && token.word !== 'no');
  if (!only || second || first?.word !== 'other') return undefined;
  const isNamed = rest.length > 0 ? byWords([only], rest) === 0 : says('one');
  return isNamed ? 0 : undefined;
}
