import { count, listSome, quote } from '../wording.ts';
import { areCodes } from './codes.ts';
import type { Conventions, Dialect, Heading } from './conventions.ts';
import { dateReader, hasUnformattedDates, numberedDateReader } from './dates.ts';
import { numberReader } from './numbers.ts';
import { isError, isPlaceholder, type Profile, Tally } from './profile.ts';
import { areQuantities } from './quantities.ts';
import { type Reader, rename } from './reader.ts';
import { CODE_HEADER, headingWords } from './words.ts';

const examples = ({ examples, count }: Tally): string =>
  listSome(
    examples.map(({ text, line }) => `${quote(text)} on line ${line}`),
    count,
  );

const textsOf = (tally: Tally): string[] => tally.examples.map(({ text }) => text);

const readText = (cell: string): string | null => (cell === '' || isPlaceholder(cell) || isError(cell) ? null : cell);

const plainText = (): Reader => ({ type: 'TEXT', read: readText, method: 'text', guesses: [], caveats: [] });

function textReader(name: string, { codes, words, values }: Profile): Reader {
  const reason = words.count > 0 ? words : codes;
  const guesses =
    values > words.count && reason.count > 0 ? [`${name} stays text, because it has ${examples(reason)}.`] : [];
  return { ...plainText(), guesses };
}

/** Reads a column as numbers or dates if nearly all of it is, and reports the rest. */
function typedReader(heading: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader | undefined {
  const { name, type } = heading;
  const { numbers, dates, words, codes } = profile;
  const isAllDates = type !== 'number' && hasUnformattedDates(heading, profile);
  const isDates = isAllDates || (type !== 'number' && dates.count > numbers.count);
  const others = isAllDates ? new Tally() : isDates ? numbers : dates;
  const values = profile.values - others.count;
  const strays = words.count + others.count;
  const tooMany = strays > Math.max(1, values / 5) || strays * 2 > values;
  // A word among many numbers is a slip, but "12A" more likely shows that all of them are codes.
  const mixedCodes = CODE_HEADER.test(headingWords(name))
    ? strays > 0
    : profile.whole && profile.codeLikeWords > values / 20;
  const isCodes =
    areCodes(name, textsOf(isDates ? dates : profile.decimals)) || (!isDates && (codes.count > 0 || mixedCodes));
  if (type === 'text' || values === 0 || (type === undefined && (tooMany || isCodes))) return undefined;

  const reader = isDates
    ? dateReader(heading, profile, file, grid)
    : (numberedDateReader(heading, profile) ?? numberReader(heading, profile, file, grid));
  if (strays > 0) {
    const noun = isDates ? 'date' : 'number';
    const what =
      strays === 1 ? `1 value that is not a ${noun} counts` : `${count(strays)} values that are not ${noun}s count`;
    const which = [words, others]
      .filter((tally) => tally.count > 0)
      .map(examples)
      .join(', ');
    reader.caveats.push(`In ${name}, ${what} as empty: ${which}. Correct that, or ${rename(name, 'as text')}.`);
  }
  return reader;
}

export function readerFor(heading: Heading, profile: Profile, file: Conventions, grid: Dialect): Reader {
  const { name } = heading;
  const { placeholders, errors } = profile;
  // Numbers with units are stored as they are written, and read in their column's unit when they are asked about.
  const hasUnits = !heading.type && profile.dates.count === 0 && areQuantities(textsOf(profile.words));
  const reader = hasUnits ? plainText() : (typedReader(heading, profile, file, grid) ?? textReader(name, profile));
  if (placeholders.count > 0) reader.guesses.push(`In ${name}, these count as empty: ${examples(placeholders)}.`);
  if (errors.count > 0) {
    const advice = 'Recalculate the spreadsheet and save it again.';
    reader.caveats.push(`In ${name}, formulas with no value count as empty: ${examples(errors)}. ${advice}`);
  }
  return reader;
}
