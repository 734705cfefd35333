/** The forms in which separate exports are compared. PostgreSQL is given the same patterns. */

import { fold } from './fold.ts';
import { anyOf } from './word-lists.ts';

/** By a text as it is spelt, by a name without its legal form, or by the domain of an address. */
export type Matching = 'spelling' | 'name' | 'domain';

const LEGAL_FORMS = anyOf(`ltd limited inc incorporated llc llp lp plc corp corporation co pty pte pvt gmbh mbh ag kg ug
  bv nv sa sas sarl srl ab oy aps a/s l\\.l\\.c s\\.a b\\.v n\\.v s\\.r\\.l s\\.p\\.a`);

/** What is taken out of folded text. */
export const SPARE_PARTS = {
  name: `^the |([ ,]+(& |and )?${LEGAL_FORMS}\\.?)+$`,
  domain: '^.*@|^[a-z]+://(www\\.)?|^www\\.|[/>][^@]*$',
} as const;

const PATTERNS = { name: new RegExp(SPARE_PARTS.name, 'g'), domain: new RegExp(SPARE_PARTS.domain, 'g') };

/** `globex` for "Globex, Inc." by name, and `globex.com` for "ann@globex.com" by domain. */
export const matchedBy = (by: Matching, text: string): string =>
  by === 'spelling' ? fold(text) : fold(text).replace(PATTERNS[by], '');
