/** The dialogue of a command: offering it, and taking the yes, the no or the choice that settles it. */

import type { World } from '../../access/world.ts';
import { wanted } from '../../grammar/changes/closing.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import { listed, quoted } from '../../meaning/paraphrase/names.ts';
import { storedLexiconOf } from '../../parser/lexicons.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Action, type Executor, noting, saying } from '../action.ts';
import { awaited, type Expectation } from '../expectation.ts';
import type { Entry } from '../journal.ts';
import type { Settlement } from '../replies/replying.ts';
import { onStoredRows, type Scene } from '../scene.ts';
import { carryOut, propose } from './planning/proposing.ts';

const MINUTES_TO_CONFIRM = 15;
/** Words of a yes that are nobody's city or status. */
const PLAIN = wordSet('y yes yep yeah yup ok okay sure please thanks thank ahead it');

export const CANCELLED = 'Cancelled. Nothing was changed.';
const WHOSE = 'I can\'t tell which rows are yours, so I changed nothing. Say "I am" and your name first.';

const anyOf = (words: readonly string[]): string => listed([...new Set(words)].map(quoted), 'or');

const isFresh = ({ at = '' }: Expectation, { now }: World): boolean =>
  now.getTime() - Date.parse(at) <= MINUTES_TO_CONFIRM * 60_000;

/** A command names only what the stored tables have for this reader. */
export const stillFits = (expectation: Expectation, { world }: Pick<Scene, 'world'>): boolean =>
  !('clauses' in expectation || expectation.kind === 'rivals' || expectation.kind === 'date-order') ||
  [...conceptsIn(expectation)].every((id) => storedLexiconOf(world.catalog).schema.has(id));

/** The writer's last command, which a fragment may go on with. */
export function lastCommand(scene: Pick<Scene, 'conversation' | 'message' | 'world'>): Discourse['command'] {
  const last = awaited(scene, 'proposal', 'incomplete', 'applied', 'rivals');
  if (!last || !isFresh(last, scene.world) || !stillFits(last, scene)) return undefined;
  const { kind, clauses = [] } = last.kind === 'rivals' ? { kind: 'incomplete' as const, ...last.options[0] } : last;
  const isInterrupted = Boolean(last.digressions);
  return isInterrupted && kind !== 'incomplete' ? undefined : { kind, clauses, isInterrupted };
}

export const proposeChange: Executor<'change'> = {
  run({ rivals, lost }, scene) {
    const { readOnly } = scene.workspace;
    if (readOnly) return saying('decline', readOnly);
    if (lost.some((word) => ['my', 'mine'].includes(word.toLowerCase()))) return saying('decline', WHOSE);
    if (lost.length > 0)
      return saying('decline', `I can't place ${anyOf(lost)} in that command, so I changed nothing.`);
    return propose(rivals, onStoredRows(scene));
  },
};

function whyUnread({ words, lexicon, numbers }: Sentence): string {
  const strangers = words.flatMap(({ token, english, role }, position) => {
    const isName = position > 1 && token.kind === 'word' && !role && (!english || token.capitalised);
    const isKnown =
      (lexicon.values.hasWord(token.word) && !/\d/.test(token.word)) ||
      lexicon.values.exact(token.text).length + lexicon.names.matches(token.word).length > 0;
    const isNumber = numbers.some(({ start, end }) => start <= position && position < end);
    return isName && !isKnown && !isNumber ? token.text : [];
  });
  return strangers.length > 0
    ? `I can't find ${anyOf(strangers)} in the data.`
    : 'I can\'t tell what to change. Say it like "set COLUMN of ROW to VALUE".';
}

export const refuseOrder: Executor<'misorder'> = {
  run({ why, verb }, { workspace: { readOnly } }, { sentence }) {
    const texts = {
      forbids: 'Nothing was changed. I only change data when asked, and after you confirm.',
      undeclared:
        readOnly ?? `I don't know what "${verb}" should change. Teach me: "${verb} means set COLUMN to VALUE".`,
      unread: readOnly ?? `${whyUnread(sentence)} Nothing was changed.`,
      'passed-over': `I can't tell what to ${verb} there, so I changed nothing.`,
    };
    return saying('decline', texts[why]);
  },
};

/** "Yes" names no row. For another cell, "Approved" may be meant, and "yes" where the column has that. */
export function couldBeValue(clauses: readonly Clause[], scene: Scene): boolean {
  const { message, lexicon, schema } = onStoredRows(scene);
  const id = wanted(clauses.at(-1) as Clause, schema);
  if (!id) return false;
  const { type, entity } = schema.attribute(id);
  const { key, label } = schema.entity(entity);
  const isPlain = tokenise(message.text).some(({ word }) => PLAIN.has(word));
  if (key.includes(id) || label.includes(id)) return false;
  return type === 'flag' || !isPlain || lexicon.values.exact(message.text).length > 0;
}

export function settleCommand(
  waiting: Expectation<'proposal' | 'incomplete' | 'rivals'>,
  response: Settlement,
  isPressed: boolean,
  scene: Scene,
): Promise<Action> | Action {
  const { message, workspace, world } = scene;
  if (response === 'no') return saying('info', CANCELLED);
  if (!isFresh(waiting, world))
    return saying('info', `That was over ${MINUTES_TO_CONFIRM} minutes ago, so nothing was changed. Ask again.`);
  if (workspace.readOnly) return saying('decline', workspace.readOnly);
  const rivals = waiting.kind === 'rivals' ? waiting.options.map(({ clauses }) => clauses) : [waiting.clauses];
  if (typeof response === 'number') return propose(rivals.slice(response, response + 1), scene);
  if (response !== 'yes')
    return propose(rivals, scene).then((action) => noting(action, 'I did not follow that, so nothing is changed yet.'));
  // Editing a message can bring back a question that has been answered since.
  const isDone = (entry: Entry): boolean =>
    entry.kind === 'change' && entry.confirms === waiting.id && entry.user === message.user;
  if (workspace.journal.some(isDone)) return saying('info', 'That change has been made already.');
  // After a digression, a bare yes could be to anything.
  return waiting.kind === 'proposal' && (isPressed || !waiting.digressions)
    ? carryOut(waiting, scene)
    : propose(rivals, scene);
}
