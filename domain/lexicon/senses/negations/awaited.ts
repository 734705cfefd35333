/** What is still to happen to a row: "need approving", "waiting for sign-off", "we still need to invoice". */

import type { Entity } from '../../../catalog/catalog.ts';
import type { Leaf, Span } from '../../../chart/edge.ts';
import { factsOf } from '../../../english/word-facts.ts';
import { conditionFrame } from '../../../meaning/frames/frames.ts';
import type { Condition } from '../../../meaning/graph.ts';
import { stateOf } from '../../../meaning/model/model.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { flagIs, inState } from '../../../meaning/states.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import { exactly } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';

const findOpenings = phraseFinder([
  ['need', 'need, needs, needing, require, requires, requiring'],
  ['need', 'need to be, needs to be, needing to be, have to be, has to be, still need to, still have to, left to'],
  ['wait', 'awaiting, waiting for, waiting on, waiting to be, pending, still to be, yet to be'],
] as const);

const findApprovals = phraseFinder([
  [
    undefined,
    `approval, approvals, approving, approved, approve, sign off, sign - off, signoff, signing off, signed off,
    authorisation, authorization, authorising, authorizing, a decision`,
  ],
]);

const DECIDED = exactly('approved authorised authorized accepted granted');
const UNDECIDED =
  /^(pending|requested|submitted|processing|(in|under) review)$|^(pending|a?waiting|needs|for)\b.*(approv|review|sign)/i;

/** What was refused is not approved either, so a state that says it is waiting comes first. */
function undecided({ attributes }: Entity): Condition | undefined {
  const isWaiting = (value: string | number): boolean => UNDECIDED.test(String(value).replaceAll('_', ' '));
  const state = attributes.find(
    ({ role, values }) =>
      role === 'category' && values.some((value) => DECIDED.test(String(value))) && values.some(isWaiting),
  );
  return state && inState(state, isWaiting);
}

/** The flag that the verb names is off, its date is empty, or its state has not been reached. */
function undone(verb: string, entity: Entity, schema: Schema): readonly Condition[] {
  const unpaid = verb === 'pay' && stateOf('unpaid', entity.id, schema);
  if (unpaid && unpaid.length > 0) return unpaid;
  const isDone = (word: string): boolean => factsOf(word).forms.includes(verb) && word !== verb;
  const named = entity.attributes.filter(({ words }) => words.length <= 2 && words.some(isDone));
  const flag = named.find(({ type }) => type === 'flag');
  const date = named.find(({ type, empty }) => type === 'date' && empty > 0);
  return flag ? [flagIs(flag, false)] : date ? [{ kind: 'empty', term: attributeTerm(date.id) }] : [];
}

/** "I need shipping totals" asks for them. */
function isRequest({ start, end }: Span, { words }: Sentence): boolean {
  const isOurs = words.slice(Math.max(0, start - 2), start).some(({ token }) => ['i', 'we', ''].includes(token.word));
  return end === start + 1 && words[start]?.role === 'request' && isOurs && words[start - 1]?.partOfSpeech !== 'noun';
}

export function awaitedSenses(sentence: Sentence): Leaf[] {
  const openings = findOpenings(sentence).filter((opening) => !isRequest(opening, sentence));
  return openings.flatMap(({ entry, start, end: next }) => {
    const approval = findApprovals(sentence).find((each) => each.start === next);
    const end = approval?.end ?? next + 1;
    const isOwnName = [...sentence.exactValues, ...sentence.mentions].some(
      (each) => each.start === start && each.end >= end,
    );
    const word = sentence.words[next];
    if (isOwnName || !word || word.role) return [];
    return sentence.likely.flatMap((id) => {
      const entity = sentence.schema.entity(id);
      const waiting = approval && undecided(entity);
      const verbs = entry === 'wait' ? [] : approval ? ['approve'] : word.canBeVerb ? word.forms : [];
      const where = waiting
        ? [waiting]
        : verbs.map((verb) => undone(verb, entity, sentence.schema)).find(({ length }) => length > 0);
      const features = ['word:set-phrase', `general:table:${sentence.salience(id)}`];
      if (!where) return [];
      return sense({ start, end }, 'condition', conditionFrame(id, where), features, { kind: 'set-phrase' });
    });
  });
}
