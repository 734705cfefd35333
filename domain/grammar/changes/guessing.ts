/** What speaks for an attribute that a command does not name. */

import type { Attribute } from '../../catalog/catalog.ts';
import { valueNames } from '../../english/index.ts';
import { editDistance } from '../../lexicon/edit-distance.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause, Filler, Wording } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { roleOf } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { fold } from '../../text/fold.ts';
import { exactly, stems } from '../../text/word-lists.ts';
import { numberIn } from './values.ts';

const KINDS = {
  holder: stems('assign own rep$ respons handl lead manag agent'),
  standing: exactly('status state stage priority severity title'),
  quantity: exactly('quantity units count'),
  deadline: exactly('due end ends deadline close finish target departure expir.* renew.*'),
};
/** A new figure is seldom this many times beyond all that its column has held. */
const FAR = 10;
const MOST_PARTIAL = 50;

/** Whether a number looks like those of an attribute. */
function likeness(filler: Filler | undefined, { type, unit, max, words }: Attribute, isShift: boolean): string[] {
  const number = type === 'number' && filler?.kind === 'wording' ? numberIn(filler.text) : undefined;
  if (!number) return [];
  const isOwnUnit = number.unit === unit && !(isShift && unit === 'percent');
  return [
    // The "one" of "a quick one" is no figure.
    ...(/\d/.test((filler as Wording).text) ? [] : ['guess:spelled-out']),
    ...(number.unit && isOwnUnit ? ['guess:unit'] : []),
    ...(!number.unit && words.some((word) => KINDS.quantity.test(word)) ? ['guess:bare-quantity'] : []),
    ...(number.unit !== 'percent' && number.value > FAR * Number(max) ? ['guess:out-of-range'] : []),
  ];
}

/** "A supplier from Spain", where none has been. */
export function isNewPlace(filler: Filler | undefined, { id, kind }: Attribute, sentence: Sentence): boolean {
  if (kind !== 'place' || filler?.kind !== 'wording' || !/^\p{Lu}\p{L}+( \p{Lu}\p{L}+)?$/u.test(filler.text))
    return false;
  const { values } = sentence.lexicon;
  const at = sentence.tokens.findIndex(({ text }) => text === filler.text.split(' ')[0]);
  const renamed = valueNames(fold(filler.text)).flatMap(values.exact);
  const hits = [...values.exact(filler.text), ...values.partial(filler.text, MOST_PARTIAL)];
  const isKnown = hits.length > 0 || renamed.some((hit) => hit.attribute === id);
  return !isKnown && /^(in|from)$/.test(sentence.word(at - 1));
}

/** "Ugrent" is taken as typed, but it is surely meant for the column that has Urgent. */
export const isSlipFor = (filler: Filler | undefined, { role, values }: Attribute, { lexicon }: Sentence): boolean =>
  filler?.kind === 'wording' &&
  role === 'category' &&
  lexicon.values.exact(filler.text).length === 0 &&
  values.some((value) => editDistance(fold(String(value)), fold(filler.text), 1) <= 1);

export function guessing(clause: Clause, attribute: Attribute, sentence: Sentence, filler?: Filler): string[] {
  const { schema, recent } = sentence;
  const { id, entity, words, kind } = attribute;
  const isShift = DECLARATIONS[clause.command].sign !== undefined;
  const kinds = Object.entries(KINDS).flatMap(([name, test]) => (words.some((word) => test.test(word)) ? name : []));
  const traits = [roleOf(attributeTerm(id), schema), ...kinds, ...(kind === 'person' ? [kind] : [])];
  return [
    ...traits.map((trait) => `guess:${clause.command}:${trait}`),
    ...(clause.command === 'add' && isNewPlace(filler, attribute, sentence) ? ['guess:new-place'] : []),
    ...(isSlipFor(filler, attribute, sentence) ? ['guess:near-value'] : []),
    ...likeness(filler, attribute, isShift),
    ...(clause.settings.some((each) => each.attribute === id) ? ['guess:default'] : []),
    ...(recent.has(id) ? ['guess:recent'] : []),
    // What is put off is a deadline, and not the day on which the row began.
    ...(schema.entity(entity).date === id && !isShift ? ['guess:own-date'] : []),
  ];
}
