/** The leaves that forms are made of. Most messages have the words of none, and get none. */

import type { Leaf, Span } from '../../chart/edge.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import type { Rule } from '../rule.ts';
import { courtesySenses } from './courtesies.ts';
import { IDLE, WORD } from './form.ts';

const OPEN = new Set(['slot', 'subject']);
const MOST_EDGES = 20;
const LONGEST_NAME = 5;

/** The text of some tokens. Quotation marks are dropped if they enclose it all, and are otherwise kept. */
export function typedText(text: string, tokens: readonly Token[], { start, end }: Span): string {
  const [first, last] = [tokens[start], tokens[end - 1]] as [Token, Token];
  const isQuoted = first.quote !== undefined && first.quote === last.quote;
  const margin = ({ quote }: Token): number => (quote === undefined || isQuoted ? 0 : 1);
  return text.slice(Math.max(0, first.start - margin(first)), last.end + margin(last));
}

const isPause = ({ word, kind, quote }: Token): boolean =>
  quote === undefined && (kind === 'emoji' || IDLE.has(word) || /^([.,!?:;…—(]+|--+)$/.test(word));

/** A slot runs from a marker or a pause to another. It is taken as typed, since a new name may look like a slip. */
function slotSenses(text: string, { tokens }: Sentence, markers: readonly Span[]): Leaf[] {
  const typed = tokenise(text);
  const pauses = tokens.flatMap((token, at) =>
    isPause(token) || token.word === '-' ? { start: at, end: at + 1 } : [],
  );
  const bounds = [...markers, ...pauses];
  const isEdge = (at: number, side: 'start' | 'end'): boolean =>
    at > 0 &&
    at < tokens.length - 1 &&
    !isPause(tokens[at] as Token) &&
    typed.some((each) => each[side] === tokens[at]?.[side]);
  const last = tokens.findLastIndex((_, at) => isEdge(at, 'end')) + 1;
  const starts = [...new Set([1, ...bounds.map(({ end }) => end)])].filter((start) => isEdge(start, 'start'));
  const ends = [...new Set([last, ...bounds.map(({ start }) => start)])].filter((end) => isEdge(end - 1, 'end'));
  return starts
    .slice(0, MOST_EDGES)
    .flatMap((start) => ends.slice(0, MOST_EDGES).flatMap((end) => (end > start ? { start, end } : [])))
    .map((span) => sense(span, 'slot', typedText(text, tokens, span), []));
}

export class Forms {
  /** Every word that a form has. */
  readonly words: ReadonlySet<string>;
  /** Those that one opens with. */
  readonly verbs: ReadonlySet<string>;
  /** A form is filed under its last marker, which is more telling than "show" or "what". */
  private readonly filed = new Map<string, Rule[]>();

  constructor(rules: readonly Rule[]) {
    const wordsOf = (categories: readonly string[]): Set<string> =>
      new Set([...new Set(categories)].flatMap((each) => (each.startsWith(WORD) ? each.slice(WORD.length) : [])));
    this.words = wordsOf(rules.flatMap(({ pattern }) => pattern.flat()));
    this.verbs = wordsOf(rules.flatMap(({ pattern }) => pattern[0] ?? []));
    for (const form of rules)
      for (const category of form.pattern.findLast(([first = '']) => !OPEN.has(first)) ?? [])
        this.filed.get(category)?.push(form) ?? this.filed.set(category, [form]);
  }

  readonly wordSenses = ({ tokens }: Sentence): Leaf[] =>
    tokens.flatMap(({ word, quote }, start) =>
      quote === undefined && this.words.has(word)
        ? { category: WORD + word, start, end: start + 1, meaning: word, features: [] }
        : [],
    );

  /** Of the markers, those that a form could use, with the slots between them. Any words may be a reply, if one is awaited. */
  leaves(text: string, sentence: Sentence, markers: readonly Leaf[], isAwaiting = false): Leaf[] {
    const present = new Set([...OPEN, ...markers.map(({ category }) => category)]);
    const possible = [...present]
      .flatMap((category) => this.filed.get(category) ?? [])
      .filter(({ pattern }) => pattern.every((element) => element.some((each) => present.has(each))));
    if (possible.length === 0 && !isAwaiting) return [];
    const needed = new Set(possible.flatMap(({ pattern }) => pattern.flat()));
    const used = [...markers.filter(({ category }) => needed.has(category)), ...courtesySenses(sentence)];
    // "Send Maya the open orders": only the directory can tell where the name ends.
    const verbs = possible.flatMap(({ pattern: [verb = [], name, rest] }) =>
      name?.[0] === 'slot' && rest?.[0] === 'subject' ? verb : [],
    );
    const partings = used
      .filter(({ category }) => verbs.includes(category))
      .flatMap(({ end }) =>
        Array.from({ length: LONGEST_NAME }, (_, more) => ({ start: end + more + 1, end: end + more + 1 })),
      );
    const hasSlots = isAwaiting || [...OPEN].some((category) => needed.has(category));
    return [...used, ...(hasSlots ? slotSenses(text, sentence, [...partings, ...used]) : [])];
  }
}
