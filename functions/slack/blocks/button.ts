import { ACTIONS, type Press } from '../../../domain/meaning/acts.ts';
import type { Place } from '../../queue/job.ts';

/** What a button carries. Its channel and presser come from Slack, and the question's state is in the store. */
interface Button {
  readonly kind: Place['kind'];
  readonly thread?: string;
  /** Under an answer: `question` is then that answer, and `option` the number of rows already shown. */
  readonly action?: Press['action'];
  readonly question: string;
  readonly option: number;
}

export function encodeButton(place: Place, question: string, option: number, action?: Button['action']): string {
  const thread = place.kind === 'command' ? undefined : place.thread;
  return JSON.stringify({ kind: place.kind, thread, action, question, option } satisfies Button);
}

export function decodeButton(value: string | undefined): Button | undefined {
  try {
    const { kind, thread, action, question, option } = JSON.parse(value ?? '');
    const placed = ['thread', 'direct', 'command'].includes(kind) && typeof (thread ?? '') === 'string';
    const known = action === undefined || ACTIONS.includes(action);
    return placed && known && typeof question === 'string' && Number.isInteger(option) && option >= 0
      ? { kind, thread, action, question, option }
      : undefined;
  } catch {
    return undefined;
  }
}
