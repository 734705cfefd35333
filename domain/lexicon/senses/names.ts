import type { Attribute } from '../../catalog/catalog.ts';
import { coincide, encloses, type Leaf, outspans } from '../../chart/edge.ts';
import { applicable } from '../../chart/feature.ts';
import { HEADLINES, SIDE_FIGURES } from '../../concepts/money.ts';
import { isAnotherFigure } from '../../english/contrasts.ts';
import { GENERIC_NOUNS } from '../../english/function-words.ts';
import { isPlural, unitOf } from '../../english/index.ts';
import { factsOf, type Word } from '../../english/word-facts.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf, roleOf, termFrame } from '../../meaning/frames/frames.ts';
import { castOf } from '../../meaning/model/model.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { amountOf, isPlanned } from '../../meaning/sizes.ts';
import { flagIs } from '../../meaning/states.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { wordSet } from '../../text/word-lists.ts';
import { coverOf, isSoleBearer, isTableName, type Mention, unsaid } from '../mentions.ts';
import { GRADES } from '../name-index.ts';
import type { Sentence } from '../sentence.ts';
import type { ValueMention } from '../value-mentions.ts';
import { isImperative, isKeyword } from './keywords.ts';
import { kindSenses, occurrenceSenses } from './kinds.ts';
import { asksForSum } from './money.ts';
import { negatedSenses, oppositeSenses } from './negations/opposites.ts';
import { sense } from './sense.ts';

const BEFORE_NOUNS = wordSet('by per each the what which a');
const IDENTIFYING = new Set(['id', 'code', 'number', 'key', 'name']);

/** A word that may be either is a verb after "who" or "that", and before "to" or "by". */
function formOf({ words }: Sentence, { end, name, grades }: Mention): string {
  if (name.verbal || (grades[0] === 'verb' && words[end]?.token.word === 'to')) return 'verb';
  const position = words[end - 1]?.role && end > 2 ? end - 2 : end - 1;
  const { partOfSpeech, plural, canBeVerb } = words[position] as Word;
  const [before, after] = [words[position - 1]?.token.word ?? '', words[position + 1]?.token.word];
  const hasSubject = ['who', 'that', 'not', 'never', 'we', 'they'].includes(before);
  if (canBeVerb && (hasSubject || (plural && after === 'to' && name.attribute && position > 1))) return 'verb';
  const isModified = words[position - 1]?.role === 'determiner' || before.endsWith('ed');
  if (isModified && !plural && !/(ed|ing)$/.test(words[position]?.token.word ?? '')) return 'singular';
  return plural ? 'plural' : partOfSpeech === 'verb' ? 'verb' : partOfSpeech === 'adjective' ? 'adjective' : 'singular';
}

/** "States border Texas": a word that may be a verb is one between a noun and what could be its object. */
function takesObject({ words, exactValues, mentions }: Sentence, { start, end }: Mention): boolean {
  const [before, word, after] = [words[start - 1], words[start], words[end]];
  if (end - start > 1 || !word?.canBeVerb || !before || before.token.kind !== 'word') return false;
  const isAfterSubject =
    !before.role && mentions.some((each) => each.end === start && !each.name.attribute && each.whole);
  const isObject =
    after?.role === 'determiner' ||
    exactValues.some((each) => each.start === end) ||
    (after?.plural === true && !after.role);
  return isObject && (isAfterSubject || word.token.word.endsWith('ing'));
}

/** The "point" of "highest point" is not that of Lowest Point. */
function isPartOfAnother(mention: Mention, { mentions }: Sentence): boolean {
  const { name, mask } = mention;
  if (!name.attribute || mask === (1 << name.words.length) - 1) return false;
  const longer = mentions.filter((other) => other.literal && other.whole && outspans(other, mention));
  return (
    longer.some((other) => other.name.attribute && other.name.entity === name.entity) &&
    longer.every((other) => other.name.attribute !== name.attribute)
  );
}

