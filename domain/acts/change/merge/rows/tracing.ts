import type { Row } from '../../../../text/cells.ts';
import type { Edit } from '../../../journal.ts';
import { type Held, ROWID, type Table } from '../tables.ts';
import { censusOf, givenOf, isByContent, likesOf } from './likeness.ts';
import { likesUnnumbered } from './renumbering.ts';

/**
 * Edits of one table with what a later export needs to find their rows by, and under their true keys, which their
 * author may not see. `current` is the table before the edits, and `source` the same with no change at all.
 */
export function traced(edits: readonly Edit[], current: Table, source: Table): Edit[] {
  const find = current.byKey(edits.filter(({ before }) => before).map(({ key }) => key));
  const held = edits.map(({ key, before }) => (before ? find(key)[0] : undefined));
  const home = (row: Held): Row => (row.id === null ? current.keyOf(row) : { [ROWID]: row.id });
  const original = source.byKey(held.flatMap((row) => (row ? [home(row)] : [])));
  const drafts = edits.map((edit, at) => {
    const own = held[at];
    const key = own ? current.keyOf(own) : edit.key;
    const row = own && original(home(own))[0]?.cells;
    const cells = edit.after && { ...own?.cells, ...edit.after };
    const made = row ? cells : cells && givenOf(cells, key);
    return { edit: { ...edit, key }, own, row, made, isCounted: !row || isByContent(key, current) };
  });
  const counted = drafts.filter(({ isCounted }) => isCounted);
  const likes = likesOf(counted, source);
  const deleted = drafts.filter(({ made, isCounted }) => !made && !isCounted);
  const gone = deleted.map(({ edit: { key }, row = {} }) => ({ key, row }));
  const lookalikes = likesUnnumbered(gone, source);
  return drafts.map((draft) => {
    const like = likes[counted.indexOf(draft)] ?? lookalikes[deleted.indexOf(draft)];
    const row = draft.row ?? draft.own?.cells;
    return { ...draft.edit, trace: { row, others: like && censusOf(like, draft.own?.id) } };
  });
}
