import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import type { Frame, Sorting } from '../../meaning/frames/constituents.ts';
import { isGathered, roleOf, soleTerm, termsOf } from '../../meaning/frames/frames.ts';
import type { Term, Things } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { attributeTerm, typeOf } from '../../meaning/terms.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { gaugesOf } from '../top-n/gauges.ts';
import { rank } from '../top-n/rank.ts';
import { narrowedGroups, usualDirection } from '../top-n/standings.ts';

/** The head in order. With "top 3" waiting, or after a ranking word, "by" says what to rank by. */
export function sort(head: Frame, { frame, direction }: Sorting, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const ordered = (things: Things, term: Term): Options<Frame> => {
    const others = head.order.filter((each) => !same(each.term, term));
    const role = `sort:${roleOf(term, schema)}`;
    const reach = term.kind === 'attribute' && schema.fansOut(term.path) ? 'many' : 'one';
    if (!head.limit) {
      const order = [...others, { term, direction: direction ?? usualDirection(term, sentence) }];
      return just({ ...head, things, order }, role);
    }
    const end = direction ?? head.limit.direction ?? 'high';
    const picked = { ...things, rank: { term, direction: end, limit: head.limit.count ?? 1, per: head.per } };
    return just(
      { ...head, things: picked, limit: undefined, per: undefined },
      role,
      'sort:ranks',
      `sort:ranks:${reach}`,
    );
  };
  if (isGathered(head) && !head.things.by) return [];
  const { rank: ranked } = head.things;
  if (frame && ranked && !direction && head.order.length === 0) {
    const open = { ...head, things: { ...head.things, rank: undefined }, per: ranked.per };
    return chain(
      rank(open, { frame, direction: ranked.direction, count: ranked.limit, nth: ranked.nth }, sentence),
      (each) => just(each, `sort:reranks:${same(each.things.rank?.term, ranked.term) ? 'same' : 'other'}`),
    );
  }
  if (!frame) {
    const last = head.order.at(-1);
    if (last)
      return just(direction && { ...head, order: [...head.order.slice(0, -1), { ...last, direction }] }, 'sort:turned');
    const { label } = schema.entity(head.things.entity);
    const shown = head.show.length > 0 ? head.show : label.map((id) => attributeTerm(id));
    const [first, measure] = [shown[0], shown.findLast((term) => typeOf(term, schema) !== 'text')];
    const terms = unique([first, measure].filter((term) => term !== undefined));
    const choice = shown.length > 1 ? direction : 'only';
    return terms.flatMap((term) =>
      marked(ordered(head.things, term), `sort:unnamed:${typeOf(term, schema)}:${choice}`),
    );
  }
  const listed = soleTerm(frame);
  if (listed && isList(listed)) return frame.things.entity === head.things.entity ? ordered(head.things, listed) : [];
  if (frame.show.length <= 1) {
    const label = frame.show.length === 0 && schema.entity(frame.things.entity).label[0];
    const byLabel = label ? gaugesOf(head, { ...frame, show: [attributeTerm(label)] }, sentence) : [];
    return chain([...gaugesOf(head, frame, sentence), ...marked(byLabel, 'sort:by-label')], (gauge) => {
      const end = direction ?? head.limit?.direction ?? 'high';
      const { things, term } = head.limit ? narrowedGroups(head, gauge, end) : gauge;
      return ordered(things, term);
    });
  }
  // "Top 5 by sales and profit" are picked by the first, and shown with the rest.
  const next = (each: Frame, one: Frame): Options<Frame> =>
    head.limit && each.things.rank
      ? chain(gaugesOf(each, one, sentence), ({ things, term }) =>
          just(same(things, each.things) && { ...each, show: [...termsOf(each), term] }),
        )
      : sort(each, { frame: one, direction }, sentence);
  return frame.show.reduce<Options<Frame>>(
    (heads, term) => chain(heads, (each) => next(each, { ...frame, show: [term] })),
    just(head),
  );
}
