import type { Case, CaseTurn } from '../cli/check/cases.ts';
import { type Expectation, expectation } from '../cli/check/judge.ts';
import { refocused } from '../domain/acts/ask/context/focusing.ts';
import { mentionedIn } from '../domain/acts/ask/help/declining.ts';
import { newConversation } from '../domain/acts/conversation.ts';
import { meaningKey } from '../domain/meaning/canonical.ts';
import { lexiconOf } from '../domain/parser/lexicons.ts';
import { parse } from '../domain/parser/parse.ts';
import type { Contender } from '../domain/ranking/confidence.ts';
import type { RankedReading } from '../domain/ranking/readings.ts';
import type { Weights } from '../domain/ranking/weights.ts';
import { run } from '../domain/sql/running.ts';
import type { CaseSet } from './sets.ts';
import { dayOf, type Source, sourcesOf } from './sources.ts';
import { widerRows } from './wider-rows.ts';

export interface Candidate extends Contender {
  readonly key: number;
  readonly right: boolean;
  /** It asks for more columns than the reference has. */
  readonly padded: boolean;
}

/** One turn, with its readings. */
export interface Parsed {
  readonly id: string;
  /** The data that it asks about. */
  readonly source: string;
  readonly tags: readonly string[];
  readonly candidates: readonly Candidate[];
}

export interface Example extends Parsed {
  readonly set: CaseSet;
}

/** Verdicts by turn and meaning, so that a later round runs only new readings. */
export type Verdicts = Map<string, Pick<Candidate, 'right' | 'padded' | 'fingerprint'>>;

/** Marks the readings that return the reference's rows. */
export async function judged(
  id: string,
  turn: CaseTurn,
  readings: readonly RankedReading[],
  { catalog, database, reference }: Source,
  verdicts: Verdicts,
): Promise<Candidate[]> {
  let expected: Expectation | undefined;
  const candidates: Candidate[] = [];
  for (const { question, score, words, features } of readings) {
    const key = meaningKey(question);
    let verdict = verdicts.get(`${id} ${key}`);
    if (!verdict) {
      expected ??= await expectation(turn, reference);
      const outcome = await run(question, lexiconOf(catalog).schema, database).catch((error) =>
        console.error(`${id}: ${error.message}`),
      );
      const fingerprint = outcome?.fingerprint ?? { columns: [], asked: [], isEmpty: true, rows: 0 };
      const word = question.whether ? (fingerprint.rows > 0 ? 'Yes' : 'No') : '';
      const padded = fingerprint.asked.length > (expected?.rows[0]?.length ?? 0);
      verdict = { fingerprint, padded, right: !!outcome && expected?.holds(widerRows(outcome.rows), word) === true };
      verdicts.set(`${id} ${key}`, verdict);
    }
    candidates.push({ ...verdict, key, score, words, features });
  }
  return candidates;
}

const carriesOver = ({ features }: RankedReading): boolean =>
  features.includes('follow-up') || features.includes('refer');

/** Parses each turn after the right readings of those before it. */
async function played(each: Case, source: Source, weights: Weights, verdicts: Verdicts): Promise<Parsed[]> {
  const { turns, tags } = each;
  const lexicon = lexiconOf(source.catalog);
  const found: Parsed[] = [];
  let discourse = newConversation;
  let isAstray = false;
  for (const [index, turn] of turns.entries()) {
    if (turns[index - 1]?.expect === 'clarify') continue;
    const id = `${each.id} ${index}`;
    // A question that is asked back is settled by the next turn, whose reference then says what it meant.
    const settling = (turn.expect === 'clarify' && turns[index + 1]) || turn;
    const parsed = parse(turn.say, { lexicon, today: dayOf(each), discourse, weights });
    const { readings } = parsed;
    const isScored = [settling.sql, settling.rows, settling.verdict].some((each) => each !== undefined);
    const isJudged = isScored || turn.expect === 'decline';
    const candidates = isJudged ? await judged(id, settling, readings, source, verdicts) : [];
    const right = readings[candidates.findIndex((candidate) => candidate.right)];
    // Carrying on from an answer that was itself wrong says nothing about how well follow-ups are read.
    const isMisled: boolean = isAstray && !right && !!readings[0] && carriesOver(readings[0]);
    if (isJudged && settling === turn && !isMisled) found.push({ id, source: source.name, tags, candidates });
    if (turn.expect === 'decline') discourse = { ...discourse, mentioned: mentionedIn(parsed) };
    if (settling.expect || index === turns.length - 1) continue;
    isAstray = isScored && !right;
    const taken = right ?? readings[0];
    const outcome = taken && (await run(taken.question, lexicon.schema, source.database).catch(() => undefined));
    if (taken && outcome) discourse = refocused(discourse, taken, outcome, lexicon.schema);
  }
  return found;
}

export async function collect(set: CaseSet, weights: Weights, verdicts: Verdicts): Promise<Parsed[]> {
  const found: Parsed[] = [];
  for await (const source of sourcesOf(set))
    for (const each of source.cases) found.push(...(await played(each, source, weights, verdicts)));
  return found;
}

/**
 * This round's examples, each with the derivations that earlier rounds found too. The beam drops what its weights
 * dislike, so weights fitted to one round alone would forget why they disliked it.
 */
export function pooled(earlier: readonly Example[], latest: readonly Example[]): Example[] {
  const known = new Map(earlier.map(({ id, candidates }) => [id, candidates]));
  return latest.map((example) => {
    const all = [...(known.get(example.id) ?? []), ...example.candidates];
    return { ...example, candidates: [...new Map(all.map((each) => [`${each.key} ${each.features}`, each])).values()] };
  });
}
