/** A kept question that names a value which has gone would go on finding nothing. That is an answer only if no other took its place. */

import type { Attribute, Catalog } from '../../../../catalog/catalog.ts';
import { valueNames } from '../../../../english/index.ts';
import type { Condition, Question } from '../../../../meaning/graph.ts';
import { listedUpTo, quoted } from '../../../../meaning/paraphrase/names.ts';
import { nodesIn } from '../../../../meaning/substitution.ts';
import { lexiconOf } from '../../../../parser/lexicons.ts';
import { fold } from '../../../../text/fold.ts';
import { renamesIn } from './former.ts';
import { renamedMeaning } from './renames.ts';
import { areLikeValues, isProgress, isSuccession } from './wording.ts';

/** All the values that a column had when a question was last known to fit it. */
export interface Known {
  readonly attribute: string;
  readonly values: readonly (string | number)[];
}

interface Kept {
  readonly question: Question;
  readonly known?: readonly Known[];
}

const MOST_VALUES = 60;

export const inNewNames = <Meaning>(meaning: Meaning, catalog: Catalog): Meaning =>
  renamedMeaning(meaning, renamesIn(catalog));

/** People and places come and go, but the values of a category are its words. */
function categories(question: Question, catalog: Catalog): (readonly [Attribute, Known['values']])[] {
  const { schema } = lexiconOf(catalog);
  return nodesIn(question).flatMap((node) => {
    const each = node as Condition;
    if (each.kind !== 'is' || each.term.kind !== 'attribute') return [];
    const attribute = schema.findAttribute(each.term.attribute);
    const isCategory =
      attribute?.type === 'text' && !attribute.kind && !['id', 'name', 'text'].includes(attribute.role);
    return isCategory && !attribute.moreValues && attribute.values.length <= MOST_VALUES
      ? [[attribute, each.values] as const]
      : [];
  });
}

export const withKnown = <Query extends Kept>(query: Query, catalog: Catalog): Query => ({
  ...query,
  known: categories(query.question, catalog).map(([{ id, values }]) => ({ attribute: id, values })),
});

/** With every open ticket closed, Open has gone and Closed has come. */
function couldBe(old: string, now: string, { column }: Attribute): boolean {
  const areBothKnown = [old, now].every((value) => valueNames(fold(value)).length > 0);
  return areLikeValues(old, now) || !(isSuccession(old, now) || (areBothKnown && isProgress(column)));
}

/** Why its answer cannot be trusted, if it cannot. What Parsley 0.1 kept has no `known`, so there only a synonym tells. */
export function staleness({ question, known }: Kept, catalog: Catalog): string | undefined {
  for (const [attribute, named] of categories(question, catalog)) {
    const has = (values: Known['values'], value: string): boolean =>
      values.some((each) => fold(String(each)) === fold(value));
    const before = known?.find((each) => each.attribute === attribute.id)?.values;
    for (const old of named.map(String).filter((value) => !has(attribute.values, value))) {
      const heirs = attribute.values
        .map(String)
        .filter((now) => (before ? !has(before, now) && couldBe(old, now, attribute) : areLikeValues(old, now)));
      if (heirs.length > 0)
        return `No row has ${attribute.column} "${old}" any more, and it may have been renamed: ${listedUpTo(heirs.map(quoted), 3)} ${heirs.length > 1 ? 'are' : 'is'} new.`;
    }
  }
  return undefined;
}
