import { expansions, flagsFor, headingsFor, related, verbNouns } from '../english/index.ts';
import { factsOf } from '../english/word-facts.ts';
import type { Schema } from '../meaning/schema.ts';
import { remembered } from '../text/remembered.ts';
import { type Name, namesOf } from './names.ts';

/** How surely a word of the question stands for a word of a name, best first. */
export const GRADES = [
  'exact',
  'inflected',
  'short',
  'derived',
  'synonym',
  'verb',
  'prefix',
  'similar',
  'loose',
] as const;
export type Grade = (typeof GRADES)[number];

export interface WordMatch {
  readonly name: Name;
  readonly mask: number;
  readonly grade: Grade;
}

const WEAKEST_RELATION = 0.3;

/** "Rate" is not quite "rating", as "rates" is. */
const isParticiple = (word: string): boolean => /(ing|ed)$/.test(word) && factsOf(word).forms.length > 1;
const differInKind = (phrase: string, { words }: Name, mask: number): boolean =>
  !phrase.includes(' ') &&
  words.every(
    (word, index) => !(mask & (1 << index)) || isParticiple(word) !== isParticiple(phrase.replace(/ings$/, 'ing')),
  );

/** "Plts": a heading may keep only the consonants of a word. */
export const consonantsOf = (word: string): string => word.replace(/(?<=.)[aeiou]/g, '').replace(/(.)\1/g, '$1');

/** A phrase as typed, and with each of its words in turn in its base form: "lines added", "turned up". */
function basesOf(phrase: string): string[] {
  const words = phrase.split(' ');
  return [phrase, ...words.flatMap((word, at) => factsOf(word).forms.map((form) => words.with(at, form).join(' ')))];
}

/** Finds the names that a word or a short phrase may be part of. */
export class NameIndex {
  private readonly byForm = new Map<string, Map<Name, number>>();
  /** "GF" for Gluten Free. */
  private readonly byInitials = new Map<string, string[]>();

  constructor(schema: Schema) {
    for (const name of namesOf(schema)) this.add(name);
  }

  words(): Iterable<string> {
    return this.byForm.keys();
  }

  /** The names that have a word in any of its forms. */
  having(word: string): Iterable<Name> {
    return this.byForm.get(word)?.keys() ?? [];
  }

  readonly matches = remembered((phrase): readonly WordMatch[] => {
    const best = new Map<Name, WordMatch>();
    // "Do" is no form of a column called Done.
    const isFunctional = ['be', 'have'].includes(factsOf(phrase).role ?? '');
    for (const [words, given] of this.readingsOf(phrase)) {
      for (const [name, mask] of this.holding(words.split(' '))) {
        const isTooFar = name.onlyWhole && GRADES.indexOf(given) > GRADES.indexOf(name.taught ? 'synonym' : 'short');
        if (best.has(name) || isTooFar || (isFunctional && !name.words.includes(phrase))) continue;
        const grade = given === 'exact' && differInKind(phrase, name, mask) ? 'inflected' : given;
        best.set(name, { name, mask, grade });
      }
    }
    for (const words of basesOf(phrase).flatMap(flagsFor))
      for (const [name, mask] of this.holding(words.split(' ')))
        if (name.attribute?.type === 'flag' && !best.has(name)) best.set(name, { name, mask, grade: 'synonym' });
    return [...best.values()];
  });

  /** What a name might say in place of the phrase, best first. */
  private readingsOf(phrase: string): (readonly [string, Grade])[] {
    const words = phrase.split(' ');
    const { lemma, forms, role, partOfSpeech, canBeVerb, plural, english } = factsOf(words.at(-1) as string);
    const graded = (phrases: readonly string[], grade: Grade): (readonly [string, Grade])[] =>
      phrases.map((each) => [each, grade]);
    const relatives = (bases: readonly string[]): (readonly [string, Grade])[] =>
      bases
        .flatMap(related)
        .filter(({ strength }) => strength >= WEAKEST_RELATION)
        .map(({ word, relation, strength }) => [
          word,
          relation === 'derived' ? 'derived' : strength >= 0.75 ? 'synonym' : strength >= 0.5 ? 'similar' : 'loose',
        ]);
    const readings = graded(basesOf(phrase).flatMap(headingsFor), 'synonym');
    if (words.length > 1) {
      const base = [...words.slice(0, -1), lemma];
      const initials = words.map((word) => word[0]).join('');
      readings.push([base.join(''), 'exact'], ...graded(initials.length > 2 ? [initials] : [], 'short'));
      readings.push(...relatives([base.join(' ')]));
      readings.push(...graded(verbNouns([factsOf(words[0] as string).lemma, ...words.slice(1)].join(' ')), 'verb'));
    } else {
      readings.push([phrase, 'exact'], ...graded(forms, plural || partOfSpeech !== 'verb' ? 'exact' : 'inflected'));
      if (role && role !== 'request') return readings.filter(([, grade]) => grade !== 'synonym');
      const clippings = [...new Set([phrase, phrase.replace(/s$/, '')])].flatMap(expansions);
      readings.push(...graded(clippings, 'short'), ...relatives(forms));
      if (!english) readings.push(...graded(this.byInitials.get(phrase) ?? [], 'similar'));
      if (canBeVerb) {
        // What can be booked is bookable.
        const able = [`${lemma}able`, lemma.replace(/e$/, 'able')].filter((word) => word !== lemma);
        readings.push(...graded(forms.flatMap(verbNouns), 'verb'), ...graded(able, 'derived'));
      }
      const isClipped = (short: string, long: string): boolean =>
        short.length >= 3 && long.length > short.length && long.startsWith(short);
      const skeleton = consonantsOf(lemma);
      const clipped = [...this.byForm.keys()].filter(
        (form) =>
          ((isClipped(form, lemma) || (form.length >= 3 && form === skeleton)) && !factsOf(form).english) ||
          (isClipped(phrase, form) && (!english || phrase.length > 3)),
      );
      readings.push(...graded(clipped, 'prefix'));
      const inside = [...this.byForm.keys()].filter(
        (form) =>
          (isClipped(form, lemma) && lemma.length - form.length >= 4) ||
          // A chip may be a microchip.
          (lemma.length >= 4 && form.length - lemma.length >= 4 && form.endsWith(lemma)),
      );
      readings.push(...graded(inside, 'loose'));
    }
    return readings.sort((a, b) => GRADES.indexOf(a[1]) - GRADES.indexOf(b[1]));
  }

  private holding(words: readonly string[]): [Name, number][] {
    const [first, ...rest] = words.map((word) => this.byForm.get(word));
    return [...(first ?? [])]
      .filter(([name]) => rest.every((names) => names?.has(name)))
      .map(([name, mask]) => [name, rest.reduce((all, names) => all | (names?.get(name) ?? 0), mask)]);
  }

  private add(name: Name): void {
    const { words, attribute } = name;
    const initials = words.map((word) => word[0]).join('');
    if (words.length > 1 && attribute?.type === 'flag') this.byInitials.set(initials, [words.join(' ')]);
    words.forEach((word, index) => {
      for (const form of factsOf(word).forms) {
        const names = this.byForm.get(form) ?? new Map<Name, number>();
        this.byForm.set(form, names.set(name, (names.get(name) ?? 0) | (1 << index)));
      }
    });
  }
}
