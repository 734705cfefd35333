import type { Catalog } from '../../../catalog/catalog.ts';
import { isMoved } from '../../../catalog/values/formulas.ts';
import { listedUpTo } from '../../../meaning/paraphrase/names.ts';
import { type Edit, rowId } from '../../journal.ts';
import { withStaleness } from '../stale-figures.ts';
import { listedColumns } from './rows.ts';

/** What a confirmation says of the worked-out figures that its edits do not show. */
export function followingNotes(edits: readonly Edit[], catalog: Catalog): string[] {
  return withStaleness(catalog, edits).entities.flatMap(({ id, table, attributes, formulas = [] }) => {
    const own = edits.filter(({ entity }) => entity === id);
    const running = formulas.flatMap((formula) => {
      const { column, operation } = formula;
      if (operation !== 'running') return [];
      if (own.some(({ after }) => after && column in after))
        return `${column} is a running figure, and later rows run on from the one that you give.`;
      const isRerun = own.some(({ before, after }) => !before || !after || isMoved(formula, before, after));
      return isRerun ? `${column} is a running figure, and is worked out again from there on.` : [];
    });
    const stale = attributes.filter((each) => each.stale);
    if (stale.length === 0) return running;
    const keys = new Set(
      stale.flatMap(({ stale = [] }) => (stale === 'all' ? [] : stale.map((key) => rowId({ entity: id, key })))),
    );
    const names = own.flatMap((edit) => (keys.has(rowId(edit)) ? edit.name : []));
    const isNamed = names.length > 0 && stale.every((each) => each.stale !== 'all');
    const where = own.length === 0 ? ` in ${table}` : isNamed ? ` of ${listedUpTo(names, 3)}` : '';
    return [
      ...running,
      `${listedColumns(stale)}${where} may be left out of date by this. Answers will say so if it is.`,
    ];
  });
}
