import { encloses, type Span } from '../../chart/edge.ts';
import { type Operator, operatorOf } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Filter } from '../../meaning/frames/constituents.ts';
import { wordSet } from '../../text/word-lists.ts';
import {
  anywhere,
  chain,
  type Element,
  inSentence,
  just,
  marked,
  type Options,
  type Parts,
  type Rule,
  rule,
} from '../rule.ts';
import {
  endsInException,
  excludes,
  isIdentified,
  isJoined,
  withAttribute,
  withFiller,
  withHolder,
  withObject,
  withTable,
} from './cases.ts';
import { closed, missing } from './closing.ts';
import { withEntity } from './settings.ts';

const PRONOUNS = wordSet('it its them their him his her');

type Clauses = readonly Clause[];

const MOST_CLAUSES = 10;
const UNMARKED = operatorOf([]);
const ROWS = ['phrase', 'condition', 'rows'] as const;
const OBJECT = [...ROWS, 'filter'] as const;
/** A value earns its score only once it is bound to an attribute, and must not be pruned before that. */
const LEEWAY = 6;

const filling = (clauses: Clauses, fill: (clause: Clause) => Options<Clause>): Options<Clauses> =>
  chain(fill(clauses.at(-1) as Clause), (clause) => just([...clauses.slice(0, -1), clause]));

/** A new clause, if the one before it is whole. */
const following = (clauses: Clauses, sentence: Sentence, next: (last: Clause) => Options<Clause>): Options<Clauses> =>
  chain(clauses.length < MOST_CLAUSES ? closed(clauses, sentence, false) : [], (done) => {
    const last = done.at(-1) as Clause;
    const things = last.things ?? (last.entity ? allOf(last.entity) : undefined);
    // Close and assign T-1
    return missing({ ...last, things }, sentence.schema) ? [] : chain(next(last), (clause) => just([...done, clause]));
  });

/** After a clause, "it" is that clause's object and not something from an earlier turn. */
const pointsBack = (clauses: Clauses, { start, end }: Span, sentence: Sentence): boolean =>
  (clauses.length > 1 || clauses[0]?.things !== undefined) && end - start === 1 && PRONOUNS.has(sentence.word(start));

/** "Add a new leave for Ana" is of no row that is there. */
const introduces = (clauses: Clauses, { words }: Operator): boolean =>
  ['move', 'credit'].includes(clauses.at(-1)?.command ?? '') &&
  ['a', 'an', 'new', 'another'].includes(words.at(-1) ?? '');

/** In a command "to" and "as" mark the new value, unless they belong to a verb, a name or a range of the description. */
function swallowed({ start, end }: Span, sentence: Sentence): string[] {
  const { words, mentions, values, periods } = sentence;
  const isInside = (position: number): boolean =>
    [...mentions, ...values, ...periods].some((span) => span.start < position && position < span.end);
  return words.slice(start, end).flatMap(({ token }, index) => {
    const before = words[start + index - 1]?.token;
    const isBound = before?.kind === 'number' || /(ed|ing|ongs?|orts?|^up|equal|prior|same)$/.test(before?.word ?? '');
    const isMarker = ['to', 'into', 'as'].includes(token.word) && !isBound && !isInside(start + index);
    return isMarker ? 'case:swallowed-marker' : [];
  });
}

const opensProviso = ({ settings }: Clause, start: number, end: number, { wordsIn }: Sentence): boolean =>
  settings.some(({ value, said, isDefault }) => (value || said) && !isDefault) &&
  wordsIn({ start, end }).some((word) => ['where', 'if', 'whose'].includes(word));

/** Rows are deleted from a table that was named, before any that is only implied. */
const namesTable = (filter: Filter, span: Span, { unfolded: { mentions } }: Sentence): boolean =>
  filter.kind === 'frame' &&
  mentions.some(
    ({ name, whole, ...own }) =>
      whole && !name.attribute && name.entity.id === filter.things.entity && encloses(span, own),
  );

