/** Who came back and who did not: the lapsed, the share that was retained, and cohorts. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import {
  all,
  allOf,
  comparing,
  groupedWith,
  isConstrained,
  not,
  partedAlong,
  relate,
} from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, frameOf, plainTerms, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, Things, TimeUnit } from '../../meaning/graph.ts';
import { reversePath } from '../../meaning/schema.ts';
import { gathers, overall, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { timed } from '../../meaning/timing.ts';
import { type Days, days, end, start, until } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { summarise } from '../measures/summarise.ts';
import { presumed } from '../questions/presumptions.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { dateOf, timelines, withoutKey } from './measures.ts';
import { isBeyondCount } from './passing.ts';
import { namedIn, pairOf } from './periods.ts';
import { forSubject } from './picking.ts';

const PARTIES =
  wordSet(`customer client buyer donor member user account patient guest subscriber student tenant merchant
  shopper visitor supporter company contact hirer recipient constituent borrower payer`);

const isParty = (words: readonly string[]): boolean =>
  PARTIES.has(words.findLast((word) => !['name', 'id', 'email', 'organization'].includes(word)) ?? '');

/** Those whom a table's rows are for, where the question does not say. */
function partiesOf(entity: string, { schema }: Sentence): Options<Frame> {
  const things = schema.exitsOf(entity).filter(({ many, to }) => !many && isParty(schema.entity(to).words));
  const columns = schema
    .entity(entity)
    .attributes.filter(({ words, unique, type }) => isParty(words) && !unique && type === 'text');
  const [first] = [
    ...things.map(({ to }) => frameOf(to, { named: true })),
    ...columns.map(({ id }) => attributeFrame(schema, id)),
  ];
  return just(first, 'returning:party-unsaid');
}

/** The rows that show who was there, with their date and the key of each party. */
interface Visits {
  readonly rows: Things;
  readonly date: Term;
  readonly party: Term;
  readonly frame: Frame;
  readonly unit: TimeUnit;
}

function visits(trend: Trend, sentence: Sentence): Options<Visits> {
  const { schema } = sentence;
  return chain(timelines(trend, trend.unit ?? 'month', sentence), (line) => {
    // An order that was cancelled is no purchase.
    const measured = presumed(withoutKey(line.frame, line.key), sentence);
    // That the customers ordered is said already, if their orders are what is looked at.
    const isIdle = (test: Condition): boolean =>
      test.kind === 'related' && test.things.entity === measured.things.entity && !isConstrained(test.things);
    const said =
      trend.subject && withThings(trend.subject, { where: trend.subject.things.where.filter((test) => !isIdle(test)) });
    const subjects = said ? just(said) : partiesOf(measured.things.entity, sentence);
    const frames = chain(subjects, (subject) => forSubject(measured, { subject }, sentence));
    return chain(frames, (frame) => {
      const [party, other] = frame.things.by ?? [];
      const isLinked =
        party &&
        'path' in party &&
        !!party.path &&
        !schema.fansOut(party.path) &&
        !(party.kind === 'thing' && party.entity === frame.things.entity && party.path.length > 0);
      const rows = allOf(frame.things.entity, ...frame.things.where);
      const unit = line.key.kind === 'period' ? line.key.unit : 'year';
      const named = party?.kind === 'thing' ? schema.entity(party.entity) : party && sourceOf(party, schema);
      return just(
        isLinked && !other && typeOf(party, schema) !== 'date' && { rows, date: dateOf(line.key), party, frame, unit },
        `returning:of:${named?.kind}`,
        isParty(named?.words ?? []) && 'returning:of-party',
      );
    });
  });
}

const during = ({ rows, date }: Visits, period: Days, sentence: Sentence): Options<Condition> =>
  applyTest({ kind: 'time', ...period }, date, rows.entity, sentence);

const counted = (frame: Frame | undefined, { isCounted }: Trend, sentence: Sentence): Options<Frame> =>
  frame && isCounted ? summarise(frame, ['count'], sentence) : just(frame);

/** Parties that are things have rows in the one period and none in the other. Those that are values are groups of rows. */
function absentees(
  each: Visits,
  [had, lacked]: readonly [Condition, Condition],
  trend: Trend,
  { schema }: Sentence,
): Frame | undefined {
  const { rows, party, frame } = each;
  const { test, isIdle } = trend;
  if (party.kind === 'thing' && party.path.length > 0 && !test) {
    const { near, far } = partedAlong(rows, party.path, party.entity);
    const having = (period: Condition): Condition =>
      all(relate(reversePath(party.path), allOf(rows.entity, ...near.where, period), schema));
    const where = [...far.where, ...(isIdle ? [] : [having(had)]), not(having(lacked))];
    return frameOf(party.entity, { things: allOf(party.entity, ...where), named: true });
  }
  const [count, size] = [summaryOf(rows.entity, 'count'), frame.show.find(gathers)];
  const within = (term: Term, period: Condition): Term =>
    timed(term, { kind: 'within', rows: allOf(rows.entity, period) });
  const wasThere =
    test?.kind === 'number'
      ? size &&
        !isBeyondCount(size, test, schema.entity(rows.entity), schema) &&
        comparing(within(size, had), test.comparison, test.value)
      : comparing(within(count, had), '>', 0);
  if (!wasThere) return undefined;
  const having: Condition[] = [wasThere, { kind: 'is', term: within(count, lacked), values: [0] }];
  return { ...withThings(frame, { having }), show: unique([...plainTerms(frame), party]) };
}

