import { GAP, type Leaf } from '../chart/edge.ts';
import { keptCommand } from '../grammar/changes/kept.ts';
import { type Mood, moodOf } from '../grammar/changes/mood.ts';
import { caseSenses, fieldSenses } from '../grammar/changes/senses.ts';
import { verbSenses } from '../grammar/changes/verbs.ts';
import { IDLE, WORD } from '../grammar/forms/form.ts';
import { FORMS } from '../grammar/instructions.ts';
import { savedSenses } from '../grammar/saving/rules.ts';
import { timingSenses } from '../grammar/scheduling/recurrence.ts';
import { verdictSenses } from '../lexicon/senses/dialogue/verdicts.ts';
import { sense } from '../lexicon/senses/sense.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { CHANGING } from '../meaning/commands/declarations.ts';
import type { Discourse } from '../meaning/discourse.ts';
import { openingsOf } from '../recovery/openings.ts';
import { mended, type Senses, transplanted } from '../recovery/words/mend.ts';
import type { Wording } from '../recovery/words/wording.ts';
import { wordSet } from '../text/word-lists.ts';

/** What a message's chart needs beyond its question. Most messages need nothing. */
export interface ActLeaves {
  readonly leaves: readonly Leaf[];
  readonly mood?: Mood;
  /** The earlier command that the message may go on with. */
  readonly command?: Discourse['command'];
  /** A change is among what the chart is to look for. */
  readonly seeksOrder?: boolean;
}

/** "Every um Monday": what is said on both sides of an idle word. */
function aroundIdleWords(sentence: Sentence, senses: Senses): Leaf[] {
  const idle = sentence.tokens.slice(2, -2).filter(({ word, quote }) => IDLE.has(word) && quote === undefined);
  const without = idle.map((token) => ({ kind: 'filler', typed: [token], to: '', features: [] }));
  return idle.length > 0 ? transplanted(mended(sentence, without), idle, sentence, senses) : [];
}

export function actLeaves(text: string, { sentence, heard, owning }: Wording, discourse: Discourse): ActLeaves {
  const saved = savedSenses(discourse.saved ?? []);
  const senses: Senses = (each) =>
    [FORMS.wordSenses, verdictSenses, timingSenses, saved, verbSenses].flatMap((find) => find(each));
  const found = [...heard(senses), ...owning(aroundIdleWords(sentence, senses))];
  const verbs = found.filter(({ category }) => category === 'verb');
  const markers = found.filter(({ category }) => category !== 'verb');
  const hasVerb = verbs.length > 0 || sentence.says(CHANGING);
  const mood = hasVerb ? moodOf(verbs, openingsOf(sentence), sentence, discourse) : undefined;
  const command = keptCommand(discourse, sentence);
  const heads = [
    ...(mood?.kind === 'sure' || mood?.kind === 'maybe' ? verbs : []),
    ...(command ? [sense({ start: 0, end: 1 }, 'command', command.clauses, [])] : []),
  ];
  const seeksOrder = heads.length > 0;
  const cases = seeksOrder
    ? [...caseSenses(sentence.stored, text, heads, discourse), ...owning(fieldSenses(sentence.stored))]
    : [];
  const leaves = [...FORMS.leaves(text, sentence, markers, discourse.isAwaiting), ...heads, ...cases];
  return { leaves, mood, command, seeksOrder };
}

const OF_ACTS = wordSet(`${GAP} remark courtesy slot timing saved verdict verb rows field noun wording command`);

/** The edge is a sense that a question could use. */
export const isOfQuestion = ({ category }: Leaf): boolean => !OF_ACTS.has(category) && !category.startsWith(WORD);
