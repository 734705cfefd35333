/** The set forms in which people speak of the bot itself, such as "define $phrase as $english". */

import type { Span } from '../../chart/edge.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { type Act, type Named, refusal, type Subject, type Use } from '../../meaning/acts.ts';
import type { Category, Meanings } from '../../meaning/frames/constituents.ts';
import { wordSet } from '../../text/word-lists.ts';
import { just, marked, type Options, operatorIn, type Rule } from '../rule.ts';

/** What filled a form. */
export interface Said {
  /** By the names of the slots. */
  readonly slots: Readonly<Record<string, string | undefined>>;
  readonly spans: Readonly<Record<string, Span | undefined>>;
  /** What stood for `$question`, or else the last answer. */
  readonly question: Subject;
  /** The form's own words. */
  readonly words: readonly string[];
  readonly sentence: Sentence;
}

export const THAT: Subject = { kind: 'use', uses: [] };

const CATEGORIES: Readonly<Record<string, Category>> = {
  question: 'subject',
  saved: 'saved',
  before: 'timing',
  amid: 'timing',
  after: 'timing',
};

export const WORD = 'word:';

/** A word that only holds up the talk, and adds nothing to any slot beside it. */
export const IDLE = wordSet('please pls plz kindly thanks thx ty um umm uh er hmm');

const isMark = (word: string): boolean => !/[\p{L}\d]/u.test(word) || word.startsWith(':');

/** Between the parts of a form nothing is heard but marks and idle words. Talk that recovery is sure of is not heard. */
export const quiet: Rule['joins'] = (sentence, gap) =>
  !gap || (gap.cost === 0 && operatorIn(gap, sentence).words.every((word) => IDLE.has(word) || isMark(word)));

/** A form's parts are all kept, whatever they score: it is for the ranker to weigh the whole. */
export const formal = (production: Rule): Rule => ({ ...production, joins: quiet, leeway: Number.POSITIVE_INFINITY });

function expanded([first, ...rest]: readonly string[]): string[][] {
  if (first === undefined) return [[]];
  const tails = expanded(rest);
  const own = tails.map((tail) => [first.replace(/\?$/, ''), ...tail]);
  return first.endsWith('?') ? [...own, ...tails] : own;
}

/**
 * A production for each pattern of a list. An element is a `$slot`, or words parted by `|`, and with a `?` it may be
 * left out (FlexP).
 */
export function forms<Makes extends 'instruction' | 'subject' = 'instruction'>(
  patterns: string,
  build: (said: Said) => Options<Meanings[NoInfer<Makes>]>,
  makes?: Makes,
): Rule[] {
  const production = (elements: readonly string[]): Rule => ({
    name: 'form',
    makes: makes ?? 'instruction',
    pattern: elements.map((each) =>
      each.startsWith('$') ? [CATEGORIES[each.slice(1)] ?? 'slot'] : each.split('|').map((word) => WORD + word),
    ),
    build(parts, sentence, spans) {
      const named = <Part>(all: readonly Part[]): Record<string, Part> =>
        Object.fromEntries(
          all.flatMap((part, at) => (elements[at]?.[0] === '$' ? [[elements[at].slice(1), part]] : [])),
        );
      const { question = THAT, ...slots } = named(parts);
      const words = parts.filter((_, at) => elements[at]?.[0] !== '$');
      const said = { slots, spans: named(spans), question, words, sentence } as Said;
      return marked(build(said), ...words.map(() => 'form:word'));
    },
  });
  return patterns.split(/,\s+/).flatMap((pattern) => expanded(pattern.split(' ')).map(production).map(formal));
}

/** For a form that means the same whatever fills it. */
export const meaning = (act: Act) => (): Options<Act> => just(act);

/** For what is plainly an instruction, but not one that can be carried out. */
export const advising = (advice: string) => (): Options<Act> => just(refusal(advice), 'form:near-miss');

/** For a form that names one thing. */
export const naming =
  (kind: Extract<Act, Named>['kind'] | 'forget-file' | 'restore-file', isExplicit?: true) =>
  ({ slots: { name = '' } }: Said): Options<Act> =>
    just({ kind, name, isExplicit });

/** What is kept or sent stands alone: a stray filter from the talk before it would be repeated for ever. */
export const using = (subject: Subject, use: Use): Subject => ({
  ...subject,
  isFollowUp: (subject.isFollowUp && (use.kind === 'chart' || use.kind === 'export')) || undefined,
  uses: [...subject.uses, use],
});

export const isLastAnswer = ({ saved, wording }: Subject): boolean => saved === undefined && wording === undefined;

/** A table may be called Posts or Plots, and then its name is no instruction. */
export const isDataWord = (word = '', { lexicon }: Pick<Sentence, 'lexicon'>): boolean =>
  isNameWord(word, lexicon) || lexicon.values.hasWord(word);

export const isNameWord = (word: string, { names }: Lexicon): boolean =>
  names.matches(word).some(({ grade }) => grade === 'exact' || grade === 'inflected');
