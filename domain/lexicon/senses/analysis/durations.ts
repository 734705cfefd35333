/** Words that ask for a length of time, and those that say which. */

import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import { holds, type Leaf, type Span } from '../../../chart/edge.ts';
import { unitOf } from '../../../english/index.ts';
import { rootOf, rootsOf } from '../../../english/roots.ts';
import { allOf } from '../../../meaning/conditions.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { frameOf, termFrame } from '../../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../../meaning/graph.ts';
import { stateOf } from '../../../meaning/model/model.ts';
import { asOf } from '../../../meaning/periods.ts';
import { beginningsOf, datesIn, daysSince, isAwaited, isOfTime, todayTerm } from '../../../meaning/spans.ts';
import { arithmetic, attributeTerm } from '../../../meaning/terms.ts';
import { inUnit } from '../../../meaning/units.ts';
import { wordSet, wordsOf } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, linkingWords, tablesFor } from './linking.ts';
import { momentSenses } from './moments.ts';

const inEachUnit = (forms: string): (readonly [string, string])[] =>
  Object.entries({
    second: 'seconds',
    minute: 'minutes mins',
    hour: 'hours hrs',
    day: 'days',
    week: 'weeks',
    month: 'months',
    year: 'years',
  }).map(([unit, words]) => [
    unit,
    wordsOf(words)
      .map((word) => forms.replaceAll('$', word))
      .join(', '),
  ]);

const findElapsed = phraseFinder([
  ...inEachUnit('$, how many $, number of $'),
  [
    '',
    `time, how long, how much time, duration, lead time, turnaround, turnaround time, cycle time, time taken, wait, gap,
    lag, delay, how quickly, how fast, how soon, how far`,
  ],
]);

const findPace = phraseFinder([
  [
    'high',
    'slowest, longest, takes longest, take longest, took longest, takes the longest, take the longest, took the longest',
  ],
  ['low', 'quickest, fastest'],
] as const);

const findRelativePace = phraseFinder([
  ['>', 'slower, more slowly, later'],
  ['<', 'faster, quicker, more quickly, sooner'],
] as const);

const linking = linkingWords(`take, takes, took, taken, taking, pass, passes, elapse, stay, stays, stayed, lasts,
  wait, waits, sit, people, getting, coming in, give`);

type Spans = (entity: Entity, sentence: Sentence) => Frame[];

const between = (entity: string, later: Term, earlier: Term, ...where: Condition[]): Frame =>
  frameOf(entity, { things: allOf(entity, ...where), show: [arithmetic(later, '-', earlier)] });

const inState = (name: string, { id }: Entity, { schema, today }: Sentence): readonly Condition[] =>
  asOf(stateOf(name, id, schema), today);

/** How late the late ones were. */
const lateness: Spans = (entity, sentence) =>
  inState('late', entity, sentence).flatMap((late) =>
    late.kind === 'compare' ? between(entity.id, late.term, late.to, late) : [],
  );

const arrears: Spans = (entity, sentence) => {
  const where = inState('overdue', entity, sentence);
  const due = where.find((each) => each.kind === 'during');
  return due ? [between(entity.id, todayTerm(sentence.today), due.term, ...where)] : [];
};

const MADE = rootsOf('book create request make submit reserve order ask');
const HELD = rootsOf('arrive start check event from first appointment begin');

/** From when something was arranged to when it takes place. */
const notice: Spans = (entity) => {
  const dates = datesIn(entity);
  const among = (roots: ReadonlySet<string>): Attribute[] =>
    dates.filter(({ words }) => words.some((word) => roots.has(rootOf(word))));
  const [made] = among(MADE).sort((a, b) => String(a.max).localeCompare(String(b.max)));
  const held = [...among(HELD), ...dates.filter(({ id }) => id === entity.date)].find((each) => each !== made);
  return made && held ? [between(entity.id, attributeTerm(held.id), attributeTerm(made.id))] : [];
};

/** People are as old as their birth, a debt that is overdue as its due date, and anything else as its beginning. */
const age: Spans = (entity, sentence) => {
  const { today, schema } = sentence;
  const [late] = sentence.says('overdue') ? arrears(entity, sentence) : [];
  if (late) return [frameOf(entity.id, { show: late.show })];
  const birth = entity.attributes.find(({ type, words }) => type === 'date' && words.includes('birth'));
  const [date] = birth ? [birth] : entity.kind === 'person' ? [] : beginningsOf(entity);
  const days = date && daysSince(attributeTerm(date.id), today);
  return days ? [termFrame(entity.id, (birth && inUnit(days, 'year', schema)) || days)] : [];
};