/** "Customers who bought in 2025 but not this year". */
export function lapsed(trend: Trend, sentence: Sentence): Options<Frame> {
  const { absent, subject, periods: [said, another] = [] } = trend;
  const gone = absent?.from ? absent : said && days(end(said));
  if (!gone?.from || another || !subject || trend.extreme || trend.groupings) return [];
  return chain(visits(trend, sentence), (each) =>
    chain(during(each, said ?? until(start(gone)), sentence), (had) =>
      chain(during(each, gone, sentence), (lacked) => {
        return marked(
          counted(absentees(each, [had, lacked], trend, sentence), trend, sentence),
          `trend:lapsed${trend.isAssumed ? ':assumed' : trend.isIdle ? ':idle' : ''}`,
          trend.test && 'trend:lapsed:sized',
        );
      }),
    ),
  );
}

/** "Who ordered every month this year": in each period in which anyone did. */
export function regulars(trend: Trend, sentence: Sentence): Options<Frame> {
  const [period, another] = trend.periods ?? [];
  if (another || !trend.subject || trend.groupings) return [];
  return chain(visits(trend, sentence), (each) => {
    const { rows, date: term, unit, party, frame } = each;
    if (typeOf(term, sentence.schema) !== 'date') return [];
    const within: Condition[] = period ? [{ kind: 'during', term, ...period }] : [];
    const periods = summaryOf(rows.entity, 'count', { kind: 'period', unit, term }, true);
    const having = [comparing(periods, '=', { ...periods, path: null, things: allOf(rows.entity, ...within) })];
    const those = {
      ...withThings(frame, { where: [...rows.where, ...within], having }),
      show: unique([...plainTerms(frame), party]),
    };
    return marked(counted(those, trend, sentence), 'trend:regular');
  });
}

/** Of those who had rows in one period, the share or the number that had some in the other, or else on any later day. */
function retained(
  each: Visits,
  [first, last]: readonly [Days, Days?],
  trend: Trend,
  sentence: Sentence,
): Options<Frame> {
  const { rows, party, date } = each;
  const debut = overall('min', rows, date, party);
  const earlier = trend.isOfNew
    ? just<Condition>({ kind: 'during', term: debut, ...first })
    : during(each, first, sentence);
  return chain(earlier, (before) =>
    chain(last ? during(each, last, sentence) : just(comparing(date, '>', debut)), (after) => {
      const where = [groupedWith(allOf(rows.entity, ...rows.where, after), [party])];
      const term = summaryOf(rows.entity, 'count', party, true);
      const things = allOf(rows.entity, ...rows.where, before, ...(trend.isCounted ? where : []));
      return just(
        frameOf(rows.entity, { things, show: [trend.isCounted ? term : { kind: 'share', term, where }] }),
        'retention:periods',
      );
    }),
  );
}

/** For each period of a first row, how many of those had rows in each period from then on. */
function cohorts({ rows, date, party, unit }: Visits, range: Days | undefined, { schema }: Sentence): Options<Frame> {
  if (typeOf(date, schema) !== 'date') return [];
  const first = overall('min', rows, date, party);
  const count = summaryOf(rows.entity, 'count', party, true);
  const known = [date, party].map((term) => not({ kind: 'empty', term }));
  const where: Condition[] = [
    ...rows.where,
    ...known,
    ...(range ? [{ kind: 'during', term: first, ...range } as const] : []),
  ];
  const by = [first, date].map((term): Term => ({ kind: 'period', unit, term }));
  return just(
    frameOf(rows.entity, { things: { ...rows, where, by }, show: [count, timed(count, { kind: 'retained' })] }),
    'retention:cohorts',
  );
}

export function retention(trend: Trend, sentence: Sentence): Options<Frame> {
  const named = namedIn(trend, [], sentence.today);
  const isByPeriod = trend.groupings?.every(({ kind }) => kind === 'period');
  if (trend.extreme || trend.test || isByPeriod === false) return [];
  if (trend.isByCohort)
    return named.length > 1 ? [] : chain(visits(trend, sentence), (each) => cohorts(each, named[0], sentence));
  const [only, second] = named;
  const pair =
    !isByPeriod && (trend.isOfNew && only && !second ? ([only] as const) : pairOf(trend, named, sentence.today));
  return pair ? chain(visits(trend, sentence), (each) => retained(each, pair, trend, sentence)) : [];
}
