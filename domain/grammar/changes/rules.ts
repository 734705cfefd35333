import type { Span } from '../../chart/edge.ts';
import { type Operator, operatorOf } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Filter } from '../../meaning/frames/constituents.ts';
import { wordSet } from '../../text/word-lists.ts';
import { anywhere, chain, inSentence, just, marked, type Options, type Rule, rule } from '../rule.ts';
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
/** A value earns its score only once it is bound to an attribute, and must not be pruned before that. */
const LEEWAY = 6;

const filling = (clauses: Clauses, fill: (clause: Clause) => Options<Clause>): Options<Clauses> =>
  chain(fill(clauses.at(-1) as Clause), (clause) => just([...clauses.slice(0, -1), clause]));

/** A new clause, if the one before it is whole. */
const following = (clauses: Clauses, sentence: Sentence, next: (last: Clause) => Options<Clause>): Options<Clauses> =>
  chain(clauses.length < MOST_CLAUSES ? closed(clauses, sentence, false) : [], (done) => {
    const last = done.at(-1) as Clause;
    // Close and assign T-1
    return missing({ ...last, things: last.things ?? (last.entity ? allOf(last.entity) : undefined) }, sentence.schema)
      ? []
      : chain(next(last), (clause) => just([...done, clause]));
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
    return ['to', 'into', 'as'].includes(token.word) && !isBound && !isInside(start + index)
      ? 'case:swallowed-marker'
      : [];
  });
}

const opensProviso = ({ settings }: Clause, [command, object]: readonly Span[], { tokens }: Sentence): boolean =>
  settings.some(({ value, said, isDefault }) => (value || said) && !isDefault) &&
  tokens.slice(command?.end, object?.end).some(({ word }) => ['where', 'if', 'whose'].includes(word));

/** Rows are deleted from a table that was named, before any that is only implied. */
const namesTable = (filter: Filter, { start, end }: Span, { unfolded: { mentions } }: Sentence): boolean =>
  filter.kind === 'frame' &&
  mentions.some(
    ({ name, whole, ...span }) =>
      whole && !name.attribute && name.entity.id === filter.things.entity && start <= span.start && span.end <= end,
  );

const productions: readonly Rule[] = [
  // please move
  rule('command', ['begin', 'verb'], anywhere, 'command', ([, { clause }]) => just([clause])),
  // for T-1, set
  rule(
    'command:fronted',
    ['begin', ROWS, 'verb'],
    anywhere,
    'command',
    ([, frame, { clause }], sentence, _, [, span]) =>
      // "T-1 is fixed, close it" gives a reason, and not a condition.
      sentence.words
        .slice(span?.start, span?.end)
        .some(({ token }) => ['is', 'are', 'was', 'were'].includes(token.word)) &&
      isIdentified(frame.things, sentence.schema)
        ? []
        : filling([clause], (each) => withObject(each, frame, UNMARKED, sentence)),
  ),
  // move | the open tickets
  rule(
    'command:object',
    ['command', [...ROWS, 'filter']],
    inSentence,
    'command',
    ([clauses, filter], sentence, operator, spans) =>
      pointsBack(clauses, spans[1] as Span, sentence) || introduces(clauses, operator)
        ? []
        : marked(
            filling(clauses, (clause) =>
              withObject(
                opensProviso(clause, spans, sentence) ? { ...clause, isInProviso: true } : clause,
                filter,
                operator,
                sentence,
              ),
            ),
            ...swallowed(spans[1] as Span, sentence),
            ...(clauses.at(-1)?.command === 'delete' && namesTable(filter, spans[1] as Span, sentence)
              ? ['case:names-table']
              : []),
          ),
  ),
  // remove Noor | from Design
  rule('command:holder', ['command', ROWS], inSentence, 'command', ([clauses, frame], sentence, operator) =>
    sentence.tokens.some(({ word }) => ['remove', 'drop', 'take'].includes(word))
      ? filling(clauses, (clause) => withHolder(clause, frame, operator, sentence))
      : [],
  ),
  // add | a ticket
  rule('command:table', ['command', 'noun'], inSentence, 'command', ([clauses, entity], sentence, operator) =>
    filling(clauses, (clause) => withTable(clause, entity, operator, sentence)),
  ),
  // set | the priority
  rule('command:field', ['command', 'field'], inSentence, 'command', ([clauses, id], sentence, operator) =>
    filling(clauses, (clause) => withAttribute(clause, id, operator, sentence)),
  ),
  // move foo | to archive
  rule(
    'command:filler',
    ['command', ['wording', ...ROWS]],
    inSentence,
    'command',
    ([clauses, filler], sentence, operator) =>
      filler.kind === 'frame' && filler.show.length > 0
        ? []
        : filling(clauses, (clause) => withFiller(clause, filler, operator, sentence)),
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
  rule('command:gapped', ['command', ROWS], anywhere, 'command', ([clauses, frame], sentence, operator) =>
    !excludes(frame.things) &&
    (!clauses.at(-1)?.isInProviso || isIdentified(frame.things, sentence.schema)) &&
    ((isJoined(operator) && !endsInException(clauses.at(-1)?.things, sentence)) || operator.stop)
      ? following(clauses, sentence, ({ command, settings, isRevision }) =>
          DECLARATIONS[command].result === 'update' && !isRevision
            ? withObject(
                {
                  command,
                  entity: clauses.at(-1)?.entity,
                  settings: settings.map((each) => ({ ...each, isDefault: true })),
                },
                frame,
                operator,
                sentence,
              )
            : [],
        )
      : [],
  ),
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
