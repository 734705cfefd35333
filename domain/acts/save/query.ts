import { isNoNews, isRepeatable, isVisible, OVER_A_YEAR_MS } from '../../access/secrets.ts';
import type { World } from '../../access/world.ts';
import type { Provenance } from '../../catalog/vocabulary.ts';
import type { ChartStyle } from '../../meaning/acts.ts';
import { canonical, same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Question } from '../../meaning/graph.ts';
import { lifted } from '../../meaning/inner-paths.ts';
import { paraphrase } from '../../meaning/paraphrase/index.ts';
import { asOf } from '../../meaning/periods.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { type Outcome, run } from '../../sql/running.ts';
import { today } from '../../text/time/index.ts';
import { answer, asKept } from '../ask/answers.ts';
import { inNewNames, type Known } from '../change/merge/names/staleness.ts';
import type { Answer } from '../reply.ts';
import { measuresIn, withMeasures } from '../teach/measures.ts';
import { type Dating, withWhence } from './earlier-dates.ts';
import { upgraded } from './earlier-formats.ts';

/** A question that can be run again, on another day or for another person. It holds no rows. */
export interface Query {
  readonly question: Question;
  readonly frame: Frame;
  readonly chart?: ChartStyle;
  /** Only one that is saved or scheduled has it. */
  readonly known?: readonly Known[];
  /** Without it, columns are compared with their cells as stored. Before 3, `datings` say which days are relative. */
  readonly format?: 2 | typeof QUERY_FORMAT;
  readonly datings?: readonly Dating[];
}

/** The version of a stored meaning. Raise it when an old one would be misread, and bring those up to date in `afresh`. */
export const QUERY_FORMAT = 3;

/** Whether a meaning names only what this world has. */
export function fits(meaning: unknown, { catalog }: World): boolean {
  const { schema } = lexiconOf(catalog);
  return [...conceptsIn(meaning)].every((id) => schema.has(id));
}

/** Whether restating it would tell this world's reader nothing that is hidden from them. */
export const isSeenIn = ({ question }: Pick<Query, 'question'>, world: World): boolean =>
  fits(question, world) && isVisible(question, lexiconOf(world.catalog).schema);

/** With "last week" and its like worked out from today. Nothing if it no longer fits the data. */
export function afresh(kept: Query, world: World): Query | undefined {
  const { datings, ...query } = inNewNames(kept, world.catalog);
  if (!fits(query, world)) return undefined;
  const day = today(world.now, world.timeZone);
  const lexicon = lexiconOf(world.catalog);
  const current = query.format ? query : upgraded(query, lexicon.schema, world.timeZone);
  if (!current) return undefined;
  const { question, frame } = asOf(datings ? withWhence(current, datings, lexicon) : current, day);
  // A list that is posted to a channel must not gain columns that its author never saw in it.
  const brief = query.format !== QUERY_FORMAT && question.show.length === 0 && { isBrief: true as const };
  return {
    ...query,
    format: QUERY_FORMAT,
    question: canonical({ ...lifted(question, lexicon.schema), ...brief }),
    frame: lifted(frame, lexicon.schema),
  };
}

const inAYear = (query: Query, world: World): Query | undefined =>
  afresh(query, { ...world, now: new Date(world.now.getTime() + OVER_A_YEAR_MS) });

/** Whether a question that was kept, perhaps by someone who saw more, may be told to this world's reader. */
export function isOpenIn({ query, ...origin }: Provenance & { readonly query: Query }, world: World): boolean {
  if (!isSeenIn(query, world)) return false;
  if (isNoNews(origin, world.sight)) return true;
  return isRepeatable(query.question, lexiconOf(world.catalog).schema, () => inAYear(query, world)?.question);
}

/** A restatement gives the days themselves, so one that is kept has to say if they will not stay. */
export function restatedToKeep(query: Query, world: World): string {
  const later = inAYear(query, world);
  const moves = later && !same(later.question, query.question);
  return `${restated(query, world)}${moves ? ' (the dates move with the calendar)' : ''}`;
}

export const restated = ({ question }: Pick<Query, 'question'>, { catalog }: World): string =>
  paraphrase(question, lexiconOf(catalog).schema);

export async function answerTo(
  { question, chart }: Pick<Query, 'question' | 'chart'>,
  { catalog, database, now, timeZone }: World,
  mostRows?: number,
): Promise<{ reply: Answer; outcome: Outcome }> {
  const lexicon = lexiconOf(catalog);
  const { schema } = lexicon;
  const outcome = await run(question, schema, database, mostRows);
  const reply = { ...answer(asKept({ question }), outcome, schema), chart };
  return { reply: withMeasures(reply, measuresIn(question, lexicon, today(now, timeZone)), schema), outcome };
}
