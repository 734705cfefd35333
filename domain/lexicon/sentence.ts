import { headingOf } from '../catalog/naming.ts';
import type { Span } from '../chart/edge.ts';
import { type Word, wordOf, wordsOf } from '../english/word-facts.ts';
import type { Schema } from '../meaning/schema.ts';
import { findNumbers, type NumberSpan } from '../text/numbers.ts';
import { findPeriods, type PeriodSpan } from '../text/time/index.ts';
import { type Token, tokenise } from '../text/tokens.ts';
import type { DefinedMention } from './glossary.ts';
import type { Lexicon } from './lexicon.ts';
import { findMentions, isColumnName, isTableName, type Mention } from './mentions.ts';
import { type Operator, operatorOf, type Rewording } from './operators.ts';
import { moneyTableOf } from './senses/money.ts';
import { findValues, type ValueMention } from './value-mentions.ts';

/** How plainly the message, or the talk before it, speaks of an entity. */
export type Salience = 'named' | 'hinted' | 'touched' | 'recent' | 'near' | 'absent';

const MOST_LIKELY = 6;
const BOUNDARY: Token = { text: '', word: '', start: 0, end: 0, kind: 'punctuation', capitalised: false, spaced: true };

/** A message's words between two boundary marks, with what they say of the data: the context of every sense. */
export class Sentence {
  readonly lexicon: Lexicon;
  readonly schema: Schema;
  readonly today: string;
  /** The entities and attributes of the last turn. */
  readonly recent: ReadonlySet<string>;
  readonly tokens: readonly Token[];
  readonly words: readonly Word[];
  readonly mentions: readonly Mention[];
  readonly values: readonly ValueMention[];
  readonly defined: readonly DefinedMention[];
  readonly numbers: readonly NumberSpan[];
  readonly periods: readonly PeriodSpan[];
  /** Attributes that the words name, in whole or in part. */
  readonly mentioned = new Set<string>();
  /** The entities that a word with no table of its own, such as "when", may be about. */
  readonly likely: readonly string[];
  /** The message as questions read it, if this is its `stored` form. */
  unfolded: Sentence = this;
  private asStored: Sentence | undefined;
  private readonly saliences = new Map<string, Salience>();
  private readonly operators = new Map<number, Operator>();
  private readonly heard = new Map<readonly Rewording[], Map<number, Operator>>();

  constructor(tokens: readonly Token[], lexicon: Lexicon, today: string, recent: ReadonlySet<string> = new Set()) {
    this.lexicon = lexicon;
    this.schema = lexicon.schema;
    this.today = today;
    this.recent = recent;
    this.tokens = [BOUNDARY, ...tokens, BOUNDARY];
    this.words = wordsOf(this.tokens);
    this.mentions = findMentions(this.words, lexicon.names);

    this.values = findValues(this.words, lexicon).filter(({ attribute }) => this.offers(attribute));
    this.defined = lexicon.glossary.find(this.words, today, (word, id) =>
      [...lexicon.names.having(word)].some(({ entity, attribute }) => !attribute && entity.id === id),
    );
    this.numbers = findNumbers(this.tokens);
    this.periods = findPeriods(this.tokens, today);
    this.weighEntities();
    const { entities } = this.schema.catalog;
    this.likely = (this.saliences.size > 0 ? [...this.saliences.keys()] : entities.map(({ id }) => id)).slice(
      0,
      MOST_LIKELY,
    );
  }

  /** The message over the tables as they are stored, which is what a change is made to. */
  get stored(): Sentence {
    const { stored, values } = this.lexicon;
    this.asStored ??= stored
      ? new Sentence(this.tokens.slice(1, -1), { ...stored(), values }, this.today, this.recent)
      : this;
    this.asStored.unfolded = this.unfolded;
    return this.asStored;
  }

  salience(entity: string): Salience {
    return this.saliences.get(entity) ?? 'absent';
  }

  /** A noun of the message calls the table by its name, or by one that is sure to mean it. */
  names(entity: string): boolean {
    return this.salience(entity) === 'named' || this.salience(entity) === 'hinted';
  }

  /** The "shipping" of "shipping fees" says nothing of Ship Date, nor the "last" of "last month" of Last Modified. */
  isSpokenFor({ start, end }: Span, attribute: string): boolean {
    const covers = (other: Span): boolean => other.start <= start && end <= other.end;
    const isLongerName = (other: Mention): boolean =>
      isColumnName(other) && other.name.attribute?.id !== attribute && other.end - other.start > end - start;
    const isDating = this.periods.some((period) => period.start < end && end <= period.end);
    return isDating || this.mentions.some((other) => covers(other) && isLongerName(other));
  }

