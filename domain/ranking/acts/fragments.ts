import { missing } from '../../grammar/changes/closing.ts';
import { isTableName } from '../../lexicon/mentions.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import type { KeptCommand } from '../../meaning/discourse.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Order } from './orders.ts';

const CUES = wordSet('no instead mean meant rather too also and same only just actually make');

/** A fragment must not swallow a new question: "open tickets", "Maya's salary". */
function isFragment(order: Order, earlier: readonly Clause[], sentence: Sentence): boolean {
  const { clauses, features, edges, lost } = order;
  const lack = earlier.map((clause) => missing(clause, sentence.schema)).find(Boolean);
  const isCued = sentence.says(CUES);
  const namesTable = sentence.mentions.some((each) => isTableName(each) && sentence.words[each.end - 1]?.plural);
  const last = clauses.at(-1) as Clause;
  if (lost.length > 0 || !features.some((feature) => /^case:(?!marker)/.test(feature))) return false;
  const isOpen = missing(last, sentence.schema)?.name === 'value' && last.settings.some(({ value }) => !value);
  if (isOpen && edges.some(({ category }) => category === 'field'))
    return lack?.name === 'field' && !features.includes('case:object');
  if (namesTable && !isCued && !features.includes('wording:quoted'))
    return lack?.name === 'object' || lack?.name === 'table';
  return lack !== undefined || isCued || !features.includes('filler:name') || !features.includes('case:unmarked');
}

const GUESSES = wordSet('filler:new filler:name filler:stranger filler:misfit');
const LONGEST_LATE = 3;

/** Once something else has been said, only what plainly fits is taken as the answer. */
export function doubtsAboutFragment(order: Order, command: KeptCommand, sentence: Sentence): string[] {
  const isLate = command.kind === 'applied' || (command.isInterrupted && sentence.tokens.length - 2 > LONGEST_LATE);
  return [
    ...(isFragment(order, command.clauses, sentence) ? [] : ['revision:own-question']),
    ...(isLate && order.features.some((feature) => GUESSES.has(feature)) ? ['revision:guess'] : []),
  ];
}
