/** "Why did takings drop in March": the answer about the change, with the values that explain it in place of its row. */

import type { Term } from '../../../meaning/graph.ts';
import { capitalised, listed } from '../../../meaning/paraphrase/names.ts';
import { describeTerm } from '../../../meaning/paraphrase/terms.ts';
import { describeDates } from '../../../meaning/paraphrase/things.ts';
import { sourceOf } from '../../../meaning/terms.ts';
import { type Growth, isGrowth, periodTestOf } from '../../../meaning/timing.ts';
import type { Outcome } from '../../../sql/running.ts';
import type { Cell } from '../../../text/cells.ts';
import { addDays } from '../../../text/time/calendar.ts';
import { isBounded, unitsBetween } from '../../../text/time/comparing.ts';
import type { Answer } from '../../reply.ts';
import type { Scene } from '../../scene.ts';
import { likelyCauses, partsOfMeasure, sliced } from './slicing.ts';
import { type Account, accountOf, causesOf } from './weighing.ts';

const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent' });
const MOST_ROWS_SHOWN = 5;
/** A period with less than this much of its days is not to be judged by its total. */
const NEARLY_WHOLE = 0.9;
/** A pace within this much of the old one has not changed. */
const STEADY = 0.15;

/** The fall is only that of a period in which the data stops short. */
function shortfall({ how, term }: Growth, before: number, after: number, { schema, today }: Scene): string | undefined {
  const test = periodTestOf(how.after);
  const source = test.kind === 'during' && sourceOf(test.term, schema);
  if (!source || !isBounded(test) || partsOfMeasure(term)?.whole) return undefined;
  const [last = today] = [String(source.max).slice(0, 10), today].sort();
  const filled = (unitsBetween(test.from, last, 'day') + 1) / unitsBetween(test.from, test.to, 'day');
  const earlier = periodTestOf(how.before);
  const isLonger =
    earlier.kind === 'during' &&
    isBounded(earlier) &&
    unitsBetween(earlier.from, earlier.to, 'day') > unitsBetween(test.from, last, 'day') + 1;
  const isShort = isLonger && filled < NEARLY_WHOLE && (filled <= 0 || after / filled >= before * (1 - STEADY));
  // A table of months has only their first days.
  return isShort && after < before && (filled <= 0 || !last.endsWith('-01'))
    ? `The period is incomplete: the data stops ${describeDates(last, addDays(last, 1))}.`
    : undefined;
}

interface Finding extends Account<Cell> {
  readonly key: Term;
}

/** Fewer values that are more out of line come first. */
const merit = ({ causes, power, excess, standsOut }: Finding): number =>
  10 * Number(standsOut) + Math.min(excess, 1) + Math.min(power, 1) - Math.max(power - 1.5, 0) - causes.length / 4;

export async function withCauses(
  answer: Answer,
  { answered: question, rows, columns }: Outcome,
  scene: Scene,
): Promise<Answer> {
  const { schema } = scene;
  const growth = columns.find(isGrowth);
  if (!growth?.how.isWhy) return answer;
  const parts = partsOfMeasure(growth.term);
  const [before, after] = rows[0] ?? [];
  const told = (text: string): Answer => ({ ...answer, text: `${answer.text}. ${text}` });
  if (question.things.by || columns.length !== 4)
    return told('I can look for the causes of only one figure at a time.');
  if (typeof before !== 'number' || typeof after !== 'number' || before === after) return answer;
  if (!parts || growth.how.after.where.some(({ kind }) => kind === 'related'))
    return told('This figure is not made of parts, so I cannot say which of them changed it.');
  const incomplete = shortfall(growth, before, after, scene);
  if (incomplete) return told(incomplete);
  const findings: Finding[] = [];
  for (const key of likelyCauses(question, schema))
    findings.push({ key, ...accountOf(causesOf(await sliced(key, question, growth, parts, before, scene))) });
  const [best, ...others] = findings.filter(({ standsOut }) => standsOut).sort((a, b) => merit(b) - merit(a));
  if (!best)
    return told(
      findings.length > 0
        ? 'No value stands out: the change is spread out, or no more than chance.'
        : 'No column has values to explain it by.',
    );
  const named = [best, ...others].flatMap(({ key, causes }) =>
    causes.map((cause) => ({ ...cause, name: capitalised(describeTerm(key, schema)) })),
  );
  const shown = named.slice(0, MOST_ROWS_SHOWN);
  const [figure = { type: 'number' }] = answer.formats;
  const values = listed(
    best.causes.map(({ value }) => String(value ?? '(empty)')),
    'and',
  );
  return {
    ...told(
      `${named[0]?.name} ${values} ${best.causes.length > 1 ? 'account' : 'accounts'} for ${PERCENT.format(best.power)} of that.`,
    ),
    understood: `Causes of the ${answer.understood.replace(/^\w/, (first) => first.toLowerCase())}`,
    columns: ['Attribute', 'Value', ...answer.columns.slice(0, 2), 'Change', 'Part of the change'],
    formats: [{ type: 'text' }, { type: 'text' }, figure, figure, figure, { type: 'percent' }],
    rows: shown.map((cause) => [
      cause.name,
      cause.value,
      cause.before,
      cause.after,
      cause.change,
      (100 * cause.change) / (after - before),
    ]),
    total: shown.length,
    notes: [
      ...answer.notes,
      ...(others.length > 0 ? ['Each attribute is another view of the same change, so their parts overlap.'] : []),
    ],
  };
}
