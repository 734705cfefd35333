/** The formulas of a vocabulary that was written for an earlier export, in the names and values of this one. */

import type { Attribute, Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import { columnsNow, qualifiedNow } from '../../../domain/catalog/configured-names.ts';
import { named, tableName } from '../../../domain/catalog/naming.ts';
import type { Formula } from '../../../domain/concepts/formula.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import { fold } from '../../../domain/text/fold.ts';
import { call, column, parsed, quoted, rewritten, written } from './formula-text.ts';
import type { MetricEntry, TableEntry } from './schema.ts';

type Given = string | MetricEntry | null;

const columnsIn = (formula: Formula): string[] =>
  formula.kind === 'call' ? formula.parts.flatMap(columnsIn) : formula.kind === 'column' ? [formula.text] : [];

/** The table's own columns that its formulas name in brackets. */
export function columnsInFormulas(entry: TableEntry | null): string[] {
  const all: Given[] = [...Object.values(entry?.states ?? {}), ...Object.values(entry?.metrics ?? {})];
  return all
    .flatMap((each) => (typeof each === 'string' ? each : [each?.is, each?.where, each?.date]))
    .map((source) => parsed(source ?? ''))
    .flatMap((formula) => (typeof formula === 'string' ? [] : columnsIn(formula)))
    .filter((name) => !name.includes('.'));
}

export function followedFormulas(given: Given, entry: TableEntry, entity: Entity, catalog: Catalog): Given {
  const own = Object.keys({ ...entry.states, ...entry.metrics }).map(conceptName);
  function attributeOf(part: Formula | undefined): Attribute | undefined {
    if (part?.kind !== 'column' && (part?.kind !== 'name' || own.includes(conceptName(part.text)))) return undefined;
    const all = catalog.entities.flatMap((table) => table.attributes.map((each) => ({ table, each })));
    const far = () =>
      named(qualifiedNow(part.text, catalog), all, ({ table, each }) => `${tableName(table)}.${each.column}`);
    return columnsNow(part.text, entity)[0] ?? far()?.each;
  }
  function followed(part: Formula): Formula | undefined {
    if (part.kind === 'number') return part;
    if (part.kind !== 'call') {
      const attribute = attributeOf(part);
      if (!attribute || named(part.text, [attribute], (each) => each.column)) return part;
      return column(attribute.entity === entity.id ? attribute.column : qualifiedNow(part.text, catalog));
    }
    const [left, right] = part.parts;
    if (part.text !== '=' || !left || right?.kind !== 'words') return undefined;
    const now = attributeOf(left)?.formerly?.values.find(([old]) => fold(old) === fold(right.text))?.[1];
    return call('=', rewritten(left, followed), quoted(now ?? right.text));
  }
  const formula = (source: string): string => {
    const tree = parsed(source);
    return typeof tree === 'string' ? source : written(rewritten(tree, followed));
  };
  if (given === null || typeof given === 'string') return given && formula(given);
  const { is, where, date } = given;
  const dated = date && (/^\w+$|\[/.test(date) ? formula(date) : (columnsNow(date, entity)[0]?.column ?? date));
  return { ...given, is: formula(is), where: where && formula(where), date: dated };
}
