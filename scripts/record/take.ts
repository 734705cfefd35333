import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { type Options, settingsFrom } from '../../cli/arguments.ts';
import { readCases } from '../../cli/check/cases.ts';
import { bySession, type Group, selected } from '../../cli/check/groups.ts';
import { messageOf } from '../../cli/errors.ts';
import { terminal, withSession } from '../../cli/session.ts';
import type { Reply } from '../../domain/acts/reply.ts';

export interface RecordedTurn {
  /** The same in every record of the case file. */
  readonly key: string;
  /** The conversation so far, ending with this turn's message. */
  readonly said: readonly string[];
  readonly decision: Reply['kind'];
  readonly reading: string;
  readonly rows: string;
}

/** Two records taken on different days must agree. */
const DEFAULT_NOW = '2026-12-16T12:00:00Z';
/** Later rows are kept as a digest, so that a record stays small and still shows any change. */
const ROWS_IN_FULL = 8;

export async function take(files: readonly string[], options: Options): Promise<RecordedTurn[]> {
  const record: RecordedTurn[] = [];
  for (const file of files) {
    const source = `${basename(dirname(file))}/${basename(file)}`;
    for (const group of bySession(selected(readCases(file), options)))
      for (const turn of await takeGroup(group)) record.push({ ...turn, key: `${source} ${turn.key}` });
  }
  return record;
}

/** Data that no longer opens is a change to show, like any other. */
function takeGroup(group: Group): Promise<RecordedTurn[]> {
  const [{ data, vocabulary, now = DEFAULT_NOW }] = group;
  return withSession(settingsFrom({ data, vocabulary, now, 'time-zone': 'UTC' }), (session) =>
    hold(group, (conversation, text) => session.say(conversation, { text, user: terminal })),
  ).catch((error) => hold(group, async () => ({ kind: 'error', text: messageOf(error) })));
}

async function hold(
  group: Group,
  say: (conversation: string, text: string) => Promise<Reply>,
): Promise<RecordedTurn[]> {
  const record: RecordedTurn[] = [];
  for (const [place, { id, turns }] of group.entries()) {
    const said: string[] = [];
    for (const turn of turns) {
      said.push(turn.say);
      const reply = await say(String(place), turn.say);
      const key = `${id} #${said.length}`;
      record.push({ key, said: [...said], decision: reply.kind, reading: readingOf(reply), rows: rowsOf(reply) });
    }
  }
  return record;
}

function readingOf(reply: Reply): string {
  if ('understood' in reply) return reply.understood;
  return [reply.text, ...(reply.kind === 'clarify' ? reply.options.map(({ label }) => `[${label}]`) : [])].join(' ');
}

function rowsOf(reply: Reply): string {
  if (reply.kind !== 'answer') return '';
  const first = JSON.stringify(reply.rows.slice(0, ROWS_IN_FULL));
  if (reply.total <= ROWS_IN_FULL) return first;
  const digest = createHash('sha256').update(JSON.stringify(reply.rows)).digest('hex').slice(0, 12);
  return `${first} of ${reply.total} (${digest})`;
}
