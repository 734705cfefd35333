/** The dialogue of a command: reading it, its questions back, fragments that revise it, and its confirmation. */

import { referentOf } from '../../grammar/context/referents.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { tokenise } from '../../text/tokens.ts';
import { pick } from '../ask/questions-back/picking.ts';
import { parseIn } from '../ask/reading.ts';
import type { Reply } from '../reply.ts';
import { consentIn } from '../workspace/consent.ts';
import { type Action, type Pending, type Request, saying, type Waiting } from '../workspace/request.ts';
import { missing, wanted } from './parsing/closing.ts';
import { isFragment, reopened } from './parsing/fragments.ts';
import { AFTER_NOUN, commandVerbIn, forbidsChange, opensQuestion, undeclaredVerbIn } from './parsing/opening.ts';
import { type CommandReading, readCommands } from './parsing/reading.ts';
import { isOtherSense, isRatherQuestion } from './parsing/telling.ts';
import { verbsAt } from './parsing/verbs.ts';
import { carryOut, propose } from './planning/proposing.ts';

const MINUTES_TO_CONFIRM = 15;
/** Readings that score within this of the best are its rivals. */
const MARGIN = 1;
const MOST_RIVALS = 6;
const LONGEST_REPLY = 3;
const REPEATING = /^(and|too|also|same|now|instead|meant?)$/;

const PLAIN_REPLY = /^(y|yes|yep|yeah|yup|ok|okay|sure|please|thanks|thank|ahead|it)$/;

const quoted = (words: readonly string[]): string =>
  listed(
    [...new Set(words)].map((word) => `"${word}"`),
    'or',
  );

/** With no object, a command is about the one row in focus. */
function withFocus(clause: Clause, { conversation, lexicon }: Request): Clause {
  const [focus] = conversation.focus;
  if (clause.things || focus?.size !== 'one' || DECLARATIONS[clause.command].result !== 'update') return clause;
  const { things } = referentOf(focus.frame, lexicon.schema);
  return things.entity === clause.entity ? { ...clause, things } : clause;
}

function offer(readings: readonly CommandReading[], request: Request): Promise<Action> | Action {
  const { score, repairs, passed, lost } = readings[0] as CommandReading;
  const { readOnly } = request.workspace;
  if (readOnly) return saying('decline', readOnly);
  if (lost.some((word) => /^(my|mine)$/i.test(word)))
    return saying(
      'decline',
      'I can\'t tell which rows are yours, so I changed nothing. Say "I am" and your name first.',
    );
  if (lost.length > 0) return saying('decline', `I can't place ${quoted(lost)} in that command, so I changed nothing.`);
  const rivals = readings.filter((each) => each.score > score - MARGIN && each.lost.length === 0).slice(0, MOST_RIVALS);
  const notes = [
    ...new Set(repairs.map(({ from, to }) => `I read "${from}" as "${to}".`)),
    ...(passed.length > 0
      ? [
          `I passed over ${listed(
            passed.map((words) => `"${words}"`),
            'and',
          )}.`,
        ]
      : []),
  ];
  return propose(
    rivals.map(({ clauses, features }) =>
      // "It" after a list is none of its rows, and not all of them.
      clauses.map((clause) =>
        withFocus(features.includes('refer:one:many') ? { ...clause, things: undefined } : clause, request),
      ),
    ),
    notes,
    request,
  );
}

function whyUnread({ words, lexicon, numbers }: Sentence): string {
  const strangers = words.flatMap(({ token, english, role }, position) => {
    const isName = position > 1 && token.kind === 'word' && !role && (!english || token.capitalised);
    const isKnown =
      (lexicon.values.hasWord(token.word) && !/\d/.test(token.word)) ||
      lexicon.values.exact(token.text).length + lexicon.names.matches(token.word).length > 0;
    return isName && !isKnown && !numbers.some(({ start, end }) => start <= position && position < end)
      ? token.text
      : [];
  });
  return strangers.length > 0
    ? `I can't find ${quoted(strangers)} in the data.`
    : 'I can\'t tell what to change. Say it like "set COLUMN of ROW to VALUE".';
}

