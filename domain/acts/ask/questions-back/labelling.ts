/** Says how rival readings differ, in as few of the user's own terms as will tell them apart. */
import { coincide, type Edge } from '../../../chart/edge.ts';

import type { Sentence } from '../../../lexicon/sentence.ts';
import { same } from '../../../meaning/canonical.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import { attributeName, capitalised, pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import { sensesIn } from '../../../ranking/namesakes.ts';
import type { RankedReading } from '../../../ranking/readings.ts';
import { textOf } from '../../../text/tokens.ts';

export interface Contrast {
  readonly ask: string;
  readonly labelled: readonly (readonly [label: string, RankedReading])[];
}

/** A reading that differs in more than the one word is left out if it lags this far behind those that do not. */
const ALSO_RAN = 0.75;

function senseLabel({ meaning }: Edge, isOneAttribute: boolean, { schema }: Sentence): string | undefined {
  const { things, show = [], bare } = meaning as Partial<Frame>;
  const [[condition], [term, second]] = [things?.where ?? [], show];
  if (!things || second) return undefined;
  const owned = (id: string): string => {
    const [name, owner] = [attributeName(id, schema), singularName(things.entity, schema)];
    return name.startsWith(owner) ? name : `${owner}'s ${name}`;
  };
  if (bare && condition?.kind === 'is')
    return isOneAttribute ? String(condition.values[0]) : `${condition.values[0]}, the ${owned(bare)}`;
  if (term?.kind === 'attribute')
    return capitalised(`${attributeName(term.attribute, schema)} of ${pluralName(things.entity, schema)}`);
  return term || condition ? undefined : capitalised(pluralName(things.entity, schema));
}

/** "Which Maya?": the readings differ in the sense of the same few words, and in no others. */
function bySense(readings: readonly RankedReading[], sentence: Sentence): Contrast | undefined {
  const [first = [], ...others] = readings.map(sensesIn);
  const changed = (senses: readonly Edge[]): Edge | undefined => {
    const own = senses.filter(
      (each) => !first.some((other) => coincide(each, other) && same(each.meaning, other.meaning)),
    );
    return own.length === 1 && senses.length === first.length ? own[0] : undefined;
  };
  const span = changed(others[0] ?? []);
  if (!span) return undefined;
  const senses = [first.find((each) => coincide(each, span)), ...others.map(changed)].map((each) =>
    each && coincide(each, span) ? each : undefined,
  );
  const attributes = new Set(senses.flatMap((each) => (each ? [(each.meaning as Partial<Frame>).bare] : [])));
  const labels = senses.map((each) => each && senseLabel(each, attributes.size === 1, sentence));
  if (!labels[0] || !labels[1] || labels[0] === labels[1]) return undefined;
  const least = (readings[1]?.score ?? 0) - ALSO_RAN;
  const labelled = readings.flatMap((reading, index) => {
    const label = labels.indexOf(labels[index]) === index ? labels[index] : undefined;
    return label || reading.score > least
      ? [[label ?? paraphrase(reading.question, sentence.schema), reading] as const]
      : [];
  });
  const typed = textOf(sentence.tokens.slice(span.start, span.end));
  const at = labels[0].toLowerCase().indexOf(typed.toLowerCase());
  const isName = attributes.size === 1 && !attributes.has(undefined) && at >= 0;
  return {
    ask: isName ? `Which ${labels[0].slice(at, at + typed.length)}?` : `What do you mean by "${typed}"?`,
    labelled,
  };
}

/** The words that all the texts start with, and those that they all end with. */
function sharedEnds(texts: readonly (readonly string[])[]): [number, number] {
  const [first = []] = texts;
  const most = Math.min(...texts.map(({ length }) => length)) - 1;
  let [start, end] = [0, 0];
  while (start < most && texts.every((words) => words[start] === first[start])) start++;
  while (start + end < most && texts.every((words) => words.at(-1 - end) === first.at(-1 - end))) end++;
  // A name is shown whole, though its rivals share a part of it.
  const isName = (word: string | undefined): boolean => /^\p{Lu}/u.test(word ?? '');
  while (start > 1 && isName(first[start - 1])) start--;
  while (end > 0 && isName(first.at(-end))) end--;
  // A word or two in common is easier to read in place.
  return start + end > 2 ? [start, end] : [0, 0];
}

function byRestatement(readings: readonly RankedReading[], { schema }: Sentence): Contrast {
  const texts = readings.map(({ question }) => paraphrase(question, schema).split(' '));
  const [first = []] = texts;
  const [start, end] = texts.length > 1 ? sharedEnds(texts) : [0, 0];
  const shared = [...first.slice(0, start), '…', ...first.slice(first.length - end)].join(' ');
  const labels = texts.map((words) => words.slice(start, -end || undefined).join(' '));
  return {
    ask: texts.length === 1 ? 'Did you mean this?' : `Which do you mean?${start + end > 0 ? ` ${shared}` : ''}`,
    labelled: readings.map((reading, index) => [labels[index] as string, reading]),
  };
}

export function contrast(readings: readonly RankedReading[], sentence: Sentence): Contrast {
  const texts = readings.map(({ question }) => paraphrase(question, sentence.schema));
  const different = readings.filter((_, index) => texts.indexOf(texts[index] as string) === index);
  return bySense(different, sentence) ?? byRestatement(different, sentence);
}
