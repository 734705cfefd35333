import { factsOf } from '../../english/word-facts.ts';
import { PARTICLES } from '../../lexicon/glossary.ts';
import { type Act, FISCAL_START, refusal } from '../../meaning/acts.ts';
import { sumIn } from '../../text/sums.ts';
import { wordSet } from '../../text/word-lists.ts';
import { forms, meaning, type Said } from '../forms/form.ts';
import { asks } from '../replies/rules.ts';
import { just, type Options, type Rule } from '../rule.ts';

const bare = (phrase = ''): string =>
  phrase.replace(/^(?:the (?:word|term|phrase|verb) |(?:an?|the|to) )/i, '').replace(/^["“']|["”',]+$/g, '');

/** A slot does not begin with a bracket, though a sum may. */
const whole = (english = ''): string =>
  '('.repeat(Math.max(0, english.split(')').length - english.split('(').length)) + english;

const ANY_ONE = wordSet('a an one any');

/** A column may be called "Payment Means". */
const isNoun = ({ words, sentence }: Said): boolean =>
  words.includes('means') && [...sentence.lexicon.names.having('means')].length > 0;

const defining = (said: Said): Options<Act> =>
  just(!isNoun(said) && { kind: 'teach', phrase: bare(said.slots.phrase), english: whole(said.slots.english) });

/** "Status is open" is a fragment of a question. Only a word that the data lacks can be taught with "is". */
function stating({ slots, sentence }: Said): Options<Act> {
  const [typed, phrase, english] = [slots.phrase ?? '', bare(slots.phrase), whole(slots.english)];
  const words = phrase.toLowerCase().split(' ');
  const { names, values, glossary } = sentence.lexicon;
  const isKnown = (word: string): boolean =>
    values.hasWord(word) ||
    glossary.words().includes(word) ||
    names.matches(word).some(({ grade }) => grade === 'exact' || grade === 'inflected' || grade === 'short');
  // A whale is a client with..., VIP clients are those with...
  const opening = english.split(' ')[0]?.toLowerCase() ?? '';
  const isGeneric = /^an? /i.test(typed)
    ? ANY_ONE.has(opening)
    : words.length > 1 && ['those', 'ones', words.at(-1)].includes(opening);
  const isFree = (word: string): boolean => !factsOf(word).role || PARTICLES.has(word);
  // Net revenue is revenue minus fees.
  const isQualified = isGeneric || (words.every(isFree) && !!sumIn(english));
  const isNew = isQualified ? !words.every(isKnown) : words.every((word) => isFree(word) && !isKnown(word));
  return just(isNew && !asks(sentence) && { kind: 'teach', phrase, english, isGeneric }, 'form:statement');
}

const word =
  (kind: 'explain-word' | 'forget-word' | 'restore-word', isExplicit?: true) =>
  ({ slots }: Said): Options<Act> =>
    just({ kind, name: bare(slots.name), isExplicit });

export const teaching: readonly Rule[] = [
  ...forms(
    `remember|learn|note that $phrase means|is|= $english, remember|learn|teach : $phrase means|is|= $english,
     remember|learn $phrase means|= $english, from now on $phrase means|is $english, define $phrase as|: $english,
     let $phrase mean $english, by $phrase i|we mean $english, when i|we say $phrase i|we mean $english,
     $phrase is another|our word|name|term for $english, $phrase is a synonym|word for|of $english, $phrase is short for $english,
     $phrase is defined as $english, $phrase stands for $english, $phrase should mean $english,
     $phrase means the same as $english, $phrase means $english`,
    defining,
  ),
  ...forms('$phrase is|are|=|equals $english', stating),
  ...forms(
    'our|the|my? fiscal|financial year starts|begins|runs in|on|from? $english, our|the|my? fy starts|begins in|on? $english',
    ({ slots, sentence }) =>
      just(!asks(sentence) && { kind: 'teach', phrase: FISCAL_START, english: slots.english ?? '' }),
  ),
  ...forms(
    'remember that|it|this',
    meaning(refusal('I have offered nothing to remember. Say "WORD means ..." to teach me.', 'info')),
  ),
  ...forms(
    `taught|learned|learnt words, list|show the|me|all? taught|learned|learnt|your words|definitions,
     list|show words|vocabulary|glossary, what words have|did you learn|learned|learnt, what words do you know,
     what have you learned|learnt, what words? have you been taught, what have i|we taught you`,
    meaning({ kind: 'list-words' }),
  ),
  ...forms(
    `list|show|top? the|me|all? unknown words, show me the unknown words, what are the unknown words,
     what|which words do|did you not know|understand, what|which words do|did not you know|understand,
     what|which words should i|we teach you`,
    meaning({ kind: 'list-unknown-words' }),
  ),
  ...forms('what does|do $name mean, define $name, who taught you $name', word('explain-word')),
  ...forms(
    'forget|unlearn the word|term|phrase $name, forget what $name means, unlearn $name',
    word('forget-word', true),
  ),
  ...forms('forget about? $name, remove|delete the word|definition $name', word('forget-word')),
  ...forms('restore the|my? word|term|phrase $name', word('restore-word', true)),
  ...forms('restore $name, bring back $name', word('restore-word')),
];
