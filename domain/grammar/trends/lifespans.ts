/** The dates between which a table's rows are in force: a ticket until it is closed, an employee until they leave. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { PLANS } from '../../concepts/money.ts';
import { DONE, ENDED, REMOVED } from '../../concepts/states.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { not } from '../../meaning/conditions.ts';
import type { Condition, Lifespan, Term, Things } from '../../meaning/graph.ts';
import { stateOf } from '../../meaning/model/model.ts';
import type { Schema } from '../../meaning/schema.ts';
import { stateWords } from '../../meaning/states.ts';
import { attributeTerm, sourceOf, typeOf } from '../../meaning/terms.ts';
import { mentioning, wordSet } from '../../text/word-lists.ts';

const BEGINNINGS =
  wordSet(`hire hired join joined start started activated effective opened open reported created submitted
  listed list applied enrolled signup originated`);
const ENDINGS = new Set([
  ...DONE,
  ...ENDED,
  ...wordSet(`end ended ends close closing expiry expires expiration until leave resolution solve corrected fixed
    reimbursed settled repaid discharged released disposed sold rejected withdrawn withdrawal cancel separation done
    delivery arrival arrived rejection sale`),
]);
/** Such a date is a plan, or ends something else than the row. */
const ASIDES = new Set([
  ...PLANS,
  ...REMOVED,
  ...wordSet('due trial probation term period warranty next first birth updated modified'),
]);

const hasWord = ({ words }: Attribute, list: ReadonlySet<string>): boolean => words.some((word) => list.has(word));
const termFor = ({ id }: Attribute): Term => attributeTerm(id);

/** A violation begins with the inspection that found it. */
function inherited(entity: string, schema: Schema): Term | undefined {
  const whole = schema
    .exitsOf(entity)
    .find(({ many, to }) => !many && schema.entity(to).kind === 'event' && schema.entity(to).date);
  return whole && attributeTerm(schema.entity(whole.to).date ?? '', [whole.step]);
}

export const recordsLeaving = (date: Attribute): boolean => hasWord(date, ENDED) || date.words.includes('cancel');

function lifespanOf({ id, attributes, date }: Entity, schema: Schema): Lifespan | undefined {
  const dates = attributes.filter((each) => each.type === 'date' && !hasWord(each, ASIDES));
  const endings = dates.filter((each) => hasWord(each, ENDINGS) || LAST_DAYS.test(each.words.join(' ')));
  const others = dates.filter((each) => !endings.includes(each));
  const beginnings = [...BEGINNINGS].flatMap((word) => others.filter(({ words }) => words.includes(word)));
  const isOwn = ({ id }: Attribute): boolean => id === date;
  // An application has a Hired date too, but only if it ended so.
  const start =
    others.find((each) => hasWord(each, TAKING_EFFECT)) ??
    beginnings.find((each) => each.empty === 0 && !each.words.includes('created')) ??
    others.find(isOwn) ??
    beginnings[0] ??
    others[0];
  const outcomes = others.filter((each) => each !== start && each.empty > 0 && hasWord(each, OUTCOMES));
  // A member stays on past the end of their first agreement, if another date says when they left.
  const actual = endings.some(recordsLeaving) ? endings.filter((each) => !hasWord(each, TERMS)) : endings;
  const from = start ? termFor(start) : inherited(id, schema);
  return from && { start: from, ends: [...actual, ...outcomes].map(termFor) };
}

const LAST_DAYS = mentioning('last_day valid_to effective_to');
/** What was never activated was never in force. */
const TAKING_EFFECT = wordSet('activated activation valid');
const TERMS = wordSet('agreement contract commitment minimum');
const OUTCOMES = wordSet('hired hire approved');

const STANDING =
  wordSet(`active live current employed ongoing progress process running enrolled subscribed enabled open new
  pending unpaid outstanding overdue transit waiting paying backlog`);
const OVER = new Set([...DONE, ...ENDED]);

export const todaysStates = ({ id }: Entity, schema: Schema): Condition[] =>
  ['open', 'live', 'unpaid'].flatMap((state) => stateOf(state, id, schema));

/** It says that a row has not ended today, which is no guide to another day. */
function isOfToday(test: Condition, entity: Entity, schema: Schema): boolean {
  if (occursIn(test, todaysStates(entity, schema))) return true;
  const [inner, words] = test.kind === 'not' ? [test.condition, OVER] : [test, STANDING];
  const source = inner.kind === 'is' && sourceOf(inner.term, schema);
  if (!source || inner.kind !== 'is') return false;
  if (source.type === 'flag') return hasWord(source, STANDING) || hasWord(source, OVER);
  return inner.values.some((value) => stateWords(value).some((word) => words.has(word)));
}

export interface Standing extends Lifespan {
  /** The things without what was said of their state today. */
  readonly rest: Things;
  readonly hasState: boolean;
}

/** "Submitted but not reimbursed" names its own two dates. */
export function standingOf(things: Things, schema: Schema): Standing | undefined {
  const entity = schema.entity(things.entity);
  const lacked = (test: Condition): Term[] =>
    test.kind === 'empty' && typeOf(test.term, schema) === 'date' ? [test.term] : [];
  const ends = things.where.flatMap(lacked);
  const had = ends.length > 0 ? things.where.flatMap((test) => lacked(not(test))) : [];
  const where = things.where.filter((test) => lacked(test).length === 0 && !isOfToday(test, entity, schema));
  const own = lifespanOf(entity, schema);
  const start = had[0] ?? own?.start;
  const isNamed =
    ends.length > 0 &&
    !things.where.every((test) => lacked(test).length === 0 || occursIn(test, stateOf('open', entity.id, schema)));
  const all = isNamed || !own?.ends.length ? ends : own.ends;
  return (
    start && {
      start,
      ends: all.filter((end) => !same(end, start)),
      rest: { ...things, where },
      hasState: where.length < things.where.length,
    }
  );
}
