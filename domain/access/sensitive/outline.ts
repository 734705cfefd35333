import type { Attribute, Catalog } from '../../catalog/catalog.ts';
import type { World } from '../../dialogue/turn.ts';
import { type Lexicon, lexiconOf, lexiconOver } from '../../lexicon/lexicon.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { today } from '../../text/time/index.ts';
import type { Sensitivity } from '../policy.ts';
import { type Held, heldIn } from './telling.ts';

export interface HeldBack {
  readonly columns: readonly Held[];
  /** The view with those columns in it by name alone. It is only parsed against, and has none of their values. */
  readonly outline: Catalog;
}

const lexicons = new WeakMap<Lexicon, Lexicon>();

/** A view's lexicon, with the names of the columns that it lacks. */
export function outlined(view: Lexicon, { outline }: HeldBack): Lexicon {
  const lexicon = lexicons.get(view) ?? lexiconOver(outline, view.values);
  lexicons.set(view, lexicon);
  return lexicon;
}

const blank = ({ min, max, moreValues, caveat, ...attribute }: Attribute): Attribute => ({ ...attribute, values: [] });

/** `allowed` is what the rules alone would show of the world. */
export function heldBackOf(
  allowed: Catalog,
  held: ReadonlyMap<string, Sensitivity>,
  view: Catalog,
  { catalog, now, timeZone }: World,
): HeldBack | undefined {
  const columns = heldIn(allowed, held);
  if (columns.length === 0) return undefined;
  const seen = new Map(view.entities.flatMap(({ attributes }) => attributes.map((each) => [each.id, each])));
  const entities = allowed.entities.map((entity) => ({
    ...entity,
    attributes: entity.attributes.map((each) => seen.get(each.id) ?? blank(each)),
  }));
  const words = allowed.vocabulary;
  if (!words || !view.vocabulary) return { columns, outline: { ...allowed, entities } };
  // A definition that rests on such a column stands for it, and for nothing else that it says.
  const resting = words.definitions.flatMap((definition) => {
    const concepts = conceptsIn(lexiconOf(catalog).glossary.frameOf(definition, today(now, timeZone)));
    const target = columns.find(({ id }) => concepts.has(id))?.id;
    return target ? { phrase: definition.phrase, target } : [];
  });
  const { aliases, definitions } = view.vocabulary;
  const vocabulary = { ...words, aliases, definitions, synonyms: [...words.synonyms, ...resting] };
  return { columns, outline: { ...allowed, entities, vocabulary } };
}
