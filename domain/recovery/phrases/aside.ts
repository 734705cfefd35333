import { coincide, holds, type Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Bearing, bearingsOf, deniesTalk, isBlank, opensRequest } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { type Clause, clausesOf } from './clauses.ts';
import { editingTerms } from './editing-terms.ts';
import { type Interruption, passingOver } from './interruption.ts';
import { isHello, isRestricting } from './talk.ts';

const BOUNDS = wordSet('over under than least most above below within');

const OF_THE_DATA: readonly Bearing[] = ['name', 'value', 'number', 'period', 'stranger'];
const OF_THE_TALK: readonly Bearing[] = ['social', 'mental', 'foreign'];
const MOMENTS = /^(min(ute)?s?|hours?|secs?|seconds?|[ap]m)$/;
const TAKING_OBJECTS = new Set('it this that thanks thank thx sorry apologies asking help question q'.split(' '));
const WANTING = new Set(['want', 'need', 'like', 'mean', 'count']);
const BRACKETS: Record<string, string> = { '(': ')', '[': ']', '-': '-', '--': '--', '—': '—', ',': ',', '...': '...' };

/** A request word with an object, as in "I need the salary" but not "I need this by Friday". */
function asksForSomething({ start, end }: Span, sentence: Sentence, bearings: readonly Bearing[]): boolean {
  return sentence.words.slice(start, end).some(({ token, role }, index) => {
    const isNoun = sentence.words[start + index - 1]?.role === 'determiner';
    if (!opensRequest(sentence, start + index) || isNoun || token.word === 'like' || (role !== 'request' && index > 1))
      return false;
    if (bearings[start + index - 1] === 'negation' && !WANTING.has(token.word)) return false;
    const rest = sentence.words.slice(start + index + 1, end);
    const object = rest.findIndex(({ role, token }) => !role || (role === 'preposition' && token.word !== 'to'));
    const isVerb = ['to', 'you', 'i', 'we'].includes(rest[object - 1]?.token.word ?? '');
    const bearing = bearings[start + index + 1 + object] as Bearing;
    return object >= 0 && !isVerb && !['function', 'social', 'mental'].includes(bearing);
  });
}

/** "I think from Acme", "maybe for women": a hedge, and then more of the request. */
function isHedge(words: readonly Word[], own: readonly Bearing[]): boolean {
  const link = words.findIndex(({ role, token }) => role === 'preposition' && token.word !== 'to');
  const lead = words.slice(0, Math.max(link, 0));
  const object = own.slice(link + 1).find((each) => each !== 'function');
  if (link < 0 || !object || ['personal', 'social', 'mental'].includes(object)) return false;
  return lead.every(({ token }, index) => own[index] !== 'foreign' && !TAKING_OBJECTS.has(token.word));
}

