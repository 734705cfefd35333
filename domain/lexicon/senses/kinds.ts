import type { Kind } from '../../catalog/catalog.ts';
import { holds, type Leaf } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import { kindOf, valueNames } from '../../english/index.ts';
import { OCCURRENCES } from '../../english/lists/kinds.ts';
import { attributeFrame, frameOf } from '../../meaning/frames/frames.ts';
import { pluralName } from '../../meaning/paraphrase/names.ts';
import { wordSet } from '../../text/word-lists.ts';
import { isFirm } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { type Origin, sense } from './sense.ts';

const GROUPING = wordSet('by per each which');

/** A noun that is taken for a table's name, which the reply owns up to. */
const standingFor = (id: string, start: number, { schema }: Sentence, features: Feature[], origin?: Origin): Leaf => ({
  ...sense({ start, end: start + 1 }, 'phrase', frameOf(id, { named: true }), features, origin),
  deviation: { kind: 'meaning', to: pluralName(id, schema) },
});

/** "By tutor", where a column called Calendar has the only people besides those whom the rows are of. */
function columnSenses(kind: Kind, start: number, sentence: Sentence): Leaf[] {
  const isNamed = sentence.mentions.some((each) => holds(each, start) && isFirm(each));
  if (kind !== 'person' || isNamed || !GROUPING.has(sentence.word(start - 1))) return [];
  const columns = sentence.likely.flatMap((id) =>
    sentence.schema
      .entity(id)
      .attributes.filter((each) => each.kind === kind && !each.unique && !sentence.mentioned.has(each.id)),
  );
  return columns.map(({ id, words }) => ({
    ...sense({ start, end: start + 1 }, 'phrase', attributeFrame(sentence.schema, id), [
      'kind:column',
      `kind:column:${columns.length > 1 ? 'several' : 'only'}`,
    ]),
    deviation: { kind: 'meaning', to: words.join(' ') },
  }));
}

/** A noun for people or organisations that no name has may still mean a table of that kind (Schank and Tesler). */
export function kindSenses(sentence: Sentence): Leaf[] {
  const names = sentence.mentions.filter(({ literal }) => literal);
  return sentence.words.flatMap(({ lemma, partOfSpeech, role, token }, start) => {
    const isNoun = partOfSpeech === 'noun' || GROUPING.has(sentence.word(start - 1));
    const kind = isNoun && !role && !token.capitalised ? kindOf(lemma) : 'thing';
    if ((kind !== 'person' && kind !== 'organisation') || names.some((each) => holds(each, start))) return [];
    // "Women", and the first noun of "vegan clients", narrow a table down.
    if (valueNames(lemma).length > 0 || names.some((next) => next.start === start + 1 && !next.name.attribute))
      return [];
    const entities = sentence.schema.catalog.entities.filter((entity) => entity.kind === kind && !entity.junction);
    const features = [`kind:${kind}`, `kind:${entities.length > 1 ? 'several' : 'only'}`];
    return [
      ...columnSenses(kind, start, sentence),
      ...entities.map(({ id }) => {
        const salience = sentence.salience(id);
        // Many nouns have some sense that is a body of people: a van, a bank, a carrier.
        const doubt = kind === 'organisation' && salience === 'absent' && 'kind:unsupported';
        return standingFor(id, start, sentence, [...features, `kind:table:${salience}`, doubt], { kind: 'class' });
      }),
    ];
  });
}

/** "How many loads", "how many fills": a trade's word for one of whatever its table logs. */
export function occurrenceSenses(sentence: Sentence): Leaf[] {
  const { words, mentions, values, likely, schema } = sentence;
  const known = [
    ...mentions.filter(({ literal, grades }) => literal || grades.includes('derived')),
    ...values.filter(({ how }) => how !== 'part'),
  ];
  return words.flatMap(({ lemma, plural }, start) => {
    if (!plural || !OCCURRENCES.has(lemma) || known.some((each) => holds(each, start))) return [];
    const logs = likely.filter((id) => schema.entity(id).date && /^(event|thing)$/.test(schema.entity(id).kind));
    return logs.map((id) => standingFor(id, start, sentence, ['kind:event', `kind:event:${sentence.salience(id)}`]));
  });
}
