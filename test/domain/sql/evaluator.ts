/** What a meaning comes to, by loops over the shop's rows. It shares no code with the compiler. */
import { BUYER, ORDER, SHOP } from './shop.ts';

const LINKS = { [BUYER.slice(1)]: ['orders', 'buyer_id', 'buyers'], [ORDER.slice(1)]: ['lines', 'order_id', 'orders'] };
const name = JSON.stringify;
const different = (items) => [...new Map(items.map((each) => [name(each), each])).values()];
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const reached = (rows, path) =>
  path.reduce((near, step) => {
    const [from, column, to] = LINKS[step.slice(1)];
    return step[0] === '>'
      ? SHOP[to].filter(({ id }) => near.some((row) => row[column] === id))
      : SHOP[from].filter((row) => near.some(({ id }) => row[column] === id));
  }, rows);

/** What a question says of the rows along a link, it says of those that its groups sum up. */
function narrowed(rows, [step, ...rest], where) {
  if (!step) return rows;
  const [said, more] = where.filter((each) => each.kind === 'related' && each.step === step);
  const own = said && !more ? said.things.where : [];
  return narrowed(
    reached(rows, [step]).filter((row) => meets(own, { rows: [row] })),
    rest,
    own,
  );
}

const SUMMARIES = {
  sum: total,
  average: (all) => total(all) / all.length,
  min: (all) => all[0],
  max: (all) => all.at(-1),
  median: (all) => (all[Math.floor((all.length - 1) / 2)] + all[Math.floor(all.length / 2)]) / 2,
};
const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0 ? null : a / b),
};
const operate = (sign, a, b) => (a === null || b === null ? null : OPERATIONS[sign](a, b));
const percent = (a, b) => operate('/', operate('*', 100, a), b);

/** `place` is `{ rows }`: one row, or a group's, with its `keys`, the group `before` it, and `all` its fellows. */
function value(term, place) {
  const key = place.keys?.get(name(term));
  if (key !== undefined) return key;
  switch (term.kind) {
    case 'constant':
      return term.value;
    case 'attribute':
      return reached(place.rows, term.path)[0]?.[term.attribute.split('.')[1]] ?? null;
    case 'result':
      return place.rows[0][name(term.term)];
    case 'period':
      return value(term.term, place)?.slice(0, 7) ?? null;
    case 'arithmetic':
      return operate(term.operation, value(term.left, place), value(term.right, place));
    case 'aggregate': {
      const rows = (term.path ? narrowed(place.rows, term.path, place.where ?? []) : SHOP[term.things.entity]).filter(
        (row) => meets(term.things.where, { rows: [row] }),
      );
      const all = rows
        .map((row) => (term.term ? value(term.term, { rows: [row] }) : 1))
        .filter((each) => each !== null);
      if (term.summary === 'count') return (term.distinct ? different(all) : all).length;
      if (all.length === 0) return term.summary === 'sum' && place.isInSeries ? 0 : null;
      return SUMMARIES[term.summary](all.sort(order));
    }
    case 'share': {
      const whole = value(term.term, place);
      if (term.where.length === 0) return percent(whole, total(place.all.map((each) => value(term.term, each))));
      const things = { ...term.term.things, where: [...term.term.things.where, ...term.where] };
      return percent(value({ ...term.term, things }, place) ?? 0, whole);
    }
    case 'change': {
      const before = place.before ? value(term.term, place.before) : null;
      const change = operate('-', value(term.term, place), before);
      return term.percent ? percent(change, Math.abs(before)) : change;
    }
  }
}

function holds(condition, place) {
  const { kind, term } = condition;
  if (kind === 'not') return !holds(condition.condition, place);
  if (kind === 'any') return condition.conditions.some((each) => holds(each, place));
  if (kind === 'related') {
    const picked = placesOf(condition.things).flatMap(({ rows }) => rows);
    return reached(place.rows, condition.step ? [condition.step] : []).some((row) => picked.includes(row));
  }
  const own = value(term, place);
  if (kind === 'empty' || own === null) return kind === 'empty' && own === null;
  if (kind === 'is') return condition.values.includes(own);
  if (kind === 'between') return condition.low <= own && own <= condition.high;
  if (kind === 'during') return own >= (condition.from ?? '') && own < (condition.to ?? '9');
  const other = value(condition.to, place);
  return other !== null && condition.comparison.includes('<=>'[order(own, other) + 1]);
}

