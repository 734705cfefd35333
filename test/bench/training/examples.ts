import { type CaseTurn, readCases } from '../../../cli/check/cases.ts';
import { expectation } from '../../../cli/check/judge.ts';
import { openReference } from '../../../cli/check/reference.ts';
import { refocused } from '../../../domain/acts/ask/context/focusing.ts';
import { mentionedIn } from '../../../domain/acts/ask/help/declining.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { meaningKey } from '../../../domain/meaning/canonical.ts';
import type { Schema } from '../../../domain/meaning/schema.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import type { Contender } from '../../../domain/ranking/confidence.ts';
import type { RankedReading } from '../../../domain/ranking/readings.ts';
import type { Weights } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { today } from '../../../domain/text/time/index.ts';
import { openData } from '../../../functions/sources/open.ts';

export interface Candidate extends Contender {
  readonly key: number;
  readonly right: boolean;
  /** It asks for more columns than the reference has. */
  readonly padded: boolean;
}

export interface Example {
  readonly id: string;
  readonly set: string;
  /** The data that it asks about. */
  readonly source: string;
  /** Folds never split a source, but for the one with a vocabulary: left out whole, nothing would teach its features. */
  readonly group?: string;
  /** No reading is right, because the data cannot answer. */
  readonly unanswerable: boolean;
  readonly weight: number;
  readonly missWeight?: number;
  readonly candidates: Candidate[];
}

export interface CaseFile {
  readonly file: string;
  readonly weight: number;
  /** Where misses have been read and mended, each that is left stands for this many on unseen data. */
  readonly missWeight?: number;
  readonly every: number;
  readonly vocabulary?: string;
}

/** Verdicts by example and meaning, so that a later round runs only new readings. */
export type Verdicts = Map<string, Pick<Candidate, 'right' | 'padded' | 'fingerprint'>>;

export type Observer = (
  example: Example,
  turn: CaseTurn,
  readings: readonly RankedReading[],
  steps: number,
  schema: Schema,
) => void;

export const FIXED_DAY = '2026-12-16T12:00:00Z';

const carriesOver = ({ features }: RankedReading): boolean =>
  features.includes('follow-up') || features.includes('refer');

/** Parses each turn after the right readings of those before it, and marks the readings that return the reference's rows. */
export async function collect(
  { file, weight, missWeight, every, vocabulary }: CaseFile,
  weights: Weights,
  verdicts: Verdicts,
  observe?: Observer,
): Promise<Example[]> {
  const set = file.split('/').slice(-2).join('/').replace('.jsonl', '');
  const cases = readCases(file, { vocabulary }).filter((each, index) => index % every === 0 && !each.alone);
  const examples: Example[] = [];
  for (const data of new Set(cases.map((each) => each.data))) {
    const ofData = cases.filter((each) => each.data === data);
    const { catalog, database, close } = await openData(data, { vocabulary: ofData[0]?.vocabulary, timeoutMs: 500 });
    const referenceFile = ofData[0]?.reference ?? (data.endsWith('.sqlite') ? data : undefined);
    const reference = referenceFile ? openReference(referenceFile) : undefined;
    const lexicon = lexiconOf(catalog);
    const source = data.replace('.cut.', '.');

    async function judged(name: string, turn: CaseTurn, readings: readonly RankedReading[]): Promise<Candidate[]> {
      let expected: Awaited<ReturnType<typeof expectation>>;
      const candidates: Candidate[] = [];
      for (const { question, score, words, features } of readings) {
        const key = meaningKey(question);
        let verdict = verdicts.get(`${name} ${key}`);
        if (!verdict) {
          expected ??= await expectation(turn, reference ?? database);
          const outcome = await run(question, lexicon.schema, database).catch((error) =>
            console.error(`${name}: ${error.message} ${JSON.stringify(question)}`),
          );
          const fingerprint = outcome?.fingerprint ?? { columns: [], asked: [], isEmpty: true, rows: 0 };
          const padded = fingerprint.asked.length > (expected?.rows[0]?.length ?? 0);
          verdict = { fingerprint, padded, right: !!outcome && expected?.holds(outcome.rows) === true };
          verdicts.set(`${name} ${key}`, verdict);
        }
        candidates.push({ ...verdict, key, score, words, features });
      }
      return candidates;
    }

    for (const { id, turns, now = FIXED_DAY } of ofData) {
      let discourse = newConversation;
      let isAstray = false;
      for (const [index, turn] of turns.entries()) {
        if (turns[index - 1]?.expect === 'clarify') continue;
        // A question that is asked back is settled by the next turn, whose reference then says what it meant.
        const settling = (turn.expect === 'clarify' && turns[index + 1]) || turn;
        const setting = { lexicon, today: today(new Date(now), 'UTC'), discourse, weights };
        const parsed = parse(turn.say, setting);
        const { readings, chart } = parsed;
        const isScored = settling.sql !== undefined || settling.rows !== undefined;
        const isJudged = isScored || turn.expect === 'decline';
        const candidates = isJudged ? await judged(`${id} ${index}`, settling, readings) : [];
        const right = readings[candidates.findIndex((each) => each.right)];
        // Carrying on from an answer that was itself wrong says nothing about how well follow-ups are read.
        const isMisled: boolean = isAstray && !right && !!readings[0] && carriesOver(readings[0]);
        if (isJudged && settling === turn && !isMisled) {
          const example = {
            id: `${set} ${id} ${index}`,
            set,
            source,
            group: vocabulary && id,
            unanswerable: !isScored,
            weight,
            missWeight,
            candidates,
          };
          examples.push(example);
          observe?.(example, turn, readings, chart.steps, lexicon.schema);
        }
        if (turn.expect === 'decline') discourse = { ...discourse, mentioned: mentionedIn(parsed) };
        if (settling.expect || index === turns.length - 1) continue;
        isAstray = isScored && !right;
        const taken = right ?? readings[0];
        const outcome = taken && (await run(taken.question, lexicon.schema, database).catch(() => undefined));
        if (taken && outcome) discourse = refocused(discourse, taken, outcome, lexicon.schema);
      }
    }
    reference?.close();
    await close();
  }
  return examples;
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