const tenure: Spans = (entity, { today, schema }) =>
  (entity.kind === 'event' ? [] : beginningsOf(entity).slice(0, 1)).map(({ id }) =>
    termFrame(entity.id, inUnit(daysSince(attributeTerm(id), today), 'year', schema) as Term),
  );

const stillOpenFor: Spans = (entity, sentence) =>
  beginningsOf(entity)
    .slice(0, 1)
    .map(({ id }) =>
      between(entity.id, todayTerm(sentence.today), attributeTerm(id), ...inState('open', entity, sentence)),
    );

const cycle: Spans = (entity) =>
  beginningsOf(entity)
    .slice(0, 1)
    .flatMap((start) =>
      datesIn(entity)
        .filter((each) => each !== start && !isAwaited(each) && each.words.some((word) => /^(won|clos)/.test(word)))
        .map(({ id }) => between(entity.id, attributeTerm(id), attributeTerm(start.id))),
    );

const transit: Spans = (entity) => {
  const [left, came] = ['ship despatch pickup depart', 'deliver arrive receive']
    .map(rootsOf)
    .map((roots) =>
      datesIn(entity).find((each) => !isAwaited(each) && each.words.some((word) => roots.has(rootOf(word)))),
    );
  return left && came ? [between(entity.id, attributeTerm(came.id), attributeTerm(left.id))] : [];
};

/** A `span` follows a word for time, and a `phrase` is a noun that needs none. */
const findSpans = phraseFinder<readonly ['span' | 'phrase', Spans]>([
  [['span', lateness], 'late, behind schedule'],
  [['span', arrears], 'overdue, past due, late'],
  [['span', notice], 'in advance, ahead, book in advance, book ahead, booked in advance, booked ahead'],
  [['span', stillOpenFor], 'open, been open, outstanding, been waiting'],
  [['span', age], 'old'],
  [['phrase', lateness], 'how late, lateness'],
  [['phrase', arrears], 'how late, how overdue'],
  [['phrase', notice], 'how much notice, notice given, advance notice, booking window, booking lead time'],
  [['phrase', age], 'age, ages, how old'],
  [['phrase', tenure], 'tenure, length of service, years of service'],
  [['phrase', cycle], 'sales cycle, sales cycle length, cycle length, deal cycle'],
  [['phrase', transit], 'transit time, time in transit, shipping time'],
]);

const HABITUAL = wordSet('do does usually typically normally');
const BOUNDING = wordSet('within in under');

/** The "days" of Days Past Due. */
const isInName = ({ end }: Span, { mentions }: Sentence): boolean =>
  mentions.some((each) => each.whole && each.name.attribute?.role === 'measure' && each.start < end && each.end > end);

/** "In hours" gives a unit, and "no wait" takes something back. */
const BEFORE_NO_SPAN = wordSet('in no oh');

export function durationSenses(sentence: Sentence): Leaf[] {
  const isUsual = sentence.says(HABITUAL);
  const elapsed = findElapsed(sentence)
    .filter(({ start, end }) => !sentence.counts(start - 1) && !sentence.counts(end - 1))
    .filter(({ start }) => !BEFORE_NO_SPAN.has(sentence.word(start - 1)))
    .map((each) =>
      sense(each, 'elapsed', { unit: each.entry || undefined, isUsual }, [
        each.end - each.start > 1 && 'word:idiom',
        isInName(each, sentence) && 'elapsed:also-name',
      ]),
    );
  const pace = [
    ...findPace(sentence).map((each) => sense(each, 'pace', each.entry, [])),
    ...(sentence.says('than') ? findRelativePace(sentence) : []).map((each) =>
      sense(each, 'relative-pace', each.entry, []),
    ),
  ];
  const spans = findSpans(sentence)
    .filter((each) => (each.entry[0] === 'phrase' ? !isOwnName(each, sentence) : elapsed.length > 0))
    .flatMap(({ entry: [category, spansOf], ...span }) =>
      tablesFor(sentence).flatMap(([entity, table]) =>
        spansOf(entity, sentence).map((frame, place) =>
          sense(span, category, frame, [`span:as-${category}`, table, place > 0 && 'span:later']),
        ),
      ),
    );
  const isBounded = sentence.tokens.some(
    ({ word }, at) =>
      BOUNDING.has(word) &&
      isOfTime(unitOf(sentence.word(at + 2))) &&
      !sentence.periods.some((each) => holds(each, at + 2) && each.start > at + 1),
  );
  const isAsked = elapsed.length + pace.length > 0 || sentence.says('took', 'take', 'takes');
  return [
    ...elapsed,
    ...pace,
    ...spans,
    ...(isAsked || isBounded ? momentSenses(sentence) : []),
    ...(isAsked || spans.length > 0 ? linking(sentence) : []),
  ];
}