const meets = (conditions, place) => conditions.every((each) => holds(each, place));

/** A row is in the group of each value that it leads to. */
function grouped(rows, by) {
  const valuesOf = (row, key) =>
    key.path?.[0]?.[0] === '<'
      ? different(reached([row], key.path).map((far) => value({ ...key, path: [] }, { rows: [far] })))
      : [value(key, { rows: [row] })];
  const keysOf = (row) =>
    by.reduce((all, key) => all.flatMap((some) => valuesOf(row, key).map((each) => [...some, each])), [[]]);
  return (by.length > 0 ? different(rows.flatMap(keysOf)) : [[]]).map((keys) => ({
    keys: new Map(by.map((key, at) => [name(key), keys[at]])),
    rows: rows.filter((row) => keysOf(row).some((each) => name(each) === name(keys))),
  }));
}

const monthAfter = (month, count) =>
  new Date(Date.UTC(+month.slice(0, 4), +month.slice(5, 7) - 1 + count)).toISOString().slice(0, 7);

/** Every month of a range of whole months, or else of the rows, for each value of the other keys. */
function series({ entity, where, by }) {
  const [month, ...others] = by;
  const { from, to } = where.find(({ kind }) => kind === 'during') ?? {};
  const wider = where.map((each) => (each.kind === 'during' && from ? { ...each, from: monthAfter(from, -1) } : each));
  const rows = SHOP[entity].filter((row) => meets(wider, { rows: [row] }));
  const monthOf = (row) => value(month, { rows: [row] });
  const had = rows.map(monthOf).filter(Boolean).sort();
  const latest = SHOP[entity].map(monthOf).filter(Boolean).sort().at(-1);
  const [first, last] = [from ? monthAfter(from, -1) : had[0], to ? monthAfter(to, -1) : had.at(-1)];
  return grouped(rows, others).flatMap((part) => {
    const places = [];
    for (let at = first; at <= last; at = monthAfter(at, 1)) {
      const keys = new Map([...part.keys, [name(month), at]]);
      places.push({
        keys,
        rows: part.rows.filter((row) => monthOf(row) === at),
        before: places.at(-1),
        isInSeries: true,
      });
    }
    return places.slice(from ? 1 : 0).filter(({ keys }) => keys.get(name(month)) <= latest);
  });
}

function placesOf(things, show = []) {
  const { entity, from, where, by, having, rank } = things;
  const columns = from && [...(from.things.by ?? []), ...from.show].map((each) => name(each));
  const source = from
    ? evaluate(from).map((row) => Object.fromEntries(columns.map((each, at) => [each, row[at]])))
    : SHOP[entity];
  const rows = source.filter((row) => meets(where, { rows: [row] }));
  const isGrouped =
    by || show.some((term) => term.kind === 'share' || (term.kind === 'aggregate' && term.path?.length === 0));
  const all = show.some(({ kind }) => kind === 'change')
    ? series(things)
    : isGrouped
      ? grouped(rows, by ?? []).map((place) => ({ ...place, where }))
      : rows.map((row) => ({ rows: [row] }));
  const measure = show.find(({ kind, summary }) => kind === 'aggregate' && summary !== 'count');
  // A group with an empty key is never picked, and is shown only if it has a figure.
  const isShown = (place) =>
    ![...(place.keys?.values() ?? [])].includes(null) ||
    (!having && !rank && (!measure || value(measure, place) !== null));
  const kept = all.filter((place) => isShown(place) && meets(having ?? [], place));
  const placed = kept.map((place) => ({ ...place, all: having ? all : kept }));
  if (!rank) return placed;
  const ranked = placed.filter((place) => value(rank.term, place) !== null);
  const partOf = (place) => name(rank.per?.map((term) => value(term, place)));
  return ranked.filter((place) => {
    const figures = ranked.filter((other) => partOf(other) === partOf(place)).map((other) => value(rank.term, other));
    const better = figures.filter(
      (each) => order(each, value(rank.term, place)) === (rank.direction === 'high' ? 1 : -1),
    );
    return rank.nth ? different(better).length === rank.limit - 1 : better.length < rank.limit;
  });
}

/** The keys, and then what is shown. */
export const evaluate = ({ things, show }) =>
  placesOf(things, show).map((place) => [...(things.by ?? []), ...show].map((term) => value(term, place)));
