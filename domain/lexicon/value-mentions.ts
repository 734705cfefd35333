import type { Attribute } from '../catalog/catalog.ts';
import { coincide, type Span } from '../chart/edge.ts';
import { expansions, placeNames, valueNames } from '../english/index.ts';
import { isWord } from '../english/morphology.ts';
import type { Word } from '../english/word-facts.ts';
import type { Schema } from '../meaning/schema.ts';
import { fold } from '../text/fold.ts';
import { grouped } from '../text/groups.ts';
import { wordSet } from '../text/word-lists.ts';
import type { Lexicon } from './lexicon.ts';
import { consonantsOf } from './name-index.ts';
import { rewordedValues } from './reworded-values.ts';
import { type PartialHit, type ValueHit, valueWords } from './values.ts';

export interface ValueMention extends Span {
  readonly attribute: string;
  readonly values: readonly (string | number)[];
  readonly how: 'exact' | 'inflected' | 'renamed' | 'related' | 'part' | 'much' | 'initials';
  /** How many values of the attribute the words fit equally. */
  readonly rivals: number;
  /** Every value with these words is meant, and `values` has only the first few. */
  readonly shared?: string;
}

type Hit = Pick<ValueMention, 'attribute' | 'values' | 'shared'>;

const LONGEST_VALUE = 14;
const LONGEST_RENAMED = 4;
const MOST_PARTIAL = 5;

const NAMED_THINGS = wordSet('team department group project product page component queue');
const COMPARING = /^(!=|≠|=+|~)$/;

const isContent = ({ token, role }: Word): boolean =>
  (token.kind === 'word' || token.kind === 'number' || /^@./.test(token.word)) &&
  (role === undefined || token.capitalised) &&
  token.word !== 'and';

/** Only in capitals are these the codes of Norway and Oregon. */
const isConnective = (text: string, { token }: Word): boolean =>
  /^(no|or)$/.test(text) && !/^(NO|OR)$/.test(token.text);

/** "Okonde" is part of a name, and only by the way part of that person's email. */
function outsideAddresses(hits: readonly PartialHit[], schema: Schema): PartialHit[] {
  const isNamed = (entity: string): boolean =>
    hits.some(({ attribute }) => schema.entity(entity).label.includes(attribute));
  return hits.filter(
    ({ attribute, values }) => !values[0]?.includes('@') || !isNamed(schema.attribute(attribute).entity),
  );
}

const RANDOM = /(?=[a-z\d]*\d[a-z]+\d)[a-z\d]{8}|[a-z][A-Z]+\d|\d[a-z]+[A-Z]/;

/** Any few letters are somewhere in a column of generated keys: the "q2" of cus_q2moiAHD7JYS. */
const isByChance = ({ values: [value = ''] }: PartialHit, text: string): boolean =>
  text.length < 6 && RANDOM.test(value);

/** "Students" are not the coupon STUDENT50. */
const isInsideCode = ({ values: [value = ''], share }: PartialHit, { token, english, plural }: Word): boolean =>
  share < 1 && english && (plural || !token.capitalised) && /^[A-Z]{4,}\d+$/.test(value);

const DENIAL = /^(no|not|non|never|without|outside|out[ _-]of)[ _-](?=\p{L})/iu;

/** The rest of a state such as Non-billable or Out of Hours says its reverse, and stands for it only after a negation. */
const losesDenial = ({ attribute, values: [value = ''] }: PartialHit, text: string, schema: Schema): boolean =>
  schema.attribute(attribute).role === 'category' && DENIAL.test(value) && !DENIAL.test(text);

/** A verb says what befell a row, so "shipped" is no name for the team Dispatch. */
const suits = ({ partOfSpeech }: Word, { words }: Attribute, { values: [value = ''] }: Hit): boolean =>
  partOfSpeech !== 'verb' || /(ed|en|ing)$/i.test(String(value)) || !words.some((word) => NAMED_THINGS.has(word));

/** Some words as the first of the values spells them. */
function asStored(text: string, [value = '']: readonly string[]): string {
  const stored = value.split(/[\s,-]+/);
  return valueWords(text)
    .map((word) => stored.find((each) => fold(each) === word) ?? word)
    .join(' ');
}

