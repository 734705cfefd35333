/** A formula of the file, with its columns and values as the catalog has them. */

import type { Attribute, Entity } from '../../../domain/catalog/catalog.ts';
import { named, tableName } from '../../../domain/catalog/naming.ts';
import type { Formula } from '../../../domain/concepts/formula.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import { wordSet, wordsOf } from '../../../domain/text/word-lists.ts';
import {
  COUNTS,
  call,
  column,
  figure,
  isSummary,
  joinedBy,
  parsed,
  quoted,
  SUMMARIES,
  unbracketed,
} from './formula-text.ts';
import { type Path, type Resolver, suggestion } from './resolver.ts';

export interface FormulaScope {
  readonly table: Entity;
  readonly resolver: Resolver;
  /** The roles and states that the table has. */
  readonly names: readonly string[];
  /** The metric that a name outside any summary stands for, written out. */
  metric(name: string): Formula | undefined;
  attributeOf(formula: Formula): Attribute | undefined;
}

/** The fewest and the most parts of each. */
const FUNCTIONS: Readonly<Record<string, readonly [number, number]>> = {
  ...Object.fromEntries([...SUMMARIES, 'share'].map((name) => [name, [1, 2]])),
  ...Object.fromEntries(COUNTS.map((name) => [name, [0, 1]])),
  ...Object.fromEntries(
    wordsOf('minutes hours days fraction filled seen marked flagged linked').map((name) => [name, [1, 1]]),
  ),
  percent: [2, 2],
  given: [2, 2],
};
const LOGIC = wordSet('and or not');
const LONGEST = 2000;

function callMistake(text: string, count: number): string | undefined {
  if (!/^\w+$/.test(text) || LOGIC.has(text)) return undefined;
  if (!Object.hasOwn(FUNCTIONS, text))
    return `A formula has no function "${text}".${text === 'average' ? ' Did you mean "avg"?' : suggestion(text, Object.keys(FUNCTIONS))}`;
  const [least, most] = FUNCTIONS[text] as readonly [number, number];
  return count < least || count > most
    ? `"${text}" takes ${least === most ? '' : `${least} or `}${most} ${most === 1 ? 'part' : 'parts'}, and has ${count}.`
    : undefined;
}

/** Nothing if it has a mistake, which the resolver then has. */
export function resolved(
  source: string,
  scope: FormulaScope,
  path: Path,
  kind: 'figure' | 'test' | 'date',
): Formula | undefined {
  const { table, resolver, names } = scope;
  const before = resolver.mistakes.length;
  const fail = (message: string): Formula => resolver.fail(path, message) ?? figure(0);
  const own = (name: string): Attribute | undefined => named(name, table.attributes, (each) => each.column);

  function columnNamed(name: string): Formula {
    const isFar = !own(name) && name.includes('.');
    return column((isFar ? resolver.qualified(name, path) : resolver.attribute(table, name, path))?.id ?? '');
  }

  function name(text: string, isSummed: boolean): Formula {
    const [metric, attribute, known] = [!isSummed && scope.metric(conceptName(text)), own(text), conceptName(text)];
    if (metric) return metric;
    if (known === 'today' || (names.includes(known) && (text === known || !attribute)))
      return { kind: 'name', text: known };
    const all = [...names, ...table.attributes.map((each) => `[${each.column}]`)];
    return attribute
      ? column(attribute.id)
      : fail(`${tableName(table)} has no role, state or column "${text}".${suggestion(text, all)}`);
  }

  function against(comparison: string, left: Formula, text: string): Formula {
    const attribute = scope.attributeOf(left);
    if (!attribute)
      return resolver.mistakes.length > before ? left : fail(`Only a column can be compared with '${text}'.`);
    if (attribute.type === 'date')
      return isDay(text) ? call(comparison, left, quoted(text)) : fail(`Write a day as '2026-01-31', not '${text}'.`);
    if (comparison !== '=')
      return fail(`${attribute.column} cannot be compared with '${text}'. A number has no quotes.`);
    // On a day with no lost deals, Closed Lost is no slip for Closed Won.
    const values = resolver.values(attribute, text, path, Number(text.length > 3));
    if (attribute.states) return values.some((each) => attribute.states?.yes.includes(each)) ? left : call('not', left);
    return joinedBy(
      'or',
      values.map((each) => call('=', left, typeof each === 'number' ? figure(each) : quoted(each))),
    );
  }

  /** A bare column would show nothing on a day when every row has it filled. */
  function asTest(formula: Formula): Formula {
    const attribute = formula.kind === 'call' ? undefined : scope.attributeOf(formula);
    return attribute && attribute.type !== 'flag' && attribute.role !== 'measure' ? call('filled', formula) : formula;
  }

  function read(given: Formula, isSummed: boolean): Formula {
    const formula = unbracketed(given);
    if (formula.kind === 'number') return formula;
    if (formula.kind === 'column') return columnNamed(formula.text);
    if (formula.kind === 'words')
      return fail(`'${formula.text}' must follow a column and "=". A column is in [brackets].`);
    if (formula.kind !== 'call') return name(formula.text, isSummed);
    const text = formula.text.toLowerCase();
    const [first, second] = formula.parts as [Formula, Formula?];
    const mistake = callMistake(text, formula.parts.length);
    if (mistake) return fail(mistake);
    if (['marked', 'flagged', 'linked'].includes(text)) return call(text, first);
    if (text === '~') return call(text, read(first, true), second as Formula);
    if (second?.kind === 'words' && /^[<=>]/.test(text)) return against(text, read(first, true), second.text);
    if (isSummary(text) && isSummed) return fail(`"${text}" cannot stand in a condition or inside another summary.`);
    const isInside = (place: number): boolean => isSummed || (isSummary(text) && !(text === 'share' && place > 0));
    const isTest = (place: number): boolean =>
      LOGIC.has(text) || (isSummary(text) && place === Number(SUMMARIES.includes(text)));
    const parts = formula.parts.map((part, place) => read(part, isInside(place)));
    return call(text, ...parts.map((part, place) => (isTest(place) ? asTest(part) : part)));
  }

  const formula = source.length > LONGEST ? `A formula has at most ${LONGEST} characters.` : parsed(source);
  const result = typeof formula === 'string' ? fail(formula) : read(formula, kind !== 'figure');
  return resolver.mistakes.length > before ? undefined : kind === 'test' ? asTest(result) : result;
}

const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && new Date(text).toISOString().startsWith(text);
