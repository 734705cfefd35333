import type { Labelled } from '../grammar/replies/picking.ts';
import type { Act, ActKind, Named, Use } from '../meaning/acts.ts';
import type { Parse } from '../parser/parse.ts';
import type { Belonging } from './belongings.ts';
import type { Conversation } from './conversation.ts';
import type { Expectation, Pending } from './expectation.ts';
import type { Effect } from './journal.ts';
import type { Answer, Reply } from './reply.ts';
import type { Query } from './save/query.ts';
import type { Colleague, Scene } from './scene.ts';

export type Destination = Colleague | { readonly kind: 'here' | 'me' };

/** What only Slack can carry out. The action's own reply is the one to give anywhere else. */
export type Errand =
  | (Extract<Use<Destination>, { to: unknown }> & { readonly query: Query })
  | { readonly kind: 'share'; readonly query: Query | Pick<Query, 'question' | 'chart'> }
  | (Act<'stop-schedule'> & { readonly isConfirmed?: boolean })
  | Act<'list-schedules' | 'restore-schedule'>
  | { readonly kind: 'help' | 'list-files' }
  | { readonly kind: 'forget-file' | 'restore-file' | 'recover-file'; readonly key: string };

/** What comes of an act. An executor does nothing itself: what it wants done is its effect or its errand. */
export interface Action {
  readonly reply: Reply;
  /** The reply is true only once this has been carried out. */
  readonly effect?: Effect;
  readonly errand?: Errand;
  /** Once it is done, this is another's no more, and they are to be told. */
  readonly ends?: Belonging;
  /** With what later messages may refer to. Its expectations are the turn's business. */
  readonly conversation?: Conversation;
  readonly expects?: readonly Pending[];
  readonly closes?: readonly Expectation[];
}

/** An act makes no sense here. With a reply, that is said unless the message can be read as another act. */
export type Objection = Act<'refuse'>['reply'] | 'unmeant';

export interface Executor<Kind extends ActKind> {
  objection?(act: Act<Kind>, scene: Scene): Promise<Objection | undefined> | Objection | undefined;
  run(act: Act<Kind>, scene: Scene, parsed: Parse): Promise<Action> | Action;
}

/** A name alone may be meant for something else, so what it lacks is told only where the words are explicit. */
export const lacking = ({ isExplicit }: Pick<Named, 'isExplicit'>, text: string): Objection =>
  isExplicit ? { kind: 'decline', text } : 'unmeant';

export const saying = (kind: 'decline' | 'info' | 'done', text: string): Action => ({ reply: { kind, text } });

export const doing = (effect: Effect, text: string): Action => ({ ...saying('done', text), effect });

export const SLACK_ONLY = 'Sending, schedules and alerts work only in Slack.';

export const onErrand = (errand: Errand): Action => ({ ...saying('decline', SLACK_ONLY), errand });

/** A question back, and what it then waits for. */
export const asking = (
  { question }: Scene,
  text: string,
  pending: Pending,
  options: readonly Labelled[] = [],
): Action => ({
  reply: { kind: 'clarify', text, question, options: options.map(({ label }) => ({ label })) },
  expects: [pending],
});

export const confirming = (
  { question }: Pick<Scene, 'question'>,
  text: string,
  understood: string,
  pending: Pending,
): Action => ({
  reply: { kind: 'confirm', text, understood, question },
  expects: [pending],
});

/** With something more to tell the user. */
export function noting<Replied extends { readonly reply: Reply }>(replied: Replied, note: string): Replied {
  const { reply } = replied;
  const noted = reply.kind === 'answer' ? { notes: [...reply.notes, note] } : { text: `${reply.text}\n${note}` };
  return { ...replied, reply: { ...reply, ...noted } };
}

/** A table that comes from the journal, and not from the data. */
export function listing(
  text: string,
  understood: string,
  columns: string[],
  rows: string[][],
  total = rows.length,
): Action & { reply: Answer } {
  const formats = columns.map(() => ({ type: 'text' }) as const);
  const smallPrint = { sql: '', repairs: [], ignored: [], assumed: [], notes: [] };
  return { reply: { kind: 'answer', text, understood, columns, formats, rows, total, ...smallPrint } };
}