/** Takes a message that is a command. */
export async function command(request: Request): Promise<Action | undefined> {
  if (forbidsChange(request))
    return saying('decline', 'Nothing was changed. I only change data when asked, and after you confirm.');
  const verb = commandVerbIn(request);
  const undeclared = verb ? undefined : undeclaredVerbIn(request);
  if (undeclared)
    return saying(
      'decline',
      request.workspace.readOnly ??
        `I don't know what "${undeclared}" should change. Teach me: "${undeclared} means set COLUMN to VALUE".`,
    );
  if (!verb) return undefined;
  const [focus] = request.conversation.focus;
  const { parsed, readings: built } = await readCommands(request);
  const readings = built.filter((each) => !isOtherSense(each, parsed.sentence, focus));
  const read = { parsed, readings };
  const [best] = readings;
  if (best && isRatherQuestion(best, parsed.sentence, focus, verb === 'sure')) return undefined;
  // While a change waits, "and make it urgent" is about its rows.
  const isAboutWaiting = best && missing(best.clauses[0] as Clause, request.lexicon.schema)?.name === 'object';
  const revision = isAboutWaiting && request.waiting?.pending.kind === 'proposal' && (await revise(request));
  if (revision) return revision;
  // "Delete the filter" is said of the last question.
  if (best && !(focus && best.lost.length + best.passed.length > 0 && !best.clauses[0]?.things))
    return { ...(await offer(readings, request)), read };
  if (verb === 'maybe' || focus) return undefined;
  const why = request.workspace.readOnly ?? `${whyUnread(parsed.sentence)} Nothing was changed.`;
  return { ...saying('decline', why), read };
}

/** A command that could not be read as one is not to be answered as a question that passes over its verb. */
export function unreadCommand(reply: Reply, request: Request): Action | undefined {
  const { tokens, lexicon } = request;
  const ignored = reply.kind === 'answer' ? reply.ignored : [];
  const verb = tokens.find(
    ({ text }, index) =>
      ignored.includes(text) &&
      !AFTER_NOUN.test(tokens[index + 1]?.word ?? '') &&
      !(request.conversation.focus[0]?.size === 'many' && /^(it|that|this)$/.test(tokens[index + 1]?.word ?? '')) &&
      verbsAt(tokens, index, lexicon).some(({ isSure }) => isSure),
  );
  if (!verb || opensQuestion(tokens) || !commandVerbIn(request)) return undefined;
  return saying('decline', `I can't tell what to ${verb.word} there, so I changed nothing.`);
}

/** A short reply to a question back that is neither understood nor a question of its own gets the question again. */
export function reminder(reply: Reply, request: Request): Promise<Action> | undefined {
  const { tokens, message, conversation, world } = request;
  const { waiting, pending } = unfinished(request) ?? {};
  if (!waiting || !pending || pending.kind === 'applied' || waiting.interrupted || !isFresh(waiting, request))
    return undefined;
  if (message.choice || tokens.length > LONGEST_REPLY || opensQuestion(tokens)) return undefined;
  const isUnclear =
    reply.kind === 'info'
      ? parseIn(conversation, message.text, world).remark?.kind === 'verdict'
      : reply.kind === 'decline' && pending.kind === 'proposal';
  if (!isUnclear) return undefined;
  const rivals = pending.kind === 'rivals' ? pending.options.map(({ clauses }) => clauses) : [pending.clauses];
  return propose(rivals, ['I did not follow that, so nothing is changed yet.'], request);
}

/** "Yes" and "thanks" name no row. For another cell, "Approved" may be meant, and "yes" where the column has that. */
function isMereReply(clause: Clause, { message, lexicon: { schema, values } }: Request): boolean {
  const tokens = tokenise(`ok ${message.text}`);
  if (tokens.some(({ quote }) => quote !== undefined) || consentIn(message, tokens) !== 'yes') return false;
  const id = wanted(clause, schema);
  if (!id) return true;
  const { type, entity } = schema.attribute(id);
  const { key, label } = schema.entity(entity);
  if (key.includes(id) || label.includes(id)) return true;
  return (
    type !== 'flag' &&
    values.exact(message.text).length === 0 &&
    tokens.slice(1).some(({ word }) => PLAIN_REPLY.test(word))
  );
}

