// A yes/no column said by its opposite: "opted out" where the heading is Marketing Opt-in.

import type { Attribute } from '../../../catalog/catalog.ts';
import type { Span } from '../../../chart/edge.ts';
import { OPPOSITES } from '../../../english/lists/said-for.ts';
import { mapping } from '../../../english/tables.ts';
import { factsOf, type Word } from '../../../english/word-facts.ts';
import type { NameIndex } from '../../name-index.ts';

const opposites = mapping(OPPOSITES);
const LONGEST_PHRASE = 4;

export interface FlagMention extends Span {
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
export function findOpposites(words: readonly Word[], names: NameIndex): FlagMention[] {
  return words.flatMap((_, start) =>
    words.slice(start, start + LONGEST_PHRASE).flatMap((last, length) => {
      const end = start + length + 1;
      const said = words.slice(start, end).filter(({ token }, at) => at === 0 || token.word !== '-');
      if (last.token.kind !== 'word') return [];
      const phrases = [said.map(({ token }) => token.word), said.map(({ lemma }) => lemma)].map((each) =>
        each.join(' '),
      );
      const flags = new Set(phrases.flatMap(opposites).flatMap((phrase) => flagsNamed(phrase, names)));
      return [...flags].map((attribute) => {
        const isOwn = (at: number): boolean => !words[at]?.role && attribute.words.includes(words[at]?.lemma ?? '');
        const after = words[end]?.role ? end + 1 : end;
        return { attribute, start: isOwn(start - 1) ? start - 1 : start, end: isOwn(after) ? after + 1 : end };
      });
    }),
  );
}
