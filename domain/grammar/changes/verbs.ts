/** The verbs that begin a command: the declared ones, those that the data's states suggest, and the team's own. */

import type { Attribute } from '../../catalog/catalog.ts';
import type { TeamCommand } from '../../catalog/vocabulary.ts';
import type { Leaf } from '../../chart/edge.ts';
import { lemmas } from '../../english/morphology.ts';
import { factsOf } from '../../english/word-facts.ts';
import { phraseWords } from '../../lexicon/glossary.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause, Setting } from '../../meaning/commands/clause.ts';
import { type CommandName, DECLARATIONS } from '../../meaning/commands/declarations.ts';
import type { Cell } from '../../text/cells.ts';
import { fold } from '../../text/fold.ts';
import { grouped } from '../../text/groups.ts';
import { cached } from '../../text/remembered.ts';
import type { Token } from '../../text/tokens.ts';
import { wordSet, wordsOf } from '../../text/word-lists.ts';
import { IMPLYING, impliedTables, tablesOfKindAt } from './implying.ts';
import { lightVerbAt, statementAt } from './light-verbs.ts';
import { flagCell, valuesOf } from './values.ts';

interface Verb {
  readonly words: readonly string[];
  /** It cannot begin a question. */
  readonly isSure: boolean;
  /** It names a state that the data has. */
  readonly isState?: boolean;
  readonly entity?: string;
  /** The word further on that names the command, if the verb is a light one, or that is its particle. */
  readonly noun?: Token;
  clause(today: string): Clause;
}

const MOST_STATES = 30;
/** States that are not their verb's participle. */
const ADJECTIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    open: 'reopen',
    opened: 'reopen',
    active: 'activate reactivate',
    inactive: 'deactivate',
    done: 'finish complete',
    complete: 'complete finish',
    completed: 'finish',
    enabled: 'enable',
  }),
);
/** Verbs that a state takes on where the table has no state of theirs. */
const ALIKE = new Map(Object.entries({ resolved: 'close', closed: 'resolve', done: 'close' }));
const REPORTING = ['i', 'we'].flatMap((who) => [who, `${who} just`, `${who} have`, `${who} 've`]);
const PARTICLE = wordSet('up down forward out off');
const ARROW = /^(-|→|=>)$/;
const OPPOSITES: Readonly<Record<string, string>> = { activate: 'deactivate', enable: 'disable' };

const declared: Verb[] = Object.entries(DECLARATIONS).flatMap(([name, { heads, doubtfulHeads }]) =>
  [heads, doubtfulHeads].flatMap((list) =>
    (list ? list.split(', ') : []).map((phrase) => ({
      words: phrase.split(' '),
      isSure: list === heads,
      clause: () => ({ command: name as CommandName, settings: [] }),
    })),
  ),
);

/** "Close" for Closed, "pay" for Paid. */
function verbsFor(state: string): string[] {
  const isParticiple = /(ed|en|id|nt|on|st|ld)$/.test(state) && !state.includes(' ');
  const bases = isParticiple ? lemmas(state).filter((base) => base !== state && factsOf(base).canBeVerb) : [];
  return [...bases, ...wordsOf(ADJECTIVES.get(state) ?? '')];
}

function stateVerbs(attribute: Attribute): Verb[] {
  const { id, entity, type, role, values, words } = attribute;
  const verb = (phrase: string, cell: Cell): Verb => ({
    words: phrase.split(' '),
    isSure: false,
    isState: true,
    entity,
    clause: () => ({ command: 'set', entity, settings: [{ attribute: id, value: { kind: 'cell', cell } }] }),
  });
  if (type === 'flag')
    return verbsFor(words.filter((word) => !factsOf(word).role).join(' ')).flatMap((word) => [
      verb(word, flagCell(attribute, true)),
      verb(OPPOSITES[word] ?? `un${word}`, flagCell(attribute, false)),
    ]);
  if (type !== 'text' || role !== 'category' || values.length > MOST_STATES) return [];
  const spellings = values.filter(
    (value, index) => values.findIndex((other) => fold(`${other}`) === fold(`${value}`)) === index,
  );
  const own = spellings.flatMap((value) => verbsFor(fold(String(value))));
  return spellings.flatMap((value) => {
    const state = fold(String(value));
    const alike = wordsOf(ALIKE.get(state) ?? '');
    const bases = [...verbsFor(state), ...alike.filter((word) => !own.includes(word))];
    // We lost D-1
    const reports = bases.some((base) => lemmas(state).includes(base)) ? REPORTING.map((who) => `${who} ${state}`) : [];
    return [...bases, ...reports].map((phrase) => verb(phrase, value));
  });
}

