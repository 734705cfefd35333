import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as english from '../../../domain/english/index.ts';
import * as abbreviations from '../../../domain/english/lists/abbreviations.ts';
import { KINDS } from '../../../domain/english/lists/kinds.ts';
import { BROADER } from '../../../domain/english/lists/neighbours.ts';
import { GRADABLE, IRREGULAR_DEGREES } from '../../../domain/english/lists/scales.ts';
import { UNITS } from '../../../domain/english/lists/units.ts';
import { VERBS } from '../../../domain/english/lists/verbs.ts';
import { IRREGULAR_FORMS, NEWER_WORDS } from '../../../domain/english/lists/words.ts';
import { entriesOf } from '../../../domain/english/tables.ts';

const cases = (text) => text.split(/[;\n]/).map((pair) => pair.split('>').map((side) => side.trim()));

describe('names of tables and columns', () => {
  test.each(
    cases(`stu_fname > student first name; stuid > student id; custname > customer name; dateofbirth > date of birth
    Rate/Hr > rate per hour; Client/Site > client site
    custDOB > customer date of birth; Amount (USD) > amount usd; userIDs > user ids
    address2 > address 2; Order# > order number; empno > employee number; createdat > created at; dname > d name
    HTTPStatus > http status; depts > departments; Größe > größe; Owner's Name > owner name; no_show > no show
    duration_min > duration minutes; min_salary > minimum salary; arr_time > arrival time; ARR > arr`),
  )('%s is %s', (name, words) => expect(english.splitIdentifier(name).join(' ')).toBe(words));

  test.each([
    'id',
    'carpet',
    'overpayments',
    'therapist',
    'notable',
    'paid',
    'washington',
    'hispanic',
    'constructor',
    'skus',
  ])('%s stays whole', (word) => expect(english.splitIdentifier(word)).toEqual([word]));

  test('no common word is cut up', () => {
    const cut = english.commonWords().filter((word) => {
      const words = english.splitIdentifier(word).join(' ');
      return words !== word && !english.expansions(word).includes(words);
    });
    expect(cut).toEqual([]);
  });

  test.each(cases('qty > quantity; pls > please; w/ > with; dob > date of birth; dept. > department; min > minute'))(
    '%s may stand for %s',
    (word, meaning) => expect(english.expansions(word)).toContain(meaning),
  );
});

describe('morphology', () => {
  test.each(
    cases(`countries > country; people > person; taught > teach; status > status; statuses > status; ids > id
    older > old; owner > owner; number > number; movies > movie; addresses > address; wolves > wolf; rated > rate
    building > building; buildings > building; founded > found; goods > goods; data > data; his > his; has > have
    services > service; located > locate; knives > knife; lives > life
    skus > sku; cancelled > cancel; zorbles > zorble; zorbities > zorbity; zorbus > zorbus`),
  )('the lemma of %s is %s', (word, lemma) => expect(english.lemma(word)).toBe(lemma));

  test('an ambiguous form keeps every lemma', () => {
    expect(english.lemmas('found')).toEqual(['find', 'found']);
    expect(english.lemmas('lives')).toEqual(expect.arrayContaining(['life', 'live']));
  });

  test('plurals are told from words that end in s', () => {
    const words = ['orders', 'children', 'zorbles', 'status', 'address', 'news', 'teaches', 'was', 'order'];
    expect(words.filter(english.isPlural)).toEqual(['orders', 'children', 'zorbles']);
  });

  test.each(cases('city > cities; person > people; orders > orders; date of birth > dates of birth; id > ids'))(
    'the plural of %s is %s',
    (word, plural) => expect(english.plural(word)).toBe(plural),
  );

  test.each(cases('placed > verb; salary > noun; tallest > adjective; quickly > adverb; assignees > noun'))(
    '%s is mostly a %s',
    (word, part) => expect(english.partsOfSpeech(word)[0]).toBe(part),
  );

  test('English is told from typos', () => {
    const words = ['the', 'tickets', 'monday', 'french', 'signups', 'tikets', 'custmer', 'teh'];
    expect(words.filter((word) => !english.isWord(word))).toEqual(['tikets', 'custmer', 'teh']);
    expect(english.partsOfSpeech('tikets')).toEqual([]);
    expect(english.frequency('tikets')).toBe(0);
    expect(english.frequency('the')).toBeGreaterThan(7);
    expect(english.frequency('money')).toBeGreaterThan(english.frequency('invoice'));
  });
});