/** The words of the name that the mention leaves out. */
function omissions(mention: Mention, sentence: Sentence): string[] {
  const { name, mask, whole } = mention;
  const said = sentence.words.map(({ lemma }) => lemma);
  const own = name.words.filter((_, index) => mask & (1 << index));
  const isSole = isSoleBearer(mention, sentence);
  const features = isSole ? ['name:sole-bearer'] : [];
  for (const word of name.asked ? [] : unsaid(mention)) {
    const { lemma } = factsOf(word);
    const missing = said.includes(lemma) ? 'elsewhere' : GENERIC_NOUNS.has(lemma) || lemma === 'date' ? lemma : 'word';
    if (!(isSole && features.includes(`missing:${missing}`))) features.push(`missing:${missing}`);
  }
  // Nobody says all of a survey's question, so what is left out of one counts once.
  if (name.asked && !whole) features.push('missing:word');
  const isPlan = name.attribute && !name.taught && isPlanned(name.attribute);
  if (isPlan && !isPlanned({ words: [...said, ...own] })) features.push('missing:planned');
  const isLeftOut = (word: string, index: number): boolean =>
    SIDE_FIGURES.has(word) && !((mask | name.repeated) & (1 << index)) && !said.includes(factsOf(word).lemma);
  const isGeneral = name.attribute?.role === 'measure' && own.every((word) => HEADLINES.has(word));
  if (isGeneral && name.words.some(isLeftOut)) features.push('missing:side-figure');
  return features;
}

/** How a mention that is not exact compares with the names and values that are. */
function rivalry(mention: Mention, kind: string, { mentions, exactValues, words }: Sentence): readonly string[] {
  const { name, start, end, grades, whole, literal } = mention;
  const { token, lemma, plural } = words[start] as Word;
  const isExact = (each: Mention): boolean => each.whole && each.literal && !each.grades.includes('inflected');
  if (isExact(mention)) return [];
  const isBetter = (other: Mention): boolean => (whole && literal ? isExact(other) : other.whole && other.literal);
  const isOutmatched = mentions.some((other) => encloses(other, mention) && isBetter(other));
  const isValue = exactValues.some((value) => encloses(value, mention));
  const isBase = !name.words.includes(token.word) && token.word === lemma;
  const isAdjective = mentions.some((other) => other.start === end && isTableName(other));
  return applicable([
    isOutmatched && `${kind}:outmatched`,
    // "Purchases" is not the first word of "purchase lines".
    isOutmatched && kind === 'entity' && coverOf(mention) === 'part' && plural && 'entity:plural-modifier',
    isValue && 'name:also-value',
    // Tickets "open over a week" are still open, which those opened then need not be.
    isValue && name.attribute?.type === 'date' && isBase && 'name:state-as-date',
    // "Paid invoices" are some of the invoices, and not the amount that was paid.
    isValue && grades.includes('verb') && isAdjective && 'name:state-as-verb',
  ]);
}

