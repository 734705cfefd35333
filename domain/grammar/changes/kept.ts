/** A command from an earlier message stands where a verb would, so that a fragment adds a case to it or replaces one. */

import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import type { Schema } from '../../meaning/schema.ts';
import { wordSet } from '../../text/word-lists.ts';
import { missing, wanted } from './closing.ts';
import { opensQuestion } from './mood.ts';

const REPEATING = wordSet('and too also same now instead mean meant');

/** The clauses with their last open to revision. What was asked for stays the case to fill. */
function reopened(clauses: readonly Clause[], schema: Schema): Clause[] {
  const last = clauses.at(-1) as Clause;
  const asked = wanted(last, schema);
  const kept = last.settings.flatMap((each) => (each.attribute === asked ? [] : { ...each, isDefault: true }));
  const settings = [...kept, ...(asked ? [{ attribute: asked }] : [])];
  return [...clauses.slice(0, -1), { ...last, isKept: true, isRevision: last.things !== undefined, settings }];
}

/** The kept command, if the message could go on with it. One that has been made is repeated only where that is said. */
export function keptCommand({ command }: Discourse, sentence: Sentence): Discourse['command'] {
  if (!command || opensQuestion(sentence)) return undefined;
  const { schema } = sentence.stored;
  const isApplied = command.kind === 'applied';
  const goesOn = !isApplied || command.clauses.some((clause) => missing(clause, schema)) || sentence.says(REPEATING);
  return goesOn ? { ...command, clauses: reopened(command.clauses.slice(isApplied ? -1 : 0), schema) } : undefined;
}