  /** Some word suggests the attribute, if only as "won" does a closing date. The "leave" of a table of leave ends nothing. */
  evokes(attribute: string): boolean {
    const isTaken = (start: number): boolean =>
      this.words[start - 1]?.role === 'preposition' &&
      this.mentions.some((each) => each.start === start && isTableName(each));
    return this.mentions.some(
      ({ name, grades, start, end, literal }) =>
        name.attribute?.id === attribute &&
        !this.isSpokenFor({ start, end }, attribute) &&
        (literal || !isTaken(start)) &&
        !grades.includes('loose') &&
        !grades.includes('similar') &&
        !grades.includes('prefix'),
    );
  }

  /** A value is one of its list's, unless the message names the one column of the list that has it. */
  private offers(id: string): boolean {
    const list = this.schema.listOf(id);
    const isNamed = ({ name, whole }: Mention): boolean => whole && name.attribute?.id === id;
    return !list || (headingOf(this.schema.attribute(id)) !== list.column && this.mentions.some(isNamed));
  }

  word(position: number): string {
    return this.tokens[position]?.word ?? '';
  }

  /** The word is part of a number or a period. */
  counts(position: number): boolean {
    const covers = ({ start, end }: Span): boolean => start <= position && position < end;
    return this.numbers.some(covers) || this.periods.some((span) => covers(span) && !span.period.doubtful);
  }

  /** The same message read as other words. */
  reworded(tokens: readonly Token[]): Sentence {
    return new Sentence(tokens, this.lexicon, this.today, this.recent);
  }

  operator(start: number, end: number, rewordings?: readonly Rewording[]): Operator {
    const operators = rewordings ? (this.heard.get(rewordings) ?? new Map<number, Operator>()) : this.operators;
    if (rewordings) this.heard.set(rewordings, operators);
    const key = start === end ? 0 : start * 4096 + end;
    let operator = operators.get(key);
    if (!operator) {
      const words = this.words.slice(start, end).flatMap((word, index) => {
        const rewording = rewordings?.find((each) => each.start <= start + index && start + index < each.end);
        // After "who" or "it", this is no possessive.
        if (
          !rewording &&
          word.token.word === "'s" &&
          /^(relative|pronoun)$/.test(this.words[start + index - 1]?.role ?? '')
        )
          return tokenise('is').map(wordOf);
        return !rewording
          ? [word]
          : rewording.start === start + index
            ? tokenise(rewording.words.join(' ')).map(wordOf)
            : [];
      });
      operator = operatorOf(
        words,
        rewordings?.some(({ marksCase }) => marksCase),
      );
      operators.set(key, operator);
    }
    return operator;
  }

  private weighEntities(): void {
    const note = (entity: string, salience: Salience): void => {
      if (!this.saliences.has(entity)) this.saliences.set(entity, salience);
    };
    const isSure = ({ grades }: Mention): boolean => !grades.includes('loose') && !grades.includes('similar');
    const sure = this.mentions.filter(isSure);
    for (const { name } of sure.filter(isTableName)) note(name.entity.id, 'named');
    for (const { name, whole, literal } of sure)
      if (!name.attribute && (whole || literal)) note(name.entity.id, 'hinted');
    for (const { frame, start } of this.defined)
      if (this.defined.filter((other) => other.start === start).length === 1) note(frame.things.entity, 'hinted');
    for (const { name, whole, literal } of sure) {
      if (!name.attribute || !(whole || literal)) continue;
      this.mentioned.add(name.attribute.id);
    }
    for (const { attribute, how } of this.values)
      if (how === 'exact') note(this.schema.attribute(attribute).entity, 'touched');
    const isOnlySense = (mention: Mention): boolean =>
      !sure.some(
        (other) =>
          other.start <= mention.start &&
          other.end >= mention.end &&
          other.whole &&
          other.literal &&
          this.salience(other.name.entity.id) === 'named',
      );
    for (const mention of sure) if (mention.whole && isOnlySense(mention)) note(mention.name.entity.id, 'touched');
    const ofMoney = moneyTableOf(this);
    if (ofMoney && this.recent.size === 0) note(ofMoney, 'touched');
    for (const { id } of this.schema.catalog.entities) if (this.recent.has(id)) note(id, 'recent');
    if (this.saliences.size === 0) for (const { name } of sure) note(name.entity.id, 'touched');
    // What shares a table with something that is spoken of is spoken of too.
    for (const entity of [...this.saliences.keys()])
      for (const { id } of this.schema.tablematesOf(entity)) note(id, 'touched');
    for (const entity of [...this.saliences.keys()]) for (const { to } of this.schema.exitsOf(entity)) note(to, 'near');
  }
}
