/** The leaves that only commands need. Their cases are built from the same edges as questions are. */
import { coincide, GAP, type Leaf, type Span } from '../../chart/edge.ts';
import { expansions } from '../../english/identifiers.ts';
import type { Word } from '../../english/word-facts.ts';
import { isTableName, type Mention } from '../../lexicon/mentions.ts';
import type { Rewording } from '../../lexicon/operators.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Head } from '../../meaning/commands/clause.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { runSenses } from '../context/ordinals.ts';
import { MARKERS } from './cases.ts';

const LONGEST_WORDING = 24;
/** Talk around a fragment. */
const CUES = wordSet('yes yeah no nope instead meant mean rather make same too should try use only just but wait');

const markerAt = (start: number, word: string, ...features: string[]): Leaf => ({
  category: GAP,
  start,
  end: start + 1,
  meaning: [{ start, end: start + 1, words: [word], marksCase: true }] satisfies Rewording[],
  features: ['case:marker', ...features],
});

const namesTableAt = (span: Span, mention: Mention): boolean => isTableName(mention) && coincide(mention, span);

export function fieldSenses({ mentions, tokens, values }: Sentence): Leaf[] {
  // "Discount" is the Disc column, though that might have stood for something else.
  const spelledOut = ({ name, start, end }: Mention): number =>
    tokens.slice(start, end).filter(({ word }) => name.words.some((own) => expansions(own).includes(word))).length;
  const isSound = (mention: Mention): boolean =>
    mention.grades.filter((grade) => grade === 'loose' || grade === 'similar').length <= spelledOut(mention);
  // "Cancelled" is a status, and no name for the column.
  const isValue = ({ start, end, literal, name }: Mention): boolean =>
    !literal &&
    values.some(
      (each) =>
        each.start === start && each.end === end && each.attribute === name.attribute?.id && each.how === 'exact',
    );
  return mentions
    .filter((each) => isSound(each) && !isValue(each))
    .map((mention) => {
      const { name, literal, grades, mask } = mention;
      // The lead is the Lead ID.
      const whole =
        mention.whole ||
        (name.attribute?.role === 'id' && name.words.every((word, index) => mask & (1 << index) || word === 'id'));
      const features = [
        `field:${whole ? 'whole' : 'part'}:${literal ? 'literal' : 'reworded'}`,
        ...grades.slice(1).map(() => 'field:another-word'),
        ...(name.attribute && mentions.some((other) => namesTableAt(mention, other)) ? ['field:also-noun'] : []),
      ];
      return name.attribute
        ? sense(mention, 'field', name.attribute.id, features)
        : sense(mention, 'noun', name.entity.id, features);
    });
}

/** "Studio" and "1" each cut into "Studio 1". */
const cuts = (span: Span, value: Span): boolean =>
  [span.start, span.end].some((edge) => value.start < edge && edge < value.end);

/** The 2026 of "3 March 2026" is no figure of its own. */
const isYearOfDay = (at: number, { tokens, words, periods }: Sentence): boolean =>
  /^(19|20)\d\d$/.test(tokens[at]?.word ?? '') &&
  words[at - 1]?.role !== 'preposition' &&
  periods.some(({ start, end, period }) => end === at + 1 && end - start > 2 && !period.doubtful);

