import { fillChart } from '../../chart/chart.ts';
import type { Leaf, Span } from '../../chart/edge.ts';
import { indexGrammar, type Production } from '../../chart/production.ts';
import { meaningKey, same } from '../../meaning/canonical.ts';
import type { Token } from '../../text/tokens.ts';

/** The wording, as typed, that filled each `$slot` of a form. */
export type Slots = Readonly<Record<string, string>>;

const POLITE = new Set('please pls kindly ok okay now so hey hi also and then just thanks oh actually'.split(' '));
const ASKING = /^(can|could|would|will) (you|u)$/;
const WANTING = /^(i|we) (want|need|'d like|would like)( you)? to$|^let (us|'s)$|^go ahead and$/;

const isPadding = (token: Token | undefined): boolean =>
  token !== undefined && token.quote === undefined && (/^[.,!?:;]+$/.test(token.word) || token.kind === 'emoji');

/** The message without the courtesies around it. */
export function coreOf(tokens: readonly Token[]): Span {
  let [start, end] = [0, tokens.length];
  const opening = (length: number): string =>
    tokens
      .slice(start, start + length)
      .map(({ word }) => word)
      .join(' ');
  while (start < end) {
    const phrase = [2, 3, 4, 5, 6].find((length) => ASKING.test(opening(length)) || WANTING.test(opening(length)));
    if (!phrase && !POLITE.has(opening(1)) && !isPadding(tokens[start])) break;
    start += phrase ?? 1;
  }
  while (end > start && (isPadding(tokens[end - 1]) || /^(please|pls|thanks)$/.test(tokens[end - 1]?.word ?? '')))
    end--;
  return { start, end };
}

/** The text of some tokens. Quotation marks are dropped if they enclose it all, and are otherwise kept. */
export function wordingOf(text: string, tokens: readonly Token[], { start, end }: Span): string {
  const [first, last] = [tokens[start], tokens[end - 1]] as [Token, Token];
  const isQuoted = first.quote !== undefined && first.quote === last.quote;
  const margin = ({ quote }: Token): number => (quote === undefined || isQuoted ? 0 : 1);
  return text.slice(Math.max(0, first.start - margin(first)), last.end + margin(last));
}

const isSlot = (element: readonly string[]): boolean => element[0]?.startsWith('$') === true;
const categoryOf = (word: string): string => `word:${word}`;
const LIMITS = {
  steps: 2000,
  matches: 40_000,
  margin: 0,
  ceiling: 0,
  slack: 0,
  spread: 1,
  patience: Number.POSITIVE_INFINITY,
};

/**
 * Parses the set forms in which people speak of the bot itself, such as "define $phrase as $english". An element is a
 * slot, or words parted by `|`. Gives the matches in the order of the forms, each with its shortest first slot first.
 */
export function formParser<Meaning>(
  forms: readonly (readonly [Meaning, string])[],
): (text: string, tokens: readonly Token[]) => { meaning: Meaning; slots: Slots }[] {
  const patterns = forms.flatMap(([meaning, list]) =>
    list.split(/,\s+/).map((form) => ({ meaning, elements: form.split(' ').map((each) => each.split('|')) })),
  );
  const productions = patterns.map(
    ({ elements }, form): Production<undefined> => ({
      name: 'form',
      makes: 'form',
      pattern: [['begin'], ...elements.map((each) => (isSlot(each) ? ['wording'] : each.map(categoryOf))), ['end']],
      build: ([, ...parts]) => {
        const slots = elements.flatMap((each, index) => (isSlot(each) ? [[each[0]?.slice(1), parts[index]]] : []));
        return [{ meaning: { form, slots: Object.fromEntries(slots) }, features: [] }];
      },
    }),
  );
  // A form is filed under its last words, which are more telling than "show" or "what".
  const formsWith = new Map<string, number[]>();
  for (const [form, { elements }] of patterns.entries())
    for (const word of elements.findLast((each) => !isSlot(each)) ?? [])
      formsWith.set(word, [...(formsWith.get(word) ?? []), form]);

  return (text, tokens) => {
    const core = coreOf(tokens);
    const words = tokens.slice(core.start, core.end).map(({ word, quote }) => (quote === undefined ? word : ''));
    const isSaid = (element: readonly string[]): boolean => element.some((word) => words.includes(word));
    const possible = [...new Set(words.flatMap((word) => formsWith.get(word) ?? []))].filter((form) =>
      patterns[form]?.elements.every((each) => isSlot(each) || isSaid(each)),
    );
    if (possible.length === 0) return [];
    const markers = new Set(possible.flatMap((form) => patterns[form]?.elements.flat() ?? []));
    const leaf = (category: string, start: number, end: number, meaning?: string): Leaf => ({
      category,
      start: start + 1,
      end: end + 1,
      meaning,
      features: [],
    });
    const marked = words.flatMap((word, index) => (markers.has(word) ? index : [])).slice(0, 16);
    const wordings = [0, ...marked.map((index) => index + 1)].flatMap((start) =>
      [...marked, words.length]
        .filter((end) => end > start)
        .map((end) =>
          leaf('wording', start, end, wordingOf(text, tokens, { start: core.start + start, end: core.start + end })),
        ),
    );
    const leaves = [
      leaf('begin', -1, 0),
      leaf('end', words.length, words.length + 1),
      ...marked.map((index) => leaf(categoryOf(words[index] as string), index, index + 1)),
      ...wordings,
    ];
    const { cells } = fillChart(leaves, {
      grammar: indexGrammar(possible.flatMap((form) => productions[form] ?? [])),
      context: undefined,
      goal: 'form',
      repairs: [],
      weigh: () => 0,
      key: meaningKey,
      same,
      beamOf: () => ({ width: 20, spread: 1 }),
      limits: LIMITS,
    });
    const lengthOf = (slots: Slots): number => Object.values(slots)[0]?.length ?? 0;
    return cells
      .edges('form')
      .map(({ meaning }) => meaning as { form: number; slots: Slots })
      .sort((a, b) => a.form - b.form || lengthOf(a.slots) - lengthOf(b.slots))
      .map(({ form, slots }) => ({ meaning: patterns[form]?.meaning as Meaning, slots }));
  };
}
