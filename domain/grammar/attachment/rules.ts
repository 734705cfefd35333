import type { Span } from '../../chart/edge.ts';
import { feature } from '../../chart/feature.ts';
import { wordOf } from '../../english/word-facts.ts';
import { operatorOf } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained } from '../../meaning/conditions.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import { roleOf, shapeOf } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { inSentence, type Joint, just, type Rule, rule, tight } from '../rule.ts';
import { attach } from './attach.ts';

const POSSESSIVES = wordSet('my his her its their');

/** Prepositions and verbs slope down to the right: the head comes first. */
const headFirst: Joint = ({ stop, kind }) => !stop && kind !== 'possessive';
/** Adjacency and "'s" slope the other way. */
const headLast: Joint = ({ kind, and, comma, stop }) =>
  (kind === 'none' || kind === 'possessive') && !and && !comma && !stop;
const fronted: Joint = ({ request, comma }) => request || comma;

function numbersIn(test: Test): number[] | undefined {
  if (test.kind === 'number') return test.comparison === '=' && !test.unit ? [test.value] : undefined;
  const parts = test.kind === 'either' ? test.tests.map(numbersIn) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** "Their" and "my" have the "'s" built in. */
const POSSESSIVE = operatorOf([
  wordOf({ text: "'s", word: "'s", start: 0, end: 0, kind: 'word', capitalised: false, spaced: false }),
]);
const isPossessive = (sentence: Sentence, span: Span | undefined): boolean =>
  POSSESSIVES.has(sentence.word((span?.end ?? 0) - 1));

const DEPENDENT = ['phrase', 'condition', 'filter'] as const;

export const attachment: readonly Rule[] = [
  // salary of the secretary; clients who never ordered
  rule('head-dependent', ['phrase', DEPENDENT], headFirst, 'phrase', ([head, dependent], sentence, operator, spans) =>
    attach('after', head, dependent, sentence, operator, spans),
  ),
  // urgent tickets; Suzie's salary
  rule('dependent-head', [DEPENDENT, 'phrase'], headLast, 'phrase', ([dependent, head], sentence, operator, spans) =>
    isConstrained(head.things) &&
    head.named &&
    !head.via &&
    dependent.kind === 'frame' &&
    !dependent.bare &&
    dependent.show.length > 0
      ? []
      : attach('before', head, dependent, sentence, isPossessive(sentence, spans[0]) ? POSSESSIVE : operator, spans),
  ),
  // among the clients in Oslo, how many ordered
  rule('fronted-dependent', [DEPENDENT, 'phrase'], fronted, 'phrase', ([dependent, head], sentence, operator, spans) =>
    attach('fronted', head, dependent, sentence, operator, spans),
  ),
  // Suzie, as the one asked about or compared with
  rule('named-thing', ['condition'], tight, 'phrase', ([frame], { schema }) => {
    const role = frame.bare && roleOf(attributeTerm(frame.bare), schema);
    return just(
      role !== undefined && role !== 'reference' && { ...frame, bare: undefined, named: true },
      feature`named-thing:${role}`,
    );
  }),
  // order 51197
  rule('numbered-thing', ['things', 'amount'], inSentence, 'phrase', ([head, test], { schema }, { name }) => {
    const numbers = numbersIn(test);
    const { entity } = head.things;
    if (!numbers || (isConstrained(head.things) && !head.via)) return [];
    const { key, attributes } = schema.entity(entity);
    return attributes
      .filter(
        ({ id, type, role }) => type === 'number' && role === 'id' && (key.includes(id) || !schema.referenceOf(id)),
      )
      .flatMap(({ id, min, max }) => {
        const things = allOf(entity, ...head.things.where, {
          kind: 'is',
          term: attributeTerm(id),
          values: numbers,
        });
        const seen = numbers.every((each) => each >= Number(min) && each <= Number(max));
        return just(
          { ...head, things },
          feature`numbered-thing:${seen ? 'inside' : 'outside'}`,
          feature`numbered-thing:${name}`,
        );
      });
  }),
  // different cities
  rule(
    'distinct',
    ['distinct', 'phrase'],
    ({ kind }) => kind === 'none' || kind === 'determiner' || kind === 'preposition',
    'phrase',
    ([, frame]) =>
      just(!isConstrained(frame.things) && { ...frame, distinct: true }, feature`distinct:${shapeOf(frame)}`),
  ),
];
