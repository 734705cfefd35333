import type { World } from '../../../../access/world.ts';
import { meaningKey } from '../../../../meaning/canonical.ts';
import type { Question } from '../../../../meaning/graph.ts';
import type { Entry } from '../../../journal.ts';
import type { Answer, Reply } from '../../../reply.ts';
import { type Conflict, describeConflict, entityIn, insisting } from './conflict.ts';
import { touchedBy } from './seeing.ts';

/** Something that a merge did to someone's change, of which they are told once. */
export interface News {
  readonly id: string;
  readonly text: string;
  readonly conflict?: Conflict;
}

const MOST_TOLD = 3;
const MOVES_ARE_NEWS_MS = 60 * 24 * 60 * 60_000;

export const howToSettle = (conflicts: readonly Conflict[]): string =>
  conflicts.some(insisting) ? 'Say "keep mine" or "keep theirs".' : 'Say "keep theirs" to drop the change.';

const upTo = (lines: readonly string[]): string[] =>
  lines.length > MOST_TOLD
    ? [...lines.slice(0, MOST_TOLD), `There are ${lines.length - MOST_TOLD} more: say "conflicts".`]
    : [...lines];

export function newsFor(user: string, conflicts: readonly Conflict[], journal: readonly Entry[], world: World): News[] {
  const own = conflicts.filter(({ users }) => users.includes(user));
  const moves = journal
    .flatMap((entry) =>
      entry.kind === 'merge' && world.now.getTime() - Date.parse(entry.at) < MOVES_ARE_NEWS_MS ? entry.moves : [],
    )
    .filter(({ added, isTakenIn }) => !isTakenIn && journal[added[0]]?.user === user)
    .flatMap(({ added, entity: id, from, to }): News[] => {
      const [[column, cell] = []] = Object.entries(to);
      if (!entityIn(world, id)?.attributes.some((each) => each.column === column)) return [];
      const old = Object.values(from).join();
      const text = `The new data has its own ${column} ${old}, so the one that you added is now ${cell}.`;
      return [{ id: `${added}>${cell}`, text }];
    });
  return [
    ...moves,
    ...own.map((conflict) => {
      const { id, doubt, patch, setting } = conflict;
      const state = meaningKey(JSON.stringify([doubt, setting && patch.row[setting.column]]));
      return { id: `${id.split(':')[0]}=${state}`, text: describeConflict(conflict, world, user), conflict };
    }),
  ];
}

export function describeNews(news: readonly News[]): string {
  const [conflicts, moves] = [news.filter(({ conflict }) => conflict), news.filter(({ conflict }) => !conflict)];
  const how = howToSettle(news.flatMap(({ conflict }) => conflict ?? []));
  const lines = conflicts.length > 0 ? [...upTo(conflicts.map(({ text }) => `Conflict: ${text}`)), how] : [];
  return ['The data has been replaced.', ...moves.map(({ text }) => text), ...lines].join(' ');
}

export function withNews(reply: Reply, news: readonly News[]): Reply {
  if (news.length === 0) return reply;
  const text = describeNews(news);
  return reply.kind === 'answer'
    ? { ...reply, notes: [text, ...reply.notes] }
    : { ...reply, text: `${text}\n${reply.text}` };
}

export function describeConflicts(conflicts: readonly Conflict[], world: World, reader?: string): string[] {
  const lines = upTo(conflicts.map((each) => `Conflict: ${describeConflict(each, world, reader)}`));
  const own = conflicts.filter(({ users }) => users.includes(reader ?? ''));
  return own.length > 0 ? [...lines, howToSettle(own)] : lines;
}

/** The answer, which has the data's own cells, with the changes that would make it another. */
export function withConflicts(
  answer: Answer,
  question: Question,
  conflicts: readonly Conflict[],
  world: World,
  reader?: string,
): Answer {
  const touched = touchedBy(question, answer, conflicts, world);
  if (touched.length === 0) return answer;
  const note = ['This answer goes by the new data.', ...describeConflicts(touched, world, reader)].join(' ');
  return { ...answer, notes: [...answer.notes, note] };
}
