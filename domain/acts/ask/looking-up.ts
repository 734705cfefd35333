import type { Attribute } from '../../catalog/catalog.ts';
import type { ValueHit } from '../../lexicon/values.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Condition, Question, TextMatch, Things } from '../../meaning/graph.ts';
import { attributeName, listed, singularName } from '../../meaning/paraphrase/names.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import type { Parse } from '../../parser/parse.ts';
import { compile } from '../../sql/compile.ts';
import type { Database, Result } from '../../sql/database.ts';

const MOST_FOUND = 50;
const MOST_OFFERED = 3;

function valuesWhere(
  { id, entity }: Attribute,
  condition: Condition,
  schema: Schema,
  database: Database,
): Promise<Result> {
  const show = [attributeTerm(id)];
  const question = { things: allOf(entity, condition), show, order: [], distinct: true };
  return database.run(compile(question, schema, database.dialect, show), MOST_FOUND);
}

/** Makes the look-ups that the parse asked for, and parses again with whatever they find. */
export async function lookedUp(parsed: Parse, database: Database): Promise<Parse> {
  const found: ValueHit[] = [];
  for (const { attribute, texts } of parsed.lookUps) {
    const matching = (match: TextMatch): Promise<Result> => {
      const conditions = texts.map(
        (text): Condition => ({ kind: 'text', term: attributeTerm(attribute.id), match, text }),
      );
      return valuesWhere(attribute, { kind: 'any', conditions }, parsed.sentence.schema, database);
    };
    const some = await matching('contains');
    const rows = some.total > some.rows.length ? [...(await matching('equals')).rows, ...some.rows] : some.rows;
    if (rows.length > 0)
      found.push({ attribute: attribute.id, values: [...new Set(rows.map(([value]) => String(value)))] });
  }
  return found.length > 0 ? parsed.given(found) : parsed;
}

/** The numbers that a question gives as the key of some thing. */
function identifiersIn({ where }: Things, schema: Schema): { attribute: Attribute; value: number }[] {
  return where.flatMap((condition) => {
    if (condition.kind === 'related') return identifiersIn(condition.things, schema);
    if (!('term' in condition) || condition.term.kind !== 'attribute') return [];
    const attribute = schema.attribute(condition.term.attribute);
    const isEquation = condition.kind === 'compare' && condition.comparison === '=';
    const [value, other] =
      condition.kind === 'is'
        ? condition.values
        : isEquation && condition.to.kind === 'constant'
          ? [condition.to.value]
          : [];
    const isKey = attribute.role === 'id' && schema.entity(attribute.entity).key.join() === attribute.id;
    return isKey && typeof value === 'number' && other === undefined ? [{ attribute, value }] : [];
  });
}

/** The texts that a question takes for whole values, though neither the index nor a look-up had them. */
function unlistedIn({ where }: Things): Extract<Condition, { kind: 'text' }>[] {
  return where.flatMap((condition) =>
    condition.kind === 'related'
      ? unlistedIn(condition.things)
      : condition.kind === 'text' && condition.match === 'equals'
        ? [condition]
        : [],
  );
}

/** The numbers one slip away, likeliest first: two digits swapped, one too many, one wrong, one left out. */
function slipsOf(number: number): number[] {
  const digits = String(number);
  const edits = (edit: (head: string, tail: string) => string[]): string[] =>
    [...digits, ''].flatMap((_, at) => edit(digits.slice(0, at), digits.slice(at))).reverse();
  const eachDigit = (head: string, tail: string): string[] => [...'0123456789'].map((digit) => head + digit + tail);
  const slips = [
    ...edits((head, tail) => [head + tail.charAt(1) + tail.charAt(0) + tail.slice(2)]),
    ...edits((head, tail) => [head + tail.slice(1)]),
    ...edits((head, tail) => eachDigit(head, tail.slice(1))),
    ...edits(eachDigit),
  ];
  return [...new Set(slips.filter(Boolean).map(Number))].filter(Number.isSafeInteger);
}

const noSuch = ({ id, entity }: Attribute, value: string, schema: Schema): string =>
  `There is no ${singularName(entity, schema)} with ${attributeName(id, schema)} ${value}.`;

/** Says so if a question that found nothing names a thing that does not exist. The nearest are offered, never taken. */
export async function absence(question: Question, schema: Schema, database: Database): Promise<string | undefined> {
  for (const condition of question.whether ? [] : unlistedIn(question.things)) {
    if (condition.term.kind !== 'attribute') continue;
    const attribute = schema.attribute(condition.term.attribute);
    const { total } = await valuesWhere(
      attribute,
      { ...condition, term: attributeTerm(attribute.id) },
      schema,
      database,
    );
    if (total === 0) return noSuch(attribute, `"${condition.text}"`, schema);
  }
  for (const { attribute, value } of question.whether ? [] : identifiersIn(question.things, schema)) {
    const present = async (values: number[]): Promise<number[]> => {
      const { rows } = await valuesWhere(
        attribute,
        { kind: 'is', term: attributeTerm(attribute.id), values },
        schema,
        database,
      );
      return values.filter((each) => rows.some(([cell]) => Number(cell) === each));
    };
    if ((await present([value])).length > 0) continue;
    const near = (await present([value, ...slipsOf(value)])).slice(0, MOST_OFFERED).map(String);
    const offer = near.length > 0 ? ` The nearest I have: ${listed(near, 'and')}.` : '';
    return noSuch(attribute, String(value), schema) + offer;
  }
  return undefined;
}
