import { coincide, type Span } from '../../chart/edge.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import type { Remark } from '../../meaning/frames/dialogue-constituents.ts';
import { attributeFrame } from '../../meaning/frames/frames.ts';
import { textOf } from '../../text/tokens.ts';
import { anywhere, inClause, just, type Options, type Rule, rule } from '../rule.ts';
import { card } from './cards.ts';

/** Of two remarks in one message, the later in this list is the one answered. */
const WEIGHT: readonly Remark['kind'][] = ['nod', 'verdict', 'greeting', 'thanks', 'goodbye'];
const weightOf = ({ kind }: Remark): number => (WEIGHT.includes(kind) ? WEIGHT.indexOf(kind) : WEIGHT.length);

const ASKING = new Set(['what', 'which', 'is', 'there', 'do', 'does', 'any', 'where']);

/** "Which table has freight" asks about the shape of the data, but "a table of freight" asks for rows. */
const isAsked = ({ tokens }: Sentence, { start }: Span): boolean =>
  tokens.slice(Math.max(start - 3, 0), start + 1).some(({ word }) => ASKING.has(word));

function columnsOf({ things, via }: Frame, { says }: Sentence): Options<Remark> {
  const isOfTable = (!isConstrained(things) || via !== undefined) && !says('all', 'every');
  return just(isOfTable && { kind: 'columns', entity: things.entity }, 'remark:shape');
}

/** Every attribute that has the words in its name, or has them as a value. */
function whereabouts(sentence: Sentence, span: Span): Options<Remark> {
  const fits = (other: Span): boolean => coincide(other, span);
  const mentions = sentence.mentions.filter((each) => fits(each) && !each.grades.includes('loose'));
  const closest = mentions.some(({ literal }) => literal) ? mentions.filter(({ literal }) => literal) : mentions;
  const named = closest.flatMap(({ name }) => name.attribute?.id ?? []);
  const holding = sentence.values.filter(fits).map(({ attribute }) => attribute);
  const attributes = [...new Set(named.length > 0 ? named : holding)];
  if (attributes.length > 0) return just({ kind: 'whereabouts', attributes }, 'remark:shape');
  const text = sentence.tokens.slice(span.start, span.end).map((token) => token.text);
  const isNoun = sentence.words.slice(span.start, span.end).every(({ partOfSpeech }) => partOfSpeech !== 'verb');
  return just(isNoun && closest.length === 0 && { kind: 'nowhere', text: text.join(' ') });
}

/** The name of a column is asked about as that, whatever else it could be read as. */
function meaningOf(sought: Frame | Test, span: Span, { tokens, mentions, schema }: Sentence): Options<Remark> {
  const columns = mentions.filter((each) => coincide(each, span) && isColumnName(each));
  const frames = columns.flatMap(({ name }) => (name.attribute ? attributeFrame(schema, name.attribute.id) : []));
  const sense = sought.kind === 'frame' ? sought : undefined;
  const frame = frames.find(({ things }) => things.entity === sense?.things.entity) ?? frames[0] ?? sense;
  return just({ kind: 'meaning', text: textOf(tokens.slice(span.start, span.end)), frame });
}

const SOUGHT = ['phrase', 'condition', 'literal'] as const;
const SHAPES = ['table-word', 'column-word'] as const;

export const remarks: readonly Rule[] = [
  // hi, what can you do
  rule('remarks', ['remark', 'remark'], anywhere, 'remark', ([a, b]) => just(weightOf(a) > weightOf(b) ? a : b)),
  // what tables are there
  rule('tables', ['table-word'], anywhere, 'remark', () => just({ kind: 'tables' })),
  // what columns are there
  rule('columns', ['column-word'], anywhere, 'remark', () => just({ kind: 'columns' })),
  // how many tables
  rule('shape-count', ['summary', 'remark'], inClause, 'remark', ([[summary], remark]) =>
    just(summary === 'count' && (remark.kind === 'tables' || remark.kind === 'columns') && remark),
  ),
  // what columns do orders have; describe orders
  rule('columns-of', [['column-word', 'describe'], 'things'], inClause, 'remark', ([, frame], sentence) =>
    columnsOf(frame, sentence),
  ),
  // order fields
  rule('its-columns', ['things', 'column-word'], inClause, 'remark', ([frame], sentence) => columnsOf(frame, sentence)),
  // the columns of the orders table
  rule('of-table', ['remark', 'table-word'], inClause, 'remark', ([remark]) =>
    just(remark.kind === 'columns' && remark, 'remark:shape'),
  ),
  // which table has freight
  rule('whereabouts', [SHAPES, SOUGHT], inClause, 'remark', (_parts, sentence, _, [word, sought]) =>
    isAsked(sentence, word) ? whereabouts(sentence, sought) : [],
  ),
  // is there a freight column
  rule('such-a-column', [SOUGHT, 'column-word'], inClause, 'remark', (_parts, sentence, _, [sought]) =>
    /^(an?|any)$/.test(sentence.word(sought.start - 1)) && isAsked(sentence, sought)
      ? whereabouts(sentence, sought)
      : [],
  ),
  // what does status mean
  rule('meaning', ['what-does', SOUGHT, 'mean'], inClause, 'remark', ([, sought], sentence, _, [, span]) =>
    meaningOf(sought, span, sentence),
  ),
  // what is meant by overdue
  rule('definition', ['define', SOUGHT], inClause, 'remark', ([, sought], sentence, _, [, span]) =>
    meaningOf(sought, span, sentence),
  ),
  card,
  rule('act', ['begin', 'remark', 'end'], anywhere, 'act', ([, remark]) => just({ kind: 'remark', remark })),
];
