import type { Vocabulary } from '../catalog/vocabulary.ts';
import type { Span } from '../chart/edge.ts';
import { factsOf, type Word } from '../english/word-facts.ts';
import { isPicked } from '../meaning/conditions.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { soleTerm } from '../meaning/frames/frames.ts';
import type { Metric } from '../meaning/model/metric.ts';
import type { Schema } from '../meaning/schema.ts';
import { excess } from '../meaning/size.ts';
import { typeOf } from '../meaning/terms.ts';
import { tokenise } from '../text/tokens.ts';
import { wordSet } from '../text/word-lists.ts';

type Definition = Vocabulary['definitions'][number];

/** Words of the message that the team has defined. */
export interface DefinedMention extends Span {
  readonly frame: Frame;
  /** The phrase's noun is left out: "big", of "big project". */
  readonly isModifier: boolean;
}

interface Entry {
  readonly definition: Definition;
  readonly words: readonly string[];
}

/** Prepositions that can also say how someone is. */
export const PARTICLES = wordSet('out off up down');
const TAKING_PARTICLES = wordSet(`find figure work break leave filter print sort check run sell pull take strip split go
  pay add sum count look bring set sign round drill narrow write send give pick show list line rule cut knock opt`);

export const phraseWords = (phrase: string): string[] => tokenise(phrase).map(({ word }) => word);

/** How many words of the phrase stand at `start`, each in any of its forms but a comparative or superlative. */
export function lengthSaid(phrase: readonly string[], words: readonly Word[], start: number): number {
  const differs = phrase.findIndex((wanted, index) => {
    const word = words[start + index];
    if (!word || word.token.word === wanted) return !word;
    return (word.grading && word.grading.degree !== 'plain') || !word.forms.includes(factsOf(wanted).lemma);
  });
  return differs < 0 ? phrase.length : differs;
}

/** A team's "out" is not that of "find out" or "out of". */
function isParticle(phrase: readonly string[], words: readonly Word[], start: number): boolean {
  const [before, after] = [words[start - 1], words[start + 1]];
  if (phrase.length > 1 || !PARTICLES.has(phrase[0] ?? '')) return false;
  return /^(of|to)$/.test(after?.token.word ?? '') || !!before?.forms.some((form) => TAKING_PARTICLES.has(form));
}

/** The team's definitions. Each is parsed when it is first needed, and again the next day, as it may say "last week". */
export class Glossary {
  private readonly entries: readonly Entry[];
  private readonly read: (english: string, today: string) => Frame | undefined;
  private readonly frames = new Map<Definition, Frame | undefined>();
  private day = '';

  constructor(definitions: readonly Definition[], read: (english: string, today: string) => Frame | undefined) {
    this.entries = definitions.map((definition) => ({ definition, words: phraseWords(definition.phrase) }));
    this.read = read;
  }

  words(): string[] {
    return this.entries.flatMap(({ words }) => words);
  }

  frameOf(definition: Definition, today: string): Frame | undefined {
    if (today !== this.day) this.frames.clear();
    this.day = today;
    if (!this.frames.has(definition)) {
      // While it is being read it has no sense, so one that comes round to itself fails.
      this.frames.set(definition, undefined);
      const frame = this.read(definition.english, today);
      // It can outgrow the limit after it was taught, when a word in it is redefined.
      if (!excess(frame)) this.frames.set(definition, frame);
    }
    return this.frames.get(definition);
  }

  /** The figure that it names, if it is more than another word for a column. */
  metricOf(definition: Definition, today: string, schema: Schema): Metric | undefined {
    const frame = this.frameOf(definition, today);
    const term = frame && !isPicked(frame.things) ? soleTerm(frame) : undefined;
    if (!frame || !term || typeOf(term, schema) !== 'number') return undefined;
    const { entity, where } = frame.things;
    return term.kind === 'attribute' && where.length === 0
      ? undefined
      : { name: definition.phrase, entity, term, where };
  }

  find(words: readonly Word[], today: string, names: (word: string, entity: string) => boolean): DefinedMention[] {
    return this.entries.flatMap(({ definition, words: phrase }) =>
      words.flatMap(({ token }, start): DefinedMention[] => {
        const length = token.quote === undefined ? lengthSaid(phrase, words, start) : 0;
        const frame = length > 0 && length >= phrase.length - 1 && this.frameOf(definition, today);
        if (!frame || isParticle(phrase, words, start)) return [];
        const isModifier = length < phrase.length;
        if (isModifier && (frame.show.length > 0 || !names(phrase[length] as string, frame.things.entity))) return [];
        return [{ start, end: start + length, frame, isModifier }];
      }),
    );
  }
}
