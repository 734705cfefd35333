import { headingOf } from '../catalog/naming.ts';
import { coincide, encloses, holds, outspans, overlap, type Span } from '../chart/edge.ts';
import { type Word, wordOf, wordsOf } from '../english/word-facts.ts';
import type { Schema } from '../meaning/schema.ts';
import { findNumbers, type NumberSpan } from '../text/numbers.ts';
import { cached, memoised } from '../text/remembered.ts';
import { type FiscalStart, statedFiscalStart } from '../text/time/fiscal-start.ts';
import { findPeriods, type PeriodSpan } from '../text/time/index.ts';
import type { Period } from '../text/time/period.ts';
import { type Token, tokenise } from '../text/tokens.ts';
import { withBoundNames } from './bound-names.ts';
import type { BusinessMention } from './business-words.ts';
import type { DefinedMention } from './glossary.ts';
import { isMonthly } from './grain.ts';
import type { Lexicon } from './lexicon.ts';
import { findMentions, isColumnName, isFirm, isTableName, type Mention } from './mentions.ts';
import { type Operator, operatorOf, type Rewording } from './operators.ts';
import { findWordsOfWork, type OwnMention } from './own-words.ts';
import { isOfParty, withParties } from './parties.ts';
import { isTime } from './senses/grades.ts';
import { moneyTableOf } from './senses/money.ts';
import { findValues, type ValueMention } from './value-mentions.ts';

/** How plainly the message, or the talk before it, speaks of an entity. */
export type Salience = 'named' | 'hinted' | 'touched' | 'recent' | 'near' | 'absent';

const MOST_LIKELY = 6;
const BOUNDARY: Token = { text: '', word: '', start: 0, end: 0, kind: 'punctuation', capitalised: false, spaced: true };
const ADJACENT = operatorOf([]);

const firstYearOf = memoised(({ catalog }: Schema): number => {
  const times = catalog.entities.flatMap(({ attributes }) => attributes.filter(isTime));
  return Math.min(1900, ...times.map(({ min }) => Number.parseInt(String(min), 10) - 100).filter(Number.isFinite));
});

/** "Invoice 1500" and "over 1200" name no year, in data that goes nowhere near so far back. */
const isPlausible = ({ doubtful, from }: Period, schema: Schema): boolean =>
  !doubtful || Number(from.slice(0, 4)) >= firstYearOf(schema);

/** A message's words between two boundary marks, with what they say of the data: the context of every sense. */
export class Sentence {
  readonly lexicon: Lexicon;
  readonly schema: Schema;
  readonly today: string;
  /** The entities and attributes of the last turn. */
  readonly recent: ReadonlySet<string>;
  readonly tokens: readonly Token[];
  readonly words: readonly Word[];
  /** Those that are neither function words nor marks. */
  readonly contentWords: readonly Word[];
  readonly mentions: readonly Mention[];
  readonly values: readonly ValueMention[];
  /** Those that are said just as they are stored. */
  readonly exactValues: readonly ValueMention[];
  readonly defined: readonly DefinedMention[];
  readonly business: readonly BusinessMention[];
  /** All that the team has given a meaning, however it did. */
  readonly own: readonly OwnMention[];
  readonly numbers: readonly NumberSpan[];
  readonly periods: readonly PeriodSpan[];
  /** Words that say when the fiscal year starts, and that month, be it said here or known before. */
  readonly fiscalRemark: FiscalStart | undefined;
  readonly fiscalStart: number | undefined;
  /** Attributes that the words name, in whole or in part. */
  readonly mentioned = new Set<string>();
  /** The entities that a word with no table of its own, such as "when", may be about. */
  readonly likely: readonly string[];
  /** The message as questions read it, if this is its `stored` form. */
  unfolded: Sentence = this;
  private readonly typed: readonly string[];
  private asStored: Sentence | undefined;
  private readonly saliences = new Map<string, Salience>();
  private readonly operators = new Map<readonly Rewording[] | undefined, Map<number, Operator>>();

