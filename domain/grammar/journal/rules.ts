/** Undoing a change, asking what has changed, and settling conflicts. */
import type { Act } from '../../meaning/acts.ts';
import { wordSet } from '../../text/word-lists.ts';
import { forms, isNameWord, meaning, type Said } from '../forms/form.ts';
import { just, type Options, type Rule } from '../rule.ts';

const UNDO = 'undo|revert|reverse';
const CHANGED = 'changed|edited|updated|modified|deleted|moved|touched|reassigned|renamed';
const CHANGES = 'changes|edits';
const KEEP = 'keep|use|take|accept';
const OF_CHANGE = new Set(`${CHANGED}|${CHANGES}|change|history|added`.split('|'));
const LOOSE = wordSet('history added moved');
const REGRETS = wordSet(`oops whoops woops ops no nope wait sorry ugh argh hmm oh damn hang hold on wrong one my bad
  mistake`);

/** "Oops, my bad, undo that". */
function undoing({ spans: { regret }, sentence }: Said): Options<Act> {
  const before = regret ? sentence.tokens.slice(regret.start, regret.end) : [];
  return just(before.every(({ word, kind }) => kind === 'punctuation' || REGRETS.has(word)) && { kind: 'undo' });
}

/** The data may keep a history of its own, in a column such as Modified By. */
function asking({ slots: { what, who }, words, sentence }: Said): Options<Act> {
  const { tokens, lexicon } = sentence;
  const isOfData = tokens.some(
    ({ word }) => OF_CHANGE.has(word) && (lexicon.values.exact(word).length > 0 || isNameWord(word, lexicon)),
  );
  const isLoose =
    (words.some((word) => LOOSE.has(word)) || (words.at(-1) === 'changes' && /^in /i.test(what ?? ''))) &&
    !words.includes('change') &&
    !words.includes('edit');
  return just(!isOfData && { kind: 'history', what, who, isLoose });
}

const prefixed = (opening: string, patterns: string): string =>
  patterns.replace(/^|,\s+/g, (comma) => `${comma}${opening} `);

const keeping = (side: 'mine' | 'theirs', ...patterns: string[]): Rule[] =>
  forms(patterns.flatMap((each) => [each, `${each} for|on|in $what`]).join(', '), ({ slots: { what } }) =>
    just({ kind: 'settle', side, what }),
  );

export const journal: readonly Rule[] = [
  ...forms(
    prefixed(
      '$regret?',
      `undo|revert|rollback, roll back, undo last, take|put|change|roll it|that back,
    ${UNDO} that|it|this, ${UNDO} that|this one, ${UNDO} my|the|that|last|previous change|edit,
    ${UNDO} my|the|that last|previous|latest change|edit|command|one|thing, ${UNDO} what i|you just did`,
    ),
    undoing,
  ),
  ...forms(
    `what has|was|got|'s? ${CHANGED} $what?, what has|'s been ${CHANGED} $what?, who ${CHANGED} what $what?,
     who last|has? ${CHANGED} $what, who added $what, when was|were $what last? ${CHANGED},
     what did|have|has $who change|changed $what?, recent|latest ${CHANGES}, show|list recent|latest|all|the ${CHANGES},
     show|list? ${CHANGES} $what?, show|list? $who ${CHANGES}, change|edit history|log, audit log|trail,
     change|edit history|log of|for $what, show? history of|for $what, show the history of|for $what,
     what ${CHANGES} were made $what?`,
    asking,
  ),
  ...forms(
    'list|show|any|my|open? conflicts, list|show me|the|my|all conflicts, are there any conflicts, what are the|my conflicts',
    meaning({ kind: 'list-conflicts' }),
  ),
  ...keeping('mine', `${KEEP} mine|ours`, `${KEEP} my|our change|changes|version|value`),
  ...keeping(
    'theirs',
    `${KEEP} theirs`,
    `${KEEP} the|their file|export|source|version`,
    `${KEEP} the new data|value`,
    'drop|discard my change|changes',
  ),
  ...forms('mine|ours', meaning({ kind: 'settle', side: 'mine', isBare: true })),
  ...forms('theirs', meaning({ kind: 'settle', side: 'theirs', isBare: true })),
];