/** An account's number is no part of its name: "6300 Rent" is the rent. */
const unnumbered = ({ values: [value = ''] }: PartialHit): readonly string[] =>
  valueWords(value.replace(/^\d{3}[\d.-]*\s/, ''));
const isNumbered = (hit: PartialHit, text: string): boolean =>
  /^\d{3}[\d.-]*\s/.test(hit.values[0] ?? '') && unnumbered(hit).join() === valueWords(text).join();

/** Nobody types the zeros of 0001500. */
const paddings = (digits: string): string[] => [1, 2, 3, 4, 5, 6].map((zeros) => '0'.repeat(zeros) + digits);

const NAMING = /(^| )(named|called|are|name|name is|names|surname|surname is)$/;

/** "Named Maya" and "the Mayas" take in every Maya, however many there are. */
function namesakes(hits: readonly PartialHit[], text: string, before: string, schema: Schema): Hit[] {
  return [...grouped(hits, ({ attribute }) => attribute)].flatMap(([attribute, own]) => {
    const { kind, moreValues } = schema.attribute(attribute);
    const values = own.flatMap((hit) => hit.values);
    const singular = text.slice(0, -1);
    const isPlural = text.endsWith('s') && values.every((value) => valueWords(value).includes(singular));
    if (own.length < 2 || !(NAMING.test(before) || (isPlural && kind === 'person'))) return [];
    const isWhole = own.length < MOST_PARTIAL && !moreValues;
    return [{ attribute, values, shared: isWhole ? undefined : asStored(isPlural ? singular : text, values) }];
  });
}

/** The words are at least half of the value, not counting an account's number. */
const isMuchOf = (hit: PartialHit, text: string): boolean =>
  hit.share >= 0.5 ||
  (/^\d{3}/.test(hit.values[0] ?? '') &&
    2 * valueWords(text).length >= unnumbered(hit).filter((word) => word !== 'and').length);

/** "Cancellations" are what was Cancelled. */
function relatedStates(word: Word, { values, schema }: Lexicon): ValueHit[] {
  const verbs = [word.lemma, ...word.relatives.filter((each) => word.lemma.startsWith(each.slice(0, -1)))];
  return [...verbs.flatMap(values.states), ...word.relatives.flatMap(values.exact)].filter((hit) => {
    const attribute = schema.attribute(hit.attribute);
    return attribute.role === 'category' && suits(word, attribute, hit);
  });
}

const SHORTEST_CODE = 4;

/** A system may keep only the start of a word, or of its consonants: FORECL, TWNHS. */
function codesFor({ lemma, role }: Word, { values, schema }: Lexicon): ValueHit[] {
  const starts = (role ? [] : [lemma, consonantsOf(lemma)]).flatMap((word) =>
    Array.from({ length: word.length - SHORTEST_CODE + 1 }, (_, cut) => word.slice(0, SHORTEST_CODE + cut)),
  );
  const isCode = ({ attribute, values: [value = ''] }: ValueHit): boolean =>
    /^[A-Z]+$/.test(value) && !isWord(value.toLowerCase()) && schema.attribute(attribute).role === 'category';
  return starts.filter(values.hasWord).flatMap(values.exact).filter(isCode);
}

