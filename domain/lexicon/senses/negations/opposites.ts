import { entriesOf, mapping } from '../../../english/tables.ts';
import type { Condition } from '../../../meaning/graph.ts';
import type { ValueHit } from '../../values.ts';

// A yes/no column said by its opposite: "opted out" where the heading is Marketing Opt-in.

import type { Attribute } from '../../../catalog/catalog.ts';
import type { Leaf, Span } from '../../../chart/edge.ts';
import { OPPOSITES } from '../../../english/lists/said-for.ts';
import { factsOf, type Word } from '../../../english/word-facts.ts';
import { not } from '../../../meaning/conditions.ts';
import { conditionFrame } from '../../../meaning/frames/frames.ts';
import { flagIs } from '../../../meaning/states.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import type { NameIndex } from '../../name-index.ts';
import type { Sentence } from '../../sentence.ts';
import { sense } from '../sense.ts';

const opposites = mapping(OPPOSITES);
const OPENINGS = new Set(entriesOf(OPPOSITES).flatMap(([phrases]) => phrases.map((phrase) => phrase.split(' ')[0])));
const LONGEST_PHRASE = 4;

interface FlagMention extends Span {
  readonly attribute: Attribute;
}

function flagsNamed(phrase: string, names: NameIndex): Attribute[] {
  const [first = '', ...rest] = phrase.split(' ');
  return [...names.having(first)].flatMap(({ attribute, words }) => {
    const forms = words.flatMap((word) => factsOf(word).forms);
    const isNegative = words.some((word) => ['no', 'not', 'non'].includes(word)) && !words.includes('yes');
    return attribute?.type === 'flag' && !isNegative && rest.every((word) => forms.includes(word)) ? [attribute] : [];
  });
}

/** The runs of words that say a flag is off. They take in the heading's other words: "SLA breaches" for Made SLA. */
function findOpposites(words: readonly Word[], names: NameIndex): FlagMention[] {
  const mayOpen = ({ token, lemma }: Word): boolean => OPENINGS.has(token.word) || OPENINGS.has(lemma);
  return words.flatMap((first, start) =>
    (mayOpen(first) ? words.slice(start, start + LONGEST_PHRASE) : []).flatMap((last, length) => {
      const end = start + length + 1;
      const said = words.slice(start, end).filter(({ token }, at) => at === 0 || token.word !== '-');
      if (last.token.kind !== 'word') return [];
      const phrases = [said.map(({ token }) => token.word).join(' '), said.map(({ lemma }) => lemma).join(' ')];
      const flags = new Set(phrases.flatMap(opposites).flatMap((phrase) => flagsNamed(phrase, names)));
      return [...flags].map((attribute) => {
        const isOwn = (at: number): boolean => !words[at]?.role && attribute.words.includes(words[at]?.lemma ?? '');
        const after = words[end]?.role ? end + 1 : end;
        return { attribute, start: isOwn(start - 1) ? start - 1 : start, end: isOwn(after) ? after + 1 : end };
      });
    }),
  );
}

/** "Unassigned", "nonprofit": the attribute that the rest of the word names is empty, or false. */
export function negatedSenses(sentence: Sentence): Leaf[] {
  return sentence.words.flatMap(({ token }, start) => {
    const rest = /^(?:un|non|in)(\w{4,})$/.exec(token.word)?.[1];
    if (!rest || (token.word.startsWith('in') && !/(ive|ble|ete|id)$/.test(rest))) return [];
    const having = ({ entity }: Attribute, condition: Condition): Leaf => {
      const features = ['negated-word', `table:${sentence.salience(entity)}`];
      return sense({ start, end: start + 1 }, 'condition', conditionFrame(entity, [condition]), features);
    };
    const attributes = sentence.lexicon.names.matches(rest).flatMap(({ name: { attribute }, grade }) => {
      if (!attribute || !['exact', 'inflected', 'derived'].includes(grade)) return [];
      if (attribute.type === 'flag') return having(attribute, flagIs(attribute, false));
      return attribute.empty > 0 ? having(attribute, { kind: 'empty', term: attributeTerm(attribute.id) }) : [];
    });
    const denied = ({ attribute, values }: ValueHit): Leaf =>
      having(sentence.schema.attribute(attribute), not({ kind: 'is', term: attributeTerm(attribute), values }));
    return [...attributes, ...sentence.lexicon.values.exact(rest).map(denied)];
  });
}

export const oppositeSenses = (sentence: Sentence): Leaf[] =>
  findOpposites(sentence.words, sentence.lexicon.names).map(({ attribute, ...span }) => {
    const idiom = span.end - span.start > 1 ? ['word:idiom'] : [];
    const features = ['flag:opposite', ...idiom, `table:${sentence.salience(attribute.entity)}`];
    const frame = conditionFrame(attribute.entity, [flagIs(attribute, false)]);
    return sense(span, 'condition', frame, features, { kind: 'opposite-flag' });
  });
