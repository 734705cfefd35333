/** The words of the vocabulary, and the taught ones, that a view may have. */

import {
  isEvident,
  isNoNews,
  isRepeatable,
  isVisible,
  literalsIn,
  OVER_A_YEAR_MS,
  type Sight,
} from '../../access/secrets.ts';
import type { World } from '../../access/world.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Provenance, TeamCommand, Vocabulary } from '../../catalog/vocabulary.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import { declaredAmong } from '../../meaning/model/declared.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { readDefinition } from '../../parser/definitions.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { today } from '../../text/time/index.ts';

/** A setting that is worked out when it is used, or that sets nothing. */
const IMPERSONAL = /^(me|myself|empty|blank|none|nobody|today|now|tomorrow|yesterday|)$/i;

/** The taught words that are no news in a view. Views that differ in these cannot be shared. */
export function familiarIn({ vocabulary }: Catalog, sight: Sight | undefined): number[] {
  const { aliases = [], definitions = [], commands = [] } = vocabulary ?? {};
  return [...aliases, ...definitions, ...commands].flatMap((word, at) => (isNoNews(word, sight) ? at : []));
}

/** A definition that rests on something hidden would name it, or else be read as something that it never meant. */
export function wordsFor(view: Schema, vocabulary: Vocabulary, world: World): Vocabulary {
  const { catalog, now, timeZone, sight } = world;
  /** The file's thresholds are meant for everyone. */
  const isGuarded = (word: Provenance): boolean => word.user !== undefined && !isNoNews(word, sight);

  function isTold(word: Provenance, meaning: unknown, later: () => unknown = () => undefined): boolean {
    if (!isVisible(meaning, view)) return false;
    if (isGuarded(word)) return isRepeatable(meaning, view, later);
    const searches = word.user === undefined ? literalsIn(meaning).filter(({ kind }) => kind === 'text') : [];
    return searches.every((each) => isEvident(each, view));
  }
  const being = (id: string, values: readonly (string | number)[]) => ({ kind: 'is', term: attributeTerm(id), values });

  function isSettable(command: TeamCommand, { attribute, wording = '' }: TeamCommand['settings'][number]): boolean {
    const hits = lexiconOf(catalog)
      .values.exact(wording)
      .filter((hit) => hit.attribute === attribute);
    if (hits.length > 0) return hits.every(({ values }) => isVisible(being(attribute, values), view));
    const value = view.findAttribute(attribute)?.type === 'number' ? Number(wording) : wording;
    if (!isGuarded(command) || IMPERSONAL.test(wording)) return true;
    return isEvident({ kind: 'value', value, attributes: [attribute] }, view);
  }

  const definitions = vocabulary.definitions.filter((definition) => {
    const lexicon = lexiconOf(catalog);
    const frame = lexicon.glossary.frameOf(definition, today(now, timeZone));
    const later = () =>
      readDefinition(definition.english, lexicon, today(new Date(now.getTime() + OVER_A_YEAR_MS), timeZone));
    const isInView = frame && [...conceptsReached(frame, lexicon.schema)].every((id) => view.has(id));
    return isInView && isTold(definition, frame, later);
  });
  const { schema: whole } = lexiconOf(catalog);
  const isShown = (meaning: object): boolean =>
    [...conceptsReached(meaning, whole)].every((id) => view.has(id)) && isTold({}, meaning);
  return {
    ...vocabulary,
    ...declaredAmong(vocabulary, whole, isShown),
    definitions,
    aliases: vocabulary.aliases.filter((alias) => isTold(alias, being(alias.attribute, alias.values))),
    commands: vocabulary.commands?.filter((command) => command.settings.every((each) => isSettable(command, each))),
  };
}
