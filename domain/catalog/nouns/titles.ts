import { type Words, wordsOfName } from '../inference/names.ts';
import { COMPANY_FORMS, CONNECTIVES, LITTER, PERIOD_WORDS, PREFIXES } from './title-words.ts';

const PREFIX = /^([a-z]+)(?:[_ .-]+|(?=[A-Z]))/;
/** The source in a staging table's name: `stg_stripe__payments`. */
const SOURCE = /^[a-z]+__(?=[a-z]{2})/;
/** Versions, quarters, fiscal years, sizes, hashes and whatever else has a digit and is no name such as S3 or B2B. */
const NUMBERED = /\b(?:(?:v|q|h|w|wk|fy|rev)? ?\d+(?:st|nd|rd|th|k|m|t\d+z?|z)?|(?=[a-f]*\d)[\da-f]{8,})\b/gi;

function withoutPrefix(name: string): string {
  const prefix = PREFIX.exec(name.replace(/^[A-Z]+(?=_)|^[A-Z]/, (capitals) => capitals.toLowerCase()));
  // Before a space, "raw" and "seed" are words like any other.
  const isMark = prefix && PREFIXES.has(prefix[1] ?? '') && !/^(raw|seed|bridge|mart) /.test(prefix[0]);
  return (isMark && name.slice(prefix[0].length).replace(SOURCE, '')) || name;
}

/** A table's name word for word, but for a warehouse's prefix. */
export const nameWords = (name: string): Words => wordsOfName(withoutPrefix(name));

export const isNoise = (word: string): boolean => LITTER.has(word) || PERIOD_WORDS.has(word) || /^\d+$/.test(word);

function trimmed(words: Words): Words {
  const isTelling = (word: string) => !CONNECTIVES.has(word);
  return words.slice(Math.max(words.findIndex(isTelling), 0), words.findLastIndex(isTelling) + 1);
}

/** What a file's name says of its data, without dates, versions, a company's name and "export". It may say nothing. */
export function titleOf(name: string): Words {
  const spaced = withoutPrefix(name).replaceAll('_', ' ').replace(NUMBERED, ' ');
  const worded = spaced.replace(/\b(?:fy|ytd|mtd|qtd)\b/gi, ' ');
  const words = /\p{L}/u.test(worded) ? wordsOfName(worded) : [];
  const company = words.findLastIndex((word) => COMPANY_FORMS.has(word));
  // "Invoices - Acme Ltd": with nothing after it, the company's name is the last part.
  if (company > 0 && words.slice(company + 1).every(isNoise))
    return titleOf(/^(.*) - /.exec(name)?.[1] ?? words.slice(0, company).join(' '));
  return trimmed(words.slice(company > 0 ? company + 1 : 0).filter((word) => !isNoise(word)));
}