function ownVerb({ phrase, settings }: TeamCommand, lexicon: Lexicon): Verb[] {
  const { schema } = lexicon;
  const [first] = settings;
  if (!first || !settings.every(({ attribute }) => schema.has(attribute))) return [];
  const setting = ({ attribute, wording }: typeof first, today: string): Setting => {
    const [value] = wording
      ? valuesOf({ kind: 'wording', text: wording }, schema.attribute(attribute), { lexicon, today })
      : [];
    return { attribute, value: value?.meaning, isDefault: true };
  };
  const { entity } = schema.attribute(first.attribute);
  const clause = (today: string): Clause => ({
    command: 'set',
    entity,
    settings: settings.map((each) => setting(each, today)),
  });
  return [{ words: phraseWords(phrase), isSure: true, entity, clause }];
}

const implying = (word: string, entity: string): Verb => ({
  words: [word],
  isSure: false,
  clause: () => ({ command: 'add', entity, isTableImplied: true, settings: [] }),
});

const known = new WeakMap<Lexicon['schema'], Map<string, Verb[]>>();

function indexVerbs(lexicon: Lexicon): Map<string, Verb[]> {
  const { entities, vocabulary } = lexicon.schema.catalog;
  const own = (vocabulary?.commands ?? []).flatMap((command) => ownVerb(command, lexicon));
  const isKept = (verb: Verb): boolean =>
    !own.some(({ words, entity }) => words.join() === verb.words.join() && entity === verb.entity);
  const states = entities.flatMap(({ attributes }) => attributes.flatMap(stateVerbs)).filter(isKept);
  const implied = impliedTables(lexicon.schema).flatMap(({ id }) => IMPLYING.map((word) => implying(word, id)));
  return grouped([...own, ...states, ...declared, ...implied], ({ words }) => words[0] as string);
}

/** By first word. The team's own verb takes the place of any other. */
export const verbsOf = (lexicon: Lexicon): ReadonlyMap<string, readonly Verb[]> =>
  cached(known, lexicon.schema, () => indexVerbs(lexicon));

/** The verb, if its words follow. Its particle may come after the object: "bring the deadline forward". */
function saidAt(verb: Verb, tokens: readonly Token[], start: number): Verb[] {
  const { words } = verb;
  if (words.every((each, index) => index === 0 || tokens[start + index]?.word === each)) return [verb];
  const noun = PARTICLE.has(words[1] ?? '') && tokens.slice(start + 2).find(({ word }) => word === words[1]);
  return noun ? [{ ...verb, words: words.slice(0, 1), noun }] : [];
}

function verbsAt(tokens: readonly Token[], start: number, lexicon: Lexicon): Verb[] {
  const { word = '', kind, quote } = tokens[start] ?? {};
  if (quote !== undefined || (kind !== 'word' && !ARROW.test(word))) return [];
  const named = (command: CommandName, noun: Token, isSure: boolean): Verb[] => [
    { words: [word], isSure, noun, clause: () => ({ command, settings: [] }) },
  ];
  const light = lightVerbAt(tokens, start, lexicon);
  if (light) return named(light.command, light.noun, true);
  const now = statementAt(tokens, start);
  if (now) return named('state', now, false);
  return [
    ...(verbsOf(lexicon).get(word) ?? []).flatMap((verb) => saidAt(verb, tokens, start)),
    ...tablesOfKindAt(tokens, start, lexicon).map((entity) => implying(word, entity)),
  ];
}

export function verbSenses({ tokens, lexicon, today }: Sentence): Leaf[] {
  return tokens.flatMap((_, start) =>
    verbsAt(tokens, start, lexicon.stored?.() ?? lexicon).map((verb) => {
      const { words, isSure, isState, entity, noun } = verb;
      const [clause, { length }] = [verb.clause(today), words];
      const head = { clause, length, isPhrase: length > 1 || noun !== undefined, isSure, isState, noun: noun?.word };
      return sense({ start, end: start + length }, 'verb', head, [
        noun && !isSure && 'head:in-two-parts',
        clause.isTableImplied && 'head:implied-table',
        isSure ? 'head:sure' : isState ? 'head:state' : 'head:doubtful',
        entity && !isState && 'head:own',
      ]);
    }),
  );
}
