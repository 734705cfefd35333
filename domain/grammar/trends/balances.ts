/** What a statement has left after each of its rows is, for any period, that of the last row. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { isPicked, not, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, roleOf, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isRunningBalance, sidesOf } from '../../meaning/sizes.ts';
import { attributeTerm, isMeasure, sourceOf, thingTerm } from '../../meaning/terms.ts';
import { group } from '../groups/group.ts';
import { chain, just, type Options } from '../rule.ts';

export const balanceOf = (entity: Entity): Attribute | undefined =>
  entity.attributes.find(
    (each) =>
      isRunningBalance(each, entity) ||
      (each.words.join() === 'balance' && sidesOf(entity) !== undefined) ||
      entity.formulas?.some(({ column, run }) => run && column === each.column),
  );

/** The table's date, or that of the transaction that a row is a line of. */
function dateFor({ id, date }: Entity, schema: Schema): Term | undefined {
  const whole = schema.exitsOf(id).find(({ step, to }) => schema.staysInRow([step]) && schema.entity(to).date);
  const far = whole && schema.entity(whole.to).date;
  return date ? attributeTerm(date) : whole && far ? attributeTerm(far, [whole.step]) : undefined;
}

/** The last row of each account, and of each of some keys. Of a day's rows, it is the one that was entered last. */
export function lastRows(
  where: readonly Condition[],
  keys: readonly Term[],
  balance: Attribute,
  schema: Schema,
): Things | undefined {
  const entity = schema.entity(balance.entity);
  const term = dateFor(entity, schema);
  const { run } = entity.formulas?.find(({ column }) => column === balance.column) ?? {};
  const isAccount = ({ id, column, words }: Attribute): boolean =>
    column === run?.within || id === balance.currencyFrom || (!run && /^account( name)?$/.test(words.join(' ')));
  const parts = unique([...keys, ...entity.attributes.filter(isAccount).map(({ id }) => attributeTerm(id))]);
  const per = parts.length > 0 ? parts : undefined;
  const stated = [...where, not({ kind: 'empty', term: attributeTerm(balance.id) })];
  const lastDay =
    term && sealed({ entity: entity.id, where: stated, rank: { term, direction: 'high', limit: 1, per } });
  return (
    lastDay && {
      ...lastDay,
      rank: { term: thingTerm(entity.id), direction: run?.isReversed ? 'low' : 'high', limit: 1, per },
    }
  );
}

/** "What was in the bank on 31 March", "month-end balances". */
export function balances(trend: Trend, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { frame: said, until, unit, groupings = [] } = trend;
  // The word for a balance has its latest row already.
  const frames = said ? [withThings(said, { rank: undefined })] : schema.catalog.entities.map(({ id }) => frameOf(id));
  const grouped = groupings.reduce(
    (heads, grouping) => chain(heads, (head) => group(head, grouping, sentence)),
    frames.flatMap((frame) => just(frame)) as Options<Frame>,
  );
  return chain(grouped, ({ things, show, per }) => {
    const entity = schema.entity(things.entity);
    const [balance, date] = [balanceOf(entity), dateFor(entity, schema)];
    const isShown = show.some((term) => sourceOf(term, schema) === balance);
    const isAsked = isShown
      ? show.filter(isMeasure).every((term) => roleOf(term, schema) === 'sum')
      : trend.isBalance && show.length === 0;
    if (!balance || !date || !isAsked || things.where.some((test) => test.kind === 'related' && isPicked(test.things)))
      return [];
    const periods: Term[] = unit ? [{ kind: 'period', unit, term: date }] : [];
    const keys = [...(things.by ?? per ?? []).filter(({ kind }) => kind !== 'period'), ...periods];
    const bounds: Condition[] = until ? [{ kind: 'during', term: date, ...until }] : [];
    const last = lastRows([...things.where, ...bounds], keys, balance, schema);
    return just(
      last && frameOf(entity.id, { things: last, show: [attributeTerm(balance.id), date] }),
      'standing:balance',
    );
  });
}
