/** A command's chart and readings as plain data, for `parsley explain`. */
import type { Edge } from '../../chart/edge.ts';
import type { Clause, Setting, Value, Wording } from '../../meaning/commands/clause.ts';
import { describeThings } from '../../meaning/paraphrase/things.ts';
import type { Schema } from '../../meaning/schema.ts';
import { type Explanation, explainChart, gloss, itemised } from '../ask/explain.ts';
import { act, LONGEST_INSTRUCTION } from '../workspace/instruction.ts';
import type { Request } from '../workspace/request.ts';
import { PENALTIES } from './parsing/reading.ts';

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
  return `${column} = ${!said ? '?' : said.filler.kind === 'wording' ? said.filler.text : gloss(said.filler, schema)}`;
}

/** "assign tickets with ticket id T-1: Assigned To = Maya Okonde". A case that is still open is a question mark. */
function describeClause({ command, entity, things, settings }: Clause, schema: Schema): string {
  const rows = things ? describeThings(things, schema) : entity ? schema.entity(entity).table : '?';
  const details = settings.map((setting) => describeSetting(setting, schema)).join(', ');
  return `${command} ${rows}${details && `: ${details}`}`;
}

/** Nothing, unless a turn would take the message as a command or as a fragment of one. No change is made. */
export async function explainCommand(request: Request): Promise<Explanation | undefined> {
  const { read, reply } = (request.message.text.length <= LONGEST_INSTRUCTION && (await act(request))) || {};
  if (!read) return undefined;
  const { parsed, readings } = read;
  const { schema } = parsed.sentence;
  const describe = (clauses: readonly Clause[]): string =>
    clauses.map((clause) => describeClause(clause, schema)).join('; ');
  const glossOf = ({ category, meaning }: Edge): string => {
    if (category === 'wording') return (meaning as Wording).text;
    return /^(verb|command|order)$/.test(category) ? describe([meaning].flat() as Clause[]) : gloss(meaning, schema);
  };
  return {
    ...explainChart(parsed, readings[0]?.order, glossOf),
    readings: readings.map(({ clauses, order, score, features, penalties }) => {
      const items = itemised(order, features, parsed.sentence);
      const charges = penalties.map((name) => ({ name: `penalty:${name}`, weight: -PENALTIES[name] }));
      return {
        understood: describe(clauses),
        meaning: clauses,
        score,
        ...items,
        features: [...items.features, ...charges],
      };
    }),
    reply,
  };
}
