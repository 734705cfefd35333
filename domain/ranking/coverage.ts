/** Features for what the words say and a meaning lacks, and for what a meaning has that the words never said. */

import type { Attribute } from '../catalog/catalog.ts';
import { encloses, type Span } from '../chart/edge.ts';
import { isColumnName, type Mention } from '../lexicon/mentions.ts';
import { phraseFinder } from '../lexicon/senses/keywords.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';
import { castOf, stateOf } from '../meaning/model/model.ts';
import type { Schema } from '../meaning/schema.ts';
import { HEADLINE, sizesOf } from '../meaning/sizes.ts';
import { isMeasure } from '../meaning/terms.ts';
import { memoised } from '../text/remembered.ts';

interface Claim extends Span {
  readonly id: string;
  readonly kind: string;
}

/** The tables, columns and values that some words spell. */
const claimsOf = memoised(({ mentions, values, words }: Sentence): readonly Claim[] => {
  const ofName = (each: Mention): Claim => {
    const { attribute, entity } = each.name;
    const kind = !attribute ? 'table' : isColumnName(each) ? `column:${attribute.role}` : `part:${attribute.role}`;
    return { start: each.start, end: each.end, id: (attribute ?? entity).id, kind };
  };
  const spelt = values.filter(({ how }) => how === 'exact' || how === 'inflected');
  return [
    ...mentions.filter(({ literal }) => literal).map(ofName),
    ...spelt.map(({ start, end, attribute }) => ({ start, end, id: attribute, kind: 'value' })),
  ].filter(({ start, end }) => end - start > 1 || !words[start]?.role);
});

/** Words that spell a column or a value, and were read as something that they do not spell. */
function unused(concepts: ReadonlySet<string>, sentence: Sentence): string[] {
  const claims = claimsOf(sentence);
  const met = claims.filter(({ id }) => concepts.has(id));
  // "Open" is a status before it is half of Open Date.
  const outweighs = (claim: Claim, other: Claim): boolean =>
    claim.kind === 'value' && other.kind.startsWith('part') && encloses(claim, other);
  const unmet = claims.filter((claim) => !met.some((other) => encloses(other, claim) && !outweighs(claim, other)));
  return [...new Set(unmet.map(({ kind, start, end }) => `unused:${kind}${end - start > 1 ? ':phrase' : ''}`))];
}

/** How plainly a measure is the one that its table's rows amount to. */
function standingOf({ id, entity }: Attribute, schema: Schema): string[] {
  const sizes = sizesOf(schema.entity(entity));
  const own = sizes.find(({ term }) => conceptsIn(term).has(id));
  if (!own) return [];
  const rival = sizes.find((each) => each !== own && (!each.flow || !own.flow || each.flow === own.flow));
  const lead = own.merit - (rival?.merit ?? Number.NEGATIVE_INFINITY);
  return [
    `amount:${own.merit >= HEADLINE ? 'headline' : own.merit > 0 ? 'minor' : 'side'}`,
    `amount:${lead > 0.7 ? 'clear' : lead >= 0 ? 'close' : 'behind'}`,
  ];
}

/** A column that nothing names is a choice, and a riskier one among many of its kind. */
function unsaid(question: Question, sentence: Sentence): string[] {
  const { schema, mentions, values, recent } = sentence;
  const { where, by, rank } = question.things;
  const uses = { tested: where, key: by, ranked: rank, shown: question.show };
  const defined = conceptsIn(sentence.defined.map(({ frame }) => frame));
  const known = conceptsIn(
    sentence.business.map(({ attribute, things, metric }) => [{ attribute: attribute?.id }, things, metric]),
  );
  const support = ({ id }: Attribute): string | undefined => {
    if (defined.has(id)) return undefined;
    const own = mentions.filter(({ name }) => name.attribute?.id === id);
    const valued = values.filter(({ attribute }) => attribute === id);
    if (recent.has(id) || own.some(isColumnName) || valued.some(({ how }) => how === 'exact')) return undefined;
    if (known.has(id)) return 'bound';
    if (own.some(({ literal }) => literal)) return 'half-said';
    return own.length + valued.length > 0 ? 'reworded' : 'unsaid';
  };
  const features: string[] = [];
  for (const [use, part] of Object.entries(uses)) {
    for (const attribute of part ? schema.attributesAmong(conceptsIn(part)) : []) {
      const how = support(attribute);
      if (!how) continue;
      const peers = schema.columnsBeside(attribute.entity).filter(({ role }) => role === attribute.role).length;
      const crowd = peers <= 1 ? 'alone' : peers <= 3 ? 'few' : 'many';
      const standing = attribute.role === 'measure' && use !== 'tested' ? standingOf(attribute, schema) : [];
      const parts = [
        `${use}:${attribute.role}`,
        `${attribute.role}:among-${crowd}`,
        `${use}:${castOf(attribute, schema)}`,
        ...standing,
      ];
      features.push(...parts.map((each) => `${how}:${each}`));
    }
  }
  return features;
}

/** "Hours" is Hours before it is Hours Rounded: all that speaks for the column speaks for a sibling with a plainer name. */
function passesOverPlainer(concepts: ReadonlySet<string>, { schema, mentions, values, recent }: Sentence): string[] {
  const signsOf = ({ id }: Attribute): Span[] => [
    ...mentions.filter(({ name }) => name.attribute?.id === id),
    ...values.filter(({ attribute }) => attribute === id),
  ];
  return schema.attributesAmong(concepts).flatMap((used) => {
    const signs = recent.has(used.id) ? [] : signsOf(used);
    if (signs.length === 0) return [];
    const isPlainer = (other: Attribute): boolean =>
      other.type === used.type &&
      !concepts.has(other.id) &&
      other.words.length < used.words.length &&
      other.words.every((word) => used.words.includes(word)) &&
      signs.every((sign) => signsOf(other).some((own) => encloses(own, sign)));
    return schema.entity(used.entity).attributes.some(isPlainer) ? `passes-over:plainer-name:${used.type}` : [];
  });
}

const findPresent = phraseFinder([
  [true, 'now, currently, current, at the moment, at present, still, have we got, do we have, remaining, so far'],
]);

/** The table has rows that are over or never counted, and the reading takes them with the rest. */
function unsifted(question: Question, concepts: ReadonlySet<string>, sentence: Sentence): string[] {
  const entity = sentence.schema.entity(question.things.entity);
  const marks = [...conceptsIn(stateOf('void or gone', entity.id, sentence.schema))];
  if (marks.length === 0 || marks.some((id) => concepts.has(id))) return [];
  const tested = conceptsIn(question.things.where);
  if (entity.attributes.some(({ id, unique }) => unique && tested.has(id))) return [];
  const isDated = question.things.where.some(({ kind }) => kind === 'during');
  return [
    `unsifted:${question.show.some(isMeasure) ? 'figure' : 'rows'}:${isDated ? 'period' : 'always'}`,
    ...(findPresent(sentence).length > 0 ? ['unsifted:present'] : []),
  ];
}

export const coverage = (question: Question, concepts: ReadonlySet<string>, sentence: Sentence): string[] => [
  ...unused(concepts, sentence),
  ...unsaid(question, sentence),
  ...passesOverPlainer(concepts, sentence),
  ...unsifted(question, concepts, sentence),
];
