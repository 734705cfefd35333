/** The days from one event to another, which may be dates of two tables. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { rootOf, rootsOf } from '../../english/roots.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, soleAttribute, termFrame } from '../../meaning/frames/frames.ts';
import type { Path, Term } from '../../meaning/graph.ts';
import { beginningsOf, datesIn, isAwaited, isOfTime } from '../../meaning/spans.ts';
import { arithmetic, gathers, seenFrom, sourceOf } from '../../meaning/terms.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { chain, just, marked, type Options } from '../rule.ts';

const SOLVING = rootsOf('solve resolve');

/** The rows are those of whichever table refers to the other. */
export function spanOf(from: Frame, to: Frame, sentence: Sentence): Options<Frame> {
  const [start, end] = [from.show[0] as Term, to.show[0] as Term];
  const isToday = start.kind === 'today' || end.kind === 'today';
  if (same(start, end) || ((gathers(start) || gathers(end)) && !isToday)) return [];
  if (from.things.entity === to.things.entity) {
    const [first, last] = [sourceOf(start, sentence.schema), sourceOf(end, sentence.schema)];
    const isBackwards =
      !!first && !!last && String(first.min) > String(last.min) && String(first.max) > String(last.max);
    return just(termFrame(to.things.entity, arithmetic(end, '-', start)), isBackwards && 'span:backwards');
  }
  const rooted = (root: Frame, far: Frame, term: (path: Path) => Term): Options<Frame> =>
    chain(pathsBetween(root.things.entity, far.things.entity, sentence), (path) =>
      just(!sentence.schema.fansOut(path) && termFrame(root.things.entity, term(path)), 'span:linked'),
    );
  if (isToday) return [];
  return [
    ...rooted(to, from, (path) => arithmetic(end, '-', seenFrom(path, start))),
    ...rooted(from, to, (path) => arithmetic(seenFrom(path, end), '-', start)),
  ];
}

/** A table with a Resolution Time has worked out for itself how long things took until Resolved At. */
function storedUntil({ words }: Attribute, { attributes }: Entity): Attribute[] {
  const roots = words.map(rootOf).flatMap((root) => [root, ...(SOLVING.has(root) ? SOLVING : [])]);
  const isTime = (each: Attribute): boolean => each.role === 'measure' && isOfTime(each.unit);
  return attributes
    .filter((each) => isTime(each) && each.words.some((word) => word !== 'time' && roots.includes(rootOf(word))))
    .slice(-1);
}

/** From when the row began, or else from when what it belongs to did: a payment's invoice. */
export function spanUntil(to: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const entity = schema.entity(to.things.entity);
  const end = soleAttribute(to, schema);
  const own = beginningsOf(entity).filter((each) => each !== end && each.empty <= (end?.empty ?? 0));
  const owners = schema.exitsOf(entity.id).flatMap(({ many, to }) => (many ? [] : schema.entity(to)));
  const held = owners.toSorted((a, b) => b.rows - a.rows).flatMap((owner) => beginningsOf(owner).slice(0, 1));
  const starts = end ? [...own, ...held].slice(0, 3) : [];
  return [
    ...(end ? storedUntil(end, entity) : []).flatMap(({ id }) => just(attributeFrame(schema, id), 'span:stored')),
    ...starts.flatMap(({ id }, place) =>
      marked(spanOf(attributeFrame(schema, id), to, sentence), place > 0 && 'span:later'),
    ),
  ];
}

/** To each date that may come after one. */
export function spanAfter(from: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  return datesIn(schema.entity(from.things.entity))
    .filter((each) => !isAwaited(each))
    .sort((a, b) => String(b.max).localeCompare(String(a.max)))
    .slice(0, 3)
    .flatMap(({ id }, place) => marked(spanOf(from, attributeFrame(schema, id), sentence), place > 0 && 'span:later'));
}