describe('related words', () => {
  test.each(
    cases(`direct > director > derived; found > founder > derived; weigh > weight > derived; colour > color > derived
    program > programme > derived; client > customer > synonym; surname > last name > synonym
    last name > surname > synonym; firm > organisation > synonym; truck > vehicle > broader
    vehicle > truck > narrower; revenue > total > near; bedchamber > bedroom > synonym; sleeping room > bedroom > synonym
    distance > dist > synonym; grade point average > gpa > synonym`),
  )('%s leads to %s (%s)', (lemma, word, relation) => {
    expect(english.related(lemma)).toContainEqual(expect.objectContaining({ word, relation }));
  });

  test('each word comes once, strongest first, and never the word itself', () => {
    for (const lemma of english.commonWords()) {
      const found = english.related(lemma);
      const isOrdered = found.every(({ strength }, at) => strength > 0 && strength <= (found[at - 1]?.strength ?? 1));
      const isDistinct = new Set([lemma, ...found.map(({ word }) => word)]).size === found.length + 1;
      if (!isOrdered || !isDistinct) expect.fail(`${lemma}: ${JSON.stringify(found)}`);
    }
  });

  test('a verb points to its nouns', () => expect(english.verbNouns('earn')[0]).toBe('salary'));
});

describe('scales', () => {
  test.each(
    cases(`oldest > superlative > age > high; oldest > superlative > birth > low; oldest > superlative > date > low
    cheaper > comparative > price > low; heaviest > superlative > weight > high; biggest > superlative > area > high
    best > superlative > rank > low; later > comparative > date > high; populous > plain > population > high`),
  )('%s is %s with %s %s', (word, degree, noun, direction) => {
    expect(english.scalesOf(word)?.degree).toBe(degree);
    expect(english.scalesOf(word)?.scales).toContainEqual(expect.objectContaining({ noun, direction }));
  });

  test.each(['owner', 'forest', 'customer', 'closed', 'lights'])('%s has none', (word) => {
    expect(english.scalesOf(word)).toBeUndefined();
  });
});

describe('values', () => {
  test.each(
    cases(`french > france; france > french; u.s. > united states; the uk > united kingdom; americans > usa
    texas > tx; qc > quebec; deu > germany; asian > asia`),
  )('%s may be written %s', (phrase, name) => expect(english.placeNames(phrase)).toContain(name));

  test('places that share a code stay apart', () => expect(english.placeNames('canada')).not.toContain('california'));

  test.each(cases('women > f; girl > female; male > m; canceled > cancelled'))('%s may be stored as %s', (word, name) =>
    expect(english.valueNames(word)).toContain(name),
  );

  test.each(
    cases(`staff > person; plumber > person; sales rep > person; department > organisation; address > place
    harbor > place; wedding > event; invoice > thing; zorble > thing`),
  )('%s is of the kind %s', (noun, kind) => expect(english.kindOf(noun)).toBe(kind));

  test.each(
    cases('kg > kilogram; lbs > pound; dollars > money; € > money; % > percent; minutes > minute; feet > foot'),
  )('%s is the unit %s', (word, unit) => expect(english.unitOf(word)).toBe(unit));
});

test('every entry of a two-sided list has both sides', () => {
  const { INITIALISMS, SHORTENED, ...shortForms } = abbreviations;
  const lists = [KINDS, BROADER, GRADABLE, IRREGULAR_DEGREES, UNITS, VERBS, IRREGULAR_FORMS, NEWER_WORDS];
  const entries = [...lists, ...Object.values(shortForms)].flatMap(entriesOf);
  expect(entries.filter(([left, right]) => !left.length || !right.length)).toEqual([]);
});

test('any text is safe to look up', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('', '__proto__', 'constructor', 'tostring'));
  const property = fc.property(text, (word) => {
    for (const lookUp of Object.values(english)) expect(() => lookUp(word)).not.toThrow();
    expect(english.splitIdentifier(word)).not.toContain('');
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
