import Papa from 'papaparse';
import type { Cell } from '../../domain/text/cells.ts';

/** Text that a spreadsheet would run, also after trimming it or in full-width signs. A signed number is only a number. */
const FORMULA = /^(?![-+]?[\d.,\s]+$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Whole lines, in which no cell can become a formula. */
export const csvLines = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(rows as Cell[][], { escapeFormulae: FORMULA })}\r\n`;

export const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const csvField = (text: string, delimiter = ',', isQuoted = false): string =>
  isQuoted || text.includes(delimiter) || /["\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/** A line with every cell as it is. Empty text is quoted, and so differs from no value. */
export const exactLine = (cells: readonly (string | null)[]): string =>
  `${cells.map((cell) => (cell === null ? '' : csvField(cell, ',', cell === ''))).join(',')}\r\n`;