/** Any whole quotation, and any run of words that could stand alone, may be a value. It is taken as it was typed. */
function wordingSenses(sentence: Sentence, text: string, typed: readonly Token[]): Leaf[] {
  const { tokens, words } = sentence;
  const [starts, ends] = [new Set(typed.map(({ start }) => start)), new Set(typed.map(({ end }) => end))];
  const isEdge = ({ token: { word, kind, quote, capitalised }, role }: Word, isFirst: boolean): boolean => {
    if (quote !== undefined) return true;
    if (kind === 'punctuation' && !/^[-+%$€£()#]$/.test(word)) return false;
    const isLink = word === 'and' || MARKERS.has(word) || role === 'preposition' || (!isFirst && role === 'determiner');
    return capitalised || !isLink;
  };
  const spans: Span[] = [];
  for (let start = 1; start < words.length - 1; start++) {
    const { quote, start: from } = tokens[start] as Token;
    if (!starts.has(from) || isYearOfDay(start, sentence) || !isEdge(words[start] as Word, true)) continue;
    if (quote !== undefined) {
      if (tokens[start - 1]?.quote !== quote)
        spans.push({ start, end: tokens.findLastIndex((each) => each.quote === quote) + 1 });
      continue;
    }
    for (let end = start + 1; end < words.length && end <= start + LONGEST_WORDING; end++) {
      const last = words[end - 1] as Word;
      if (last.token.quote !== undefined) break;
      const count = (mark: string): number => tokens.slice(start, end).filter(({ word }) => word === mark).length;
      if (ends.has(last.token.end) && isEdge(last, false) && count('(') === count(')')) spans.push({ start, end });
    }
  }
  return spans.map((span) => {
    const own = words.slice(span.start, span.end);
    const [first, last] = [own[0], own.at(-1)] as [Word, Word];
    const quoted = first.token.quote !== undefined;
    const isPlain = (word: Word, ...roles: string[]): boolean =>
      !word.token.capitalised && roles.includes(word.role ?? '');
    const meaning = { kind: 'wording', text: text.slice(first.token.start, last.token.end), quoted } as const;
    if (quoted) return sense(span, 'wording', meaning, ['wording:quoted']);
    return sense(span, 'wording', meaning, [
      ...own.map(({ token }) => /^(and|,|;|if|where|with|to|no)$/.test(token.word) && 'wording:joint'),
      sentence.exactValues.some((each) => cuts(span, each)) && 'wording:cuts-value',
      sentence.mentions.some((each) => namesTableAt(span, each)) && 'wording:table',
      own.some(({ token }) => /^(except|excluding)$/.test(token.text)) && 'wording:exception',
      isPlain(first, 'determiner') && 'wording:determiner',
      (isPlain(first, 'filler', 'pronoun') || isPlain(last, 'filler')) && 'wording:filler',
    ]);
  });
}

/** "Cancel 50001": a number straight after the verb may be the key of a row. */
function keySenses({ numbers, schema, words }: Sentence, verbs: readonly Leaf[]): Leaf[] {
  return numbers.flatMap(({ value, spelled, unit, start: from, end }) => {
    const start = words[from - 1]?.token.word === '#' ? from - 1 : from;
    const isPlaced = verbs.some(({ end }) => end === start) || /^(of|and|,)$/.test(words[start - 1]?.token.word ?? '');
    // "Take 6 off" is an amount.
    const isAmount = value < 100 && /^(off|from)$/.test(words[end]?.token.word ?? '');
    if (spelled || unit || !isPlaced || isAmount) return [];
    return schema.catalog.entities.flatMap(({ id: entity, key: [id, second], junction }) => {
      const { type, role, min = 0, max = -1 } = id && !second && !junction ? schema.attribute(id) : {};
      if (!id || type !== 'number' || role !== 'id' || value < Number(min) || value > Number(max)) return [];
      const row = conditionFrame(entity, [{ kind: 'is', term: attributeTerm(id), values: [value] }]);
      return sense({ start, end }, 'rows', row, ['key:bare']);
    });
  });
}

function gaps({ tokens }: Sentence, heads: readonly Leaf[]): Leaf[] {
  const isFragment = heads.some(({ category }) => category === 'command');
  return tokens.flatMap(({ word, quote }, start) => {
    const next = tokens[start + 1]?.word;
    // Give Noor a 5% raise and Maya a 3% raise
    const isParticle =
      heads.some((verb) => verb.start <= start && (verb.meaning as Head).noun === word) ||
      (['over', 'back', 'across', 'equal'].includes(word) && ['to', 'into', 'by'].includes(next ?? '')) ||
      (word === 'back' && tokens.slice(0, start).some((each) => ['push', 'set', 'put'].includes(each.word)));
    const isMarker =
      /^(called|named|titled|=|everybody|another|worth)$/.test(word) ||
      (word === 'set' && tokens[1]?.word === 'update') ||
      (word === 'new' && ['a', 'an', 'add', 'create'].includes(tokens[start - 1]?.word ?? ''));
    const isCue = isFragment && CUES.has(word) && (!/^(no|yes)$/.test(word) || start === 1);
    if (quote !== undefined) return [];
    if (isParticle) return [markerAt(start, word, 'case:particle')];
    return isMarker || isCue ? [markerAt(start, word)] : [];
  });
}

/** What the cases of some verbs, or of an earlier command, may be made of. */
export const caseSenses = (sentence: Sentence, text: string, heads: readonly Leaf[], { focus }: Discourse): Leaf[] => [
  ...keySenses(sentence, heads),
  ...runSenses(sentence.unfolded, focus),
  ...wordingSenses(sentence, text, tokenise(text)),
  ...gaps(sentence, heads),
];
