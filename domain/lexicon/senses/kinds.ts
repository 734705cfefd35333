import type { Leaf } from '../../chart/edge.ts';
import { kindOf, valueNames } from '../../english/index.ts';
import { OCCURRENCES } from '../../english/lists/kinds.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import { pluralName } from '../../meaning/paraphrase/names.ts';
import type { Mention } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';

/** A noun for people or organisations that no name has may still mean a table of that kind (Schank and Tesler). */
export function kindSenses(sentence: Sentence): Leaf[] {
  return sentence.words.flatMap(({ lemma, partOfSpeech, role, token }, start) => {
    const kind = partOfSpeech === 'noun' && !role && !token.capitalised ? kindOf(lemma) : 'thing';
    const isNamed = ({ start: from, end, literal }: Mention): boolean => from <= start && start < end && literal;
    if ((kind !== 'person' && kind !== 'organisation') || sentence.mentions.some(isNamed)) return [];
    // "Women", and the first noun of "vegan clients", narrow a table down.
    if (valueNames(lemma).length > 0) return [];
    if (sentence.mentions.some((next) => next.start === start + 1 && next.literal && !next.name.attribute)) return [];
    const entities = sentence.schema.catalog.entities.filter((entity) => entity.kind === kind && !entity.junction);
    return entities.map(({ id }) => ({
      ...sense({ start, end: start + 1 }, 'phrase', frameOf(id, { named: true }), [
        `kind:${kind}`,
        `kind:${entities.length > 1 ? 'several' : 'only'}`,
        `kind:table:${sentence.salience(id)}`,
        // Many nouns have some sense that is a body of people: a van, a bank, a carrier.
        ...(kind === 'organisation' && sentence.salience(id) === 'absent' ? ['kind:unsupported'] : []),
      ]),
      origin: { kind: 'class' },
      deviation: { kind: 'meaning', to: pluralName(id, sentence.schema) },
    }));
  });
}

/** "How many loads", "how many fills": a trade's word for one of whatever its table logs. */
export function occurrenceSenses(sentence: Sentence): Leaf[] {
  return sentence.words.flatMap(({ lemma, plural }, start) => {
    const isKnown = [
      ...sentence.mentions.filter(({ literal }) => literal),
      ...sentence.values.filter(({ how }) => how !== 'part'),
    ].some((each) => each.start <= start && start < each.end);
    if (!plural || !OCCURRENCES.has(lemma) || isKnown) return [];
    const logs = sentence.likely
      .map((id) => sentence.schema.entity(id))
      .filter(({ date, kind }) => date && (kind === 'event' || kind === 'thing'));
    return logs.map(({ id }) => ({
      ...sense({ start, end: start + 1 }, 'phrase', frameOf(id, { named: true }), [
        'kind:event',
        `kind:event:${sentence.salience(id)}`,
      ]),
      deviation: { kind: 'meaning', to: pluralName(id, sentence.schema) },
    }));
  });
}
