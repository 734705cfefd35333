import type { Catalog } from '../catalog/catalog.ts';
import type { Fingerprint } from '../sql/fingerprint.ts';
import type { Contender } from './confidence.ts';
import { decide } from './decision.ts';

/** Below this a rival costs next to nothing, and knowing its result lets the reply offer it. */
const LARGE_ROWS = 100_000;

/** Fingerprints are whole numbers, so no result that was run matches this one. */
const ANOTHER_RESULT: Fingerprint = { columns: [0.5], asked: [0.5], isEmpty: false, rows: 1 };

/** Whether the rest need not be run: the data is large, and the answer would stand even if all of them agreed against it. */
export function canSpare(
  ran: readonly Contender[],
  rest: readonly Omit<Contender, 'fingerprint'>[],
  { entities }: Catalog,
): boolean {
  if (!entities.some(({ rows }) => rows >= LARGE_ROWS)) return false;
  const { kind, options } = decide([...ran, ...rest.map((rival) => ({ ...rival, fingerprint: ANOTHER_RESULT }))]);
  return kind === 'answer' && options[0]?.fingerprint !== ANOTHER_RESULT;
}
