import { formParser, type Slots } from '../workspace/forms.ts';
import type { Action, Request } from '../workspace/request.ts';
import { history } from './history.ts';
import { undo } from './undoing.ts';

type Handler = (slots: Slots, request: Request) => Promise<Action | undefined>;

const CHANGED = 'changed|edited|updated|modified|deleted|moved|touched|reassigned|renamed';
const REGRET = /^(w?h?oops|ops|no|nope|wait|sorry|ugh|argh|hmm|oh|damn|hang|hold|on|wrong|one|my|bad|mistake)$/;
const CHANGES = 'changes|edits';

/** The data may keep a history of its own, in a column such as Modified By. */
const fromJournal: Handler = async (slots, request) => {
  const { tokens, lexicon } = request;
  const own = `${CHANGED}|${CHANGES}|change|history|added`.split('|');
  const isOfData = tokens.some(
    ({ word }) =>
      own.includes(word) &&
      (lexicon.values.exact(word).length > 0 ||
        lexicon.names.matches(word).some(({ grade }) => grade === 'exact' || grade === 'inflected')),
  );
  if (isOfData) return undefined;
  const action = await history(slots, request);
  // "History of Acme" is a question about the data, unless the journal has something to say.
  const isLoose =
    tokens.some(
      ({ word }, index) =>
        /^(history|added|moved)$/.test(word) || (word === 'changes' && tokens[index + 1]?.word === 'in'),
    ) && !tokens.some(({ word }) => /^(change|edit)$/.test(word));
  return isLoose && action?.reply.kind === 'answer' && action.reply.total === 0 ? undefined : action;
};

const parseForms = formParser<Handler>([
  [
    (_, request) => undo(request),
    `undo|revert|rollback, undo|revert|reverse that|it|this, undo|revert|reverse my|the|that change|edit, undo|revert last|previous change|edit,
     undo|revert|reverse my|the last|previous|latest change|edit|command|one, take|put|change|roll it|that back, undo last, roll back,
     undo|revert|reverse that|the|my last one|thing, undo|revert|reverse what i|you just did, undo|revert that|this one`,
  ],
  [
    fromJournal,
    `what ${CHANGED}, what ${CHANGED} $what, what has|was|got|'s ${CHANGED}, what has|was|got|'s ${CHANGED} $what, what has|'s been ${CHANGED},
     what has|'s been ${CHANGED} $what, who ${CHANGED} what, who ${CHANGED} what $what, who ${CHANGED}|added $what, who last|has ${CHANGED} $what, when was|were $what ${CHANGED},
     when was|were $what last ${CHANGED}, what did|have|has $who change|changed, what did|have|has $who change|changed $what,
     recent|latest ${CHANGES}, show|list recent|latest|all|the ${CHANGES}, show|list ${CHANGES}, show|list ${CHANGES} $what, ${CHANGES}, ${CHANGES} $what,
     show|list $who ${CHANGES}, $who ${CHANGES}, change|edit history|log, audit log|trail, change|edit history|log of|for $what, history of|for $what,
     show history of|for $what, show the history of|for $what, what ${CHANGES} were made, what ${CHANGES} were made $what`,
  ],
]);

/** Takes "undo", and questions about the changes that have been made. */
export async function consultJournal(request: Request): Promise<Action | undefined> {
  const { message, tokens } = request;
  // Oops, my bad, undo that
  const first = tokens.findIndex(({ word, kind }) => kind !== 'punctuation' && !REGRET.test(word));
  const start = /^(undo|revert|reverse|roll|rollback|take|put)$/.test(tokens[first]?.word ?? '') ? first : 0;
  for (const { meaning: handle, slots } of parseForms(message.text, tokens.slice(start))) {
    const action = await handle(slots, request);
    if (action) return action;
  }
  return undefined;
}
