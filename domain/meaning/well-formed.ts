import { occursIn, same } from './canonical.ts';
import { columnsOf } from './columns.ts';
import type { Condition, Path, Question, Term, Things } from './graph.ts';
import type { Schema } from './schema.ts';
import { gathers, someLeaf } from './terms.ts';
import { isGrowth, isSerial } from './timing.ts';

/** It is worked out across the finished groups, so it can neither pick among them nor be added up. */
function spansGroups(term: Term): boolean {
  if (term.kind === 'arithmetic') return spansGroups(term.left) || spansGroups(term.right);
  return term.kind === 'place' || (term.kind === 'share' && term.where.length === 0 && term.term.path?.length !== 0);
}

export const testedIn = (condition: Condition): Term[] => {
  if (condition.kind === 'not') return testedIn(condition.condition);
  if ('conditions' in condition) return condition.conditions.flatMap(testedIn);
  return condition.kind === 'related' ? [] : [condition.term, ...(condition.kind === 'compare' ? [condition.to] : [])];
};

/** What terms are said of: an entity, or the columns of an answer. */
type Holder = string | readonly Term[];

/** Whether every attribute and link of a question is reached from the entity that has it, and it can be worked out. */
export function isWellFormed({ things, show, order }: Question, schema: Schema): boolean {
  const holderOf = ({ entity, from }: Things): Holder => (from ? columnsOf(from, schema) : entity);
  /** Things that are reached with no step are the same rows, which may be those of an answer. */
  const within = (things: Things, path: Path | null, holder: Holder): Holder | undefined => {
    if (path === null) return holderOf(things);
    if (things.from) return undefined;
    if (typeof holder !== 'string' && path.length === 0) return holder;
    return endOf(path, holder) === things.entity ? things.entity : undefined;
  };
  const endOf = (path: Path, start: Holder): Holder | undefined =>
    path.reduce<Holder | undefined>((at, step) => {
      const { from, to } = schema.crossing(step);
      return at === from ? to : undefined;
    }, start);

  function termFits(term: Term, entity: Holder): boolean {
    switch (term.kind) {
      case 'constant':
      case 'today':
        return true;
      case 'attribute':
        // A command about the things in focus names their attributes beside those of the stored rows.
        return [schema, schema.unfolded].some(
          (each) => endOf(term.path, entity) === each.findAttribute(term.attribute)?.entity,
        );
      case 'result':
        return typeof entity !== 'string' && occursIn(term.term, entity);
      case 'thing':
      case 'position':
        return endOf(term.path, entity) === term.entity;
      case 'band':
        // An order is in no one band of its lines' prices.
        return (
          termFits(term.term, entity) &&
          !someLeaf(term.term, (leaf) => leaf.kind === 'attribute' && schema.fansOut(leaf.path))
        );
      case 'side': {
        const rows = endOf(term.path, entity);
        return !!rows && !schema.fansOut(term.path) && term.where.every((each) => conditionFits(each, rows));
      }
      case 'period':
      case 'length':
        return termFits(term.term, entity);
      case 'change':
      case 'timed':
        return (
          !spansGroups(term.term) &&
          !isSerial(term.term) &&
          !(isGrowth(term) && same(term.how.before, term.how.after)) &&
          termFits(term.term, entity)
        );
      case 'place':
        return !spansGroups(term.term) && termFits(term.term, entity);
      case 'arithmetic':
        return termFits(term.left, entity) && termFits(term.right, entity);
      case 'share': {
        const rows = within(term.term.things, term.term.path, entity);
        return !!rows && termFits(term.term, entity) && term.where.every((each) => conditionFits(each, rows));
      }
      case 'aggregate': {
        const rows = within(term.things, term.path, entity);
        const parts = [term.term, term.same, term.per?.term];
        if (!rows || !thingsFit(term.things, rows) || !parts.every((each) => !each || termFits(each, rows)))
          return false;
        return (term.matching ?? []).every(([theirs, own]) => termFits(theirs, rows) && termFits(own, entity));
      }
    }
  }

  function conditionFits(condition: Condition, entity: Holder): boolean {
    if (condition.kind === 'not') return conditionFits(condition.condition, entity);
    if ('conditions' in condition) return condition.conditions.every((each) => conditionFits(each, entity));
    if (condition.kind === 'related') {
      const rows = within(condition.things, condition.step ? [condition.step] : [], entity);
      return rows !== undefined && thingsFit(condition.things, rows);
    }
    return termFits(condition.term, entity) && (condition.kind !== 'compare' || termFits(condition.to, entity));
  }

  /** Each stored row has one campaign, so there is nothing to count or average "for each row". */
  function isOwnRow(key: Term): boolean {
    if (key.kind !== 'thing' || key.path.length === 0 || schema.entity(key.entity).view) return false;
    return schema.isInner(key.path) && key.path.every((step) => step[0] === '<');
  }

  function thingsFit({ from, where, by = [], having = [], rank }: Things, entity: Holder): boolean {
    const terms = rank ? [...by, rank.term, ...(rank.per ?? [])] : by;
    // A row has no group of its own to sum up.
    const ofRows = [...by, ...where.flatMap(testedIn), ...(rank && by.length === 0 ? [rank.term] : [])];
    return (
      (!from || isWellFormed(from, schema)) &&
      !ofRows.some(gathers) &&
      ![...terms, ...having.flatMap(testedIn)].some(spansGroups) &&
      !by.some(isOwnRow) &&
      [...where, ...having].every((each) => conditionFits(each, entity)) &&
      terms.every((each) => termFits(each, entity))
    );
  }

  const rows = holderOf(things);
  return thingsFit(things, rows) && [...show, ...order.map(({ term }) => term)].every((term) => termFits(term, rows));
}
