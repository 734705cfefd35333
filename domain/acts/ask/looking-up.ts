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
import type { Tables } from '../change/planning/rows.ts';

const MOST_FOUND = 50;
const MOST_OFFERED = 3;

function valuesWhere({ id, entity }: Attribute, condition: Condition, { schema, database }: Tables): Promise<Result> {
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
      return valuesWhere(attribute, { kind: 'any', conditions }, { schema: parsed.sentence.schema, database });
    };
    const some = await matching('contains');
    const rows = some.total > some.rows.length ? [...(await matching('equals')).rows, ...some.rows] : some.rows;
    if (rows.length > 0)
      found.push({ attribute: attribute.id, values: [...new Set(rows.map(([value]) => String(value)))] });
  }
  return found.length > 0 ? parsed.given(found) : parsed;
}

/** The conditions on some things, and on those that they are related to. */
const conditionsOn = ({ where }: Things): Condition[] =>
  where.flatMap((each) => (each.kind === 'related' ? conditionsOn(each.things) : each));

/** The numbers that a question gives as the key of some thing. */
function identifiersIn(things: Things, schema: Schema): { attribute: Attribute; value: number }[] {
  return conditionsOn(things).flatMap((each) => {
    if (!('term' in each) || each.term.kind !== 'attribute') return [];
    const attribute = schema.attribute(each.term.attribute);
    const equated = each.kind === 'compare' && each.comparison === '=' && each.to.kind === 'constant' && each.to;
    const [value, other] = each.kind === 'is' ? each.values : equated ? [equated.value] : [];
    const isKey = attribute.role === 'id' && schema.entity(attribute.entity).key.join() === attribute.id;
    return isKey && typeof value === 'number' && other === undefined ? [{ attribute, value }] : [];
  });
}

/** The texts that a question takes for whole values, though neither the index nor a look-up had them. */
const unlistedIn = (things: Things): Extract<Condition, { kind: 'text' }>[] =>
  conditionsOn(things).flatMap((each) => (each.kind === 'text' && each.match === 'equals' ? each : []));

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
  if (question.whether) return undefined;
  const tables = { schema, database };
  for (const condition of unlistedIn(question.things)) {
    if (condition.term.kind !== 'attribute') continue;
    const attribute = schema.attribute(condition.term.attribute);
    const { total } = await valuesWhere(attribute, { ...condition, term: attributeTerm(attribute.id) }, tables);
    if (total === 0) return noSuch(attribute, `"${condition.text}"`, schema);
  }
  for (const { attribute, value } of identifiersIn(question.things, schema)) {
    const present = async (values: number[]): Promise<number[]> => {
      const { rows } = await valuesWhere(attribute, { kind: 'is', term: attributeTerm(attribute.id), values }, tables);
      return values.filter((each) => rows.some(([cell]) => Number(cell) === each));
    };
    if ((await present([value])).length > 0) continue;
    const near = (await present([value, ...slipsOf(value)])).slice(0, MOST_OFFERED).map(String);
    const offer = near.length > 0 ? ` The nearest I have: ${listed(near, 'and')}.` : '';
    return noSuch(attribute, String(value), schema) + offer;
  }
  return undefined;
}
