/** In double entry all the credits equal all the debits. Income and costs are what some of the accounts come to. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Flow } from '../../concepts/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { sidesOf } from '../../meaning/sizes.ts';
import { substituted } from '../../meaning/substitution.ts';
import { arithmetic, attributeTerm, gathers } from '../../meaning/terms.ts';
import { memoised } from '../../text/remembered.ts';

/** Most charts number assets from 1000, income from 4000 and costs from 5000. Others have a column for the kind. */
const ASSET = /^1\d{3,4}\b|\bassets?$/i;
const OF_FLOW: Readonly<Record<Flow, RegExp>> = {
  in: /^4\d{3,4}\b|^(income|revenues?|sales)$/i,
  out: /^[5-9]\d{3,4}\b|^(expenses?|overheads?|direct costs?|cost of (goods sold|sales))$/i,
};

const chartOf = ({ attributes }: Entity): Attribute | undefined =>
  attributes.find(
    ({ words, values }) =>
      words.includes('account') &&
      [ASSET, OF_FLOW.in, OF_FLOW.out].every((kind) => values.some((value) => kind.test(String(value)))),
  );

const hasLedger = memoised(({ catalog }: Schema): boolean => catalog.entities.some(sidesOf));

export function overLedger(frame: Frame, { schema, says }: Sentence, flows: readonly Flow[]): Frame {
  if (!hasLedger(schema) || says(/^(debit|credit)(s|ed)?$/)) return frame;
  const isTwoWay = new Set(flows).size > 1;
  let narrowing: Condition[] = [];
  const read = substituted(frame, (part) => {
    const sum = part as Term;
    if (sum.kind !== 'aggregate' || sum.summary !== 'sum' || sum.term?.kind !== 'attribute') return undefined;
    const ledger = schema.entity(sum.things.entity);
    const [sides, chart, { attribute }] = [sidesOf(ledger), chartOf(ledger), sum.term];
    if (!sides || !chart || (sides.in.id !== attribute && sides.out.id !== attribute)) return sum;
    const isAccount = (term: Term): boolean =>
      term.kind === 'attribute' &&
      schema.attribute(term.attribute).words.some((word) => /^(account|split)$/.test(word));
    const picks = [...sum.things.where, ...(gathers(sum) ? frame.things.where : [])].filter(
      (each) => 'term' in each && isAccount(each.term),
    );
    const named = picks.flatMap((each) =>
      each.kind === 'is' && each.term.kind === 'attribute' && each.term.attribute === chart.id ? each.values : [],
    );
    const isAll = (way: Flow): boolean => named.length > 0 && named.every((value) => OF_FLOW[way].test(String(value)));
    const said = isTwoWay ? (sides.in.id === attribute ? 'in' : 'out') : flows[0];
    const way = picks.length > 0 ? (['in', 'out'] as const).find(isAll) : said;
    if (!way) return sum;
    const values = chart.values.filter((value) => OF_FLOW[way].test(String(value)));
    const kept: Condition[] = picks.length > 0 ? [] : [{ kind: 'is', term: attributeTerm(chart.id), values }];
    const [left, right] = [attributeTerm(sides[way].id), attributeTerm(sides[way === 'in' ? 'out' : 'in'].id)];
    const isShared = gathers(sum) && !isTwoWay;
    if (isShared) narrowing = kept;
    const things: Things = isShared ? sum.things : { ...sum.things, where: [...sum.things.where, ...kept] };
    return { ...sum, things, term: arithmetic(left, '-', right) };
  });
  return withThings(read, { where: [...read.things.where, ...narrowing] });
}
