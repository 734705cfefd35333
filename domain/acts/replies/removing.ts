import { type Action, onErrand, saying } from '../action.ts';
import type { Belonging } from '../belongings.ts';
import { deleted } from '../save/deleting.ts';
import type { Scene } from '../scene.ts';
import { forgotten } from '../teach/forgetting.ts';
import { wordsLike } from '../teach/words.ts';

export const KEPT = 'I have kept it.';

function removal({ owner, item }: Belonging, scene: Scene): Action {
  const { words, saved = [] } = scene.workspace;
  if (item.kind === 'file') return onErrand({ kind: 'forget-file', key: item.key });
  if (!scene.message.isAdmin) return saying('info', KEPT);
  if (item.kind === 'schedule') return onErrand({ kind: 'stop-schedule', which: item.number, isConfirmed: true });
  if (item.kind === 'word') {
    const word = wordsLike(item.phrase, words).find(({ user }) => user === owner);
    return word ? forgotten(word) : saying('info', 'That word has been forgotten already.');
  }
  const question = saved.find(({ key, user }) => key === item.key && user === owner);
  return question ? deleted(question, scene) : saying('info', 'That question is no longer saved.');
}

/** After a yes. The name may have changed hands since it was asked for. */
export const removeConfirmed = (belonging: Belonging, scene: Scene): Action => ({
  ...removal(belonging, scene),
  ends: belonging,
});
