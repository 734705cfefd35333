/** A column and its table, as the tests of sensitivity look at them. */
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { PLACEHOLDERS } from '../../catalog/inference/profile.ts';
import { headingOf } from '../../catalog/naming.ts';
import { fold } from '../../text/fold.ts';

export interface Column {
  readonly attribute: Attribute;
  /** Whether its heading has a cue, as written, spelt out, or as an earlier export had it. */
  says(cue: RegExp): boolean;
  /** Whether this share of its values pass a test. Nothing if no value is known. */
  holds(test: (value: string) => boolean, share?: number): boolean | undefined;
}

export interface Table {
  readonly entity: Entity;
  readonly columns: readonly Column[];
  /** Whether its name, or that of a sheet that it was made from, has a cue. */
  isNamed(cue: RegExp): boolean;
  /** Whether what its rows are called has a cue. */
  isOf(cue: RegExp): boolean;
  has(cue: RegExp): boolean;
}

const SAMPLE = 200;

/** `ssnLast4`, `SSN_last_4` and `SSN (last 4)` are all "ssn last". */
export const plainWords = (name: string): string =>
  fold(name.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4'))
    .replace(/[^\p{L}]+/gu, ' ')
    .trim();

function columnOf(attribute: Attribute): Column {
  const { words, values, min, max, formerly } = attribute;
  const heading = headingOf(attribute);
  const former = formerly ? [...formerly.names, ...formerly.held] : [];
  const spellings = [heading, heading.replace(/\(.*\)|\[.*\]/, ''), words.join(' '), ...former].map(plainWords);
  const sample = (values.length > 0 ? values.slice(0, SAMPLE) : [min ?? '', max ?? ''])
    .map((value) => String(value).trim())
    .filter((value) => value !== '' && !PLACEHOLDERS.includes(value.toLowerCase()));
  return {
    attribute,
    says: (cue) => spellings.some((each) => cue.test(each)),
    holds: (test, share = 0.5) => (sample.length > 0 ? sample.filter(test).length >= share * sample.length : undefined),
  };
}

export function tableOf(entity: Entity, sheets: readonly string[]): Table {
  const columns = entity.attributes.map(columnOf);
  const names = [entity.table, ...sheets, ...(entity.formerly ?? []), (entity.topic ?? []).join(' ')].map(plainWords);
  return {
    entity,
    columns,
    isNamed: (cue) => names.some((name) => cue.test(name)),
    isOf: (cue) => cue.test(entity.words.at(-1) ?? ''),
    has: (cue) => columns.some((column) => column.says(cue)),
  };
}
