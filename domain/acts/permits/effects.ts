import { identityOf } from '../../access/limits.ts';
import { denial, type Permit } from '../../access/policy.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Edit, Effect } from '../journal.ts';
import { meaningsOf } from '../teach/words.ts';

/** Whoever could write their own address into another's row would be shown that person's rows. */
function claimedIdentity(edits: readonly Edit[], { entities }: Catalog, { identity }: Permit): string | undefined {
  return entities
    .flatMap((entity) => identityOf(entity, identity) ?? [])
    .find(({ entity, column }) =>
      edits.some((edit) => edit.entity === entity && edit.before && column in (edit.after ?? {})),
    )?.column;
}

/** Why an effect that was planned on a view may not be carried out on the whole, or nothing if it may. */
export function objection(effect: Effect, permit: Permit, whole: Catalog, view: Catalog): string | undefined {
  const denied = denial(permit, effect.kind === 'change' ? 'change' : 'teach');
  if (denied || view === whole || effect.kind === 'save') return denied;
  if (effect.kind === 'change') {
    const column = claimedIdentity(effect.edits, whole, permit);
    return column && `${column} decides who sees which rows, so only someone who sees all the data may change it.`;
  }
  const phrase = effect.kind === 'teach' ? effect.word.phrase : effect.phrase;
  return meaningsOf(phrase, whole) > meaningsOf(phrase, view)
    ? `"${phrase}" has a meaning for others that I may not change for you.`
    : undefined;
}
