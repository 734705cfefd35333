import { CODE_HEADER, DATE_HEADER, headingWords, OUTLINE_HEADER, PLACE_HEADER, VERSION_HEADER } from './words.ts';

/** Three short numbers, as a shelf, a sort code or a release has. */
const TRIPLE = /^\d\d?([-.])\d\d?\1\d\d$/;
const DOTTED = /^\d+\.\d+$/;

/** Whether values that could be read as dates or decimals are more likely codes or versions. */
export function areCodes(heading: string, values: readonly string[]): boolean {
  const words = headingWords(heading);
  if (values.length === 0 || DATE_HEADER.test(words)) return false;
  const isNamed = [CODE_HEADER, VERSION_HEADER, OUTLINE_HEADER].some((pattern) => pattern.test(words));
  if (isNamed && values.some((value) => DOTTED.test(value) && !value.endsWith('.0'))) return true;
  if (!values.every((value) => TRIPLE.test(value))) return false;
  return isNamed || PLACE_HEADER.test(words);
}
