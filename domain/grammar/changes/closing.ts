/** What is settled once a clause has ended: its defaults, its source, and what it still lacks. */

import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { allOf, isConstrained, sealed } from '../../meaning/conditions.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { chain, just, type Options } from '../rule.ts';
import { guessing } from './guessing.ts';
import { isImplied } from './implying.ts';
import { openSetting } from './settings.ts';
import { defaultFor, valuesOf } from './values.ts';

export type Missing =
  { readonly name: 'table' | 'object' | 'field' } | { readonly name: 'value'; readonly attribute?: string };

const EVERY = new Set(['all', 'every', 'each', 'everyone', 'everybody', 'everything']);

/** A new row needs its name, and a row that only joins others needs them. The rest is optional. */
function required(entity: string, schema: Schema): string[] {
  const { label, attributes, junction } = schema.entity(entity);
  const links = attributes.filter(({ id, empty }) => empty === 0 && schema.referenceOf(id)).map(({ id }) => id);
  return label.length > 0 && !junction ? [...label] : links;
}

/** The first required case that a clause lacks. */
export function missing(clause: Clause, schema: Schema): Missing | undefined {
  const { command, entity, things, settings } = clause;
  const { result, cases } = DECLARATIONS[command];
  if (result === 'insert' ? !entity : !things) return { name: result === 'insert' ? 'table' : 'object' };
  const needed = result === 'insert' ? required(entity as string, schema) : [];
  const attribute =
    openSetting(clause)?.attribute ?? needed.find((id) => !settings.some((each) => each.attribute === id));
  if (attribute) return { name: 'value', attribute };
  if (result === 'delete' || settings.length > 0) return undefined;
  return { name: command === 'set' || command === 'add' || !cases.value ? 'field' : 'value' };
}

/** The attribute whose value is to be asked for: the one that was named, or the only one that fits. */
export function wanted(clause: Clause, schema: Schema): string | undefined {
  const lack = missing(clause, schema);
  if (lack?.name !== 'value' || !clause.entity) return undefined;
  const { fits } = DECLARATIONS[clause.command];
  const [only, second] = schema.entity(clause.entity).attributes.filter((each) => fits(each, schema));
  return lack.attribute ?? (second ? undefined : only?.id);
}

function withDefault(clause: Clause, sentence: Sentence): Options<Clause> {
  const { fits, default: given } = DECLARATIONS[clause.command];
  if (!given || !clause.entity || clause.settings.length > 0) return just(clause);
  const fitting = sentence.schema.entity(clause.entity).attributes.filter((each) => fits(each, sentence.schema));
  const options = fitting.flatMap((each) => {
    const settings = [{ attribute: each.id, value: defaultFor(given, each) }];
    return just({ ...clause, settings }, ...guessing(clause, each, sentence));
  });
  return options.length > 0 ? options : just(clause);
}

/** "From accounts" says which rows are meant, by the value that is being replaced. */
function withSource({ source, ...clause }: Clause, sentence: Sentence): Options<Clause> {
  const id = clause.settings.at(-1)?.attribute;
  if (!source || !id || !clause.entity) return just(!source && clause);
  const { entity, where } = sealed(clause.things ?? allOf(clause.entity));
  const term = attributeTerm(id);
  const step = sentence.schema.referenceOf(id)?.step;
  return chain(valuesOf(source, sentence.schema.attribute(id), sentence), (value) => {
    const having = (condition: Condition): Options<Clause> =>
      just({ ...clause, things: allOf(entity, ...where, condition) });
    if (value.kind === 'row') return having({ kind: 'related', step, things: value.things });
    if (value.kind !== 'cell' || value.isNew) return [];
    return having(value.cell === null ? { kind: 'empty', term } : { kind: 'is', term, values: [value.cell] });
  });
}

/** A whole table is meant only where that is said. A clause with no object has that of the one before. */
function withObject(clause: Clause, before: Clause | undefined, { says }: Sentence): Clause {
  const { entity, things, isRevision } = clause;
  if (DECLARATIONS[clause.command].result === 'insert' || !entity) return clause;
  if (things && (isConstrained(things) || isRevision)) return clause;
  if (before?.entity === entity && !things) return { ...clause, things: before.things };
  return { ...clause, things: says(EVERY) ? allOf(entity) : undefined };
}

export function closed(clauses: readonly Clause[], sentence: Sentence, isLast: boolean): Options<readonly Clause[]> {
  const [{ isKept, ...last }, before] = [clauses.at(-1) as Clause, clauses.at(-2)];
  if (last.settings.some(({ said }) => said)) return [];
  const sourced = chain(withDefault(last, sentence), (clause) => withSource(clause, sentence));
  return chain(sourced, (each) => {
    const clause = withObject(each, before, sentence);
    const lack = isLast ? missing(clause, sentence.schema) : undefined;
    const sharesRows = ({ things, command, entity }: Clause): boolean =>
      !things && command !== 'add' && entity === clause.entity;
    const earlier = clauses
      .slice(0, -1)
      .map((other) => (sharesRows(other) ? { ...other, things: clause.things } : other));
    if (earlier.some((other) => missing(other, sentence.schema) && other.entity !== clause.entity)) return [];
    if (clause.isTableImplied && !isImplied(clause, sentence)) return [];
    const isDangling = openSetting(clause) && !openSetting(clause)?.isDefault && clause.command === 'add';
    const isWhole = clause.things !== undefined && !isConstrained(clause.things);
    const isOfOthers = clause.entity !== undefined && sentence.schema.entity(clause.entity).kind !== 'person';
    return just(
      [...earlier, clause],
      lack && `lacks:${clause.command === 'add' && !isDangling ? 'detail' : lack.name}`,
      lack?.name === 'object' && clause.settings.length === 0 && clause.command !== 'delete' && 'lacks:value',
      sentence.says('everyone', 'everybody') && isOfOthers && 'case:not-people',
      isWhole && 'case:whole-table',
    );
  });
}
