/** Other ways to see an answer. */

import type { Span } from '../../chart/edge.ts';
import type { ChartStyle, FileFormat, Subject, Use } from '../../meaning/acts.ts';
import { wordSet } from '../../text/word-lists.ts';
import { courtesySenses, pastCourtesies } from '../forms/courtesies.ts';
import { advising, forms, IDLE, isDataWord, isLastAnswer, meaning, type Said, THAT, using } from '../forms/form.ts';
import { isPointer } from '../forms/rules.ts';
import { just, type Options, type Rule } from '../rule.ts';

const STYLES: Readonly<Record<ChartStyle, string>> = {
  pie: 'pie|piechart|donut',
  line: 'line|lines',
  bar: 'bar|bars|column|barchart',
  area: 'area',
  scatter: 'scatter|scatterplot',
  table: 'table',
  chart: 'chart|graph|plot',
};
const FORMATS: Readonly<Record<FileFormat, string>> = { csv: 'csv', xlsx: 'xlsx|xls|excel|spreadsheet|workbook' };

const ASKING_TO_SEE = wordSet('can could may i we let show give put draw display make get have see do me');

const shown =
  (use: Use) =>
  ({ question }: Said): Options<Subject> =>
    just(question.uses.length === 0 && using(question, use));

/** For a form that is no more than a verb and a question. */
const unlessData =
  (use: Use) =>
  (said: Said): Options<Subject> =>
    isDataWord(said.words[0], said.sentence) && !(said.spans.question && isLastAnswer(said.question))
      ? []
      : shown(use)(said);

/** "Just the urgent ones as a pie". "Just" is a courtesy before an instruction, but it is the point of a follow-up. */
const trailing =
  (use: Use) =>
  (said: Said): Options<Subject> => {
    const { question, spans, words, sentence } = said;
    const { start, end } = spans.question as Span;
    if (question.saved !== undefined || question.wording === undefined) return shown(use)(said);
    const rest = sentence.wordsIn({ start: Math.min(pastCourtesies(sentence, start), end), end });
    const pointer = rest.slice(rest.findIndex((word) => !ASKING_TO_SEE.has(word) && !IDLE.has(word)) >>> 0);
    if (pointer.length === 0 || isPointer(pointer, sentence)) return shown(use)({ ...said, question: THAT });
    const isValue = sentence.lexicon.values.exact(words.at(-1) ?? '').length > 0;
    const isWhole = !courtesySenses(sentence).some((courtesy) => courtesy.end === start);
    return isWhole && !isValue ? shown(use)({ ...said, question: { ...question, isFollowUp: true } }) : [];
  };

const charts = Object.entries(STYLES).flatMap(([name, style]): Rule[] => {
  const use = { kind: 'chart', style: name as ChartStyle } as const;
  const drawn = `${style} chart|graph|plot`;
  return [
    ...forms(
      `as|in a|an ${drawn}? instead?, as ${drawn}?, a|an? ${drawn}, make it|that|this a|an ${drawn}?,
       plot|chart|graph|draw $question as a|an ${drawn}?, a|an? ${drawn} of|for $question,
       show|draw|make|give me? a|an ${drawn} of|for $question`,
      shown(use),
      'subject',
    ),
    ...forms(
      `$question as a|an ${style}, $question as|in a|an ${drawn}, $question as ${drawn}`,
      trailing(use),
      'subject',
    ),
    ...forms(name === 'chart' ? `${style}, ${style} of? $question` : style, unlessData(use), 'subject'),
  ];
});

const files = Object.entries(FORMATS).flatMap(([name, format]): Rule[] => {
  const use = { kind: 'export', format: name as FileFormat } as const;
  const file = `a|an? ${format} file|sheet|spreadsheet?`;
  return [
    ...forms(`as|in|to|export|download? ${file}, export|download|save $question? as|to|in|into ${file}`, shown(use)),
    ...forms(`$question as ${file}`, trailing(use)),
  ];
});

export const showing: readonly Rule[] = [
  ...charts,
  ...files,
  ...forms('export|download $question?', unlessData({ kind: 'export', format: 'csv' })),
  ...forms('export|download it|that|this? as $format', advising('I can export as CSV or Excel.')),
  ...forms(
    `more|next, more|next rows|results|page, show|see more rows|results?, show|give me more, show? the next page, show? the rest, show me the rest`,
    meaning({ kind: 'press', action: 'more' }),
  ),
  ...forms(
    "show|the? sql, show me? the sql|query, what is|'s|was the sql|query, what sql|query did you run",
    meaning({ kind: 'press', action: 'sql' }),
  ),
  ...forms('show? the? other readings, what else could that|it mean', meaning({ kind: 'press', action: 'readings' })),
];
