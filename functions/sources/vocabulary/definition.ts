import type { Attribute } from '../../../domain/catalog/catalog.ts';
import { plural } from '../../../domain/english/index.ts';
import type { Path, Resolver } from './resolver.ts';
import { listOf, type Structure, type Test, type Value } from './schema.ts';

const MEASURES = { sum: 'total', average: 'average', minimum: 'minimum', maximum: 'maximum' } as const;
const COMPARISONS = ['over', 'under', 'at_least', 'at_most', 'before', 'after'] as const;
const SQL = /^\s*select\b[\s\S]*\bfrom\b|\b(sum|count|avg|min|max)\s*\(/i;
/** A value with punctuation or a word of grammar in it would be read as several things unless it is quoted. */
const NEEDS_QUOTES = /[^\p{L}\p{N} ]|\b(and|or|not|no|with|without|of|in|on|to|by|for|over|under)\b/iu;

const keysOf = <T extends object>(record: T) => Object.keys(record) as (keyof T & string)[];

function spell(attribute: Attribute, values: Value | Value[], resolver: Resolver, path: Path): string[] {
  return listOf(values).map((given) => {
    const [value = ''] = resolver.values(attribute, given, path);
    if (attribute.states) return attribute.states.yes.includes(value) ? 'yes' : 'no';
    return attribute.type === 'text' && NEEDS_QUOTES.test(String(value)) ? `"${value}"` : String(value);
  });
}

function conditions(attribute: Attribute, test: Test | Value | Value[], resolver: Resolver, path: Path): string[] {
  const name = attribute.words.join(' ');
  if (typeof test !== 'object' || Array.isArray(test)) {
    return [`${name} ${spell(attribute, test, resolver, path).join(' or ')}`];
  }
  if (keysOf(test).length === 0) resolver.fail(path, `Give a value or a comparison for ${attribute.column}.`);
  const comparisons = COMPARISONS.filter((word) => test[word] !== undefined);
  if (comparisons.length > 0 && attribute.type !== 'number' && attribute.type !== 'date') {
    resolver.fail(path, `${attribute.column} holds neither numbers nor dates, so it cannot be compared.`);
  }
  return [
    ...spell(attribute, test.not ?? [], resolver, path).map((value) => `${name} not ${value}`),
    ...comparisons.map((word) => `${name} ${word.replace('_', ' ')} ${test[word]}`),
    ...listOf(test.contains).map((text) => `${name} containing "${text}"`),
    ...listOf(test.empty).map((empty) => `${name} ${empty ? 'empty' : 'not empty'}`),
  ];
}

function describe(structure: Structure, resolver: Resolver, path: Path): string {
  const entity = resolver.entity(structure.table, [...path, 'table']);
  if (!entity) return '';
  const tests = Object.entries(structure.where ?? {}).flatMap(([column, test]) => {
    const at = [...path, 'where', column];
    const attribute = resolver.attribute(entity, column, at);
    return attribute ? conditions(attribute, test, resolver, at) : [];
  });
  const measures = keysOf(MEASURES).flatMap((key) =>
    listOf(structure[key]).map((column) => {
      const attribute = resolver.attribute(entity, column, [...path, key]);
      if (attribute && attribute.type !== 'number' && (key === 'sum' || key === 'average')) {
        resolver.fail([...path, key], `${attribute.column} does not hold numbers, so it has no ${key}.`);
      }
      return `${MEASURES[key]} ${attribute?.words.join(' ')} of `;
    }),
  );
  if (structure.count) measures.push('number of ');
  if (measures.length > 1) resolver.fail(path, 'A definition has at most one measure.');
  const things = plural(entity.words.join(' '));
  return `${measures[0] ?? ''}${things}${tests.length > 0 ? ` with ${tests.join(' and ')}` : ''}`;
}

/** Structure becomes English, so that the parser has one way to read a definition. */
export function toEnglish(definition: string | Structure, resolver: Resolver, path: Path): string {
  if (typeof definition !== 'string') return describe(definition, resolver, path);
  if (SQL.test(definition)) resolver.fail(path, 'A definition is English or structure, not SQL.');
  return definition;
}