/** The stored values that runs of words may stand for. */
export function findValues(words: readonly Word[], lexicon: Lexicon): ValueMention[] {
  const { values, schema } = lexicon;
  const mentions: ValueMention[] = [];
  const denied: ValueMention[] = [];
  const aliases = schema.catalog.vocabulary?.aliases ?? [];
  for (let start = 1; start < words.length - 1; start++) {
    const first = words[start] as Word;
    // A value is matched whatever its signs, so one that began here would swallow the "!=" before it.
    if (first.token.kind === 'punctuation' || COMPARING.test(first.token.word)) continue;
    let stem = '';
    let inValues = true;
    for (let end = start + 1; end < words.length && end <= start + LONGEST_VALUE; end++) {
      const last = words[end - 1] as Word;
      const text = stem + last.token.word;
      const base = stem + last.lemma;
      stem = `${text} `;
      inValues &&= values.hasWord(last.token.word);
      if (!inValues && end - start > LONGEST_RENAMED) break;
      if (last.token.kind === 'punctuation' && last.token.quote === undefined && last.token.word !== ')') continue;

      const from = mentions.length;
      const run = words.slice(start, end);
      const add = <H extends Hit>(how: ValueMention['how'], found: readonly H[], fits?: (hit: H) => boolean): void => {
        if (found.length === 0) return;
        const hits = fits ? found.filter(fits) : found;
        // A value that refers to a row is that row's value, and is reached along the link.
        const refers = (id: string): boolean =>
          hits.some((hit) => hit.attribute === schema.referenceOf(id)?.far[0]?.id);
        const taken = mentions.slice(from).map(({ attribute }) => attribute);
        for (const { attribute, values, shared } of hits) {
          if (taken.includes(attribute) || refers(attribute)) continue;
          const rivals = hits.filter((hit) => hit.attribute === attribute).length;
          mentions.push({ start, end, attribute, values, how, rivals, shared });
        }
      };
      add('exact', aliases, ({ phrase }) => fold(phrase) === text || fold(phrase) === base);
      add('exact', values.exact(text));
      const isShort = run.length <= LONGEST_RENAMED;
      const isPhrase = run.length > 1;
      const reworded = isShort ? rewordedValues(run, lexicon) : [];
      if ((!isContent(first) && text !== 'us') || isConnective(text, first)) {
        if (isPhrase) add('renamed', reworded);
        continue;
      }
      if (isShort) {
        if (base !== text) add('inflected', values.exact(base));
        if (/^[a-z]+\d+s$/.test(text)) add('inflected', values.exact(text.slice(0, -1)));
        if (/^[1-9]\d{2,}$/.test(text)) add('inflected', paddings(text).flatMap(values.exact));
        const spellings = [text, text.replace(/(?<=\w{3})s$/, '')].flatMap(expansions);
        add('renamed', placeNames(text).concat(valueNames(text), spellings).flatMap(values.exact));
      }
      if (inValues && isContent(last)) {
        const found = outsideAddresses(values.partial(text, MOST_PARTIAL), schema).filter(
          (hit) => !isByChance(hit, text) && !isInsideCode(hit, last),
        );
        const hits = found.filter((hit) => !losesDenial(hit, text, schema));
        if (DENIAL.test(`${words[start - 1]?.token.word} ${text}`))
          for (const { attribute, values } of found.filter((hit) => !hits.includes(hit)))
            denied.push({ start: start - 1, end, attribute, values, how: 'renamed', rivals: 1 });
        const before = words.slice(Math.max(start - 2, 0), start).map(({ token }) => token.word);
        add('exact', hits, (hit) => isNumbered(hit, text));
        add('much', namesakes(hits, text, before.join(' '), schema));
        add('inflected', hits, ({ share }) => share === 1);
        add('much', hits, (hit) => isMuchOf(hit, text));
        add('part', hits);
      }
      const typed = first.token.capitalised ? run.map(({ token }) => token.text).join('') : '';
      if (/^([A-Z]{2,4}|[A-Z]&[A-Z])$/.test(typed) && mentions.length === from)
        add(
          'renamed',
          values.abbreviated(fold(typed).replace('&', '')),
          ({ attribute }) => typed.length > 2 || !schema.attribute(attribute).kind,
        );
      if (!isPhrase && last.english)
        add('related', [...relatedStates(last, lexicon), ...(inValues ? [] : codesFor(last, lexicon))]);
      add(isPhrase ? 'renamed' : 'related', reworded);
      if (isPhrase && isShort && first.token.capitalised && run.every(isContent))
        add('initials', values.exact(run.map(({ token }) => token.word[0]).join('')));
    }
  }
  const isNew = (each: ValueMention): boolean =>
    !mentions.some((other) => coincide(other, each) && other.attribute === each.attribute);
  return [...mentions, ...denied.filter(isNew)];
}
