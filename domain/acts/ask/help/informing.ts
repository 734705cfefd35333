/** Replies to remarks. They run no query, and leave the focus and any open question alone. */

import type { World } from '../../../access/world.ts';
import type { Attribute } from '../../../catalog/catalog.ts';
import { finish } from '../../../grammar/questions/finish.ts';
import { isConstrained } from '../../../meaning/conditions.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import type { Remark } from '../../../meaning/frames/dialogue-constituents.ts';
import { soleTerm } from '../../../meaning/frames/frames.ts';
import { metricsIn } from '../../../meaning/model/naming.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import { defineMetric } from '../../../meaning/paraphrase/metrics.ts';
import { capitalised, listed, listedUpTo, pluralName, quoted } from '../../../meaning/paraphrase/names.ts';
import type { Schema } from '../../../meaning/schema.ts';
import type { Scene } from '../../scene.ts';
import { exampleQuestions } from './examples.ts';
import { workingQuestions } from './trying.ts';

const MOST_TABLES = 30;
const MOST_COLUMNS = 60;
const MOST_VALUES = 6;
const NUMBER = new Intl.NumberFormat('en-US');

function subjects(schema: Schema): string {
  const names = schema.catalog.entities
    .filter(({ junction, gathers }) => !junction && !gathers)
    .map(({ id }) => pluralName(id, schema));
  return listedUpTo(names, 8);
}

function tables(schema: Schema): string {
  const entities = schema.catalog.entities.filter(({ gathers }) => !gathers);
  const sizes = entities.map(({ id, rows }) => `${pluralName(id, schema)} (${NUMBER.format(rows)})`);
  const next = entities[0] ? ` Ask "what columns do ${pluralName(entities[0].id, schema)} have" to see more.` : '';
  return `I have ${listedUpTo(sizes, MOST_TABLES)}.${next}`;
}

function column({ id, column, role, type, values, distinct }: Attribute, schema: Schema): string {
  const reference = schema.referenceOf(id);
  if (reference) return `${column}: refers to ${pluralName(reference.to, schema)}`;
  const isFew = role === 'category' && distinct <= MOST_VALUES && values.length > 0;
  return `${column}: ${isFew ? listed(values.map(String), 'or') : type === 'flag' ? 'yes or no' : type}`;
}

function columns(entity: string, schema: Schema): string {
  const { attributes } = schema.entity(entity);
  const [example] = exampleQuestions(schema.catalog, 1, [entity]);
  return [
    `${capitalised(pluralName(entity, schema))} have ${attributes.length} ${attributes.length === 1 ? 'column' : 'columns'}:`,
    ...attributes.slice(0, MOST_COLUMNS).map((attribute) => `• ${column(attribute, schema)}`),
    ...(attributes.length > MOST_COLUMNS ? [`• and ${attributes.length - MOST_COLUMNS} more`] : []),
    ...(example ? [`You could ask ${quoted(example)}.`] : []),
  ].join('\n');
}

/** The data holds no definitions, so this says how the words are read. */
function meaning(text: string, frame: Frame | undefined, schema: Schema): string {
  const term = frame && !isConstrained(frame.things) ? soleTerm(frame) : undefined;
  if (term?.kind === 'attribute') {
    const attribute = schema.attribute(term.attribute);
    const table = pluralName(attribute.entity, schema);
    return `I have no definition of ${quoted(text)}. I read it as a column of ${table}.\n• ${column(attribute, schema)}`;
  }
  const question = frame && finish(frame, schema);
  if (!question) return `I do not know ${quoted(text)}. You can teach me: ${quoted(`${text} means ...`)}.`;
  const formulas = metricsIn(question, schema).map((metric) => defineMetric(metric, schema));
  return [`I read ${quoted(text)} as: ${paraphrase(question, schema)}.`, ...formulas].join('\n');
}

async function help(schema: Schema, world: World): Promise<string> {
  return [
    `I answer questions about ${subjects(schema)}. For example:`,
    ...(await workingQuestions(world, 4)).map((text) => `• ${text}`),
    'Follow an answer up in a few words: "how many is that", "top 3", "the second one". "Go back" takes a step back, and "start over" clears the slate.',
    'Ask "what tables are there" to see the data, or teach me a word: "X means Y".',
  ].join('\n');
}

export async function information(
  remark: Exclude<Remark, { kind: 'start-over' | 'go-back' | 'card' }>,
  { schema, conversation, world }: Scene,
): Promise<string> {
  switch (remark.kind) {
    case 'greeting': {
      const [example] = exampleQuestions(schema.catalog, 1);
      return `Hello. Ask me about ${subjects(schema)}${example ? `, such as ${quoted(example)}` : ''}.`;
    }
    case 'thanks':
      return 'You are welcome.';
    case 'goodbye':
      return 'Goodbye.';
    case 'nod':
      return 'OK.';
    case 'verdict':
      return 'Nothing is waiting for a yes or a no, so nothing has changed.';
    case 'help':
      return help(schema, world);
    case 'tables':
      return tables(schema);
    case 'columns': {
      const [only, second] = schema.catalog.entities;
      const entity = remark.entity ?? conversation.focus[0]?.frame.things.entity ?? (second ? undefined : only?.id);
      return entity ? columns(entity, schema) : tables(schema);
    }
    case 'whereabouts': {
      const places = remark.attributes.map((id) => {
        const { column, entity } = schema.attribute(id);
        return `the ${column} column of the ${schema.entity(entity).table} table`;
      });
      return `That is in ${listedUpTo(places, 8)}.`;
    }
    case 'meaning':
      return meaning(remark.text, remark.frame, schema);
    case 'nowhere':
      return `No table has ${quoted(remark.text)}. ${tables(schema)}`;
  }
}