/** Prices a clause as talk by what its words are, or refuses. */
function priced(clause: Clause, isBeforeRequest: boolean, sentence: Sentence): Interruption | undefined {
  const bearings = bearingsOf(sentence);
  const words = sentence.words.slice(clause.start, clause.end);
  const isMoment = (at: number): boolean =>
    !BOUNDS.has(words[at - 1]?.token.word ?? '') &&
    (MOMENTS.test(words[at + 1]?.token.word ?? '') || words[0]?.token.word === 'thanks');
  const given = bearings.slice(clause.start, clause.end);
  const own = given.map((bearing, at) => (bearing === 'number' && isMoment(at) ? 'keyword' : bearing));
  const count = (kinds: readonly Bearing[]): number => own.filter((each) => kinds.includes(each)).length;
  const [talk, data] = [count(OF_THE_TALK), count(OF_THE_DATA)];
  const isIdle = ({ partOfSpeech }: Word, index: number): boolean =>
    own[index] !== 'foreign' || partOfSpeech === 'adverb';
  const isSpoken = count(['personal', 'social', 'mental']) > 0;
  const isStatement = words.some(({ role }) => role === 'be' || role === 'have') && talk > 1 && isBeforeRequest;
  if (words.some(({ token }) => isRestricting(token.word))) return undefined;
  const asks = asksForSomething(clause, sentence, bearings);
  if (clause.isMotive && (!asks || isBeforeRequest) && !own.includes('number'))
    return { ...clause, kind: 'aside', features: ['aside', 'aside:motive'], cost: COSTS.aside };
  if (talk === 0 || !(isSpoken || isStatement || (data === 0 && words.every(isIdle)))) return undefined;
  // "Um the highest (if you can) salary": words that lead on into the request are part of it.
  const last = words.at(-1) as Word;
  const leadsOn = own.includes('keyword') || ['relative', 'preposition', 'determiner'].includes(last.role ?? '');
  const isOnlyHesitant = count(['personal', 'mental']) === 0 && !words.some(({ token }) => isHello(token.word));
  if (asks || isHedge(words, own) || (leadsOn && isOnlyHesitant)) return undefined;
  const isGreeting = isHello(words[0]?.token.word ?? '') && own.length <= 3 && count(['stranger']) === data;
  const isOfData = data > 0 && !isGreeting;
  const isExact = own.includes('number') || words.some(({ token }) => token.quote !== undefined);
  if (isOfData && (data > talk || isExact)) return undefined;
  const denies = own.some((each, index) => each === 'negation' && !deniesTalk(sentence, clause.start + index));
  // "I can't find it anywhere" is about the speaker, but "I don't want those" is about the answer.
  const isOfSpeaker = words[0]?.token.word === 'i' && data === 0 && !words.some(({ lemma }) => WANTING.has(lemma));
  if (denies && !isBeforeRequest && !isOfSpeaker) return undefined;
  const features = ['aside', ...own.flatMap((each) => (isOfData && OF_THE_DATA.includes(each) ? `aside:${each}` : []))];
  if (isGreeting && isBeforeRequest) features.push('aside:greeting');
  if (!isSpoken) features.push('aside:impersonal');
  const kind = count(['social', 'function', 'personal']) === own.length ? 'filler' : 'aside';
  return { ...clause, kind, features, cost: isOfData ? COSTS.doubtfulAside : COSTS.aside };
}

/** With its brackets, so that what it interrupts goes on as if nothing had been said. */
function bracketed(aside: Interruption, sentence: Sentence): Interruption[] {
  const [before, after] = [sentence.word(aside.start - 1), sentence.word(aside.end)];
  if (BRACKETS[before] !== after) return [aside];
  const whole = { start: aside.start - 1, end: aside.end + 1 };
  // "Total, sorry, average" takes a word back.
  const mayCorrect = editingTerms(sentence).some((term) => coincide(term, whole));
  const features = [...aside.features, ...(mayCorrect ? ['aside:may-correct'] : [])];
  const withBrackets = { ...aside, ...whole, features: [...features, 'aside:bracketed'] };
  return before === ',' ? [withBrackets, { ...aside, features }] : [withBrackets];
}

/** Neighbouring asides of one price are paid for once, so that a long preamble stays under the ceiling. */
function merged(asides: readonly Interruption[], bearings: readonly Bearing[]): Interruption[] {
  const runs: Interruption[] = [];
  for (const aside of asides) {
    const last = runs.at(-1);
    if (!last || !bearings.slice(last.end, aside.start).every(isBlank)) runs.push(aside);
    else {
      const features = [...last.features, ...aside.features.slice(1)];
      const kind = last.kind === aside.kind ? last.kind : 'aside';
      const cost = Math.max(last.cost ?? 0, aside.cost ?? 0);
      runs[runs.length - 1] = { ...last, end: aside.end, kind, features, cost };
    }
  }
  return runs;
}

export function asidesIn(sentence: Sentence): Interruption[] {
  const bearings = bearingsOf(sentence);
  const asides: Interruption[] = [];
  const isHeard = (position: number): boolean => !asides.some((aside) => holds(aside, position));
  for (const clause of clausesOf(sentence)) {
    const isBeforeRequest =
      bearings.slice(clause.end).some((each) => each !== 'mark') &&
      !bearings.slice(0, clause.start).some((each, position) => OF_THE_DATA.includes(each) && isHeard(position));
    const found = isHeard(clause.start) && priced(clause, isBeforeRequest, sentence);
    if (found) asides.push(found);
  }
  const runs = merged(asides, bearings);
  // A part of a run may be the request after all: "sorry, forget that".
  return [...new Set([...runs, ...asides])].flatMap((each) => bracketed(each, sentence));
}

/** "quick q:", "(my boss is asking)", "I have a meeting soon.": whole clauses about the talk, not the data. */
export const aside = passingOver('aside', COSTS.aside, asidesIn);
