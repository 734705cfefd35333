/** Fills one case of a command, as its declaration allows. Cases come in any order, marked or not. */

import { factsOf } from '../../english/word-facts.ts';
import type { Operator } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause, Filler } from '../../meaning/commands/clause.ts';
import { type Case, DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { all, allOf, either, isConstrained, sealed } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, roleOf } from '../../meaning/frames/frames.ts';
import type { Things } from '../../meaning/graph.ts';
import { liftedThings, storedRows } from '../../meaning/inner-paths.ts';
import type { Schema } from '../../meaning/schema.ts';
import { restrict } from '../attachment/restrict.ts';
import { finish } from '../questions/finish.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { detached } from './detaching.ts';
import { openSetting, withDayOfState, withEntity, withField, withValue } from './settings.ts';

/** Markers that are not prepositions. */
export const MARKERS: ReadonlySet<string> = new Set("called named titled under = : 's is be where whose if".split(' '));
const ADDING = new Set(['too', 'also', 'well', 'plus']);
const WIDENING = new Set(['and', ...ADDING]);
const NARROWING = new Set(['only', 'just', 'but']);

const EXCEPTING = new Set(['except', 'excluding', 'but', 'apart', 'besides', 'other']);

export const excludes = ({ where }: Things): boolean => where.some(({ kind }) => kind === 'not');

/** What follows "except T-1 and" is left out too. */
export const endsInException = (things: Things | undefined, { says }: Sentence): boolean =>
  !!things && excludes(things) && says(EXCEPTING);

const isNegated = (filter: Filter): boolean =>
  filter.kind === 'frame' ? !filter.named && excludes(filter.things) : filter.kind === 'not';

const markerOf = ({ words }: Operator): string =>
  words.find((word) => word === 'if' || word === 'where') ??
  words.findLast(
    (word) =>
      MARKERS.has(word) || (factsOf(word).role === 'preposition' && !['up', 'down', 'off', 'out'].includes(word)),
  ) ??
  '-';

export const isJoined = ({ and, comma }: Operator): boolean => and || comma;

/** Nothing, unless the declaration has the case and lets these words mark it. */
function asCase(clause: Clause, name: Case, operator: Operator, fill: () => Options<Clause>): Options<Clause> {
  const markers = DECLARATIONS[clause.command].cases[name]?.split(' ') ?? [];
  const marker = markerOf(operator);
  const place = markers.indexOf(marker);
  if (place < 0) return [];
  return marked(fill(), `case:${name}`, place === 0 ? 'case:usual' : marker === '-' ? 'case:unmarked' : 'case:unusual');
}

/** They are picked out by key or by name, so that there is nothing more to say of which they are. */
export const isIdentified = ({ where }: Things, schema: Schema): boolean =>
  where.some((each) =>
    each.kind === 'related'
      ? each.step !== undefined && schema.crossing(each.step).link.inner && isIdentified(each.things, schema)
      : (each.kind === 'is' || (each.kind === 'compare' && each.comparison === '=')) &&
        ['id', 'label'].includes(roleOf(each.term, schema)),
  );

/** The stored rows that a description is of: some orders are the lines that they lie in. */
function thingsOf(frame: Frame, { unfolded }: Schema): Things | undefined {
  const things = frame.show.length === 0 && !frame.per ? finish(frame, unfolded, true)?.things : undefined;
  const rows = things && !things.by ? storedRows(things, unfolded) : undefined;
  return rows && !unfolded.entity(rows.entity).view ? rows : undefined;
}

const union = (a: Things, b: Things): Things | undefined =>
  a.entity === b.entity && isConstrained(a) && isConstrained(b)
    ? allOf(a.entity, either(all(sealed(a).where), all(sealed(b).where)))
    : undefined;

/** "For open tickets", "in Design": more about which rows are meant, said apart from them. */
function narrowed(clause: Clause, filter: Filter, sentence: Sentence, isProviso = false): Options<Clause> {
  const { entity, things } = clause;
  if (!entity || (things && !clause.isRevision && !isProviso && isIdentified(things, sentence.schema))) return [];
  const { unfolded } = sentence;
  const head = frameOf(entity, { things: things && liftedThings(things, unfolded.schema), named: true });
  return chain(restrict(head, filter, unfolded), (frame) => {
    const narrow = thingsOf(frame, sentence.schema);
    return just(narrow?.entity === entity && { ...clause, things: narrow, isRevision: false }, 'case:narrowing');
  });
}

