/** What each table has of one thing: its own row, and a line for every other table that names it. */

import type { Attribute } from '../../catalog/catalog.ts';
import { stem } from '../../catalog/inference/names.ts';
import { finish } from '../../grammar/questions/finish.ts';
import { unique } from '../../meaning/canonical.ts';
import { allOf, relate } from '../../meaning/conditions.ts';
import { addsUp, frameOf } from '../../meaning/frames/frames.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import { listed, pluralName, singularName } from '../../meaning/paraphrase/names.ts';
import { describeTerm } from '../../meaning/paraphrase/terms.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { type Outcome, run } from '../../sql/running.ts';
import type { Action } from '../action.ts';
import type { ColumnFormat } from '../reply.ts';
import { formatColumn } from '../reply-cells.ts';
import type { Scene } from '../scene.ts';
import { answer, asKept } from './answers.ts';
import { answered } from './context/focusing.ts';

const MOST_LINES = 10;
const MOST_COLUMNS = 12;

interface Section {
  readonly things: Things;
  /** The column that names it. */
  readonly through: Attribute;
}

const testedIn = ({ where: [first] }: Things, schema: Schema): Attribute =>
  sourceOf((first as Extract<Condition, { kind: 'is' }>).term, schema) as Attribute;

/** The rows are the thing itself, and not rows that mention it. */
function isHome(things: Things, schema: Schema): boolean {
  const { key, label } = schema.entity(things.entity);
  const { id } = testedIn(things, schema);
  return [...key, ...label].includes(id) && !schema.referenceOf(id);
}

/** The rows of other tables that have the same name, however they spell it. */
function meeting(subject: Things, schema: Schema): Section[] {
  const { meets } = testedIn(subject, schema);
  const members = meets?.nouns && schema.has(meets.at) ? schema.exitsOf(meets.at) : [];
  return members.flatMap(({ step, to, far }) => {
    const path = schema.paths(to, subject.entity).find(([first]) => first === reverseStep(step));
    const isOther = schema.entity(to).table !== schema.entity(subject.entity).table;
    return path && isOther ? { things: allOf(to, ...relate(path, subject, schema)), through: far[0] as Attribute } : [];
  });
}

/** The rows that refer to it, and those that only have its name. No stored column is told of twice. */
function sectionsOf(subjects: readonly Things[], home: Things | undefined, schema: Schema): Section[] {
  const referring = (home ? schema.exitsOf(home.entity) : [])
    .filter(({ step, to }) => step[0] === '<' && !schema.entity(to).junction)
    .map(({ step, to, far }) => ({
      things: allOf(to, ...relate([reverseStep(step)], home as Things, schema)),
      through: far[0] as Attribute,
    }));
  const naming = subjects
    .filter((each) => each !== home)
    .map((things) => ({ things, through: testedIn(things, schema) }));
  const place = ({ things, through }: Section): string[] => [schema.entity(things.entity).table, through.column];
  return unique([...referring, ...subjects.flatMap((each) => meeting(each, schema)), ...naming], place).slice(
    0,
    MOST_LINES,
  );
}

const ask = (things: Things, show: readonly Term[], { schema, world }: Scene): Promise<Outcome> =>
  run({ things, show, order: [] }, schema, world.database);

/** "5 invoices, total Amount $8,500, latest Date 12 November 2026". */
async function lineOf({ things, through }: Section, isShared: boolean, scene: Scene): Promise<string | undefined> {
  const { schema } = scene;
  const entity = schema.entity(things.entity);
  const date = entity.date && schema.attribute(entity.date).type === 'date' ? attributeTerm(entity.date) : undefined;
  const latest = date ? [summaryOf(entity.id, 'max', date)] : [];
  const [count, day] = (await ask(things, [summaryOf(entity.id, 'count'), ...latest], scene)).rows[0] ?? [];
  if (!count) return undefined;
  const amount = amountOf(entity);
  const total =
    amount?.isMoney &&
    entity.kind !== 'person' &&
    addsUp(amount.term, schema) &&
    summaryOf(entity.id, 'sum', amount.term);
  const rows = `${count.toLocaleString('en-US')} ${(count === 1 ? singularName : pluralName)(entity.id, schema)}`;
  return [
    isShared ? `${rows} as ${stem(through.words).join(' ')}` : rows,
    total && (await totalOf(things, total, scene)),
    date && day && `latest ${describeTerm(date, schema)} ${String(day).slice(0, 10)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Amounts in several currencies come as a row for each. */
async function totalOf(things: Things, total: Term, scene: Scene): Promise<string | undefined> {
  const question = finish(frameOf(things.entity, { things, show: [total] }), scene.schema);
  const outcome = question && (await run(question, scene.schema, scene.world.database));
  if (!outcome) return undefined;
  const { rows, formats } = answer(asKept({ question }), outcome, scene.schema);
  const figures = rows
    .filter((row) => !row.includes(null))
    .map((row) => row.map((cell, at) => formatColumn([cell], formats[at] as ColumnFormat)).join(' '));
  return figures.length > 0 ? `${describeTerm(total, scene.schema, true)} ${listed(figures, 'and')}` : undefined;
}

/** Nothing, where the name is that of several things or only one table has it: the question then says it better. */
export async function card(subjects: readonly Things[], scene: Scene): Promise<Action | undefined> {
  const { schema } = scene;
  const homes = subjects.filter((each) => isHome(each, schema));
  const home = homes.find(({ entity }) => !schema.entity(entity).view) ?? homes[0];
  const sections = sectionsOf(subjects, home, schema);
  const lines: string[] = [];
  for (const section of sections) {
    const isShared =
      section.things.entity === home?.entity ||
      sections.some((other) => other !== section && other.things.entity === section.things.entity);
    const line = await lineOf(section, isShared, scene);
    if (line) lines.push(`• ${line}`);
  }
  const things = home ?? subjects[0];
  if (!things || lines.length < (home ? 1 : 2)) return undefined;
  const frame = frameOf(things.entity, { things, named: true });
  const show = home
    ? schema
        .entity(home.entity)
        .attributes.slice(0, MOST_COLUMNS)
        .map(({ id }) => attributeTerm(id))
    : [];
  const question = { things, show, order: [] };
  const outcome = await run(question, schema, scene.world.database);
  if (home && outcome.total !== 1) return undefined;
  const action = await answered(scene, asKept({ question, frame }), outcome);
  const label = home ? schema.entity(home.entity).label : [];
  const cells = outcome.columns.flatMap((term, at) =>
    label.includes(sourceOf(term, schema)?.id ?? '') ? (outcome.rows[0]?.[at] ?? []) : [],
  );
  const name = (
    cells.length > 0 ? cells : things.where.flatMap((each) => (each.kind === 'is' ? each.values[0] : []))
  ).join(' ');
  return action.reply.kind === 'answer'
    ? { ...action, reply: { ...action.reply, text: [name, ...lines].join('\n') } }
    : action;
}
