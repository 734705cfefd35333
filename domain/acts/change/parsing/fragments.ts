/** A fragment after a command adds a case to it, or replaces one. */
import type { Sentence } from '../../../lexicon/sentence.ts';
import type { Clause } from '../../../meaning/commands/clause.ts';
import type { Request } from '../../workspace/request.ts';
import { missing, wanted } from './closing.ts';
import type { CommandReading } from './reading.ts';

/** The clauses with their last open to revision. What was asked for stays the case to fill. */
export function reopened(clauses: readonly Clause[], { lexicon: { schema } }: Request): Clause[] {
  const last = clauses.at(-1) as Clause;
  const asked = wanted(last, schema);
  const settings = last.settings
    .filter(({ attribute }) => attribute !== asked)
    .map((each) => ({ ...each, isDefault: true }));
  return [
    ...clauses.slice(0, -1),
    {
      ...last,
      isRevision: last.things !== undefined,
      settings: [...settings, ...(asked ? [{ attribute: asked }] : [])],
    },
  ];
}

/** A fragment must not swallow a new question: "open tickets", "Maya's salary". */
export function isFragment(
  { clauses, features, edges, lost }: CommandReading,
  earlier: readonly Clause[],
  sentence: Sentence,
): boolean {
  const lack = earlier.map((clause) => missing(clause, sentence.schema)).find(Boolean);
  const isCued = sentence.tokens.some(({ word }) =>
    /^(no|instead|meant?|rather|too|also|and|same|only|just|actually|make)$/.test(word),
  );
  const count = (category: string): number => edges.filter((edge) => edge.category === category).length;
  const namesTable = sentence.mentions.some(
    ({ name, literal, whole, end }) => !name.attribute && literal && whole && sentence.words[end - 1]?.plural,
  );
  const last = clauses.at(-1) as Clause;
  if (lost.length > 0) return false;
  if (!features.some((feature) => /^case:(?!marker)/.test(feature))) return false;
  if (
    count('field') > 0 &&
    missing(last, sentence.schema)?.name === 'value' &&
    last.settings.some(({ value }) => !value)
  )
    return lack?.name === 'field' && !features.includes('case:object');
  if (namesTable && !isCued && !features.includes('wording:quoted'))
    return lack?.name === 'object' || lack?.name === 'table';
  return lack !== undefined || isCued || !features.includes('filler:name') || !features.includes('case:unmarked');
}