/** A production that fills one more case of the last clause. */
const caseRule = <const E extends Element>(
  name: string,
  element: E,
  fill: (clause: Clause, filler: Parts<[E]>[0], operator: Operator, sentence: Sentence) => Options<Clause>,
): Rule =>
  rule(name, ['command', element], inSentence, 'command', ([clauses, filler], sentence, operator) =>
    filling(clauses, (clause) => fill(clause, filler, operator, sentence)),
  );

const productions: readonly Rule[] = [
  // please move
  rule('command', ['begin', 'verb'], anywhere, 'command', ([, { clause }]) => just([clause])),
  // for T-1, set
  rule('command:fronted', ['begin', ROWS, 'verb'], anywhere, 'command', ([, frame, verb], sentence, _, [, span]) => {
    // "T-1 is fixed, close it" gives a reason, and not a condition.
    const isReason = sentence.wordsIn(span).some((word) => ['is', 'are', 'was', 'were'].includes(word));
    if (isReason && isIdentified(frame.things, sentence.schema)) return [];
    return filling([verb.clause], (clause) => withObject(clause, frame, UNMARKED, sentence));
  }),
  // move | the open tickets
  rule('command:object', ['command', OBJECT], inSentence, 'command', ([clauses, filter], sentence, operator, spans) => {
    const [before, span] = spans;
    if (pointsBack(clauses, span, sentence) || introduces(clauses, operator)) return [];
    const filled = filling(clauses, (clause) => {
      const open = opensProviso(clause, before.end, span.end, sentence) ? { ...clause, isInProviso: true } : clause;
      return withObject(open, filter, operator, sentence);
    });
    const isNamed = clauses.at(-1)?.command === 'delete' && namesTable(filter, span, sentence);
    return marked(filled, ...swallowed(span, sentence), isNamed && 'case:names-table');
  }),
  // remove Noor | from Design
  caseRule('command:holder', ROWS, (clause, frame, operator, sentence) =>
    sentence.says('remove', 'drop', 'take') ? withHolder(clause, frame, operator, sentence) : [],
  ),
  // add | a ticket
  caseRule('command:table', 'noun', withTable),
  // set | the priority
  caseRule('command:field', 'field', withAttribute),
  // move foo | to archive
  caseRule('command:filler', ['wording', ...ROWS], (clause, filler, operator, sentence) =>
    filler.kind === 'frame' && filler.show.length > 0 ? [] : withFiller(clause, filler, operator, sentence),
  ),
  // close T-1 | and assign
  rule('command:next', ['command', 'verb'], anywhere, 'command', ([clauses, { clause }], sentence, operator) =>
    !clauses.at(-1)?.isKept && (isJoined(operator) || operator.stop || operator.words.includes('then'))
      ? following(clauses, sentence, ({ entity }) => [
          ...just(clause),
          ...(clause.entity || !entity || clause.command === 'add' ? [] : withEntity(clause, entity, sentence)),
        ])
      : [],
  ),
  // move T-1 to Billing | and T-2
  rule('command:gapped', ['command', ROWS], anywhere, 'command', ([clauses, frame], sentence, operator) => {
    const { entity, things, isInProviso } = clauses.at(-1) as Clause;
    const isParted = (isJoined(operator) && !endsInException(things, sentence)) || operator.stop;
    if (!isParted || excludes(frame.things) || (isInProviso && !isIdentified(frame.things, sentence.schema))) return [];
    return following(clauses, sentence, ({ command, settings, isRevision }) => {
      if (DECLARATIONS[command].result !== 'update' || isRevision) return [];
      const defaults = settings.map((each) => ({ ...each, isDefault: true }));
      return withObject({ command, entity, settings: defaults }, frame, operator, sentence);
    });
  }),
  rule('order', ['command', 'end'], anywhere, 'order', ([clauses], sentence) => closed(clauses, sentence, true)),
];

/** A change is made to the tables as they are stored, whatever things its descriptions are about. */
export const changes: readonly Rule[] = productions.map((production) => ({
  ...production,
  leeway: LEEWAY,
  build: (parts, sentence, spans, gap) => production.build(parts, sentence.stored, spans, gap),
}));

/** A command that is being taught is about no rows yet. */
export const takesRows = ({ makes, name, pattern }: Rule): boolean =>
  makes === 'command' && name !== 'command:filler' && pattern.flat().includes('rows');