/** How well the words fit the name, and how they compare with their other senses. */
function fitness(mention: Mention, kind: string, sentence: Sentence): string[] {
  const { name, start, end, grades, whole, literal } = mention;
  const { token, lemma, role, plural, partOfSpeech } = sentence.words[start] as Word;
  const [cover, isOneWord] = [coverOf(mention), end - start === 1];
  const features = [kind, `${kind}:${cover}`, `name:${cover}:${literal ? 'literal' : 'reworded'}`];
  for (const grade of grades) features.push(`match:${grade}`, `${kind}:match:${grade}`);
  if (!(whole && literal)) {
    const worst = GRADES.findLast((grade) => grades.includes(grade));
    features.push(`${kind}:${worst}:${cover}`, `guess:${worst}:${partOfSpeech}>${name.attribute?.role ?? 'table'}`);
    if (cover === 'part' && name.attribute) features.push(`guess:headless:${name.attribute.role}:${partOfSpeech}`);
  }
  for (let extra = 1; extra < grades.length; extra++) features.push('name:another-word');
  if (end - start > grades.length && !mention.bound) features.push('name:spread');
  features.push(...omissions(mention, sentence));
  const isGuess = !literal && !name.taught && !mention.bound && name.attribute?.type !== 'text';
  if (isGuess && [lemma, token.word].some((word) => isAnotherFigure(word, name.words))) features.push('name:stands-in');
  // "Units" is not the first word of "unit cost", but "bikes" are what Bike ID tells apart.
  const isKey = name.words.length === 2 && name.words[1] === 'id';
  if (name.attribute && cover === 'part' && plural && !name.words.includes(token.word))
    features.push(isKey ? 'attribute:its-things' : 'attribute:plural-modifier');
  if (mention.bound)
    features.push(
      `name:bound:${mention.bound.kind}:${mention.bound.form}`,
      `name:bound:${mention.bound.isGeneral ? 'general' : 'particular'}`,
    );
  if (mention.bound && end - start > 1) features.push('word:idiom');
  if (name.attribute)
    features.push(`name:${literal && whole ? 'own' : 'guessed'}:${castOf(name.attribute, sentence.schema)}`);
  // A synonym of the team's synonym is only a guess.
  if (name.taught && !grades.includes('synonym')) features.push('name:taught');
  if (grades[0] === 'verb' && BEFORE_NOUNS.has(sentence.word(start - 1))) features.push('match:verb:as-noun');
  if (isPartOfAnother(mention, sentence)) features.push('name:part-of-another');
  features.push(...rivalry(mention, kind, sentence));
  // Those who "resigned" are some of those with a termination date, where a column says how each left.
  const isState = (value: ValueMention): boolean =>
    value.how === 'related' &&
    coincide(value, mention) &&
    sentence.schema.attribute(value.attribute).entity === name.entity.id;
  if (name.attribute && !literal && !plural && !grades.includes('derived') && sentence.values.some(isState))
    features.push('name:also-state');
  if (isOneWord && (role || isKeyword(token.word)))
    features.push(literal ? `name:keyword=${token.word}` : 'name:keyword-reworded');
  if (isImperative(sentence, start, isOneWord)) features.push('name:opens-request');
  if (isOneWord && GENERIC_NOUNS.has(lemma) && !(whole && literal))
    features.push(`name:generic:${literal ? cover : 'reworded'}`);
  if (token.quote !== undefined) features.push('name:quoted');
  else if (token.capitalised && start > 1 && !literal && sentence.tokens.some(({ text }) => /[a-z]/.test(text)))
    features.push('name:capitalised');
  return features;
}

/** "Tall people" asks for some of them by a bar that nobody has set, not for everybody's height. */
function isVague({ start, end, literal }: Mention, { type }: Attribute, sentence: Sentence): boolean {
  const { partOfSpeech, grading } = sentence.words[start] as Word;
  const isPlain = !literal && end === start + 1 && partOfSpeech === 'adjective' && grading?.degree === 'plain';
  if (!isPlain || type === 'flag' || ['how', 'most', 'least', 'more', 'less'].includes(sentence.word(start - 1)))
    return false;
  return sentence.mentions.some((next) => next.start === end && next.literal && !next.name.attribute);
}

