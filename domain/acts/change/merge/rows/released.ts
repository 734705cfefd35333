/** Parsley 0.1 noted only a keyless row's number and its name. The name, made of its cells, is what history shows. */

import type { Row } from '../../../../text/cells.ts';
import { fold } from '../../../../text/fold.ts';
import { type Held, ROWID, type Table } from '../tables.ts';
import { differences } from './likeness.ts';
import type { Found } from './locating.ts';
import { cellsOf, type Patch } from './patches.ts';

const NUMBER = /^-?[\d.]+$/;

const wordsIn = (text: string): string[] => fold(text).split(' ').filter(Boolean);
const wordsOf = (cells: Row): string[] => Object.values(cells).flatMap((cell) => wordsIn(String(cell ?? '')));

/** The words of a name, less the noun in lower case that comes before those of a row with no label. */
function tellingWords(name: string, isInData: (word: string) => boolean, { name: table, entity }: Table): string[] {
  const nouns = fold(`${table} ${entity?.words.join(' ')}`);
  const words = name.split(/\s+/);
  const isNoun = (word: string): boolean =>
    /^\p{Ll}+$/u.test(word) ? !isInData(word) || nouns.includes(word) : /^\d+$/.test(word) && nouns.includes(word);
  const first = /^\p{Ll}/u.test(name) ? words.findIndex((word) => !isNoun(word)) : 0;
  return wordsIn(words.slice(Math.max(first, 0)).join(' '));
}

export function byName(patches: readonly Patch[], table: Table): Found[] {
  const holders = new Map(patches.flatMap(({ name }) => wordsIn(name)).map((word): [string, Held[]] => [word, []]));
  const numbered = new Map<unknown, Held | undefined>(patches.map(({ key }) => [key[ROWID], undefined]));
  for (const held of table.stored.rows(table.name, [])) {
    if (numbered.has(held.id)) numbered.set(held.id, held);
    for (const word of new Set(wordsOf(held.cells))) holders.get(word)?.push(held);
  }
  /** What earlier patches made of their rows, which a later name may have in it. */
  const earlier = new Map<Held, Patch>();

  function locate(patch: Patch): Found {
    const words = tellingWords(patch.name, (word) => Boolean(holders.get(word)?.length), table);
    const before = patch.deleted?.before ?? cellsOf(patch.settings, 'before');
    const changed = new Set(wordsOf(patch.deleted ? {} : before));
    const own = numbered.get(patch.key[ROWID]);
    const lacking = (held: Held): string[] => {
      const has = new Set(wordsOf({ ...held.cells, ...cellsOf(earlier.get(held)?.settings ?? [], 'after') }));
      return words.filter((word) => !has.has(word) && !changed.has(word));
    };
    const fits = (held: Held, cells: Row): boolean => differences(cells, held, table).length === 0;
    const [rarest = []] = words
      .filter((word) => !NUMBER.test(word) && !changed.has(word))
      .map((word) => holders.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    const pool = rarest.length > 0 ? rarest : words.flatMap((word) => holders.get(word) ?? []);
    const candidates = [...new Set([...(own ? [own] : []), ...pool, ...earlier.keys()])].filter(
      (held) => !earlier.has(held) || earlier.get(held)?.data !== patch.data,
    );
    const named = candidates.filter((held) => lacking(held).length === 0);
    const after = cellsOf(patch.settings, 'after');
    // A name that has a changed cell in it fits other rows too, unless that cell is as it was or as it was made.
    const sure = [before, ...(patch.deleted ? [] : [after])].map((cells) => named.filter((held) => fits(held, cells)));
    const best = sure.find((rows) => rows.length > 0) ?? [];
    if (own && best.includes(own)) return own;
    if (best[0]) return best.every((held) => fits(held, (best[0] as Held).cells)) ? best[0] : 'unsure';
    // An amount may be new, and one in the row's own place may have been read in another way.
    const loose = candidates.filter((held) => {
      const rest = lacking(held);
      return rest.length < words.length && rest.every((word) => (held === own ? /\d/ : NUMBER).test(word));
    });
    const isNearest =
      own && loose.includes(own) && loose.every((held) => held === own || lacking(held).length > lacking(own).length);
    const rows = named.length > 0 ? named : isNearest ? [own] : loose;
    return rows.length === 1 ? (rows[0] as Held) : rows.length > 1 ? 'unsure' : 'gone';
  }

  return patches.map((patch) => {
    const found = locate(patch);
    if (typeof found === 'object') earlier.set(found, patch);
    return found;
  });
}

/** Two patches of one row, made on two versions of the data, as one. */
export function joined(first: Patch, second: Patch): Patch {
  const settings = second.settings.map((setting) => {
    const old = first.settings.find(({ column, after }) => column === setting.column && after === setting.before);
    return old ? { ...setting, before: old.before } : setting;
  });
  const rest = first.settings.filter(({ column }) => settings.every((each) => each.column !== column));
  const { deleted } = second;
  return {
    ...second,
    edits: [...first.edits, ...second.edits],
    settings: deleted ? [] : [...rest, ...settings],
    deleted: deleted && { ...deleted, before: { ...deleted.before, ...cellsOf(first.settings, 'before') } },
  };
}