  constructor(tokens: readonly Token[], lexicon: Lexicon, today: string, recent: ReadonlySet<string> = new Set()) {
    this.lexicon = lexicon;
    this.schema = lexicon.schema;
    this.today = today;
    this.recent = recent;
    this.tokens = [BOUNDARY, ...tokens, BOUNDARY];
    this.typed = this.tokens.map(({ word }) => word);
    this.words = wordsOf(this.tokens);
    this.contentWords = this.words.filter(({ role, token }) => !role && token.kind !== 'punctuation');
    const names = findMentions(this.words, lexicon.names);
    const { business, defined, own } = findWordsOfWork(this.words, names, lexicon, today, recent);
    [this.business, this.defined, this.own] = [business, defined, own];
    const mentions = withBoundNames(names, business, this.schema);
    this.mentions = mentions.filter((each) => !isOfParty(each));
    this.values = findValues(this.words, lexicon).filter(({ attribute }) => this.offers(attribute));
    this.exactValues = this.values.filter(({ how }) => how === 'exact');
    this.numbers = findNumbers(this.tokens);
    this.fiscalRemark = statedFiscalStart(this.tokens, today);
    this.fiscalStart = this.fiscalRemark?.month ?? this.schema.catalog.vocabulary?.fiscalStart;
    this.periods = findPeriods(this.tokens, today, this.fiscalStart, isMonthly(this.schema)).filter(({ period }) =>
      isPlausible(period, this.schema),
    );
    if (mentions.some(isOfParty)) this.mentions = withParties(mentions.filter(isOfParty), this);
    this.weighEntities();
    const spoken =
      this.saliences.size > 0 ? [...this.saliences.keys()] : this.schema.catalog.entities.map(({ id }) => id);
    this.likely = spoken.filter((id) => !this.schema.entity(id).gathers || this.names(id)).slice(0, MOST_LIKELY);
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
  isSpokenFor(span: Span, attribute: string): boolean {
    const isLongerName = (other: Mention): boolean =>
      outspans(other, span) && isColumnName(other) && other.name.attribute?.id !== attribute;
    return this.periods.some((period) => holds(period, span.end - 1)) || this.mentions.some(isLongerName);
  }

  /** Some word suggests the attribute, if only as "won" does a closing date. The "leave" of a table of leave ends nothing. */
  evokes(attribute: string): boolean {
    const isTaken = (start: number): boolean =>
      this.words[start - 1]?.role === 'preposition' &&
      this.mentions.some((each) => each.start === start && isTableName(each));
    return (
      this.business.some((each) => each.attribute?.id === attribute) ||
      this.mentions
        .filter((each) => each.name.attribute?.id === attribute && isFirm(each) && !each.grades.includes('prefix'))
        .some((each) => !this.isSpokenFor(each, attribute) && (each.literal || !isTaken(each.start)))
    );
  }

  /** The date that a period goes by: that of a metric which is named, or else the entity's usual one. */
  dateOf(entity: string): string | undefined {
    const dated = this.business.find(({ metric, attribute }) => metric && attribute?.entity === entity);
    return dated?.attribute?.id ?? this.schema.entity(entity).date;
  }

  /** A value is one of its list's, unless the message names the one column of the list that has it. */
  private offers(id: string): boolean {
    const list = this.schema.listOf(id);
    const isNamed = ({ name, whole }: Mention): boolean => whole && name.attribute?.id === id;
    return !list || (headingOf(this.schema.attribute(id)) !== list.column && this.mentions.some(isNamed));
  }

  word(position: number): string {
    return this.typed[position] ?? '';
  }

  readonly wordsIn = ({ start, end }: Span): string[] => this.typed.slice(start, end);

  /** Some of the words, or all, with spaces between them. */
  readonly phrase = (start = 0, end = this.tokens.length): string => this.typed.slice(start, end).join(' ');

  /** A punctuation mark stands there, or either end of the message. */
  readonly isMark = (position: number): boolean => this.tokens[position]?.kind === 'punctuation';

  /** Some word of the message is one of these, is in one of these lists, or matches one of these patterns. */
  readonly says = (...wanted: (string | ReadonlySet<string> | RegExp)[]): boolean =>
    wanted.some((each) =>
      typeof each === 'string'
        ? this.typed.includes(each)
        : this.typed.some((word) => ('has' in each ? each.has(word) : each.test(word))),
    );

  /** The word is part of a number or a period. */
  counts(position: number): boolean {
    const covers = (span: Span): boolean => holds(span, position);
    return this.numbers.some(covers) || this.periods.some((span) => covers(span) && !span.period.doubtful);
  }

  /** The same message read as other words. */
  reworded(tokens: readonly Token[]): Sentence {
    return new Sentence(tokens, this.lexicon, this.today, this.recent);
  }

  operator(start: number, end: number, rewordings?: readonly Rewording[]): Operator {
    if (start === end && !rewordings) return ADJACENT;
    const key = start === end ? 0 : start * 4096 + end;
    return this.operators.get(rewordings)?.get(key) ?? this.newOperator(key, { start, end }, rewordings);
  }

  private newOperator(key: number, { start, end }: Span, rewordings?: readonly Rewording[]): Operator {
    const words = this.words.slice(start, end).flatMap((_, index) => this.heardAt(start + index, rewordings));
    const operator = operatorOf(
      words,
      rewordings?.some((each) => each.marksCase),
    );
    cached(this.operators, rewordings, () => new Map()).set(key, operator);
    return operator;
  }

  private heardAt(position: number, rewordings?: readonly Rewording[]): Word[] {
    const rewording = rewordings?.find((each) => holds(each, position));
    if (rewording) return rewording.start === position ? tokenise(rewording.words.join(' ')).map(wordOf) : [];
    // After "who" or "it", this is no possessive.
    const isVerb = this.word(position) === "'s" && /^(relative|pronoun)$/.test(this.words[position - 1]?.role ?? '');
    return isVerb ? tokenise('is').map(wordOf) : [this.words[position] as Word];
  }

  private weighEntities(): void {
    const note = (entity: string, salience: Salience): void => {
      if (!this.saliences.has(entity)) this.saliences.set(entity, salience);
    };
    const sure = this.mentions.filter(isFirm);
    for (const { name } of sure.filter(isTableName)) note(name.entity.id, 'named');
    for (const { name, whole, literal } of sure)
      if (!name.attribute && (whole || literal)) note(name.entity.id, 'hinted');
    for (const { frame, start } of this.defined)
      if (this.defined.filter((other) => other.start === start).length === 1) note(frame.things.entity, 'hinted');
    for (const { name, whole, literal } of sure)
      if (name.attribute && (whole || literal)) this.mentioned.add(name.attribute.id);
    for (const { attribute } of this.exactValues) note(this.schema.attribute(attribute).entity, 'touched');
    const named = sure.filter(
      ({ whole, literal, name }) => whole && literal && this.salience(name.entity.id) === 'named',
    );
    const isOnlySense = (mention: Mention): boolean => !named.some((other) => encloses(other, mention));
    for (const mention of sure) if (mention.whole && isOnlySense(mention)) note(mention.name.entity.id, 'touched');
    const isTelling = (each: BusinessMention): boolean =>
      !each.isGeneral || this.business.every((other) => !coincide(other, each) || other.entity === each.entity);
    for (const { entity } of this.business.filter(isTelling)) note(entity, 'touched');
    const isUnclaimed = (value: ValueMention): boolean =>
      value.how !== 'part' && ![...sure, ...this.exactValues].some((other) => overlap(other, value));
    for (const { attribute } of this.values.filter(isUnclaimed))
      note(this.schema.attribute(attribute).entity, 'touched');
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
