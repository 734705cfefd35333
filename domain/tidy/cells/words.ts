import { closingWith, exactly, mentioning } from '../../text/word-lists.ts';

/** What exports and people write in a cell that has no value. */
export const PLACEHOLDER = /^(?:#?[nN]\/[aA]|--?|[–—]|null|NULL|\(null\)|\\N)$/;
/** These mean no value only among numbers or dates: as text, NA is a region and None a choice. */
export const NUMERIC_PLACEHOLDER =
  /^(?:n\.?a\.?|nan|nat|none|null|nil|[.?]|0000-00-00(?: 00:00:00)?|(?:0?1[/.]0?0|0?0[/.]0?1)[/.]1900|\p{Sc} *-|- *\p{Sc})$/iu;

/** What a spreadsheet shows where a formula failed. */
export const FORMULA_ERROR = /^#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|UNCALCULATED|####+)$/;
/** A line drawn with characters, or the fence around pasted text. */
export const RULE = /^(?:[-=_:+]{3,}|```\w*)$/;
export const UNIT =
  /^(?:\p{Sc}|%|[([].+[)\]]|USD|EUR|GBP|[kcm]?m[²³]?|[km]?g|m?l|lbs?|oz|ft|in|mi|m?s|min|h|pcs|units|each|hours|days|years|kWh?|°[CF])$/u;

const TOTALS = 'totals?|totaal|totale|sum|summe|gesamt|gesamtsumme|suma|razem|итого|合計|合计';
export const TOTAL_LABEL = new RegExp(`^(?:grand |sub[- ]?|overall )?(?:${TOTALS})(?: general| général)? ?:?$`, 'i');
/** "North total", but also "Total Eclipse": only the row's numbers can tell. */
export const MENTIONS_TOTAL = new RegExp(`^(?:grand |sub[- ]?)?(?:${TOTALS})(?:$|[ :(])| (?:sub-?)?totals?:?$`, 'i');
export const SUMMARY_LABEL = /^(?:average|avg|mean|median|count|min|minimum|max|maximum):?$/i;
export const NOTE =
  /^[#*©]|^(?:notes?|sources?|generated|exported|printed|confidential|end of)\b|^\(?\d+ (?:rows?|records?)\b/i;

export const CODE_HEADER = /(?:^|[^a-z])(?:id|code|zip|postcode|phone|sku|ref|no|number)$/i;
export const VERSION_HEADER = closingWith('version versions ver release build firmware revision rev_no');
/** Numbered as 1.9, 1.10. */
export const OUTLINE_HEADER = exactly('section clause chapter paragraph wbs outline step question item');
export const PLACE_HEADER = closingWith('location bin shelf slot rack aisle room part lot batch score result');
export const BIRTH_HEADER = mentioning('born birth birthday birthdate dob d_o_b');
/** Dates that lie ahead. */
export const FUTURE_HEADER = /\b(?:exp|expir\w+|matur\w+|due|renew\w*|until|ends?|retire\w*|deadline)\b/i;
export const UTC_HEADER = /\b(?:utc|gmt)\b(?! ?[-+]\d)|_utc$/i;

export const headingWords = (heading: string): string =>
  heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim();

/** Of a heading's words, split by spaces. "Sales to date" is an amount. */
export const DATE_HEADER =
  /(?<!\bto )\b(?:date|datum|fecha|dob|birthday)\b|ed (?:at|on)$|^(?:hired|joined|born|created|updated|modified)$/i;
export const UNNAMED_SHEET = /^(?:sheet|worksheet|tabelle|feuille|feuil|hoja|foglio|blad|planilha|data|export) ?\d*$/i;

/** What downloading and saving add to a file's name: "Copy of orders_export_2026-03-01 (2)". */
export const NAME_LITTER =
  /^copy of |(?: ?\(\d+\)|[\s_.-]{1,3}(?:export(?:ed)?|extract|dump|copy|final|latest|v\d+|20\d\d(?:[_.-]?\d\d){2}(?:[\s_t-]\d\d(?:[_.-]?\d\d){1,2}z?)?)){1,5}$/gi;

export const COVER_SHEET = exactly('note notes readme read_me about info cover instructions');

export const CURRENCY_OF_SIGN: Readonly<Record<string, string>> = {
  $: 'USD',
  US$: 'USD',
  C$: 'CAD',
  CA$: 'CAD',
  A$: 'AUD',
  AU$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  S$: 'SGD',
  R$: 'BRL',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  zł: 'PLN',
  Kč: 'CZK',
};
