/** What tells an attribute with many values from an ordinary one. */
import { wordSet } from '../../text/word-lists.ts';

/** A row usually has several of these. */
export const LISTED =
  wordSet(`tag label keyword skill category genre topic component interest language amenity allergen allergy
  ingredient feature competitor watcher attendee participant interviewer certification certificate sprint group list crew
  assignee channel collection segment symptom diagnosis topping flag hashtag theme tool technology integration`);

/** Tools allow no space in one of these, and part them with spaces. */
export const TAGS = wordSet('tag label keyword hashtag flag');

/** Numbered columns of these are places in a sequence or ranks in a hierarchy, and cannot stand in for each other. */
export const POSITIONAL =
  wordSet(`address line street week day month quarter year period term round level tier stage phase step
  question q answer option choice preference priority rank column field value name test session attempt set leg half part
  status note comment`);

/** Commas in these part the pieces of one value. */
export const COMPOSITE = wordSet('address location street place venue hometown birthplace title subject summary');

/** A piece that only ends the name before it. */
export const NAME_ENDING =
  /^(?:inc|llc|ltd|llp|lp|plc|co|corp|gmbh|s\.?a|n\.?a|p\.?c|jr|sr|ii|iii|ph\.?d|m\.?d|esq|etc)\.?$/i;

/** Those that programs write come first, since an item may have a comma of its own. */
export const SEPARATORS = [';', '|', ',', '\n', ' / ', ' + '];
/** People who type a list mix these in. */
export const CASUAL_SEPARATORS = [',', ';', '/', ' & ', ' + ', ' and '];

export const SEVERAL_ANSWERS =
  /all that apply|all which apply|as many as|up to (?:\d|two|three|four|five)|multiple|one or more/i;

export const TICKS = wordSet('1 x y yes true checked selected ticked ✓ ✔ ☑');
export const NO_TICKS = wordSet('0 n no false unchecked unselected not_selected not_checked ☐');

/** How tools head the column of one option: the question, then the option. */
export const OPTION_HEADINGS: readonly RegExp[] = [
  /^(.+?) *\[([^\]]+)\]$/,
  /^(.+?) *\(choice=(.+)\)$/,
  /^(.+?[?.:)]) +[-–:] +(.+)$/,
  /^(.+?) +[-–] +(.+)$/,
  /^(.+\?)[ :/]+(.+)$/,
  /^(.+?) *[:/] *(.+)$/,
];
