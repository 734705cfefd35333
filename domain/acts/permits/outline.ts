import type { Sensitivity } from '../../access/policy.ts';
import { heldIn } from '../../access/sensitive/telling.ts';
import type { HeldBack, World } from '../../access/world.ts';
import type { Attribute, Catalog } from '../../catalog/catalog.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { declaredAmong } from '../../meaning/model/declared.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { today } from '../../text/time/index.ts';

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
  const formulas = columns.flatMap(({ id }) => {
    const { states = [], metrics = [] } = declaredAmong(words, lexiconOf(catalog).schema, (meaning) =>
      conceptsIn(meaning).has(id),
    );
    return [...states, ...metrics].map(({ name }) => ({ phrase: name.replaceAll('_', ' '), target: id }));
  });
  const { aliases, definitions, states, metrics } = view.vocabulary;
  const synonyms = [...words.synonyms, ...resting, ...formulas];
  const vocabulary = { ...words, aliases, definitions, states, metrics, synonyms };
  return { columns, outline: { ...allowed, entities, vocabulary } };
}
