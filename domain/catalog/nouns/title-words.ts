/** Words in the name of a file, sheet or table that do not say what its rows are. */
import { wordSet } from '../../text/word-lists.ts';

/** A warehouse's layers, and other marks that come first. */
export const PREFIXES = wordSet('tbl tb ref dim fact fct lkp lu vw stg int raw src mart rpt seed bridge agg');

/** What exporting, saving and sharing add. */
export const LITTER =
  wordSet(`export exports exported extract dump download downloads copy final latest draft updated backup
  data dataset datasets csv xlsx xls tsv sheet untitled master all full my our the clean cleaned raw unified version`);

/** What holds rows, or is made of them. */
export const CONTAINERS =
  wordSet(`report reports list listing table tracker tracking log register roster detail details summary
  history file database db book workbook spreadsheet query results search view overview information directory grid`);

/** Tools whose names are English words, and which put them before the names of their exports. */
export const TOOLS = wordSet(
  'harvest square stripe toast wave sage notion linear intercom amazon gusto ramp lever greenhouse',
);

export const COMPANY_FORMS = wordSet('llc inc ltd limited plc gmbh corp pty llp');

export const PERIOD_WORDS =
  wordSet(`january february march april may june july august september october november december
  jan feb mar apr jun jul aug sep sept oct nov dec fy ytd mtd qtd am pm utc mon tue wed thu fri present`);

export const CONNECTIVES = wordSet('of to from and for at in by as through thru');

/** A key so named does not say what it is the key of. */
export const VAGUE_STEMS =
  wordSet(`row record line entry unique internal external object serial sequence index tracking phone
  confirmation system primary document source first last full display given family short common official mobile file`);