export function withObject(clause: Clause, filter: Filter, operator: Operator, sentence: Sentence): Options<Clause> {
  const things = filter.kind === 'frame' ? thingsOf(filter, sentence.schema) : undefined;
  const { things: earlier, isRevision } = clause;
  const marker = markerOf(operator);
  // "Set the lead of Pebble" changes the project, and not the person who leads it.
  const isRole =
    filter.kind === 'frame' && filter.via !== undefined && clause.command === 'set' && clause.settings.length === 0;
  const isNamed = things !== undefined && isIdentified(things, sentence.schema);
  const { says } = sentence;
  const taking = (taken: Things | undefined): Options<Clause> =>
    taken ? withEntity({ ...clause, things: taken, isRevision: false }, taken.entity, sentence) : [];
  // "Delete closed tickets" does not clear their closed date.
  const clears = DECLARATIONS[clause.command].default === 'empty' && clause.settings.length > 0;
  if (clears && !isRevision && marker === '-' && !isJoined(operator)) return [];
  return asCase(clause, 'object', operator, () => {
    // "…to Tobias except T-1": an exception may come after all else.
    if (clause.entity && clause.settings.length > 0 && !isRevision && isNegated(filter) && says(EXCEPTING))
      return marked(narrowed(clause, filter, sentence, true), 'case:exception');
    if (earlier && isRevision) {
      if (says(NARROWING) && !says(ADDING)) return narrowed(clause, filter, sentence);
      const taken = taking(things && says(WIDENING) ? union(earlier, things) : things);
      return isNamed ? taken : marked(taken, 'case:other-rows');
    }
    if (earlier && clause.isInProviso && !isNamed) return narrowed(clause, filter, sentence, true);
    if (earlier && isJoined(operator) && marker === '-') {
      // "T-1 but not T-2" adds no rows, and "except T-1 and T-2" leaves out both.
      const adds = things && !excludes(things) && !endsInException(earlier, sentence);
      return adds ? taking(union(earlier, things)) : [];
    }
    if (!earlier && things && (clause.entity ?? things.entity) === things.entity) {
      if (operator.and && clause.settings.some(({ isDefault }) => !isDefault)) return [];
      // "Promote Lena to Gardener" changes Lena, and not the gardeners.
      const isLast = clause.settings.some(({ said }) => said) && !isNamed;
      return marked(taking(things), isRole && 'case:role-as-object', isLast && 'case:described-last');
    }
    if (marker === '-' && !isRevision) return [];
    // "The SKU of Bleach" is the item's own, before that of the rows that refer to it.
    const isOthers = isNamed && things.entity !== clause.entity;
    return marked(narrowed(clause, filter, sentence, /^(if|where)$/.test(marker)), isOthers && 'case:through-named');
  });
}

export const withHolder = (clause: Clause, frame: Frame, operator: Operator, { schema }: Sentence): Options<Clause> =>
  asCase(clause, 'holder', operator, () => {
    const [member, holder] = [clause.things, thingsOf(frame, schema)];
    if (!member || !holder || !isIdentified(member, schema) || !isIdentified(holder, schema)) return [];
    return detached(member, holder, schema);
  });

export const withTable = (clause: Clause, entity: string, operator: Operator, sentence: Sentence): Options<Clause> =>
  asCase(clause, 'table', operator, () => (clause.entity ? [] : withEntity(clause, entity, sentence)));

/** A second attribute needs an "and", except among the details of a new row. */
const hasRoom = ({ command, settings }: Clause, operator: Operator): boolean =>
  command === 'add' || isJoined(operator) || settings.every(({ value, isDefault }) => !value || isDefault);

export function withAttribute(clause: Clause, id: string, operator: Operator, sentence: Sentence): Options<Clause> {
  const last = clause.settings.at(-1);
  // High priority
  if (last?.attribute === id && last.value && !last.isDefault)
    return just(markerOf(operator) === '-' || markerOf(operator) === 'as' ? clause : undefined, 'case:echo');
  if (!hasRoom(clause, operator) || (clause.command === 'add' && !clause.entity && !last)) return [];
  return asCase(clause, 'field', operator, () => withField(clause, id, sentence));
}

export function withFiller(clause: Clause, filler: Filler, operator: Operator, sentence: Sentence): Options<Clause> {
  // "…where depot is East and size is Large" tests the size. Only "and size to Large" sets it.
  if (clause.isInProviso && !['to', 'into', 'as', 'by'].includes(markerOf(operator))) return [];
  const isMarked = markerOf(operator) !== '-';
  // "Only the Leeds ones" says which rows are meant, and sets nothing.
  if (
    clause.isRevision &&
    !isMarked &&
    !openSetting(clause) &&
    sentence.tokens.some(({ word }) => word === 'only' || word === 'ones')
  )
    return [];
  const last = clause.settings.at(-1);
  // "Acme Retail" is one name, though Retail is a value.
  const endsInName = last?.said?.as === 'name' || (last?.value?.kind === 'cell' && last.value.isNew && !last.isDefault);
  const isFree = (openSetting(clause) || hasRoom(clause, operator)) && (isMarked || isJoined(operator) || !endsInName);
  const keepingArticle = (filled: Clause): Options<Clause> => {
    const { attribute = '', value } = filled.settings.at(-1) ?? {};
    const isProse = value?.kind === 'cell' && value.isNew && sentence.schema.attribute(attribute).role !== 'category';
    return just(filled, isProse && factsOf(operator.words.at(-1) ?? '').role === 'determiner' && 'filler:cut-short');
  };
  const saying = (as: 'value' | 'amount' | 'name'): Options<Clause> => {
    const fill = (): Options<Clause> => withValue(clause, { filler, as }, isMarked, sentence);
    return isFree ? chain(asCase(clause, as, operator, fill), keepingArticle) : [];
  };
  if (filler.kind !== 'wording') return saying('value');
  const day = /^(on|-)$/.test(markerOf(operator)) ? withDayOfState(clause, filler, sentence) : [];
  const source = asCase(clause, 'source', operator, () => just(!clause.source && { ...clause, source: filler }));
  return [...saying('value'), ...day, ...saying('amount'), ...saying('name'), ...source];
}
