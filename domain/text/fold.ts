/** Characters that Unicode does not decompose, and their plain spellings. */
export const PLAIN: Readonly<Record<string, string>> = {
  ø: 'o',
  ß: 'ss',
  ł: 'l',
  æ: 'ae',
  œ: 'oe',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '‚': "'",
  ʼ: "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '‐': '-',
  '−': '-',
};

const FOLDED = /^[a-z\d]+(?: [a-z\d]+){0,9}$/;
const BEYOND_ASCII = /[^ -~]/g;
const ACCENTS_AND_INVISIBLES = /[\u0300-\u036f]|[\u00ad\u200b\u2060\ufeff]/g;

/** The form in which text is compared: lower case, no accents, straight quotes, single spaces. */
export function fold(text: string): string {
  if (FOLDED.test(text)) return text;
  const plain =
    text.search(BEYOND_ASCII) < 0
      ? text.toLowerCase()
      : text
          .replaceAll('´', "'")
          .normalize('NFKD')
          .toLowerCase()
          .replace(ACCENTS_AND_INVISIBLES, '')
          .replace(BEYOND_ASCII, (character) => PLAIN[character] ?? character);
  return plain.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** What is left of a value when its words may also be run together or hyphenated: "Linked in" is "LinkedIn". */
export const runTogether = (text: string): string => fold(text).replace(/(?<=[a-z])[ -](?=[a-z])/g, '');
