import type { ChartStyle, FileFormat } from '../reply.ts';
import { carryOut, isPointer } from '../send/errands.ts';
import { advising, type Forms, type Handler, type Intent, type Press } from '../workspace/intents.ts';
import { coreWording, opensWithDataWord } from '../workspace/team-question.ts';
import { pressedInWords } from './buttons.ts';

const STYLES: Readonly<Record<ChartStyle, string>> = {
  pie: 'pie|piechart|donut',
  line: 'line|lines',
  bar: 'bar|bars|column|barchart',
  area: 'area',
  table: 'table',
  chart: 'chart|graph|plot',
};
const FORMATS: Readonly<Record<FileFormat, string>> = { csv: 'csv', xlsx: 'xlsx|xls|excel|spreadsheet|workbook' };

const ASKING_TO_SEE = /^((can|could|may|i|we|let|show|give|put|draw|display|make|get|have|see|do|me)( |$))+/i;

/** The words may belong to a question after all ("sold as a table"), so what is not understood is left to be one. */
const perhaps =
  (intent: Intent): Handler =>
  async ({ question, fragment }, occasion) => {
    // "Just" and "and" are courtesies before an instruction, but they are the point of a follow-up.
    const { text } = occasion.message;
    const wording = fragment ? text.slice(0, text.indexOf(fragment) + fragment.length) : question;
    const pointer = (fragment ?? question)?.replace(ASKING_TO_SEE, '');
    const isOfLast = !pointer || isPointer(pointer, occasion);
    const turn = await carryOut(intent, isOfLast ? undefined : wording, occasion, fragment !== undefined);
    return turn.reply.kind === 'decline' && !isOfLast ? undefined : turn;
  };

/** For a form that is no more than a verb and a question. */
const unlessData =
  (handle: Handler): Handler =>
  (slots, occasion) =>
    !isPointer(slots.question ?? '', occasion) && opensWithDataWord(coreWording(occasion.message.text), occasion)
      ? undefined
      : handle(slots, occasion);

const press =
  (action: Press['action']): Handler =>
  (_, occasion) =>
    pressedInWords(action, occasion);

const charts = Object.entries(STYLES).flatMap(([name, style]): Forms => {
  const handle = perhaps({ kind: 'chart', style: name as ChartStyle });
  const drawn = `${style} chart|graph|plot`;
  return [
    [
      handle,
      `as|in a|an ${style}, as|in a|an ${drawn}, as ${style}, as ${drawn}, ${drawn}, a|an ${drawn},
       as a|an ${style} instead, as a|an ${drawn} instead, make it|that|this a|an ${style}, make it|that|this a|an ${drawn},
       plot|chart|graph|draw $question as a|an ${style}, plot|chart|graph|draw $question as a|an ${drawn},
       $fragment as a|an ${style}, $fragment as|in a|an ${drawn}, $fragment as ${drawn}, ${drawn} of|for $question,
       a|an ${drawn} of|for $question, show|draw|make a|an ${drawn} of|for $question,
       show|give|draw me a|an ${drawn} of|for $question`,
    ],
    [unlessData(handle), name === 'chart' ? `${style}, ${style} of $question, ${style} $question` : style],
  ];
});

const exports = Object.entries(FORMATS).map(([name, format]): Forms[number] => [
  perhaps({ kind: 'export', format: name as FileFormat }),
  [format, `a|an ${format}`, `${format} file|sheet|spreadsheet`, `a|an ${format} file|sheet|spreadsheet`]
    .map(
      (file) => `${file}, as|in|to ${file}, export|download ${file}, export|download|save as|to|in ${file},
       export|download|save $question as|to|in|into ${file}, $fragment as ${file}`,
    )
    .join(', '),
]);

/** Other ways to see an answer. */
export const PRESENTING_FORMS: Forms = [
  ...exports,
  [unlessData(perhaps({ kind: 'export', format: 'csv' })), 'export|download, export|download $question'],
  [advising('I can export as CSV or Excel.'), 'export|download as $format, export|download it|that|this as $format'],
  ...charts,
  [
    press('more'),
    `more, more|next rows|results|page, next, show|see more, show|give me more, show|see more rows|results,
     the next page, show the next page, the rest, show the rest, show me the rest`,
  ],
  [
    press('sql'),
    `sql, the sql, show sql, show the sql|query, show me the sql|query, what is|'s|was the sql|query, what sql|query did you run`,
  ],
  [press('readings'), 'other readings, show other readings, show the other readings, what else could that|it mean'],
];