async function fragment(
  { kind, clauses }: Extract<Pending, { clauses: unknown }>,
  { interrupted }: Waiting,
  request: Request,
): Promise<Action | undefined> {
  const { tokens, lexicon } = request;
  const isOpen = clauses.some((clause) => missing(clause, lexicon.schema));
  const isRepeat = tokens.some(({ word }) => REPEATING.test(word));
  if (opensQuestion(tokens) || (interrupted && kind !== 'incomplete') || (kind === 'applied' && !isOpen && !isRepeat))
    return undefined;
  if (isMereReply(clauses.at(-1) as Clause, request))
    return kind === 'incomplete' && isOpen && !interrupted ? propose([clauses], [], request) : undefined;
  const earlier = reopened(kind === 'applied' ? clauses.slice(-1) : clauses, request);
  const read = await readCommands(request, earlier);
  const { parsed, readings } = read;
  const [best] = readings;
  if (!best || !isFragment(best, earlier, parsed.sentence)) return undefined;
  // Once something else has been said, only what plainly fits is taken as the answer.
  const isGuess = best.features.some((feature) => /^filler:(new|name|stranger|misfit)$/.test(feature));
  if (isGuess && (kind === 'applied' || (interrupted && tokens.length > 3))) return undefined;
  return { ...(await offer(readings, request)), read };
}

const isFresh = ({ at }: Waiting, { world }: Request): boolean =>
  world.now.getTime() - Date.parse(at) <= MINUTES_TO_CONFIRM * 60_000;

function chosen<Option extends { label: string }>(options: readonly Option[], request: Request): Option | undefined {
  const picked = pick(options, new Sentence(request.tokens, request.lexicon, request.today));
  return typeof picked === 'object' ? picked : undefined;
}

/** The user's own unfinished command, if this message can be about it. */
function unfinished({ waiting, message: { choice }, lexicon }: Request) {
  if (!waiting || (choice && choice.question !== waiting.id)) return undefined;
  const { pending } = waiting;
  const fits = [...conceptsIn(pending)].every((id) => lexicon.schema.has(id));
  return fits && ('clauses' in pending || pending.kind === 'rivals') ? { waiting, pending } : undefined;
}

/** Takes a yes, a no or a choice that settles the user's own command. */
export async function settle(request: Request): Promise<Action | undefined> {
  const { message, tokens, conversation, workspace } = request;
  const { waiting, pending } = unfinished(request) ?? {};
  const consent = consentIn(message, tokens);
  const isDialogues = conversation.expectation !== undefined && !message.choice;
  if (!waiting || !pending || pending.kind === 'applied') {
    const theirs = conversation.business?.waiting.find(
      ({ id, user, pending }) =>
        user !== message.user && pending.kind === 'proposal' && (message.choice?.question ?? id) === id,
    );
    if (consent && theirs && !isDialogues)
      return saying('decline', 'Only the person who asked for that change can confirm or cancel it.');
    return consent === 'yes' && pending && !message.choice && !isDialogues
      ? saying('info', 'No change is waiting for a yes.')
      : undefined;
  }
  if (waiting.interrupted && isDialogues) return undefined;
  const option =
    pending.kind !== 'rivals'
      ? undefined
      : message.choice
        ? pending.options[message.choice.option - 1]
        : chosen(pending.options, request);
  if (!option && consent === 'no') return { ...saying('info', 'Cancelled. Nothing was changed.'), pending: null };
  if (!option && !(consent && pending.kind === 'proposal')) return undefined;
  if (!isFresh(waiting, request))
    return {
      ...saying('info', `That was over ${MINUTES_TO_CONFIRM} minutes ago, so nothing was changed. Ask again.`),
      pending: null,
    };
  if (workspace.readOnly) return { ...saying('decline', workspace.readOnly), pending: null };
  if (pending.kind !== 'proposal') return option && propose([option.clauses], [], request);
  // Editing a message can bring back a question that has been answered since.
  const made = workspace.journal.findLast(
    (entry) => entry.kind === 'change' && entry.confirms === waiting.id && entry.user === message.user,
  );
  if (made) return { ...saying('info', 'That change has been made already.'), pending: null };
  // After a digression, a bare yes could be to anything.
  return waiting.interrupted && !message.choice
    ? propose([pending.clauses], [], request)
    : carryOut(pending.clauses, pending.digest, request);
}

/** Takes a fragment that adds or replaces a case of the user's last command. */
export async function revise(request: Request): Promise<Action | undefined> {
  const { waiting, pending } = unfinished(request) ?? {};
  if (!waiting || !pending || !isFresh(waiting, request)) return undefined;
  return fragment(
    pending.kind === 'rivals' ? { kind: 'incomplete', clauses: pending.options[0]?.clauses ?? [] } : pending,
    waiting,
    request,
  );
}
