import type { Scene } from '../scene.ts';
import { callOf, meaningOf, visibleSaved } from './saved-questions.ts';

const MOST_IN_HELP = 8;

export const savedLines = (seat: Pick<Scene, 'world' | 'workspace'>): string[] =>
  visibleSaved(seat).map((saved) => `${callOf(saved, seat)}: ${meaningOf(saved, seat)}`);

/** A few of some lines under a heading, and what to say for the rest. Nothing if there are none. */
export function excerpt(heading: string, lines: readonly string[], forAll: string): string[] {
  const rest = lines.length > MOST_IN_HELP ? [`and ${lines.length - MOST_IN_HELP} more: say "${forAll}"`] : [];
  return lines.length > 0 ? [heading, ...[...lines.slice(0, MOST_IN_HELP), ...rest].map((line) => `• ${line}`)] : [];
}
