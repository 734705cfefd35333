/** Survey tools head a column with two or three rows, all of them words, which look like answers to any general test. */
import type { Row } from './grid.ts';

/** What stands under a question that has a single column. */
const SOLE_ANSWER = /^(?:open-ended )?response$/i;
/** Qualtrics' third row, and a heading that its second row spells out. */
const IMPORT_ID = /^\{"ImportId"/;
const CODED = /^ResponseId$/;

/** Under a question, the cells of an option's column are empty or repeat the option. */
function hasOptions([questions, options, ...answers]: readonly Row[]): boolean {
  const repeated = options?.cells.filter((option, at) => {
    const given = answers.map(({ cells }) => cells[at] ?? '').filter(Boolean);
    return option !== '' && !questions?.cells[at] && given.length > 0 && given.every((cell) => cell === option);
  });
  const isAsked = questions?.cells.some((cell) => cell.includes('?')) === true;
  return isAsked && questions?.cells[0] !== '' && (repeated?.length ?? 0) > 1;
}

/** A question is written over the first of its columns only. */
function questionsOver(questions: readonly string[], options: readonly string[]): string[] {
  return Array.from({ length: Math.max(questions.length, options.length) }, (_, at) => {
    const option = options[at] ?? '';
    if (option === '' || SOLE_ANSWER.test(option)) return questions[at] ?? '';
    return `${questions.slice(0, at + 1).findLast(Boolean)} - ${option}`;
  });
}

/** The rows of a survey's header, if a table starts with one, and what they ask of each column. */
export function formHeader(sample: readonly Row[]): { rows: readonly Row[]; called: readonly string[] } | undefined {
  const [first, second, third] = sample;
  if (!first || !second || second.afterGap) return undefined;
  const hasIds = third?.cells.some((cell) => IMPORT_ID.test(cell));
  if (hasIds || second.cells[first.cells.findIndex((cell) => CODED.test(cell))] === 'Response ID')
    return { rows: sample.slice(0, hasIds ? 3 : 2), called: second.cells };
  const isMarked = second.cells.some((cell, at) => SOLE_ANSWER.test(cell) && first.cells[at]?.includes(' '));
  const isOnce = !sample.slice(2).some(({ cells }) => cells.some((cell) => SOLE_ANSWER.test(cell)));
  return (isMarked && isOnce) || hasOptions(sample)
    ? { rows: [first, second], called: questionsOver(first.cells, second.cells) }
    : undefined;
}
