/** Words in the names of tables and columns that tell what they hold. */

import { wordSet } from '../../text/word-lists.ts';

export const PREPOSITIONS = wordSet('of in with to for by at');

/** A column that ends in one of these identifies something. */
export const IDENTIFIER = wordSet(
  'id ids identifier identification key uuid guid sku upc ean gtin barcode isbn ssn pk fk',
);
/** A column that ends in one of these identifies something if its values are unique, and else sorts rows into groups. */
export const CODE = wordSet('code number no reference ref');
export const POSTAL = wordSet('zip zipcode postcode postal');
export const CONTACT = wordSet('email mail phone telephone mobile fax address url website homepage password');
export const PROSE = wordSet('description note notes comment comments detail details remark remarks body text bio');

export const NAME = wordSet('name surname forename username');
export const GIVEN_NAME = wordSet('first given forename personal');
export const FAMILY_NAME = wordSet('last family surname');
export const HEADING = wordSet('subject headline summary');
/** Rows with several of these are people, though they have no names. */
export const TRAITS = wordSet('age gender sex marital education job occupation ethnicity race dependents');
export const PERSONAL = wordSet('gender sex birth birthday nationality salary');

export const FLAG_OPENERS = wordSet('is has have can was had should does did if allow allows needs requires');
export const FLAG_WORDS = wordSet(
  'flag yn bool boolean indicator active inactive valid available visible public private open complete paid sent done',
);
export const QUANTITY = wordSet('count number quantity total amount score rank level rating');
/** Each pair is yes, then no. The first are flags whatever their column is called. */
export const SPELLED_STATES = [
  ['yes', 'no'],
  ['true', 'false'],
  ['✓', '✗'],
  ['✔', '✘'],
  ['✅', '❌'],
  ['checked', 'unchecked'],
] as const;
export const TERSE_STATES = [
  ['y', 'n'],
  ['t', 'f'],
  ['1', '0'],
  ['on', 'off'],
  ['x', 'no'],
] as const;

export const YEAR = wordSet('year season vintage');
export const DATED = wordSet('date datetime timestamp day born birth built since until start end begin debut from to');
/** The date on which a row came about. */
export const ORIGIN = wordSet(
  'created creation placed opened submitted start started begin issued posted applied raised reported effective activated',
);
/** Words that say no more than that a column is a date. */
export const CALENDAR = wordSet('date time datetime timestamp of year day at on utc');
/** When a row was stored, which is later or earlier than what it records. */
export const STORING = wordSet('created creation inserted loaded synced imported entered');
/** Sales count when they close, and not when they were entered. */
export const DEALS = wordSet('opportunity deal');
/** These count when they take place, and not when they were arranged. */
export const SCHEDULED = wordSet(
  'appointment reservation booking event shift stay visit meeting class lesson trip rental leave absence vacation',
);
export const BEGINNING = wordSet('start starts started begin begins arrival arrive check checkin scheduled from');
/** Dates that a bare period rarely means. */
export const SECONDARY_DATE = wordSet(
  'birth birthday born updated modified deleted last end due expiry expires closed to synced week status current trial next scraped counted renewal',
);

export const MONEY = wordSet(
  'price cost salary wage fee revenue budget profit payment income freight earnings spend balance tax charge fare rent proceeds payout royalty royalties',
);
export const PERCENT = wordSet('percent percentage');
export const CURRENCY_SIGNS: Readonly<Record<string, string>> = { $: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY' };
export const CURRENCY_CODES = wordSet('usd eur gbp jpy cad aud nzd chf cny inr sek nok dkk pln brl mxn zar sgd hkd');

/** A reference so named points to another row of its own table. */
export const SUPERIOR = wordSet('manager supervisor boss parent mentor reports report predecessor successor');
/** A reference that ends so points to a person: created by, assigned to. */
export const AGENT_ENDINGS = wordSet('by to');
