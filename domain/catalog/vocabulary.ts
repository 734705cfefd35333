import type { MetricConcept, StateConcept } from '../concepts/concept.ts';

/** Who taught a word or saved a question. The words of the vocabulary file have none. */
export interface Provenance {
  readonly user?: string;
  /** Marks the limited view in which it was written. */
  readonly limits?: number;
}

/** A verb that sets attributes of one table. A setting with no `wording` is asked for. */
export interface TeamCommand extends Provenance {
  readonly phrase: string;
  readonly settings: readonly { readonly attribute: string; readonly wording?: string }[];
}

/** A state or a metric of one table, whose columns are `[ids]`. An empty formula takes a built-in one away. */
export type Declared<Entry> = Entry & { readonly table: string; readonly name: string };

/** A team's own words, with names resolved to catalog ids. Links, labels, dates and hiding change the catalog itself. */
export interface Vocabulary {
  /** `target` is an entity or an attribute. */
  readonly synonyms: readonly { readonly phrase: string; readonly target: string }[];
  readonly aliases: readonly (Provenance & {
    readonly phrase: string;
    readonly attribute: string;
    readonly values: readonly (string | number)[];
  })[];
  /** Named conditions and measures, in English that the parser reads like any question. */
  readonly definitions: readonly (Provenance & {
    readonly phrase: string;
    readonly english: string;
    /** What it is said of, and all that it uses. The snapshots of version 0.1.0 have neither. */
    readonly entity?: string;
    readonly concepts?: readonly string[];
  })[];
  /** `direction` is the end of the attribute's scale that the adjective stands for. */
  readonly adjectives: readonly {
    readonly word: string;
    readonly attribute: string;
    readonly direction: 'high' | 'low';
  }[];
  /** `target` is the attribute that the verb's object fills, or the entity that records the act. */
  readonly verbs: readonly { readonly phrase: string; readonly target: string }[];
  /** Referring attributes whose link is the one meant between their two tables, unless another is named. */
  readonly usualLinks?: readonly string[];
  readonly commands?: readonly TeamCommand[];
  readonly states?: readonly Declared<StateConcept>[];
  readonly metrics?: readonly Declared<MetricConcept>[];
  /** The names of a metric layer's metrics that could not be taken. */
  readonly untaken?: readonly string[];
  /** The month in which the fiscal year starts, from 1 to 12. */
  readonly fiscalStart?: number;
}

/** The vocabulary with some of its synonyms and verbs pointed at something else. */
export function retargeted(vocabulary: Vocabulary, targetFor: (id: string) => string | undefined): Vocabulary {
  const moved = (word: Vocabulary['verbs'][number]) => ({ ...word, target: targetFor(word.target) ?? word.target });
  return { ...vocabulary, synonyms: vocabulary.synonyms.map(moved), verbs: vocabulary.verbs.map(moved) };
}
