import { isPlural } from '../../english/index.ts';
import { type Words, wordsOfName } from '../inference/names.ts';
import { COMPANY_FORMS, CONNECTIVES, LITTER, PERIOD_WORDS, PREFIXES } from './title-words.ts';

const PREFIX = /^([a-z]+)(?:[_ .-]+|(?=[A-Z]))/;
/** The source in a staging table's name: `stg_stripe__payments`. */
const SOURCE = /^[a-z]+__(?=[a-z]{2})/;
/** Versions, quarters, fiscal years, sizes, hashes and whatever else has a digit and is no name such as S3 or B2B. */
const NUMBERED =
  /\b(?:(?:v|q|h|w|wk|fy|rev)? ?\d+(?:st|nd|rd|th|k|m|t\d+z?|z)?|(?=[a-z]*\d+[a-z]+\d)[\da-z]{8,}|fy|ytd|mtd|qtd|(?=[a-f]*\d)[\da-f]{8,})\b/gi;

const COMPANY = new RegExp(`^.+[\\s_,-](?:${[...COMPANY_FORMS].join('|')})(?![a-z])`, 'i');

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

/** "Tripdata" and "salesorders" are two words each, but "Fernway" is a name, whatever it is made of. */
function withNamesWhole(words: Words, name: string): Words {
  const written = new Set(name.match(/\p{Lu}?\p{Ll}+/gu)?.map((word) => word.toLowerCase()));
  const isOne = (i: number): boolean => {
    const [first, second] = [words[i], words[i + 1]];
    return !!first && !!second && written.has(first + second) && !isNoise(second) && !isPlural(second);
  };
  return words.flatMap((word, i) => (isOne(i - 1) ? [] : isOne(i) ? word + words[i + 1] : word));
}

/** "Invoices - Acme Ltd" and "Invoices_Acme Ltd_2026" lose that part; a name in one part loses all up to the "Ltd". */
function withoutCompany(name: string): string {
  const parts = name.split(name.includes(' ') ? / - |_/ : /_-_/);
  return parts.map((part) => part.replace(COMPANY, '')).join(' ');
}

/** What a file's name says of its data, without dates, versions, a company's name and "export". It may say nothing. */
export function titleOf(name: string): Words {
  const text = withoutCompany(withoutPrefix(name)).replaceAll('_', ' ').replace(NUMBERED, ' ');
  const words = /\p{L}/u.test(text) ? withNamesWhole(wordsOfName(text), text) : [];
  return trimmed(words.filter((word) => !isNoise(word)));
}
