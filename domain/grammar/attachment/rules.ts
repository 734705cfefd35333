import type { Attribute } from '../../catalog/catalog.ts';
import { feature } from '../../chart/feature.ts';
import { wordOf } from '../../english/word-facts.ts';
import { operatorOf } from '../../lexicon/operators.ts';
import { allOf, isConstrained } from '../../meaning/conditions.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import { roleOf, shapeOf } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { byKind, inSentence, type Joint, just, type Rule, rule, tight } from '../rule.ts';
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

const DEPENDENT = ['phrase', 'condition', 'filter'] as const;

export const attachment: readonly Rule[] = [
  // salary of the secretary; clients who never ordered
  rule('head-dependent', ['phrase', DEPENDENT], headFirst, 'phrase', ([head, dependent], sentence, operator, spans) =>
    attach('after', head, dependent, sentence, operator, spans),
  ),
  // urgent tickets; Suzie's salary
  rule('dependent-head', [DEPENDENT, 'phrase'], headLast, 'phrase', ([dependent, head], sentence, operator, spans) => {
    const isTerm = dependent.kind === 'frame' && !dependent.bare && dependent.show.length > 0;
    if (isTerm && isConstrained(head.things) && head.named && !head.via) return [];
    const isPossessive = POSSESSIVES.has(sentence.word(spans[0].end - 1));
    return attach('before', head, dependent, sentence, isPossessive ? POSSESSIVE : operator, spans);
  }),
  // among the clients in Oslo, how many ordered
  rule('fronted-dependent', [DEPENDENT, 'phrase'], fronted, 'phrase', ([dependent, head], sentence, operator, spans) =>
    attach('fronted', head, dependent, sentence, operator, spans),
  ),
  // Suzie, as the one asked about or compared with
  rule('named-thing', ['condition'], tight, 'phrase', ([frame], { schema }) => {
    const role = frame.bare && roleOf(attributeTerm(frame.bare), schema);
    const isThing = role !== undefined && role !== 'reference';
    return just(isThing && { ...frame, bare: undefined, named: true }, feature`named-thing:${role}`);
  }),
  // order 51197
  rule('numbered-thing', ['things', 'amount'], inSentence, 'phrase', ([head, test], { schema }, { name }) => {
    const numbers = numbersIn(test);
    const { entity } = head.things;
    if (!numbers || (isConstrained(head.things) && !head.via)) return [];
    const { key, attributes } = schema.entity(entity);
    const isNumbering = ({ id, type, role }: Attribute): boolean =>
      type === 'number' && role === 'id' && (key.includes(id) || !schema.referenceOf(id));
    return attributes.filter(isNumbering).flatMap(({ id, min, max }) => {
      const things = allOf(entity, ...head.things.where, { kind: 'is', term: attributeTerm(id), values: numbers });
      const place = numbers.every((each) => each >= Number(min) && each <= Number(max)) ? 'inside' : 'outside';
      return just({ ...head, things }, feature`numbered-thing:${place}`, feature`numbered-thing:${name}`);
    });
  }),
  // different cities
  rule('distinct', ['distinct', 'phrase'], byKind('none', 'determiner', 'preposition'), 'phrase', ([, frame]) =>
    just(!isConstrained(frame.things) && { ...frame, distinct: true }, feature`distinct:${shapeOf(frame)}`),
  ),
];