function attributeSenses(mention: Mention, attribute: Attribute, sentence: Sentence): Leaf[] {
  const { schema } = sentence;
  const { name, mask, whole } = mention;
  const form = formOf(sentence, mention);
  const table = `table:${sentence.salience(attribute.entity)}`;
  const context = sentence.recent.has(attribute.id) ? [table, 'attribute:recent'] : [table];
  const verbal = form === 'verb' && mention.grades.length === 1;
  const senses: Leaf[] = [];
  const reference = schema.referenceOf(attribute.id);
  const identifying = name.words.reduce((all, word, index) => (IDENTIFYING.has(word) ? all | (1 << index) : all), 0);
  if (reference && (mask & ~(name.referred | identifying | name.functional)) !== 0 && (mask & identifying) === 0) {
    const via = reverseStep(reference.step);
    const things = allOf(reference.to, { kind: 'related', step: via, things: allOf(attribute.entity) });
    const asRole = { ...mention, mask: mask | identifying | name.referred };
    const isWhole = (asRole.mask | name.repeated | name.functional) === (1 << name.words.length) - 1;
    const features = [...fitness({ ...asRole, whole: isWhole }, 'role', sentence), ...context, `role:${form}`];
    const frame = frameOf(reference.to, { things, named: true, via, verbal: verbal || takesObject(sentence, mention) });
    senses.push(sense(mention, 'phrase', frame, features, { kind: 'role', mention }));
  }
  // "Customer" means the customers, not the column that refers to them.
  if (reference && !whole && (mask & ~name.referred) === 0) return senses;
  const term = attributeTerm(attribute.id);
  const role = roleOf(term, schema);
  // "Hours", said of a column of minutes, asks for it in hours.
  const unit = !mention.literal && mention.grades.length === 1 && unitOf(sentence.word(mention.start));
  const frame = frameOf(attribute.entity, { show: [(unit && inUnit(term, unit, schema)) || term], verbal });
  const features = [...fitness(mention, 'attribute', sentence), ...context];
  const add = (category: 'phrase' | 'condition', meaning: Frame, ...own: string[]): void =>
    void senses.push(sense(mention, category, meaning, [...features, ...own], { kind: 'attribute', mention }));
  const vague = isVague(mention, attribute, sentence) ? ['attribute:vague'] : [];
  add('phrase', frame, `attribute:${role}`, `attribute:${form}:${attribute.type}`, ...vague);
  // "Hires" are those who have a Hire Date.
  const isFirstWord = mask === 1 && !whole && ['exact', 'inflected', 'derived'].includes(mention.grades.join());
  if (attribute.type === 'date' && attribute.empty > 0 && form === 'plural' && isFirstWord) {
    const things = allOf(attribute.entity, not({ kind: 'empty', term }));
    add('phrase', frameOf(attribute.entity, { things, named: true }), 'date:as-things');
  }
  if (attribute.type === 'flag') {
    add('condition', conditionFrame(attribute.entity, [flagIs(attribute, true)]), 'flag');
    // "Smokers" are those for whom Smoker is yes.
    const those = frameOf(attribute.entity, { things: allOf(attribute.entity, flagIs(attribute, true)), named: true });
    if (form === 'plural' && !isPlural(name.words.at(-1) ?? '')) add('phrase', those, 'flag:as-things');
  }
  return senses;
}

/** "Invoiced", "invoicing": said as a verb, a table of amounts stands for what they come to. */
function amountSenses(mention: Mention, features: readonly string[], sentence: Sentence): Leaf[] {
  const { schema, words } = sentence;
  const { id } = mention.name.entity;
  const size = amountOf(schema.entity(id));
  const isVerb = /(ed|ings?)$/.test(words[mention.end - 1]?.token.word ?? '') || asksForSum(mention, sentence);
  if (!size?.isMoney || !isVerb || /(ed|ings?)$/.test(mention.name.words.at(-1) ?? '')) return [];
  const frame = termFrame(id, summaryOf(id, 'sum', size.term));
  return [sense(mention, 'phrase', frame, [...features, 'entity:as-amount'], { kind: 'entity', mention })];
}

/** Senses of the words that name entities, attributes and links. */
export function nameSenses(sentence: Sentence): Leaf[] {
  const senses = sentence.mentions.flatMap((mention) => {
    const { entity, attribute } = mention.name;
    if (attribute) return attributeSenses(mention, attribute, sentence);
    const features = [...fitness(mention, 'entity', sentence), `entity:${formOf(sentence, mention)}`];
    if (entity.junction) features.push('entity:junction');
    if (entity.rows === 0 && !entity.only) features.push('entity:no-rows');
    if (sentence.recent.has(entity.id)) features.push('entity:recent');
    const amounts = amountSenses(mention, features, sentence);
    if (amounts.length > 0 && asksForSum(mention, sentence)) return amounts;
    const verbal = mention.grades.length === 1 && formOf(sentence, mention) === 'verb';
    const frame = frameOf(entity.id, { named: true, verbal });
    return [sense(mention, 'phrase', frame, features, { kind: 'entity', mention }), ...amounts];
  });
  const others = [negatedSenses, oppositeSenses, kindSenses, occurrenceSenses];
  return [...senses, ...others.flatMap((find) => find(sentence))];
}
