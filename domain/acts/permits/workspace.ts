import type { Permit } from '../../access/policy.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { meaningKey } from '../../meaning/canonical.ts';
import type { Edit, Entry, Workspace } from '../journal.ts';
import { inForce, phraseKey, type Taught } from '../teach/words.ts';
import { withoutUnseenCells } from './formulas.ts';

function isSeen({ phrase, english, sense }: Taught, { vocabulary, entities }: Catalog): boolean {
  const own = <Item extends { phrase: string }>(items: readonly Item[] = []): Item[] =>
    items.filter((item) => item.phrase === phrase);
  switch (sense.kind) {
    case 'synonym':
      return own(vocabulary?.synonyms).some(({ target }) => target === sense.target);
    case 'alias':
      return own(vocabulary?.aliases).some(({ attribute }) => attribute === sense.attribute);
    case 'link':
      return vocabulary?.usualLinks?.includes(sense.attribute) === true;
    case 'date-order':
      return entities.some(({ attributes }) => attributes.some(({ id }) => sense.attributes.includes(id)));
    case 'fiscal-start':
      return true;
    case 'command':
      return own(vocabulary?.commands).some(({ settings }) => settings === sense.settings);
    case 'definition':
      return own(vocabulary?.definitions).some((each) => each.english === english);
  }
}

/** The words that rest on nothing which the view lacks, those that no longer fit the data among them. */
function clearOf(words: readonly Taught[], whole: Catalog, view: Catalog): Taught[] {
  const [working, seen] = [new Set(inForce(words, whole)), new Set(inForce(words, view))];
  return words.filter((word) => seen.has(word) || !working.has(word));
}

/** Tells one person's limits from any others. */
export const markOf = ({ tables, identity, me }: Permit): number => meaningKey(JSON.stringify([tables, identity, me]));

/** Another's edit names a row and its cells, so its table must have no hidden rows, and none of those may be hidden. */
function isShown({ entity: id, before, after }: Edit, whole: Catalog, view: Catalog): boolean {
  const [entity, seen] = [whole, view].map(({ entities }) => entities.find((each) => each.id === id));
  if (!entity || !seen || seen.only) return false;
  const naming = [...entity.key, ...entity.label];
  const told = entity.attributes.filter(
    ({ id, column }) => naming.length === 0 || naming.includes(id) || (before && after && column in after),
  );
  return told.every((attribute) => seen.attributes.some(({ id }) => id === attribute.id));
}

const asPlanned = (entry: Entry): Entry =>
  entry.kind === 'change' && entry.edits.some(({ unseen }) => unseen)
    ? { ...entry, edits: entry.edits.map(withoutUnseenCells) }
    : entry;

/** The taught words and changes that tell of nothing outside a view. The others keep their place, and so their number. */
export function workspaceIn(workspace: Workspace, whole: Catalog, view: Catalog, permit: Permit): Workspace {
  const mark = markOf(permit);
  const isLimited = permit.tables !== 'all';
  const lessons = workspace.journal.flatMap((entry) => (entry.kind === 'teach' ? entry.word : []));
  const plain = new Set(isLimited ? [] : clearOf([...lessons, ...workspace.words], whole, view));
  const secrets = new Set(lessons.filter((word) => !plain.has(word)).map(({ phrase }) => phraseKey(phrase)));
  const isOpen = (entry: Entry): boolean =>
    (entry.kind === 'teach' && plain.has(entry.word)) ||
    (entry.kind === 'forget' && !isLimited && !secrets.has(phraseKey(entry.phrase))) ||
    entry.kind === 'save' ||
    entry.kind === 'merge' ||
    (entry.limits === mark && permit.me.includes(entry.user)) ||
    (entry.kind === 'change' && entry.edits.every((edit) => isShown(edit, whole, view)));
  // Its author is kept, so that "undo" does not pass over it to something older.
  function blank({ id, at, user, undoes }: Entry): Entry {
    return { kind: 'forget', phrase: '', id, at, user, undoes, text: '' };
  }
  return {
    ...workspace,
    isLimited,
    words: workspace.words.filter((word) => plain.has(word) || isSeen(word, view)),
    journal: workspace.journal.map(asPlanned).map((entry) => (isOpen(entry) ? entry : blank(entry))),
  };
}
