/** The forms in which separate exports are compared. PostgreSQL is given the same patterns. */

import { fold } from './fold.ts';
import { remembered } from './remembered.ts';
import { anyOf } from './word-lists.ts';

/** By a text as it is spelt, by a name without its legal form, by a code without its spaces, or by the domain of an address. */
export type Matching = 'spelling' | 'name' | 'code' | 'domain';

const LEGAL_FORMS = anyOf(`ltd limited inc incorporated llc llp lp plc corp corporation co pty pte pvt gmbh mbh ag kg ug
  bv nv sa sas sarl srl ab oy aps a/s l\\.l\\.c s\\.a b\\.v n\\.v s\\.r\\.l s\\.p\\.a`);

/** What is taken out of folded text. */
export const SPARE_PARTS = {
  name: `^the |([ ,]+(& |and )?${LEGAL_FORMS}\\.?)+$`,
  code: '[ -]',
  domain: '^.*@|^[a-z]+://(www\\.)?|^www\\.|[/>][^@]*$',
} as const;

const patternOf = remembered((by) => new RegExp(SPARE_PARTS[by as keyof typeof SPARE_PARTS], 'g'));

/** `globex` for "Globex, Inc." by name, and `globex.com` for "ann@globex.com" by domain. */
export const matchedBy = (by: Matching, text: string): string =>
  by === 'spelling' ? fold(text) : fold(text).replace(patternOf(by), '');
