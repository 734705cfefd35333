import type { Occasion, TeamTurn } from '../workspace/intents.ts';
import { callOf, meaningOf, visibleSaved } from './saved-questions.ts';

const MOST_IN_HELP = 8;
const USES = 'Do more with an answer: "as a pie", "export", "show the SQL", "save this as backlog".';

export const savedLines = (seat: Pick<Occasion, 'world' | 'workspace'>): string[] =>
  visibleSaved(seat).map((saved) => `${callOf(saved, seat)}: ${meaningOf(saved, seat)}`);

/** A few of some lines under a heading, and what to say for the rest. Nothing if there are none. */
export function excerpt(heading: string, lines: readonly string[], forAll: string): string[] {
  const rest = lines.length > MOST_IN_HELP ? [`and ${lines.length - MOST_IN_HELP} more: say "${forAll}"`] : [];
  return lines.length > 0 ? [heading, ...[...lines.slice(0, MOST_IN_HELP), ...rest].map((line) => `• ${line}`)] : [];
}

/** Adds the saved questions to the help, and leaves it to Slack to add the schedules. */
export function withOverview(turn: TeamTurn, occasion: Occasion): TeamTurn {
  if (turn.reply.kind !== 'info' || !turn.reply.isHelp) return turn;
  const saved = excerpt('Saved questions:', savedLines(occasion), 'saved questions');
  return {
    ...turn,
    reply: { kind: 'info', text: [turn.reply.text, USES, ...saved].join('\n') },
    errand: { kind: 'help' },
  };
}
