import type { Clause, Setting, Value } from '../commands/clause.ts';
import type { Schema } from '../schema.ts';
import { paraphrase } from './index.ts';
import { describeThings } from './things.ts';

function describeValue(value: Value, schema: Schema): string {
  switch (value.kind) {
    case 'cell':
      return `= ${value.cell ?? '(empty)'}`;
    case 'row':
      return `= one of the ${describeThings(value.things, schema)}`;
    case 'shift':
      return `${String(value.by).startsWith('-') ? '-' : '+'} ${String(value.by).replace(/^-/, '')}${value.unit ? ` ${value.unit}` : ''}`;
    case 'speaker':
      return '= the speaker';
    case 'broken':
      return `cannot be so (${value.reason})`;
  }
}

function describeSetting({ attribute, value, said }: Setting, schema: Schema): string {
  const column = attribute ? schema.attribute(attribute).column : '?';
  if (value) return `${column} ${describeValue(value, schema)}`;
  return `${column} = ${!said ? '?' : said.filler.kind === 'wording' ? said.filler.text : paraphrase(said.filler, schema)}`;
}

/** "assign tickets with ticket id T-1: Assigned To = Maya Okonde". A case that is still open is a question mark. */
export function describeClause({ command, entity, things, settings }: Clause, schema: Schema): string {
  const rows = things ? describeThings(things, schema) : entity ? schema.entity(entity).table : '?';
  const details = settings.map((setting) => describeSetting(setting, schema)).join(', ');
  return `${command} ${rows}${details && `: ${details}`}`;
}
