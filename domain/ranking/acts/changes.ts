/** The acts that a message's orders amount to. */

import type { Edge } from '../../chart/edge.ts';
import { missing } from '../../grammar/changes/closing.ts';
import { isUs, type Mood, opensQuestion } from '../../grammar/changes/mood.ts';
import { referentOf } from '../../grammar/context/referents.ts';
import type { Act } from '../../meaning/acts.ts';
import type { Clause, Head } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { storedRows } from '../../meaning/inner-paths.ts';
import type { ActReading, Found } from './acts.ts';
import { AFTER_NOUN, doubtsAbout, isOtherSense, SINGULAR } from './doubts.ts';
import { doubtsAboutFragment } from './fragments.ts';
import { type Order, rankOrders } from './orders.ts';

/** Readings that score within this of the best are its rivals. */
const MARGIN = 1;
const MOST_RIVALS = 6;
const LONGEST_REPLY = 3;

/** With no object, a command is about the one row in focus. "It" after a list is none of its rows, and not all of them. */
function withFocus({ clauses, features }: Order, { discourse, sentence: { schema } }: Found): Clause[] {
  const [focus] = discourse.focus;
  const row = focus?.size === 'one' ? storedRows(referentOf(focus.frame, schema).things, schema) : undefined;
  return clauses.map((clause) => {
    const own = features.includes('refer:one:many') ? undefined : clause.things;
    const isOfRow = row?.entity === clause.entity && DECLARATIONS[clause.command].result === 'update';
    return { ...clause, things: own ?? (isOfRow ? row : undefined) };
  });
}

function changeOf(orders: readonly Order[], features: readonly string[], found: Found): ActReading {
  const { score, repairs, passed, lost } = orders[0] as Order;
  const rivals = orders.filter((each) => each.score > score - MARGIN && each.lost.length === 0).slice(0, MOST_RIVALS);
  const act: Act = { kind: 'change', rivals: rivals.map((each) => withFocus(each, found)), lost };
  return { act, features, repairs, passed, orders };
}

const misorder = (why: Act<'misorder'>['why'], verb: string): ActReading => ({
  act: { kind: 'misorder', why, verb },
  features: ['act:misorder'],
  orders: [],
});

/** An order is not to be answered as a question that passes over its verb. */
function passedVerb({ cells, sentence, question, discourse: { focus } }: Found): string | undefined {
  const isOrdering = ({ start, meaning }: Edge): boolean =>
    (meaning as Head).isSure &&
    question?.ignored.includes(sentence.tokens[start]?.text ?? '') === true &&
    !isUs(sentence.word(start + 1)) &&
    !AFTER_NOUN.has(sentence.word(start + 1)) &&
    !(focus[0]?.size === 'many' && SINGULAR.has(sentence.word(start + 1)));
  const verb = opensQuestion(sentence) ? undefined : cells.edges('verb').find(isOrdering);
  return verb && sentence.word(verb.start);
}

function ordered(all: readonly Order[], { kind, verb }: Mood, found: Found): ActReading[] {
  if (kind === 'forbids' || kind === 'undeclared') return [misorder(kind, verb)];
  const { discourse } = found;
  const [sentence, [focus]] = [found.sentence.stored, discourse.focus];
  const orders = all.filter((each) => !isOtherSense(each, sentence, focus));
  const [best] = orders;
  const passed = passedVerb(found);
  const unread = passed ? [misorder('passed-over', passed)] : [];
  if (!best) return kind === 'sure' && !focus ? [misorder('unread', verb)] : unread;
  // While a change waits, "and make it urgent" is about its rows.
  const isAboutWaiting =
    discourse.command?.kind === 'proposal' && missing(best.clauses[0] as Clause, sentence.schema)?.name === 'object';
  const doubts = doubtsAbout(best, sentence, focus, kind === 'sure');
  return [
    changeOf(orders, ['act:change', ...doubts, ...(isAboutWaiting ? ['order:about-waiting'] : [])], found),
    ...unread,
  ];
}

export function changesIn(found: Found): ActReading[] {
  const { cells, sentence, weights, mood, question } = found;
  const { command } = found.discourse;
  if (!mood && !command) return [];
  const all = rankOrders(cells.edges('order'), sentence.stored, weights);
  const hasVerb = ({ edges }: Order): boolean => edges.some(({ category }) => category === 'verb');
  const revisions = all.filter((each) => !hasVerb(each));
  const doubts = command && revisions[0] && doubtsAboutFragment(revisions[0], command, sentence.stored);
  const isUnclear =
    command?.kind === 'proposal' &&
    sentence.tokens.length - 2 <= LONGEST_REPLY &&
    !opensQuestion(sentence) &&
    question?.ignored.length !== 0;
  return [
    ...(mood ? ordered(all.filter(hasVerb), mood, found) : []),
    ...(doubts ? [changeOf(revisions, ['act:revision', ...doubts], found)] : []),
    ...(isUnclear ? [{ act: { kind: 'reply' } as const, features: ['act:unclear'] }] : []),
  ];
}
